"""Where pictures are drawn, and in which colours."""

from typing import Any

import numpy as np

from fastrsk.checks.docstrings import filled
from fastrsk.runtime.extras import import_extra
from fastrsk.runtime.values import show

# Told apart also by those who confuse red and green.
SAMPLE, EXACT, LIMIT, FAINT = "#8fb8de", "#1b2a41", "#d55e00", "#e9eef4"

with_axes = filled(
    ax="""
ax : matplotlib.axes.Axes, optional
    Where to draw; by default on a new figure. Matplotlib comes with the `plot` extra.
""",
    axes="""
matplotlib.axes.Axes
    The picture. Its `figure.savefig` writes it to a file.
""",
)


def matplotlib(module: str) -> Any:
    return import_extra(f"matplotlib.{module}", "plot")


def axes(ax: Any) -> Any:
    if ax is None:
        return matplotlib("pyplot").subplots(layout="constrained")[1]
    # Wrappers of an Axes, such as those with broken scales, are no subclasses.
    if not hasattr(ax, "plot") or not hasattr(ax, "set_xlabel") or isinstance(ax, type):
        raise TypeError(f"ax must be one Matplotlib Axes or None, not {show(ax)}")
    return ax


def as_page(ax: Any, rows: float, columns: float) -> Any:
    """English notation: square cells, and row 0 on top."""
    margin = 0.02 * max(rows, columns, 1)
    ax.set(xlim=(-margin, columns + margin), ylim=(rows + margin, -margin), aspect="equal")
    return ax


def outline(lengths: Any) -> tuple[Any, Any]:
    """The columns and the rows of the corners of a Young diagram, for `fill`."""
    columns = np.concatenate([[0], np.repeat(lengths, 2), [0]])
    return columns, np.repeat(np.arange(len(lengths) + 1), 2)


def literal(text: str) -> str:
    """Matplotlib reads text between dollar signs as a formula."""
    return text.replace("$", r"\$")
