"""Asymptotic expansions of the tails of the Tracy-Widom laws.

Each gives the logarithm of a tail at s and its derivative. For beta = 4 the law's own variable is
s / √2.

On the left, (log F2)'' = -q², F1 = √F2 exp(-I / 2) and F4 = √F2 cosh(I / 2), where q is Hastings
and McLeod's solution of Painlevé II, and I is its integral from s on. The constants of integration
are those of Baik, Buckingham and DiFranco, "Asymptotics of Tracy-Widom distributions and the total
integral of a Painlevé II function", 2008.

On the right, the first term of each Fredholm determinant is enough. With the operator
A = Ai(s + x + y), the tails are tr A, tr A², and (tr A² - (tr A)²) / 2.
"""

import functools
import math
from typing import Any

import numpy as np
from numpy.polynomial.polynomial import polyval
from numpy.typing import NDArray

# The series diverge. These are the numbers of terms that do best at s = -7, and enough at s = 16.
_LEFT_TERMS, _RIGHT_TERMS = 9, 20
_ZETA_PRIME_AT_MINUS_ONE = -0.16542114370045094


def _product(left: NDArray[Any], right: NDArray[Any]) -> NDArray[np.float64]:
    return np.convolve(left, right)[: len(left)]


@functools.cache
def _hastings_mcleod() -> NDArray[np.float64]:
    """The a_k of q(-u) = √(u / 2) Σ a_k u^(-3k), from q'' = s q + 2 q³."""
    a = np.zeros(_LEFT_TERMS)
    a[0] = 1
    for k in range(_LEFT_TERMS - 1):
        a[k + 1] = (a[k] * (9 * k * k - 1 / 4) - _product(_product(a, a), a)[k + 1]) / 2
    return a


def lower_tail(beta: int, s: Any) -> tuple[Any, Any]:
    """For s of -7 and below."""
    u, a, k = -s, _hastings_mcleod(), np.arange(_LEFT_TERMS)
    # The derivative of log F2 is u² Σ c_k u^(-3k).
    y, c = u**-3.0, _product(a, a) / (2 * (2 - 3 * k))
    constant = math.log(2) / 24 + _ZETA_PRIME_AT_MINUS_ONE
    log = constant - u**3 / 12 - np.log(u) / 8 + y * polyval(y, c[2:] / (3 * k[2:] - 3))
    slope = u**2 * polyval(y, c)
    if beta == 2:
        return log, slope
    q = np.sqrt(u / 2) * polyval(y, a)
    integral = math.log(2) / 2 + u * np.sqrt(u / 2) * polyval(y, a / (1.5 - 3 * k))
    if beta == 1:
        return (log - integral) / 2, (slope + q) / 2
    log_cosh = np.logaddexp(integral / 2, -integral / 2) - math.log(2)
    return log / 2 + log_cosh, (slope - q * np.tanh(integral / 2)) / 2


def _integral(series: NDArray[Any], rate: int, power: float) -> NDArray[np.float64]:
    """From s on, of exp(-rate ζ) s^(-power) Σ b_k s^(-3k/2), where ζ = 2 s^(3/2) / 3.

    It has the same form, with a power that is greater by a half.
    """
    result = series / rate
    for k in range(1, len(series)):
        result[k] -= (power + 1.5 * k - 1) * result[k - 1] / rate
    return result


@functools.cache
def _upper_series(beta: int) -> tuple[int, float, NDArray[np.float64]]:
    """The rate, the power and the series of the upper tail, in the form that `_integral` has."""
    k = np.arange(1, _RIGHT_TERMS)
    airy = np.cumprod([1 / (2 * math.sqrt(math.pi)), *(-(6 * k - 5) * (6 * k - 1) / (48 * k))])
    trace = _integral(airy, 1, 1 / 4) / 2
    of_square = _integral(_integral(_product(airy, airy), 2, 1 / 2), 2, 1)
    if beta == 4:
        # The leading terms cancel.
        return 2, 3, (of_square - _product(trace, trace))[1:] / 2
    return (1, 3 / 4, trace) if beta == 1 else (2, 3 / 2, of_square)


def upper_tail(beta: int, s: Any) -> tuple[Any, Any]:
    """For s of 16 and above."""
    rate, power, series = _upper_series(beta)
    y = s**-1.5
    total, weighted = polyval(y, series), polyval(y, 1.5 * np.arange(len(series)) * series)
    log = np.log(total) - rate * 2 / 3 * s**1.5 - power * np.log(s)
    return log, -rate * np.sqrt(s) - (power + weighted / total) / s
