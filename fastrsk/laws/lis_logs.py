"""The logarithm of the probability of every length of the LIS, in ball arithmetic.

By Gessel's theorem, G_l(t) = Σ P_m(L = l) t^(2m) / m! is D_l - D_(l-1), where D_l is the Toeplitz
determinant of I_(j-k)(2t) of size l. The discrete Painlevé II recurrence gives all sizes in one
run. The mean of G_l(t) / t^(2n) over M nodes, equally spaced in t² on a circle, is the sum of the
terms with m = n, n ± M, n ± 2M, ... Lengths whose saddle points are close share a circle.

No node is left out, so there are two errors. The balls bound the rounding. The terms are positive,
so Chernoff's inequality bounds those with m other than n. A circle that misses the tolerance is
done again with more nodes and more bits. Above the bulk, `lis_upper_tail` takes over.

The recurrence is that of Borodin, "Discrete gap probabilities and discrete Painlevé equations",
2003.
"""

import contextlib
import math
import threading
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fastrsk.laws.lis import LARGEST_COUNTED, first_row_pmf
from fastrsk.laws.lis_upper_tail import log_upper_tail
from fastrsk.runtime.progress import advance, progress_bar

# A bound on the relative error of a circle, and the probability at which the upper tail starts.
_TOLERANCE = 1e-11
# The terms of G_l are a bell in m. A circle serves the lengths whose bells peak within _REACH
# standard deviations of n, and its nodes put the next term _MARGIN of them further down the bell.
# These and the bits are round estimates: they set the time, and not the accuracy.
_REACH, _MARGIN, _BITS = 8, 9, 110
# The other radii at which Chernoff's inequality is tried: the logarithms of their ratios to the
# circle's, in units of log(1 + M / n).
_TILTS = 0.25, 0.5, 0.75, 1, 1.5

# FLINT has one precision for all threads.
_precision_lock = threading.Lock()


class _Circle(NamedTuple):
    """`bits` is how many of G_l(radius) must be right at each node."""

    lengths: range
    radius: float
    nodes: int
    bits: int

    def steps(self) -> int:
        """Of the recurrence. Conjugate nodes give conjugate values, so half of them do."""
        return (self.nodes // 2 + 1) * self.lengths[-1]


def _circles(n: int, highest: int) -> Iterator[_Circle]:
    """Circles for the lengths 1..highest."""
    capped = np.minimum(np.arange(highest + 1), 2 * math.sqrt(n)).clip(1)
    saddles = np.log(n / capped + capped / 4)
    first = 1
    while first <= highest:
        # The variance of m goes from n / 2 for short lengths to n in the bulk.
        offsets = (saddles[first] - saddles[first:]) * math.sqrt(n)
        last = first + int(offsets.searchsorted(_REACH, "right")) - 1
        # Above the bulk the bells move on, by up to 3 standard deviations.
        offset = offsets[last - first] + 3 * (last == highest)
        deviation = math.sqrt(n / 2 + capped[last] ** 2 / 8)
        nodes = 2 * int((offset + math.hypot(offset, _MARGIN)) * deviation / 2 + 20)
        radius = math.exp((saddles[first] + saddles[last]) / 2)
        yield _Circle(range(first, last + 1), radius, nodes, _BITS)
        first = last + 1


@contextlib.contextmanager
def _working_precision(flint: Any, bits: int) -> Iterator[None]:
    with _precision_lock:
        outer = flint.ctx.prec
        try:
            flint.ctx.prec = bits
            yield
        finally:
            flint.ctx.prec = outer


def _series(t: Any, lengths: range) -> list[Any]:
    """G_l(t) for these lengths, where t is a real or a complex ball.

    In step k, `x` is the k-th reflection coefficient and `ratio` is D_k / D_(k-1).
    """
    ratio, inverse = (2 * t).bessel_i(0), 1 / t
    determinant, before, x = 1, 1, -(2 * t).bessel_i(1) / ratio
    values = []
    for k in range(1, lengths.stop):
        if k >= lengths.start:
            values.append(determinant * (ratio - 1))
        complement = 1 - x * x
        determinant, ratio = determinant * ratio, ratio * complement
        before, x = x, -before - k * inverse * x / complement
    return values


def _on_the_axis(flint: Any, radius: float, lengths: range, bits: int) -> tuple[list[Any], int]:
    """G_l(radius) with so many right bits, and the precision that this took."""
    precision = bits
    while True:
        with _working_precision(flint, precision):
            values = _series(flint.arb(radius), lengths)
        if all(value.rel_accuracy_bits() >= bits for value in values):
            return values, precision
        precision += precision // 4 + 1


def _trapezoids(flint: Any, n: int, circle: _Circle, count: Callable[[int], None]) -> list[Any]:
    """The sum of the terms of G_l(radius) with m = n modulo the number of nodes, for each l."""
    lengths, radius, nodes, bits = circle
    peaks, precision = _on_the_axis(flint, radius, lengths, bits)
    sums, node = [0] * len(lengths), 0
    while 2 * node <= nodes:
        with _working_precision(flint, precision):
            turn = (flint.acb(node) / nodes).exp_pi_i()
            phase = (flint.acb(-2 * n * node % (2 * nodes)) / nodes).exp_pi_i()
            values = [(value * phase).real for value in _series(radius * turn, lengths)]
            if not all(value.rad() * 2**bits < peak for value, peak in zip(values, peaks)):
                precision += precision // 8 + 1
                continue
            copies = 2 if 0 < 2 * node < nodes else 1
            sums = [total + value * copies / nodes for total, value in zip(sums, values)]
        node += 1
        count(lengths[-1])
    return sums


def _log_aliases(flint: Any, n: int, circle: _Circle, side: int) -> NDArray[np.float64]:
    """The logarithms of bounds on the terms with m >= n + M for side 1, or m <= n - M for -1."""
    if n + side * circle.nodes < 0:
        return np.full(len(circle.lengths), -math.inf)
    bounds = []
    for tilt in _TILTS:
        shift = side * tilt * math.log1p(circle.nodes / n)
        values, _ = _on_the_axis(flint, circle.radius * math.exp(shift), circle.lengths, 53)
        with _working_precision(flint, _BITS):
            logs = np.array([float(value.log()) for value in values])
        bounds.append(logs - 2 * shift * (n + side * circle.nodes))
    return np.min(bounds, axis=0)


def _on_a_circle(
    flint: Any, n: int, circle: _Circle, count: Callable[[int], None]
) -> NDArray[np.float64]:
    """log P(L = l) for the lengths of the circle."""
    while True:
        sums = _trapezoids(flint, n, circle, count)
        aliases = np.logaddexp(*(_log_aliases(flint, n, circle, side) for side in (1, -1)))
        with _working_precision(flint, _BITS):
            if all(
                total.rad() + flint.arb(alias).exp() < total * _TOLERANCE
                for total, alias in zip(sums, aliases.tolist())
            ):
                unit = flint.arb(n + 1).lgamma() - 2 * n * flint.arb(circle.radius).log()
                return np.array([float(total.log() + unit) for total in sums])
        circle = circle._replace(nodes=circle.nodes // 4 * 6 + 2, bits=circle.bits + 32)


def first_row_logpmf(flint: Any, n: int, progress: bool) -> NDArray[np.float64]:
    """log P(L = l) for l = 0..n. `flint` is the module."""
    logs = np.full(n + 1, -math.inf)
    if n <= LARGEST_COUNTED:
        shares = first_row_pmf(n)
        return np.log(shares, out=logs, where=shares > 0)
    edge = math.isqrt(4 * n)
    logs[edge:] = log_upper_tail(n, edge)
    circles = list(_circles(n, int(np.flatnonzero(logs > math.log(_TOLERANCE))[-1])))
    with progress_bar(sum(map(_Circle.steps, circles)), wanted=progress, unit=" steps") as bar:
        for circle in circles:
            logs[circle.lengths] = _on_a_circle(
                flint, n, circle, lambda steps: advance(bar, bar.n + steps)
            )
    return logs
