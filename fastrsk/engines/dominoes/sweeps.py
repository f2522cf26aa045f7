"""Runs the domino kernels that have a word in each lane."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from fastrsk.kernels.dominoes.sweep_deletion import delete_by_sweeps
from fastrsk.kernels.dominoes.sweep_insertion import BLOCKS, LONGEST_WORD, insert_by_sweeps
from fastrsk.kernels.dominoes.sweeps import SPARE_LINES
from fastrsk.runtime.cpu import VECTOR_BYTES
from fastrsk.runtime.memory import aligned
from fastrsk.runtime.pool import Stop, check_stop
from fastrsk.shapes.padding import without_empty_rows

LaneType: TypeAlias = np.dtype[Any]

# The most rows, and the most columns, of a shape in each type of lane: 125 and 32765.
_SIDES = {np.dtype(kind): (np.iinfo(kind).max - SPARE_LINES + 1) // 2 for kind in ("u1", "u2")}


def lane_types(n: int, longest: int) -> list[LaneType]:
    """Those that hold n dominoes and lines of `longest` cells, the narrowest first."""
    return [kind for kind, side in _SIDES.items() if longest <= side and 0 < n <= LONGEST_WORD]


def lanes(lane_type: LaneType) -> int:
    return VECTOR_BYTES // lane_type.itemsize


def _scratch(n: int, lane_type: LaneType) -> tuple[NDArray[Any], ...]:
    """The letters, the slots, and two planes of tiles."""
    width, page = lanes(lane_type), 4096 // lane_type.itemsize
    # The three planes of slots are whole pages apart, or else a load from one may wait for a store
    # to another at the same place in a page. Measured: up to a quarter of the time, at n = 1025.
    return (
        aligned(n * width, np.int16),
        aligned((3, -(-n * width // page) * page), lane_type),
        aligned((2, (3 * n + 1) * width), lane_type),
    )


def insert(
    words: NDArray[np.int32], swept: int, core: int, lane_type: LaneType, record: bool, stop: Stop
) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any], NDArray[np.bool_]]:
    """The tiles of P and Q, if `record`, the shapes, and the words for which they are right.

    Those are the ones among the first `swept` whose shapes fit the lanes.
    """
    (count, n), kept = words.shape, words.shape[1] * record
    p, q = np.empty((2, count, 3 * kept), lane_type)
    # A lane that outgrows its side wraps, and may then name any line.
    side = core + 2 * n if core + 2 * n <= _SIDES[lane_type] else _SIDES[lane_type] + SPARE_LINES
    shapes, done = np.zeros((count, side), lane_type), np.zeros(count, np.bool_)
    ends = aligned(2 * side * lanes(lane_type), lane_type)
    scratch = *_scratch(n, lane_type), ends, np.empty(BLOCKS, np.int64)
    insert_by_sweeps(words[:swept], core, (p, q, shapes, done), scratch, stop)
    check_stop(stop)
    return p.reshape(count, kept, 3), q.reshape(count, kept, 3), without_empty_rows(shapes), done


def delete(
    p: NDArray[Any], q: NDArray[Any], words: NDArray[np.int32], lane_type: LaneType, stop: Stop
) -> None:
    """Fill in the signed permutations of the tiles of P and Q, whose shapes fit the lanes."""
    p, q = (tiles.astype(lane_type, order="C") for tiles in (p, q))
    delete_by_sweeps(p, q, words, _scratch(words.shape[1], lane_type), stop)
    check_stop(stop)
