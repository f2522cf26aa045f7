"""R's printing of a vector, each of whose lines starts with the place of its first number."""

import re
import string
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.fields import as_numbers, fault
from fastrsk.cli.reading.request import Request, quote
from fastrsk.cli.reading.rows import Rows, concatenate, one_row
from fastrsk.cli.reading.scanner import AHEAD, SPACES, Punctuation, Scanner, Step, any_of
from fastrsk.cli.reading.tables.lines import without_comment
from fastrsk.cli.reading.tables.titles import is_missing

_LINE = re.compile(r"^ *\[(\d{1,12})\] +((?:[-\d]|\"-?\d+\").*)", re.MULTILINE)
_FIRST_FIELD = re.compile(r" *\[\d+\] +(\S+)")
_PLACE = re.compile(r"\[(\d+)\]")
_OPENING = any_of(" \n"), Step("["), Step(string.digits, 1, 12), Step("]"), any_of(" ", 1)
_PUNCTUATION = Punctuation(
    [*_OPENING, AHEAD, Step(string.digits + "-")], [any_of(" ", 1)], [SPACES, Step("\n")]
)


def is_one(text: str) -> bool:
    return bool(_LINE.search(text))


def _lines(cursor: Cursor, request: Request) -> Iterator[tuple[Rows, NDArray[np.int64]]]:
    """With the place that each line gives for its first number."""
    scanner, has_begun = Scanner(cursor), False
    while cursor.fill_line() >= 0:
        start, number = cursor.at, cursor.line
        if rows := scanner.scan(_PUNCTUATION):
            yield rows, np.array(_PLACE.findall(cursor.text, start, cursor.at), np.int64)
        elif line := _LINE.match(text := without_comment(cursor.take_line() or "")):
            fields = line[2].split()
            if '"' in text:
                fields = [re.sub(r'^"(.*)"$', r"\1", field) for field in fields]
            scanner.styles.see(fields, number)
            yield one_row(as_numbers(fields, number, first=2), number), np.array([int(line[1])])
        else:
            _pass_title(text, number, has_begun, request)
            continue
        has_begun = True
    scanner.styles.note_rounding(request)


def _pass_title(text: str, number: int, has_begun: bool, request: Request) -> None:
    if not text.strip():
        return
    if (missing := _FIRST_FIELD.match(text)) and is_missing(missing[1]):
        raise ValueError(f"line {number} has {fault(missing[1])}")
    if has_begun or re.search(r"\d[\s,]+-?\d", text):
        raise ValueError(f"line {number}, {quote(text)}, does not start as R's lines do")
    request.skip(number, "a title", text)


def _require_places(rows: Rows, places: NDArray[np.int64], count: int) -> None:
    """`count` numbers of a vector stand before the first line."""
    before = np.append(count, (places - 1 + rows.lengths)[:-1])
    for k in np.flatnonzero((places != 1) & (places != before + 1))[:1]:
        raise ValueError(f"line {rows.lines[k]} starts at [{places[k]}], after {before[k]} numbers")


def read_vectors(cursor: Cursor, request: Request) -> Iterator[Rows]:
    request.note("skipped R's places at the start of the lines, such as [1]")
    # Of the last vector, which may go on.
    parts: list[NDArray[Any]] = []
    count = first_line = 0
    for rows, places in _lines(cursor, request):
        _require_places(rows, places, count)
        count = places[-1] - 1 + rows.lengths[-1]
        starts, lines = (rows.lengths.cumsum() - rows.lengths)[places == 1], rows.lines[places == 1]
        if not len(starts):
            parts.append(rows.numbers)
            continue
        if parts:
            yield one_row(concatenate([*parts, rows.numbers[: starts[0]]]), first_line)
        if len(starts) > 1:
            yield Rows(rows.numbers[starts[0] : starts[-1]], np.diff(starts), lines[:-1])
        parts, first_line = [rows.numbers[starts[-1] :]], lines[-1]
    yield one_row(concatenate(parts), first_line)
