"""Reads a table, with a word or a row on each line."""

import re
import string
from collections.abc import Iterator

from fastrsk.cli.reading import compact_words
from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.fields import GROUP, as_number, as_numbers, refuse_digit_groups
from fastrsk.cli.reading.request import Request, no_numbers, quote
from fastrsk.cli.reading.rows import Rows, one_row, with_column_as_word
from fastrsk.cli.reading.scanner import (
    NEVER,
    SPACES,
    Punctuation,
    Scanner,
    Step,
    all_but,
    any_of,
    like,
)
from fastrsk.cli.reading.styles import Styles
from fastrsk.cli.reading.tables.labels import Layout, find_layout
from fastrsk.cli.reading.tables.lines import (
    Line,
    rows_between_semicolons,
    sketches,
    split,
    without_comment,
    word_in_a_cell,
)
from fastrsk.cli.reading.tables.titles import find_titles

_SEVERAL_NUMBERS = re.compile(r"[,;|]|(^|\s)-?[\d.]+\s+-?[\d.]+($|\s)")
_QUOTED_NAME = re.compile(r'\s*"[^"]*"(\s*[,;|\t]| (?![^"]*[,;|]))')
_IN_NAMES = string.ascii_letters + string.digits + "_.+-"
_COMMENT = (
    *(any_of(" \n", 1), Step("#%"), Step(string.ascii_lowercase + " ")),
    *(any_of(all_but("\n")), Step("\n")),
)


def _index_steps(line: Line, layout: Layout) -> list[Step]:
    if line.text.startswith('"'):
        return [Step('"'), any_of(_IN_NAMES + " "), Step('"')]
    firsts = string.ascii_letters if layout.named else string.ascii_letters + string.digits + "-"
    rest = [Step(" "), any_of(_IN_NAMES)] * (" " in line.fields[0])
    return [Step(firsts), any_of(_IN_NAMES), *rest]


def _punctuation(line: Line, layout: Layout) -> Punctuation:
    """That of a line of data, for the scanner to look for in the others."""
    mark = line.separator
    separator = [SPACES, Step(mark), SPACES] if mark else [any_of(" ", 1)]
    opening, closing = [any_of("\n"), SPACES], [any_of(" " + (mark or "") * (mark != "|"))]
    if layout.labelled:
        opening += [*like(line.label), any_of(" ", line.label[:1].isdigit())]
    elif layout.has_index:
        opening += [*_index_steps(line, layout), *separator]
    if line.text.rstrip().endswith('"'):
        quotes = [Step('"')]
        is_each_quoted = line.text.count('"') == 2 * line.width
        separator = quotes + separator + quotes if is_each_quoted else separator
        opening, closing = opening + quotes, quotes
    elif not mark and line.text.rstrip().endswith(";"):
        closing += [Step(";")]
    is_plain = closing[-1].least == 0
    pause = _COMMENT if is_plain else NEVER
    padded = any(map(GROUP.fullmatch, line.fields[layout.has_index :]))
    return Punctuation(opening, separator, [*closing, Step("\n")], pause, padded=padded)


def _require_index(line: Line, layout: Layout) -> None:
    """What is dropped as an index must look like the ones before, and not like data."""
    name, where = line.fields[0], f"line {line.number}"
    if _QUOTED_NAME.match(line.text):
        return
    if layout.named and as_number(name) is not None:
        raise ValueError(f"{where} has no name, and the lines before it have one")
    if _SEVERAL_NUMBERS.search(name) or (layout.named and re.search(r"[=:]\s+-?\d", name)):
        raise ValueError(f"{where} has {quote(name)} for an index, which may be data")


def _split_as(text: str, number: int, layout: Layout) -> Line:
    line = split(text, number, labelled=layout.labelled)
    if text.strip() == '""':
        raise ValueError(f"line {number} has an empty field, as for a missing number")
    if line.fields and layout.labelled and not (line.label or layout.may_lack_label):
        raise ValueError(f"line {number} has no label, and the lines before it have one")
    if line.fields and layout.has_index:
        _require_index(line, layout)
    return line


def parse_line(text: str, number: int, layout: Layout, styles: Styles) -> Iterator[Rows]:
    """The rows of a line without a comment."""
    line = _split_as(text, number, layout)
    for row in rows_between_semicolons(line) if line.fields else []:
        fields = row.fields[layout.has_index :]
        if layout.has_index and len(fields) == 1:
            fields = word_in_a_cell(fields[0])
        numbers = as_numbers(fields, number)
        refuse_digit_groups(fields, number)
        styles.see(fields, number)
        yield one_row(numbers, number)


def _rows(
    cursor: Cursor, punctuation: Punctuation, layout: Layout, request: Request
) -> Iterator[Rows]:
    scanner = Scanner(cursor)
    while cursor.fill_line() >= 0:
        if rows := scanner.scan(punctuation):
            yield rows
        else:
            text = without_comment(cursor.take_line() or "")
            yield from parse_line(text, cursor.line - 1, layout, scanner.styles)
    scanner.styles.refuse_thousands()
    scanner.styles.note_rounding(request)


def _of_width(stream: Iterator[Rows], width: int | None) -> Iterator[Rows]:
    """Only the width of a printed row shows that it has its label."""
    for rows in stream:
        if width is not None and (odd := rows.lengths != width).any():
            raise ValueError(
                f"line {rows.lines[odd][0]} has {rows.lengths[odd][0]} numbers after its label, "
                f"under {width} headings"
            )
        yield rows


def read_table(cursor: Cursor, request: Request) -> Iterator[Rows]:
    lines = sketches(cursor.lines_ahead())
    headings = find_titles(lines, request)
    if len(headings) == len(lines):
        compact_words.suspect_text(lines, request)
        raise no_numbers([(line.number, line.text) for line in lines])
    layout, data = find_layout(headings, lines[len(headings) :], request)
    compact_words.suspect_digits(data, layout.has_index, request)
    cursor.pass_to_line(data[0].number)
    widest = max(data, key=lambda line: (bool(line.label), line.width))
    rows = _of_width(_rows(cursor, _punctuation(widest, layout), layout, request), layout.width)
    yield from with_column_as_word(rows, request)
