"""Tells an index, or a label such as `w =`, from data."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from fastrsk.cli.reading.fields import as_number
from fastrsk.cli.reading.request import Request, quote
from fastrsk.cli.reading.tables import doubts
from fastrsk.cli.reading.tables.doubts import column, is_permutation
from fastrsk.cli.reading.tables.lines import Line, sketch
from fastrsk.cli.reading.tables.titles import (
    INDEX_HEADING,
    counts_from,
    has_row_names,
    heads_a_frame,
)

_SHORT_NAME = re.compile(r"[^\W\d]|\d+|[^\W\d]+[._(\[]?\d+[)\]]?")


class Layout(NamedTuple):
    """What the first lines show, and every line must keep to.

    A line may start with a label such as `w =` or `3.`, or with an index, which is a field. An
    index is `named` if only its being text or in quotes shows it. If only the number of fields
    does, `width` is that of the data.
    """

    labelled: bool = False
    may_lack_label: bool = False
    has_index: bool = False
    named: bool = False
    width: int | None = None


def _are_labelled(headings: Sequence[Line], data: Sequence[Line], request: Request) -> bool:
    first = data[0]
    numbering = [re.match(r"\s*(\d+)\.\s", line.text) for line in data]
    numbers = [found[1] for found in numbering if found]
    if 2 * len(numbers) > len(data) and any(line.label for line in data):
        if request.index is not None:
            return request.index
        is_counted = counts_from(numbers) in (0, 1)
        if len(data) == 1 or (is_counted and all(line.label for line in data)):
            return is_counted
        line = next(line for line in data if line.label)
        finding = f"line {line.number} starts with {line.label}, which may number the line"
        raise request.either(finding, "index", "to skip it", "if it is data")
    if not first.label or first.label.endswith("."):
        return False
    # n=5,3,1 may have a name in its first field.
    is_tight = first.in_table and not re.match(rf"\s*{re.escape(first.label)}\s", first.text)
    is_headed = headings and headings[-1].in_table and headings[-1].width == first.width
    return not (is_tight and (request.index or is_headed))


def _are_names(heading: Line) -> bool:
    """Of columns, and not the words of a title."""
    return heading.text.lstrip().startswith('"') or all(map(_SHORT_NAME.fullmatch, heading.fields))


def _is_headed_as_index(heading: Line, data: Sequence[Line]) -> bool:
    """pandas leaves the heading of the index empty, unless it has a name."""
    name = heading.fields[0]
    if not name and heading.width > 1:
        # Empty cells at the end of a row are not counted.
        widths = [line.width for line in data if line.in_table]
        return bool(widths) and (heading.width in widths or heading.width > max(widths))
    if heading.width != max(line.width for line in data) or heading.width < 2:
        return False
    is_plain = heading.in_table and not re.fullmatch(r"(?i)no\.?|rows?", name)
    is_counted = counts_from(column(data)) is not None or as_number(data[0].fields[0]) is None
    is_header = heading.in_table or _are_names(heading._replace(fields=heading.fields[1:]))
    return bool(INDEX_HEADING.fullmatch(name)) and is_header and (is_plain or is_counted)


def _is_printed_frame(headings: Sequence[Line], data: Sequence[Line]) -> bool:
    """R and pandas print no heading over the index."""
    if any(heads_a_frame(heading, data) for heading in headings[-2:]):
        return True
    heading, width = headings[-1], max(line.width for line in data)
    if not 1 < heading.width == width - 1 or counts_from(column(data)) not in (0, 1):
        return False
    if _are_names(heading):
        return heading.in_table or len(data) > 1
    is_whole = all(is_permutation(line.fields) for line in data)
    return heading.in_table and "=" not in heading.text and not is_whole


def _has_quoted_names(headings: Sequence[Line], data: Sequence[Line]) -> bool:
    """As R's write.table has them."""
    named = [
        line for line in data if line.width > 1 and re.fullmatch(r'"[^"]*"[^"]+', line.text.strip())
    ]
    is_headed = bool(headings) and headings[-1].text.lstrip().startswith('"')
    is_counted = counts_from(column(named)) == 1 and (len(named) > 1 or not data[0].in_table)
    return data[0] in named[:1] and (is_headed or is_counted)


def _refuse_numbers_in_names(data: Sequence[Line], request: Request) -> None:
    """In `word 3,1,4` the 3 is a letter, and in `run 1,3,1,4` the 1 is none."""
    endings = [re.search(r"(?<=[\s=:(\[{])[+-]?[\d.]+$", name) for name in column(data)]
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
    if heading and _is_headed_as_index(heading, data):
        if re.fullmatch(r"|Unnamed: \d+", heading.fields[1]):
            raise ValueError(f"line {heading.number} heads two columns of labels: remove one")
        return Layout(has_index=True)
    if heading and _is_printed_frame(headings, data):
        return Layout(has_index=True, width=None if data[0].in_table else data[0].width - 1)
    if _has_quoted_names(headings, data):
        return Layout(has_index=True, named=True)
    if is_as_wide and len(data) > 1 and all(as_number(name) is None for name in column(data)):
        # Under a heading, a name may start with a digit.
        are_names = has_row_names(data) or all(map(str.isalnum, column(data)))
        return Layout(has_index=are_names, named=are_names)
    if has_row_names(data):
        _refuse_numbers_in_names(data, request)
        return Layout(has_index=True, named=True)
    return Layout()


def find_layout(
    headings: Sequence[Line], data: Sequence[Line], request: Request
) -> tuple[Layout, list[Line]]:
    """And the first lines of data, split accordingly."""
    if _are_labelled(headings, data, request):
        data = [sketch(line.text, line.number, labelled=True) for line in data]
        request.note(f"skipped the labels before the numbers, such as {quote(data[0].label)}")
        doubts.doubt_semicolons(data, request)
        return Layout(labelled=True, may_lack_label=request.header is False), data
    data = [sketch(line.text, line.number, labelled=False) if line.label else line for line in data]
    layout = _find_index(headings, data, request)
    is_headed = headings and (headings[-1].in_table or layout.width)
    if request.header is None and not is_headed and len(data) > 1:
        doubts.doubt_header(data, layout.has_index, request)
    if request.index is None and not layout.has_index and any(line.width > 1 for line in data):
        names = [line for line in headings[-1:] if line.in_table or _are_names(line)]
        doubts.doubt_index(names[0].width if names else 0, data, request)
    if request.wrapped is None and not request.is_matrix:
        doubts.doubt_wrapping(data, request)
    doubts.doubt_semicolons(data, request)
    if layout.named:
        doubts.doubt_numbered_names(data, request)
    if layout.has_index:
        is_guessed = request.index is None and as_number(data[0].fields[0]) is not None
        finding = f"skipped the first column, an index, such as {quote(data[0].fields[0])}"
        request.note(finding, "--no-index would keep it" * is_guessed)
    width = max(line.width for line in data)
    if request.is_matrix and is_headed and headings[-1].width > width:
        number = headings[-1].number
        request.note(f"skipped the empty columns that line {number} heads, from column {width + 1}")
    return layout, data
