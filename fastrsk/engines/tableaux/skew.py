"""Uniform standard tableaux of a skew shape: by rank if it is small, and else from the past."""

import functools
import itertools
import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.draws import Draws
from fastrsk.kernels.posets.sampling import couple, draw_ranks
from fastrsk.posets.counting import count_standard
from fastrsk.posets.ranks import count_ranks, unrank_labels
from fastrsk.posets.skew import SkewDiagram, SkewTableauBatch
from fastrsk.runtime.cpu import LANES_32
from fastrsk.runtime.errors import LimitError
from fastrsk.runtime.memory import aligned
from fastrsk.runtime.pool import Stop, check_stop, run_chunks
from fastrsk.runtime.progress import new_meter
from fastrsk.shapes.lattice import side_by_side
from fastrsk.tableaux.packing import narrowest

# Heights must fit 32 bits.
MOST_CELLS = 10**4
# Of the cells times the square of the longest path. It is a round figure, and some minutes.
MOST_WORK = 10**10

# These two are part of the stream. The first is a round figure, which bounds the time to list the
# ideals. With the second, at most one filling in 16 has a tie.
_MOST_IDEALS = 20_000
_HEIGHTS_A_SQUARE = 16


def _has_few_ideals(diagram: SkewDiagram) -> bool:
    """They are the shapes from the inner to the outer, and are counted a row at a time.

    `ways` has a count for each length of the last row so far, from `first` on.
    """
    ways, first = [1], max(diagram.outer, default=0)
    for end, holes in side_by_side(diagram.outer, diagram.inner):
        at_least = [*itertools.accumulate(reversed(ways))][::-1]
        ways, first = [at_least[max(x - first, 0)] for x in range(holes, end + 1)], holes
        if sum(ways) > _MOST_IDEALS:
            return False
    return True


@functools.lru_cache(maxsize=4)
def is_ranked(diagram: SkewDiagram) -> bool:
    return _has_few_ideals(diagram) and count_standard(diagram) < 2**63


def _by_ranks(
    diagram: SkewDiagram,
    key: NDArray[np.uint32],
    start: int,
    labels: NDArray[Any],
    workers: int | None,
) -> None:
    count = count_ranks(diagram)
    mask = (1 << (count - 1).bit_length()) - 1

    def work(first: int, last: int, stop: Stop) -> None:
        ranks = np.empty(last - first, np.int64)
        draw_ranks(key, start + first, count, mask, ranks)
        labels[first:last] = unrank_labels(diagram, ranks, labels.dtype, 1)
        new_meter(1)[0] = last - first

    # A round estimate.
    run_chunks(work, len(labels), 10 * diagram.size + 30, workers)


def _longest_path(diagram: SkewDiagram) -> int:
    """The most cells on a path that goes right and down."""
    lengths = [1] * diagram.size
    for before, after in sorted(diagram._order().tolist()):
        lengths[after] = max(lengths[after], lengths[before] + 1)
    return max(lengths)


def _neighbours_in_turn(diagram: SkewDiagram) -> NDArray[np.int64]:
    """The table of `Cells`. A sweep takes the cells of one colour of a chessboard, row by row, and
    then the others, so that no turn waits for the one before. That order is part of the stream.
    """
    n = diagram.size
    table = np.column_stack([np.arange(n), np.full((n, 4), [n, n, n + 1, n + 1])])
    for side, pairs in enumerate(diagram._neighbours(), 1):
        table[pairs[:, 1], side], table[pairs[:, 0], side + 2] = pairs.T
    return table[np.argsort(diagram.cells.sum(axis=1) % 2, kind="stable")] * LANES_32


class Coupling:
    """Draws from the past. `sweeps` is a guess that it learns, and has no effect on the samples."""

    def __init__(self, diagram: SkewDiagram, key: NDArray[np.uint32]) -> None:
        n, path = diagram.size, _longest_path(diagram)
        if n * path**2 > MOST_WORK:
            raise LimitError(
                f"outer less inner has {n} cells, and {path} on one path to the right and down; "
                f"the limit of cells x path^2 is {MOST_WORK:.0g}"
            )
        self.key, self.neighbours = key, _neighbours_in_turn(diagram)
        self.ceiling = _HEIGHTS_A_SQUARE * n * n - 1
        # Measured at 500 cells, the median is 0.10 of this product for long rows, 0.13 for a
        # square, and 0.24 for a staircase.
        self.sweeps = int(0.15 * (path + 1) ** 2 * math.log(self.ceiling)) + 8

    def _run(
        self, samples: NDArray[np.int64], attempt: int, sweeps: int, is_metered: bool, stop: Stop
    ) -> tuple[NDArray[np.uint32], NDArray[np.uint32]]:
        """The lowest filling of each sample, and the sweeps for which the highest differed."""
        count, n = len(samples), len(self.neighbours)
        lanes = -(-count // LANES_32) * LANES_32
        meter = new_meter(sweeps * lanes // count) if is_metered else np.zeros(1, np.int64)
        heights, apart = np.empty((lanes, n), np.uint32), np.empty(lanes, np.uint32)
        cells, scratch = (
            (self.neighbours, self.ceiling),
            aligned((2, (n + 2) * LANES_32), np.uint32),
        )
        filled = np.resize(samples, lanes)
        couple(self.key, filled, attempt, sweeps, cells, scratch, heights, apart, meter, stop)
        check_stop(stop)
        return heights[:count], apart[:count]

    def fillings(self, samples: NDArray[np.int64], attempt: int, stop: Stop) -> NDArray[np.uint32]:
        """A uniform filling for each sample, from as far back as it takes."""
        sweeps = self.sweeps
        heights, apart = self._run(samples, attempt, sweeps, attempt == 0, stop)
        while len(late := np.flatnonzero(apart == sweeps)):
            sweeps *= 2
            heights[late], apart[late] = self._run(samples[late], attempt, sweeps, False, stop)
        if len(samples) >= LANES_32:
            # Round figures, with which few samples are late.
            self.sweeps = int(1.15 * np.sort(apart)[len(apart) * 7 // 8]) + 2
        return heights

    def fill(self, start: int, labels: NDArray[Any], stop: Stop) -> None:
        """Number the cells by height. A sample whose filling has a tie makes another attempt."""
        waiting, attempt = np.arange(len(labels)), 0
        while len(waiting):
            heights = self.fillings(start + waiting, attempt, stop)
            labels[waiting[:, None], heights.argsort(axis=1)] = np.arange(1, labels.shape[1] + 1)
            heights.sort(axis=1)
            waiting, attempt = waiting[(heights[:, 1:] == heights[:, :-1]).any(axis=1)], attempt + 1


def _from_the_past(
    coupling: Coupling, start: int, labels: NDArray[Any], workers: int | None
) -> None:
    def work(first: int, last: int, stop: Stop) -> None:
        coupling.fill(start + first, labels[first:last], stop)

    # Round estimates: 10 ns for a turn of a vector, and 30 to sort a cell.
    cost = labels.shape[1] * (10 * coupling.sweeps / LANES_32 + 30)
    run_chunks(work, len(labels), cost, workers, multiple=LANES_32)


def draw_skew_tableaux(diagram: SkewDiagram, draws: Draws, workers: int | None) -> SkewTableauBatch:
    n, dtype = diagram.size, narrowest(0, diagram.size)
    if n > MOST_CELLS:
        raise LimitError(f"outer less inner has {n} cells; the limit is {MOST_CELLS}")
    draws.require_memory(n * dtype.itemsize, f"tableaux of {n} cells")
    key = draws.key_at("skew tableaux", diagram.outer, diagram.inner)
    labels = np.empty((draws.number, n), dtype)
    if is_ranked(diagram):
        _by_ranks(diagram, key, draws.start, labels, workers)
    else:
        _from_the_past(Coupling(diagram, key), draws.start, labels, workers)
    return diagram._batch(labels)
