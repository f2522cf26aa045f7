"""What a name before a bracket means. No argument that might change the numbers is skipped."""

import math
import re
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.cli.reading import cycles
from fastrsk.cli.reading.fields import as_numbers
from fastrsk.cli.reading.lists.objects import skip_list
from fastrsk.cli.reading.lists.syntax import (
    AT_LIST,
    AT_NUMBER,
    BLANKS,
    R_RANGE,
    STRING,
    Bracket,
    Listed,
    unexpected,
)
from fastrsk.cli.reading.request import quote
from fastrsk.cli.reading.rows import (
    END_OF_MATRIX,
    Rows,
    as_exact,
    as_rectangle,
    joined,
    one_row,
    rows_of,
    with_column_as_word,
)
from fastrsk.runtime.memory import require_memory

if TYPE_CHECKING:
    from fastrsk.cli.reading.lists.nesting import Lists

_TYPE = r"u?int\d*|Int\d*|UInt\d*|[fF]loat\d*|BigInt|Any|Integer|Real|double|single"
# Their arguments are the items.
SEQUENCES = re.compile(rf"c|list|List|rbind|vertcat|Vector|Matrix|Array|{_TYPE}")
# They leave the numbers of a list as they are.
WRAPPERS = re.compile(
    r"(?i)(as)?(nd)?array|(as|immutable|mutable)?(dense)?matrix|mat|matrixform|tableform|vector|vec"
    rf"|vecsmall|col|list|tuple|tensor|dataframe|series|word|(signed)?permutation|perm(list)?|{_TYPE}"
)
# Classes and calls that show a list as it is. Their names are skipped with a note.
_LIKELY_WRAPPERS = re.compile(
    r"(?!.*(Matri|Permutations|Group))[A-Z]\w*|print|println|disp|rsk|lis"
)
OPERATIONS = re.compile(
    r"(?i)t|.*(transp|rev|sort|inv|flip|rot|roll|shuffl|sampl|reshape|diag|zeros|ones|rand|sum|"
    r"triu|tril|repeat|repmat|tile|kron|[hd]stack|column_stack|hcat|horzcat|permute|sparse|range|"
    r"conjugate|complement|flatten|ravel|unique).*|set|abs|exp|log|rep|seq|eye|cat"
)
_RING = re.compile(
    rf"(?:ZZ|QQ|RR|RDF|SR|Integers|Rationals|(?:\w+\.)?(?:{_TYPE}))(?:\(\))?(?=\s*[,)])"
)
_KEYWORD = re.compile(r"([^\W\d][\w.]*|\.\w+)\s*=\s*")
_WITHOUT_EFFECT = re.compile(
    r"dtype|datatype|device|requires_grad|sparse|immutable|check|copy|order|ring|base_ring|alphabet"
    r"|dimnames|\.Dimnames|names|\.Names|columns|index"
)
_PLAIN_SETTINGS = re.compile(r"storage\s*=\s*(rectangular|sparse)|shape\s*=\s*\[\]")
_ATOM = re.compile(rf"{STRING}|[\w.+-]+(?![\w.(\[])")
_SIZE = re.compile(r"(?:1 ?\.\. ?)?(\d{1,9})L?(?=\s*[,)])")
_R_DATA = re.compile(r"(?:data\s*=\s*)?(?=c\(|\d+:\d)")
_LOGICAL = re.compile(r"(T)(?:RUE)?\b|F(?:ALSE)?\b")
_MAPLE_ENTRIES = re.compile(r"\{\s*(?=\(\s*\d+\s*,\s*\d+\s*\)\s*=|\})")
_MAPLE_ENTRY = re.compile(r"\(\s*(\d{1,9})\s*,\s*(\d{1,9})\s*\)\s*=\s*([\w.+-]+)\s*(?:,\s*|(?=\}))")


class _Call:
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
        if cursor.take(_RING) or cursor.take(_PLAIN_SETTINGS):
            return
        keyword = cursor.peek(_KEYWORD)
        if not keyword or not _WITHOUT_EFFECT.fullmatch(keyword[1]):
            raise self.refusal(f"with {quote(cursor.ahead(20))}, which may change the numbers")
        cursor.take(_KEYWORD)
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
            yield from with_column_as_word([rows_of(matrix, self.line)], self.request)
            yield END_OF_MATRIX
        return array.ndim


def _r_array(call: _Call) -> NDArray[Any]:
    """R fills by columns, and its last axis counts the matrices."""
    cursor, numbers = call.cursor, call.whole_list()[0].numbers
    sizes: dict[str, list[int]] = {}
    unnamed, order = ["nrow", "ncol", "byrow"] if call.name == "matrix" else ["dim"], "F"
    while call.has_more():
        keyword = cursor.peek(_KEYWORD)
        left = [name for name in unnamed if name not in sizes]
        key = keyword[1].lstrip(".").lower() if keyword else "".join(left[:1])
        if key not in left:
            call.pass_setting()
            continue
        cursor.take(_KEYWORD)
        if key == "byrow" and (logical := cursor.take(_LOGICAL)):
            order, sizes[key] = "C" if logical[1] else "F", []
        elif key != "byrow" and (size := cursor.take(_SIZE)):
            sizes[key] = [int(size[1])]
        elif key == "dim" and (dim := call.whole_list()[0].numbers).dtype == np.int64:
            sizes[key] = dim.tolist()
        else:
            raise unexpected(cursor, call.bracket)
    if call.name == "matrix":
        by_default = [-1] if "nrow" in sizes else [1]
        return call.shaped(numbers, sizes.get("nrow", [-1]) + sizes.get("ncol", by_default), order)
    sides = sizes.get("dim", [len(numbers)])
    if not 1 <= len(sides) <= 3 or min(sides) < 1:
        raise call.refusal("with a size that is not that of a word, a matrix or a stack")
    array = call.shaped(numbers, sides, "F")
    return np.moveaxis(array, 2, 0) if array.ndim == 3 else array


def _maple_entries(call: _Call, height: int, width: int) -> NDArray[Any]:
    require_memory(40 * height * width, f"the matrix on line {call.line}", "use Matrix Market")
    numbers: list[Any] = [0] * (height * width)
    while entry := call.cursor.take(_MAPLE_ENTRY):
        i, j = int(entry[1]), int(entry[2])
        if not (1 <= i <= height and 1 <= j <= width) or numbers[(i - 1) * width + j - 1]:
            raise call.refusal(f"with an entry ({i}, {j}) twice, or outside its size")
        numbers[(i - 1) * width + j - 1] = as_numbers([entry[3]], call.cursor.line).tolist()[0]
    if not call.cursor.take_text("}"):
        raise unexpected(call.cursor, Bracket("{", call.line))
    return call.shaped(as_exact(numbers), [height, width], "C")


def _sized_array(call: _Call) -> NDArray[Any]:
    """Maple, SageMath and SymPy give the size first, and fill by rows."""
    sizes: list[int] = []
    while len(sizes) < 2 and (size := call.cursor.take(_SIZE)):
        sizes.append(int(size[1]))
        if not call.has_more():
            raise call.refusal("with a size and no entries")
    if not sizes:
        raise unexpected(call.cursor, call.bracket)
    if len(sizes) == 2 and call.cursor.take(_MAPLE_ENTRIES):
        array = _maple_entries(call, *sizes)
    else:
        rows, axes = call.whole_list()
        is_vector = len(sizes) == 1 and "matrix" not in call.name.lower()
        array = call.shaped(rows.numbers, sizes if is_vector else [*sizes, -1][:2], "C")
        if axes > 1 and (axes > 2 or as_rectangle(rows).shape != array.shape):
            raise call.refusal("with rows that do not fit its size")
    while call.has_more():
        call.pass_setting()
    return array


def _columns(call: _Call) -> NDArray[Any]:
    columns = [call.whole_list()]
    while call.has_more():
        columns.append(call.whole_list())
    if any(axes != 1 for _, axes in columns):
        raise call.refusal("with more than plain columns")
    return as_rectangle(joined(rows for rows, _ in columns)).T


def _wrapped_list(call: _Call) -> Listed:
    lists, cursor = call.lists, call.cursor
    if not cursor.peek(AT_LIST):
        raise unexpected(cursor, call.bracket)
    axes = yield from lists.read()
    if axes > 1 and call.name.endswith(("Perm", "Permutation")):
        raise cycles.refusal(call.line, call.request)
    if axes == 1 and call.name.endswith("Matrix") and call.request.is_matrix:
        call.request.note(f"read line {call.line} as one row, though SymPy would make it a column")
    while call.has_more():
        if call.name == "matrix" and axes == 1 and cursor.ahead(1) == "[":
            # Maxima's arguments are the rows.
            if (yield from lists.read()) != 1:
                raise call.refusal("with rows of different depths")
            return (yield from lists.read_lists(call.bracket, rows=2))
        call.pass_setting()
    return axes


def read_call(lists: "Lists", full_name: str, bracket: Bracket) -> Listed:
    """From after the opening bracket to after the closing one."""
    name = full_name.rpartition(".")[2]
    call, cursor = _Call(lists, name, bracket), lists.cursor
    cursor.take(BLANKS)
    is_at_number = bool(cursor.peek(AT_NUMBER))
    if "cycle" in name.lower() or (name in ("Perm", "Permutation") and is_at_number):
        raise cycles.refusal(call.line, lists.request)
    if OPERATIONS.fullmatch(name) or "random." in full_name:
        raise call.refusal("which is not carried out: save its result")
    if name in ("matrix", "array", "structure") and cursor.take(_R_DATA):
        return (yield from call.emit(_r_array(call)))
    if name == "cbind":
        return (yield from call.emit(_columns(call)))
    if name in ("rbind", "vertcat") or (name == "list" and cursor.peek(R_RANGE)):
        return (yield from lists.read_lists(bracket))
    if SEQUENCES.fullmatch(name) and (bracket.opening == "[" or name in ("c", "list")):
        axes = yield from lists.read_items(bracket)
        if name == "c" and axes > 1:
            raise call.refusal("which joins lists: save its result")
        return axes
    if not WRAPPERS.fullmatch(name):
        if bracket.opening == "[" or cursor.ahead(1) not in "[":
            raise call.refusal("which is not a list of numbers")
        if not _LIKELY_WRAPPERS.fullmatch(name):
            raise call.refusal("which is not carried out: save its result")
        lists.request.note(f"skipped the name {quote(full_name)}, and read the list in it")
    elif cursor.take(_RING) and not call.has_more():
        raise call.refusal("with no entries")
    if cursor.peek(AT_NUMBER):
        return (yield from call.emit(_sized_array(call)))
    return (yield from _wrapped_list(call))
