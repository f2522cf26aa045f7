"""The limits of the entries of a uniform square tableau, and of bumping routes."""

import numpy as np

from fastrsk.laws.limit_shapes import Floats, bisect, on_omega


def _level_height(level: Floats, u: Floats) -> Floats:
    """x + y on a level curve of the square, at x - y = u."""
    root, slope = np.sqrt(np.maximum(4 * level * (1 - level) - u**2, 0)), 1 - 2 * level
    return 1 + (u * np.arctan2(slope * u, root) - np.arctan2(slope, root)) * (2 / np.pi)


def square_surface(x: Floats, y: Floats) -> Floats:
    """The entry at a point of the unit square. Half a turn takes it to its complement."""
    u, v = x - y, np.minimum(x + y, 2 - x - y)
    at_the_side = (1 - np.sqrt(1 - u**2)) / 2
    level = bisect(lambda t: _level_height(t, u) < v, at_the_side, np.full_like(u, 0.5))
    return np.where(x + y > 1, 1 - level, level)


def square_level_curve(level: float, points: int) -> tuple[Floats, Floats]:
    """x and y along it, from one side of the square to another."""
    u = 2 * np.sqrt(level * (1 - level)) * np.cos(np.linspace(0, np.pi, points))
    v = _level_height(np.array(level), u)
    return (v + u) / 2, (v - u) / 2


def _semicircle(angle: Floats) -> Floats:
    """The mass of the semicircle law below 2 cos(angle)."""
    return 1 - (angle - np.sin(angle) * np.cos(angle)) / np.pi


def _on_route(letter: Floats, angle: Floats) -> tuple[Floats, Floats]:
    """The column and row at which a route leaves the entries up to t, whose shape is √t times Ω.

    The letter is the share letter / t of those, and so leaves at that quantile of the semicircle.
    """
    share = np.maximum(_semicircle(angle), letter)
    scale = np.sqrt(np.divide(letter, share, out=np.ones_like(share), where=share > 0))
    column, row = on_omega(angle)
    return scale * np.maximum(column, 0), scale * row


def _last_angle(letter: Floats) -> Floats:
    ends = np.zeros_like(letter), np.full_like(letter, np.pi)
    return np.where(letter > 0, bisect(lambda angle: _semicircle(angle) > letter, *ends), np.pi)


def route_end(letter: Floats) -> Floats:
    """The row of the new cell."""
    return on_omega(_last_angle(letter))[1]


def route_column(letter: Floats, row: Floats) -> Floats:
    """NaN beyond the end of the route. The least letter goes down the first column."""
    last = _last_angle(letter)
    angle = bisect(lambda angle: _on_route(letter, angle)[1] < row, np.zeros_like(last), last)
    column = np.where(letter > 0, _on_route(letter, angle)[0], 0)
    return np.where(row <= on_omega(last)[1], column, np.nan)
