"""Shapes under the Jack-Plancherel, the Schur-Weyl and the uniform measure."""

from __future__ import annotations

from typing import Unpack, overload

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.docstrings import with_draw_options
from fastrsk.checks.draws import Size, as_draws
from fastrsk.checks.hints import Array1D, Array2D, DrawOptions
from fastrsk.checks.models import as_alpha
from fastrsk.checks.scalars import as_integer
from fastrsk.checks.words import LONGEST_WORD
from fastrsk.engines.random_shapes.growth import draw_jack_plancherel, draw_schur_weyl
from fastrsk.engines.random_shapes.partitions import draw_uniform
from fastrsk.runtime.seeds import Seed


@overload
def jack_plancherel(
    n: int, size: None = None, *, alpha: float, **options: Unpack[DrawOptions]
) -> Array1D[np.int64]: ...
@overload
def jack_plancherel(
    n: int, size: int, *, alpha: float, **options: Unpack[DrawOptions]
) -> Array2D[np.int64]: ...
@overload
def jack_plancherel(
    n: int, size: Size, *, alpha: float, **options: Unpack[DrawOptions]
) -> NDArray[np.int64]: ...
@with_draw_options
def jack_plancherel(
    n: int,
    size: Size = None,
    *,
    alpha: float,
    seed: Seed = None,
    start: int = 0,
    workers: int | None = None,
) -> NDArray[np.int64]:
    """Shapes of n cells under the Jack-Plancherel measure.

    A shape has the probability α^n n! / Π (α a + l + 1)(α a + l + α), where a and l are the arm and
    the leg of each cell. A large one has about 2√(αn) rows and 2√(n/α) columns, and its conjugate
    has the measure of 1/α. It grows by Kerov's process [1]_, with a hook walk that weighs the
    cells of an arm by α. That takes O(n log n) time, and each choice is right to 2^-53.

    Parameters
    ----------
    n : int
        The number of cells, up to 2^31 - 2^16.
    $size
    alpha : float
        From 1e-20 to 1e20. At 1 the measure is Plancherel's. It is 2/β for the β of random
        matrices.
    $draw_options

    Returns
    -------
    ndarray of int64
        The lengths of the rows lie along the last axis, padded with zeros to the tallest shape.

    See Also
    --------
    fastrsk.sample.plancherel : The measure at α = 1, by a faster walk.
    fastrsk.theory.limit_shape : What a large one looks like.

    References
    ----------
    .. [1] S. V. Kerov, "Anisotropic Young diagrams and Jack symmetric functions", 2000.

    Examples
    --------
    >>> fr.sample.jack_plancherel(10, 2, alpha=2, seed=1)
    array([[2, 2, 2, 1, 1, 1, 1],
           [4, 3, 1, 1, 1, 0, 0]])
    """
    n, alpha = as_integer(n, "n", most=LONGEST_WORD), as_alpha(alpha, "alpha")
    draws = as_draws(size, seed, start)
    return draws.unwrap(draw_jack_plancherel(n, alpha, draws, workers))


@overload
def schur_weyl(
    n: int, size: None = None, *, letters: int, **options: Unpack[DrawOptions]
) -> Array1D[np.int64]: ...
@overload
def schur_weyl(
    n: int, size: int, *, letters: int, **options: Unpack[DrawOptions]
) -> Array2D[np.int64]: ...
@overload
def schur_weyl(
    n: int, size: Size, *, letters: int, **options: Unpack[DrawOptions]
) -> NDArray[np.int64]: ...
@with_draw_options
def schur_weyl(
    n: int,
    size: Size = None,
    *,
    letters: int,
    seed: Seed = None,
    start: int = 0,
    workers: int | None = None,
) -> NDArray[np.int64]:
    """Shapes of n cells under the Schur-Weyl measure: the RSK shapes of uniform words.

    On k letters, a shape λ has the probability f^λ s_λ(1, ..., 1) / k^n: the numbers of its
    standard and its semistandard tableaux, over that of all words [1]_. No word is drawn. The shape
    grows by a hook walk that starts in a uniform one of the first k rows. That takes O(n log n)
    time and O(√n) memory for any k.

    Parameters
    ----------
    n : int
        The number of cells, up to 2^31 - 2^16.
    $size
    letters : int
        The size of the alphabet, from 1. No shape has more rows. Below 2^31 the law is exact, and
        from there on each choice is right to 2^-53.
    $draw_options

    Returns
    -------
    ndarray of int64
        The lengths of the rows lie along the last axis, padded with zeros to the tallest shape.

    See Also
    --------
    fastrsk.sample.words : The words themselves.
    fastrsk.theory.limit_shape : What a large one looks like.

    References
    ----------
    .. [1] P. Biane, "Approximate factorization and concentration for characters of symmetric
       groups", 2001.

    Examples
    --------
    >>> fr.sample.schur_weyl(100, 2, letters=3, seed=1)
    array([[48, 34, 18],
           [39, 34, 27]])
    """
    n, letters = as_integer(n, "n", most=LONGEST_WORD), as_integer(letters, "letters", least=1)
    draws = as_draws(size, seed, start)
    return draws.unwrap(draw_schur_weyl(n, letters, draws, workers))


@overload
def partitions(n: int, size: None = None, **options: Unpack[DrawOptions]) -> Array1D[np.int64]: ...
@overload
def partitions(n: int, size: int, **options: Unpack[DrawOptions]) -> Array2D[np.int64]: ...
@overload
def partitions(n: int, size: Size, **options: Unpack[DrawOptions]) -> NDArray[np.int64]: ...
@with_draw_options
def partitions(
    n: int, size: Size = None, *, seed: Seed = None, start: int = 0, workers: int | None = None
) -> NDArray[np.int64]:
    """Uniform partitions of n.

    The multiplicities of the parts are drawn as independent geometric numbers, and the smallest
    parts make up the size, as Arratia and DeSalvo showed [1]_. That takes O(n^¾) time, and each
    choice is right to the rounding of a float.

    Parameters
    ----------
    n : int
        The number of cells, up to 2^31 - 2^16.
    $size
    $draw_options

    Returns
    -------
    ndarray of int64
        The parts lie along the last axis, from the largest, padded with zeros to the most parts.

    See Also
    --------
    fastrsk.partitions.of_size : All partitions of n.
    fastrsk.theory.limit_shape : What a large one looks like.

    References
    ----------
    .. [1] R. Arratia and S. DeSalvo, "Probabilistic divide-and-conquer: a new exact simulation
       method, with integer partitions as an example", 2016.

    Examples
    --------
    >>> fr.sample.partitions(10, 2, seed=1)
    array([[4, 4, 1, 1, 0, 0],
           [4, 2, 1, 1, 1, 1]])
    """
    n, draws = as_integer(n, "n", most=LONGEST_WORD), as_draws(size, seed, start)
    return draws.unwrap(draw_uniform(n, draws, workers))
