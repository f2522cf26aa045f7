"""The number of standard tableaux of a skew shape, by Aitken's determinant."""

import math

import numpy as np

from fastrsk.posets.skew import SkewDiagram
from fastrsk.runtime.errors import LimitError
from fastrsk.shapes.lattice import Shape, conjugate_of, padded
from fastrsk.shapes.products import factorial_over, product_of

# Elimination takes about r m products of numbers of about m digits, for m cells in r rows.
MOST_WORK = 10**13


def _pieces(diagram: SkewDiagram) -> list[tuple[Shape, Shape]]:
    """The outer and inner shape of each connected piece, moved up and to the left."""
    starts, ends = diagram._spans()
    starts, ends = starts[starts < ends], ends[starts < ends]
    cuts = np.flatnonzero(ends[1:] <= starts[:-1]) + 1
    return [
        (tuple((end - start[-1]).tolist()), tuple(filter(None, (start - start[-1]).tolist())))
        for start, end in zip(np.split(starts, cuts), np.split(ends, cuts))
        if len(start)
    ]


def _binomial_determinant(tops: list[int], bottoms: list[int]) -> int:
    """Of the matrix C(top, bottom), by Bareiss's elimination, a row at a time.

    Each leading minor counts the tableaux of the first rows of the shape, so no pivot is 0. A row
    starts with zeros but for about as many places as the shape's row has cells, and the steps for
    those zeros would only scale it.
    """
    reduced: list[list[int]] = []  # Each row from the diagonal on.
    first = 0
    for top in tops:
        while bottoms[first] > top:
            first += 1
        row, divisor = [math.comb(top, bottom) for bottom in bottoms[first:]], 1
        for pivot, *above in reduced[first:]:
            row = [(x * pivot - row[0] * y) // divisor for x, y in zip(row[1:], above)]
            divisor = pivot
        reduced.append(row)
    return reduced[-1][0]


def _count_connected(outer: Shape, inner: Shape) -> int:
    """The entries 1 / (top - bottom)! of Aitken's matrix are scaled to binomial coefficients."""
    if len(outer) > outer[0]:
        outer, inner = conjugate_of(outer), conjugate_of(inner)
    rows, cells = len(outer), sum(outer) - sum(inner)
    tops, bottoms = (
        [part + rows - 1 - i for i, part in enumerate(padded(shape, rows))]
        for shape in (outer, inner)
    )
    scale = product_of([math.perm(top, top - bottom) for top, bottom in zip(tops, bottoms)])
    return math.factorial(cells) * _binomial_determinant(tops, bottoms) // scale


def count_skew(diagram: SkewDiagram) -> int:
    """Its tableaux are shuffles of those of its pieces. A straight piece has the hook formula."""
    divisors, done, bent, work = diagram._hook_lengths(), 0, [], 0
    for outer, inner in _pieces(diagram):
        cells = sum(outer) - sum(inner)
        if inner:
            divisors[done : done + cells] = np.arange(1, cells + 1)
            bent.append((outer, inner))
            work += min(len(outer), outer[0]) * cells**3
        done += cells
    if work > MOST_WORK:
        raise LimitError(
            f"diagram is too large for Aitken's determinant: rows x cells^3 is {work:.2g}, "
            f"and the limit is {MOST_WORK:.0g}"
        )
    counts = [_count_connected(outer, inner) for outer, inner in bent]
    return factorial_over(diagram.size, divisors) * product_of(counts)
