"""Runs the domino kernels on grids whose lines are about as long as the shapes need."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.kernels.dominoes.deletion import delete_dominoes
from fastrsk.kernels.dominoes.insertion import insert_dominoes
from fastrsk.kernels.dominoes.moves import GAP_FIELDS, MOST_LANES, SENTINELS, WIDE_WINDOW
from fastrsk.runtime.memory import require_memory
from fastrsk.runtime.pool import Stop, check_stop
from fastrsk.runtime.progress import new_meter
from fastrsk.shapes.padding import without_empty_rows

# (lines, 2): for row a and for column a, the places that it has beyond the core.
Room = NDArray[np.int64]

# Words take turns only while the parts of their grids in use fit the second-level cache, which
# is this large on a Zen 4.
_CACHE_BYTES = 2**20


def _core_lengths(core: int, lines: int) -> NDArray[np.int64]:
    """The cells of the core in row a, and so in column a."""
    return np.maximum(core - np.arange(lines), 0)[:, None]


def _grids(
    starts: NDArray[np.int64], room: Room, samples: int, n: int
) -> tuple[NDArray[np.int32], NDArray[Any], NDArray[np.int64]]:
    """The table of a `Layout`, a grid for each lane, and the lanes' gaps, for n dominoes."""
    sizes, starts = room.ravel() + SENTINELS, np.broadcast_to(starts, room.shape).ravel()
    ends = WIDE_WINDOW + sizes.cumsum()
    # The largest number of the type is no label: it marks an empty place.
    dtype = np.dtype(np.int16 if n < 2**15 - 1 else np.int32)
    lanes = min(samples, MOST_LANES, max(_CACHE_BYTES // (int(ends[-1]) * dtype.itemsize), 2))
    require_memory(4 * lanes * int(ends[-1]), "the grids of the dominoes", "use a smaller core")
    if ends[-1] >= 2**31:
        raise ValueError(f"the grid of the dominoes needs {ends[-1]} places; the limit is 2^31")
    offsets, limits = ends - sizes + 1 - starts, starts + room.ravel()
    table = np.array([offsets, limits, starts], np.int32)
    return table, np.empty((lanes, ends[-1]), dtype), np.empty((lanes, GAP_FIELDS), np.int64)


def _room_of(shapes: NDArray[np.int64], core: int) -> Room:
    """The least room that holds each of the shapes."""
    rows = shapes.max(axis=0, initial=0)
    side = max(len(rows), int(rows.max(initial=0)))
    lengths = _padded(rows[:, None], side)
    lengths[:, 1] = np.searchsorted(-rows, -np.arange(side))
    return lengths - _core_lengths(core, side)


def _padded(room: Room, lines: int) -> Room:
    padded = np.zeros((lines, 2), np.int64)
    padded[: len(room)] = room[:lines]
    return padded


def _doubled(room: Room, used: Room, core: int) -> Room:
    """At least `room`, and `used` stretched to twice its size both ways, so memory stays O(n).

    Rows and columns are as many as the longest line could cross, and some to spare.
    """
    lines = max(len(room), 2 * (int(np.flatnonzero(used.any(axis=1)).max(initial=0)) + 8) - core)
    used, line = _padded(used, lines), np.arange(lines)
    stretched = np.maximum(used, used[np.minimum(line, (line + core) // 2)])
    return np.maximum(_padded(room, lines), 2 * stretched)


def insert(
    words: NDArray[np.int32], tiles: NDArray[Any], shapes: NDArray[np.int64], core: int, stop: Stop
) -> tuple[NDArray[np.int32], NDArray[np.int32], NDArray[np.int32]]:
    """The tiles of P and of the new dominoes, and the shapes, after inserting signed labels.

    `tiles` has the tile of each label so far, with the row -1 for those in `words`.
    """
    count, n = words.shape
    # The shape of a random word has 2n cells and a first row of about 2√(2n) < 3√n, so this
    # triangle holds nearly all. Measured at n = 1000: row + column ≤ 98 in 200 words, against 106.
    reach = math.isqrt(9 * tiles.shape[1]) + 12
    triangle = np.minimum(core + reach - np.arange(core + reach), reach)
    room = _doubled(np.column_stack([triangle, triangle]), _room_of(shapes, core), core)
    q, meter = np.empty((count, 3 * n), np.int32), new_meter(n)
    while True:
        starts = _core_lengths(core, len(room))
        table, grids, gaps = _grids(starts, room, count, tiles.shape[1])
        p = tiles.astype(np.int32, order="C").reshape(count, -1)
        found = np.empty((count, len(room)), np.int32)
        lengths = np.empty((len(grids), room.size), np.int32)
        outgrown = insert_dominoes(words, p, q, found, table, (grids, lengths, gaps), meter, stop)
        check_stop(stop)
        if outgrown < 0:
            return p.reshape(tiles.shape), q.reshape(count, n, 3), without_empty_rows(found).copy()
        room, meter[0] = _doubled(room, lengths[outgrown].reshape(room.shape) - starts, core), 0


def delete(
    tiles: NDArray[Any], leaving: NDArray[Any], shapes: NDArray[np.int64], core: int, stop: Stop
) -> tuple[NDArray[np.int32], NDArray[np.int32]]:
    """The signed labels that come out when the tiles `leaving` go, from the last, and P's tiles."""
    count, room = len(tiles), _room_of(shapes, core)
    # Turned half round, the lines come in reverse order and end where the core begins.
    ends = len(room) - _core_lengths(core, len(room))
    table, grids, gaps = _grids((ends - room)[::-1], room[::-1], count, tiles.shape[1])
    p, q = (array.astype(np.int32, order="C").reshape(count, -1) for array in (tiles, leaving))
    words = np.empty(leaving.shape[:2], np.int32)
    delete_dominoes(p, q, words, table, (grids, gaps), stop)
    check_stop(stop)
    return words, p.reshape(tiles.shape)
