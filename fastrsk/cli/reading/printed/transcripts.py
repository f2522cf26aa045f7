"""What was typed at a prompt, and what was printed in answer."""

import dataclasses
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from fastrsk.cli.reading.cursor import Cursor, over_lines
from fastrsk.cli.reading.lists.openings import opens_list
from fastrsk.cli.reading.lists.syntax import depth_gained
from fastrsk.cli.reading.request import Request
from fastrsk.cli.reading.rows import END_OF_MATRIX, Rows, joined
from fastrsk.cli.reading.tables.lines import ASSIGNMENT, without_comment

Reader = Callable[[Cursor, Request], Iterator[Rows]]

_PROMPT = (
    r"(?:>{1,3}|sage:|gap>|julia>|octave(?::\d+)?>|(?:gp )?[?>]|In ?\[\d+\]:=?|\(%i\d+\))(?: |$)"
)
_ANSWER = r"Out\[\d+\](?://\w+)?[:=]|%\d+ =(?= *(?:\[|Vecsmall\(|Mat\(|$))|\(%o\d+\)"
_MARK = re.compile(rf"^[ \t]*+(?:({_PROMPT})|({_ANSWER}))", re.MULTILINE)
_GOES_ON = re.compile(r" *(?:\.{3,4}:?|[>+])(?: |$)")
_BARE_ROW = re.compile(rf"\s*(?:{ASSIGNMENT})?\s*[-\d][-\d\s.,;]*")
_ROW = re.compile(r"\d[\s,]+-?\d+[\s,]+-?\d|[\[{]\s*-?\d+,\s*-?\d")


class _Part(NamedTuple):
    is_typed: bool
    lines: list[tuple[int, str]]
    is_marked: bool = False


def is_one(text: str) -> bool:
    return bool(_MARK.search(text))


def _parts(cursor: Cursor) -> list[_Part]:
    """Marks become spaces, so that what stood in line still does."""
    parts, depth = [_Part(False, [])], 0
    for number, text in cursor.lines():
        more = _GOES_ON.match(text) if depth > 0 or parts[-1].is_typed else None
        mark = None if more and depth > 0 else _MARK.match(text)
        if mark and not mark[0].endswith(")"):
            parts.append(_Part(bool(mark[1]), [], is_marked=True))
            depth = 0
        elif parts[-1].is_typed and depth <= 0 and not more:
            parts.append(_Part(False, []))
        # Mathematica goes on with an answer after a > too.
        if found := mark or (more if more and (parts[-1].is_typed or ">" in more[0]) else None):
            text = " " * found.end() + text[found.end() :]
        depth += depth_gained(without_comment(text))
        parts[-1].lines.append((number, text))
    return [part for part in parts if any(without_comment(text).strip() for _, text in part.lines)]


def _has_data(part: _Part, request: Request) -> bool:
    if part.is_typed:
        text = without_comment(part.lines[0][1])
        return bool(opens_list(text) or _BARE_ROW.fullmatch(text) or _ROW.search(text))
    data = r"\w" if request.characters else r"\d|[(\[{] *[)\]}]"
    return any(re.search(data, without_comment(text)) for _, text in part.lines)


def _is_repeated(part: _Part, answers: list[Rows], request: Request, read: Reader) -> bool:
    """Whether an answer has its numbers, or it is a computation or a greeting."""
    aside = dataclasses.replace(request, notes={})
    try:
        numbers = joined(read(over_lines(part.lines), aside)).numbers
    except ValueError:
        return part.is_typed or not any(
            _ROW.search(text) or _BARE_ROW.fullmatch(text) for _, text in part.lines
        )
    return len(numbers) < 2 or any(np.array_equal(numbers, rows.numbers) for rows in answers)


def _ended(part: _Part) -> list[tuple[int, str]]:
    *lines, (number, last) = part.lines
    return [*lines, (number, without_comment(last) + ";")]


def read_transcript(cursor: Cursor, request: Request, read: Reader) -> Iterator[Rows]:
    """The answers, or if there are none, the lists that were typed."""
    parts = _parts(cursor)
    # What stands before the first mark is no answer, and is read with the typed lines.
    first = next((k for k, part in enumerate(parts) if part.is_marked), 0)
    answers = [part for part in parts[first:] if not part.is_typed and _has_data(part, request)]
    kept = answers or [part for part in parts if _has_data(part, request)]
    if answers and request.cycles:
        # They act on the same points, so they are read together.
        lines = [line for part in answers for line in _ended(part)]
        streams = [list(read(over_lines(lines), request))]
    elif answers:
        streams = [list(read(over_lines(part.lines), request)) for part in answers]
    else:
        streams = [list(read(over_lines(line for part in kept for line in part.lines), request))]
    read_parts, wholes = set(map(id, kept)), list(map(joined, streams))
    for part in (part for part in parts if id(part) not in read_parts):
        number, text = next(line for line in part.lines if line[1].strip())
        if _has_data(part, request) and not _is_repeated(part, wholes, request, read):
            raise ValueError(
                f"line {number} has numbers that differ from what is printed later: keep either"
            )
        request.skip(number, "a command" if part.is_typed else "a message", text)
    for stream in streams:
        yield from stream
        if len(streams) > 1 and len(joined(stream).lengths) > 1:
            yield END_OF_MATRIX
