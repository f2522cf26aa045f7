"""Patience sorting on whole blocks of the row, without learning where a letter lands.

The row is padded as in `patience_sorting`, and starts on a cache line. A block is always loaded and
stored whole, so a load takes its bytes straight from an earlier store, where a window that overlaps
a recent store would wait for it to reach the cache.

Entries only fall, so a letter never lands left of where it would have landed earlier. A table that
is out of date therefore still gives lower bounds.
"""

from typing import TypeAlias

import numpy as np

from fastrsk.kernels.lis.patience_sorting import PAD, Key, gallop, precedes
from fastrsk.runtime.jit import step
from fastrsk.runtime.span import Array, Span, fill, largest_item, span
from fastrsk.runtime.vector import (
    Vector,
    convert,
    load,
    maximum,
    minimum,
    pinned,
    reinterpret,
    select,
    shift_in,
    splat,
    store,
    unlikely,
)

# The entries of a block. It divides PAD.
WIDTH = 8
# Stretches are multiples of the first, and their keys stay in the first-level cache.
SHORTEST_STRETCH, LONGEST_STRETCH = 32, 512
# What a row needs beside its entries: padding before it, and after it for one stretch.
ROOM = PAD + LONGEST_STRETCH + 2 * WIDTH
# The buckets that one store to the table covers, which is about three blocks' worth.
_REACH = 32
TABLE_ROOM = _REACH + 1

# For keys that are uniform over int64, a shift. Else whether keys stand for floats, a span of the
# floats that are as wide as keys, the first and the last key of a range, and its number of buckets.
Buckets: TypeAlias = int | tuple[bool, Span, int, int, int]
# A row, a table of buckets + TABLE_ROOM places, LONGEST_STRETCH keys, and WIDTH more slots than
# that. Slots are int32 and start as 0.
Scratch: TypeAlias = tuple[Array, Array, Array, Array]


@step
def spans_of(scratch: Scratch) -> tuple[Span, Span, Span, Span]:
    row, table, keys, slots = scratch
    return span(row), span(table), span(keys), span(slots)


@step
def dealt(before: Vector, block: Vector, letter: Key, strict: bool) -> Vector:
    """A block after a letter has been dealt, given the block `before` it as that was until then."""
    reached = precedes(shift_in(before, block), letter, strict)
    return select(reached, minimum(block, letter), block)


@step
def value_of(keys: Vector, floats: bool, like: Span) -> Vector:
    """The numbers that keys stand for, as floats of the type of `like`."""
    if floats:
        magnitude = reinterpret(maximum(keys, 0 - keys), like)
        return select(keys < 0, 0 - magnitude, magnitude)
    return convert(keys, like)


@step
def bucket_of(keys: Vector, buckets: Buckets) -> Vector:
    """It never falls as a key rises. An empty or endless range gives NaN, which counts as 0."""
    if isinstance(buckets, int):
        return convert(reinterpret(keys ^ -(2**63), np.uint64) >> buckets, np.int32)
    else:
        floats, like, low, high, count = buckets
        zero = keys ^ keys
        start, finish = value_of(zero + low, floats, like), value_of(zero + high, floats, like)
        place = (value_of(keys, floats, like) - start) * (count / (finish - start))
        return convert(minimum(maximum(place, 0), count), np.int32)


@step
def find_slots(keys: Span, size: int, buckets: Buckets, slots: Span) -> None:
    """The bucket of each of `size` keys, and of what follows them up to a whole block."""
    for time in range(0, size, WIDTH):
        store(slots, time, bucket_of(load(keys, time, WIDTH), buckets))


@step
def start_blocks(row: Span, table: Span, bottom: Key, top: Key) -> None:
    fill(row, 0, PAD, bottom)
    fill(row, PAD, PAD + 2 * WIDTH, top)
    fill(table, 0, len(table), PAD)


@step
def letters_between_updates(end: int) -> int:
    """A quarter of the row's length, which leaves the table a quarter of an entry behind.

    Measured on uniform keys, from 10^5 to 10^6 of them: a third and a sixth are 2% slower.
    """
    return end >> 2


@step
def stretch_for(end: int) -> int:
    whole = letters_between_updates(end) & -SHORTEST_STRETCH
    return min(whole + SHORTEST_STRETCH, LONGEST_STRETCH)


@step
def update_table(
    row: Span, end: int, buckets: Buckets, table: Span, keys: Span, slots: Span
) -> None:
    """Keys of a later bucket than the last entry of a block land after that block.

    `keys` and `slots` are scratch.
    """
    blocks = (min(end, largest_item(table)) - PAD) // WIDTH
    for done in range(0, blocks, LONGEST_STRETCH):
        first, size = PAD + (done + 1) * WIDTH, min(blocks - done, LONGEST_STRETCH)
        for k in range(size):
            keys[k] = row[first + k * WIDTH - 1]
        find_slots(keys, size, buckets, slots)
        for k in range(size):
            store(table, slots[k] + 1, splat(first + k * WIDTH, table, _REACH))


@step
def deal_by_table(
    row: Span, end: int, keys: Span, size: int, table: Span, slots: Span, strict: bool
) -> int:
    """Deal `size` keys, each to the block that the table has in its slot, or else to a later one.

    Returns the misses: one for the next block, and three for a search.
    """
    bottom, misses = load(row, 0, WIDTH), 0
    # Blocks are looked up three keys ahead, so that a store's place is known before later loads.
    ahead = table[slots[0]], table[slots[1]], table[slots[2]]
    for time in range(size):
        key, block = keys[time], ahead[0]
        ahead = ahead[1], ahead[2], table[slots[time + 3]]
        if unlikely(precedes(row[block + WIDTH - 1], key, strict)):
            block, misses = block + WIDTH, misses + 1
            if precedes(row[block + WIDTH - 1], key, strict):
                block = gallop(row, block + WIDTH, end + time, key, strict) & -WIDTH
                misses += 2
            later, known = slots[time] + 1, min(block, largest_item(table) & -WIDTH)
            store(table, later, maximum(load(table, later, _REACH), known))
        # LLVM would make a masked store of it, from which no load can take its bytes.
        store(row, block, pinned(dealt(bottom, load(row, block, WIDTH), key, strict)))
    return misses


@step
def deal_by_sweeps(row: Span, first: int, letters: Span, strict: bool) -> tuple[int, int, int]:
    """Deal four letters at a time to every block that they can reach, as a random walk needs.

    The search for a sweep's first block starts at `first`. Returns that of the last sweep, the
    letters dealt and the blocks visited. It leaves off early if those are many.
    """
    bottom, time, visited = load(row, 0, WIDTH), 0, 0
    while time + 4 <= len(letters) and visited < 4 * len(letters):
        a, b, c, d = letters[time], letters[time + 1], letters[time + 2], letters[time + 3]
        least, greatest, block = min(min(a, b), min(c, d)), max(max(a, b), max(c, d)), first
        while not precedes(row[first - 1], least, strict):
            first -= WIDTH
        while precedes(row[first + WIDTH - 1], least, strict):
            first += WIDTH
        visited += abs(first - block) // (4 * WIDTH)
        block = first
        before_a = before_b = before_c = before_d = bottom
        while True:
            # Four letters land at most three places past the first entry that none can follow.
            last = not precedes(row[block + WIDTH - 4], greatest, strict)
            for_a = load(row, block, WIDTH)
            for_b = dealt(before_a, for_a, a, strict)
            for_c = dealt(before_b, for_b, b, strict)
            for_d = dealt(before_c, for_c, c, strict)
            store(row, block, pinned(dealt(before_d, for_d, d, strict)))
            before_a, before_b, before_c, before_d = for_a, for_b, for_c, for_d
            visited += 1
            if last:
                break
            block += WIDTH
        time += 4
    return first, time, visited


@step
def new_end(row: Span, end: int, top: Key) -> int:
    while row[end] != top:
        end += 1
    return end
