"""The hook walk on large Young and shifted diagrams, a sample in each 32-bit lane.

A move reads one place of a rim of `indexed_rims`, by a gather. Each lane draws one word a round,
for a move or for a start.
"""

import numpy as np

from fastrsk.kernels.hook_walks.indexed_rims import (
    Tables,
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
    draw_stored_alone,
    open_stored_streams,
)
from fastrsk.runtime.vector import (
    bits,
    count_ones,
    gather,
    load,
    minimum,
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
    _PLACE,  # of the move that is drawn but not yet made
    _WORD,  # that drew it; at a corner it draws the next start instead
    _MIRROR,  # the sum of a place and its mirror image
    _LEFT,  # cells, which is also the next label
    _FIRST_LABEL,  # where the sample starts among its group's labels
    _FIRST_BLOCK,
    _BLOCKS,  # still in the list
    _SCALE,  # a block has the side 2^scale
) = range(0, PLANES * MOST_LANES, MOST_LANES)


@step
def move_ends(rims: Span, state: Span, at: int) -> None:
    """Make the moves that `choose_places` drew, in the vector of lanes from `at`."""
    place = load(state, _PLACE + at, LANES_32)
    is_row = gather(rims, place) < 0
    store(state, _LOW + at, select(is_row, load(state, _LOW + at, LANES_32), place))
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
    store(state, _PLACE + at, place)
    store(state, _WORD + at, reinterpret(words, np.int32))
    return bits(hook_length == 1)


@step
def start_walk(
    state: Span, k: int, streams: Span, tables: Tables, word: int, shifted: bool
) -> None:
    """Put lane k on a uniform cell that remains, drawn by `word` and as many more as it takes."""
    first, count = state[_FIRST_BLOCK + k], state[_BLOCKS + k]
    blocks, mirror = part(tables.blocks, first, 2 * count), state[_MIRROR + k] if shifted else 0
    while True:
        found, low, high, count = try_start(
            tables.places, blocks, count, state[_SCALE + k], word, mirror
        )
        if found:
            state[_LOW + k] = state[_PLACE + k] = low
            state[_HIGH + k] = high
            return
        state[_BLOCKS + k] = count
        word = draw_stored_alone(streams, k)


@step
def park(state: Span, k: int) -> None:
    """A lane with no sample waits at a corner in the two spare places before the first rim."""
    state[_LOW + k] = state[_PLACE + k] = state[_MIRROR + k] = 0
    state[_HIGH + k] = 1


@step
def lay_out_shape(
    state: Span, k: int, shape: Span, tables: Tables, width: int, room: int, shifted: bool
) -> int:
    """Describe a sample's shape in its `width` indices and `room` blocks; return its cells."""
    cells, state[_MIRROR + k] = lay_out_rim(tables, shape, k * width, (k + 1) * width, shifted)
    blocks = part(tables.blocks, 2 * k * room, 2 * room)
    state[_BLOCKS + k], state[_SCALE + k] = lay_out_blocks(blocks, shape, k * width, cells, shifted)
    state[_FIRST_BLOCK + k], state[_LEFT + k] = 2 * k * room, cells
    return cells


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

    `scratch` has room for MOST_LANES streams, for the state, and for the `Tables`. Those have a
    line for each sample of a group: three of rows + columns + 2 OVERHANG, and the blocks.
    """
    stream_planes, state_planes, rims, places, offsets, blocks = scratch
    streams, state = span(stream_planes), span(state_planes)
    tables = Tables(span(rims), span(places), span(offsets), span(blocks))
    group, width, room = len(rims), rims.shape[1], blocks.shape[1]
    # The corner for `park`.
    tables.rims[0], tables.rims[1] = 0, -1
    for first in range(0, len(labels), group):
        samples = min(group, len(labels) - first)
        lanes = lanes_for(samples)
        entries = span(labels[first:])
        open_stored_streams(key, start + first, streams, lanes)
        walking = 0
        for k in range(lanes):
            park(state, k)
        for k in range(samples):
            shape = line(shapes, first + k if len(shapes) > 1 else 0)
            state[_FIRST_LABEL + k] = k * labels.shape[1]
            if lay_out_shape(state, k, shape, tables, width, room, shifted):
                start_walk(state, k, streams, tables, draw_stored_alone(streams, k), shifted)
                walking |= 1 << k
        team = first_team(lanes)
        begin, end, waiting = 0, team, 0
        while walking and not stopped(stop):
            found, waiting = waiting & walking, 0
            meter[0] += count_ones(found)
            for at in range(begin, end, LANES_32):
                move_ends(tables.rims, state, at)
            for at in range(begin, end, LANES_32):
                waiting |= choose_places(state, streams, at, shifted) << at
            begin, end = (team, lanes) if begin == 0 else (0, team)
            while found:
                k = trailing_zeros(found)
                found &= found - 1
                left = state[_LEFT + k]
                mirror = state[_MIRROR + k] if shifted else 0
                _, cell = remove_corner(tables, state[_LOW + k], state[_HIGH + k], mirror)
                entries[state[_FIRST_LABEL + k] + cell] = left
                state[_LEFT + k] = left - 1
                if unlikely(left == 1):
                    walking ^= 1 << k
                    park(state, k)
                else:
                    start_walk(state, k, streams, tables, state[_WORD + k] & 0xFFFFFFFF, shifted)
