"""How many partitions there are. A series is an array of Python ints, from the power 0."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray


def _all_partitions(n: int) -> NDArray[Any]:
    """The series of p(0), ..., p(n), by Euler's pentagonal number theorem."""
    k = np.arange(1, int(n**0.5) + 2)
    # The pentagonal numbers of odd k have a plus in the recurrence, and those of even k a minus.
    added, taken = (
        np.sort(np.append(j * (3 * j - 1), j * (3 * j + 1)) // 2) for j in (k[::2], k[1::2])
    )
    counts = np.ones(n + 1, object)
    for m in range(1, n + 1):
        counts[m] = counts[m - added[added <= m]].sum() - counts[m - taken[taken <= m]].sum()
    return counts


def _over_factor(series: NDArray[Any], i: int) -> NDArray[Any]:
    """The series divided by 1 - q^i."""
    lines = np.append(series, np.zeros(-len(series) % i, object)).reshape(-1, i)
    return lines.cumsum(axis=0).ravel()[: len(series)]


def _times_factors(series: NDArray[Any], low: int, high: int) -> NDArray[Any]:
    """The series times 1 - q^i for each i above `low` and up to `high`.

    By the q-binomial theorem, that product has a term for each j that starts at the power
    j low + j (j + 1) / 2. So at most √(2n) terms reach q^n, however many factors there are.
    """
    total, term, power = series.copy(), series, 0
    for j in range(1, high - low + 1):
        if (power := power + low + j) >= len(total):
            break
        term, i = _over_factor(term[: len(total) - power], j), high - low - j + 1
        term[i:] = term[i:] - term[:-i]
        (np.subtract if j % 2 else np.add)(total[power:], term, out=total[power:])
    return total


def count_within(n: int, rows: int, columns: int) -> int:
    """The coefficient of q^n in the Gaussian binomial coefficient of rows + columns over rows."""
    rows, columns = sorted((min(rows, n), min(columns, n)))
    if n > rows * columns:
        return 0
    # The complement within the box has as many.
    n = min(n, rows * columns - n)
    # Either way gives the partitions into parts up to `rows`, and takes about as long at this size.
    if rows > 3 * math.isqrt(n):
        series = _times_factors(_all_partitions(n), rows, n)
    else:
        series = np.zeros(n + 1, object)
        series[0] = 1
        for i in range(1, rows + 1):
            series = _over_factor(series, i)
    return _times_factors(series, columns, columns + rows)[n]
