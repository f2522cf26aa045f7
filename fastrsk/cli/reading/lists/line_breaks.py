"""A new line between numbers starts a row in MATLAB and Julia. In NumPy's printing it does not."""

from typing import NamedTuple

import numpy as np

from fastrsk.cli.reading.request import Request
from fastrsk.cli.reading.rows import Rows, as_rectangle

NUMPY_LINE_WIDTH = 75


class Broken(NamedTuple):
    """The lines between two brackets, and what the writer gave away."""

    rows: Rows
    first_width: int
    is_assigned: bool
    # NumPy prints no commas, no semicolon after the list, and no bracket on a line of its own.
    is_unlike_numpy: bool


def _have_the_same_letters(rows: Rows) -> bool:
    letters = np.sort(as_rectangle(rows))
    return bool((letters == letters[0]).all())


def is_one_row(broken: Broken, request: Request) -> bool:
    if request.wrapped is not None:
        return request.wrapped
    *full, last = lengths = broken.rows.lengths.tolist()
    where = f"lines {broken.rows.lines[0]} to {broken.rows.lines[-1]}"
    is_even, is_wrapped = len(set(lengths)) == 1, len(set(full)) == 1 and last < full[0]
    pitch = broken.first_width / full[0]
    is_full = NUMPY_LINE_WIDTH - 2 - pitch < broken.first_width <= NUMPY_LINE_WIDTH

    if max(lengths) == 1 or (broken.is_unlike_numpy and (is_even or request.is_matrix)):
        return False
    if request.is_matrix and (broken.is_assigned or not (is_wrapped or (is_even and is_full))):
        return False
    if is_even and not request.is_matrix and _have_the_same_letters(broken.rows):
        return False
    if not broken.is_unlike_numpy and (not is_even or (is_full and not broken.is_assigned)):
        if request.is_matrix or not is_wrapped:
            what = "row" if request.is_matrix else "word"
            request.note(f"read {where} as one {what}", f"--no-wrapped would make a {what} of each")
        return True
    if is_even and broken.is_assigned and not is_full:
        return False
    raise request.either(
        f"{where} are in one pair of brackets", "wrapped", "for one word", "for a word on each line"
    )
