"""R's blocks of columns, where the headings are numbers or the rows have no labels.

R prints a wide named vector, table or data frame so. No bracket marks a heading: it is known by
filling the console, by standing over its numbers, and by going on from the heading before it.
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.fields import as_numbers
from fastrsk.cli.reading.request import Request, quote
from fastrsk.cli.reading.rows import Rows, concatenate, rows_of, whole_matrix
from fastrsk.cli.reading.styles import Styles
from fastrsk.cli.reading.tables.lines import filled_lines
from fastrsk.cli.reading.tables.titles import counts_from, is_text, right_edges

# Round bounds on a full line of the console, which has 80 characters by default.
_FULL_LINE = range(50, 200)
_TITLE = re.compile(r"\s*[^\W\d][\w.]*\s*")


class Blocks(NamedTuple):
    """So many `titles` stand before the first, and each has a heading and `height` rows."""

    titles: int
    height: int
    has_labels: bool


def _goes_on(headings: list[str], more: list[str]) -> bool:
    """Names differ from each other, and numbers count up."""
    if not headings:
        return all(map(is_text, more)) or counts_from(more) in (0, 1)
    if is_text(headings[0]):
        return all(map(is_text, more)) and set(more).isdisjoint(headings)
    return counts_from([headings[-1], *more]) is not None


def find_blocks(head: Sequence[tuple[int, str]]) -> Blocks | None:
    titles = int(bool(head and _TITLE.fullmatch(head[0][1])))
    texts = [text for _, text in head[titles:]]
    if len(texts) < 4 or len(texts[0]) not in _FULL_LINE:
        return None
    headings, above, below = texts[0].split(), right_edges(texts[0]), right_edges(texts[1])
    if (
        not _goes_on([], headings)
        or above not in (below, below[1:])
        or is_text(texts[1].split()[-1])
    ):
        return None
    has_labels = above != below
    for height, text in enumerate(texts[2:-1], 1):
        is_in_line = right_edges(text) == right_edges(texts[height + 2])[has_labels:]
        if is_in_line and _goes_on(headings, text.split()):
            return Blocks(titles, height, has_labels)
    return None


def read_blocks(cursor: Cursor, request: Request, blocks: Blocks) -> Iterator[Rows]:
    lines = filled_lines(cursor.lines())
    for number, text in lines[: blocks.titles]:
        request.skip(number, "a title", text)
    lines, pitch, styles = lines[blocks.titles :], blocks.height + 1, Styles()
    labels = [text.split()[: blocks.has_labels] for _, text in lines[1:pitch]]
    parts, before = [], list[str]()
    for start in range(0, len(lines), pitch):
        (line, heading), *rows = lines[start : start + pitch]
        headings = heading.split()
        if len(rows) < blocks.height or not _goes_on(before, headings):
            raise ValueError(f"line {line} does not go on with the columns of line {lines[0][0]}")
        request.skip(line, "a header", heading)
        numbers = []
        for (number, text), label in zip(rows, labels):
            items = text.split()
            fields = items[len(label) :]
            if len(fields) != len(headings) or items[: len(label)] != label:
                raise ValueError(f"line {number} does not fit the headings of line {line}")
            numbers.append(as_numbers(fields, number, first=len(label) + 1))
            styles.see(fields, number)
        parts.append(concatenate(numbers).reshape(blocks.height, -1).T.ravel())
        before += headings
    if blocks.has_labels:
        request.note(f"skipped the first column, an index, such as {quote(labels[0][0])}")
    request.note("joined the blocks of columns", "--no-header would read each line as it stands")
    styles.note_rounding(request)
    matrix = concatenate(parts).reshape(-1, blocks.height).T
    yield from whole_matrix([rows_of(matrix, np.array([k for k, _ in lines[1:pitch]]))], request)
