"""Permutations in cycle notation."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.fields import fault
from fastrsk.cli.reading.lists.syntax import CLOSING
from fastrsk.cli.reading.request import Request, quote
from fastrsk.cli.reading.rows import Rows, rows_of
from fastrsk.cli.reading.tables.lines import ASSIGNMENT, CAPTION, NUMBERING, without_comment
from fastrsk.runtime.memory import require_memory

_POINTS = r"[\d\s,]*+"
_SEPARATED_POINTS = re.compile(r"\s*(\d{1,18}(\s*,\s*\d{1,18})*,?|\d{1,18}(\s+\d{1,18})*)?\s*")
_CYCLE = rf"\(({_POINTS})\)"
_IN_ANY_BRACKETS = rf"(?:Vecsmall\(\[{_POINTS}\]\)|\[{_POINTS}\]|\{{{_POINTS}\}})"
_TUPLES = rf"\[\s*(?>(?:{_CYCLE}[\s,]*)*)\]"
# One permutation, as the list of its cycles, or the identity. GAP's [ (1,2), (3,4) ] is two, so a
# list of tuples must show more: a constructor, a list around it, or Python's (5,) or spaces.
_LIST_OF_CYCLES = (
    rf"[\[{{]\s*(?>(?:{_IN_ANY_BRACKETS}[\s,]*)+)[\]}}]|(?<=Cycles\[)\{{\}}"
    rf"|(?<=Permutation\(){_TUPLES}"
    rf"|(?=\[[^\[\]]*\(\d+,\)){_TUPLES}|(?:(?<=\[)|(?<=\],)|(?<=\], )){_TUPLES}"
    rf"|(?P<spaced>(?<!Group\()(?=\[\(\d+, ){_TUPLES})|(?m:^(?:e|id|Id|1)$)|\[ *\]"
)
_TOKEN = re.compile(
    rf"(?P<listed>{_LIST_OF_CYCLES})|(?P<cycle>(?P<sympy>Permutation(?=\(\d))?{_CYCLE})"
    r"|(?P<opening>(?:Group|PermutationGroup|Permutation|Perm)\(|Cycles\[|[\[{])|(?P<closing>[\])}])"
    rf"|(?P<label>{ASSIGNMENT}|{CAPTION}|(?m:^ *{NUMBERING})|return)|(?P<mark>[,;:$\"'])"
    r"|(?P<blank>\s+)|(?P<other>[^\s,()]{1,30}|.)"
)
_GAP_LINE_WIDTH = 80
_INNERMOST = re.compile(r"(\w?)([\[({])([^\[\](){}]*)[\])}]")
# A round estimate of a few MB.
_LETTERS_AT_ONCE = 1 << 18


class _Permutation(NamedTuple):
    line: int
    cycles: list[list[int]]


def refusal(line: int, request: Request) -> ValueError:
    if request.is_matrix:
        return ValueError(f"line {line} is in cycle notation, which fastrsk rsk --cycles reads")
    return ValueError(f"line {line} is in cycle notation: say --cycles to read it")


def suspect(head: Sequence[tuple[int, str]], request: Request) -> None:
    """(1,3,2) may be a word or a cycle. GAP and SageMath start a cycle at its least point."""
    if request.cycles is not None:
        return
    for number, line in head:
        if re.search(r"\d\s*\) ?\(\s*\d", line):
            raise refusal(number, request)
    groups = [] if request.is_matrix else _INNERMOST.findall("\n".join(text for _, text in head))
    are_tuples = all(
        not name and opening == "(" and re.fullmatch(_POINTS, inner)
        for name, opening, inner in groups
    )
    if not (groups and are_tuples):
        return
    rows = [[int(point[:30]) for point in re.findall(r"\d+", inner)] for _, _, inner in groups]
    if max(map(len, rows)) < 2 or any(len(set(row)) < len(row) for row in rows):
        return
    finding = f"line {head[0][0]} starts lists in parentheses, which may be cycle notation"
    is_as_python = all(re.fullmatch(r"(\d+,\s+)*(\d+,?)?", inner) for _, _, inner in groups)
    is_as_gap = all(len(row) != 1 and row[:1] == sorted(row)[:1] for row in rows)
    if is_as_gap and not is_as_python and len(set(map(frozenset, rows))) > 1:
        raise request.either(finding, "cycles", "to read them so", "for words")
    request.note(f"{finding}; they are read as words", "--cycles would read them so")


def _points(text: str, line: int, request: Request) -> list[int]:
    if not _SEPARATED_POINTS.fullmatch(text):
        raise ValueError(f"line {line} has {quote(text)}, which is not the points of a cycle")
    return list(map(int, re.findall(r"\d" if request.characters else r"\d+", text)))


def _plain_text(cursor: Cursor, request: Request) -> str:
    """Without comments and titles. The lines keep their numbers."""
    lines, has_begun = [""] * (cursor.line - 1), False
    for number, raw in cursor.lines():
        text = without_comment(raw)
        is_title = (
            not re.search(r"[(\[{]|\d[\s,]+\d|^(e|id|Id|1)$", text) and request.header is not False
        )
        if text.strip() and not has_begun and (is_title or request.header):
            request.skip(number, "a title or header", text)
            text, has_begun = "", bool(request.header)
        has_begun |= bool(text.strip())
        lines.append(text)
    # A backslash joins lines, even within a number.
    return re.sub(r"\\\n(\d*)", "\\1\n", "\n".join(lines))


def _is_broken_off(text: str, start: int, cycle: str) -> bool:
    """Whether the cycle at `start` of a line goes on from the line before, as GAP would put it."""
    line_start = text.rfind("\n", 0, start) + 1
    before = text[text.rfind("\n", 0, line_start - 1) + 1 : line_start - 1]
    if start - line_start > len(before) - len(before.lstrip()):
        return True
    is_padded = bool(re.search(r"\( +\d|,  +\d", cycle))
    return len(before) <= _GAP_LINE_WIDTH < len(before) + (len(cycle) + 4 if is_padded else 10)


class _Permutations:
    """Reads tokens. Cycles side by side are one permutation, and any mark ends it."""

    def __init__(self, text: str, request: Request) -> None:
        self.found: list[_Permutation] = []
        # SymPy's points start at 0.
        self.is_sympy = False
        self._text, self._request, self._line = text, request, 1
        self._opened: list[tuple[str, int]] = []
        # The points of the permutation that may go on, and the line of its last cycle's end.
        self._points: set[int] | None = None
        self._last_line = 0

    def _goes_on(self, token: re.Match[str], cycle: list[int]) -> bool:
        request = self._request
        if self._points is None or token["sympy"]:
            return False
        if self._opened or self._line == self._last_line or request.wrapped:
            return True
        if request.wrapped is False or not self._points.isdisjoint(cycle):
            return False
        if is_broken_off := _is_broken_off(self._text, token.start(), token[0]):
            finding = "read a line that goes on from the one before as the same permutation"
            request.note(finding, "--no-wrapped would start another")
        return is_broken_off

    def _cycle(self, token: re.Match[str]) -> None:
        cycle = _points(token[0].partition("(")[2][:-1], self._line, self._request)
        if self._points is None or not self._goes_on(token, cycle):
            self.found.append(_Permutation(self._line, []))
            self._points = set()
        self.found[-1].cycles.append(cycle)
        self._points.update(cycle)
        self._last_line = self._line + token[0].count("\n")
        self.is_sympy |= bool(token["sympy"])

    def _other(self, token: re.Match[str]) -> None:
        line, opened, request = self._line, self._opened, self._request
        self._points = None
        if token["listed"]:
            cycles = re.findall(r"[\[({]([\d\s,]+)[\])}]", token[0])
            points = [_points(cycle, line, request) for cycle in cycles]
            is_several = token["spaced"] and len(set().union(*points)) < sum(map(len, points))
            groups = [[cycle] for cycle in points] if is_several else [points]
            self.found += [_Permutation(line, group) for group in groups]
        elif token["opening"]:
            opened.append((token[0][-1], line))
        elif token["closing"] and (not opened or CLOSING[opened.pop()[0]] != token[0]):
            raise ValueError(f"line {line} has a {token[0]} that closes nothing")
        elif token["label"]:
            request.note_once("skipped the labels before the cycles", f"such as {quote(token[0])}")
        elif token["other"]:
            rest = self._text[token.start() : token.start() + 200].partition("\n")[0]
            what = fault("...") if "..." in rest else f"{quote(rest)}, which is not a cycle"
            raise ValueError(f"line {line} has {what}")

    def read(self) -> None:
        for token in _TOKEN.finditer(self._text):
            if token["cycle"]:
                self._cycle(token)
            elif not token["blank"]:
                self._other(token)
            self._line += token[0].count("\n")
        for bracket, line in self._opened[-1:]:
            raise ValueError(f"line {line} has a {bracket} that is not closed")


def read_cycles(cursor: Cursor, request: Request) -> Iterator[Rows]:
    """All permute the same points, up to the largest that the file names."""
    reader = _Permutations(_plain_text(cursor, request), request)
    reader.read()
    if not (found := reader.found):
        raise ValueError("it has no cycles")
    low, high = int(not reader.is_sympy), 0
    for line, cycles in found:
        points = [point for cycle in cycles for point in cycle]
        if len(set(points)) < len(points):
            raise ValueError(
                f"line {line} has a point twice; cycles must be disjoint, as systems differ in "
                "the order of a product"
            )
        low, high = min([low, *points]), max([high, *points])
    cycles = [cycle for permutation in found for cycle in permutation.cycles]
    if request.characters is None and high > 11 and max(map(len, cycles)) == 1:
        finding = f"line {found[0].line} starts cycles of one number each, such as ({high})"
        raise request.either(finding, "characters", "if each digit is a point", "if it is fixed")
    n = high - low + 1
    require_memory(24 * n, f"a permutation of {n} points", "number the points from 1")
    request.note(
        f"read the cycles as {len(found)} permutation{'s' * (len(found) > 1)} of {low} to {high}"
    )
    at_once = max(_LETTERS_AT_ONCE // max(n, 1), 1)
    for first in range(0, len(found), at_once):
        batch = found[first : first + at_once]
        words = np.tile(np.arange(low, high + 1), (len(batch), 1))
        for word, (_, cycles) in zip(words, batch):
            points = [point - low for cycle in cycles for point in cycle]
            word[points] = [image for cycle in cycles for image in cycle[1:] + cycle[:1]]
        yield rows_of(words, np.array([line for line, _ in batch]))
