"""Weighted growth of a group of shapes, a sample in each 32-bit lane.

Each lane makes one move a round, and starts its next walk as soon as one ends. A round has three
loops over the group, so that the processor can overlap the vectors: draw, gather, and add cells.
"""

import numpy as np

from fastrsk.kernels.hook_walks.lanes import MOST_LANES
from fastrsk.kernels.random_shapes.walk import Cell, Measure, move, start_of_walk
from fastrsk.runtime.cpu import LANES_32
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, fill, part, span, stopped
from fastrsk.runtime.streams import load_streams, open_stored_streams, store_streams
from fastrsk.runtime.vector import (
    bits,
    convert,
    gather,
    iota,
    load,
    maximum,
    select,
    store,
    trailing_zeros,
)

# The planes of `state`, each of MOST_LANES items.
PLANES = 11
(
    _ROW,
    _COLUMN,
    _TOP,
    _LEFT,
    _HEIGHT,
    _WIDTH,
    _MISSING,  # cells
    _NEXT_ROW,  # of the move that is drawn
    _NEXT_COLUMN,
    _UP,  # not 0 if that move is up
    _INDEX,  # in `lengths`, of the row or column that it moves to
) = range(0, PLANES * MOST_LANES, MOST_LANES)

# The rounds between two looks at the room that is left. Each adds at most a row and a column.
ROUNDS = 32


@step
def load_cell(state: Span, at: int) -> Cell:
    row, column = load(state, _ROW + at, LANES_32), load(state, _COLUMN + at, LANES_32)
    return Cell(row, column, load(state, _TOP + at, LANES_32), load(state, _LEFT + at, LANES_32))


@step
def store_cell(state: Span, at: int, cell: Cell) -> None:
    store(state, _ROW + at, cell.row)
    store(state, _COLUMN + at, cell.column)
    store(state, _TOP + at, cell.top)
    store(state, _LEFT + at, cell.left)


@step
def draw_moves(state: Span, streams: Span, at: int, measure: Measure, room: int, ring: int) -> None:
    height = load(state, _HEIGHT + at, LANES_32)
    stream, up, row, column = move(load_streams(streams, at), measure, load_cell(state, at), height)
    store_streams(streams, at, stream)
    store(state, _NEXT_ROW + at, row)
    store(state, _NEXT_COLUMN + at, column)
    store(state, _UP + at, convert(up, np.int32))
    tables = iota(np.int32, LANES_32) * (room + ring) + at * (room + ring)
    store(state, _INDEX + at, tables + select(up, row, room + (column & ring - 1)))


@step
def make_moves(state: Span, lengths: Span, at: int, measure: Measure) -> int:
    """Returns as bits the lanes that have found a cell to add."""
    length = gather(lengths, load(state, _INDEX + at, LANES_32))
    row, column = load(state, _NEXT_ROW + at, LANES_32), load(state, _NEXT_COLUMN + at, LANES_32)
    stays_in_row = load(state, _UP + at, LANES_32) == 0
    top = select(stays_in_row, length, load(state, _TOP + at, LANES_32))
    left = select(stays_in_row, load(state, _LEFT + at, LANES_32), length)
    missing = load(state, _MISSING + at, LANES_32)
    found = (row - top | column - left) == 0
    adds = found & (missing > 0)
    one = convert(adds, np.int32)
    # No move leaves the first empty row or column, so a lane that adds nothing changes nothing.
    height = maximum(load(state, _HEIGHT + at, LANES_32), row + one)
    width = maximum(load(state, _WIDTH + at, LANES_32), column + one)
    store(state, _MISSING + at, missing - one)
    store(state, _HEIGHT + at, height)
    store(state, _WIDTH + at, width)
    start = start_of_walk(measure, height, width)
    row, column = select(found, start.row, row), select(found, start.column, column)
    store_cell(state, at, Cell(row, column, select(found, 0, top), select(found, start.left, left)))
    return bits(adds)


@step
def grow_group(
    n: int,
    measure: Measure,
    room: int,
    ring: int,
    tables: Span,
    scratch: tuple[Array, Array],
    meter: Array,
    stop: Array,
) -> bool:
    """For the samples of `tables`, whose streams are open."""
    streams, state, lanes = span(scratch[0]), span(scratch[1]), len(tables) // (room + ring)
    last, before = min(measure.letters or room, room) - 1, meter[0]
    fill(state, 0, len(state), 0)
    fill(state, _ROW, _ROW + lanes, measure.letters)
    fill(state, _MISSING, _MISSING + lanes, n)
    while not stopped(stop):
        missing = 0
        for k in range(lanes):
            columns = state[_WIDTH + k] - tables[k * (room + ring) + last]
            if state[_HEIGHT + k] + ROUNDS >= room or columns + ROUNDS >= ring:
                return False
            missing += state[_MISSING + k]
        meter[0] = before + lanes * n - missing
        if not missing:
            return True
        for _ in range(ROUNDS):
            for at in range(0, lanes, LANES_32):
                draw_moves(state, streams, at, measure, room, ring)
            adding = 0
            for at in range(0, lanes, LANES_32):
                adding |= make_moves(state, tables, at, measure) << at
            while adding:
                k = trailing_zeros(adding)
                adding &= adding - 1
                i, j, table = state[_NEXT_ROW + k], state[_NEXT_COLUMN + k], k * (room + ring)
                tables[table + i], tables[table + room + (j & ring - 1)] = j + 1, i + 1
    return False


@kernel
def grow_in_lanes(
    key: Array,
    start: int,
    n: int,
    measure: Measure,
    room: int,
    lengths: Array,
    scratch: tuple[Array, Array],
    meter: Array,
    stop: Array,
) -> bool:
    """Grow n cells in each line of `lengths`, at first 0. False if one outgrows it, or on a stop.

    The lines are whole vectors, and MOST_LANES of them have under 2^31 items. A ring is a power of
    two. `scratch` has room for the streams and the state of a group. `meter` counts the cells.
    """
    count, size = lengths.shape
    for first in range(0, count, MOST_LANES):
        lanes = min(MOST_LANES, count - first)
        open_stored_streams(key, start + first, span(scratch[0]), lanes)
        tables = part(span(lengths), first * size, lanes * size)
        if not grow_group(n, measure, room, size - room, tables, scratch, meter, stop):
            return False
    return True
