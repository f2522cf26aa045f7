"""The Tracy-Widom laws as SciPy distributions."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from fastrsk.checks.arrays import ANY_AXES, as_floats, require_broadcast
from fastrsk.checks.places import refuse_first
from fastrsk.checks.scalars import as_integer
from fastrsk.runtime.values import show

if TYPE_CHECKING:
    from fastrsk.theory._distribution import FrozenTracyWidom


def tracy_widom(beta: int, *, loc: ArrayLike = 0, scale: ArrayLike = 1) -> FrozenTracyWidom:
    """The Tracy-Widom law for beta = 1, 2 or 4, as a frozen `scipy.stats` distribution.

    It is the limit law of the largest eigenvalue of a Gaussian matrix that is real symmetric (1),
    Hermitian (2) or quaternionic (4) [1]_ [2]_. For beta = 2 it is also that of
    (L - 2√n) / n^(1/6), where L is the longest increasing subsequence of a uniform permutation.
    It is computed as a Fredholm determinant [3]_, and in the far tails by asymptotic expansions
    [4]_. The values of `cdf`, `sf` and `pdf` are right to within 1e-9, and also to a relative 2e-8.
    They lose their digits only where floats do, below 1e-308, and are 0 below 5e-324.

    `logcdf`, `logsf` and `logpdf` go on from there. They are right to within 2e-8, or to a
    relative 1e-14 if that is more, and are finite up to 1e100 times `scale` away from `loc`. `ppf`
    and `isf` take any probability, however small.

    Parameters
    ----------
    beta : {1, 2, 4}
        The ensemble. For 4 the law is scaled as by Tracy and Widom, with mean -2.3069.
    loc : float or array_like, default 0
        A finite shift, as in SciPy.
    scale : float or array_like, default 1
        A positive, finite factor. It is broadcast against `loc`.

    Returns
    -------
    FrozenTracyWidom
        It has `cdf`, `pdf`, `sf`, `ppf`, `rvs`, `stats` and the rest of SciPy's methods, and
        `scipy.stats.make_distribution` takes it.

    See Also
    --------
    fastrsk.theory.lis_pmf : The law of L at a finite n.

    References
    ----------
    .. [1] C. A. Tracy and H. Widom, "Level-spacing distributions and the Airy kernel", 1994.
    .. [2] C. A. Tracy and H. Widom, "On orthogonal and symplectic matrix ensembles", 1996.
    .. [3] F. Bornemann, "On the numerical evaluation of Fredholm determinants", 2010.
    .. [4] J. Baik, R. Buckingham and J. DiFranco, "Asymptotics of Tracy-Widom distributions and
       the total integral of a Painlevé II function", 2008.

    Examples
    --------
    >>> law = fr.theory.tracy_widom(2)
    >>> print(f"{law.mean():.9f} {law.var():.9f} {law.cdf(-2):.6f}")
    -1.771086807 0.813194793 0.413224
    >>> print(f"{law.logcdf(-30):.4f} {law.logsf(100):.4f}")
    -2250.5617 -1344.1599
    """
    # scipy.stats takes a second to import, which no other function needs.
    from fastrsk.theory._distribution import TracyWidom

    beta = as_integer(beta, "beta", least=None)
    if beta not in (1, 2, 4):
        raise ValueError(f"beta must be 1, 2 or 4, but is {show(beta)}")
    centre, width = as_floats(loc, "loc"), as_floats(scale, "scale")
    refuse_first(~np.isfinite(centre), centre, "loc", ANY_AXES, "it must be finite")
    positive = np.isfinite(width) & (width > 0)
    refuse_first(~positive, width, "scale", ANY_AXES, "scale must be positive and finite")
    require_broadcast(loc=centre, scale=width)
    return TracyWidom(beta, name="tracy_widom")(loc=centre[()], scale=width[()])
