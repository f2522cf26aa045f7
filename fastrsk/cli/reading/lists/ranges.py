"""Ranges, which R and GAP print for a list that counts up or down."""

import re

import numpy as np
from numpy.typing import NDArray

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.runtime.memory import require_memory

_WHOLE = r"([+-]?\d{1,18})(?![\w.]\w)"
_COLON_RANGE = re.compile(rf"{_WHOLE}:{_WHOLE}(?::{_WHOLE})?")
_DOTTED_RANGE = re.compile(rf"{_WHOLE}(?:\s*,\s*{_WHOLE})?\s*\.\.\s*{_WHOLE}\s*\]")


def _counted(first: int, step: int, last: int, line: int) -> NDArray[np.int64]:
    if not step or (last - first) // step < 0:
        raise ValueError(f"line {line} has a range from {first} that never reaches {last}")
    size = 8 * ((last - first) // step + 1)
    require_memory(size, f"the range on line {line}", "shorten it")
    return np.arange(first, last + (1 if step > 0 else -1), step)


def take_colon_range(cursor: Cursor, *, is_r: bool) -> NDArray[np.int64] | None:
    """1:5 or 1:2:5. In R, 5:1 counts down."""
    if not (found := cursor.take(_COLON_RANGE)):
        return None
    first, *steps, last = (int(number) for number in found.groups() if number)
    by_default = -1 if is_r and last < first else 1
    return _counted(first, steps[0] if steps else by_default, last, cursor.line)


def take_dotted_range(cursor: Cursor) -> NDArray[np.int64] | None:
    """GAP's [ 1 .. 5 ] or [ 5, 4 .. 1 ], from its first number to its closing bracket."""
    if not (found := cursor.take(_DOTTED_RANGE)):
        return None
    first, last = int(found[1]), int(found[3])
    step = int(found[2]) - first if found[2] else 1
    if step and (last - first) % step:
        raise ValueError(f"line {cursor.line} has a range from {first} that passes {last}")
    return _counted(first, step, last, cursor.line)
