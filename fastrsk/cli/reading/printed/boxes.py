"""Matrices drawn with a bracket at each end of each row: spaced out, divided, or side by side."""

import re
from collections.abc import Iterator

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.fields import as_numbers
from fastrsk.cli.reading.request import Request, quote
from fastrsk.cli.reading.rows import Rows, as_rectangle, joined, one_row, whole_matrix
from fastrsk.cli.reading.tables.lines import ASSIGNMENT, without_comment

_BOX = re.compile(r"\[([^\[\],]*)\]")
_ROW = r"\[[- .|]*+\d[-\d .|]*+\]"
_IN_A_LIST = re.compile(rf"^[\[(] *\n{_ROW}  +{_ROW}", re.MULTILINE)
_SIDE_BY_SIDE = re.compile(rf"^ *{_ROW} +{_ROW}.*\n *{_ROW},? +{_ROW}", re.MULTILINE)
_DIVIDED = re.compile(r"^ *\[([-+]{2,}|[-\d .]+\|[-\d .|]+)\]$", re.MULTILINE)
_SPACER = re.compile(r"^(.*)(\[ +\])", re.MULTILINE)
_AROUND = re.compile(rf"\s*({ASSIGNMENT})?[\s\[\](),]*")


def is_one(text: str, request: Request) -> bool:
    """GAP prints an empty list as a spacer, but not under a row of just its width."""
    for spacer in _SPACER.finditer(text):
        start = text.rfind("\n", 0, max(spacer.start() - 1, 0)) + 1 + len(spacer[1])
        above, below = text[start : start + len(spacer[2])], text[spacer.end() :].partition("\n")[2]
        if re.fullmatch(_ROW, above) and start < spacer.start() and re.search(_ROW, below[:500]):
            return True
    is_side_by_side = request.is_matrix and _SIDE_BY_SIDE.search(text)
    return bool(is_side_by_side or _IN_A_LIST.search(text) or _DIVIDED.search(text))


def read_boxes(cursor: Cursor, request: Request) -> Iterator[Rows]:
    """A matrix is the boxes that end in one column, on lines that follow each other."""
    matrices: list[list[Rows]] = []
    above: dict[int, tuple[list[Rows], bool]] = {}
    depth = last_line = 0
    is_spaced = bool(_SPACER.search(cursor.ahead()))
    for number, raw in cursor.lines():
        text, here = without_comment(raw), {}
        if not _AROUND.fullmatch(around := _BOX.sub(" ", text)):
            if matrices or _BOX.search(text) or re.search(r"\d[\s,]+-?\d", text):
                raise ValueError(f"line {number} has {quote(around)} outside the brackets of a row")
            request.skip(number, "a title", text)
        depth += sum(map(around.count, "[(")) - sum(map(around.count, "])"))
        last_line = number if around.strip() else last_line
        for box in _BOX.finditer(text):
            fields = box[1].replace("|", " ").split() if box[1].strip("-+ ") else []
            matrix, is_after_row = above.get(box.end(), (None, False))
            if matrix is None or (is_spaced and is_after_row and fields):
                if not fields or (above and box.end() not in above):
                    raise ValueError(f"line {number} has a row that is not in line with the others")
                matrices.append(matrix := [])
            matrix += [one_row(as_numbers(fields, number), number)] * bool(fields)
            here[box.end()] = matrix, bool(fields)
        above = here
    if depth:
        raise ValueError(f"the brackets around the matrices do not pair up, by line {last_line}")
    for matrix in matrices:
        as_rectangle(joined(matrix))
        yield from whole_matrix(matrix, request)
