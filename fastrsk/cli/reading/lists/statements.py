"""Reads a file of lists, each with the assignment or the label before it and the mark after it."""

import re
from collections.abc import Iterator, Sequence
from typing import NoReturn

from fastrsk.cli.reading import cycles
from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.lists import openings
from fastrsk.cli.reading.lists.names import OPERATIONS
from fastrsk.cli.reading.lists.nesting import Lists
from fastrsk.cli.reading.lists.objects import HOLDS_OBJECTS, skip_list
from fastrsk.cli.reading.lists.syntax import AT_LIST, BLANK
from fastrsk.cli.reading.request import Request, quote
from fastrsk.cli.reading.rows import (
    END_OF_MATRIX,
    END_OF_STACK,
    Rows,
    without_first_column,
    without_first_row,
)
from fastrsk.cli.reading.tables.body import parse_line
from fastrsk.cli.reading.tables.labels import Layout
from fastrsk.cli.reading.tables.lines import ASSIGNMENT, Line, name_in, sketch, without_comment
from fastrsk.cli.reading.tables.titles import find_titles

_LABEL = re.compile(openings.LABEL)
_WITHOUT_A_LIST = re.compile(openings.WITHOUT_A_LIST)
_BETWEEN = re.compile(rf"(?:{BLANK}```.*)*{BLANK}")
_TERMINATOR = re.compile(r"[ \t]*(?:;;?|[:$,])?[ \t]*")
_TRANSPOSE = re.compile(r"~|\.?'(?=[ \t]*[;\n%])")
_SUBSCRIPT = re.compile(r"\[[-\d:]+\]|(?<=[)}])\[.*|(?<=[\]}])\(.*")
_POSTFIX = re.compile(r"//\s*([A-Z]\w*)\s*;?\s*$", re.MULTILINE)


class _Statements:
    def __init__(self, cursor: Cursor, request: Request, has_index: bool) -> None:
        self._cursor, self._request, self._has_index = cursor, request, has_index
        self._lists = Lists(cursor, request)
        # The name, depth and line of the first list.
        self._first: tuple[str, int, int] | None = None

    def _label(self) -> str:
        """Pass it, if a list follows. Returns the name that is assigned to, if any."""
        cursor = self._cursor
        label = cursor.peek(_LABEL)
        if not label or (label["index"] and not self._has_index):
            return ""
        blanks = _BETWEEN.match(cursor.text, label.end())
        if not blanks or not AT_LIST.match(cursor.text, blanks.end()):
            return ""
        cursor.move_to(blanks.end())
        if label["caption"] or label["numbering"] or label["index"]:
            example = f"such as {quote(label[0])}"
            self._request.note_once("skipped the labels before the lists", example)
        return name_in(label["assignment"] or label["caption"] or "")

    def _compare(self, name: str, axes: int, line: int) -> None:
        request = self._request
        first_name, first_axes, first_line = self._first = self._first or (name, axes, line)
        is_renamed = re.sub(r"\d+", "", name) != re.sub(r"\d+", "", first_name)
        if axes == 3 and not request.is_matrix:
            raise ValueError(f"line {line} has a stack of matrices, which fastrsk matrix reads")
        if axes != first_axes and (is_renamed or request.is_matrix):
            how = "choose one with --key NAME" if is_renamed and request.has_flags else "keep one"
            raise ValueError(
                f"line {line} has a list of another depth than that of line {first_line}: {how}"
            )
        if is_renamed and name and first_name:
            finding = f"read the lists of {quote(first_name)} and of the other names"
            request.note(finding, "--key NAME would choose one")

    def _list(self, name: str) -> Iterator[Rows]:
        cursor, request, entries = self._cursor, self._request, self._lists.entries
        entries.is_assigned = bool(name)
        if request.key not in (None, name) and not cursor.peek(HOLDS_OBJECTS):
            request.note(
                f"skipped the list of {quote(name)}" if name else "skipped a list with no name"
            )
            skip_list(cursor)
            self._lists.repetition.forget()
            return self._pass_ending(1)
        if axes := (yield from self._lists.read()):
            line = self._lists.last_line
            self._compare(name, axes, line)
            if axes == 3:
                yield END_OF_STACK
            is_wrapped = cursor.line > line or self._lists.repetition.has_wrapped
            if axes == 1 and request.is_matrix and is_wrapped and entries.has_commas:
                request.note("read each list as one row, whatever lines it is on")
        self._pass_ending(axes)

    def _pass_ending(self, axes: int) -> None:
        """A word is the same as a row or as a column. Nothing else may be done to a list."""
        cursor, request = self._cursor, self._request
        is_product = cursor.ahead(1) == "(" and cursor.since(cursor.offset - 1) == ")"
        if is_product and request.cycles is None:
            raise cycles.refusal(cursor.line, request)
        if axes == 1 and not request.is_matrix:
            cursor.take(_TRANSPOSE)
        operation = cursor.peek(_TRANSPOSE) or cursor.peek(_SUBSCRIPT)
        cursor.take(_TERMINATOR)
        if (postfix := cursor.peek(_POSTFIX)) and OPERATIONS.fullmatch(postfix[1]):
            operation = postfix
        if operation:
            raise ValueError(
                f"line {cursor.line} has {quote(operation[0])} after a list, which is not carried "
                "out: save the result"
            )

    def _bare_row(self) -> Iterator[Rows]:
        cursor, number = self._cursor, self._cursor.line
        text = without_comment(cursor.take_line() or "")
        label, repetition = sketch(text, number).label, self._lists.repetition
        repetition.forget()
        if self._request.key not in (None, name_in(label)):
            return self._request.skip(number, "which has another name", text)
        yield from parse_line(text, number, Layout(bool(label)), repetition.scanner.styles)
        self._compare(name_in(label), 1, number)

    def _refuse_stray(self) -> NoReturn:
        line, stray = self._cursor.line, self._cursor.ahead(20).partition("\n")[0]
        if stray[0] in "])}":
            raise ValueError(f"line {line} has a {stray[0]} that closes nothing")
        raise ValueError(f"line {line} has {quote(stray)} outside the brackets of a row")

    def rows(self) -> Iterator[Rows]:
        cursor, request, repetition = self._cursor, self._request, self._lists.repetition
        last_line = 0
        while cursor.take(_BETWEEN) and cursor.ahead(1):
            starts_line = cursor.line > last_line
            if other := cursor.take(_WITHOUT_A_LIST):
                request.skip(cursor.line, "which has no list", other[0])
                repetition.forget()
            elif (name := self._label()) or cursor.peek(AT_LIST):
                yield from self._list(name)
            elif starts_line:
                yield from self._bare_row()
                continue
            else:
                self._refuse_stray()
            last_line = cursor.line
        if self._first is None:
            hint = 'of numbers, as pandas writes with orient="values"'
            wanted = f"named {quote(request.key)}" if request.key else hint
            raise ValueError(f"up to line {last_line}, it has no list {wanted}")
        repetition.scanner.styles.note_rounding(request)
        if repetition.has_wrapped and self._first[1] == 1 and not request.stack:
            # The gaps between the rows' lines then say nothing of a stack.
            yield END_OF_MATRIX


def read_lists(
    cursor: Cursor, request: Request, head: Sequence[tuple[int, str]], first: int
) -> Iterator[Rows]:
    """`first` is the place in `head` of the first line with a list."""
    before = [line for number, text in head[:first] if (line := sketch(text, number)).fields]
    # A label may have a line to itself.
    match = openings.opens_list(head[first][1])
    is_bare = not (match and (match["assignment"] or match["caption"]))
    if before and is_bare and re.fullmatch(rf"\s*{ASSIGNMENT}\s*", before[-1].text):
        start = before.pop().number
    else:
        start = head[first][0]
    a_list = Line(start, "", "", ["0"] * 3, None, 3)
    titles = find_titles([*before, a_list], request, most=len(before))
    start = [*before, a_list][len(titles)].number
    cursor.pass_to_line(start)
    cycles.suspect([line for line in head if line[0] >= start], request)
    has_index = openings.has_index(head[first:], request)
    rows = _Statements(cursor, request, has_index).rows()
    if request.header and not titles:
        rows = without_first_row(rows, request)
    if request.index and match and not (match["index"] or match["numbering"] or match["caption"]):
        rows = without_first_column(rows, request)
    return rows
