"""The arguments of a constructor. None that might change the numbers is skipped."""

import math
import re
from typing import TYPE_CHECKING, Any

from numpy.typing import NDArray

from fastrsk.cli.reading.lists.names import TYPE
from fastrsk.cli.reading.lists.objects import skip_list
from fastrsk.cli.reading.lists.syntax import AT_LIST, BLANKS, STRING, Bracket, Listed, unexpected
from fastrsk.cli.reading.request import quote
from fastrsk.cli.reading.rows import Rows, joined, one_row, rows_of, whole_matrix

if TYPE_CHECKING:
    from fastrsk.cli.reading.lists.nesting import Lists

RING = re.compile(
    rf"(?:ZZ|QQ|RR|RDF|SR|Integers|Rationals|(?:\w+\.)?(?:{TYPE}))(?:\(\))?(?=\s*[,)])"
)
KEYWORD = re.compile(r"([^\W\d][\w.]*|\.\w+)\s*=\s*")
_WITHOUT_EFFECT = re.compile(
    r"dtype|datatype|device|requires_grad|sparse|immutable|check|copy|order|ring|base_ring|alphabet"
    r"|dimnames|\.Dimnames|names|\.Names|columns|index"
)
_PLAIN_SETTINGS = re.compile(r"storage\s*=\s*(rectangular|sparse)|shape\s*=\s*\[\]")
_ATOM = re.compile(rf"{STRING}|[\w.+-]+(?![\w.(\[])")


class Call:
    """The arguments of one call, read in turn."""

    def __init__(self, lists: "Lists", name: str, bracket: Bracket) -> None:
        self.lists, self.cursor, self.request = lists, lists.cursor, lists.request
        self.name, self.bracket = name, bracket

    @property
    def line(self) -> int:
        return self.bracket.line

    def refusal(self, what: str) -> ValueError:
        call = f"{self.name[:40]}{self.bracket.opening}...{self.bracket.closing}"
        return ValueError(f"line {self.line} has {call}, {what}")

    def has_more(self) -> bool:
        """Go on to the next argument, or past the closing bracket."""
        cursor = self.cursor
        cursor.take(BLANKS)
        has_comma = cursor.take_text(",")
        cursor.take(BLANKS)
        if cursor.take_text(self.bracket.closing):
            return False
        if not has_comma or not cursor.ahead(1):
            raise unexpected(cursor, self.bracket)
        return True

    def pass_setting(self) -> None:
        cursor = self.cursor
        if cursor.take(RING) or cursor.take(_PLAIN_SETTINGS):
            return
        keyword = cursor.peek(KEYWORD)
        if not keyword or not _WITHOUT_EFFECT.fullmatch(keyword[1]):
            raise self.refusal(f"with {quote(cursor.ahead(20))}, which may change the numbers")
        cursor.take(KEYWORD)
        if not cursor.take(_ATOM):
            skip_list(cursor)
            self.request.note(f"skipped the argument {keyword[1]} of {self.name}")

    def whole_list(self) -> tuple[Rows, int]:
        """With its number of axes."""
        if not self.cursor.peek(AT_LIST):
            raise unexpected(self.cursor, self.bracket)
        self.lists.repetition.forget()
        parts, reader = [], self.lists.read()
        try:
            while True:
                parts.append(next(reader))
        except StopIteration as end:
            self.lists.repetition.forget()
            return joined(parts), end.value

    def shaped(self, numbers: NDArray[Any], sizes: list[int], order: Any) -> NDArray[Any]:
        """A size of -1 is whatever fits."""
        known = abs(math.prod(sizes))
        if not known or len(numbers) % known or (-1 not in sizes and len(numbers) != known):
            size = " x ".join(str(size) for size in sizes if size >= 0)
            raise self.refusal(f"with {len(numbers)} entries, which do not fit its size, {size}")
        return numbers.reshape(sizes, order=order)

    def emit(self, array: NDArray[Any]) -> Listed:
        self.lists.repetition.forget()
        if array.ndim == 1:
            yield one_row(array, self.line)
            return 1
        for matrix in array.reshape(-1, *array.shape[-2:]):
            yield from whole_matrix([rows_of(matrix, self.line)], self.request)
        return array.ndim
