"""Domino insertion of signed permutations, a word in each lane.

Only the labels that have come have slots. So a letter takes the slot of its rank among them, and
the sweep moves the later dominoes up by one as it goes.
"""

from fastrsk.kernels.dominoes.sweeps import (
    SPARE_LINES,
    STRETCH,
    Slots,
    as_slots,
    meet,
    put,
    store_tile,
    sweep_back,
)
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, fill, largest_item, line, part, span, stopped
from fastrsk.runtime.transpose import from_lanes
from fastrsk.runtime.vector import (
    Vector,
    convert,
    count_greater,
    count_ones,
    deinterleave,
    iota,
    lane,
    lanes_of,
    load,
    maximum,
    minimum,
    select,
    splat,
    store,
    trailing_zeros,
)

# The labels that have come are bits in blocks of 64, and one vector counts them for each block.
BLOCKS = 32
LONGEST_WORD = 64 * BLOCKS - 1


@step
def rank_letters(word: Span, seen: Span, letters: Span, k: int, lanes: int) -> None:
    """Write in lane k twice each letter's rank among those up to it, and 1 more if barred."""
    fill(seen, 0, BLOCKS, 0)
    before_block = splat(0, letters, BLOCKS)
    for time in range(len(word)):
        label, barred = abs(word[time]), word[time] < 0
        block, bit = label >> 6, 1 << (label & 63)
        rank = lane(before_block, block) + count_ones(seen[block] & (bit - 1))
        letters[time * lanes + k] = 2 * rank + barred
        seen[block] |= bit
        before_block += convert(iota(letters, BLOCKS) > block, letters)


@step
def lay_core(ends: Span, core: int) -> None:
    """Write [line][lane]: the line across the first free cell."""
    lanes = lanes_of(ends)
    for along in range(len(ends) // lanes):
        length = max(core - (along >> 1), 0)
        store(ends, along * lanes, splat(2 * length + 1 - (along & 1), ends, lanes))


@step
def least_lane(vector: Vector, lanes: int) -> int:
    for _ in range(trailing_zeros(lanes)):
        even, odd = deinterleave(vector, vector)
        vector = minimum(even, odd)
    return lane(vector, 0)


@step
def sweep_up(slots: Slots, letters: Span, time: int) -> tuple[Vector, int]:
    """Insert a letter. Returns the line in which the gap ends, and the first slot that changed."""
    lanes, none = lanes_of(slots.along), largest_item(slots.along)
    letter = load(letters, time * lanes, lanes)
    rank = letter >> 1
    least = least_lane(rank, lanes)
    # The letter is a domino in the line before the first, where the gap meets it whole.
    gap = convert(letter & 1, slots.along) - 2
    held, last_across = gap, splat(0, gap, lanes)
    for start in range(least, time + 1, STRETCH):
        entry = convert(minimum(maximum(rank - start, 0), STRETCH), gap)
        passed = splat(0, gap, lanes)
        for slot in range(start, min(start + STRETCH, time + 1)):
            old_along = load(slots.along, slot * lanes, lanes)
            old_across = load(slots.across, slot * lanes, lanes)
            # From a lane's entry on, a slot takes the domino of the slot before it.
            moved = passed >= entry
            along, across = select(moved, held, old_along), select(moved, last_across, old_across)
            held, last_across, passed = select(moved, old_along, held), old_across, passed + 1
            gap, along, across, met_at = meet(gap, along, across, 2, none)
            put(slots, slot, along, across, met_at)
    return gap, least


@step
def add_to_shapes(ends: Span, gap: Vector, used: int, places: Span) -> Vector:
    """Add a domino at the end of the line `gap`, and return the line across its first cell."""
    lanes = lanes_of(ends)
    store(places, 0, gap)
    for k in range(used):
        along = places[k]
        across = places[k] = ends[along * lanes + k]
        ends[along * lanes + k] = across + 4
        ends[across * lanes + k] = ends[(across + 2) * lanes + k] = along + 2
    return load(places, 0, lanes)


@step
def copy_from_lanes(planes: Span, spare: Span, samples: Array, first: int, used: int) -> None:
    items, stride = from_lanes(planes, samples.shape[1], spare)
    for k in range(used):
        source, target = part(items, k * stride, stride), line(samples, first + k)
        for index in range(len(target)):
            target[index] = source[index]


@step
def read_shapes(ends: Span, shapes: Array, first: int, used: int) -> None:
    lanes = lanes_of(ends)
    for row in range(shapes.shape[1]):
        if count_greater(load(ends, 2 * row * lanes, lanes), 1) == 0:
            break
        for k in range(used):
            line(shapes, first + k)[row] = ends[2 * row * lanes + k] >> 1


@kernel
def insert_by_sweeps(
    words: Array, core: int, out: tuple[Array, ...], scratch: tuple[Array, ...], stop: Array
) -> None:
    """Fill `out`: the tiles of P and Q unless they have no columns, the shapes, which start as
    zeros, and whether each shape fits a lane. Where it does not, the other three mean nothing.

    `scratch` has the letters, the slots, two planes of tiles, the ends of the lines, and the blocks
    of labels. The lines are all that a word can reach, or all that a lane can name and two more.
    """
    (count, n), (p, q, shapes, fits) = words.shape, out
    letters, slots = span(scratch[0]), as_slots(scratch[1])
    tiles, spare = line(scratch[2], 0), line(scratch[2], 1)
    ends, seen = span(scratch[3]), span(scratch[4])
    lanes, last_line = lanes_of(ends), largest_item(ends) - SPARE_LINES
    for first in range(0, count, lanes):
        used = min(lanes, count - first)
        if used < lanes:
            # The spare lanes get a rank past all slots, so that they lengthen no sweep.
            fill(letters, 0, len(letters), 2 * n)
        for k in range(used):
            rank_letters(line(words, first + k), seen, letters, k, lanes)
        lay_core(ends, core)
        # The spare lanes count as outgrown from the start.
        farthest = select(iota(ends, lanes) < used, splat(0, ends, lanes), last_line + 1)
        for time in range(n):
            gap, least = sweep_up(slots, letters, time)
            place = add_to_shapes(ends, gap, used, spare)
            sweep_back(slots, time, least - 1, -1, place)
            store_tile(tiles, time, gap, place)
            farthest = maximum(farthest, maximum(gap, place + 2))
            if count_greater(farthest, last_line) == lanes:
                break
            if stopped(stop):
                return
        for k in range(used):
            fits[first + k] = lane(farthest, k) <= last_line
        read_shapes(ends, shapes, first, used)
        copy_from_lanes(tiles, spare, q, first, used)
        for slot in range(p.shape[1] // 3):
            along = load(slots.along, slot * lanes, lanes)
            store_tile(tiles, slot, along, load(slots.across, slot * lanes, lanes))
        copy_from_lanes(tiles, spare, p, first, used)
