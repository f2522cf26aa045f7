"""Hands rows to the scanner where the text between them repeats.

A gap is the text from the last number of a row to the first of the next. One that has come twice in
turn leaves the parser as it found it, so it may as well be passed again and again. Whoever does
more in a gap than to open and close brackets says so, with `forget` or `end_matrix`.
"""

import re
import string
from collections.abc import Iterator, Sequence

import numpy as np

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.lists.syntax import Bracket, depth_gained
from fastrsk.cli.reading.request import Request
from fastrsk.cli.reading.rows import Rows
from fastrsk.cli.reading.scanner import (
    AHEAD,
    NEVER,
    SPACES,
    Punctuation,
    Scanner,
    Step,
    any_of,
    like,
)

_R_INTEGER = Step("L", 0, 1)
# A round limit.
_LONGEST_GAP = 200
# GAP and Mathematica break a line wherever it is full, which between two inner lists means nothing.
_BETWEEN_INNER_LISTS = re.compile(r"\s*[\]}]\s*,\s*[\[{]\s*")
_LOOSE_GAPS = "],[", "},{"
_WHITE_SPACE = any_of(" \n")


def _steps(gap: str) -> list[Step]:
    if gap in _LOOSE_GAPS:
        return [*(step for mark in gap for step in (_WHITE_SPACE, Step(mark))), _WHITE_SPACE]
    return [*like(gap), SPACES]


class Repetition:
    def __init__(self, cursor: Cursor, request: Request) -> None:
        self._cursor, self._request, self.scanner = cursor, request, Scanner(cursor)
        # Whether some row has taken more than one line.
        self.has_wrapped = False
        self.open: list[Bracket] = []
        # What stands before the last number that was parsed, as in np.int64(3).
        self.scalar_type = ""
        self.forget()

    def forget(self) -> None:
        self._row_end: int | None = None
        self._row_gap = self._last_gap = self._matrix_gap = ""
        self._matrices_ended = 0

    def end_row(self) -> None:
        self._row_end, self._matrices_ended = self._cursor.offset, 0

    def end_matrix(self) -> None:
        self._matrices_ended += 1

    def _gap(self) -> str:
        """The one before the cursor, without what may vary, or "" if it cannot repeat."""
        text = "" if self._row_end is None else self._cursor.since(self._row_end) or ""
        if len(text) > _LONGEST_GAP or self._matrices_ended > 1:
            return ""
        # With a key, the numbers in names matter.
        if self._request.key and re.search(r"\d", text):
            return ""
        if depth_gained(text):
            return ""
        if len(self.open) > 1 and not self._matrices_ended and _BETWEEN_INNER_LISTS.fullmatch(text):
            return "".join(text.split())
        return re.sub(" +", " ", re.sub("[0-9]+", "0", text)).rstrip(" ")

    def rows(self, separator: list[Step]) -> Iterator[Rows]:
        """From the first number of a row to the first of a later one, if any are alike."""
        if not self.scanner.is_worthwhile:
            return
        cursor = self._cursor
        line, gap_start = cursor.line, self._row_end or 0
        yield from self._scan(separator)
        # The brackets that the gap opened are now those of a later gap.
        for bracket in self.open:
            bracket.line += (cursor.line - line) * (bracket.offset >= gap_start)
        if self._last_gap in _LOOSE_GAPS and cursor.line > line:
            opened = cursor.text.rfind(self._last_gap[-1], 0, cursor.at)
            self.open[-1].line = cursor.line - cursor.text.count("\n", max(opened, 0), cursor.at)

    def punctuation(
        self, separator: Sequence[Step], closing: Sequence[Step], pause: Sequence[Step] = NEVER
    ) -> Punctuation:
        """With what stands around each number. The closing and the pause lead to another."""
        before, after = like(self.scalar_type), Step(")") if self.scalar_type else _R_INTEGER
        ahead = [AHEAD, *before, Step("+-", 0, 1), Step(string.digits)]
        ahead += [any_of(string.digits + ".e+-"), after] if self.scalar_type else []
        closing, pause = ([after, *steps, *ahead] for steps in (closing, pause))
        return Punctuation(before, [after, *separator, *before], closing, pause)

    def _scan(self, separator: list[Step]) -> Iterator[Rows]:
        if not (gap := self._gap()):
            self.forget()
        elif self._matrices_ended:
            is_repeated, self._matrix_gap, self._last_gap = gap == self._matrix_gap, gap, ""
            if is_repeated:
                closing = _steps(self._row_gap) if self._row_gap else NEVER
                punctuation = self.punctuation(separator, closing, _steps(gap))
                yield from self.scanner.scan_matrices(punctuation)
        else:
            if self._row_gap != gap:
                self._matrix_gap = ""
            is_repeated, self._row_gap, self._last_gap = gap == self._last_gap, gap, gap
            if is_repeated:
                yield from self._scan_rows(separator, gap)

    def _scan_rows(self, separator: list[Step], gap: str) -> Iterator[Rows]:
        punctuation = self.punctuation(separator, _steps(gap))
        while rows := self.scanner.scan(punctuation):
            lines = np.append(rows.lines, self._cursor.line)
            self.has_wrapped |= bool((np.diff(lines) > gap.count("\n")).any())
            yield rows
            self._cursor.fill()
