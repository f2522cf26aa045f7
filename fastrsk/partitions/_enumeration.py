"""Partitions one at a time, and how many there are."""

import itertools
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import ArrayLike

from fastrsk.checks.scalars import as_integer
from fastrsk.checks.shapes import as_shape
from fastrsk.partitions._lattice import Shape, conjugate, conjugate_of, require_parts

LARGEST_COUNTED = 10**5
LARGEST_DECOMPOSED = 5000
_FEW_PARTS = 1000


def of_size(n: int, *, rows: int | None = None, columns: int | None = None) -> Iterator[Shape]:
    """The partitions of n, within `rows` and `columns` if given, in decreasing order.

    >>> list(of_size(5, rows=2))
    [(5,), (4, 1), (3, 2)]
    """
    n = as_integer(n, "n")
    rows = n if rows is None else as_integer(rows, "rows")
    return _partitions(n, rows, n if columns is None else as_integer(columns, "columns"))


def _partitions(n: int, rows: int, largest: int) -> Iterator[Shape]:
    parts: list[int] = []
    while n <= (rows - len(parts)) * largest:
        whole, rest = divmod(n, largest or 1)
        if whole > _FEW_PARTS:
            require_parts(len(parts) + whole)
        parts += [largest] * whole + [rest] * bool(rest)
        yield tuple(parts)
        n = 0
        while parts:
            largest = parts.pop() - 1
            n += largest + 1
            if n <= (rows - len(parts)) * largest:
                break
        else:
            return


def bounded_sums(total: int, bounds: Sequence[int]) -> Iterator[list[int]]:
    """Each way to write `total` with terms from 0 to their bounds, in decreasing order."""
    room = list(itertools.accumulate(reversed(bounds), initial=0))[::-1]
    terms: list[int] = []
    while 0 <= total <= room[len(terms)]:
        for bound in bounds[len(terms) :]:
            terms.append(min(bound, total))
            total -= terms[-1]
        yield list(terms)
        while terms and not (terms[-1] and total < room[len(terms)]):
            total += terms.pop()
        if not terms:
            return
        terms[-1] -= 1
        total += 1


def with_horizontal_strips(shape: Shape, size: int) -> Iterator[Shape]:
    parts = (*shape, 0)
    for added in bounded_sums(size, [size, *(a - b for a, b in itertools.pairwise(parts))]):
        yield tuple(filter(None, map(sum, zip(parts, added))))


def add_horizontal_strip(shape: ArrayLike, size: int) -> Iterator[Shape]:
    """The shapes with `size` more cells, no two in a column.

    >>> list(add_horizontal_strip((2, 1), 2))
    [(4, 1), (3, 2), (3, 1, 1), (2, 2, 1)]
    """
    return with_horizontal_strips(as_shape(shape), as_integer(size, "size"))


def add_vertical_strip(shape: ArrayLike, size: int) -> Iterator[Shape]:
    """The shapes with `size` more cells, no two in a row."""
    columns, size = conjugate(shape), as_integer(size, "size")
    require_parts(max(columns, default=0) + size)
    return map(conjugate_of, with_horizontal_strips(columns, size))


def count(n: int) -> int:
    """The number p(n) of partitions of n <= 10^5, by Euler's pentagonal numbers.

    >>> count(100)
    190569292
    """
    n = as_integer(n, "n", most=LARGEST_COUNTED)
    k = np.arange(1, int(n**0.5) + 2)
    added, taken = (
        np.sort(np.append(j * (3 * j - 1), j * (3 * j + 1)) // 2) for j in (k[::2], k[1::2])
    )
    counts = np.ones(n + 1, object)
    for m in range(1, n + 1):
        counts[m] = counts[m - added[added <= m]].sum() - counts[m - taken[taken <= m]].sum()
    return counts[n]


def count_decomposable(hooks: int, k: int) -> int:
    """How many shapes can be cut into `hooks` <= 5000 rim hooks of k cells.

    It is the number of k-tuples of partitions with `hooks` cells in all.

    >>> count_decomposable(2, 2)
    5
    """
    n, k = as_integer(hooks, "hooks", most=LARGEST_DECOMPOSED), as_integer(k, "k", least=1)
    divisor_sums, counts = np.zeros(n + 1, object), np.ones(n + 1, object)
    for m in range(1, n + 1):
        divisor_sums[m::m] += m
        counts[m] = k * np.dot(divisor_sums[m:0:-1], counts[:m]) // m
    return counts[n]
