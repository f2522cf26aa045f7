"""Assignments to parts of one variable, such as A(2,:) = ..., which are read as they come."""

import re

from fastrsk.cli.reading.request import Request

_PART = re.compile(
    r"(?:^|;)[ \t]*(?P<name>[^\W\d][\w.$]*+)"
    r"[\[({](?::, ?:, ?)?(?P<place>\d{1,18})(?:, ?:)?[\])}][ \t]*(?::=|=|<-)"
    r"(?=(?P<letter>[ \t]*-?[\d.]+[ \t]*(?:;|$))?)",
    re.MULTILINE,
)


def require_order(text: str, line: int, request: Request) -> None:
    """Of rows, pages and letters. Whole words are each their own, wherever they stand."""
    last: dict[str, int] = {}
    for part in _PART.finditer(text):
        name, place = part["name"], int(part["place"])
        if place != last.get(name, place - 1) + 1 and (request.is_matrix or part["letter"]):
            raise ValueError(
                f"line {line + text.count(chr(10), 0, part.start())} sets part {place} of {name} "
                f"after part {last[name]}: put the parts in order, or save the result"
            )
        last[name] = place
