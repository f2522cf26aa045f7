"""From a stream of rows to a matrix, or to a stack of them."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.cli.reading.request import Request, no_numbers
from fastrsk.cli.reading.rows import END_OF_STACK, Rows, as_rectangle, in_pieces, joined


def _ends_by_gaps(lines: NDArray[np.int64], request: Request) -> NDArray[np.int64]:
    """Where nothing marks the end of a matrix, a wider gap than is usual between rows may."""
    steps, whole = np.diff(lines), np.array([len(lines)])
    ends = np.append(np.flatnonzero(steps > steps.min(initial=2**62)) + 1, whole)
    heights = np.diff(ends, prepend=0)
    if request.stack is not None or len(ends) == 1 or heights.min() == 1:
        return ends if request.stack else whole
    finding = f"line {lines[ends[0]]} is set apart from the rows before it, as a new matrix is"
    if len(set(heights.tolist())) == 1:
        raise request.either(finding, "stack", "for several matrices", "for one")
    request.note(f"{finding}; all rows are read as one matrix")
    return whole


def as_matrices(stream: Iterable[Rows], request: Request) -> NDArray[Any]:
    """Of two axes, or of three for several matrices and for a file that nests one so deeply."""
    marked: list[int] = []
    count, is_deep = 0, False

    def counted() -> Iterable[Rows]:
        nonlocal count, is_deep
        for rows in stream:
            marked.extend(count + end for end in rows.matrix_ends.tolist())
            count, is_deep = count + len(rows.lengths), is_deep or rows is END_OF_STACK
            yield rows

    rows = joined(in_pieces(counted()))
    if not count:
        raise no_numbers()
    matrix = as_rectangle(rows)
    if not marked:
        ends = _ends_by_gaps(rows.lines, request)
    else:
        ends = (
            np.array([count])
            if request.stack is False
            else np.unique([*filter(None, marked), count])
        )
    heights = np.diff(ends, prepend=0)
    for k in np.flatnonzero(heights != heights[0])[:1]:
        raise ValueError(
            f"line {rows.lines[ends[k - 1]]} starts a matrix of {heights[k]} rows, but the first "
            f"has {heights[0]}; the matrices of a stack have one size"
        )
    if len(ends) > 1 and matrix.shape[1] == 1 and request.stack is None and not is_deep:
        request.note("read each column of numbers as a row", "--stack would make a matrix of each")
        return matrix.reshape(len(ends), -1)
    is_stack = len(ends) > 1 or request.stack or (is_deep and request.stack is None)
    return matrix.reshape(len(ends), heights[0], matrix.shape[1]) if is_stack else matrix
