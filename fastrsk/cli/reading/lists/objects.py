"""JSON objects and Python's dictionaries, one of whose keys holds the data."""

import re
from typing import TYPE_CHECKING

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.lists.syntax import (
    BLANKS,
    CALL,
    CLOSING,
    COMMENT,
    STARTS_NUMBER,
    STRING,
    Listed,
    unexpected,
)
from fastrsk.cli.reading.request import quote

if TYPE_CHECKING:
    from fastrsk.cli.reading.lists.nesting import Lists

OPENING = re.compile(rf"\{{\s*(?=(?:{STRING})\s*:)")

_KEY = re.compile(rf"({STRING})\s*:\s*")
_HOLDS_OBJECTS = re.compile(rf"[\[\s]*{OPENING.pattern}")
_HOLDS_NUMBERS = re.compile(rf"(?:(?:[\[(]|{CALL})[\s,\]]*)+{STARTS_NUMBER}")
_SCALAR = re.compile(rf"{STRING}|[\w.+-]+(?![\w.(])")
_TO_BRACKET = re.compile(
    rf"""(?:[^\[\](){{}}"'#%/]{{1,1000}}|{STRING}|{COMMENT}|["'#%/]){{0,50}}"""
)
# The labels of pandas' orient="split".
_LABELS = "columns", "index"


def skip_list(cursor: Cursor) -> None:
    """Pass a list of anything, with its constructor."""
    opened: list[tuple[str, int]] = []
    while True:
        cursor.take(_TO_BRACKET)
        mark = cursor.ahead(1)
        if mark and mark in "[({":
            opened.append((mark, cursor.line))
        elif opened and mark == CLOSING[opened[-1][0]]:
            opened.pop()
            if not opened:
                return cursor.move_to(cursor.at + 1)
        elif mark in "])}":
            raise unexpected(cursor, *(opened[-1] if opened else ("{", cursor.line)))
        else:
            continue
        cursor.move_to(cursor.at + 1)


def read_object(lists: "Lists") -> Listed:
    """Returns 0 if it has no data."""
    cursor, request, line = lists.cursor, lists.request, lists.cursor.line
    cursor.take(OPENING)
    axes, chosen = 0, None
    while key := cursor.take(_KEY):
        name = key[1][1:-1]
        if request.key is None:
            is_data = bool(cursor.peek(_HOLDS_NUMBERS)) and name not in _LABELS
        else:
            is_data = name == request.key and not cursor.peek(_SCALAR)
        if is_data or cursor.peek(_HOLDS_OBJECTS):
            start, inner = cursor.line, (yield from lists.read())
            if inner and chosen is not None:
                how = "choose one with --key NAME" if request.has_flags else "keep one"
                raise ValueError(
                    f"line {start} has a list under {quote(name)}, after one under "
                    f"{quote(chosen)}: {how}"
                )
            if inner:
                axes, chosen = inner, name
                request.note(f"read the list under the key {quote(name)}")
        else:
            if not cursor.take(_SCALAR):
                skip_list(cursor)
            request.note(f"skipped the key {quote(name)}")
        cursor.take(BLANKS)
        if not cursor.take_text(","):
            break
        cursor.take(BLANKS)
    if not cursor.take_text("}"):
        raise unexpected(cursor, "{", line)
    return axes
