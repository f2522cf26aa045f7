"""Follows brackets, so that the depth of a list says whether it is a word, a matrix or a stack."""

import re

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.lists import angles, constructors, objects
from fastrsk.cli.reading.lists.entries import Entries, as_range
from fastrsk.cli.reading.lists.syntax import (
    AT_LIST,
    AT_NUMBER,
    BLANKS,
    CALL,
    CLOSING,
    R_RANGE,
    STRING,
    Listed,
    unexpected,
)
from fastrsk.cli.reading.request import Request
from fastrsk.cli.reading.rows import END_OF_MATRIX, as_exact, one_row

_CALL = re.compile(CALL)
_NAMES = re.compile(
    rf"""[\[({{]\s*(?:(?=["'][^\W\d])(?:{STRING})[\s,]*)++[\])}}]\s*,\s*(?=[\[({{])"""
)
_ITEM_NAME = re.compile(r"[^\W\d][\w.]* = (?=c\()")
_SEPARATOR = re.compile(r"[,;]")
_DEEPEST = 12


class Lists:
    def __init__(self, cursor: Cursor, request: Request) -> None:
        self.cursor, self.request, self.entries = cursor, request, Entries(cursor, request)
        self.repetition = self.entries.repetition
        self._open: list[str] = []

    def read(self) -> Listed:
        """A list at the cursor, with whatever constructors and quotes are around it."""
        cursor, line = self.cursor, self.cursor.line
        if len(self._open) >= _DEEPEST:
            raise ValueError(f"line {line} has lists nested too deeply for words or matrices")
        self._open.append(cursor.ahead(1))
        try:
            if call := cursor.take(_CALL):
                return (yield from constructors.read_call(self, call[1], call[2] or call[3], line))
            if counted := cursor.take(R_RANGE):
                first, last = map(int, counted.groups())
                self.repetition.forget()
                yield one_row(as_range(first, -1 if last < first else 1, last, line), line)
                return 1
            if cursor.peek(objects.OPENING):
                return (yield from objects.read_object(self))
            if self._open[-1] == "<":
                return (yield from angles.read_angles(self))
            cursor.move_to(cursor.at + 1)
            return (yield from self.read_items(self._open[-1], line))
        finally:
            self._open.pop()

    def read_items(self, opening: str, line: int) -> Listed:
        """From after an opening bracket to after its closing one."""
        cursor, closing = self.cursor, CLOSING[opening]
        cursor.take(BLANKS)
        if cursor.peek(AT_NUMBER):
            is_inner = self._open[-2:-1] == ["["]
            return (yield from self.entries.read(opening, closing, line, is_inner=is_inner))
        if cursor.take_text(closing):
            self.repetition.forget()
            yield one_row(as_exact([]), line)
            return 1
        if self.request.header is not False and (names := cursor.take(_NAMES)):
            self.request.skip(line, "a header", names[0].rstrip(", \n"))
        return (yield from self.read_lists(opening, line))

    def read_lists(self, opening: str, line: int, rows: int = 0) -> Listed:
        """Lists of one depth, up to the closing bracket. So many `rows` of them have been read."""
        cursor, closing = self.cursor, CLOSING[opening]
        axes, count, separators = 1 if rows else None, rows, set()
        while True:
            cursor.take(BLANKS)
            separator = cursor.take(_SEPARATOR) if count else None
            cursor.take(BLANKS)
            if count and cursor.take_text(closing):
                break
            if name := cursor.take(_ITEM_NAME):
                self.request.note_once(
                    "skipped the names of the lists", f"such as {name[0][:-3]!r}"
                )
            if not cursor.peek(AT_LIST):
                raise unexpected(cursor, opening, line)
            separators |= {bool(separator)} if count else set()
            start, count = cursor.line, count + 1
            inner = yield from self.read()
            if inner and axes not in (None, inner):
                raise ValueError(f"line {start} has a list that is not as deep as the one before")
            if len(separators) > 1 and not self.entries.has_commas:
                raise ValueError(f"line {start} has lists with and without a comma between them")
            axes = inner or axes
        # Around one list, parentheses and quotes only group.
        if not axes or (opening not in "[{" and count == 1 and not separator):
            return axes or 0
        self.repetition.end_matrix()
        if axes == 3:
            raise ValueError(f"line {line} has lists nested too deeply for words or matrices")
        if axes == 1:
            yield END_OF_MATRIX
        return axes + 1
