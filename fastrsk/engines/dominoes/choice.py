"""Which kernel takes which signed permutations."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fastrsk.engines.dominoes import grids, sweeps
from fastrsk.engines.dominoes.sweeps import LaneType
from fastrsk.engines.words.rsk import rsk_shape
from fastrsk.kernels.dominoes.moves import MOST_LANES
from fastrsk.runtime.cpu import VECTOR_BYTES
from fastrsk.runtime.pool import Result, Stop, run_chunks, thread_count
from fastrsk.shapes.padding import without_empty_rows
from fastrsk.tableaux.packing import join_shapes

# Measured: laying out grids takes about this much longer than setting up a sweep.
_LAYOUT_COST = 70_000


def _sweep_cost(n: int) -> float:
    """Of one vector, full or not. Measured at n = 1000: 3 to 4 ms, and 1.8 on AVX2 or SSE2."""
    return n * (400 + (3.2 if VECTOR_BYTES == 64 else 1.4) * n)


def _grid_cost(n: int, core: int) -> float:
    """Of a random word. Measured: 70, 135 and 410 ns a letter at n = 100, 1000 and 10^4, and 115 at
    n = 1000 on a core so large that the barred letters never meet the others.
    """
    moves = math.sqrt(n if core * core < 8 * n else n / 2)
    return n * (30 + 3.6 * moves) + core * math.sqrt(n + 100)


class Job(NamedTuple):
    """Words of n letters on a core. Without `record` only their shapes are wanted."""

    n: int
    core: int
    record: bool = True

    @property
    def by_doubling(self) -> bool:
        return not self.record and self.core <= 1

    def swept(self, count: int, lane_types: Sequence[LaneType]) -> int:
        """How many words the first type of lane takes: none, all, or those that fill vectors."""
        if not lane_types:
            return 0
        # Measured at n = 1000 and 10^4: a doubled word takes about half the time of the grids.
        otherwise = _grid_cost(self.n, self.core) / (2 if self.by_doubling else 1)
        fewest = (_sweep_cost(self.n) - _LAYOUT_COST) / otherwise
        lanes = sweeps.lanes(lane_types[0])
        if fewest > lanes:
            return 0
        return count if count % lanes >= fewest else count - count % lanes


def run_job(
    work: Callable[[int, int, Stop], Result],
    count: int,
    job: Job,
    lane_types: Sequence[LaneType],
    workers: int | None,
) -> list[Result]:
    """Run `work` on chunks that fill the lanes of the kernel that a thread's share calls for."""
    n, core, _ = job
    if count and job.swept(-(-count // thread_count(workers)), lane_types):
        together = sweeps.lanes(lane_types[0])
        # The rest is a round estimate for checking and copying.
        cost = _sweep_cost(n) / min(together, count) + 10 * (n + core)
    else:
        # From a round figure on, a word alone is worth a thread.
        together = MOST_LANES if n < 10**5 else 1
        # A letter of a decreasing word makes up to n moves, and 4000 of them took 130 ms. From
        # there on the factor lifts one word over the 30 ms at which Ctrl-C is kept within reach.
        cost = _grid_cost(n, core) * (1 if n < 4000 else 50)
    return run_chunks(work, count, cost, workers, multiple=together)


def _doubled_shapes(words: NDArray[np.int32], core: int) -> NDArray[np.int64]:
    """The shape is Schensted's for the word's mirror image, then a 0 if the core is 1, and then
    the word: this is how Barbasch and Vogan define the correspondence.
    """
    middle = np.zeros((len(words), core), np.int32)
    return rsk_shape(np.hstack([-words[:, ::-1], middle, words]), workers=1)


def insert(
    words: NDArray[np.int32], job: Job, lane_types: Sequence[LaneType], stop: Stop
) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any]]:
    """The tiles of P and Q, of which there are none without `job.record`, and the shapes.

    What one of the `lane_types` leaves goes on to the next, and last to the grids or to doubling.
    """
    count, (n, core, record) = len(words), job
    swept = job.swept(count, lane_types)
    if not swept and job.by_doubling:
        no_tiles = np.empty((count, 0, 3), np.int32)
        return no_tiles, no_tiles, _doubled_shapes(words, core)
    if not swept:
        absent = np.broadcast_to(np.int32(-1), (count, n, 3))
        p, q, shapes = grids.insert(words, absent, np.arange(core, 0, -1)[None], core, stop)
        return p[:, : n * record], q[:, : n * record], shapes
    p, q, shapes, done = sweeps.insert(words, swept, core, lane_types[0], record, stop)
    if done.all():
        return p, q, shapes
    left = np.flatnonzero(~done)
    p_left, q_left, shapes_left = insert(words[left], job, lane_types[1:], stop)
    p, q = p.astype(p_left.dtype), q.astype(q_left.dtype)
    joined = join_shapes([shapes, shapes_left])
    p[left], q[left], joined[left] = p_left, q_left, joined[count:]
    return p, q, without_empty_rows(joined[:count])


def delete(
    p: NDArray[Any], q: NDArray[Any], shapes: NDArray[np.int64], job: Job, stop: Stop
) -> NDArray[np.int32]:
    """The signed permutations of the tiles of P and Q."""
    longest = max(without_empty_rows(shapes).shape[1], int(shapes[:, 0].max()))
    words, lane_types = np.empty(p.shape[:2], np.int32), sweeps.lane_types(job.n, longest)
    swept = job.swept(len(words), lane_types)
    if swept:
        sweeps.delete(p[:swept], q[:swept], words[:swept], lane_types[0], stop)
    if swept < len(words):
        words[swept:], _ = grids.delete(p[swept:], q[swept:], shapes[swept:], job.core, stop)
    return words
