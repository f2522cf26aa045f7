"""Partitions one at a time, and how many there are."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from fastrsk.checks.scalars import as_integer
from fastrsk.checks.shapes import as_shape
from fastrsk.shapes.counting import count_within
from fastrsk.shapes.enumeration import (
    partitions_within,
    with_horizontal_strips,
    with_vertical_strips,
)
from fastrsk.shapes.lattice import Shape

LARGEST_COUNTED = 10**5
LARGEST_DECOMPOSED = 5000


def of_size(n: int, *, rows: int | None = None, columns: int | None = None) -> Iterator[Shape]:
    """The partitions of n, one at a time.

    Parameters
    ----------
    n : int
        The number of cells.
    rows, columns : int, optional
        The most parts, and the largest part. By default there is no bound.

    Returns
    -------
    iterator of tuples of int
        In decreasing lexicographic order.

    See Also
    --------
    fastrsk.partitions.count : Their number.

    Examples
    --------
    >>> list(fr.partitions.of_size(5, rows=2))
    [(5,), (4, 1), (3, 2)]
    """
    n = as_integer(n, "n")
    rows = n if rows is None else as_integer(rows, "rows")
    return partitions_within(n, rows, n if columns is None else as_integer(columns, "columns"))


def add_horizontal_strip(shape: ArrayLike, size: int) -> Iterator[Shape]:
    """The shapes with `size` more cells, no two in a column, one at a time.

    Parameters
    ----------
    shape : sequence of int
        A partition.
    size : int
        How many cells to add.

    Returns
    -------
    iterator of tuples of int
        In decreasing lexicographic order.

    See Also
    --------
    fastrsk.partitions.add_vertical_strip : No two in a row.
    fastrsk.algebra.pieri : The same shapes, as a product of Schur functions.

    Examples
    --------
    >>> list(fr.partitions.add_horizontal_strip((2, 1), 2))
    [(4, 1), (3, 2), (3, 1, 1), (2, 2, 1)]
    """
    return with_horizontal_strips(as_shape(shape), as_integer(size, "size"))


def add_vertical_strip(shape: ArrayLike, size: int) -> Iterator[Shape]:
    """The shapes with `size` more cells, no two in a row, one at a time.

    Parameters
    ----------
    shape : sequence of int
        A partition.
    size : int
        How many cells to add.

    Returns
    -------
    iterator of tuples of int
        In the decreasing lexicographic order of their conjugates.

    See Also
    --------
    fastrsk.partitions.add_horizontal_strip : No two in a column.

    Examples
    --------
    >>> list(fr.partitions.add_vertical_strip((2, 1), 2))
    [(2, 1, 1, 1), (2, 2, 1), (3, 1, 1), (3, 2)]
    """
    return with_vertical_strips(as_shape(shape), as_integer(size, "size"))


def count(n: int, *, rows: int | None = None, columns: int | None = None) -> int:
    """The number p(n) of partitions of n, or of those with at most so many rows and columns.

    It comes from the recurrence of Euler's pentagonal number theorem. With bounds, it is the
    coefficient of q^n in a Gaussian binomial coefficient [1]_.

    Parameters
    ----------
    n : int
        The number of cells, up to 10^5.
    rows, columns : int, optional
        The most parts, and the largest part. By default there is no bound.

    Returns
    -------
    int
        The exact number.

    See Also
    --------
    fastrsk.partitions.of_size : The partitions themselves.

    References
    ----------
    .. [1] G. E. Andrews, "The theory of partitions", 1976.

    Examples
    --------
    >>> fr.partitions.count(100)
    190569292
    >>> fr.partitions.count(5, rows=2), fr.partitions.count(5, rows=2, columns=3)
    (3, 1)
    """
    n = as_integer(n, "n", most=LARGEST_COUNTED)
    rows = n if rows is None else as_integer(rows, "rows")
    return count_within(n, rows, n if columns is None else as_integer(columns, "columns"))


def count_decomposable(hooks: int, k: int) -> int:
    """How many shapes can be cut into so many rim hooks of k cells.

    Such a shape has an empty k-core, and so is given by its k-quotient [1]_: this is the number of
    k-tuples of partitions with `hooks` cells in all.

    Parameters
    ----------
    hooks : int
        The number of rim hooks, up to 5000.
    k : int
        The cells of each, from 1.

    Returns
    -------
    int
        The exact number.

    See Also
    --------
    fastrsk.partitions.is_decomposable : The test for one shape.

    References
    ----------
    .. [1] G. D. James and A. Kerber, "The representation theory of the symmetric group", 1981.

    Examples
    --------
    >>> fr.partitions.count_decomposable(2, 2)
    5
    """
    n, k = as_integer(hooks, "hooks", most=LARGEST_DECOMPOSED), as_integer(k, "k", least=1)
    # The logarithmic derivative of Π (1 - t^m)^-k has k times the sums of divisors as coefficients.
    divisor_sums, counts = np.zeros(n + 1, object), np.ones(n + 1, object)
    for m in range(1, n + 1):
        divisor_sums[m::m] += m
        counts[m] = k * np.dot(divisor_sums[m:0:-1], counts[:m]) // m
    return counts[n]
