"""Irreducible characters of the symmetric group."""

from __future__ import annotations

from collections.abc import Sequence
from typing import overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fastrsk.algebra._arguments import as_composition
from fastrsk.checks.hints import Like2D, Number
from fastrsk.checks.scalars import as_integer
from fastrsk.checks.shapes import as_shape, as_shapes
from fastrsk.runtime.values import show
from fastrsk.shapes.characters import normalized_characters_of
from fastrsk.shapes.murnaghan_nakayama import character_of

# Round figures. Beyond the second, hardly any value but 0 fits a float.
MOST_CELLS = 10**5
LONGEST_CYCLE = 200


def character(shape: ArrayLike, cycle_type: ArrayLike) -> int:
    """The irreducible character of a shape, at a permutation with cycles of these lengths.

    By Murnaghan and Nakayama's rule [1]_, it is a sum over the ways to take the shape apart by
    removing a rim hook for each cycle, where a hook with an even number of rows changes the sign.
    The longest cycles go first. The shortest, such as the fixed points, are done all at once by a
    hook formula, so their number hardly matters.

    Parameters
    ----------
    shape : sequence of int
        A partition of n, up to 10^5. One row is the trivial character, and one column the sign.
    cycle_type : sequence of int
        The lengths of the cycles in any order, with a 1 for each fixed point, so that they add up
        to n. Zeros are ignored.

    Returns
    -------
    int
        The exact value. A sum of more than 10^7 steps, of about a microsecond, is refused. For a
        typical shape, any cycle type is within that up to n = 80 or so, and three cycles beside the
        fixed points up to n = 1000.

    See Also
    --------
    fastrsk.algebra.normalized_character : One cycle, for large shapes or for many.
    fastrsk.count_standard : The value at the identity.
    fastrsk.algebra.specht_matrix : The matrices of which it is the trace.

    References
    ----------
    .. [1] G. D. James and A. Kerber, "The representation theory of the symmetric group", 1981.

    Examples
    --------
    >>> [fr.algebra.character((3, 1), cycles) for cycles in fr.partitions.of_size(4)]
    [-1, 0, -1, 1, 3]
    >>> fr.algebra.character((30, 20, 10), [5, 3] + [1] * 52)
    974617800656803613310
    """
    parts, cycles = as_shape(shape), as_composition(cycle_type, "cycle_type")
    if (n := sum(parts)) > MOST_CELLS:
        raise ValueError(f"shape has {show(n)} cells; the limit is {MOST_CELLS}")
    if sum(cycles) != n:
        raise ValueError(
            f"cycle_type adds up to {show(sum(cycles))}, but shape has {n} cells; "
            "each fixed point is a cycle of length 1"
        )
    return character_of(parts, list(filter(None, cycles)))


# One shape is usually a tuple, so an array of unknown rank is taken for a batch.
@overload
def normalized_character(
    shapes: Sequence[Number], k: int, *, workers: int | None = None
) -> float: ...
@overload
def normalized_character(
    shapes: Like2D, k: int, *, workers: int | None = None
) -> NDArray[np.float64]: ...
@overload
def normalized_character(
    shapes: ArrayLike, k: int, *, workers: int | None = None
) -> float | NDArray[np.float64]: ...
def normalized_character(
    shapes: Sequence[Number] | Like2D | ArrayLike, k: int, *, workers: int | None = None
) -> float | NDArray[np.float64]:
    """Kerov's normalized character of one k-cycle, for a shape or for each of a batch.

    For a shape of n cells it is n (n - 1) ... (n - k + 1) χ / f, where χ is the character of a
    permutation with one cycle of length k and n - k fixed points, and f is the dimension. It is 0
    if k > n. Divide it by `math.perm(n, k)` for the character ratio χ / f.

    Under the Plancherel measure, and for k from 2 to n, its mean is 0 and its variance is
    k n (n - 1) ... (n - k + 1). Divided by n^(k/2), it tends to a normal law of mean 0 and variance
    k, independently for each k: that is Kerov's central limit theorem [1]_ [2]_.

    Parameters
    ----------
    shapes : sequence of integers, or a batch of them
        A partition of fewer than 2^62 cells, or one in each row, padded with zeros. The partitions
        of a list may differ in length.
    k : int
        The length of the cycle, from 1 to 200. A value that is too large for a float is refused:
        for Plancherel shapes, that is when n^(k/2) nears 10^308.
    workers : int, optional
        Threads to use; by default, every core.

    Returns
    -------
    float or ndarray of float64
        One value, or one for each shape. The true value is a whole number. The relative error is
        below 10^-9 for every shape, so a 0 is exact.

    See Also
    --------
    fastrsk.algebra.character : The exact character of any permutation.
    fastrsk.sample.plancherel : The shapes of Kerov's theorem.

    Notes
    -----
    It is Frobenius's sum over the rim hooks of k cells, in floats and with a bound on the error.
    The time goes with the square of the number of rows. If the terms cancel too far, as they do for
    a large square, that shape is done again in exact integers, which is slower.

    References
    ----------
    .. [1] S. Kerov, "Gaussian limit for the Plancherel measure of the symmetric group", 1993.
    .. [2] V. Ivanov and G. Olshanski, "Kerov's central limit theorem for the Plancherel measure on
       Young diagrams", 2002.

    Examples
    --------
    >>> fr.algebra.normalized_character((3, 1), 2)
    4.0
    >>> shapes = fr.sample.plancherel(1000, 10_000, seed=1)
    >>> round(np.var(fr.algebra.normalized_character(shapes, 3) / 1000**1.5))
    3
    """
    parts, single = as_shapes(shapes)
    k = as_integer(k, "k", least=1, most=LONGEST_CYCLE)
    values = normalized_characters_of(parts, k, workers)
    return values.item() if single else values
