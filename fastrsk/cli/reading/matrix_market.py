"""Matrix Market files, with the meaning that `scipy.io.mmread` gives them.

That function is not used. In SciPy 1.17 it crashes the interpreter on a file that ends in a space,
reads the integers 1e2 and 1.5 as 1, rounds large entries, and ignores what is left on a line. Here
such numbers are exact, and what it would drop is refused.
"""

import re
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.arrays import as_floats
from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.fields import as_numbers
from fastrsk.cli.reading.request import Request
from fastrsk.cli.reading.rows import Rows, concatenate, in_pieces, joined, one_row
from fastrsk.cli.reading.scanner import Punctuation, Scanner, Step, any_of

# A banner that is mistyped must not pass for a comment above a table.
_BANNER = re.compile(
    r"(?:\s*+[%#].*\n)*?\s*+%+ ?"
    r"(?:MatrixMarket(?=[ \t]+\w)|.{0,20}?(?= matrix +(coordinate|array) ))",
    re.IGNORECASE,
)
_CHOICES = (
    ("matrix",),
    ("coordinate", "array"),
    ("integer", "real", "double", "pattern", "unsigned-integer", "complex"),
    ("general", "symmetric", "hermitian", "skew-symmetric"),
)
_LINES = Punctuation([any_of(" \t\n")], [any_of(" \t", 1)], [any_of(" \t"), Step("\n")])


def is_one(cursor: Cursor) -> bool:
    return bool(cursor.peek(_BANNER))


def _banner(cursor: Cursor, request: Request) -> list[str]:
    cursor.take(_BANNER)
    line, words = cursor.line, (cursor.take_line() or "").lower().split()
    for k, choices in enumerate(_CHOICES):
        if len(words) <= k or words[k] not in choices:
            raise ValueError(f"word {k + 2} of line {line} must be {' or '.join(choices)}")
    if words[4:]:
        request.skip(line, "from its sixth word on", " ".join(words[4:]))
    return words[1:4]


def _lines(cursor: Cursor) -> Iterator[Rows]:
    scanner = Scanner(cursor)
    while cursor.fill_line() >= 0:
        if rows := scanner.scan(_LINES):
            yield rows
        elif fields := (cursor.take_line() or "").partition("%")[0].split():
            yield one_row(as_numbers(fields, cursor.line - 1), cursor.line - 1)


def _table(rows: Rows, width: int) -> NDArray[Any]:
    for k in np.flatnonzero(rows.lengths != width)[:1]:
        raise ValueError(f"line {rows.lines[k]} has {rows.lengths[k]} numbers, not {width}")
    return rows.numbers.reshape(-1, width)


def _refuse_first(wrong: Any, numbers: NDArray[Any], lines: NDArray[np.int64], why: str) -> None:
    for k in np.flatnonzero(wrong)[:1]:
        number = numbers[k : k + 1].tolist()[0]
        raise ValueError(f"line {lines[k]} has {int(number) if number % 1 == 0 else number}, {why}")


def _is_fraction(numbers: NDArray[Any]) -> Any:
    return numbers.dtype != np.int64 and numbers % 1 != 0


def _places(numbers: NDArray[Any], lines: NDArray[np.int64], side: int) -> NDArray[np.int64]:
    wrong = (numbers < 1) | (numbers > side) | _is_fraction(numbers)
    _refuse_first(wrong, numbers, lines, f"which is outside the places 1 to {side}")
    return numbers.astype(np.int64) - 1


def _places_by_columns(m: int, n: int, symmetry: str) -> Any:
    """Of the lower triangle, unless the matrix is general. A skew matrix has no diagonal."""
    if symmetry == "general":
        return np.divmod(np.arange(m * n), max(m, 1))[::-1]
    return np.triu_indices(m, int(symmetry == "skew-symmetric"))[::-1]


def _natural(values: NDArray[Any], lines: NDArray[np.int64], real: bool) -> NDArray[Any]:
    _refuse_first(values < 0, values, lines, "which is not a natural number")
    if real:
        return as_floats(values, "a")
    hint = "which is not a natural number; --real takes fractions"
    _refuse_first(_is_fraction(values), values, lines, hint)
    if values.dtype != object and values.sum(dtype=float) < 2**62:
        return values.astype(np.int64)
    return np.array([int(value) for value in values], object)


def _added_up(
    places: NDArray[np.int64], values: NDArray[Any], lines: NDArray[np.int64]
) -> tuple[NDArray[np.int64], NDArray[Any], NDArray[np.int64]]:
    """The entries at one place add up, and only their sum need be natural."""
    distinct, firsts, which = np.unique(places, return_index=True, return_inverse=True)
    sums = np.zeros(len(distinct), values.dtype if values.dtype.kind == "f" else object)
    np.add.at(sums, which, values)
    order = np.argsort(firsts)
    return distinct[order], sums[order], lines[firsts[order]]


def _sparse(m: int, n: int, places: NDArray[np.int64], values: NDArray[Any]) -> Any:
    from scipy import sparse

    if values.dtype != object or sum(values) < 2**63:
        numbers = values.astype(np.int64) if values.dtype == object else values
        return sparse.coo_array((numbers, np.divmod(places, max(n, 1))), (m, n))
    if m * n > 10**8:
        raise ValueError("the entries of so large a sparse matrix must add up to less than 2^63")
    dense = np.zeros(m * n, object)
    np.add.at(dense, places, values)
    return dense.reshape(m, n)


def _size(first: Rows, is_listed: bool, symmetry: str) -> tuple[int, int, int]:
    """The rows, the columns, and how many lines follow."""
    size = _natural(_table(first, 2 + is_listed)[0], first.lines.repeat(3), real=False).tolist()
    m, n = size[:2]
    if max(m, n) >= 2**31 or (symmetry != "general" and m != n):
        raise ValueError(
            f"line {first.lines[0]} has a size, {m} x {n}, that the matrix cannot have"
        )
    if is_listed or symmetry == "general":
        return m, n, size[2] if is_listed else m * n
    return m, n, m * (m - 1 if symmetry == "skew-symmetric" else m + 1) // 2


def read_matrix_market(cursor: Cursor, request: Request) -> Any:
    layout, field, symmetry = _banner(cursor, request)
    numbers, lengths, lines, _ = joined(in_pieces(_lines(cursor)))
    if not len(lines):
        raise ValueError("it has no line with the size of the matrix")
    is_listed, start = layout == "coordinate", lengths[0]
    m, n, count = _size(Rows(numbers[:start], lengths[:1], lines[:1]), is_listed, symmetry)
    width = {"pattern": 0 if is_listed else 1, "complex": 2}.get(field, 1) + 2 * is_listed
    table = _table(Rows(numbers[start:], lengths[1:], lines[1:]), width)
    if len(table) != count:
        raise ValueError(f"line {lines[0]} promises {count} entries; there are {len(table)}")

    lines = lines[1:]
    if field == "complex":
        why = "an imaginary part, since word 4 of the banner is complex"
        _refuse_first(table[:, -1] != 0, table[:, -1], lines, why)
    values = table[:, 2 * is_listed] if width > 2 * is_listed else np.ones(count, np.int64)
    if not is_listed and symmetry == "general" and count:
        return _natural(values, lines, request.real).reshape(n, m).T
    if is_listed:
        i, j = _places(table[:, 0], lines, m), _places(table[:, 1], lines, n)
    else:
        i, j = _places_by_columns(m, n, symmetry)
    places = i * n + j
    if symmetry != "general":
        off, sign = i != j, -1 if symmetry == "skew-symmetric" else 1
        places = np.concatenate([places, (j * n + i)[off]])
        values, lines = concatenate([values, sign * values[off]]), np.append(lines, lines[off])
    if np.any(values < 0) or (np.any(_is_fraction(values)) and not request.real):
        places, values, lines = _added_up(places, values, lines)
    return _sparse(m, n, places, _natural(values, lines, request.real))
