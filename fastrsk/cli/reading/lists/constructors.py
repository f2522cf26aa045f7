"""Tells by its name and its first argument what a call such as `Matrix(3, 3, ...)` means."""

from typing import TYPE_CHECKING

from fastrsk.cli.reading import cycles
from fastrsk.cli.reading.lists.calls import RING, Call
from fastrsk.cli.reading.lists.names import (
    LIKELY_WRAPPERS,
    OPERATIONS,
    SEQUENCES,
    TRANSPOSITIONS,
    WRAPPERS,
)
from fastrsk.cli.reading.lists.shaped import R_DATA, R_FRAME, columns, r_array, r_frame, sized_array
from fastrsk.cli.reading.lists.syntax import (
    AT_LIST,
    AT_NUMBER,
    BLANKS,
    R_RANGE,
    Bracket,
    Listed,
    unexpected,
)
from fastrsk.cli.reading.request import quote

if TYPE_CHECKING:
    from fastrsk.cli.reading.lists.nesting import Lists

_NOT_CARRIED_OUT = "which is not carried out: save its result"


def _wrapped_list(call: Call) -> Listed:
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
    call, cursor = Call(lists, name, bracket), lists.cursor
    cursor.take(BLANKS)
    is_at_number = bool(cursor.peek(AT_NUMBER))
    if "cycle" in name.lower() or (name in ("Perm", "Permutation") and is_at_number):
        raise cycles.refusal(call.line, lists.request)
    if TRANSPOSITIONS.fullmatch(name) and not lists.request.is_matrix and not is_at_number:
        if (yield from _wrapped_list(call)) > 1:
            raise call.refusal(_NOT_CARRIED_OUT)
        return 1
    if OPERATIONS.fullmatch(name) or "random." in full_name:
        raise call.refusal(_NOT_CARRIED_OUT)
    if name in ("matrix", "array", "structure") and cursor.take(R_DATA):
        return (yield from call.emit(r_array(call)))
    if name == "structure" and cursor.take(R_FRAME):
        return (yield from call.emit(r_frame(call)))
    if name == "cbind" or full_name == "data.frame":
        return (yield from call.emit(columns(call)))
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
        if not LIKELY_WRAPPERS.fullmatch(name):
            raise call.refusal(_NOT_CARRIED_OUT)
        lists.request.note(f"skipped the name {quote(full_name)}, and read the list in it")
    elif cursor.take(RING) and not call.has_more():
        raise call.refusal("with no entries")
    if cursor.peek(AT_NUMBER):
        return (yield from call.emit(sized_array(call)))
    return (yield from _wrapped_list(call))
