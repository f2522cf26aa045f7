"""The files that commands write, and the checks that come before any work."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from fastrsk.runtime.extras import import_extra
from fastrsk.runtime.files import claimed, replacing, require_writable

_FORMATS = "png", "svg", "pdf"


def add_plot(parser: Any, what: str) -> None:
    parser.add_argument("--plot", metavar="FILE", help=f"draw {what} in a .png, .svg or .pdf file")


def _format(path: str) -> str:
    return Path(path).suffix[1:].lower()


def check_outputs(kept: Sequence[str | None], plot: str | None, csv: str | None = None) -> None:
    """`kept` are the files that the picture and the table must not replace."""
    taken = {os.path.realpath(path) for path in kept if path}
    for path in (path for path in (plot, csv) if path is not None):
        real = str(require_writable(path))
        if real in taken:
            raise ValueError(f"{path} is named twice, and would be overwritten")
        taken.add(real)
        # Permissions do not tell of a read-only or full file system; taking the lock does.
        with claimed(path):
            pass
    if plot is not None:
        if _format(plot) not in _FORMATS:
            raise ValueError(f"--plot must end in .png, .svg or .pdf, and {plot} does not")
        import_extra("matplotlib.figure", "plot")


def save_plot(path: str, panels: Sequence[Callable[..., Any]]) -> None:
    """Each panel is called with `ax=`."""
    size = 6.4 * len(panels), 5.2
    figure = import_extra("matplotlib.figure", "plot").Figure(size, layout="constrained")
    for panel, ax in zip(panels, figure.subplots(1, len(panels), squeeze=False)[0]):
        panel(ax=ax)
    with claimed(path), replacing(path) as file:
        figure.savefig(file, format=_format(path), dpi=150, bbox_inches="tight")


def each_regardless(*outputs: Callable[[], Any] | None) -> None:
    """Make every output, even if an earlier one fails, as printing does when its reader has left.

    A file that could not be written matters more than that, so the last failure is raised.
    """
    failures: list[Exception] = []
    for output in filter(None, outputs):
        try:
            output()
        except Exception as error:
            failures.append(error)
    if failures:
        raise failures[-1]
