"""JSON objects and Python's dictionaries, one of whose keys holds the data."""

import re
from typing import TYPE_CHECKING

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.lists.syntax import (
    AT_LIST,
    BLANKS,
    COMMENT,
    STRING,
    Bracket,
    Listed,
    unexpected,
)
from fastrsk.cli.reading.request import quote

if TYPE_CHECKING:
    from fastrsk.cli.reading.lists.nesting import Lists

OPENING = re.compile(rf"\{{\s*(?=(?:{STRING})\s*:)")

_KEY = re.compile(rf"({STRING})\s*:\s*")
HOLDS_OBJECTS = re.compile(rf"[\[\s]*{OPENING.pattern}")
_WORD = rf"""(?!["'][-\d][-\d., ]*["'])(?:{STRING})|(?i:true|false|null|none)"""
_ONLY_WORDS = re.compile(rf"[\[(](?>(?:[\s,]+|{_WORD})*)[\])]")
_SCALAR = re.compile(rf"""(?!["'][\[(]?-?\d+[ ,]+-?\d+[ ,]+-?\d)(?:{STRING})|[\w.+-]+(?![\w.(])""")
_TO_BRACKET = re.compile(
    rf"""(?:[^\[\](){{}}"'#%/]{{1,1000}}|{STRING}|{COMMENT}|["'#%/]){{0,50}}"""
)
# The labels of pandas' orient="split".
_LABELS = "columns", "index"
_SIZE_KEY = re.compile(r"(?i)(n|num)_?(row|col)s?|rows|cols|columns|height|width")


def skip_list(cursor: Cursor) -> None:
    """Pass a list of anything, with its constructor."""
    opened: list[Bracket] = []
    while True:
        cursor.take(_TO_BRACKET)
        mark = cursor.ahead(1)
        if mark and mark in "[({":
            opened.append(Bracket(mark, cursor.line))
        elif opened and mark == opened[-1].closing:
            opened.pop()
            if not opened:
                return cursor.move_to(cursor.at + 1)
        elif mark in "])}":
            raise unexpected(cursor, opened[-1] if opened else Bracket("{", cursor.line))
        else:
            continue
        cursor.move_to(cursor.at + 1)


def read_object(lists: "Lists", brace: Bracket) -> Listed:
    """From its first key on. Returns 0 if it has no data."""
    cursor, request = lists.cursor, lists.request
    axes, chosen, size_key = 0, None, None
    while key := cursor.take(_KEY):
        name = key[1][1:-1]
        if request.key is not None:
            is_data = name == request.key
        elif not (is_data := name in lists.data_keys):
            is_data = not (name in _LABELS or cursor.peek(_SCALAR) or cursor.peek(_ONLY_WORDS))
        if not (cursor.peek(AT_LIST) or (cursor.peek(_SCALAR) and not is_data)):
            raise ValueError(f"line {cursor.line} has no list under {quote(name)}")
        if is_data or cursor.peek(HOLDS_OBJECTS):
            inner = yield from lists.read()
            if inner and chosen is not None:
                how = "choose one with --key NAME" if request.has_flags else "keep one"
                raise ValueError(
                    f"line {lists.last_line} has a list under {quote(name)}, after one under "
                    f"{quote(chosen)}: {how}"
                )
            if inner:
                axes, chosen = inner, name
                lists.data_keys.add(name)
                request.note(f"read the list under the key {quote(name)}")
        else:
            if not cursor.take(_SCALAR):
                skip_list(cursor)
            elif _SIZE_KEY.fullmatch(name):
                size_key = name
            request.note(f"skipped the key {quote(name)}")
        cursor.take(BLANKS)
        if not cursor.take_text(","):
            break
        cursor.take(BLANKS)
    if not cursor.take_text("}"):
        raise unexpected(cursor, brace)
    if size_key and axes == 1 and request.is_matrix and request.key is None:
        raise ValueError(
            f"line {brace.line} has a flat list beside {quote(size_key)}, which may give its "
            "shape: nest the rows" + ", or read it as one row with --key NAME" * request.has_flags
        )
    return axes
