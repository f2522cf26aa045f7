"""SciPy's interface to an `EdgeLaw`."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import stats

from fastrsk.checks.scalars import as_integer
from fastrsk.laws.airy import EdgeLaw


class _WholeLine(tuple[float, float]):
    """`make_distribution` reads `support` as a pair, and a frozen distribution calls it."""

    law: Any

    def __call__(self) -> tuple[float | NDArray[np.float64], float | NDArray[np.float64]]:
        return self.law.dist.support(*self.law.args, **self.law.kwds)


class FrozenTracyWidom(type(stats.norm())):  # type: ignore[misc]
    """A Tracy-Widom law with its location and scale, as `fastrsk.theory.tracy_widom` returns it.

    It is a frozen SciPy distribution, and also has what `scipy.stats.make_distribution` asks of a
    law without parameters.

    Parameters
    ----------
    dist : TracyWidom
        The law before it is shifted and scaled.
    *args, **kwds
        Its `loc` and `scale`.

    Examples
    --------
    >>> fr.theory.tracy_widom(1).ppf([0.5, 0.95]).round(4)
    array([-1.2686,  0.9793])
    """

    __make_distribution_version__ = "1.16.0"
    parameters = ()

    @property
    def support(self) -> _WholeLine:
        """The pair (-inf, inf), which can also be called, as SciPy's `support()` is."""
        line = _WholeLine((-math.inf, math.inf))
        line.law = self
        return line

    def moment(
        self, order: int | None = None, kind: str = "raw"
    ) -> float | NDArray[np.float64] | None:
        """The mean of a power of the variable.

        Parameters
        ----------
        order : int
            The power, from 0. It must be given.
        kind : str, default "raw"
            `scipy.stats.make_distribution` also asks for "central" and "standardized" moments.

        Returns
        -------
        float, ndarray of float64 or None
            The moment, for each `loc` and `scale`. None unless `kind` is "raw", which tells SciPy
            to derive it from the raw ones.

        Examples
        --------
        >>> print(f"{fr.theory.tracy_widom(2).moment(2):.6f}")
        3.949943
        """
        return super().moment(as_integer(order, "order")) if kind == "raw" else None


class TracyWidom(stats.rv_continuous):
    """A Tracy-Widom law that is not frozen: the `dist` of `fastrsk.theory.tracy_widom`.

    Parameters
    ----------
    beta : {1, 2, 4}
        The ensemble.
    **options
        Those of `scipy.stats.rv_continuous`.

    Examples
    --------
    >>> print(f"{fr.theory.tracy_widom(2).dist.mean(loc=10):.4f}")
    8.2289
    """

    def __init__(self, beta: int, **options: Any) -> None:
        super().__init__(**options)
        self._law = EdgeLaw(beta)

    def _updated_ctor_param(self) -> Any:
        # Freezing builds the distribution again from these.
        return super()._updated_ctor_param() | {"beta": self._law.beta}

    def freeze(self, *args: ArrayLike, **options: ArrayLike) -> FrozenTracyWidom:
        """Fix the location and the scale.

        Parameters
        ----------
        *args, **options : float or array_like
            The `loc` and the `scale`, by position or by name.

        Returns
        -------
        FrozenTracyWidom
            The law of loc + scale times the variable.

        Examples
        --------
        >>> print(f"{fr.theory.tracy_widom(2).dist.freeze(loc=10).mean():.4f}")
        8.2289
        """
        return FrozenTracyWidom(self, *args, **options)

    def _shape_info(self) -> list[Any]:
        return []

    def _cdf(self, x: Any) -> Any:
        return self._law.cdf(x)

    def _sf(self, x: Any) -> Any:
        return self._law.sf(x)

    def _pdf(self, x: Any) -> Any:
        return self._law.pdf(x)

    def _logcdf(self, x: Any) -> Any:
        return self._law.logcdf(x)

    def _logsf(self, x: Any) -> Any:
        return self._law.logsf(x)

    def _logpdf(self, x: Any) -> Any:
        return self._law.logpdf(x)

    def _ppf(self, mass: Any) -> Any:
        return self._law.quantile(mass)

    def _isf(self, mass: Any) -> Any:
        return self._law.quantile(mass, upper=True)

    def _munp(self, order: Any) -> Any:
        points, weights = self._law.quadrature()
        return weights @ points**order
