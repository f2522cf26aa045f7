"""Reads rows in bulk where their punctuation repeats, and leaves every other row to the parser."""

import functools
import re
import string
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.rows import Rows, fits_floats
from fastrsk.cli.reading.styles import Styles
from fastrsk.kernels.decimals import STEP_SIZE, Found, Patterns, scan_rows

# Measured on an AMD Zen 2: the parser reads so many characters in the time that the kernel loads.
LEAST_CHARACTERS = 1 << 17

_MANY = 2**62


class Step(NamedTuple):
    """From `least` to `most` of these characters. With `most` 0, one must follow and is left."""

    characters: str
    least: int = 1
    most: int = 1


def any_of(characters: str, least: int = 0) -> Step:
    return Step(characters, least, _MANY)


def all_but(characters: str) -> str:
    return "".join(sorted(set(string.printable) - set(characters)))


SPACES = any_of(" ")
BEFORE_A_NUMBER = Step(string.digits + "+-", 0, 0)
NOTHING = [Step("")]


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
    """What stands before, between and after the numbers of a row. The last two cannot be empty.

    With `padded`, every number has three characters or more, so 012 is no group of digits.
    """

    def __init__(
        self,
        opening: Sequence[Step],
        separator: Sequence[Step],
        closing: Sequence[Step],
        *,
        padded: bool = False,
    ) -> None:
        self.steps, self.padded = (tuple(opening), tuple(separator), tuple(closing)), padded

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
            fractions, spelled = np.empty(size), np.empty(size, np.uint8)
            self._found = Found(
                wholes, lengths, lines, places, fractions, spelled, self.styles.first_lines
            )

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

    def scan(self, punctuation: Punctuation) -> Rows | None:
        """The rows that follow the cursor, as far as they are so punctuated and have arrived."""
        if not self.is_worthwhile:
            return None
        cursor = self._cursor
        if cursor.text is not self._text:
            self._make_room()
        end, line, rows, *counts = scan_rows(
            self._bytes,
            cursor.at,
            cursor.line,
            punctuation.patterns,
            punctuation.padded,
            self._found,
        )
        if not rows or (numbers := self._numbers(*counts)) is None:
            return None
        cursor.move_to(end, line)
        return Rows(numbers, self._found.lengths[:rows].copy(), self._found.lines[:rows].copy())
