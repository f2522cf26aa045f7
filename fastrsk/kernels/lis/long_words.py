"""The first row of one word after another, by whichever method of `blocks` suits each stretch."""

from typing import TypeAlias

from fastrsk.kernels.lis.blocks import (
    TABLE_ROOM,
    WIDTH,
    Buckets,
    Scratch,
    deal_by_sweeps,
    deal_by_table,
    find_slots,
    letters_between_updates,
    new_end,
    spans_of,
    start_blocks,
    stretch_for,
    update_table,
)
from fastrsk.kernels.lis.patience_sorting import PAD
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, fill, largest_item, line, part, span, stopped

# Costs in cycles, measured on an AMD Zen 4 with AVX-512: of a letter by either method, of a miss of
# the table, and of a block that a sweep visits.
_LETTER, _MISS, _VISIT = 8, 40, 18
# A method that takes at most this for each letter is kept without a look at the other.
_FAST = 32
# About what `patience_sorting` takes for a letter of a word that suits neither method.
_SLOW = 48
# Enough letters for a steady measure of what sweeps cost.
_SWEPT_AT_ONCE = 128

# Whether the letters' bits are those of floats, whether a word is read from its end, and -1 to
# reverse the order of its keys or else 0.
Reading: TypeAlias = tuple[bool, bool, int]


@step
def key_of(letter: int, reading: Reading, largest: int) -> int:
    """A float is a sign and a magnitude, so both zeros get the same key."""
    floats, _, mirror = reading
    if floats:
        return -(letter & largest) if letter ^ mirror < 0 else letter & largest
    return letter ^ mirror


@step
def read_keys(word: Span, time: int, size: int, reading: Reading, keys: Span) -> bool:
    """Make `size` keys from `time` on, and return whether all lie between the paddings."""
    backwards, magnitudes, largest, inside = (
        reading[1],
        largest_item(word),
        largest_item(keys),
        True,
    )
    for t in range(size):
        letter = word[len(word) - 1 - time - t] if backwards else word[time + t]
        keys[t] = key = key_of(letter, reading, magnitudes)
        inside &= (~largest < key) & (key < largest)
    return inside


@step
def choose_buckets(word: Span, reading: Reading, count: int, like: Span, top: int) -> Buckets:
    """Buckets from 0 to `count`, over the range of a sample of the keys."""
    low = high = key_of(word[0], reading, largest_item(word))
    for time in range(0, len(word), 4 * len(word) // count | 1):
        key = key_of(word[time], reading, largest_item(word))
        low, high = min(low, key), max(high, key)
    return reading[0], like, max(min(low, top), ~top), max(min(high, top), ~top), count


@step
def first_row(
    word: Span, reading: Reading, strict: bool, scratch: Scratch, like: Span, stop: Array
) -> int:
    """The length of the row, or -1 if the word is left to `patience_sorting`."""
    row, table, keys, slots = spans_of(scratch)
    n, top = len(word), largest_item(row)
    buckets = choose_buckets(word, reading, len(table) - TABLE_ROOM, like, top)
    start_blocks(row, table, ~top, top)
    end = padded = near = PAD
    time = update_due = spent = other_cost = 0
    sweeping = True
    while time < n:
        size = min(_SWEPT_AT_ONCE if sweeping else stretch_for(end), n - time)
        if not sweeping and time >= update_due:
            update_table(row, end, buckets, table, keys, slots)
            update_due = time + letters_between_updates(end)
        too_slow = spent > _SLOW * (time + n // 16 + _SWEPT_AT_ONCE)
        if too_slow or stopped(stop) or not read_keys(word, time, size, reading, keys):
            return -1
        fill(row, padded, end + size + 2 * WIDTH, top)
        padded = max(padded, end + size + 2 * WIDTH)
        if sweeping and size >= 4:
            near, size, visited = deal_by_sweeps(row, near, part(keys, 0, size), strict)
            cost = _LETTER * size + _VISIT * visited
        else:
            find_slots(keys, size, buckets, slots)
            misses = deal_by_table(row, end, keys, size, table, slots, strict)
            cost = _LETTER * size + _MISS * misses
        end, time, spent = new_end(row, end, top), time + size, spent + cost
        if cost > max(_FAST, other_cost) * size:
            sweeping, other_cost = not sweeping, cost // size
        elif cost > _FAST * size:
            # The word may have changed since the other method was tried.
            other_cost -= 1
    return end - PAD


@kernel
def lis_by_blocks(
    words: Array,
    reading: Reading,
    strict: bool,
    scratch: Scratch,
    like: Array,
    lengths: Array,
    stop: Array,
) -> int:
    """Fill `lengths` for words that are not empty, and return how many were done.

    It leaves off at a word that suits neither method, or has a key that a row cannot hold.
    The row has room for n + ROOM keys, and that of the last word stays in it. `like` has the
    type of the floats that are as wide as the keys.
    """
    for k in range(len(words)):
        if strict:
            lengths[k] = first_row(line(words, k), reading, True, scratch, span(like), stop)
        else:
            lengths[k] = first_row(line(words, k), reading, False, scratch, span(like), stop)
        if lengths[k] < 0:
            return k
    return len(words)
