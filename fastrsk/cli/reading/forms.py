"""Recognizes the form of a text by its first lines, and hands it to the reader of that form."""

import re
from collections.abc import Iterator

from fastrsk.cli.reading.characters import read_characters
from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.cycles import read_cycles
from fastrsk.cli.reading.lists.openings import find_first_list
from fastrsk.cli.reading.lists.statements import read_lists
from fastrsk.cli.reading.printed import blocks, boxes, frames, sections, transcripts, vectors
from fastrsk.cli.reading.printed.lossy import refuse_lossy
from fastrsk.cli.reading.request import Request
from fastrsk.cli.reading.rows import Rows, with_column_as_word
from fastrsk.cli.reading.subscripts import require_order
from fastrsk.cli.reading.tables.body import read_table
from fastrsk.cli.reading.tables.lines import without_comment
from fastrsk.cli.reading.tables.titles import note_comment_with_numbers

# A round estimate of what shows the form.
_HEAD_LINES = 300
_COMMENT_LINES = re.compile(r"(?:[ \t]*(?:# .*|%[ %].*)?\n){200}")


def _head(cursor: Cursor) -> list[tuple[int, str]]:
    """The first lines that are not blank, without comments. The last may be cut short."""
    head = []
    for number, raw in enumerate(cursor.ahead().split("\n"), cursor.line):
        if (text := without_comment(raw)).strip():
            head.append((number, text))
        if len(head) == _HEAD_LINES:
            break
    return head


def _read_data(cursor: Cursor, request: Request) -> Iterator[Rows]:
    if request.key is not None and (request.cycles or request.characters):
        raise ValueError("--key does not go with --cycles or --characters")
    if request.cycles:
        return read_cycles(cursor, request)
    if request.characters:
        words = read_characters(cursor, request)
        return with_column_as_word(words, request) if request.wrapped else words
    text, head = cursor.ahead(), _head(cursor)
    # Whoever says that there are no labels has a plain table.
    if frames.is_one(head) and False not in (request.header, request.index):
        return frames.read_frames(cursor, request)
    if request.header is not False and (found := blocks.find_blocks(head)):
        return blocks.read_blocks(cursor, request, found)
    if vectors.is_one(text):
        return vectors.read_vectors(cursor, request)
    if boxes.is_one(text, request):
        return boxes.read_boxes(cursor, request)
    if listed := re.search(r"\[\s*word: ", text):
        line = cursor.line + text.count("\n", 0, listed.end())
        raise ValueError(f"line {line} has a list of SageMath's words: say --characters to read it")
    if (first := find_first_list(head, request)) is not None:
        return read_lists(cursor, request, head, first)
    if request.key is not None:
        raise ValueError("--key chooses among lists with names, and this is a table")
    return read_table(cursor, request)


def _read_printing(cursor: Cursor, request: Request) -> Iterator[Rows]:
    require_order(cursor.ahead(), cursor.line, request)
    if sections.is_one(cursor.ahead()):
        return sections.read_sections(cursor, request, _read_data)
    return _read_data(cursor, request)


def read_text(cursor: Cursor, request: Request) -> Iterator[Rows]:
    refuse_lossy(cursor.ahead(), cursor.line)
    note_comment_with_numbers(cursor.ahead(), cursor.line, request)
    while cursor.take(_COMMENT_LINES):
        pass
    if transcripts.is_one(cursor.ahead()):
        return transcripts.read_transcript(cursor, request, _read_printing)
    return _read_printing(cursor, request)
