"""Fomin's local rule on the edges of a growth diagram, as a systolic array.

The diagram has a column for each time and a line for each letter, in increasing order, with a cross
where a letter meets its own time. From there on each of the two carries a row number, at first 1.
Where a time and a letter meet with equal rows, that time's path bumps that letter: both go up by 1.
In the end a time has its row in Q, and a letter its row in P.

A strip of consecutive times stays in four registers, and a stream of the letters' rows moves past
them, by one time in each step. A lane has four consecutive times, so of four registers only one is
shifted. The stream runs from its last item to its first, and is rewritten in place.
"""

from typing import Any, TypeAlias

from numba.extending import register_jitable

from fastrsk.runtime.cpu import VECTOR_BYTES
from fastrsk.runtime.jit import step
from fastrsk.runtime.span import Span, fill, part
from fastrsk.runtime.vector import (
    Vector,
    convert,
    load,
    pinned,
    pinned_lanes_of,
    shift_in,
    splat,
    store,
)

# Measured on an AMD Zen 4: 64 lanes are no faster, as their compares go through mask registers, and
# a strip of twice the length takes twice as long to fill and to drain.
BYTE_LANES = min(VECTOR_BYTES, 32)
LONGEST_STRIP = 4 * BYTE_LANES
# Rows are bytes while a tableau has no more than this many, and then take 16 bits. The first time
# to go one row further still gets it right, since 255 is -1, and so shows that bytes are too few.
ROWS_IN_A_BYTE = 253
# The steps between two looks at the array. A clock of one byte counts them.
BLOCK = 255
# The step of the cross, in 16 bits, for a time that only fills up a strip.
NO_CROSS = 2**16 - 1

# A tape has the array's state, and then the stream, with a margin on each side for the steps in
# which the array fills and drains. The state is these three items for each time of the strip.
TIME_ROWS, LETTER_ROWS, CLOCKS = range(0, 3 * LONGEST_STRIP, LONGEST_STRIP)
_MARGIN = LONGEST_STRIP + BYTE_LANES
STREAM = 3 * LONGEST_STRIP + _MARGIN
TAPE_ROOM = STREAM + _MARGIN

# A time's row, the row of the letter that has just passed it, and its clock.
Cell: TypeAlias = tuple[Vector, Vector, Vector]


@register_jitable
def epoch_length(n: Any) -> Any:
    """The times for which one stream is laid out.

    Their letters are all in it from the start, so a long epoch lengthens the stream, and a short
    one lays it out more often. The two costs are estimated to balance near 5 √n.
    """
    return 128 * (1 + int(n**0.5) // 32)


@step
def strip_length(tape: Span) -> int:
    return 4 * pinned_lanes_of(tape)


@step
def slot(tape: Span, time: int) -> int:
    """Where the state has a time of the strip."""
    return (time & 3) * (strip_length(tape) >> 2) + (time >> 2)


@step
def clear_array(tape: Span) -> None:
    fill(tape, 0, STREAM, 0)


@step
def all_ones_where(mask: Vector, like: Vector) -> Vector:
    """Pinned, or LLVM would take the mask through a mask register."""
    return pinned(0 - convert(mask, like))


@step
def meet(cell: Cell, letter: Vector, now: Vector, backwards: bool) -> Cell:
    """Forwards, a time's row is -1 until its clock says that its cross is here, and a letter's 0.

    Backwards, both stay 0 from their cross on, and the clock counts the steps since.
    """
    time, _, clock = cell
    if backwards:
        done = all_ones_where(time == 0, time)
        fall = all_ones_where(time == letter, time) & ~done
        return time + fall, letter + fall, clock - done
    time -= all_ones_where(clock == now, time)
    rise = all_ones_where(time == letter, time)
    return time - rise, letter - rise, clock


@step
def _load_cell(tape: Span, register: int) -> Cell:
    lanes = pinned_lanes_of(tape)
    state = part(tape, slot(tape, register), STREAM)
    return (
        load(state, TIME_ROWS, lanes),
        load(state, LETTER_ROWS, lanes),
        load(state, CLOCKS, lanes),
    )


@step
def _store_cell(tape: Span, register: int, cell: Cell) -> None:
    state = part(tape, slot(tape, register), STREAM)
    store(state, TIME_ROWS, cell[0])
    store(state, LETTER_ROWS, cell[1])
    store(state, CLOCKS, cell[2])


@step
def advance(tape: Span, left: int, steps: int, backwards: bool) -> None:
    """Take at most BLOCK steps, given that `left` items of the stream have yet to enter.

    An item leaves in the last lane. The other lanes of its store fall on items that have entered.
    """
    lanes = pinned_lanes_of(tape)
    a, b, c, d = _load_cell(tape, 0), _load_cell(tape, 1), _load_cell(tape, 2), _load_cell(tape, 3)
    now = splat(0, tape, lanes)
    for at in range(STREAM + left - lanes, STREAM + left - lanes - steps, -1):
        entering = shift_in(load(tape, at, lanes), d[1])
        d = meet(d, c[1], now, backwards)
        c = meet(c, b[1], now, backwards)
        b = meet(b, a[1], now, backwards)
        a = meet(a, entering, now, backwards)
        store(tape, at + strip_length(tape) - 1, d[1])
        now += 1
    _store_cell(tape, 0, a)
    _store_cell(tape, 1, b)
    _store_cell(tape, 2, c)
    _store_cell(tape, 3, d)
