"""Plancherel growth of large shapes, a sample in each 32-bit lane.

A cell outside the shape has its row's step up at `low` and its column's step right at `high`. A
move reads one place of the rim, by a gather.

Each lane draws one word a round, and starts its next walk as soon as one ends.
"""

from fastrsk.kernels.hook_walks.byte_rims import add_cell, clear_rim, read_shape
from fastrsk.kernels.hook_walks.lanes import MOST_LANES, first_team, lanes_for
from fastrsk.runtime.cpu import LANES_32
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, part, span, stopped
from fastrsk.runtime.streams import draw_between, draw_stored, open_stored_streams
from fastrsk.runtime.vector import (
    bits,
    gather,
    load,
    maximum,
    minimum,
    select,
    store,
    trailing_zeros,
)

# The planes of `state`, each of MOST_LANES items.
PLANES = 7
(
    _LOW,
    _HIGH,
    _START_LOW,  # of the cell at which walks start
    _START_HIGH,
    _PLACE,  # of the move that is drawn but not yet made
    _CORNER,  # `low` of the cell at which the walk has just ended
    _CELLS,  # so far
) = range(0, PLANES * MOST_LANES, MOST_LANES)

# A gather reads four bytes of a rim, and takes its sign from the last.
_SPARE = 3


@step
def choose_places(state: Span, streams: Span, at: int) -> None:
    """Draw the next move of the vector of lanes from `at`."""
    low, high = load(state, _LOW + at, LANES_32), load(state, _HIGH + at, LANES_32)
    store(state, _PLACE + at, draw_between(draw_stored(streams, at), low, high))


@step
def move_ends(rims: Span, state: Span, at: int) -> int:
    """Make the moves that `choose_places` drew, and return as bits the lanes that found a cell."""
    place = load(state, _PLACE + at, LANES_32)
    up = gather(rims, place - _SPARE) >= 0
    low = select(up, place, load(state, _LOW + at, LANES_32))
    high = select(up, load(state, _HIGH + at, LANES_32), place)
    # Walks start where the rim is all up before and all right after. Only a new cell moves these.
    start_low = minimum(load(state, _START_LOW + at, LANES_32), high - 2)
    start_high = maximum(load(state, _START_HIGH + at, LANES_32), low + 2)
    found = high - low == 1
    store(state, _START_LOW + at, start_low)
    store(state, _START_HIGH + at, start_high)
    store(state, _CORNER + at, low)
    store(state, _LOW + at, select(found, start_low, low))
    store(state, _HIGH + at, select(found, start_high, high))
    return bits(found)


@step
def start_lanes(rims: Span, state: Span, lanes: int, reach: int) -> None:
    """Give each lane the rim of the empty shape, in 2 `reach` places."""
    for k in range(lanes):
        middle = (2 * k + 1) * reach
        clear_rim(part(rims, middle - reach, 2 * reach))
        state[_LOW + k] = state[_START_LOW + k] = middle - 2
        state[_HIGH + k] = state[_START_HIGH + k] = middle + 1
        state[_CELLS + k] = 0


@step
def safe_rounds(state: Span, lanes: int, reach: int) -> int:
    """The rounds within which no rim can outgrow its places: a round widens it by at most one."""
    rounds = reach
    for k in range(lanes):
        rounds = min(rounds, state[_START_LOW + k] - 2 * k * reach - _SPARE)
        rounds = min(rounds, (2 * k + 2) * reach - 1 - state[_START_HIGH + k])
    return rounds


@step
def cells_grown(state: Span, samples: int) -> int:
    total = 0
    for k in range(samples):
        total += state[_CELLS + k]
    return total


@kernel
def grow_large(
    key: Array,
    start: int,
    sizes: Array,
    rims: Array,
    scratch: tuple[Array, Array],
    shapes: Array,
    contents: Array,
    meter: Array,
    stop: Array,
) -> bool:
    """Fill `shapes` of `sizes` cells, and any `contents` with column - row of each new cell.

    `reach` is the room for rows and for columns: `shapes` is that wide, and `rims` is lanes x 2
    reach. Returns False if a shape outgrows it. `scratch` has room for MOST_LANES streams, and for
    the state. `meter` counts the cells.
    """
    (count, reach), n = shapes.shape, contents.shape[1]
    stream_planes, state_planes = scratch
    streams, state, rim = span(stream_planes), span(state_planes), span(rims)
    for first in range(0, count, len(rims)):
        samples = min(len(rims), count - first)
        lanes = lanes_for(samples)
        start_lanes(rim, state, lanes, reach)
        open_stored_streams(key, start + first, streams, lanes)
        for at in range(0, lanes, LANES_32):
            choose_places(state, streams, at)
        before, waiting, growing = meter[0], 0, 0
        for k in range(samples):
            growing |= (sizes[first + k] > 0) << k
        while growing:
            rounds = safe_rounds(state, lanes, reach)
            if rounds <= 0 or stopped(stop):
                return rounds > 0
            team = first_team(lanes)
            for turn in range(2 * rounds):
                begin, end = (team, lanes) if turn & 1 else (0, team)
                found, waiting = waiting & growing, 0
                for at in range(begin, end, LANES_32):
                    waiting |= move_ends(rim, state, at) << at
                for at in range(begin, end, LANES_32):
                    choose_places(state, streams, at)
                while found:
                    k = trailing_zeros(found)
                    found &= found - 1
                    corner, cells = state[_CORNER + k], state[_CELLS + k]
                    add_cell(rim, corner)
                    if contents.size:
                        span(contents)[(first + k) * n + cells] = corner + 1 - (2 * k + 1) * reach
                    state[_CELLS + k] = cells + 1
                    if cells + 1 == sizes[first + k]:
                        growing ^= 1 << k
            meter[0] = before + cells_grown(state, samples)
        for k in range(samples):
            read_shape(part(rim, 2 * k * reach, 2 * reach), span(shapes[first + k]))
    return True
