"""Reads rows in bulk where their punctuation repeats, and leaves every other row to the parser."""

import functools
import re
import string
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.rows import Rows, fits_floats
from fastrsk.cli.reading.styles import Styles
from fastrsk.kernels.decimals import STEP_SIZE, Found, Patterns, scan_rows

# A round estimate: a shorter file is not worth compiling the kernel for.
LEAST_CHARACTERS = 1 << 17

_MANY = 2**62


class Step(NamedTuple):
    """From `least` to `most` of these characters."""

    characters: str
    least: int = 1
    most: int = 1


def any_of(characters: str, least: int = 0) -> Step:
    return Step(characters, least, _MANY)


def all_but(characters: str) -> str:
    return "".join(sorted(set(string.printable) - set(characters)))


SPACES = any_of(" ")
# The steps after this one must match, but what they match is left.
AHEAD = Step("", 0, 0)
NEVER = (Step(""),)


def like(text: str) -> list[Step]:
    """The same text, but for the value of its numbers and the width of its spaces."""
    steps = []
    for digits, spaces, other in re.findall(r"([0-9]+)|( +)|(.)", text, re.DOTALL):
        steps.append(Step(other) if other else any_of(string.digits if digits else spaces[0], 1))
    return steps


@functools.lru_cache(maxsize=100)
def _table(steps: tuple[Step, ...]) -> NDArray[np.int64]:
    table = np.zeros((len(steps), STEP_SIZE), np.int64)
    for row, step in zip(table, steps):
        row[:2] = step.least, step.most
        # A question mark stands for every character beyond ASCII.
        row[[2 + ord(mark) for mark in step.characters if mark.isascii() and mark != "?"]] = 1
    return table


class Punctuation:
    """What stands before, between and after the numbers of a row.

    A `pause` may stand for the closing. With `padded`, every number has three characters or more,
    so 012 is no group of digits.
    """

    def __init__(
        self,
        opening: Sequence[Step],
        separator: Sequence[Step],
        closing: Sequence[Step],
        pause: Sequence[Step] = NEVER,
        *,
        padded: bool = False,
    ) -> None:
        self.steps = tuple(opening), tuple(separator), tuple(closing), tuple(pause)
        self.padded = padded

    @functools.cached_property
    def patterns(self) -> Patterns:
        return Patterns(*map(_table, self.steps))


class Scanner:
    def __init__(self, cursor: Cursor) -> None:
        self._cursor, self.styles = cursor, Styles()
        self._text, self._bytes = "", np.zeros(0, np.uint8)
        self._found: Any = None
        self._is_off = False

    @property
    def is_worthwhile(self) -> bool:
        enough = self._cursor.offset + len(self._cursor.text) >= LEAST_CHARACTERS
        return enough and not self._is_off

    def _make_room(self) -> None:
        self._text = self._cursor.text
        self._bytes = np.frombuffer((self._text + "\0").encode("ascii", "replace"), np.uint8)
        if self._found is None or len(self._found.spelled) < len(self._bytes):
            # With some to spare for the next piece. Pages that stay unwritten cost nothing.
            size = len(self._bytes) + (1 << 17)
            wholes, lengths, lines, places = (np.empty(size, np.int64) for _ in range(4))
            pauses, spelled = np.empty(size, np.uint8), np.empty(size, np.uint8)
            fractions, styles = np.empty(size), self.styles.first_lines
            self._found = Found(wholes, lengths, lines, pauses, places, fractions, spelled, styles)

    def _numbers(self, count: int, fractions: int, spelled: int) -> NDArray[Any] | None:
        found = self._found
        if not fractions:
            return found.wholes[:count].copy()
        floats = found.fractions[:fractions]
        if spelled:
            floats[floats == 0] = np.fromstring(found.spelled[:spelled].tobytes(), sep=" ")
        if (floats == np.floor(floats)).any():
            # A fraction has been rounded to a whole number, which the parser will refuse.
            self._is_off = True
            return None
        numbers = found.wholes[:count].astype(
            float if fits_floats(found.wholes[:count]) else object
        )
        numbers[found.places[:fractions]] = floats
        return numbers

    def scan(self, punctuation: Punctuation, *, grouped: bool = False) -> Rows | None:
        """The rows that follow the cursor, as far as they are so punctuated and have arrived."""
        if not self.is_worthwhile:
            return None
        cursor, layout = self._cursor, (punctuation.patterns, punctuation.padded, grouped)
        if cursor.text is not self._text:
            self._make_room()
        found = self._found
        end, line, rows, *counts = scan_rows(self._bytes, cursor.at, cursor.line, *layout, found)
        if not rows or (numbers := self._numbers(*counts)) is None:
            return None
        cursor.move_to(end, line)
        return Rows(numbers, found.lengths[:rows].copy(), found.lines[:rows].copy())

    def scan_matrices(self, punctuation: Punctuation) -> Iterator[Rows]:
        """As `scan`, where a pause ends each matrix."""
        while rows := self.scan(punctuation, grouped=True):
            ends = np.flatnonzero(self._found.pauses[: len(rows.lengths)]) + 1
            yield rows._replace(matrix_ends=ends)
            self._cursor.fill()
