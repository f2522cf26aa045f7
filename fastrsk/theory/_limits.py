"""What large random shapes, square tableaux and bumping routes look like."""

from __future__ import annotations

from typing import Any, TypedDict, Unpack, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fastrsk.checks.arrays import ANY_AXES, as_floats, require_broadcast
from fastrsk.checks.hints import Like1D, Like2D, Number
from fastrsk.checks.models import as_alpha, as_measure
from fastrsk.checks.places import refuse_first
from fastrsk.checks.scalars import as_real
from fastrsk.laws.limit_shapes import of_measure
from fastrsk.laws.limit_tableaux import route_column, square_surface
from fastrsk.runtime.memory import require_memory

# The arrays that a bisection holds at once, and some more.
_BYTES_A_POINT = 160


class _MeasureOptions(TypedDict, total=False):
    measure: str
    alpha: float | None
    ratio: float | None


@overload
def limit_shape(u: Number, **options: Unpack[_MeasureOptions]) -> np.float64: ...
@overload
def limit_shape(u: Like1D | Like2D, **options: Unpack[_MeasureOptions]) -> NDArray[np.float64]: ...
@overload
def limit_shape(
    u: ArrayLike, **options: Unpack[_MeasureOptions]
) -> np.float64 | NDArray[np.float64]: ...
def limit_shape(
    u: ArrayLike | Number | Like1D | Like2D,
    *,
    measure: str = "plancherel",
    alpha: float | None = None,
    ratio: float | None = None,
) -> np.float64 | NDArray[np.float64]:
    """The curve that the rim of a large random shape is close to.

    For a shape of n cells, x is the column and y the row over √n. The curve is in the Russian
    convention: x + y as a function of u = x - y. Beyond its ends it is ``|u|``.

    "plancherel"
        The curve of Logan and Shepp [1]_ and of Vershik and Kerov [2]_. For -2 < u < 2 it is
        Ω(u) = (2/π) (u arcsin(u/2) + √(4 - u²)).
    "jack-plancherel"
        That curve, with y multiplied and x divided by √α [3]_.
    "schur-weyl"
        Biane's curve [4]_. If `ratio` is above 1, it runs along the last row, y = 1 / ratio.
    "partitions"
        Vershik's curve for uniform partitions [5]_: exp(-πx/√6) + exp(-πy/√6) = 1.

    Parameters
    ----------
    u : float or array_like
        Where to evaluate it.
    measure : {"plancherel", "jack-plancherel", "schur-weyl", "partitions"}, default "plancherel"
        The law of the shapes, named as the kinds of `fastrsk.experiments.shapes` are.
    alpha : float, optional
        The α of "jack-plancherel", from 1e-20 to 1e20.
    ratio : float, optional
        For "schur-weyl", √n over the number of letters, from 0 to 1e6.

    Returns
    -------
    float64 or ndarray of float64
        The height of the curve at each u.

    See Also
    --------
    fastrsk.plot.shape : A shape with its curve.
    fastrsk.theory.limit_surface : The limit of a tableau.

    References
    ----------
    .. [1] B. F. Logan and L. A. Shepp, "A variational problem for random Young tableaux", 1977.
    .. [2] A. M. Vershik and S. V. Kerov, "Asymptotics of the Plancherel measure of the symmetric
       group and the limiting form of Young tableaux", 1977.
    .. [3] M. Dołęga and V. Féray, "Gaussian fluctuations of Young diagrams and structure constants
       of Jack characters", 2016.
    .. [4] P. Biane, "Approximate factorization and concentration for characters of symmetric
       groups", 2001.
    .. [5] A. M. Vershik, "Statistical mechanics of combinatorial partitions, and their limit
       shapes", 1996.

    Examples
    --------
    >>> fr.theory.limit_shape([0, 2, -3]).round(4)
    array([1.2732, 2.    , 3.    ])
    >>> fr.theory.limit_shape([-1, 0, 3], measure="schur-weyl", ratio=1).round(4)
    array([1.   , 1.218, 3.   ])
    """
    measure = as_measure(measure, alpha, ratio, "ratio")
    alpha = None if alpha is None else as_alpha(alpha, "alpha")
    ratio = None if ratio is None else as_real(ratio, "ratio", least=0, most=1e6)
    return of_measure(measure, alpha, ratio).height(as_floats(u, "u"))[()]


def _as_points(most: dict[str, float], **coordinates: Any) -> list[NDArray[np.float64]]:
    """Two arrays from 0 to their `most`, broadcast against each other."""
    arrays = {name: as_floats(value, name) for name, value in coordinates.items()}
    for name, array in arrays.items():
        inside = (array >= 0) & (array <= most[name])
        refuse_first(~inside, array, name, ANY_AXES, f"it must be from 0 to {most[name]}")
    require_broadcast(**arrays)
    one, other = np.broadcast_arrays(*arrays.values())
    require_memory(_BYTES_A_POINT * one.size, f"{one.size} points", "take fewer at a time")
    return [one, other]


@overload
def limit_surface(x: Number, y: Number) -> np.float64: ...
@overload
def limit_surface(x: Like1D | Like2D, y: ArrayLike) -> NDArray[np.float64]: ...
@overload
def limit_surface(x: ArrayLike, y: ArrayLike) -> np.float64 | NDArray[np.float64]: ...
def limit_surface(
    x: ArrayLike | Number | Like1D | Like2D, y: ArrayLike | Number
) -> np.float64 | NDArray[np.float64]:
    """Pittel and Romik's limit of a uniform standard tableau of square shape.

    If the side is n, the entry in column xn and row yn is close to n² times this [1]_. Along the
    first row it is (1 - √(1 - x²)) / 2, and on the antidiagonal 1/2.

    Parameters
    ----------
    x, y : float or array_like
        The column and the row over the side, from 0 to 1. They are broadcast against each other.

    Returns
    -------
    float64 or ndarray of float64
        The entry at each point over the number of cells, from 0 to 1.

    See Also
    --------
    fastrsk.hook_walk : Draws such a tableau.
    fastrsk.plot.heat_map : Shows one, with the level curves of this surface.

    References
    ----------
    .. [1] B. Pittel and D. Romik, "Limit shapes for random square Young tableaux", 2007.

    Examples
    --------
    >>> fr.theory.limit_surface([0.6, 0.25, 1], [0, 0.75, 1]).round(4)
    array([0.1, 0.5, 1. ])
    """
    return square_surface(*_as_points({"x": 1, "y": 1}, x=x, y=y))[()]


@overload
def limit_route(letter: Number, y: Number) -> np.float64: ...
@overload
def limit_route(letter: ArrayLike, y: Like1D | Like2D) -> NDArray[np.float64]: ...
@overload
def limit_route(letter: ArrayLike, y: ArrayLike) -> np.float64 | NDArray[np.float64]: ...
def limit_route(
    letter: ArrayLike | Number, y: ArrayLike | Number | Like1D | Like2D
) -> np.float64 | NDArray[np.float64]:
    """Romik and Śniady's limit of a bumping route.

    Take the tableau P of n independent letters that are uniform from 0 to 1, and insert one more.
    In row y√n, its route is close to the column √n times this [1]_. It begins at 2√letter, and
    ends on the limit shape, where the semicircle law has the mass `letter` to its left.

    Parameters
    ----------
    letter : float or array_like
        The new letter, from 0 to 1: the share of the entries that are smaller.
    y : float or array_like
        The row over √n, from 0. It is broadcast against `letter`.

    Returns
    -------
    float64 or ndarray of float64
        The column over √n, and NaN in the rows after the route has ended.

    See Also
    --------
    fastrsk.Tableau.insert : The route in a given tableau.
    fastrsk.plot.bumping_routes : Shows both.

    References
    ----------
    .. [1] D. Romik and P. Śniady, "Limit shapes of bumping routes in the Robinson-Schensted
       correspondence", 2016.

    Examples
    --------
    >>> fr.theory.limit_route(0.25, [0, 0.5, 1.5]).round(4)
    array([1.    , 0.4301,    nan])
    """
    return route_column(*_as_points({"letter": 1, "y": np.inf}, letter=letter, y=y))[()]
