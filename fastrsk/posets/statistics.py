"""The driver of `kernels.posets.statistics`: tallies of labellings that a walk has drawn."""

import functools
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.kernels.posets import statistics as kernels
from fastrsk.posets.diagram import Diagram
from fastrsk.posets.domino import DominoDiagram
from fastrsk.posets.ranks import lattice_of
from fastrsk.tableaux.packing import narrowest

# A label takes four bits of a word.
MOST_CELLS_PACKED = 15
# Labels are summed in lines of about this many: a round figure, whose sums fit the first cache.
_LABELS_A_LINE = 512


def label_sums(labels: NDArray[Any]) -> NDArray[np.int64]:
    """Two lines: the sum of each cell's labels, and that of their squares."""
    count, n = labels.shape
    together = -(-_LABELS_A_LINE // n)
    is_narrow = -(-count // together) * n * n < 2**31
    # Sums of 32 bits take half the time.
    sums = np.zeros((2, together * n), np.int32 if is_narrow else np.int64)
    kernels.sum_labels(labels, sums)
    return sums.reshape(2, together, n).sum(axis=1, dtype=np.int64)


def largest_labels(labels: NDArray[Any], cells: NDArray[np.int64], depth: int) -> NDArray[np.int64]:
    """Line d has how often each of `cells` has the label n - d. No other cell may have it."""
    columns = np.zeros(labels.shape[1], np.int32)
    columns[cells] = np.arange(len(cells))
    counts = np.zeros((depth, len(cells)), np.int64)
    kernels.count_largest(labels, columns, counts)
    return counts


def packed(labels: NDArray[Any]) -> NDArray[np.int64]:
    """One number for each labelling of up to `MOST_CELLS_PACKED` cells."""
    cells, keys = np.empty(labels.size + 16, np.int8), np.empty(len(labels), np.int64)
    cells[: labels.size] = labels.ravel()
    kernels.pack_labels(cells, labels.shape[1], keys)
    return keys


def unpacked(keys: NDArray[np.int64], n: int) -> NDArray[np.int64]:
    """The labellings that `packed` gave these keys for."""
    high, byte = np.divmod(np.arange(n), 8)
    return keys[:, None] >> 8 * byte + 4 * high & 15


@functools.lru_cache(maxsize=1)
def _moves(diagram: Diagram) -> NDArray[np.int64]:
    (starts, cells, targets, offsets), _ = lattice_of(diagram)
    width, lines = diagram.size + 1, np.arange(len(starts))
    sources = np.repeat(lines[1:], np.diff(starts))
    moves = np.repeat(-width * lines[:, None], width, axis=1)
    moves[sources, cells] = (offsets << kernels.LINE_BITS) + (targets + 1 - sources) * width
    return moves


def ranks_by_table(diagram: Diagram, labels: NDArray[Any]) -> NDArray[np.int64]:
    """For a diagram of few cells and tableaux, as the table has an item for each ideal and cell."""
    scratch = np.empty((diagram.size + 1, kernels.BLOCK), np.int16)
    states = np.empty(len(labels) + 3, np.int64)
    kernels.rank_by_table(labels, _moves(diagram), scratch, states)
    states = states[: len(labels)]
    # Standard labellings all end on the line of the whole diagram, and the others on line 0.
    if not np.bitwise_and.reduce(states) & (1 << kernels.LINE_BITS) - 1:
        raise ValueError("a walk gave a labelling that is not standard")
    states >>= kernels.LINE_BITS
    return states


def quotient_labels(diagram: DominoDiagram, tiles: NDArray[Any]) -> NDArray[Any]:
    """The labellings of standard domino tableaux of the diagram's shape."""
    places = diagram._bead_places()
    cells, reach = np.argsort(places, kind="stable"), abs(places).max()
    starts = places[cells].searchsorted(np.arange(-reach, reach + 1))
    labels = np.empty(tiles.shape[:2], narrowest(0, diagram.size))
    lines = np.ascontiguousarray(tiles).reshape(len(tiles), -1)
    kernels.label_quotients(lines, cells, starts, starts.copy(), labels)
    return labels
