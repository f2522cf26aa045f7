"""Integer statistics of a batch of shapes, for experiments."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fastrsk.kernels.shapes.rims import read_rims, sum_hooks_by_rims, write_rims, write_short_rims
from fastrsk.kernels.shapes.statistics import (
    count_even_moves,
    count_vertical,
    sum_diagonals,
    sum_hooks_by_rows,
)


class Diagonals(NamedTuple):
    """`right` and `left` have two lines: each diagonal's length summed over the shapes, and its
    square summed. They go from the contents 0 and -1 outwards, as far as any shape has a cell.

    `durfee` is the length of each shape's main diagonal.
    """

    right: NDArray[np.int64]
    left: NDArray[np.int64]
    durfee: NDArray[np.int64]


def longest_rim(shapes: NDArray[np.int64]) -> int:
    """A bound on rows plus columns, which is above every hook length and number of diagonals."""
    return shapes.shape[1] + int(shapes[:, :1].max(initial=0))


def short_rims_of(shapes: NDArray[np.int64]) -> NDArray[np.int64]:
    """One number for each shape, whatever its padding. Rows plus columns must be at most 64."""
    rims = np.empty(len(shapes), np.int64)
    write_short_rims(shapes, rims)
    return rims


def shapes_of_rims(rims: NDArray[np.int64]) -> NDArray[np.int64]:
    """The batch that has these short rims."""
    shapes = np.zeros((len(rims), np.bitwise_count(rims.view(np.uint64)).max()), np.int64)
    read_rims(rims, shapes)
    return shapes


def diagonals_of(shapes: NDArray[np.int64], weights: NDArray[np.int64]) -> Diagonals:
    """A shape, which must have a cell, counts by its weight, or once if there are no weights."""
    sums, durfee = np.zeros((2, longest_rim(shapes) + 1), np.int64), np.empty(len(shapes), np.int64)
    sum_diagonals(shapes, weights, sums, durfee)
    zero, reached = shapes.shape[1], np.flatnonzero(sums[0])
    return Diagonals(sums[:, zero : reached[-1] + 1], sums[:, reached[0] : zero][:, ::-1], durfee)


def hook_sums_of(shapes: NDArray[np.int64], values: NDArray[np.int64]) -> NDArray[np.int64]:
    """For each shape the sum of values[h] over its hook lengths h.

    Give `longest_rim` values, of which the first is 0.
    """
    (count, rows), places = shapes.shape, longest_rim(shapes)
    totals = np.zeros(count, np.int64)
    # The steps of each way. Measured on a Zen 4, they tie at 6 rows in 50 places, and 16 in 155.
    if 2 * rows * rows < places * (1 + places / 128):
        sum_hooks_by_rows(shapes, values, values[:places].cumsum(), totals)
    else:
        rims = np.zeros((-(-places // 64) + 1, count), np.int64)
        if places <= 64:
            write_short_rims(shapes, rims[0])
        else:
            write_rims(shapes, rims)
        sum_hooks_by_rims(rims, places, values, totals)
    return totals


def first_quotient_sizes(shapes: NDArray[np.int64]) -> NDArray[np.int64]:
    """The cells of the first shape of each 2-quotient."""
    sizes = np.empty(len(shapes), np.int64)
    count_even_moves(shapes, sizes)
    return sizes


def vertical_dominoes(tiles: NDArray[Any]) -> NDArray[np.int64]:
    """How many each tiling of a batch has."""
    counts = np.empty(len(tiles), np.int64)
    count_vertical(np.ascontiguousarray(tiles).reshape(len(tiles), -1), counts)
    return counts
