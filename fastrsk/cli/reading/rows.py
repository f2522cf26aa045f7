"""What every form is read into: a stream of rows of numbers, with the end of each matrix marked."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fastrsk.cli.reading.request import Request

_EXACT_IN_FLOATS = 2**53
# Round estimates: enough to hide the cost of a call, and a few MB.
_NUMBERS_AT_ONCE, _PARTS_AT_ONCE = 1 << 17, 4096


_NONE = np.empty(0, np.int64)


class Rows(NamedTuple):
    """Rows end to end, with the length of each and the line on which it starts.

    A matrix ends after each number of rows in `matrix_ends`.
    """

    numbers: NDArray[Any]
    lengths: NDArray[np.int64]
    lines: NDArray[np.int64]
    matrix_ends: NDArray[np.int64] = _NONE


END_OF_MATRIX = Rows(_NONE, _NONE, _NONE, np.zeros(1, np.int64))
# It tells a stack of one matrix from that matrix.
END_OF_STACK = Rows(_NONE, _NONE, _NONE)


def as_exact(numbers: Sequence[int | float]) -> NDArray[Any]:
    """int64 or float64 where that changes no number, and else Python's own."""
    largest = max(map(abs, numbers), default=0)
    if float in map(type, numbers):
        return np.array(numbers, np.float64 if largest <= _EXACT_IN_FLOATS else object)
    return np.array(numbers, np.int64 if largest < 2**63 else object)


def fits_floats(numbers: NDArray[Any]) -> bool:
    low, high = numbers.min(initial=0), numbers.max(initial=0)
    return bool(low >= -_EXACT_IN_FLOATS and high <= _EXACT_IN_FLOATS)


def concatenate(parts: Sequence[NDArray[Any]]) -> NDArray[Any]:
    """No number changes, as with `as_exact`."""
    if len(parts) == 1:
        return parts[0]
    is_mixed = len({part.dtype for part in parts}) > 1
    if is_mixed and not all(map(fits_floats, parts)):
        return np.concatenate(parts, dtype=object)
    return np.concatenate(parts or [_NONE])


def one_row(numbers: NDArray[Any], line: int) -> Rows:
    return Rows(numbers, np.array([len(numbers)], np.int64), np.array([line], np.int64))


def rows_of(matrix: NDArray[Any], lines: int | NDArray[np.int64]) -> Rows:
    height, width = matrix.shape
    return Rows(matrix.ravel(), np.full(height, width, np.int64), np.full(height, lines, np.int64))


def joined(stream: Iterable[Rows]) -> Rows:
    parts = list(stream)
    if len(parts) == 1:
        return parts[0]
    return Rows(*(concatenate([part[k] for part in parts]) for k in range(3)))


def in_pieces(stream: Iterable[Rows]) -> Iterator[Rows]:
    """The same rows in batches of a good size, without the ends of matrices."""
    held, size = [], 0
    for rows in stream:
        if len(rows.lengths):
            held.append(rows)
            size += len(rows.numbers) + len(rows.lengths)
        if size >= _NUMBERS_AT_ONCE or len(held) >= _PARTS_AT_ONCE:
            yield joined(held)
            held, size = [], 0
    if held:
        yield joined(held)


def as_rectangle(rows: Rows) -> NDArray[Any]:
    width = int(rows.lengths[0]) if len(rows.lengths) else 0
    for k in np.flatnonzero(rows.lengths != width)[:1]:
        other = "its first row" if rows.lines[k] == rows.lines[0] else f"line {rows.lines[0]}"
        raise ValueError(
            f"line {rows.lines[k]} has {rows.lengths[k]} entries, but {other} has {width}"
        )
    return rows.numbers.reshape(len(rows.lengths), width)


def without_first_row(stream: Iterable[Rows], request: Request) -> Iterator[Rows]:
    stream = iter(stream)
    for rows in stream:
        request.note(f"skipped the first row, on line {rows.lines[0]}, as a header")
        if len(rows.lengths) > 1:
            yield Rows(rows.numbers[rows.lengths[0] :], rows.lengths[1:], rows.lines[1:])
        break
    yield from stream


def without_first_column(stream: Iterable[Rows], request: Request) -> Iterator[Rows]:
    request.note("skipped the first column, an index")
    for rows in stream:
        if not len(rows.lengths):
            yield rows
            continue
        filled = rows.lengths > 0
        firsts = (rows.lengths.cumsum() - rows.lengths)[filled]
        yield rows._replace(numbers=np.delete(rows.numbers, firsts), lengths=rows.lengths - filled)


def with_column_as_word(stream: Iterable[Rows], request: Request) -> Iterator[Rows]:
    """Nobody studies words of one letter, so a column of numbers is one word."""
    stream = iter(stream)
    if request.is_matrix or request.wrapped is False:
        yield from stream
        return
    # A range stands for lines that follow each other, so a long column costs only its letters.
    letters: list[NDArray[Any]] = []
    lines: list[Any] = []
    for rows in stream:
        if not request.wrapped and (rows.lengths != 1).any():
            yield from (rows_of(part[:, None], np.array(at)) for part, at in zip(letters, lines))
            yield rows
            yield from stream
            return
        if len(rows.lengths):
            first, last = int(rows.lines[0]), int(rows.lines[-1])
            is_gapless = last - first + 1 == len(rows.lines)
            letters.append(rows.numbers)
            lines.append(range(first, last + 1) if is_gapless else rows.lines)
    if letters:
        word = concatenate(letters)
        letters.clear()
        if len(word) > 1 and not request.wrapped:
            finding = f"read the column from line {lines[0][0]} as one word of {len(word)} letters"
            request.note(finding, "--no-wrapped would make a word of each number")
        yield one_row(word, lines[0][0])


def whole_matrix(stream: Iterable[Rows], request: Request) -> Iterator[Rows]:
    """The rows of one matrix, and its end."""
    yield from with_column_as_word(stream, request)
    yield END_OF_MATRIX
