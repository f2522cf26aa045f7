"""Tells an index from data, and says so wherever numbers could be labels."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from fastrsk.cli.reading.fields import as_number
from fastrsk.cli.reading.request import Request, quote
from fastrsk.cli.reading.tables.lines import Line, sketch
from fastrsk.cli.reading.tables.titles import (
    INDEX_HEADING,
    counts_from,
    has_row_names,
    is_text,
    stands_over,
)

_COLUMN_NAME = re.compile(r"[^\W\d]|[^\W\d]+[._]?\d+")


class Layout(NamedTuple):
    """What the first lines show, and every line must keep to.

    A line may start with a label such as `w =` or `3.`, or with an index, which is a field. An
    index is `named` if only its being text shows it, and `width` is given if only the width does.
    """

    labelled: bool = False
    has_index: bool = False
    named: bool = False
    width: int | None = None


def _column(lines: Sequence[Line]) -> list[str]:
    return [line.fields[0] for line in lines]


def _are_labelled(headings: Sequence[Line], data: Sequence[Line], request: Request) -> bool:
    first = data[0]
    if not first.label:
        return False
    if first.label.endswith("."):
        numbering = [line.label[:-1] for line in data]
        if request.index is not None or not all(numbering[:2]):
            return bool(request.index)
        if counts_from(numbering) in (0, 1) or len(data) == 1:
            return counts_from(numbering) in (0, 1)
        finding = f"line {first.number} starts with {first.label}, which may number the line"
        raise request.either(finding, "index", "to skip it", "if it is data")
    # n=5,3,1 may have a name in its first field.
    is_tight = first.in_table and not re.match(rf"\s*{re.escape(first.label)}\s", first.text)
    is_headed = headings and headings[-1].in_table and headings[-1].width == first.width
    return not (is_tight and (request.index or is_headed))


def _is_printed_frame(headings: Sequence[Line], data: Sequence[Line]) -> bool:
    """R and pandas leave out the heading of the index."""
    row, is_counted = data[0], counts_from(_column(data)) in (0, 1)
    for heading in headings[-2:]:
        if heading.width != row.width - 1:
            continue
        if stands_over(heading.text, row.text):
            return True
        is_names = heading.text.startswith('"') or all(map(_COLUMN_NAME.fullmatch, heading.fields))
        if is_counted and heading.width > 1 and (heading.in_table or is_names):
            return True
    return False


def _has_quoted_names(data: Sequence[Line]) -> bool:
    """As R's write.table has them."""
    return all(line.width > 1 and re.fullmatch(r'"[^"]*"[^"]+', line.text) for line in data)


def _refuse_numbers_in_names(data: Sequence[Line], request: Request) -> None:
    """In `word 3,1,4` the 3 is a letter, and in `run 1,3,1,4` the 1 is none."""
    endings = [re.search(r"(?<=[\s=:(\[{])[+-]?[\d.]+$", name) for name in _column(data)]
    numbers = [ending[0] for ending in endings if ending]
    if numbers and counts_from(numbers) not in (0, 1):
        line = next(line for line, ending in zip(data, endings) if ending)
        raise ValueError(
            f"line {line.number} starts with {quote(line.fields[0])}, whose number may be data: "
            "remove the words" + ", or say --index to skip that column" * request.has_flags
        )


def _find_index(headings: Sequence[Line], data: Sequence[Line], request: Request) -> Layout:
    if request.index is not None:
        return Layout(has_index=request.index)
    heading, width = headings[-1] if headings else None, max(line.width for line in data)
    is_as_wide = heading is not None and heading.width == width > 1
    if heading and is_as_wide and INDEX_HEADING.fullmatch(heading.fields[0]):
        return Layout(has_index=True)
    if _is_printed_frame(headings, data):
        return Layout(has_index=True, width=None if data[0].in_table else data[0].width - 1)
    if _has_quoted_names(data):
        return Layout(has_index=True)
    if is_as_wide and len(data) > 1 and all(as_number(name) is None for name in _column(data)):
        # Under a heading, a name may start with a digit.
        are_names = has_row_names(data) or all(map(str.isalnum, _column(data)))
        return Layout(has_index=are_names, named=are_names)
    if has_row_names(data):
        _refuse_numbers_in_names(data, request)
        return Layout(has_index=True, named=True)
    return Layout()


def _doubt(what: str, fields: list[str], flag: str, likely: bool, request: Request) -> None:
    """Labels that are numbers could be data. Refuse where they are `likely`, and else warn."""
    if (first := counts_from(fields)) not in (0, 1) or len(fields) < 2:
        return
    finding = f"{what} counts up from {first}, as labels do"
    if likely:
        raise request.either(finding, flag, "to skip it", "if it is data")
    request.note(f"{finding}; it is read as data", f"--{flag} would skip it")


def _doubt_header(data: Sequence[Line], layout: Layout, request: Request) -> None:
    line, first = data[0], data[0].fields
    where, later_widths = f"line {line.number}", {other.width for other in data[1:]}
    if later_widths == {line.width + 1} and line.width > 2 and counts_from(first) == 0:
        _doubt(where, first, "header", counts_from(_column(data[1:])) == 0, request)
    elif request.is_matrix or (line.in_table and first[0] == "0"):
        likely = request.is_matrix and line.in_table and line.width > 2 and first[0] == "0"
        _doubt(where, first[layout.has_index :], "header", likely, request)
    elif line.width == 1 and later_widths == {1} and first == ["0"]:
        if "0" not in _column(data[1:]):
            finding = f"{where} is 0, as pandas heads a column; it is read as data"
            request.note(finding, "--header would skip it")
    elif line.width == 1 and later_widths == {as_number(first[0])} and data[1].width > 2:
        finding = f"{where} may be the length of the words; it is read as a word"
        request.note(finding, "--header would skip it")
    if (
        layout.named
        and not is_text(first[1])
        and (counts_from(first[1:]) or 0) > 1 < line.width - 2
    ):
        finding = f"{where} counts up from {first[1]}, as labels do; it is read as data"
        request.note(finding, "--header would skip it")


def _is_permutation(fields: Sequence[str]) -> bool:
    letters = set(map(as_number, fields))
    return any(letters == set(range(low, low + len(fields))) for low in (0, 1))


def _doubt_index(headings: Sequence[Line], data: Sequence[Line], request: Request) -> None:
    column, width = _column(data), max(line.width for line in data)
    in_table, heading_width = data[0].in_table, headings[-1].width if headings else 0
    if request.is_matrix:
        headed = heading_width == width - 1 > 1 or (in_table and heading_width == width)
        likely = len(column) > 2 and (headed or (in_table and column[0] == "0"))
        _doubt("the first column", column, "index", likely, request)
    elif len(data) > 2 and {line.width for line in data} == {2} and counts_from(column) is not None:
        finding = "the first column counts up, so the second may be one word"
        request.note(f"{finding}; each line is read as a word", "--index would read that one")
    elif in_table or not all(_is_permutation(line.fields) for line in data):
        is_rest_plain = all(_is_permutation(line.fields[1:]) for line in data)
        if in_table or len(data) > 2 or is_rest_plain or heading_width == width - 1:
            _doubt("the first column", column, "index", False, request)


def _doubt_wrapping(data: Sequence[Line], request: Request) -> None:
    """R's write, for one, breaks a word after every five letters."""
    fields = [field for line in data for field in line.fields]
    widths = [line.width for line in data]
    is_wrapped = len(set(widths[:-1])) == 1 and 1 < widths[0] >= widths[-1] and len(fields) > 9
    if is_wrapped and _is_permutation(fields) and counts_from(fields) is None:
        finding = "the lines together are one permutation; each is read as a word"
        request.note(finding, "--wrapped would join them")


def find_layout(
    headings: Sequence[Line], data: Sequence[Line], request: Request
) -> tuple[Layout, list[Line]]:
    """And the first lines of data, split accordingly."""
    if _are_labelled(headings, data, request):
        request.note(f"skipped the labels before the numbers, such as {quote(data[0].label)}")
        return Layout(labelled=True), list(data)
    data = [sketch(line.text, line.number, labelled=False) if line.label else line for line in data]
    layout = _find_index(headings, data, request)
    is_headed = headings and (headings[-1].in_table or layout.width)
    if request.header is None and not is_headed and len(data) > 1:
        _doubt_header(data, layout, request)
    if request.index is None and not layout.has_index and any(line.width > 1 for line in data):
        _doubt_index(headings, data, request)
    if request.wrapped is None and not request.is_matrix:
        _doubt_wrapping(data, request)
    if layout.has_index:
        request.note(f"skipped the first column, an index, such as {quote(data[0].fields[0])}")
    width = max(line.width for line in data)
    if request.is_matrix and is_headed and headings[-1].width > width:
        number = headings[-1].number
        request.note(f"skipped the empty columns that line {number} heads, from column {width + 1}")
    return layout, data
