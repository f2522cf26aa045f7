"""Shapes that grow by weighted hook walks."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.draws import Draws
from fastrsk.engines.hook_walks.groups import Pace, run_groups
from fastrsk.kernels.hook_walks.lanes import MOST_LANES
from fastrsk.kernels.random_shapes.growth_in_lanes import PLANES, ROUNDS, grow_in_lanes
from fastrsk.kernels.random_shapes.scalar_growth import grow_each
from fastrsk.kernels.random_shapes.walk import Measure
from fastrsk.runtime.cpu import HAS_AVX2, LANES_32
from fastrsk.runtime.memory import aligned, require_memory
from fastrsk.runtime.pool import Stop, check_stop
from fastrsk.runtime.progress import new_meter
from fastrsk.runtime.streams import STATE_WORDS
from fastrsk.shapes.padding import without_empty_rows
from fastrsk.tableaux.packing import join_shapes

# A row's number is an int32. This is part of the definition of the stream.
_MOST_LETTERS = 2**31 - 1
# A group's tables then take 256 MB, and are within the reach of a gather. A round limit.
_LONGEST_IN_LANES = 2**20
# The tables of one call of a kernel stay in the second-level cache. A round estimate.
_ITEMS_AT_ONCE = 2**16


class Room(NamedTuple):
    """The two parts of a shape's table. One that outgrows them is grown again with more."""

    rows: int
    ring: int


def _room(n: int, rows: float, columns: float) -> Room:
    """For shapes of about so many rows, and columns that are not full."""

    def seldom_exceeded(length: float) -> int:
        return min(int(length + 4 * math.sqrt(length)), n) + ROUNDS + 1

    return Room(seldom_exceeded(rows), 1 << (seldom_exceeded(columns) - 1).bit_length())


def _pace(n: int, room: Room) -> Pace:
    """A walk has O(log n) moves. The figures are round estimates, and change no sample."""
    scalar = n * (10 + 5 * math.log(n + 1)) + 100
    if sum(room) > _LONGEST_IN_LANES:
        return Pace(scalar, 0, 2 * scalar, LANES_32, LANES_32)
    return Pace(scalar, scalar, (0.25 if HAS_AVX2 else 0.8) * scalar, LANES_32, MOST_LANES)


def _grow(
    key: NDArray[np.uint32],
    samples: range,
    n: int,
    measure: Measure,
    room: Room,
    in_lanes: bool,
    stop: Stop,
) -> NDArray[np.int32]:
    meter = new_meter(n)
    while True:
        in_lanes, meter[0] = in_lanes and sum(room) <= _LONGEST_IN_LANES, 0
        count = -(-len(samples) // LANES_32) * LANES_32 if in_lanes else len(samples)
        require_memory(4 * count * sum(room), f"growing shapes of {n} cells", "take a smaller n")
        lengths = np.zeros((count, sum(room)), np.int32)
        arguments = key, samples.start, n, measure, room.rows, lengths
        if in_lanes:
            scratch = (
                aligned((STATE_WORDS, MOST_LANES), np.uint32),
                aligned((PLANES, MOST_LANES), np.int32),
            )
            fits = grow_in_lanes(*arguments, scratch, meter, stop)
        else:
            fits = grow_each(*arguments, meter, stop)
        check_stop(stop)
        if fits:
            return without_empty_rows(lengths[: len(samples), : room.rows]).copy()
        room = Room(2 * room.rows, 2 * room.ring)


def _draw(
    key: NDArray[np.uint32], n: int, measure: Measure, room: Room, draws: Draws, workers: int | None
) -> NDArray[np.int64]:
    def work(first: int, last: int, in_lanes: bool, stop: Stop) -> NDArray[np.int64]:
        samples = range(draws.start + first, draws.start + last)
        at_once = max(_ITEMS_AT_ONCE // (MOST_LANES * sum(room)), 1) * MOST_LANES
        pieces = (samples[k : k + at_once] for k in range(0, len(samples), at_once))
        return join_shapes([_grow(key, some, n, measure, room, in_lanes, stop) for some in pieces])

    draws.require_memory(16 * min(n, room.rows), f"shapes of {n} cells")
    return join_shapes(run_groups(work, draws.number, _pace(n, room), workers))


def draw_jack_plancherel(
    n: int, alpha: float, draws: Draws, workers: int | None
) -> NDArray[np.int64]:
    room = _room(n, 2 * math.sqrt(n * alpha), 2 * math.sqrt(n / alpha))
    key = draws.key_at("jack-plancherel", n, alpha)
    return _draw(key, n, Measure(alpha, 0, 1.0, 0), room, draws, workers)


def draw_schur_weyl(n: int, letters: int, draws: Draws, workers: int | None) -> NDArray[np.int64]:
    """The first row is about n / letters + 2√n, and the last one within 4√n of it."""
    rows, root = min(letters, _MOST_LETTERS), math.sqrt(n)
    room = _room(n, min(rows, 2 * root), 2 * root + min(n / rows, 2 * root))
    key = draws.key_at("schur-weyl", n, hex(letters))
    return _draw(key, n, Measure(1.0, rows, rows / letters, 2**32 % rows), room, draws, workers)
