"""Maple's angle brackets: a comma goes down and a bar across, unless semicolons part rows."""

import re
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.fields import as_numbers
from fastrsk.cli.reading.lists.syntax import BLANKS, Bracket, Listed, unexpected
from fastrsk.cli.reading.rows import as_exact, rows_of, whole_matrix

if TYPE_CHECKING:
    from fastrsk.cli.reading.lists.nesting import Lists

_FIELD = re.compile(r"[+-]?\.?\d[\w.+-]*")
_MARK = re.compile(r"[,;|>]")


def _block(cursor: Cursor, depth: int) -> NDArray[Any]:
    line = cursor.line
    cursor.take_text("<")
    groups: list[list[NDArray[Any]]] = [[]]
    marks = set()
    while ">" not in marks:
        cursor.take(BLANKS)
        if field := cursor.take(_FIELD):
            groups[-1].append(as_numbers([field[0]], cursor.line).astype(object)[None])
        elif cursor.ahead(1) == "<" and depth < 2:
            groups[-1].append(_block(cursor, depth + 1))
        else:
            raise unexpected(cursor, Bracket("<", line))
        cursor.take(BLANKS)
        if not (mark := cursor.take(_MARK)):
            raise unexpected(cursor, Bracket("<", line))
        marks.add(mark[0])
        groups += [[]] * (mark[0] in ";|")
    within = int(";" in marks)
    try:
        if marks >= {";", "|"}:
            raise ValueError
        return np.concatenate([np.concatenate(group, within) for group in groups], 1 - within)
    except ValueError:
        raise ValueError(f"line {line} has rows or columns that do not fit together") from None


def read_angles(lists: "Lists") -> Listed:
    line, block = lists.cursor.line, _block(lists.cursor, 0)
    lists.repetition.forget()
    rows = rows_of(as_exact(block.ravel().tolist()).reshape(block.shape), line)
    yield from whole_matrix([rows], lists.request)
    return 2
