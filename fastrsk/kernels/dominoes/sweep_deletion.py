"""Inverse domino insertion, a word in each lane.

It is insertion turned half round: the gap goes down the slots and toward the first lines, and a
slot has the line across the last cell of its domino. The domino that is met whole in the first row
or column leaves, and those that the sweep has passed move down by one.
"""

from fastrsk.kernels.dominoes.sweeps import (
    STRETCH,
    Slots,
    as_slots,
    load_tile,
    meet,
    put,
    sweep_back,
)
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, largest_item, line, part, span, stopped
from fastrsk.runtime.transpose import to_lanes
from fastrsk.runtime.vector import (
    Vector,
    bits,
    convert,
    iota,
    lanes_of,
    load,
    pick,
    select,
    splat,
    store,
)


@step
def sweep_down(slots: Slots, gap: Vector, letters: Span, time: int) -> None:
    """Take out a letter, and write twice its rank among those up to it, and 1 more if barred."""
    lanes, none = lanes_of(slots.along), largest_item(slots.along)
    along = load(slots.along, time * lanes, lanes)
    gap, along, across, met_at = meet(gap, along, load(slots.across, time * lanes, lanes), -2, none)
    rank, slot, inside = splat(time, letters, lanes), time, gap < none - 1
    # Once a lane's letter has left, this stays at the line across the last cell that it had.
    place = met_at
    while slot and bits(inside):
        passed, end = splat(0, gap, lanes), max(slot - STRETCH, 0)
        while slot > end and bits(inside):
            slot -= 1
            old_along = load(slots.along, slot * lanes, lanes)
            old_across = load(slots.across, slot * lanes, lanes)
            along, across = select(inside, along, old_along), select(inside, across, old_across)
            put(slots, slot, along, across, select(inside, met_at, none))
            gap, along, across, met_at = meet(gap, old_along, old_across, -2, none)
            place, passed = select(inside, old_across, place), select(inside, passed + 1, passed)
            inside = gap < none - 1
        rank -= convert(passed, rank)
    sweep_back(slots, slot, time, 1, place)
    store(letters, time * lanes, 2 * rank + convert(gap & 1, rank))


@step
def ranks_to_labels(letters: Span, n: int, lanes: int) -> None:
    """Turn each letter's rank among those up to it into its rank among all."""
    for time in range(1, n):
        below = (load(letters, time * lanes, lanes) & -2) - 1
        for before in range(time):
            letter = load(letters, before * lanes, lanes)
            store(letters, before * lanes, select(letter > below, letter + 2, letter))


@kernel
def delete_by_sweeps(
    p: Array, q: Array, words: Array, scratch: tuple[Array, ...], stop: Array
) -> None:
    """Fill `words` with the signed permutations of the tiles `p` and `q`, whose shapes fit a lane.

    `scratch` has the letters, the slots, and two planes of tiles.
    """
    count, n = words.shape
    letters, slots = span(scratch[0]), as_slots(scratch[1])
    tiles, spare = line(scratch[2], 0), line(scratch[2], 1)
    lanes, none = lanes_of(tiles), largest_item(tiles)
    for first in range(0, count, lanes):
        used = min(lanes, count - first)
        to_lanes(part(span(p), 3 * n * first, 3 * n * used), used, 3 * n, 0, tiles, spare)
        for slot in range(n):
            along, across = load_tile(tiles, slot)
            put(slots, slot, along, across + 2, across)
        to_lanes(part(span(q), 3 * n * first, 3 * n * used), used, 3 * n, 0, tiles, spare)
        for time in range(n - 1, -1, -1):
            # In a spare lane the gap is outside from the start.
            gap = select(iota(tiles, lanes) < used, load_tile(tiles, time)[0], none - 1)
            sweep_down(slots, gap, letters, time)
            if stopped(stop):
                return
        ranks_to_labels(letters, n, lanes)
        for k in range(used):
            word = line(words, first + k)
            for time in range(n):
                letter = letters[time * lanes + k]
                word[time] = pick(letter & 1, ~(letter >> 1), (letter >> 1) + 1)
