"""Patience sorting of short words, a word in each lane.

Letters come as signed integers that hold their bits, and become keys once they are in lanes. Keys
are negative, so the sign of a difference compares them. A mask would take a third longer.

A pass takes as long as the row is, and the row of half a word is shorter by √2. So the back half is
sorted on its own, backwards. Its row then holds the greatest start of a subsequence of each length,
and as a word it does for a front half all that the back half does.

Rounded letters fill more lanes. They give the same length if none ever meets its equal in a row.
"""

from typing import TypeAlias

import numpy as np

from fastrsk.kernels.words.bump_in_lanes import load_four
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, fill, largest_item, line, part, span
from fastrsk.runtime.vector import (
    Vector,
    bits,
    convert,
    deinterleave,
    lane,
    lanes_of,
    load,
    maximum,
    minimum,
    select,
    splat,
    store,
)

# Letters of each word that are brought into lanes at a time: 8 kB at most, for the first cache.
LETTERS_AT_ONCE = 128
# The places that a row needs beside its entries: for one pass more, and for its padding as a word.
ROOM = 10
# The padding of a row, which is above every key. As a letter it changes nothing.
_TOP = -1

Vectors: TypeAlias = tuple[Vector, ...]
# Whether the bits are those of floats, -1 to reverse their order or else 0, and what to subtract.
KeyRule: TypeAlias = tuple[bool, int, int]
# For exact letters, 1 if a key replaces its equal and else 0. For rounded ones, a vector's worth of
# room for the least gap of each lane, which shows a tie.
Ties: TypeAlias = int | Array


@step
def lay_out(words: Array, first: int, time: int, size: int, cells: Span) -> None:
    """Copy `size` letters from `time` on to [time][lane]. The last word fills the idle lanes."""
    lanes, whole = lanes_of(cells), size & -4
    for k in range(lanes):
        letters = part(line(words, min(first + k, len(words) - 1)), time, size)
        for t in range(0, whole, 4):
            store(cells, t * lanes + 4 * k, load(letters, t, 4))
        for t in range(3 if whole < size else 0):
            cells[whole * lanes + 4 * k + t] = letters[min(whole + t, size - 1)]
    for t in range(0, size, 4):
        a, b, c, d = load_four(cells, t)
        front, back = deinterleave(a, b), deinterleave(c, d)
        for k in range(2):
            early, late = deinterleave(front[k], back[k])
            store(cells, (t + k) * lanes, early)
            store(cells, (t + k + 2) * lanes, late)


@step
def make_keys(cells: Span, size: int, rule: KeyRule) -> bool:
    """Replace letters by their keys, and return whether all have one.

    A float is a sign and a magnitude. To save a bit, only zero and the middle half of the
    magnitudes have keys: from about 10^-154 to 10^154, or from 10^-19 to 10^19 in 32 bits.
    """
    floats, mirror, offset = rule
    lanes, largest = lanes_of(cells), largest_item(cells)
    for at in range(0, size * lanes, lanes):
        letters = load(cells, at, lanes)
        if floats:
            magnitude = (letters & largest) - (largest >> 2)
            if bits((letters & largest != 0) & ((magnitude <= 0) | (magnitude >= largest >> 1))):
                return False
            magnitude = maximum(magnitude, 0)
            letters = select(letters < 0, 0 - magnitude, magnitude)
        store(cells, at, (letters ^ mirror) - offset)
    return True


@step
def turn_round(keys: Span, size: int) -> None:
    """Reverse both the times and the order of keys, which keeps what increases. Padding stays."""
    lanes, mirror = lanes_of(keys), largest_item(keys) - 1
    for t in range((size + 1) // 2):
        early, late = load(keys, t * lanes, lanes), load(keys, (size - 1 - t) * lanes, lanes)
        store(keys, t * lanes, minimum(mirror - late, _TOP))
        store(keys, (size - 1 - t) * lanes, minimum(mirror - early, _TOP))


@step
def deal(entry: Vector, gap: Vector, key: Vector, bound: Vector, mask: int) -> Vectors:
    """The entry after a key has come by, and the key's gap for the next entry.

    A gap is negative if the key has passed the entry before, and least if it is equal to that.
    """
    return minimum(entry, key & (gap | mask)), bound - entry


@step
def bound_of(key: Vector, ties: Ties, mask: int) -> Vector:
    if isinstance(ties, int):
        return (key & mask) - ties
    else:
        # Padding must not tie with padding.
        return minimum(key, _TOP - 1) & mask


@step
def note_gaps(ties: Ties, gaps: Vector) -> None:
    if not isinstance(ties, int):
        cells = span(ties)
        store(cells, 0, minimum(load(cells, 0, lanes_of(cells)), gaps))


@step
def has_tied(ties: Ties, k: int) -> bool:
    """Whether lane k has met a tie since this was last asked."""
    if isinstance(ties, int):
        return False
    else:
        least, ties[k] = ties[k], 0
        return least == ~largest_item(span(ties))


@step
def deal_four(row: Span, length: int, keys: Vectors, ties: Ties) -> int:
    """Deal four keys in one pass, and return how many places it took."""
    lanes, mask = lanes_of(row), largest_item(row)
    gap_a, gap_b, gap_c, gap_d = a, b, c, d = keys
    for_a, for_b = bound_of(a, ties, mask), bound_of(b, ties, mask)
    for_c, for_d = bound_of(c, ties, mask), bound_of(d, ties, mask)
    position, least = 0, splat(0, row, lanes)
    while True:
        for _ in range(2):
            entry, gap_a = deal(load(row, position * lanes, lanes), gap_a, a, for_a, mask)
            entry, gap_b = deal(entry, gap_b, b, for_b, mask)
            entry, gap_c = deal(entry, gap_c, c, for_c, mask)
            entry, gap_d = deal(entry, gap_d, d, for_d, mask)
            store(row, position * lanes, entry)
            least = minimum(least, minimum(minimum(gap_a, gap_b), minimum(gap_c, gap_d)))
            position += 1
        if position >= length and not bits(entry != _TOP):
            note_gaps(ties, least)
            return position


@step
def deal_keys(row: Span, length: int, keys: Span, size: int, ties: Ties) -> int:
    """Deal `size` keys, and return the places in use, or -1 if the row has run out of room."""
    lanes = lanes_of(row)
    fill(keys, size * lanes, (size + 3 & -4) * lanes, _TOP)
    for time in range(0, size, 4):
        if (length + ROOM) * lanes > len(row):
            return -1
        length = deal_four(row, length, load_four(keys, time), ties)
    return length


@step
def sort_half(
    words: Array,
    first: int,
    size: int,
    back: bool,
    rule: KeyRule,
    ties: Ties,
    row: Span,
    keys: Span,
) -> int:
    """Deal the first `size` letters, or the last ones turned round, and return as `deal_keys`."""
    length = 0
    for done in range(0, size, LETTERS_AT_ONCE):
        some = min(LETTERS_AT_ONCE, size - done)
        lay_out(words, first, words.shape[1] - done - some if back else done, some, keys)
        if length < 0 or not make_keys(keys, some, rule):
            return -1
        if back:
            turn_round(keys, some)
        length = deal_keys(row, length, keys, some, ties)
    return length


@kernel
def lis_in_lanes(
    words: Array, middle: int, rule: KeyRule, ties: Ties, rows: Array, keys: Array, lengths: Array
) -> int:
    """Fill `lengths`, and return how many were done. A rounded word with a tie gets -1.

    The back half starts at `middle`. `rows` holds two rows as [place][lane], and `keys` is
    LETTERS_AT_ONCE x lanes. It leaves off where a row outgrows its room, a float has no key, or
    many words tie.
    """
    count, n = words.shape
    row, back_row, cells = line(rows, 0), line(rows, 1), span(keys)
    lanes = lanes_of(row)
    fill(span(rows), 0, rows.size, _TOP)
    for first in range(0, count, lanes):
        length = sort_half(words, first, middle, False, rule, ties, row, cells)
        starts = sort_half(words, first, n - middle, True, rule, ties, back_row, cells)
        if min(length, starts) < 0:
            return first
        turn_round(back_row, starts)
        length = deal_keys(row, length, back_row, starts, ties)
        if length < 0:
            return first
        found = splat(0, np.int32, lanes)
        for position in range(length):
            found += convert(load(row, position * lanes, lanes) != _TOP, np.int32)
        tied = 0
        for k in range(min(lanes, count - first)):
            lengths[first + k] = -1 if has_tied(ties, k) else lane(found, k)
            tied += lengths[first + k] < 0
        if 4 * tied > lanes:
            return first
        fill(row, 0, length * lanes, _TOP)
        fill(back_row, 0, starts * lanes, _TOP)
    return count
