"""The driver of `kernels.posets.ranking`: from labellings to their ranks, and back."""

import functools
import itertools
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.kernels.posets.ranking import Lattice, rank_labellings, unrank_labellings
from fastrsk.posets.counting import count_standard
from fastrsk.posets.diagram import Diagram
from fastrsk.posets.ideals import ideals
from fastrsk.runtime.pool import Stop, run_chunks
from fastrsk.runtime.values import show

# Costs in nanoseconds, which only decide how a batch is cut for threads. They are round estimates:
# a tableau of 15 cells was measured at 105 to 130 ns on a Zen 4 core.
_A_TABLEAU, _A_CELL = 5, 10


@functools.lru_cache(maxsize=4)
def lattice_of(diagram: Diagram) -> tuple[Lattice, int]:
    """The lattice of ideals as the kernels read it, and the number of paths through it."""
    count = count_standard(diagram)
    if count >= 2**63:
        raise ValueError(f"diagram has {show(count)} standard tableaux; ranks must fit 63 bits")
    covers, paths = ideals(diagram)
    with_offsets = [
        (cell, target, offset)
        for leaving in covers
        for (cell, target), offset in zip(
            leaving, itertools.accumulate((paths[target] for _, target in leaving), initial=0)
        )
    ]
    cells, targets, offsets = np.array(with_offsets, np.int64).reshape(-1, 3).T.copy()
    return (np.cumsum([0, *map(len, covers)]), cells, targets, offsets), count


def count_ranks(diagram: Diagram) -> int:
    """The number of standard tableaux, or an error if the diagram is too large to rank them."""
    return lattice_of(diagram)[1]


def rank_labels(diagram: Diagram, labels: NDArray[Any], workers: int | None) -> NDArray[np.int64]:
    """The rank of each labelling, or -1 for one that is not standard."""
    lattice, _ = lattice_of(diagram)
    ranks = np.empty(len(labels), np.int64)

    def work(first: int, last: int, stop: Stop) -> None:
        scratch = np.empty(diagram.size, np.int64)
        some = labels[first:last].astype(np.int64, order="C")
        rank_labellings(some, lattice, scratch, ranks[first:last])

    run_chunks(work, len(labels), _A_TABLEAU + _A_CELL * diagram.size, workers)
    return ranks


def unrank_labels(
    diagram: Diagram, ranks: NDArray[Any], dtype: np.dtype[Any], workers: int | None
) -> NDArray[Any]:
    """The labelling of each rank. Ranks must be from 0, and below `count_ranks`."""
    lattice, _ = lattice_of(diagram)
    labels = np.empty((len(ranks), diagram.size), dtype)

    def work(first: int, last: int, stop: Stop) -> None:
        unrank_labellings(ranks[first:last].astype(np.int64), lattice, labels[first:last])

    run_chunks(work, len(ranks), _A_TABLEAU + _A_CELL * diagram.size, workers)
    return labels
