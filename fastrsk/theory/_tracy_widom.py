"""The Tracy-Widom laws as SciPy distributions."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from fastrsk.checks.arrays import ANY_AXES, as_floats
from fastrsk.checks.places import refuse_first
from fastrsk.checks.scalars import as_integer
from fastrsk.runtime.values import show


def tracy_widom(beta: int, *, loc: ArrayLike = 0, scale: ArrayLike = 1) -> Any:
    """The Tracy-Widom law for beta = 1, 2 or 4, as a frozen `scipy.stats` distribution.

    It has `cdf`, `pdf`, `sf`, `ppf`, `rvs`, `stats` and the rest, to within 1e-9. For beta = 4 it
    is scaled as by Tracy and Widom, with mean -2.3069. `loc` and `scale` may be arrays, as in
    SciPy, and `scipy.stats.make_distribution` takes the law.

    Examples
    --------
    >>> law = tracy_widom(2)
    >>> print(f"{law.mean():.9f} {law.var():.9f} {law.cdf(-2):.6f}")
    -1.771086807 0.813194793 0.413224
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
    sides = zip(centre.shape[::-1], width.shape[::-1])
    if any(a != b and 1 not in (a, b) for a, b in sides):
        raise ValueError(f"loc has shape {centre.shape}, which does not fit {width.shape} of scale")
    return TracyWidom(beta, name="tracy_widom")(loc=centre[()], scale=width[()])
