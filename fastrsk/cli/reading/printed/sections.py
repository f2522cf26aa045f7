"""Lines that announce a matrix, its size, one of its pages, or a block of its columns."""

import dataclasses
import math
import re
from collections.abc import Iterator
from typing import Any

from numpy.typing import NDArray

from fastrsk.cli.reading.cursor import Cursor, over_lines
from fastrsk.cli.reading.printed.transcripts import Reader
from fastrsk.cli.reading.request import Request, no_numbers, quote
from fastrsk.cli.reading.rows import END_OF_MATRIX, Rows, as_rectangle, concatenate, joined, rows_of
from fastrsk.cli.reading.tables.lines import ASSIGNMENT, CAPTION, name_in, without_comment

_COLUMNS = r"Columns? (?P<first>\d{1,9})(?: (?:through|and) (?P<last>\d{1,9}))?:?"
_PAGE = r"(?P<page>\w+\(:,:,\d+\) =|\[:, :, \d+\] =|, , \S+)"
# Julia's, and MATLAB's for other types than double.
_SIZE = (
    r"(?P<size>\d{1,9}(?=-element )|\d{1,9}(?:×\d{1,9})+|\d{1,9}x\d{1,9}(?= u?int\d+ ))"
    r"(?:(?:-element)? (?P<type>[A-Za-z].*[})]:|.* stored entries:)"
    r"| (?:u?int\d+|single|logical) (?:matrix|array|(?:row|column) vector))"
)
# R's, and Octave's in a cell array.
_ITEM = r"(?P<item>(?:\[\[\d+\]\]|\$\S+)(?=\n *\[[\d,]+\] +[-\d\"]|\n +\[,1\])|\[\d+,\d+\] =)"
_CERTAIN = re.compile(rf"^[ \t]*(?:{_COLUMNS}|{_PAGE}|{_SIZE}|{_ITEM})[ \t]*$", re.MULTILINE)
# Octave saves a variable under its name, its type and its size.
_SAVED = r"# name: (?P<saved>\w+)"
_NAMED = re.compile(rf"^[ \t]*(?:{ASSIGNMENT}|{CAPTION}|{_SAVED})[ \t]*$", re.MULTILINE)
_NAMED_TABLE = re.compile(rf"{_NAMED.pattern}(?(saved)\n# type: |\s*+[-\d])", re.MULTILINE)
_PLAIN_ROWS = re.compile(r"(?: *-?\d[-\d .e+]*+\n){1,1000}")


@dataclasses.dataclass
class _Section:
    line: int
    mark: re.Match[str] | None
    lines: list[tuple[int, str]] = dataclasses.field(default_factory=list)

    @property
    def name(self) -> str:
        """That of a variable which starts here."""
        if self.mark and self.mark.re is _NAMED:
            return self.mark["saved"] or name_in(self.mark[0])
        return ""

    def get(self, name: str) -> str | None:
        return self.mark.groupdict().get(name) if self.mark else None


def is_one(text: str) -> bool:
    """One name above a table is only its title."""
    return bool(_CERTAIN.search(text)) or len(_NAMED_TABLE.findall(text)) > 1


def _sections(cursor: Cursor, request: Request) -> Iterator[_Section]:
    section, in_braces = _Section(cursor.line, None), False
    for number, text in cursor.lines():
        upcoming = f"{text}\n{cursor.ahead(40)}"
        mark = _CERTAIN.match(upcoming) or _NAMED.match(text)
        if mark and mark.end() <= len(text):
            yield section
            section = _Section(number, mark)
            if not section.get("first"):
                request.skip(number, "which announces what follows", text)
        elif text == "{}"[in_braces] and (in_braces or re.match(r" *\[1,1\] =", cursor.ahead(20))):
            in_braces = not in_braces
        elif without_comment(text).strip():
            section.lines.append((number, text))
            while rows := cursor.take(_PLAIN_ROWS):
                section.lines.append((cursor.line - rows[0].count("\n"), rows[0][:-1]))
    yield section


def _side_by_side(blocks: list[_Section], request: Request, read: Reader) -> Rows:
    columns: list[NDArray[Any]] = []
    # A block of one column is no word.
    of_a_block = dataclasses.replace(request.without_labels(), is_matrix=True)
    for block in blocks:
        first = int(block.get("first") or 0)
        last = int(block.get("last") or first)
        array = as_rectangle(joined(read(over_lines(block.lines), of_a_block)))
        height = len(columns[0]) if columns else len(array)
        if first != len(columns) + 1 or array.shape != (height, last - first + 1):
            raise ValueError(
                f"line {block.line} announces columns {first} to {last}, which do not fit the "
                f"{len(array)} x {array.shape[1]} numbers below it or the {len(columns)} columns "
                "before"
            )
        columns += list(array.T)
    request.note(f"joined the blocks of columns from line {blocks[0].line} on")
    return rows_of(concatenate(columns).reshape(len(columns), -1).T, blocks[0].lines[0][0])


def _require_size(announced: _Section, found: list[Rows]) -> None:
    """A Julia vector of lists announces only how many they are."""
    sides = [int(side) for side in re.findall(r"\d+", announced.get("size") or "")]
    rows, kind = joined(found), announced.get("type") or ""
    if len(sides) == 1 and (len(rows.lengths) == sides[0] or "Matrix" in kind):
        return
    has_its_width = len(sides) < 2 or sides[1] == 1 or set(rows.lengths.tolist()) == {sides[1]}
    if len(rows.numbers) != math.prod(sides) or not has_its_width:
        raise ValueError(
            f"line {announced.line} announces the size {announced.get('size')}, which the "
            f"{len(rows.numbers)} numbers below it do not have"
        )


def _grouped(sections: Iterator[_Section]) -> Iterator[list[_Section]]:
    """Each with the blocks of columns that go on from it."""
    group: list[_Section] = []
    for section in sections:
        if group and not (group[-1].get("first") and section.get("first") not in (None, "1")):
            yield group
            group = []
        group.append(section)
    yield group


def _rows(group: list[_Section], request: Request, read: Reader) -> list[Rows]:
    section = group[0]
    if section.get("first"):
        return [_side_by_side(group, request, read)]
    data = r"[\d⋅]" if section.mark else r"\d[\s,;]+-?\d|^\W*\d[\d\W]*$|[\[({=]\s*-?\d"
    if not any(re.search(data, text) for _, text in section.lines):
        for number, text in section.lines:
            if section.mark:
                raise ValueError(f"line {number} has no numbers")
            request.skip(number, "a title", text)
        return []
    # Julia prints the zeros of a sparse matrix as dots.
    lines = [(number, text.replace("⋅", "0")) for number, text in section.lines]
    is_bare = section.get("size") or (section.get("page") or ", ")[0] != ","
    return list(read(over_lines(lines), request.without_labels() if is_bare else request))


def read_sections(cursor: Cursor, request: Request, read: Reader) -> Iterator[Rows]:
    announced, found, is_empty, name = None, list[Rows](), True, ""
    for group in _grouped(_sections(cursor, request)):
        section = group[0]
        if section.get("page") and not request.is_matrix:
            raise ValueError(
                f"line {section.line} heads a matrix of a stack, which fastrsk matrix reads"
            )
        if announced and not (section.get("page") or section.get("first")):
            _require_size(announced, found)
            announced = None
        if section.get("size"):
            announced, found = section, []
        name = section.name or name
        if request.key not in (None, name):
            if section.lines:
                request.skip(section.lines[0][0], "and the rest under another name", name)
            announced = None
            continue
        stream = _rows(group, dataclasses.replace(request, key=None), read)
        found += stream if announced else []
        is_empty &= not stream
        yield from stream
        if stream and not (section.get("item") and len(joined(stream).lengths) == 1):
            yield END_OF_MATRIX
    if announced:
        _require_size(announced, found)
    if is_empty and request.key:
        raise ValueError(f"it has no numbers named {quote(request.key)}")
    if is_empty:
        raise no_numbers([(section.line, section.mark[0])] if section.mark else [])
