"""Tells titles and header lines from data. A line that could be data is never taken for one."""

import re
from collections.abc import Sequence
from itertools import islice

from fastrsk.cli.reading.fields import NUMPY_SCALAR, as_number
from fastrsk.cli.reading.request import Request, quote
from fastrsk.cli.reading.tables.lines import Line, sketch

INDEX_HEADING = re.compile(r"|unnamed.*|index|idx|id|row|rows|no\.?", re.I)
SIZE_NAME = re.compile(r"(?i)(size|shape|dims?|dimensions?)\W")
_SIZED_NAME = re.compile(r"[^\W\d]\w*\(\d+, ?\d+\)")

# What a program writes where a number should be.
_MISSING = re.compile(r"[+-]?(nan|inf|infinity|n/?a|null|none|true|false|#[A-Z/0]+[!?]?)", re.I)
_STARTS_AS_NUMBER = re.compile(r"[\W_]*(\d|[½¼¾]|$)")
# Dates, times, sizes, ordinals and words, which may start with a digit.
_WORDING = re.compile(
    r"\d{4}[-/.]\d\d?([-/.]\d\d?.*)?|\d\d?[-/.]\d\d?[-/.]\d{2,4}|\d\d?:\d\d(:[\d.]+)?"
    r"|\W*\d+[x×]\d+\W*|\d+(st|nd|rd|th)|.*[^\W\d]{3}.*"
)
# Such as 0-9 and 1a, which name columns if the whole line is so.
_CODE = re.compile(r"[<>]=?\d+|\d+(-\d+|\+|_?[a-dfghk-zA-DF-KM-Z]\w*)")
_NUMBER = r"(?<![\w.:/-])[+-]?\d+(?:\.\d*)?(?![\w.:/-])"

# GP's %1 = is no comment.
_COMMENT_LINE = re.compile(r"^[ \t]*(?:#|//|%(?!\d+ =))(.*)", re.MULTILINE)


def is_missing(field: str) -> bool:
    """pandas and R also print <NA>."""
    return bool(_MISSING.fullmatch(field.strip("<>")))


def _is_wording(item: str) -> bool:
    if is_missing(item) or as_number(item) is not None:
        return False
    if not re.search(r"\w", item):
        return bool(item.strip(".…+-?")) or item == "--"
    return not _STARTS_AS_NUMBER.match(item) or bool(_WORDING.fullmatch(item))


def is_text(field: str) -> bool:
    """Neither a number, nor what may be a mistyped or a missing one."""
    items = re.findall(r"[^\s,;']+", field[:200])
    return as_number(field) is None and any(map(_is_wording, items))


def counts_from(fields: Sequence[str]) -> int | None:
    """The first number, if the fields count up by one."""
    first = as_number(fields[0]) if fields else None
    if isinstance(first, int) and all(as_number(f) == k for k, f in enumerate(fields, first)):
        return first
    return None


def has_row_names(lines: Sequence[Line]) -> bool:
    return len(lines) > 1 and all(
        len(line.fields) > 1
        and (is_text(line.fields[0]) or line.fields[0] == "-")
        and not is_text(line.fields[1])
        for line in lines
    )


def right_edges(text: str) -> list[int]:
    """Of enough fields to go by."""
    return [field.end() for field in islice(re.finditer(r"\S+", text), 101)]


def stands_over(heading: str, row: str) -> bool:
    """Whether its words end where the row's numbers do, after a label, as R and pandas print."""
    above, below = right_edges(heading), right_edges(row)[1:]
    # pandas pads its labels on the right to one width, if they are numbers.
    slack = max(2, len(heading.rsplit(maxsplit=1)[-1]) - 1) if re.match(r" *\d", heading) else 0
    is_in_line = all(0 <= end - edge <= slack for edge, end in zip(above[:100], below))
    return heading.startswith(" ") and 0 < len(above[:100]) == len(below[:100]) and is_in_line


def is_spaced(row: str) -> bool:
    """pandas puts two spaces between columns, of which a minus may take one."""
    return not re.search(r"\S [^\s-]", row[:200])


def heads_a_frame(line: Line, later: Sequence[Line]) -> bool:
    """A title may stand over numbers by chance, so its words must be names or the rows counted."""
    rows = later[1:] if later and later[0].width == 1 else later
    if line.in_table or not rows or not all(row.width == line.width + 1 for row in rows[:3]):
        return False
    is_counted = counts_from([row.fields[0] for row in rows]) in (0, 1) and len(rows) > 1
    if all(is_text(field) and re.match(r"\w", field) for field in line.fields):
        is_labels = is_counted or line.width > 1 or as_number(rows[0].fields[0]) in (None, 0, 1)
    elif is_spaced(rows[0].text):
        first = counts_from(line.fields)
        is_from_one = first == as_number(rows[0].fields[0]) == 1 < line.width
        is_labels = first == 0 or is_from_one or (is_counted and "=" not in line.text)
    else:
        is_labels = is_counted and counts_from(line.fields) == 1 < line.width
    return is_labels and stands_over(line.text, rows[0].text)


def _has_numbers(text: str, count: int) -> bool:
    return bool(re.search(rf"{_NUMBER}(?:[\s,;|]+{_NUMBER}){{{count - 1}}}", text))


def note_comment_with_numbers(text: str, line: int, request: Request) -> None:
    """knitr, for one, marks what R prints as a comment. `text` starts on `line`."""
    for comment in _COMMENT_LINE.finditer(text):
        if _has_numbers(comment[1], 3):
            number = line + text.count("\n", 0, comment.start())
            return request.skip(number, "a comment with numbers", comment[0])


def _is_captioned_title(line: Line, later: Sequence[Line]) -> bool:
    """Such as n = 5, or size: 3 3 above rows without labels."""
    if line.label[0].isdigit() or not later:
        return False
    if re.sub(r"\d+", "", line.label) == re.sub(r"\d+", "", later[-1].label):
        return False
    if None in map(as_number, line.fields):
        return not _has_numbers(line.text, 2) or any(map(is_text, line.fields))
    if line.width == 1:
        return any(other.width > 1 or not other.label for other in later)
    return not later[-1].label


def _heads_names(line: Line, later: Sequence[Line]) -> bool:
    """An empty corner above the names of the rows."""
    return not line.fields[0] and has_row_names([*later, *later]) and line.width == later[0].width


def _is_heading(line: Line, later: Sequence[Line]) -> bool:
    if SIZE_NAME.match(line.text.lstrip()) and re.search(r"[=:(]", line.text) and later:
        return line.text[:4] != later[-1].text[:4]
    if _SIZED_NAME.fullmatch(line.text.strip()):
        return True
    if line.label:
        return _is_captioned_title(line, later)
    if heads_a_frame(line, later):
        return True
    texts, rest = sum(map(is_text, line.fields)), line.fields[1:]
    counts = line.in_table and counts_from(rest) in (0, 1) and not re.search(r"\d", line.fields[0])
    if counts and later and INDEX_HEADING.fullmatch(line.fields[0]):
        return True
    if _heads_names(line, later) or (line.width > 1 and all(map(_CODE.fullmatch, line.fields))):
        return True
    if texts == 1 and has_row_names([line, *later]) and not re.search(r"[:)\]]$", line.fields[-1]):
        return False
    is_mostly_text = 2 * texts > sum(map(bool, line.fields))
    if line.in_table and later and line.width == later[0].width:
        # In a row as wide as the next, a stray word is more likely a slip than a heading.
        return is_mostly_text or bool(counts and texts)
    opens_with_word = is_text(line.fields[0]) and re.search(r"[^\W\d]{2}", line.fields[0])
    return is_mostly_text or bool(opens_with_word and len(rest) < 2 * texts + 1)


def _ends_as_a_named_row(line: Line, later: Sequence[Line]) -> bool:
    """As two rows do that have lost the line end between them."""
    if not has_row_names([line, *later]) or line.width <= later[0].width:
        return False
    return None not in map(as_number, line.fields[1 - later[0].width :])


def _could_be_data(line: Line, later: Sequence[Line]) -> bool:
    """A heading has three numbers in a row only as labels, and two only above wider rows."""
    is_counting = line.in_table and not line.label and counts_from(line.fields[1:]) in (0, 1)
    if is_counting or heads_a_frame(line, later) or _heads_names(line, later):
        return False
    if _ends_as_a_named_row(line, later):
        return True
    numbers, words = re.findall(_NUMBER, line.text), re.findall(r"[^\W\d]\w*", line.text)
    if len(numbers) > max(len(words), 3) or len(re.findall(NUMPY_SCALAR, line.text)) > 1:
        return True
    if SIZE_NAME.match(line.text.lstrip()) or _SIZED_NAME.search(line.text):
        return _has_numbers(line.text, 3)
    is_assigned = re.search(r"=\s*[\[({]?\s*-?\d+[\s,]+-?\d+[\s\])};]*$", line.text)
    is_listed = line.text.lstrip()[0] in "[{"
    return _has_numbers(
        line.text, 2 if is_assigned or is_listed or (later and later[-1].width <= 2) else 3
    )


def find_titles(lines: Sequence[Line], request: Request, most: int | None = None) -> list[Line]:
    """The lines before the data, of the first `most`. Each gets its note."""
    count, most = 0, len(lines) if most is None else most
    while request.header is not False and count < most:
        line, later = lines[count], lines[count + 1 : count + 50]
        if not _is_heading(line, later):
            break
        if _could_be_data(line, later) and not request.header:
            if not later:
                break
            finding = f"line {line.number} has both words and a row of numbers, {quote(line.text)}"
            raise request.either(finding, "header", "to skip it", "if it is data")
        count += 1
    if request.header and count < most:
        count += not count or (not lines[count - 1].in_table and lines[count].in_table)
    for line in lines[:count]:
        request.skip(line.number, "a title or header", line.text)
    return [sketch(line.text, line.number, labelled=False) for line in lines[:count]]
