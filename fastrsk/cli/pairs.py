"""Shapes and pairs of tableaux, as the commands print them."""

from collections.abc import Callable
from typing import Any

import fastrsk as fr


def parts(shape: list[Any]) -> list[Any]:
    return [part for part in shape if part]


def drawn(tableau: Any) -> str:
    """In full, where `str` would abridge."""
    from fastrsk.tableaux import display, domino_display

    if isinstance(tableau, fr.DominoTableau):
        return domino_display.as_text(tableau._tiling(len(tableau.shape), sum(tableau.shape)))
    return display.as_text(tableau.tolist())


def as_text(record: dict[str, Any], name: str, number: int | None, draw: Callable[..., str]) -> str:
    """A blank line sets a pair of tableaux apart from the one before."""
    shape = " ".join(map(str, record["shape"]))
    if "P" not in record:
        return f"{shape}\n"
    heading = f"{name} {number}" if number else name
    heading = "\n" * (number not in (None, 1)) + f"{heading}: shape {shape}".rstrip()
    return f"{heading}\nP\n{draw(record['P'])}\nQ\n{draw(record['Q'])}\n"
