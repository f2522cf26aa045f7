"""Counts of 64-bit keys, in a hash table with linear probing.

A key's first slot is the top bits of its product with 2^64 over the golden ratio, which keeps
consecutive keys apart (Knuth, "The art of computer programming", volume 3, section 6.4).
"""

from fastrsk.runtime.jit import kernel
from fastrsk.runtime.span import Array, span
from fastrsk.runtime.vector import leading_zeros, unlikely

_GOLDEN = 0x9E3779B97F4A7C15 - 2**64


@kernel
def count_keys(keys: Array, weights: Array, slots: Array, room: int) -> tuple[int, int]:
    """Count each key by its weight, which is positive, or once if `weights` is empty.

    `slots` has a power of two of lines (key, count), and a free one has the count 0. Fewer than
    all of those, `room`, may be taken. Returns how many keys were counted, and the room left.
    """
    table, last = span(slots), len(slots) - 1
    shift = leading_zeros(last)
    for k in range(len(keys)):
        key = span(keys)[k]
        at = key * _GOLDEN >> shift & last
        while unlikely(table[2 * at] != key) and table[2 * at + 1]:
            at = at + 1 & last
        if unlikely(table[2 * at + 1] == 0):
            if not room:
                return k, 0
            table[2 * at], room = key, room - 1
        table[2 * at + 1] += span(weights)[k] if len(weights) else 1
    return len(keys), room
