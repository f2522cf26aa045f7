"""Uniform involutions: the last free letter stays, or is exchanged with a uniform other one."""

from typing import TypeAlias

import numpy as np

from fastrsk.kernels.permutations.lanes import TILE, draw_places
from fastrsk.runtime.cpu import LANES_32
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, line, span, stopped
from fastrsk.runtime.streams import Stream, advance_where, draw, open_stream, open_streams
from fastrsk.runtime.vector import (
    Vector,
    bits,
    convert,
    gather,
    iota,
    maximum,
    select,
    store,
    unlikely,
)

# What `weigh_fixed_points` gives, and two of scratch. For each lane its letters, of which the free
# ones come first. For each of TILE turns the place that each lane chose, and then how many letters
# were free before and after those turns.
Tables: TypeAlias = tuple[Array, Array, Array]


@kernel
def weigh_fixed_points(chances: Array, stop: Array) -> None:
    """Of the I(m) involutions of m letters, the part I(m - 1) / I(m) fixes the last.

    Column m gets that part of 2^53, rounded up, as its upper 27 and its lower 26 bits.
    """
    uppers, lowers, chance = line(chances, 0), line(chances, 1), 0.0
    for m in range(1, len(uppers)):
        chance = 1.0 / (1.0 + (m - 1) * chance)
        scaled = int(chance * 2.0**53)
        scaled += scaled < chance * 2.0**53
        uppers[m], lowers[m] = scaled >> 26, scaled & (2**26 - 1)
        if stopped(stop):
            return


@step
def choose_partners(stream: Stream, free: Vector, chances: Array) -> tuple[Stream, Vector, Vector]:
    """Given how many letters are `free`: the place of the last one's partner, which may be itself,
    and how many are free after that.
    """
    # 27 + 26 bits are a uniform fraction to the precision of a float.
    stream, upper = draw(stream)
    stream, lower = draw(stream)
    upper, needed = convert(upper >> 5, np.int32), gather(line(chances, 0), free)
    stays = upper < needed
    if unlikely(bits(upper == needed) != 0):
        below = convert(lower >> 6, np.int32) < gather(line(chances, 1), free)
        stays = upper < needed + convert(below, np.int32)
    advanced, places = draw_places(stream, convert(maximum(free - 1, 1), np.uint32))
    last = free - 1
    places, rest = select(stays, last, convert(places, np.int32)), select(stays, last, last - 1)
    return advance_where(stays, stream, advanced), places, maximum(rest, 0)


@step
def pair(word: Span, letters: Span, before: int, after: int, tile: Array, k: int) -> None:
    """Follow the choices of lane k from when `before` letters are free until `after` are."""
    free, at = before, k
    while free > after:
        free, place = free - 1, span(tile)[at]
        letter, partner = letters[free], letters[place]
        free -= place != free
        letters[place] = letters[free]
        word[letter], word[partner] = partner + 1, letter + 1
        at += tile.shape[1]


@step
def pair_off_from(
    first: int, stream: Stream, tables: Tables, words: Array, meter: Array, stop: Array
) -> None:
    """The samples of the lanes of `stream`, whose words are those from `first` on."""
    chances, letters, tile = tables
    n, samples = words.shape[1], min(len(letters), len(words) - first)
    before, after = line(tile, TILE), line(tile, TILE + 1)
    for k in range(samples):
        some = line(letters, k)
        for letter in range(n):
            some[letter] = letter
    free = convert(stream[0] ^ stream[0], np.int32) + n
    while bits(free > 0) and not stopped(stop):
        store(before, 0, free)
        for turn in range(TILE):
            stream, places, free = choose_partners(stream, free, chances)
            store(line(tile, turn), 0, places)
            if not bits(free > 0):
                break
        store(after, 0, free)
        for k in range(samples):
            pair(line(words, first + k), line(letters, k), before[k], after[k], tile, k)
            meter[0] += before[k] - after[k]


@kernel
def pair_off(
    key: Array, start: int, tables: Tables, words: Array, meter: Array, stop: Array
) -> None:
    """A sample in each lane."""
    for first in range(0, len(words), LANES_32):
        stream = open_streams(key, iota(np.int64, LANES_32) + (start + first))
        pair_off_from(first, stream, tables, words, meter, stop)


@kernel
def pair_off_alone(
    key: Array, start: int, tables: Tables, words: Array, meter: Array, stop: Array
) -> None:
    """One sample at a time."""
    for first in range(len(words)):
        pair_off_from(first, open_stream(key, start + first), tables, words, meter, stop)
