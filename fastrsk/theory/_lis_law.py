"""The law of the longest increasing subsequence of a uniform permutation."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.scalars import as_flag, as_integer
from fastrsk.laws.lis import first_row_pmf
from fastrsk.laws.lis_counts import count_by_lis
from fastrsk.laws.lis_logs import first_row_logpmf
from fastrsk.runtime.extras import import_extra

LARGEST_FOR_COUNTS = 300
LARGEST_FOR_LOGS = 20_000
LARGEST_FOR_PMF = 10**12


def lis_counts(n: int) -> list[int]:
    """How many permutations of n have a longest increasing subsequence of each length.

    The counts are exact: they are coefficients of Gessel's Toeplitz determinant of Bessel
    functions [1]_. The time grows faster than n³.

    Parameters
    ----------
    n : int
        The length of a permutation, up to 300.

    Returns
    -------
    list of int
        The counts for the lengths 0, 1, ..., n. They add up to n!.

    See Also
    --------
    fastrsk.theory.lis_pmf : The probabilities, for far larger n.

    References
    ----------
    .. [1] I. M. Gessel, "Symmetric functions and P-recursiveness", 1990.

    Examples
    --------
    >>> fr.theory.lis_counts(4)
    [0, 1, 13, 9, 1]
    """
    return count_by_lis(as_integer(n, "n", most=LARGEST_FOR_COUNTS))


def lis_pmf(n: int) -> NDArray[np.float64]:
    """The law of the length of the longest increasing subsequence of a uniform permutation.

    This is the law at n itself, not its limit, and is right to within 1e-9. For a Poisson number of
    letters it is a determinant of the discrete Bessel kernel [1]_, from which Cauchy's integral
    picks out n letters. Up to n = 64 it comes from exact counts, and no entry loses a digit.

    For a larger n, the lower tail loses its digits below 1e-15, and is 0 there. It has two digits
    or more at that value, and six from 1e-10 on. The upper tail has nine digits down to 1e-300,
    and is 0 below that.

    Parameters
    ----------
    n : int
        The length of a permutation, up to 10^12.

    Returns
    -------
    ndarray of float64
        The probability of each length from 0 to n. For n above a million it stops earlier: at a
        million or where the law has died out, whichever is later.

    See Also
    --------
    fastrsk.theory.lis_counts : Exact integers, for small n.
    fastrsk.theory.lis_logpmf : The logarithms, to the ends of both tails.
    fastrsk.theory.tracy_widom : The limit law of (length - 2√n) / n^(1/6), for beta = 2.
    fastrsk.sample.lis : Samples of this law.

    References
    ----------
    .. [1] A. Borodin, A. Okounkov and G. Olshanski, "Asymptotics of Plancherel measures for
       symmetric groups", 2000.

    Examples
    --------
    >>> pmf = fr.theory.lis_pmf(1000)
    >>> print(f"{pmf @ np.arange(1001):.7f}")
    58.1735849
    >>> print(f"{fr.theory.lis_pmf(100)[39]:.2e}")
    1.89e-20
    """
    return first_row_pmf(as_integer(n, "n", most=LARGEST_FOR_PMF))


def lis_logpmf(n: int, *, progress: bool = True) -> NDArray[np.float64]:
    """The logarithm of the probability of each length of the longest increasing subsequence.

    It covers both tails of the law for a uniform permutation, down to 1 / n! at the lengths 1 and
    n, and every logarithm is right to within 1e-8. It needs the `algebra` extra.

    Parameters
    ----------
    n : int
        The length of a permutation, up to 20,000. It takes about 6 seconds at 4096, and a
        minute at the limit.
    progress : bool, default True
        With False, a long run shows no progress bar on a terminal.

    Returns
    -------
    ndarray of float64
        The natural logarithms for the lengths 0, 1, ..., n. That of length 0 is -inf, unless n
        is 0.

    See Also
    --------
    fastrsk.theory.lis_pmf : The probabilities, far sooner and for far larger n.
    fastrsk.theory.lis_counts : Exact integers, for small n.

    Notes
    -----
    The probabilities are coefficients of Gessel's Toeplitz determinants [1]_. The discrete
    Painlevé II recurrence [2]_ gives those in ball arithmetic, and Cauchy's integral picks out n
    letters, with bounds on its errors. Where the upper tail is under 1e-11, the chance that any
    row of the permutation's shape ends on a given diagonal stands in for that of the first row.

    References
    ----------
    .. [1] I. M. Gessel, "Symmetric functions and P-recursiveness", 1990.
    .. [2] A. Borodin, "Discrete gap probabilities and discrete Painlevé equations", 2003.

    Examples
    --------
    One permutation of 200 decreases, and 200! is about 10^375:

    >>> logs = fr.theory.lis_logpmf(200)
    >>> print(f"{logs[1] / np.log(10):.4f}")
    -374.8969

    The logarithms of P(L ≤ 10) and of P(L > 100):

    >>> print(f"{np.logaddexp.reduce(logs[:11]):.6f} {np.logaddexp.reduce(logs[101:]):.6f}")
    -85.984624 -234.561327
    """
    n, progress = as_integer(n, "n", most=LARGEST_FOR_LOGS), as_flag(progress, "progress")
    return first_row_logpmf(import_extra("flint", "algebra"), n, progress)
