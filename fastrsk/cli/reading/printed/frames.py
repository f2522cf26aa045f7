"""Labelled rows as R and pandas print them, with a footer or in blocks of columns."""

import dataclasses
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.fields import as_numbers
from fastrsk.cli.reading.request import Request, no_numbers, quote
from fastrsk.cli.reading.rows import Rows, concatenate, rows_of, whole_matrix
from fastrsk.cli.reading.styles import Styles
from fastrsk.cli.reading.tables.lines import filled_lines
from fastrsk.cli.reading.tables.titles import (
    counts_from,
    is_missing,
    is_spaced,
    is_text,
    stands_over,
)

_R_HEADING = re.compile(r"\s*(\[,\d+\]\s*)+")
_R_ROW = re.compile(r"\s*\[\d+,\] +\S")
_ROW = re.compile(r".*[^\s:=]\s+[-\d][\d.e+-]*\s*")
_SERIES = re.compile(r"\s*(Name: .*, )?(Length: \d+, )?dtype: (?!object)\w+\s*")
_SIZE = re.compile(r"\s*\[(\d{1,12}) rows x (\d{1,12}) columns\]\s*")


@dataclasses.dataclass
class _Frame:
    line: int
    headings: list[str]
    labels: list[str] = dataclasses.field(default_factory=list)
    rows: list[list[str]] = dataclasses.field(default_factory=list)
    lines: list[int] = dataclasses.field(default_factory=list)


def _is_heading(text: str, below: str) -> bool:
    text = text.removesuffix("\\")
    if _R_HEADING.fullmatch(text) or _R_ROW.match(text):
        return not _R_ROW.match(text)
    fields = text.split()
    is_labels = all(map(is_text, fields)) or (counts_from(fields) is not None and is_spaced(below))
    return is_labels and stands_over(text, below)


def _without_names_of_axes(lines: Sequence[tuple[int, str]]) -> dict[int, str]:
    """The lines that head a cross table, with spaces for the names of its axes.

    One name stands before the headings, and the other alone: above in R, and below in pandas.
    """
    found: dict[int, str] = {}
    for *pair, (_, row) in zip(lines, lines[1:], lines[2:]):
        for (alone_at, alone), (heading_at, heading) in pair, pair[::-1]:
            name = re.match(r"[^\W\d]\S*", heading)
            blanked = " " * name.end() + heading[name.end() :] if name else ""
            if re.fullmatch(r"\s*[^\W\d]\w*\s*", alone) and stands_over(blanked, row):
                is_in_place = (
                    alone[0] == row[0] == " " if alone_at < heading_at else alone[0] != " "
                )
                found |= {alone_at: "", heading_at: blanked} if is_in_place else {}
    return found


def is_one(head: Sequence[tuple[int, str]]) -> bool:
    """A frame in one block and without a footer is a table like any other."""
    texts = [text for _, text in head]
    if any(_R_HEADING.fullmatch(text) or _R_ROW.match(text) for text in texts):
        return True
    for above, text in pairwise(texts):
        if (_SERIES.fullmatch(text) or _SIZE.fullmatch(text)) and _ROW.fullmatch(above):
            return True
    if _without_names_of_axes(head[:3]):
        return True
    return sum(map(_is_heading, texts, texts[1:])) > 1 and _is_heading(*texts[:2])


def _is_title(text: str, below: str) -> bool:
    """Matrix 1 above a heading is one, though it looks like a row, and a Series' 0 NaN is none."""
    fields = text.split()
    if below.startswith(" "):
        is_named = not text.startswith(("[", " ")) and is_text(fields[0])
        return not _ROW.fullmatch(text) or (is_named and not re.search(r"\d\s+-?\d", text))
    is_entry = len(fields) == 2 and (fields[0].isdigit() or is_missing(fields[1]))
    return not (_ROW.fullmatch(text) or is_entry)


def _blocks(lines: list[tuple[int, str]], request: Request) -> Iterator[_Frame | re.Match[str]]:
    """And the sizes that footers give."""
    block, crossed = None, _without_names_of_axes(lines)
    for number, text in (line for line in lines if crossed.get(line[0]) == ""):
        request.skip(number, "the name of an axis", text)
    lines = [(k, crossed.get(k, text)) for k, text in lines if crossed.get(k, text)]
    for (number, text), (_, below) in zip(lines, [*lines[1:], (0, "")]):
        size, fields = _SIZE.fullmatch(text), text.split()
        is_footer = size or _SERIES.fullmatch(text)
        if is_footer or number in crossed or _is_heading(text, below):
            yield from filter(None, [block, size])
            block = None if is_footer else _Frame(number, text.removesuffix("\\").split())
            request.skip(number, "a footer" if is_footer else "a header", text)
        elif block is None and _is_title(text, below):
            request.skip(number, "a title", text)
        else:
            block = block or _Frame(number, [""])
            if len(fields) != len(block.headings) + 1:
                as_numbers(fields[1:] or fields, number, first=min(len(fields), 2))
                raise ValueError(
                    f"line {number} has {len(fields) - 1} numbers after its label, "
                    f"not {len(block.headings)}"
                )
            block.labels.append(fields[0])
            block.rows.append(fields[1:])
            block.lines.append(number)
    yield from filter(None, [block])


def _require_r_labels(frame: _Frame) -> None:
    for labels, form in (frame.labels, "[{},]"), (frame.headings, "[,{}]"):
        expected = [form.format(k + 1) for k in range(len(labels))]
        if labels != expected and any(label.startswith("[") for label in labels):
            raise ValueError(
                f"line {frame.line} heads a matrix whose labels do not go {expected[0]}, "
                f"{form.format(2)} and so on"
            )


def _frames(lines: list[tuple[int, str]], request: Request) -> list[_Frame]:
    frames: list[_Frame] = []
    for block in _blocks(lines, request):
        last = frames[-1] if frames else _Frame(lines[0][0], [])
        if not isinstance(block, _Frame):
            if (int(block[1]), int(block[2])) != (len(last.rows), len(last.headings)):
                raise ValueError(f"line {last.line} heads a table that is not {block[0].strip()}")
        elif not block.rows:
            raise ValueError(f"line {block.line} heads no rows")
        elif not frames or block.headings[0] == last.headings[0]:
            frames.append(block)
        elif block.labels == last.labels:
            last.headings += block.headings
            last.rows = [left + right for left, right in zip(last.rows, block.rows)]
        else:
            raise ValueError(f"line {block.line} heads other rows than line {last.line} does")
    return frames


def read_frames(cursor: Cursor, request: Request) -> Iterator[Rows]:
    lines = filled_lines(cursor.lines())
    frames, styles = _frames(lines, request), Styles()
    if not frames:
        raise no_numbers(lines)
    request.note(f"skipped the first column, an index, such as {quote(frames[0].labels[0])}")
    for frame in frames:
        rows = [as_numbers(row, line, first=2) for row, line in zip(frame.rows, frame.lines)]
        _require_r_labels(frame)
        for row, line in zip(frame.rows, frame.lines):
            styles.see(row, line)
        matrix = concatenate(rows).reshape(len(rows), -1)
        yield from whole_matrix([rows_of(matrix, np.array(frame.lines))], request)
    styles.note_rounding(request)
