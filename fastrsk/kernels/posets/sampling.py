"""Exactly uniform standard tableaux of a skew shape: random ranks, and coupling from the past.

A *filling* gives each cell a height from 0 to a ceiling, so that rows and columns do not decrease.
If the heights of a uniform filling are distinct, their order is a uniform standard tableau, as each
tableau comes from as many fillings as there are sets of heights.

A *sweep* gives each cell in turn a uniform height among those that its neighbours allow. That keeps
the uniform law, and with the same random numbers a lower filling stays lower. So if the lowest and
the highest filling meet in the sweeps before time 0, every filling from any earlier time ends where
they do, and that one is uniform.

Sweeps are numbered back from time 0, and each has its own stream. So the filling that a sample
ends in does not depend on how many sweeps are run, once they are enough.
"""

from typing import TypeAlias

import numpy as np

from fastrsk.runtime.cpu import LANES_32
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, fill, line, span, stopped
from fastrsk.runtime.streams import Stream, draw, open_stream, philox
from fastrsk.runtime.vector import (
    Vector,
    bits,
    convert,
    lane,
    load,
    maximum,
    minimum,
    multiply_high,
    select,
    splat,
    store,
    unlikely,
)

# The neighbours and the ceiling. The first has a line for each turn of a sweep, with where in a
# filling these start: the cell, and what is left of it, above, right and below.
Cells: TypeAlias = tuple[Array, int]


@kernel
def draw_ranks(key: Array, start: int, count: int, mask: int, ranks: Array) -> None:
    """Uniform integers below `count`, by rejection. `mask` has all the bits that they may have."""
    for k in range(len(ranks)):
        stream, rank = open_stream(key, start + k), count
        while rank >= count:
            stream, upper = draw(stream)
            stream, lower = draw(stream)
            rank = (lane(upper, 0) << 32 | lane(lower, 0)) & mask
        ranks[k] = rank


@step
def scaled(word: Vector, choices: Vector, stream: Stream) -> Vector:
    """The whole part of U × `choices`, for a uniform real U whose first 32 bits are `word`.

    Unlike rejection, that is exactly uniform and also never falls as `choices` grows. Later bits of
    U matter only if they could carry, and come from a stream that is made of the present state.
    """
    whole, room = multiply_high(word, choices), word * choices ^ 0xFFFFFFFF
    undecided = room < choices
    if unlikely(bits(undecided) != 0):
        later = philox(stream, 0, 0)
        while bits(undecided):
            later, word = draw(later)
            added = multiply_high(word, choices)
            whole = select(undecided & (added > room), whole + 1, whole)
            undecided, room = undecided & (added == room), word * choices ^ 0xFFFFFFFF
    return whole


@step
def new_height(heights: Span, around: Span, word: Vector, stream: Stream) -> Vector:
    """Give one cell of one filling its next height."""
    left, above = load(heights, around[1], LANES_32), load(heights, around[2], LANES_32)
    right, below = load(heights, around[3], LANES_32), load(heights, around[4], LANES_32)
    least = maximum(left, above)
    height = least + scaled(word, minimum(right, below) - least + 1, stream)
    store(heights, around[0], height)
    return height


@step
def sweep(lowest: Span, highest: Span, neighbours: Array, stream: Stream) -> Vector:
    """Sweep both fillings with the same words. The result is 0 in the lanes where they have met."""
    differences = splat(0, np.uint32, LANES_32)
    for turn in range(len(neighbours)):
        stream, word = draw(stream)
        around = line(neighbours, turn)
        lower = new_height(lowest, around, word, stream)
        differences = differences | lower ^ new_height(highest, around, word, stream)
    return differences


@kernel
def couple(
    key: Array,
    samples: Array,
    attempt: int,
    sweeps: int,
    cells: Cells,
    scratch: Array,
    heights: Array,
    apart: Array,
    meter: Array,
    stop: Array,
) -> None:
    """Run the lowest and the highest filling of each sample through the last `sweeps`.

    `samples` has their numbers, in whole vectors. `heights` gets a line for each with its lowest
    filling, and `apart` the number of sweeps after which the highest still differed. `scratch` is
    2 x (n + 2) LANES_32: after the n cells of a filling come a floor and a ceiling. The meter
    counts the sweeps of each sample.
    """
    neighbours, ceiling = cells
    lowest, highest, floor = line(scratch, 0), line(scratch, 1), len(neighbours) * LANES_32
    for first in range(0, len(samples), LANES_32):
        fill(lowest, 0, floor + LANES_32, 0)
        fill(lowest, floor + LANES_32, len(lowest), ceiling)
        fill(highest, 0, len(highest), ceiling)
        fill(highest, floor, floor + LANES_32, 0)
        numbers = load(span(samples), first, LANES_32)
        low, high = convert(numbers, np.uint32), convert(numbers >> 32, np.uint32)
        zero = unmet = low ^ low
        for time in range(sweeps - 1, -1, -1):
            counter = low, high, zero + key[2] + attempt, zero + key[3] + time
            stream = philox(counter, np.int64(key[0]), np.int64(key[1]))
            unmet = unmet + minimum(sweep(lowest, highest, neighbours, stream), 1)
            meter[0] += LANES_32
            if stopped(stop):
                return
        store(span(apart), first, unmet)
        for k in range(LANES_32):
            for v in range(len(neighbours)):
                line(heights, first + k)[v] = lowest[v * LANES_32 + k]
