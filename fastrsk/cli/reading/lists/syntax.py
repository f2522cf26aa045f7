"""The punctuation that the systems share."""

import dataclasses
import re
from collections.abc import Generator
from typing import TypeAlias

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.fields import HASH, NOT_IN_A_NUMBER, NUMPY_SCALAR, fault
from fastrsk.cli.reading.request import quote
from fastrsk.cli.reading.rows import Rows

Listed: TypeAlias = Generator[Rows, None, int]

CLOSING = {"[": "]", "(": ")", "{": "}", '"': '"', "'": "'"}
COMMENT = rf"{NOT_IN_A_NUMBER}(?:{HASH}|//).*|(?<![\d.])%.*|\(\*(?s:.*?)\*\)"
# A backslash at the end of a line joins it to the next, even within a number.
BLANK = rf"(?>(?:\s+|\\\n|{COMMENT})*)"
BLANKS = re.compile(BLANK)
STRING = r""""(?>(?:[^"\\]+|\\.)*)"|'(?>(?:[^'\\\n]+|\\.)*)'"""
# With Julia's Vector{Int64}[ and Maple's Vector[row](.
CALL = r"([^\W\d][\w.]*)(?:\{[\w{}, ]*\}|\[(?:row|column)\](?=\())?(?:[ ]?(\()|(\[))"
STARTS_NUMBER = rf"""(?:[+-]?\.?\d|- \d|{NUMPY_SCALAR}|"[+-]?[\d.]+"|'[+-]?[\d.]+')"""
AT_NUMBER = re.compile(STARTS_NUMBER)
R_RANGE = re.compile(r"(\d{1,18}):(\d{1,18})(?=\s*[,);]|[ \t]*\n)")
# The a = of R's list(a = c(1, 2)).
ITEM_NAME = re.compile(r"(?:[^\W\d][\w.]*|`[^`\n]*`) ?=\s*(?=c\(|\d+:)")
AT_LIST = re.compile(rf"""[\[({{"']|<(?=[<\s]*[-\d])|{CALL}|{R_RANGE.pattern}""")

_WORD = re.compile(r"""[^\s,;\[\](){}]{1,100}|\S""")


@dataclasses.dataclass
class Bracket:
    """An open one, and the place of the list or the call that it opens."""

    opening: str
    line: int
    offset: int = 0

    @property
    def closing(self) -> str:
        return CLOSING[self.opening]


def depth_gained(text: str) -> int:
    """How many more brackets it opens than it closes."""
    return sum(map(text.count, "[({")) - sum(map(text.count, "])}"))


def unexpected(cursor: Cursor, bracket: Bracket) -> ValueError:
    """The refusal of what stands at the cursor."""
    opening, line = bracket.opening, bracket.line
    found = cursor.peek(_WORD)
    if not found:
        return ValueError(f"line {line} has a {opening} that is not closed")
    if found[0] in "])}":
        return ValueError(
            f"line {cursor.line} has a {found[0]} that does not close the {opening} of line {line}"
        )
    if found[0] in ",;[({" or cursor.peek(AT_NUMBER):
        return ValueError(f"line {cursor.line} has {quote(cursor.ahead(20))} out of place")
    return ValueError(f"line {cursor.line} has {fault(found[0])}")
