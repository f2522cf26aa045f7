"""Weighted growth of one shape after another, with the same draws as a lane makes.

Each move waits for the one before. So `usual_move` looks up both a row and a column while it finds
out which of them it needs, and leaves whatever is rare to the `move` of the lanes.
"""

from typing import TypeAlias

import numpy as np

from fastrsk.kernels.hook_walks.scalar_walk import STRETCH, next_word
from fastrsk.kernels.random_shapes.walk import Cell, Measure, move
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, line, part, stopped
from fastrsk.runtime.streams import Stream, open_stream
from fastrsk.runtime.vector import hidden, lane, pick, splat, unlikely

# The fields of a `Cell`, as integers.
Place: TypeAlias = tuple[int, int, int, int]
_WORD = 2**32 - 1


@step
def any_move(
    stream: Stream, measure: Measure, place: Place, height: int, rows: Span, ring: Span
) -> tuple[Stream, Place]:
    zero = splat(0, np.int32, 1)
    cell = Cell(zero + place[0], zero + place[1], zero + place[2], zero + place[3])
    stream, up, row, column = move(stream, measure, cell, zero + height)
    i, j = lane(row, 0), lane(column, 0)
    return stream, (i, j, place[2] if lane(up, 0) else ring[j & len(ring) - 1], rows[i])


@step
def usual_move(
    stream: Stream, measure: Measure, place: Place, height: int, rows: Span, ring: Span
) -> tuple[bool, Stream, Place]:
    """Whether the move is rare after all, and else the stream and the place after it."""
    row, column, top, left = place
    arm, leg = column - left, row - top
    stream, word = next_word(stream)
    if measure.letters:
        drawn = word * (arm + leg)
        is_rare = drawn & _WORD < pick(arm + leg == measure.letters, measure.cutoff, arm + leg)
        is_rare |= (measure.share < 1.0) & (row == measure.letters) & (drawn >> 32 < height)
        up, i, j = drawn >> 32 < leg, min(top + (drawn >> 32), height), left - leg + (drawn >> 32)
    else:
        fraction = word * 2.0**-32
        across, upwards = arm * (fraction * measure.alpha), leg * (1.0 - fraction)
        stream, word = next_word(stream)
        # This margin is twice that of `toss`.
        is_rare = abs(across - upwards) <= (arm * measure.alpha + leg) * 2.0**-19
        up, i, j = across < upwards, top + (word * leg >> 32), left + (word * arm >> 32)
        is_rare |= pick(up, word * leg, word * arm) & _WORD < arm + leg
    length, depth = hidden(rows[i]), hidden(ring[j & len(ring) - 1])
    place = pick(up, i, row), pick(up, column, j), pick(up, top, depth), pick(up, length, left)
    return is_rare, stream, place


@step
def grow_shape(
    stream: Stream, n: int, measure: Measure, rows: Span, ring: Span, meter: Array, stop: Array
) -> bool:
    last, height, width = min(measure.letters or len(rows), len(rows)) - 1, 0, 0
    for done in range(0, n, STRETCH):
        for _ in range(min(STRETCH, n - done)):
            place = (measure.letters, width, 0, width) if measure.letters else (height, width, 0, 0)
            while True:
                is_rare, advanced, after = usual_move(stream, measure, place, height, rows, ring)
                if unlikely(is_rare):
                    advanced, after = any_move(stream, measure, place, height, rows, ring)
                stream, place = advanced, after
                row, column, top, left = place
                if row + column == top + left:
                    break
            rows[row], ring[column & len(ring) - 1] = column + 1, row + 1
            height, width = max(height, row + 1), max(width, column + 1)
            if height == len(rows) or width - rows[last] == len(ring):
                return False
        meter[0] += min(STRETCH, n - done)
        if stopped(stop):
            return False
    return True


@kernel
def grow_each(
    key: Array,
    start: int,
    n: int,
    measure: Measure,
    room: int,
    lengths: Array,
    meter: Array,
    stop: Array,
) -> bool:
    """As `growth_in_lanes.grow_in_lanes`, for any number of samples."""
    for k in range(len(lengths)):
        table, stream = line(lengths, k), open_stream(key, start + k)
        rows, ring = part(table, 0, room), part(table, room, len(table) - room)
        if not grow_shape(stream, n, measure, rows, ring, meter, stop):
            return False
    return True
