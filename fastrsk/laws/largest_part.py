"""The largest part of a uniform partition: its exact law, and Gumbel's, which is its limit."""

import math

import numpy as np
from numpy.typing import ArrayLike, NDArray

# A round limit. The law then takes half a second, and p(n) is far within the range of a float.
LARGEST = 30_000


def largest_part_pmf(n: int) -> NDArray[np.float64]:
    """The partitions of n > 0 with the largest part k are those of n - k into parts up to k.

    Only positive numbers are added, so each keeps its digits. It ends where it falls below 1e-30.
    """
    counts, within = np.zeros((2, n + 1))
    within[0], longest = 1, min(n, int(60 * math.sqrt(n)))
    for k in range(1, longest + 1):
        sizes = within[: n // k * k].reshape(-1, k)
        sizes.cumsum(axis=0, out=sizes)
        counts[k] = within[n - k]
    return counts[: longest + 1] / counts.sum()


class Gumbel:
    """It has what a `Limit` needs of an `EdgeLaw`."""

    name = "Gumbel"

    def logcdf(self, x: ArrayLike) -> NDArray[np.float64]:
        """It stops falling where no float is left of the law."""
        return -np.exp(-np.maximum(x, -100.0))

    def cdf(self, x: ArrayLike) -> NDArray[np.float64]:
        return np.exp(self.logcdf(x))

    def pdf(self, x: ArrayLike) -> NDArray[np.float64]:
        return -self.cdf(x) * self.logcdf(x)

    def quadrature(self) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """Points and weights for means. The trapezoid rule is exact to a float at this step."""
        points = np.arange(-5, 50, 0.2)
        return points, 0.2 * self.pdf(points)
