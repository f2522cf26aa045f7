"""R's printing of a vector, each of whose lines starts with the place of its first number."""

import re
from collections.abc import Iterator
from typing import Any

from numpy.typing import NDArray

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.fields import as_numbers, fault
from fastrsk.cli.reading.request import Request, quote
from fastrsk.cli.reading.rows import Rows, concatenate, one_row
from fastrsk.cli.reading.styles import Styles
from fastrsk.cli.reading.tables.lines import without_comment
from fastrsk.cli.reading.tables.titles import is_missing

_LINE = re.compile(r"^ *\[(\d{1,12})\] +((?:[-\d]|\"-?\d+\").*)", re.MULTILINE)
_FIRST_FIELD = re.compile(r" *\[\d+\] +(\S+)")


def is_one(text: str) -> bool:
    return bool(_LINE.search(text))


def read_vectors(cursor: Cursor, request: Request) -> Iterator[Rows]:
    parts: list[NDArray[Any]] = []
    styles, count, first_line = Styles(), 0, 0
    request.note("skipped R's places at the start of the lines, such as [1]")
    for number, raw in cursor.lines():
        if not (text := without_comment(raw)).strip():
            continue
        if not (line := _LINE.match(text)):
            if (missing := _FIRST_FIELD.match(text)) and is_missing(missing[1]):
                raise ValueError(f"line {number} has {fault(missing[1])}")
            if parts or re.search(r"\d[\s,]+-?\d", text):
                raise ValueError(f"line {number}, {quote(text)}, does not start as R's lines do")
            request.skip(number, "a title", text)
            continue
        if line[1] == "1":
            if parts:
                yield one_row(concatenate(parts), first_line)
            parts, count, first_line = [], 0, number
        elif int(line[1]) != count + 1:
            raise ValueError(f"line {number} starts at [{line[1]}], after {count} numbers")
        fields = line[2].split()
        if '"' in text:
            fields = [re.sub(r'^"(.*)"$', r"\1", field) for field in fields]
        parts.append(as_numbers(fields, number, first=2))
        styles.see(fields, number)
        count += len(fields)
    styles.note_rounding(request)
    yield one_row(concatenate(parts), first_line)
