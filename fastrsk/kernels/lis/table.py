"""Patience sorting of scattered letters: a table gives a window, and rough keys the place in it.

A rough key has 30 bits and never falls as its key rises. A second row holds those of the entries,
so a window takes half the registers that wide keys would. What it gives is checked on the row
itself, which is padded as in `patience_sorting`.

Entries only fall, so a letter never lands left of where it would have landed earlier. A table that
is out of date therefore still gives lower bounds.
"""

from typing import NamedTuple, TypeAlias

import numpy as np

from fastrsk.kernels.lis.patience_sorting import BLOCK, PAD, count_preceding, gallop, precedes
from fastrsk.runtime.jit import step
from fastrsk.runtime.span import Array, Span, fill, largest_item, part, span
from fastrsk.runtime.vector import (
    Vector,
    convert,
    hidden,
    leading_zeros,
    load,
    maximum,
    minimum,
    reinterpret,
    select,
    splat,
    store,
    unlikely,
)

_ROUGH_BITS = 30
# The `Spread` of keys that are uniform over int64.
UNIFORM = 64 - _ROUGH_BITS
# Keys are made rough so many at a time, and the table points to every so many entries.
_STEP = 8
# Stretches are multiples of the first, and their keys stay in the first-level cache.
_SHORTEST_STRETCH, LONGEST_STRETCH = 32, 512
# What a row needs beside its entries: padding before it, and after it for one stretch.
ROOM = 2 * PAD + LONGEST_STRETCH
# The buckets that one store to the table covers, which is several steps' worth.
_REACH = 32
TABLE_ROOM = _REACH + 1

# A shift that leaves the leading bits. Or else whether keys stand for floats, a span of the
# floats that are as wide as keys, and the keys that the least and the greatest rough key stand for.
Spread: TypeAlias = int | tuple[bool, Span, int, int]


class Piles(NamedTuple):
    """The state of one word. As a kernel's scratch, it is a plain tuple of arrays in this order."""

    row: Span
    rough_row: Span  # int32
    table: Span  # a power of two of buckets, and TABLE_ROOM
    keys: Span  # LONGEST_STRETCH
    rough_keys: Span  # as many, int32
    places: Span  # BLOCK, int32


@step
def piles_of(scratch: tuple[Array, ...]) -> Piles:
    row, rough_row, table, keys, rough_keys, places = scratch
    return Piles(
        span(row), span(rough_row), span(table), span(keys), span(rough_keys), span(places)
    )


@step
def start_piles(piles: Piles) -> None:
    fill(piles.row, 0, PAD, ~largest_item(piles.row))
    fill(piles.table, 0, len(piles.table), PAD)


@step
def pad_rows(piles: Piles, start: int, end: int) -> None:
    fill(piles.row, start, end, largest_item(piles.row))
    fill(piles.rough_row, start, end, largest_item(piles.rough_row))


@step
def new_end(row: Span, end: int) -> int:
    while row[end] != largest_item(row):
        end += 1
    return end


@step
def value_of(keys: Vector, floats: bool, like: Span) -> Vector:
    """The numbers that keys stand for, as floats of the type of `like`."""
    if floats:
        magnitude = reinterpret(maximum(keys, 0 - keys), like)
        return select(keys < 0, 0 - magnitude, magnitude)
    return convert(keys, like)


@step
def rough(keys: Vector, spread: Spread) -> Vector:
    """An empty or endless range gives NaN, which counts as 0."""
    if isinstance(spread, int):
        return convert(reinterpret(keys ^ -(2**63), np.uint64) >> spread, np.int32)
    else:
        floats, like, low, high = spread
        # The greatest rough key is one that 32-bit floats hold.
        zero, greatest = keys ^ keys, 2**_ROUGH_BITS - 64
        start, finish = value_of(zero + low, floats, like), value_of(zero + high, floats, like)
        place = (value_of(keys, floats, like) - start) * (greatest / (finish - start))
        return convert(minimum(maximum(place, 0), greatest), np.int32)


@step
def make_rough(keys: Span, start: int, end: int, spread: Spread, rough_keys: Span) -> None:
    """For the keys from `start` to `end`, and what follows them up to a whole step."""
    for at in range(start, end, _STEP):
        store(rough_keys, at, rough(load(keys, at, _STEP), spread))


@step
def renew_rough_row(piles: Piles, end: int, spread: Spread) -> None:
    make_rough(piles.row, PAD, end, spread, piles.rough_row)
    fill(piles.rough_row, end, end + _STEP, largest_item(piles.rough_row))


@step
def stretch_for(end: int) -> int:
    return min((end & -_SHORTEST_STRETCH) + _SHORTEST_STRETCH, LONGEST_STRETCH)


@step
def bucket_of(rough_key: int, table: Span) -> int:
    return rough_key >> _ROUGH_BITS - 63 + leading_zeros(len(table) - TABLE_ROOM)


@step
def update_table(piles: Piles, end: int) -> int:
    """Keys of a later bucket than an entry land after it. The rough row must be up to date.

    Returns the letters to deal before the next update, which leave the table about an entry behind.
    Measured on an AMD Zen 3, from 10^5 to 10^6 keys: half as many take about 5% longer.
    """
    table = piles.table
    for place in range(PAD + _STEP, min(end, largest_item(table)) + 1, _STEP):
        store(table, bucket_of(piles.rough_row[place - 1], table) + 1, splat(place, table, _REACH))
    return end


@step
def look_up(piles: Piles, time: int, again: Span, strict: bool) -> int:
    """Where a key seems to land.

    `again` is the rough keys under another name, from which LLVM loads one straight into lanes.
    """
    start = piles.table[bucket_of(piles.rough_keys[time], piles.table)]
    return start + count_preceding(piles.rough_row, start, again[time], strict)


@step
def settle(piles: Piles, end: int, time: int, place: int, strict: bool) -> int:
    """Store a key where it really lands, which is near `place`. Returns as `deal_by_table`."""
    row, table, key, rough_key = piles.row, piles.table, piles.keys[time], piles.rough_keys[time]
    misses = 0
    # Unless it is strict, a look-up passes equal rough keys, and their keys may be greater.
    if unlikely(precedes(row[place], key, strict) or (not strict and row[place - 1] > key)):
        near, place, misses = place, gallop(row, place, end + time, key, strict), 1
        if abs(place - near) > 1:
            later, known = bucket_of(rough_key, table) + 1, min(place, largest_item(table))
            store(table, later, maximum(load(table, later, _REACH), known))
            misses = 3
    row[place], piles.rough_row[place] = key, rough_key
    return misses


@step
def deal_by_table(piles: Piles, end: int, size: int, spread: Spread, strict: bool) -> int:
    """Deal `size` keys, and return the misses: one for a neighbouring place, three for a search.

    A block of keys is looked up before any is stored, so that their loads overlap. LLVM would not
    unroll these loops, and that costs a fifth.
    """
    make_rough(piles.keys, 0, size, spread, piles.rough_keys)
    again, places, misses = part(piles.rough_keys, hidden(0), size), piles.places, 0
    for first in range(0, size & -BLOCK, BLOCK):
        for t in range(0, BLOCK, 4):
            places[t] = look_up(piles, first + t, again, strict)
            places[t + 1] = look_up(piles, first + t + 1, again, strict)
            places[t + 2] = look_up(piles, first + t + 2, again, strict)
            places[t + 3] = look_up(piles, first + t + 3, again, strict)
        for t in range(0, BLOCK, 4):
            misses += settle(piles, end, first + t, places[t], strict)
            misses += settle(piles, end, first + t + 1, places[t + 1], strict)
            misses += settle(piles, end, first + t + 2, places[t + 2], strict)
            misses += settle(piles, end, first + t + 3, places[t + 3], strict)
    for time in range(size & -BLOCK, size):
        misses += settle(piles, end, time, look_up(piles, time, again, strict), strict)
    return misses
