"""The punctuation that the systems share."""

import re
from collections.abc import Generator
from typing import TypeAlias

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.fields import HASH, NUMPY_SCALAR, fault
from fastrsk.cli.reading.request import quote
from fastrsk.cli.reading.rows import Rows

Listed: TypeAlias = Generator[Rows, None, int]

CLOSING = {"[": "]", "(": ")", "{": "}", '"': '"', "'": "'"}
COMMENT = rf"{HASH}.*|(?<![\d.])%.*|//.*|\(\*(?s:.*?)\*\)"
# A backslash at the end of a line joins it to the next, even within a number.
BLANK = rf"(?:\s+|\\\n|{COMMENT})*+"
BLANKS = re.compile(BLANK)
STRING = r""""(?:[^"\\]|\\.)*+"|'(?:[^'\\\n]|\\.)*+'"""
# With Julia's Vector{Int64}[ and Maple's Vector[row](.
CALL = r"([^\W\d][\w.]*)(?:\{[\w{}, ]*\}|\[(?:row|column)\](?=\())?(?:[ ]?(\()|(\[))"
STARTS_NUMBER = rf"""(?:[+-]?\.?\d|- \d|{NUMPY_SCALAR}|"[+-]?[\d.]+"|'[+-]?[\d.]+')"""
AT_NUMBER = re.compile(STARTS_NUMBER)
R_RANGE = re.compile(r"(\d{1,18}):(\d{1,18})(?=\s*[,)])")
AT_LIST = re.compile(rf"""[\[({{"']|<(?=[<\s]*[-\d])|{CALL}|{R_RANGE.pattern}""")

_WORD = re.compile(r"""[^\s,;\[\](){}]{1,100}|\S""")


def unexpected(cursor: Cursor, opening: str, line: int) -> ValueError:
    """The refusal of what stands at the cursor, in a list that was opened on `line`."""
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
