"""Rims of growing shapes, with a byte for each place. The empty shape turns in the middle."""

from fastrsk.runtime.jit import step
from fastrsk.runtime.span import Span, fill

UP, RIGHT = 0, -1


@step
def clear_rim(rim: Span) -> None:
    fill(rim, 0, len(rim) // 2, UP)
    fill(rim, len(rim) // 2, len(rim), RIGHT)


@step
def add_cell(rim: Span, low: int) -> None:
    rim[low], rim[low + 1] = RIGHT, UP


@step
def read_shape(rim: Span, shape: Span) -> None:
    """Row i ends at the i-th step up from the top right."""
    row = 0
    for place in range(len(rim) - 1, -1, -1):
        shape[row] = place + row + 1 - len(shape)
        row += rim[place] == UP
        if row == len(shape) or place + row == len(shape):
            break
    fill(shape, row, len(shape), 0)
