"""Constructors whose arguments give the shape of the matrix, or fill it by columns."""

import math
import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.cli.reading.fields import as_numbers
from fastrsk.cli.reading.lists.calls import KEYWORD, Call
from fastrsk.cli.reading.lists.syntax import Bracket, unexpected
from fastrsk.cli.reading.request import quote
from fastrsk.cli.reading.rows import Rows, as_exact, as_rectangle, joined
from fastrsk.runtime.memory import require_memory

_SIZE = re.compile(r"(?:1 ?\.\. ?)?(\d{1,9})L?(?=\s*[,)])")
R_DATA = re.compile(r"(?:data\s*=\s*)?(?=c\(|\d+:\d)")
R_FRAME = re.compile(r"list\(\s*")
_FRAME_SETTING = re.compile(
    r'(?P<frame>class =\s*(?:"data\.frame"|c\([^()]*"data\.frame"\s*\)))'
    r"|row\.names =\s*(?:c\([^()]*\)|\d+:\d+)"
)
_LOGICAL = re.compile(r"(T)(?:RUE)?\b|F(?:ALSE)?\b")
_PLACE = r"(\(\s*\d{1,9}\s*(?:,\s*\d{1,9}\s*)?\)|\d{1,9})\s*=\s*"
_MAPLE_ENTRIES = re.compile(rf"[\[{{]\s*(?={_PLACE}|(?<=\{{)\}})")
_MAPLE_ENTRY = re.compile(rf"{_PLACE}([\w.+-]+)\s*(?:,\s*|(?=[\]}}]))")


def r_array(call: Call) -> NDArray[Any]:
    """R fills by columns, and its last axis counts the matrices."""
    cursor, numbers = call.cursor, call.whole_list()[0].numbers
    sizes: dict[str, list[int]] = {}
    unnamed, order = ["nrow", "ncol", "byrow"] if call.name == "matrix" else ["dim"], "F"
    while call.has_more():
        keyword = cursor.peek(KEYWORD)
        left = [name for name in unnamed if name not in sizes]
        key = keyword[1].lstrip(".").lower() if keyword else "".join(left[:1])
        if key not in left:
            call.pass_setting()
            continue
        cursor.take(KEYWORD)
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


def _maple_entries(call: Call, sizes: list[int], bracket: Bracket) -> NDArray[Any]:
    """Each has its place, and those that are left out are 0."""
    require_memory(40 * math.prod(sizes), f"the matrix on line {call.line}", "use Matrix Market")
    numbers = np.zeros(sizes, object)
    while entry := call.cursor.take(_MAPLE_ENTRY):
        place = tuple(int(k) - 1 for k in re.findall(r"\d+", entry[1]))
        is_inside = len(place) == len(sizes) and all(0 <= k < n for k, n in zip(place, sizes))
        if not is_inside or numbers[place]:
            raise call.refusal(f"with an entry {quote(entry[1])} twice, or outside its size")
        numbers[place] = as_numbers([entry[2]], call.cursor.line).tolist()[0]
    if not call.cursor.take_text(bracket.closing):
        raise unexpected(call.cursor, bracket)
    return call.shaped(as_exact(numbers.ravel().tolist()), sizes, "C")


def sized_array(call: Call) -> NDArray[Any]:
    """Maple, SageMath and SymPy give the size first, and fill by rows."""
    sizes: list[int] = []
    while len(sizes) < 2 and (size := call.cursor.take(_SIZE)):
        sizes.append(int(size[1]))
        if not call.has_more():
            raise call.refusal("with a size and no entries")
    if not sizes:
        raise unexpected(call.cursor, call.bracket)
    is_vector = len(sizes) == 1 and "matrix" not in call.name.lower()
    if (is_vector or len(sizes) == 2) and (opening := call.cursor.take(_MAPLE_ENTRIES)):
        array = _maple_entries(call, sizes, Bracket(opening[0][0], call.line))
    else:
        rows, axes = call.whole_list()
        array = call.shaped(rows.numbers, sizes if is_vector else [*sizes, -1][:2], "C")
        if axes > 1 and (axes > 2 or as_rectangle(rows).shape != array.shape):
            raise call.refusal("with rows that do not fit its size")
    while call.has_more():
        call.pass_setting()
    return array


def columns(call: Call) -> NDArray[Any]:
    found: list[tuple[Rows, int]] = []
    while not found or call.has_more():
        call.lists.pass_name()
        found.append(call.whole_list())
    if any(axes != 1 for _, axes in found):
        raise call.refusal("with more than plain columns")
    return as_rectangle(joined(rows for rows, _ in found)).T


def r_frame(call: Call) -> NDArray[Any]:
    """As dput writes a data frame, from after structure(list(."""
    array, is_frame = columns(call), False
    while call.has_more():
        if setting := call.cursor.take(_FRAME_SETTING):
            is_frame |= bool(setting["frame"])
        else:
            call.pass_setting()
    if not is_frame:
        raise call.refusal("with a list that is no data frame")
    return array
