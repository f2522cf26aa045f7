"""The upper tail of the law of the LIS, with relative accuracy.

Take the chance that some row i of a Plancherel shape, counted from 1, has λ_i - i + 1 = l. Far out
only the first row can, so it is P(L = l), with a relative error below P(L >= l) wherever that was
measured. It is a_l + a_(l+1) + ... + a_n, where Σ a_k x^k is the Laguerre polynomial
L_n(2 - x - 1/x). Laguerre's equation gives

    (n - k) a_k = ((k+1)² - 2n) a_(k+1) - ((k+3)² - 2n) a_(k+3) + (n + k + 4) a_(k+4),

with a_n = 1 / n!. Above 2√n this solution outgrows the others as k falls, so Miller's method
applies: start anywhere far enough out, and scale by the value L_n(0) = 1.
"""

import bisect
import collections
import itertools
import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

# Miller's method starts where the law is under exp(-800), which is 1e-47 of what is returned.
_DECAY_AT_THE_START = 800.0
# The first coefficient then, so that rounding the others to integers does no harm.
_FIRST_COEFFICIENT = 2**128


def _sums(n: int, top: int, first: int) -> Iterator[int]:
    """a_l + ... + a_top for l = top, top - 1, ..., 0, in the unit that makes a_top `first`."""
    a1, a2, a3, a4, total = first, 0, 0, 0, first
    yield total
    for k in range(top - 1, -1, -1):
        a = ((k + 1) ** 2 - 2 * n) * a1 - ((k + 3) ** 2 - 2 * n) * a3 + (n + k + 4) * a4
        a1, a2, a3, a4 = a // (n - k), a1, a2, a3
        total += a1
        yield total


def log_upper_tail(n: int, lowest: int) -> NDArray[np.float64]:
    """The logarithms of the chances for l = lowest..n, from exact integers."""
    counts = itertools.islice(_sums(n, n, 1), n - lowest + 1)
    return np.array([math.log(count) for count in counts])[::-1] - math.lgamma(n + 1)


def upper_tail(n: int, lowest: int) -> NDArray[np.float64]:
    """The chances for l = lowest, lowest + 1, ..., until they underflow or l is n."""

    def decay(length: int) -> float:
        """Of J_length(2√n)², which the tail for a Poisson number of letters stays below."""
        return 2 * (length * math.acosh(length / edge) - math.sqrt(length**2 - edge**2))

    edge = 2 * math.sqrt(n)
    lengths = range(int(edge) + 1, n + 1)
    top = lengths[bisect.bisect(lengths[:-1], _DECAY_AT_THE_START, key=decay)]
    sums = _sums(n, top, _FIRST_COEFFICIENT)
    kept = list(itertools.islice(sums, top - lowest + 1))
    # As a_(-k) = a_k, the sums from 1 and from 0 add up to L_n(0).
    whole = sum(collections.deque(itertools.chain(kept, sums), maxlen=2))
    return np.array([each / whole for each in reversed(kept)])
