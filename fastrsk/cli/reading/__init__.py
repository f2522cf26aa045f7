"""Reads users' files. What is skipped is said on stderr, and what is ambiguous is refused.

`contents` opens a file, as an array or as a `Cursor` over text. `forms` recognizes the text as one
of `tables`, `lists`, `printed`, `cycles` and `characters`, whose reader accounts for every
character and yields `Rows`. The readers define each form; `scanner` only hurries them. `words`
and `stacks` make of the rows what the commands take.
"""

import contextlib
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from fastrsk.cli.arguments import say
from fastrsk.cli.reading import matrix_market
from fastrsk.cli.reading.contents import opened
from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.forms import read_text
from fastrsk.cli.reading.request import Request
from fastrsk.cli.reading.rows import Rows, rows_of
from fastrsk.cli.reading.stacks import as_matrices
from fastrsk.cli.reading.words import words_in_text

_TEXT_FLAGS = "header", "index", "wrapped", "stack", "cycles", "characters"


class Words(NamedTuple):
    """Some words of a file. `place` and a word's line say where it is."""

    rows: Rows
    place: str


def _name(path: str) -> str:
    return "standard input" if path == "-" else path


@contextlib.contextmanager
def _contents(path: str, request: Request) -> Iterator[Any]:
    """An error names the file, and the notes are said only if there is none."""
    try:
        with opened(path, request) as contents:
            yield contents
    except ValueError as error:
        raise ValueError(f"{_name(path)}: {error}") from None
    for note in request.notes:
        say(note)


def _require_axes(array: Any, request: Request, *allowed: int) -> None:
    for flag in (flag for flag in _TEXT_FLAGS if getattr(request, flag)):
        raise ValueError(f"--{flag} is for text and CSV files")
    if array.ndim not in allowed:
        raise ValueError(
            f"the array has shape {array.shape}, not {allowed[0]} or {allowed[1]} axes"
        )


def read_words(path: str, request: Request) -> Iterator[Words]:
    """A few MB at a time. A later piece may still be refused."""
    with _contents(path, request) as contents:
        if isinstance(contents, np.ndarray):
            _require_axes(contents, request, 1, 2)
            words = np.atleast_2d(contents)
            yield Words(rows_of(words, np.arange(len(words))), f"{_name(path)}: row")
        elif not isinstance(contents, Cursor):
            raise ValueError("it is a sparse matrix, which fastrsk matrix reads")
        elif matrix_market.is_one(contents):
            raise ValueError("it is a Matrix Market file, which fastrsk matrix reads")
        else:
            for rows in words_in_text(contents, request):
                yield Words(rows, f"{_name(path)}: line")


def read_matrix(path: str, request: Request) -> Any:
    """A dense or a sparse matrix, or a stack of matrices."""
    with _contents(path, request) as contents:
        if not isinstance(contents, Cursor):
            _require_axes(contents, request, 2, 3)
            return contents
        if matrix_market.is_one(contents):
            return matrix_market.read_matrix_market(contents, request)
        return as_matrices(read_text(contents, request), request)
