"""The hook walk on large Young and shifted diagrams, a sample in each 32-bit lane.

A move reads one place of a rim of `indexed_rims`, by a gather.

Each lane draws one word a round, for a move or for a start. If the start is on a cell that is gone,
the lane is parked and draws again in the next round, so scalar code has no branch to guess.

Labels lie all over memory, and a store that misses the cache holds up the next load of a vector. So
corners go into a log, and are labelled many at a time.
"""

import numpy as np

from fastrsk.kernels.hook_walks.indexed_rims import (
    Tables,
    cell_number,
    lay_out_blocks,
    lay_out_rim,
    remove_corner,
    try_start,
)
from fastrsk.kernels.hook_walks.lanes import MOST_LANES, first_team, lanes_for
from fastrsk.runtime.cpu import LANES_32
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, line, part, span, stopped
from fastrsk.runtime.streams import (
    draw_between,
    draw_stored,
    open_stored_streams,
)
from fastrsk.runtime.vector import (
    bits,
    gather,
    load,
    minimum,
    pick,
    reinterpret,
    select,
    store,
    trailing_zeros,
    unlikely,
)

# The planes of `state`, each of MOST_LANES items.
PLANES = 10
(
    _LOW,
    _HIGH,
    _PLACE,  # of the move that is drawn but not yet made; 0 at a corner
    _WORD,  # that drew it; at a corner it draws the next start instead
    _MIRROR,  # the sum of a place and its mirror image
    _LEFT,  # cells, which is also the next label
    _UNLABELLED,  # those, and the ones in the log
    _FIRST_BLOCK,
    _BLOCKS,  # still in the list
    _SCALE,  # a block has the side 2^scale
) = range(0, PLANES * MOST_LANES, MOST_LANES)

# The corners in a full log. Measured on 1000 x 1000: 25 ns a cell, and 29 with 256.
_LOGGED = 2048
# A row and a column for each, and a cache line, so that the lanes' logs use different cache sets.
LOG_ITEMS = 2 * _LOGGED + 16


@step
def move_ends(rims: Span, state: Span, at: int) -> None:
    """Make the moves that `choose_places` drew, in the vector of lanes from `at`."""
    place = load(state, _PLACE + at, LANES_32)
    is_row, moves = gather(rims, place) < 0, place > 0
    store(state, _LOW + at, select(moves & ~is_row, place, load(state, _LOW + at, LANES_32)))
    store(state, _HIGH + at, select(is_row, place, load(state, _HIGH + at, LANES_32)))


@step
def choose_places(state: Span, streams: Span, at: int, shifted: bool) -> int:
    """Draw each lane's next move, and return as bits the lanes that are at a corner instead."""
    low, high = load(state, _LOW + at, LANES_32), load(state, _HIGH + at, LANES_32)
    words = draw_stored(streams, at)
    place, hook_length = draw_between(words, low, high), high - low
    if shifted:
        # Across the middle of the rim, one place of the hook is on the diagonal.
        mirror = load(state, _MIRROR + at, LANES_32)
        hook_length += ((low + low - mirror) & (mirror - high - high)) >> 31
        off_diagonal = minimum(
            reinterpret(place + low - mirror, np.uint32),
            reinterpret(place + high - mirror, np.uint32),
        )
        place = select(off_diagonal == 0, low, place)
    store(state, _PLACE + at, select(hook_length == 1, 0, place))
    store(state, _WORD + at, reinterpret(words, np.int32))
    return bits(hook_length == 1)


@step
def put_lane(state: Span, k: int, is_cell: bool, low: int, high: int) -> None:
    """Without a cell it is parked, at a corner that is on no rim."""
    state[_LOW + k], state[_HIGH + k] = pick(is_cell, low, 0), pick(is_cell, high, 1)


@step
def start_walk(state: Span, k: int, tables: Tables, shifted: bool) -> bool:
    """Put lane k on the cell that its word draws, and return whether that cell remains."""
    count, mirror = state[_BLOCKS + k], state[_MIRROR + k] if shifted else 0
    blocks, word = part(tables.blocks, state[_FIRST_BLOCK + k], 2 * count), state[_WORD + k]
    found, low, high, state[_BLOCKS + k] = try_start(
        tables.places, blocks, count, state[_SCALE + k], word & 0xFFFFFFFF, mirror
    )
    put_lane(state, k, found, low, high)
    return found


@step
def end_walk(state: Span, k: int, tables: Tables, log: Span, shifted: bool) -> bool:
    """Move lane k's corner from its rim into its log, and return whether that is full."""
    left, mirror = state[_LEFT + k] - 1, state[_MIRROR + k] if shifted else 0
    at = 2 * (left & _LOGGED - 1)
    log[at], log[at + 1] = remove_corner(tables, state[_LOW + k], state[_HIGH + k], mirror)
    state[_LEFT + k] = left
    return at == 0


@step
def empty_log(state: Span, k: int, tables: Tables, log: Span, entries: Span) -> int:
    """Label the corners in lane k's log, and return their number."""
    left = state[_LEFT + k]
    count, state[_UNLABELLED + k] = state[_UNLABELLED + k] - left, left
    for at in range(count):
        entries[cell_number(tables, log[2 * at], log[2 * at + 1])] = left + at + 1
    return count


@step
def lay_out_shape(
    state: Span, k: int, shape: Span, tables: Tables, width: int, room: int, shifted: bool
) -> int:
    """Describe a sample's shape in its `width` indices and `room` blocks; return its cells."""
    cells, state[_MIRROR + k] = lay_out_rim(tables, shape, k * width, (k + 1) * width, shifted)
    blocks = part(tables.blocks, 2 * k * room, 2 * room)
    state[_BLOCKS + k], state[_SCALE + k] = lay_out_blocks(blocks, shape, k * width, cells, shifted)
    state[_FIRST_BLOCK + k], state[_LEFT + k], state[_UNLABELLED + k] = 2 * k * room, cells, cells
    return cells


@step
def walk_group(
    planes: tuple[Span, Span, Span],
    tables: Tables,
    unfinished: int,
    shifted: bool,
    labels: Array,
    meter: Array,
    stop: Array,
) -> None:
    """Fill `labels` from the lanes that are bits of `unfinished`. They are all parked."""
    streams, state, logs = planes
    lanes = lanes_for(len(labels))
    team = first_team(lanes)
    begin, end, waiting, parked = 0, team, 0, unfinished
    while unfinished and not stopped(stop):
        at_corners, waiting = waiting, 0
        for at in range(begin, end, LANES_32):
            move_ends(tables.rims, state, at)
        for at in range(begin, end, LANES_32):
            waiting |= choose_places(state, streams, at, shifted) << at
        begin, end = (team, lanes) if begin == 0 else (0, team)
        ended = at_corners & unfinished & ~parked
        while ended:
            k = trailing_zeros(ended)
            ended &= ended - 1
            log = part(logs, k * LOG_ITEMS, LOG_ITEMS)
            if unlikely(end_walk(state, k, tables, log, shifted)):
                meter[0] += empty_log(state, k, tables, log, line(labels, k))
                unfinished ^= (state[_LEFT + k] == 0) << k
                put_lane(state, k, False, 0, 0)
        starting = at_corners & unfinished
        parked |= starting
        while starting:
            k = trailing_zeros(starting)
            starting &= starting - 1
            parked ^= start_walk(state, k, tables, shifted) << k


@kernel
def walk_large(
    key: Array,
    start: int,
    shapes: Array,
    shifted: bool,
    scratch: tuple[Array, ...],
    labels: Array,
    meter: Array,
    stop: Array,
) -> None:
    """Fill `labels` for one shape or a shape each, which for `shifted` is the symmetric one.

    `scratch` has room for MOST_LANES streams, for the state, for the logs and for the `Tables`. The
    logs and the tables have a line for each sample of a group.
    """
    stream_planes, state_planes, logs, rims, places, offsets, blocks = scratch
    streams, state, _ = planes = span(stream_planes), span(state_planes), span(logs)
    tables = Tables(span(rims), span(places), span(offsets), span(blocks))
    group, width, room = len(rims), rims.shape[1], blocks.shape[1]
    # A lane at a corner reads this place, and takes it for a column's step.
    tables.rims[0] = 0
    for first in range(0, len(labels), group):
        own = labels[first : first + group]
        lanes, unfinished = lanes_for(len(own)), 0
        open_stored_streams(key, start + first, streams, lanes)
        for k in range(lanes):
            put_lane(state, k, False, 0, 0)
            state[_PLACE + k] = state[_MIRROR + k] = 0
        for k in range(len(own)):
            shape = line(shapes, first + k if len(shapes) > 1 else 0)
            unfinished |= (lay_out_shape(state, k, shape, tables, width, room, shifted) > 0) << k
        # Each call is compiled for its constant, which takes the test out of the loops.
        if shifted:
            walk_group(planes, tables, unfinished, True, own, meter, stop)
        else:
            walk_group(planes, tables, unfinished, False, own, meter, stop)
