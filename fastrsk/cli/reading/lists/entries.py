"""Reads the numbers between the innermost brackets, where semicolons or new lines may part rows."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from numpy.typing import NDArray

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.fields import (
    NUMPY_SCALAR,
    as_number,
    as_numbers,
    fault,
    refuse_digit_groups,
)
from fastrsk.cli.reading.lists.line_breaks import NUMPY_LINE_WIDTH, Broken, is_one_row
from fastrsk.cli.reading.lists.ranges import take_colon_range, take_dotted_range
from fastrsk.cli.reading.lists.repetition import Repetition
from fastrsk.cli.reading.lists.syntax import (
    AT_NUMBER,
    BLANK,
    BLANKS,
    COMMENT,
    Bracket,
    Listed,
    unexpected,
)
from fastrsk.cli.reading.request import Request
from fastrsk.cli.reading.rows import (
    END_OF_MATRIX,
    Rows,
    concatenate,
    joined,
    one_row,
    with_column_as_word,
)
from fastrsk.cli.reading.scanner import NEVER, SPACES, Step, any_of

# np.int64(3), "3", or all up to a separator. Maxima sets a minus apart.
_FIELD = re.compile(
    rf"""{NUMPY_SCALAR}|"([+-]?[\d.]+)"|'([+-]?[\d.]+)'"""
    r"""|((?:- (?=\d))?(?:\\\n|(?!//|\.\.)[^\s,;:\[\](){}"'#%\\])+)"""
)
# MATLAB's three dots go on to the next line.
_GOES_ON = rf"\.\.\.[ \t]*(?:{COMMENT})?\n"
_AFTER_MARK = rf"{BLANK}(?:{_GOES_ON}{BLANK})?"
BEFORE_ENTRIES = re.compile(rf"{BLANK}(?:{_GOES_ON}{BLANK}(?=[-\d]))?")
_AFTER_ENTRIES = re.compile(rf"{BLANK}(?:{_GOES_ON}{BLANK}(?=[\];]))?")
_COMMA = re.compile(rf"{_AFTER_MARK},{_AFTER_MARK}")
_SEMICOLONS = re.compile(rf"(;+){_AFTER_MARK}")
_SPACE = re.compile(rf"[ \t]*(?:({_GOES_ON})\s*|(?<=[ \t]))")
_FINAL_SEMICOLON = re.compile(r"[ \t]*;")
# A round estimate: a shorter row costs less to parse than to scan.
_FIELDS_AT_ONCE = 50


class _Separator(NamedTuple):
    """`run` matches plain integers, each with its separator, up to the start of another."""

    run: re.Pattern[str]
    steps: list[Step]


def _separator(pattern: str, *steps: Step) -> _Separator:
    run = re.compile(rf"(?:-?[0-9]{{1,18}}{pattern}(?=-?\d)){{1,{_FIELDS_AT_ONCE}}}")
    return _Separator(run, list(steps))


_COMMAS = _separator(r"L?,\s*", SPACES, Step(","), any_of(" \t\n"))
_SPACES = _separator(r"[ \t]+", any_of(" \t", 1))
_SPACES_AND_BREAKS = _separator(r"\s+", any_of(" \t\n", 1))


class Entries:
    def __init__(self, cursor: Cursor, request: Request) -> None:
        self._cursor, self._request, self.repetition = cursor, request, Repetition(cursor, request)
        self._scanner = self.repetition.scanner
        # Of the statement; of the last row; of any list so far, which semicolons or lines parted.
        self.is_assigned = self.has_commas = self.has_rows = False
        # One list that is wrapped shows what a new line means in the next.
        self._wraps = False
        self._separator = _COMMAS

    def _rows_alike(self) -> Iterator[Rows]:
        return self.repetition.rows(self._separator.steps)

    def _field(self, bracket: Bracket) -> str:
        cursor, line = self._cursor, self._cursor.line
        if not (found := cursor.take(_FIELD)):
            raise unexpected(cursor, bracket)
        self.repetition.scalar_type = found[0].partition("(")[0] + "(" if found[1] else ""
        field = (found[found.lastindex or 0]).replace("\\\n", "").replace(" ", "")
        is_primed = bracket.opening != "'" and cursor.ahead(1) == "'"
        field += "'" * is_primed
        if as_number(field) is None:
            raise ValueError(f"line {line} has {fault(field)}")
        return field

    def _take_separator(self, wraps: bool, count: int) -> _Separator | None:
        """One that another number follows. `count` numbers of the row are before it."""
        cursor = self._cursor
        if cursor.take(_COMMA):
            return None if cursor.ahead(1) in "])};\"'" and not cursor.peek(AT_NUMBER) else _COMMAS
        column = cursor.column
        space = cursor.peek(BLANKS if wraps else _SPACE)
        if not space or not space[0] or not AT_NUMBER.match(cursor.text, space.end()):
            return None
        if cursor.text.startswith("- ", space.end()):
            raise ValueError(f"line {cursor.line} has a minus on its own, which may subtract")
        if not wraps and space[1] and count == 3 and 50 < column < NUMPY_LINE_WIDTH:
            # NumPy leaves out all but three long numbers at each end.
            raise ValueError(f"line {cursor.line} has {fault('...')}")
        cursor.move_to(space.end())
        return _SPACES_AND_BREAKS if wraps else _SPACES

    def _numbers(self, fields: list[str], line: int) -> NDArray[Any]:
        refuse_digit_groups(fields, line)
        self._scanner.styles.see(fields, line)
        return as_numbers(fields, line)

    def _row(self, bracket: Bracket, wraps: bool) -> Rows:
        """Numbers with one kind of separator."""
        cursor, line = self._cursor, self._cursor.line
        parts: list[NDArray[Any]] = []
        fields: list[str] = []
        kind = None
        while True:
            if kind and (run := cursor.take(kind.run)):
                fields += run[0].replace(",", " ").replace("L", "").split()
            if kind and len(fields) >= _FIELDS_AT_ONCE and self._scanner.is_worthwhile:
                parts.append(self._numbers(fields, line))
                fields = []
                within_a_row = self.repetition.punctuation(NEVER, kind.steps)
                while rows := self._scanner.scan(within_a_row):
                    parts.append(rows.numbers)
                    cursor.fill()
            # Between braces, 1:5 is an item of a dictionary.
            is_r, may_count = bracket.opening == "(", bracket.opening != "{"
            if may_count and (counted := take_colon_range(cursor, is_r=is_r)) is not None:
                parts += [self._numbers(fields, line), counted]
                fields = []
            else:
                fields.append(self._field(bracket))
            self.repetition.end_row()
            last_line = cursor.line
            if not (separator := self._take_separator(wraps, len(fields))):
                break
            if kind and separator is not kind:
                raise ValueError(
                    f"line {last_line} has both commas and spaces between numbers, which is "
                    "ambiguous: use one kind of separator, a decimal point and no digit groups"
                )
            kind = separator
        self._separator, self.has_commas = kind or self._separator, kind is _COMMAS
        self.repetition.has_wrapped |= last_line > line
        return one_row(concatenate([*parts, self._numbers(fields, line)]), line)

    def _lines(self, bracket: Bracket, wraps: bool) -> Broken:
        """The rows up to a semicolon or the closing bracket."""
        cursor, is_unlike_numpy = self._cursor, self._cursor.line > bracket.line
        lines, first_width = [], 0
        while True:
            lines.append(self._row(bracket, wraps))
            line, first_width = cursor.line, first_width or cursor.column
            cursor.take(_AFTER_ENTRIES)
            is_unlike_numpy |= self.has_commas
            if cursor.line == line or not cursor.peek(AT_NUMBER):
                is_unlike_numpy |= cursor.line > line
                return Broken(joined(lines), first_width, self.is_assigned, is_unlike_numpy)
            lines += self._rows_alike()

    def _between_semicolons(
        self, lines: Rows, bracket: Bracket, pages: list[int]
    ) -> Iterator[Rows]:
        """Julia parts the matrices of a stack by three, and ends a lone column with two."""
        cursor = self._cursor
        self.repetition.forget()
        while True:
            yield lines
            marks = cursor.take(_SEMICOLONS)
            if cursor.take_text(bracket.closing):
                return
            if not marks or len(marks[1]) not in (1, 3):
                raise unexpected(cursor, bracket)
            if len(marks[1]) == 3:
                pages.append(cursor.line)
                self.repetition.forget()
                yield END_OF_MATRIX
            yield from self._rows_alike()
            lines = self._lines(bracket, wraps=False).rows

    def read(self, bracket: Bracket, *, is_inner: bool) -> Listed:
        """From the first number to the closing bracket. `is_inner` if in square brackets."""
        cursor, request = self._cursor, self._request
        yield from self._rows_alike()
        if bracket.opening == "[" and (counted := take_dotted_range(cursor)) is not None:
            self.repetition.forget()
            yield one_row(counted, bracket.line)
            return 1

        wraps = request.wrapped or (request.wrapped is None and (is_inner or self._wraps))
        broken = self._lines(bracket, wraps)
        lines, pages = broken.rows, list[int]()
        if cursor.take_text(bracket.closing):
            is_unlike_numpy = broken.is_unlike_numpy or bool(cursor.peek(_FINAL_SEMICOLON))
            broken = broken._replace(is_unlike_numpy=is_unlike_numpy)
            if len(lines.lengths) == 1 or is_one_row(broken, request):
                self.repetition.has_wrapped |= len(lines.lengths) > 1
                self._wraps |= len(lines.lengths) > 1
                yield one_row(lines.numbers, lines.lines[0])
                return 1
            stream = iter([lines])
        else:
            stream = self._between_semicolons(lines, bracket, pages)
        count, self.has_rows = 0, True
        for rows in with_column_as_word(stream, request):
            count += len(rows.lengths)
            yield rows
        self.repetition.forget()
        if count == 1 and not request.is_matrix:
            return 1
        yield END_OF_MATRIX
        return 3 if pages else 2
