"""The law of the longest increasing subsequence of a uniform permutation, at any n.

For a Poisson number of letters with mean z, P(L <= l) is the determinant of I - K on l + 1, l + 2,
..., where K[x, y] = Σ_s J_(x+s)(2√z) J_(y+s)(2√z). Cauchy's integral over |z| = n then picks out
n letters. Its integrand is a narrow bump at the real axis, so a few trapezoids are enough.

K is the discrete Bessel kernel of Borodin, Okounkov and Olshanski, "Asymptotics of Plancherel
measures for symmetric groups", 2000.
"""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import special

from fastrsk.laws.lis_counts import count_by_lis
from fastrsk.laws.lis_upper_tail import upper_tail
from fastrsk.laws.minors import gaps, hazards

# Up to here the exact counts are quick; a round choice, and the tests compare the two methods.
LARGEST_COUNTED = 64
LONGEST_PADDING = 10**6

# What comes from the determinant is 0 below this. Its relative error there was measured at 1e-3
# for n under 100, and at 1e-7 from n = 10^4 on.
FLOOR = 1e-15
# Floats end near 1e-308.
_FLOOR_OF_THE_UPPER_TAIL = 1e-300
# Where the determinant hands over to `upper_tail`, whose relative error is below its sum.
_START_OF_THE_UPPER_TAIL = 1e-10

# The bump is about exp(-n θ² / 2), and angles go in steps of 1 / (2√n): at the last it is exp(-72).
# That of the far lower tail is wider, up to exp(-n θ² / 4).
_ANGLES = 24
# Lengths go from 8 below to 14 above 2√n, in units of n^(1/6). The limit law has under 1e-18 left.
_BELOW, _ABOVE = 8, 14


def _poissonized(root: complex, lowest: int, highest: int) -> tuple[NDArray[Any], NDArray[Any]]:
    """P(L <= l) and P(L = l) for l = lowest..highest, where the mean number of letters is root²."""
    bessel = special.jv(np.arange(highest, lowest - 1, -1), 2 * root)
    kernel = np.outer(bessel, bessel)
    for x in range(1, len(kernel)):
        kernel[x, 1:] += kernel[x - 1, :-1]
    chances = hazards(kernel)
    at_most = gaps(chances)[:-1]
    return at_most[::-1], (at_most * chances)[::-1]


def _sine_less_angle(angles: NDArray[Any]) -> NDArray[Any]:
    """By its series, since the difference would cancel."""
    return np.sum(
        [(-1) ** k * angles ** (2 * k + 1) / math.factorial(2 * k + 1) for k in range(1, 12)],
        axis=0,
    )


def _depoissonized(n: int, poissonized: Callable[[complex], NDArray[Any]]) -> NDArray[np.float64]:
    """Probabilities for exactly n letters, from those for a Poisson number with mean root²."""
    root = math.sqrt(n)
    angles = np.arange(_ANGLES + 1) / (2 * root)
    weights = np.exp(n * (-2 * np.sin(angles / 2) ** 2 + 1j * _sine_less_angle(angles)))
    weights[0] /= 2
    laws = [poissonized(root * np.exp(0.5j * angle)) for angle in angles]
    return (weights @ np.array(laws)).real / weights.sum().real


def _window(n: float) -> tuple[int, int]:
    """The least and the greatest length that matter."""
    root, unit = math.sqrt(n), n ** (1 / 6)
    return max(int(2 * root - _BELOW * unit), 1), int(2 * root + _ABOVE * unit)


def _above(floor: float, pmf: NDArray[np.float64]) -> NDArray[np.float64]:
    """Zero from the first value under `floor` outwards, on each side of the mode."""
    mode, alive = pmf.argmax(), pmf >= floor
    for side in alive[mode:], alive[mode::-1]:
        side[:] = np.logical_and.accumulate(side)
    return np.where(alive, pmf, 0)


def domino_row_pmf(n: int, core: int) -> NDArray[np.float64]:
    """The law of the first row of the domino tableaux of a uniform signed permutation.

    The two shapes of the quotient come from permutations that share the letters by fair coins. A
    cell in the first row of either moves its top bead by 2, from core - 1 and from -core - 2.
    Beyond `LARGEST_COUNTED`, probabilities under `FLOOR` are 0.
    """
    lowest, highest = (0, n) if n <= LARGEST_COUNTED else _window(n / 2)
    beyond_core = np.arange(2 * lowest, 2 * highest + 1)
    first = beyond_core // 2 - lowest
    second = np.minimum((beyond_core + 1) // 2 + core - lowest, highest - lowest + 1)

    def of_the_higher_bead(one: Any, other: Any) -> NDArray[Any]:
        """From P(L <= l) and P(L = l) of each shape. The beads have places of opposite parity."""
        # No length is above the highest.
        at_most = np.insert(other[0], highest - lowest + 1, 1, axis=-1)[..., second]
        exactly = np.insert(other[1], highest - lowest + 1, 0, axis=-1)[..., second]
        return np.where(beyond_core % 2, one[0][..., first] * exactly, one[1][..., first] * at_most)

    def poissonized(root: complex) -> NDArray[Any]:
        half = _poissonized(root / math.sqrt(2), lowest, highest)
        return of_the_higher_bead(half, half)

    if n <= LARGEST_COUNTED:
        pmfs = np.array([np.pad(first_row_pmf(size), (0, n - size)) for size in range(n + 1)])
        laws = np.array([pmfs.cumsum(axis=1), pmfs])
        shares = np.array([math.comb(n, size) / 2**n for size in range(n + 1)])
        pmf = shares @ of_the_higher_bead(laws, laws[:, ::-1])
    else:
        pmf = _depoissonized(n, poissonized)
        # With a large core, every other length is far less likely than its neighbours.
        for parity in pmf[::2], pmf[1::2]:
            parity[:] = _above(FLOOR, parity)
    return np.append(np.zeros(core + 2 * lowest), pmf)


def first_row_pmf(n: int) -> NDArray[np.float64]:
    """The law of the LIS, which is the first row of the tableaux of a uniform permutation.

    Beyond `LARGEST_COUNTED`, its lower tail is 0 under `FLOOR`, and its upper tail under 1e-300.
    """
    if n <= LARGEST_COUNTED:
        return np.array([count / math.factorial(n) for count in count_by_lis(n)])
    lowest, highest = _window(n)
    bulk = _above(FLOOR, _depoissonized(n, lambda root: _poissonized(root, lowest, highest)[1]))
    start = lowest + int(np.flatnonzero(bulk >= _START_OF_THE_UPPER_TAIL)[-1]) + 1
    tail = upper_tail(n, start)
    pmf = np.concatenate(
        [np.zeros(lowest), bulk[: start - lowest], tail[tail >= _FLOOR_OF_THE_UPPER_TAIL]]
    )
    return np.pad(pmf, (0, max(min(n, LONGEST_PADDING) + 1 - len(pmf), 0)))
