"""Labels that are numbers could be data. Refuse where labels are likely, and else say so."""

import math
import re
from collections.abc import Sequence

from fastrsk.cli.reading.fields import as_number
from fastrsk.cli.reading.request import Request
from fastrsk.cli.reading.tables.lines import Line
from fastrsk.cli.reading.tables.titles import counts_from

# Where so many equal pairs are expected, none has a chance of about 1 in 150.
_SURE_MEETINGS = 5


def column(lines: Sequence[Line], place: int = 0) -> list[str]:
    return [line.fields[place] if place < len(line.fields) else "" for line in lines]


def is_permutation(fields: Sequence[str]) -> bool:
    letters = set(map(as_number, fields))
    return any(letters == set(range(low, low + len(fields))) for low in (0, 1))


def _doubt(what: str, fields: list[str], flag: str, likely: bool, request: Request) -> None:
    first = counts_from(fields)
    if first not in (0, 1) or len(fields) < 2:
        return
    finding = f"{what} counts up from {first}, as labels do"
    if likely:
        raise request.either(finding, flag, "to skip it", "if it is data")
    request.note(f"{finding}; it is read as data", f"--{flag} would skip it")


def _goes_in_steps(fields: Sequence[str]) -> bool:
    """As years or sizes do."""
    numbers = [number for field in fields if (number := as_number(field)) is not None]
    steps = {second - first for first, second in zip(numbers, numbers[1:])}
    return len(steps) == 1 and min(steps) > 0 and (len(numbers) > 2 or numbers[0] > 1000)


def _is_unlike_the_rest(data: Sequence[Line]) -> bool:
    """0 1 2 heads pandas' columns, unless it is the first of the permutations of those letters."""
    letters = set(data[0].fields)
    is_even = len({line.width for line in data}) == 1
    return is_even and data[0].fields[0] == "0" and set(data[1].fields) != letters


def _doubt_size(data: Sequence[Line], request: Request) -> None:
    """Programs in C often write the size first."""
    line, sides = data[0], [len(data) - 1, data[1].width]
    numbers = list(map(as_number, line.fields))
    if sides[0] > 1 and sides in (numbers, numbers * 2):
        finding = f"line {line.number} may be the size of the matrix"
        if line.width != sides[1]:
            raise ValueError(finding + ": say --header to skip it" * request.has_flags)
        request.note(f"{finding}; it is read as a row", "--header would skip it")


def doubt_header(data: Sequence[Line], has_index: bool, request: Request) -> None:
    line, first = data[0], data[0].fields
    where, later_widths = f"line {line.number}", {other.width for other in data[1:]}
    finding = None
    if not first[0] and later_widths == {line.width} and all(column(data[1:])):
        raise ValueError(
            f"{where}, field 1 is empty"
            + ": if the line is labels, say --header" * request.has_flags
        )
    if request.is_matrix:
        _doubt_size(data, request)
    is_long = line.width > (1 if line.text.startswith(" ") else 2)
    if line.width + 1 in later_widths and is_long and counts_from(first) == 0:
        _doubt(where, first, "header", counts_from(column(data[1:])) == 0, request)
    elif has_index and _goes_in_steps(first[1:]) and counts_from(first[1:]) not in (0, 1):
        finding = "goes up in steps, as labels do; it is read as data"
    elif line.in_table and (request.is_matrix or first[0] == "0"):
        likely = request.is_matrix and line.width > 2 and first[0] == "0"
        _doubt(where, first[has_index:], "header", likely, request)
    elif (request.is_matrix and line.width > 2) or (is_long and _is_unlike_the_rest(data)):
        _doubt(where, first[has_index:], "header", False, request)
    elif first == ["0"] and later_widths == {1}:
        finding = "is 0, as pandas heads a column; it is read as data"
    elif line.width == 1 and later_widths == {as_number(first[0])} and data[1].width > 2:
        finding = "may be the length of the words; it is read as a word"
    elif len(data) == 2 and later_widths == {line.width} and counts_from(first) == 1:
        is_image = is_permutation(data[1].fields) and counts_from(data[1].fields) is None
        if is_image and line.width > 3:
            finding = "may be the top of two-line notation; it is read as a word"
    if finding:
        request.note(f"{where} {finding}", "--header would skip it")


def doubt_index(heading_width: int, data: Sequence[Line], request: Request) -> None:
    first, widths, in_table = column(data), {line.width for line in data}, data[0].in_table
    where, is_one_short = (
        f"the first column, from line {data[0].number},",
        heading_width == max(widths) - 1,
    )
    if first in (["0"], ["1"]):
        is_quoted = re.fullmatch(r'\s*"\d"[^"]+', data[0].text)
        if is_quoted or is_one_short:
            request.note(f"{where} may be a label; it is read as data", "--index would skip it")
    elif request.is_matrix:
        headed = (is_one_short and heading_width > 1) or (in_table and heading_width == max(widths))
        likely = len(first) > 2 and (headed or (in_table and first[0] == "0"))
        _doubt(where, first, "index", likely, request)
    elif len(data) > 2 and widths == {2} and counts_from(first) is not None:
        finding = "the first column counts up, so the second may be one word"
        request.note(f"{finding}; each line is read as a word", "--index would read that one")
    elif in_table or not all(is_permutation(line.fields) for line in data):
        is_rest_plain = all(is_permutation(line.fields[1:]) for line in data)
        if in_table or len(data) > 2 or is_rest_plain or is_one_short:
            _doubt(where, first, "index", False, request)


def doubt_numbered_names(data: Sequence[Line], request: Request) -> None:
    """In `Row 1 3 0`, the 1 may belong to the name."""
    is_one_name = len(set(column(data))) == 1 and not data[0].in_table
    if is_one_name and len(data) > 1 and counts_from(column(data, 1)) in (0, 1):
        finding = "the numbers after the names count up, as labels do; they are read as data"
        request.note(finding, "a colon after each would make it part of the name")


def _are_from_one_permutation(fields: Sequence[str]) -> bool:
    """All of one, or so many distinct letters that independent ones would surely have met."""
    letters = [letter for field in fields if isinstance(letter := as_number(field), int)]
    if len(set(letters)) < max(len(fields), 10) or letters == sorted(letters):
        return False
    pairs = math.comb(len(letters), 2)
    return is_permutation(fields) or pairs > _SURE_MEETINGS * (max(letters) - min(letters))


def doubt_wrapping(data: Sequence[Line], request: Request) -> None:
    """R's write breaks a word after every five letters, and an editor where the line is full."""
    if len(data) < 2 or data[0].width < 2:
        return
    *commas, last_comma = (line.text.rstrip().endswith(",") for line in data)
    # A spreadsheet pads only its shorter rows with commas.
    if all(commas) and not last_comma and data[-1].width <= data[0].width:
        finding = "each line but the last ends in a comma"
    elif _are_from_one_permutation([field for line in data for field in line.fields]):
        finding = "the lines together may be one permutation"
    else:
        return
    request.note(f"{finding}; each is read as a word", "--wrapped would join them")


def doubt_semicolons(data: Sequence[Line], request: Request) -> None:
    """3; 1; 4 is a row of CSV, or a column of MATLAB's."""
    line = data[0]
    is_plain = line.separator == ";" and None not in map(as_number, line.fields)
    if request.is_matrix and len(data) == 1 and is_plain:
        request.note(f"read line {line.number} as one row; in brackets it would be a column")
