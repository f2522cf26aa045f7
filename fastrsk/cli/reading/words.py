"""From a text to its words, in pieces."""

import dataclasses
from collections.abc import Iterator

from fastrsk.cli.reading import compact_words
from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.forms import read_text
from fastrsk.cli.reading.request import Request, no_numbers
from fastrsk.cli.reading.rows import Rows, in_pieces, with_column_as_word


def _doubt_single_letters(rows: Rows, request: Request) -> None:
    """Brackets make a word of each number in [[3], [1]], but NumPy prints a column so."""
    if request.wrapped is None and len(rows.lengths) > 1 and (rows.lengths == 1).all():
        request.note("read words of one letter", "--wrapped would make them one word")


def words_in_text(cursor: Cursor, request: Request) -> Iterator[Rows]:
    start, count = cursor.ahead(2000), 0
    try:
        stream = read_text(cursor, request)
        if request.wrapped:
            stream = with_column_as_word(stream, dataclasses.replace(request, wrapped=None))
        for count, rows in enumerate(in_pieces(stream), 1):
            if count == 1:
                compact_words.suspect_numbers(start, rows, request)
                _doubt_single_letters(rows, request)
            yield rows
        if not count:
            raise no_numbers()
    except ValueError as error:
        raise compact_words.with_hint(error, start, request) from None
