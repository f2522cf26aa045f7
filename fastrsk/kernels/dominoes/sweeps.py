"""The growth of a domino tableau by one letter, with a word in each lane and no grid.

The dominoes lie in slots, in the order of their labels. Each has the line that it lies along, and
the line across its first cell. A gap in a line next meets the first later domino that has this line
as one of its two. So one sweep over the slots, of compares and selects, makes all the moves.

A domino that is met whole goes to the next line, and the sweep cannot tell how far along. That is
where the gap is at its next meeting, so a second sweep, the other way, fills it in.
"""

from typing import NamedTuple

from fastrsk.runtime.jit import step
from fastrsk.runtime.span import Array, Span, largest_item, line
from fastrsk.runtime.vector import Vector, lanes_of, load, select, store

# A gap outside the tableau is in line -2 or -1, which wrap to the two largest numbers of a lane.
# The lines of a shape stay this far below the largest, so that one more domino cannot reach them.
SPARE_LINES = 6
# Slots are counted in stretches of this many, as a lane may be one byte.
STRETCH = 255


class Slots(NamedTuple):
    """Each is [slot][lane]. The largest number of a lane stands for no line."""

    along: Span
    across: Span  # none between the sweeps, if the domino was met whole
    met_at: Span  # between the sweeps, the line across the gap where it met the domino, or none


@step
def as_slots(planes: Array) -> Slots:
    return Slots(line(planes, 0), line(planes, 1), line(planes, 2))


@step
def meet(gap: Vector, along: Vector, across: Vector, onward: int, none: int) -> tuple[Vector, ...]:
    """The local rule: the next gap, and the three lines of `Slots` for the domino.

    Where they meet, each takes the line of the other, moved `onward`.
    """
    whole, turning = gap == along, gap == across
    met, place = whole | turning, select(turning, along, across)
    return (
        select(met, along + onward, gap),
        select(met, gap + onward, along),
        select(whole, none, place),
        select(met, place, none),
    )


@step
def put(slots: Slots, slot: int, along: Vector, across: Vector, met_at: Vector) -> None:
    at = slot * lanes_of(slots.along)
    store(slots.along, at, along)
    store(slots.across, at, across)
    store(slots.met_at, at, met_at)


@step
def sweep_back(slots: Slots, start: int, end: int, direction: int, place: Vector) -> None:
    """Fill in the lines across, from `start` until `end`. The gap ended at the line `place`."""
    lanes, none = lanes_of(slots.along), largest_item(slots.along)
    for slot in range(start, end, direction):
        across = load(slots.across, slot * lanes, lanes)
        met_at = load(slots.met_at, slot * lanes, lanes)
        store(slots.across, slot * lanes, select(across == none, place, across))
        place = select(met_at == none, place, met_at)


@step
def store_tile(tiles: Span, k: int, along: Vector, across: Vector) -> None:
    """Write tile k of `tiles`, which are [tile][row, column, vertical][lane]."""
    lanes, vertical = lanes_of(tiles), along & 1
    store(tiles, 3 * k * lanes, select(vertical == 0, along, across) >> 1)
    store(tiles, (3 * k + 1) * lanes, select(vertical == 0, across, along) >> 1)
    store(tiles, (3 * k + 2) * lanes, vertical)


@step
def load_tile(tiles: Span, k: int) -> tuple[Vector, Vector]:
    """The inverse of `store_tile`."""
    lanes = lanes_of(tiles)
    row, column = load(tiles, 3 * k * lanes, lanes), load(tiles, (3 * k + 1) * lanes, lanes)
    flat = load(tiles, (3 * k + 2) * lanes, lanes) == 0
    return select(flat, 2 * row, 2 * column + 1), select(flat, 2 * column + 1, 2 * row)
