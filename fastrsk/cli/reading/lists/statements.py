"""Reads a file of lists, each with the assignment or the label before it and the mark after it."""

import re
from collections.abc import Iterator, Sequence

from fastrsk.cli.reading import cycles
from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.lists.constructors import OPERATIONS, SEQUENCES, WRAPPERS
from fastrsk.cli.reading.lists.nesting import Lists
from fastrsk.cli.reading.lists.objects import OPENING, skip_list
from fastrsk.cli.reading.lists.syntax import AT_LIST, BLANK, CALL, COMMENT, STRING
from fastrsk.cli.reading.request import Request, quote
from fastrsk.cli.reading.rows import (
    END_OF_MATRIX,
    END_OF_STACK,
    Rows,
    without_first_column,
    without_first_row,
)
from fastrsk.cli.reading.tables.body import parse_line
from fastrsk.cli.reading.tables.labels import Layout
from fastrsk.cli.reading.tables.lines import (
    ASSIGNMENT,
    CAPTION,
    NAME,
    NUMBERING,
    Line,
    sketch,
    without_comment,
)
from fastrsk.cli.reading.tables.titles import counts_from, find_titles

_LABEL = (
    rf"(?:(?:local|const|let|var) )?(?P<assignment>{ASSIGNMENT})|return\b|(?P<caption>{CAPTION})"
    rf"|(?P<numbering>{NUMBERING})|(?P<index>\d+)[,;\t ](?= *[\"\[({{])"
)
_AT_LABEL = re.compile(_LABEL)
_BRACKETS = (
    rf"""["']?(?:[\[({{]\s*(?:[\[({{][\s\[({{]*)?(?:["']|{CALL}|\w+ = c\()|{OPENING.pattern}"""
    r"|[\[({][^A-Za-z]*(?:\d|$)|<[<\s]*-?\d[^A-Za-z]*[,|;])"
)
_OPENS_LIST = re.compile(rf"\s*(?:(?:{_LABEL})\s*)?(?:{_BRACKETS}|(?P<call>{CALL})(?P<rest>.*))")
_BETWEEN = re.compile(rf"(?:{BLANK}```.*)*{BLANK}")
_TERMINATOR = re.compile(r"~?[ \t]*(?:;;?|[:$,])?[ \t]*")
_POSTFIX = re.compile(r"//\s*([A-Z]\w*)\s*;?\s*$", re.MULTILINE)
_SCALAR = re.compile(
    rf"{ASSIGNMENT}[ \t]*(?:[\w.+-]+|{STRING})[ \t]*(?:;;?|:|(?=\n|{COMMENT}))|(?:import|from) .*"
)
_END_OF_LINE = re.compile(rf"(?={COMMENT}|\n|\Z)")
_NUMBER = re.compile(r"(?<![\w.])\d+")


def opens_list(text: str) -> re.Match[str] | None:
    """f(1),f(2) may be a header, so a call counts by its name or by a list in it."""
    found = _OPENS_LIST.match(text)
    if not found or not found["call"]:
        return found
    name = re.split(r"[^\w.]", found["call"])[0].rpartition(".")[2]
    if re.match(r"\w{1,2}[)\]][\s,;]+\w", found["rest"]):
        return None
    has_list = re.search(r"[\[{(]\s*(-?\d|[\[{(]|$)", found["rest"])
    is_known = WRAPPERS.fullmatch(name) or SEQUENCES.fullmatch(name) or name == "structure"
    is_filled = re.match(r"\s*(-?\d|[\"')]|$)", found["rest"]) and " " not in found["call"]
    return found if has_list or (is_known and is_filled) else None


def _is_title(match: re.Match[str], later: Sequence[Line], request: Request) -> bool:
    """Such as shape: (3, 3) above lines without a label."""
    following = opens_list(later[-1].text) if later else None
    is_alone = later and not (later[-1].label or (following and following["caption"]))
    is_closed = sum(map(match.string.count, "[({")) == sum(map(match.string.count, "])}"))
    if not (match["caption"] and is_alone and is_closed) or request.header is False:
        return False
    return len(_NUMBER.findall(match.string, match.end("caption"))) < 3 or bool(request.header)


def find_first_list(head: Sequence[tuple[int, str]], request: Request) -> int | None:
    """Its place among the first lines that are not blank."""
    for place, (_, text) in enumerate(head):
        if match := opens_list(text):
            later = [sketch(text, number) for number, text in head[place + 1 : place + 3]]
            if not _is_title(match, later, request):
                return place
    return None


def _check_index(head: Sequence[tuple[int, str]], request: Request) -> bool:
    """Whether lists may have a bare number before them."""
    matches = [match for _, text in head if (match := opens_list(text))]
    numbers = [match["index"] for match in matches if match["index"]]
    is_counted = len(numbers) == len(matches) and counts_from(numbers) in (0, 1)
    return bool(numbers) and (is_counted if request.index is None else request.index)


class _Statements:
    def __init__(self, cursor: Cursor, request: Request, has_index: bool) -> None:
        self._cursor, self._request, self._has_index = cursor, request, has_index
        self._lists = Lists(cursor, request)
        # The name, depth and line of the first list.
        self._first: tuple[str, int, int] | None = None

    def _label(self) -> str:
        """Pass it, if a list follows. Returns the name that is assigned to, if any."""
        cursor = self._cursor
        label = cursor.peek(_AT_LABEL)
        if not label or (label["index"] and not self._has_index):
            return ""
        blanks = _BETWEEN.match(cursor.text, label.end())
        if not blanks or not AT_LIST.match(cursor.text, blanks.end()):
            return ""
        cursor.move_to(blanks.end())
        if label["caption"] or label["numbering"] or label["index"]:
            example = f"such as {quote(label[0])}"
            self._request.note_once("skipped the labels before the lists", example)
        name = re.match(NAME, label["assignment"] or label["caption"] or "")
        return name[0] if name else ""

    def _compare(self, name: str, axes: int, line: int) -> None:
        request = self._request
        first_name, first_axes, first_line = self._first = self._first or (name, axes, line)
        is_renamed = re.sub(r"\d+", "", name) != re.sub(r"\d+", "", first_name)
        if axes == 3 and not request.is_matrix:
            raise ValueError(f"line {line} has a stack of matrices, which fastrsk matrix reads")
        if axes != first_axes and (is_renamed or request.is_matrix):
            how = "choose one with --key NAME" if is_renamed and request.has_flags else "keep one"
            raise ValueError(
                f"line {line} has a list of another depth than that of line {first_line}: {how}"
            )
        if is_renamed and name and first_name:
            finding = f"read the lists of {quote(first_name)} and of the other names"
            request.note(finding, "--key NAME would choose one")

    def _list(self, name: str) -> Iterator[Rows]:
        cursor, request, entries = self._cursor, self._request, self._lists.entries
        line, entries.is_assigned = cursor.line, bool(name)
        if request.key not in (None, name) and name and not cursor.peek(OPENING):
            skip_list(cursor)
            request.note(f"skipped the list of {quote(name)}")
        elif axes := (yield from self._lists.read()):
            self._compare(name, axes, line)
            if axes == 3:
                yield END_OF_STACK
            if axes == 1 and request.is_matrix and cursor.line > line and entries.has_commas:
                request.note("read each list as one row, whatever lines it is on")
        if cursor.ahead(1) == "(" and cursor.since(cursor.offset - 1) == ")":
            raise cycles.refusal(cursor.line, request)
        cursor.take(_TERMINATOR)
        if (postfix := cursor.peek(_POSTFIX)) and OPERATIONS.fullmatch(postfix[1]):
            raise ValueError(f"line {cursor.line} ends in {postfix[1]}, which is not carried out")

    def _bare_row(self) -> Iterator[Rows]:
        cursor, line = self._cursor, self._cursor.line
        text = without_comment(cursor.take_line() or "")
        layout = Layout(labelled=bool(sketch(text, line).label))
        self._lists.repetition.forget()
        yield from parse_line(text, line, layout, self._lists.repetition.scanner.styles)
        self._compare("", 1, line)

    def rows(self) -> Iterator[Rows]:
        cursor, request, last_line = self._cursor, self._request, 0
        while cursor.take(_BETWEEN) and cursor.ahead(1):
            starts_line, name = cursor.line > last_line, self._label()
            if cursor.peek(AT_LIST) and (starts_line or cursor.ahead(2) != "'\n"):
                yield from self._list(name)
            elif scalar := cursor.take(_SCALAR):
                request.skip(cursor.line, "which has no list", scalar[0])
                self._lists.repetition.forget()
            elif starts_line:
                yield from self._bare_row()
                continue
            else:
                stray = quote(cursor.ahead(20).partition("\n")[0])
                if cursor.ahead(1) in "])}":
                    raise ValueError(f"line {cursor.line} has a {stray[1]} that closes nothing")
                raise ValueError(f"line {cursor.line} has {stray} outside the brackets of a row")
            last_line = cursor.line
        if self._first is None:
            wanted = f"under {quote(request.key)}" if request.key else "of numbers"
            raise ValueError(f'it has no list {wanted}; pandas writes one with orient="values"')
        self._lists.repetition.scanner.styles.note_rounding(request)
        if self._lists.repetition.has_wrapped and self._first[1] == 1 and not request.stack:
            # The gaps between the rows' lines then say nothing of a stack.
            yield END_OF_MATRIX


def read_lists(
    cursor: Cursor, request: Request, head: Sequence[tuple[int, str]], first: int
) -> Iterator[Rows]:
    """`first` is the place in `head` of the first line with a list."""
    before = [sketch(text, number) for number, text in head[:first]]
    # A label may have a line to itself.
    before = before[
        : first - bool(before and re.fullmatch(rf"\s*{ASSIGNMENT}\s*", before[-1].text))
    ]
    widest = Line(head[first][0], "", "", ["0"] * 3, None, 3)
    titles = find_titles([*before, widest], request, most=len(before))
    while cursor.line < head[len(titles)][0]:
        cursor.take_line()
    cycles.suspect(head[len(titles) :], request)
    has_index = _check_index(head[first:], request)
    rows = _Statements(cursor, request, has_index).rows()
    if request.header and not titles:
        rows = without_first_row(rows, request)
    match = opens_list(head[first][1])
    if request.index and match and not (match["index"] or match["numbering"] or match["caption"]):
        rows = without_first_column(rows, request)
    return rows
