"""The Plancherel measure."""

from __future__ import annotations

import math
from fractions import Fraction

from numpy.typing import ArrayLike

from fastrsk.checks.shapes import as_shape
from fastrsk.posets.counting import count_standard
from fastrsk.runtime.values import show

MOST_CELLS = 10**5


def plancherel_probability(shape: ArrayLike) -> Fraction:
    """The exact probability that a uniform permutation has this RSK shape.

    By the Robinson-Schensted correspondence [1]_ it is (f^λ)² / n!, where f^λ is the number of
    standard tableaux of the shape λ, and n that of its cells.

    Parameters
    ----------
    shape : sequence of int
        A partition, of up to 10^5 cells.

    Returns
    -------
    Fraction
        Its Plancherel measure.

    See Also
    --------
    fastrsk.diagrams.log_count_standard : The logarithm of f^λ, for large shapes and batches.
    fastrsk.theory.limit_shape : Where the measure concentrates.

    References
    ----------
    .. [1] C. Schensted, "Longest increasing and decreasing subsequences", 1961.

    Examples
    --------
    >>> fr.theory.plancherel_probability((2, 1))
    Fraction(2, 3)
    >>> sum(map(fr.theory.plancherel_probability, fr.partitions.of_size(6)))
    Fraction(1, 1)
    """
    parts = as_shape(shape)
    if sum(parts) > MOST_CELLS:
        raise ValueError(
            f"shape has {show(sum(parts))} cells, and the limit is {MOST_CELLS}; "
            "diagrams.log_count_standard gives logarithms"
        )
    return Fraction(count_standard(parts) ** 2, math.factorial(sum(parts)))
