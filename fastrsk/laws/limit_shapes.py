"""The limits of the rims of random shapes of n cells, in the Russian convention.

A rim is v = (column + row) / √n as a function of u = (column - row) / √n.
"""

import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]


class LimitCurve(NamedTuple):
    """Beyond its two `ends`, the `height` is |u|."""

    name: str
    height: Callable[[Floats], Floats]
    ends: tuple[float, float]


def bisect(is_below: Callable[[Floats], NDArray[np.bool_]], low: Floats, high: Floats) -> Floats:
    """For each pair of bounds, the point up to which `is_below` holds, to the last digit."""
    for _ in range(60):
        middle = (low + high) / 2
        below = is_below(middle)
        low, high = np.where(below, middle, low), np.where(below, high, middle)
    return (low + high) / 2


def omega(u: Floats) -> Floats:
    size = np.abs(u)
    inside = np.minimum(size, 2)
    curve = 2 / np.pi * (inside * np.arcsin(inside / 2) + np.sqrt(4 - inside**2))
    return curve + size - inside


def on_omega(angle: Floats) -> tuple[Floats, Floats]:
    """The column and the row of the point at u = 2 cos(angle), for an angle from 0 to π."""
    row = 2 / np.pi * (np.sin(angle) - angle * np.cos(angle))
    return row + 2 * np.cos(angle), row


def _stretched_omega(stretch: float, u: Floats) -> Floats:
    """The rows are `stretch` times as many, and the columns fewer by that factor."""
    if stretch > 1:
        return _stretched_omega(1 / stretch, -u)

    def is_before(angle: Floats) -> NDArray[np.bool_]:
        # The columns near the far end are small differences, so they come from the mirror image.
        return on_omega(np.pi - angle)[1] / stretch - on_omega(angle)[1] * stretch > u

    row = on_omega(bisect(is_before, np.zeros_like(u), np.full_like(u, np.pi)))[1] * stretch
    return np.maximum(u + 2 * row, np.abs(u))


def _biane(c: float, u: Floats) -> Floats:
    """For c above 1 the last row is not empty, and the rim runs along it from u = -1/c to c - 2."""
    offset = np.clip(u - c, -2, 2)
    root = np.sqrt(4 - offset**2)
    turn = np.arctan2(c * root, 2 + offset * c)
    curve = ((offset + c) * np.arctan2(offset + 2 * c, root) + turn / c + root / 2) * (2 / np.pi)
    last_row = np.where((c > 1) & (u < c), u + 2 / c, 0)
    return np.where(np.abs(offset) < 2, curve, np.maximum(np.abs(u), last_row))


def _vershik(u: Floats) -> Floats:
    rate = math.pi / math.sqrt(6)
    return np.abs(u) + 2 / rate * np.log1p(np.exp(-rate * np.minimum(np.abs(u), 1e3)))


PLANCHEREL = LimitCurve("Logan-Shepp-Vershik-Kerov curve", omega, (-2, 2))
UNIFORM = LimitCurve("Vershik's curve", _vershik, (-math.inf, math.inf))


def of_jack(alpha: float) -> LimitCurve:
    root = math.sqrt(alpha)
    name = f"Jack-Plancherel curve, α = {alpha:.3g}"
    return LimitCurve(name, partial(_stretched_omega, root), (-2 * root, 2 / root))


def of_schur_weyl(ratio: float) -> LimitCurve:
    """`ratio` is √n / letters. Below 1e-17, no float tells the curve from that of Plancherel."""
    height = partial(_biane, ratio) if ratio > 1e-17 else omega
    ends = -1 / ratio if ratio > 1 else ratio - 2, ratio + 2
    return LimitCurve(f"Biane's curve, √n / letters = {ratio:.3g}", height, ends)


def of_measure(measure: str, alpha: float | None, ratio: float | None) -> LimitCurve:
    """Only the parameter of that measure is given."""
    if alpha is not None:
        return of_jack(alpha)
    if ratio is not None:
        return of_schur_weyl(ratio)
    return UNIFORM if measure == "partitions" else PLANCHEREL
