"""Follows brackets, so that the depth of a list says whether it is a word, a matrix or a stack."""

import re

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.lists import angles, constructors, objects
from fastrsk.cli.reading.lists.entries import BEFORE_ENTRIES, Entries
from fastrsk.cli.reading.lists.ranges import take_colon_range
from fastrsk.cli.reading.lists.syntax import (
    AT_LIST,
    AT_NUMBER,
    BLANKS,
    CALL,
    ITEM_NAME,
    STRING,
    Bracket,
    Listed,
    unexpected,
)
from fastrsk.cli.reading.request import Request, quote
from fastrsk.cli.reading.rows import END_OF_MATRIX, as_exact, one_row

_CALL = re.compile(CALL)
# A first row of strings.
_NAMES = re.compile(
    rf"""[\[({{]\s*(?>(?:(?=["'][^\W\d])(?:{STRING})[\s,]*)+)[\])}}]\s*,\s*(?=[\[({{])"""
)
_SEPARATOR = re.compile(r"[,;]")
_DEEPEST = 12


def _too_deep(line: int) -> ValueError:
    return ValueError(f"line {line} has lists nested too deeply for words or matrices")


class Lists:
    def __init__(self, cursor: Cursor, request: Request) -> None:
        self.cursor, self.request, self.entries = cursor, request, Entries(cursor, request)
        self.repetition = self.entries.repetition
        # Where the list that was read last starts.
        self.last_line = 0
        # A key that holds data in one object does so in the next, even if the list is empty.
        self.data_keys: set[str] = set()

    def read(self) -> Listed:
        """A list at the cursor, with whatever constructors and quotes are around it."""
        cursor, brackets = self.cursor, self.repetition.open
        if len(brackets) >= _DEEPEST:
            raise _too_deep(cursor.line)
        brackets.append(Bracket(cursor.ahead(1), cursor.line, cursor.offset))
        axes = yield from self._read(brackets[-1])
        self.last_line = brackets.pop().line
        return axes

    def _read(self, bracket: Bracket) -> Listed:
        cursor = self.cursor
        if call := cursor.take(_CALL):
            bracket.opening = call[2] or call[3]
            return (yield from constructors.read_call(self, call[1], bracket))
        if (counted := take_colon_range(cursor, is_r=True)) is not None:
            self.repetition.forget()
            yield one_row(counted, bracket.line)
            return 1
        if cursor.take(objects.OPENING):
            return (yield from objects.read_object(self, bracket))
        if bracket.opening == "<":
            return (yield from angles.read_angles(self))
        cursor.move_to(cursor.at + 1)
        return (yield from self.read_items(bracket))

    def read_items(self, bracket: Bracket) -> Listed:
        """From after an opening bracket to after its closing one."""
        cursor = self.cursor
        cursor.take(BEFORE_ENTRIES)
        if cursor.peek(AT_NUMBER):
            is_inner = any(outer.opening == "[" for outer in self.repetition.open[-2:-1])
            return (yield from self.entries.read(bracket, is_inner=is_inner))
        if cursor.take_text(bracket.closing):
            self.repetition.forget()
            yield one_row(as_exact([]), bracket.line)
            return 1
        if self.request.header is not False and (names := cursor.take(_NAMES)):
            self.request.skip(bracket.line, "a header", names[0].rstrip(", \n"))
        return (yield from self.read_lists(bracket))

    def pass_name(self) -> None:
        if name := self.cursor.take(ITEM_NAME):
            example = f"such as {quote(name[0].rpartition('=')[0])}"
            self.request.note_once("skipped the names of the lists", example)

    def _doubt_blocks(self, separator: str) -> None:
        """MATLAB joins the matrices in square brackets, and Julia and GP list them."""
        if separator != ",":
            raise ValueError(f"line {self.last_line} has a matrix made of blocks: save the result")
        self.request.note("read the matrices in square brackets as a stack; MATLAB would join them")

    def read_lists(self, bracket: Bracket, rows: int = 0) -> Listed:
        """Lists of one depth, up to the closing bracket. So many `rows` of them have been read."""
        cursor = self.cursor
        axes, count, separators = 1 if rows else None, rows, set()
        while True:
            cursor.take(BLANKS)
            separator = cursor.take(_SEPARATOR) if count else None
            cursor.take(BLANKS)
            if count and cursor.take_text(bracket.closing):
                break
            self.pass_name()
            if not cursor.peek(AT_LIST):
                raise unexpected(cursor, bracket)
            separators |= {bool(separator)} if count else set()
            inner, count = (yield from self.read()), count + 1
            where = f"line {self.last_line}"
            if inner and axes not in (None, inner):
                raise ValueError(f"{where} has a list that is not as deep as the one before")
            if len(separators) > 1 and not self.entries.has_commas:
                raise ValueError(f"{where} has lists with and without a comma between them")
            if inner == 2 and count > 1 and self.entries.has_rows and bracket.opening == "[":
                self._doubt_blocks(separator[0] if separator else "")
            axes = inner or axes
        # Around one list, parentheses and quotes only group.
        if not axes or (bracket.opening not in "[{" and count == 1 and not separator):
            return axes or 0
        self.repetition.end_matrix()
        if axes == 3:
            raise _too_deep(bracket.line)
        if axes == 1:
            yield END_OF_MATRIX
        return axes + 1
