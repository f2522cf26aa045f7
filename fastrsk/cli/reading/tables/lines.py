"""From a line of text to its label and its fields."""

import csv
import re
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from fastrsk.cli.reading.fields import HASH, NOT_IN_A_NUMBER, as_number

# A whole line, the end of one, Excel's sep=; and Mathematica's (* *).
_COMMENT = re.compile(
    rf'^\s*"?\s*({HASH}|%|//|```).*|(?<![,;#])({NOT_IN_A_NUMBER}{HASH}|{NOT_IN_A_NUMBER}//|\s%).*|^\s*"?sep=.\W*$|\(\*.*?\*\)'
)
_RULE = re.compile(r"(?=[\s|:+=_─-]*?(---|===|__|───|-:?\|:?-))[\s|:+=_─-]++")
# w =, word 3:, and 3. or 3) or 3: before a space.
NAME = r"[^\W\d][\w.$]*(?:\[\d+\]|\((?:\d+|:, ?:, ?\d+|\d+, ?:)\)|\{\d+\})?"
ASSIGNMENT = rf"{NAME}[ \t]*(?::=|=|<-)"
CAPTION = r"[^\W\d][^:,;\t\n\[\](){}\"']{0,60}:(?![:=])"
NUMBERING = r"\d+[.):](?=[ \t])"
_LABEL = re.compile(rf"\s*({CAPTION}|{ASSIGNMENT}|{NUMBERING})(?=\s*[+-]?\.?\d)")
_SEPARATORS = "\t;|,"
# 1,5 and 1 000,5 are single numbers in much of the world.
_LOCAL_NUMBER = re.compile(r"[+-]?(\d+,\d+|\d{1,3}([ ,.]\d{3})+([,.]\d+)?)")
# Round estimates of what shows the layout of a table.
_SKETCHED_CHARACTERS, _SKETCHED_LINES, _LEAST_LINES = 1 << 13, 200, 5


class Line(NamedTuple):
    """`separator` is None for spaces. A sketch of a long line has only the first of its fields."""

    number: int
    text: str
    label: str
    fields: list[str]
    separator: str | None
    width: int

    @property
    def in_table(self) -> bool:
        """Whether commas, semicolons or tabs part the fields, as a spreadsheet's do."""
        return self.separator is not None


def name_in(label: str) -> str:
    return label.strip(" \t:=<-")


def without_comment(text: str, *, rules: bool = False) -> str:
    """A rule between rows goes too, unless `rules` are kept."""
    if any(mark in text for mark in "#%/=`*"):
        text = _COMMENT.sub("", text)
    return "" if not rules and _RULE.fullmatch(text) else text


def filled_lines(lines: Iterable[tuple[int, str]]) -> list[tuple[int, str]]:
    """Without comments, and without the lines that are then blank."""
    return [(number, text) for number, raw in lines if (text := without_comment(raw)).strip()]


def _unquoted(field: str) -> str:
    """A quote after the number alone is a prime."""
    return field[1:].removesuffix("'") if field.startswith("'") and field != "'" else field


def _quoted_fields(text: str, separator: str | None) -> list[str]:
    """Quotes that are not valid CSV stay in their fields, which then are no numbers."""
    tight = re.sub(r'" +(?=[,;|\t]|$)', '"', text)
    try:
        return next(
            csv.reader([tight], delimiter=separator or " ", skipinitialspace=True, strict=True)
        )
    except csv.Error:
        return text.split(separator)


def _fields(text: str) -> tuple[list[str], str | None]:
    unquoted = re.sub(r'"[^"]*"', "x", text) if '"' in text else text
    if "\t" in unquoted:
        # A tab beside another separator is only white space.
        unquoted = re.sub(r"(?<!\s)\s*([;|,])\s*", r"\1", unquoted)
    separator = next((mark for mark in _SEPARATORS if mark in unquoted.strip()), None)
    separator = separator or ("\t" if "\t" in unquoted else None)
    fields = _quoted_fields(text, separator) if '"' in text else text.split(separator)
    fields = [_unquoted(field.strip()) for field in fields]
    while fields and not fields[-1]:
        fields.pop()
    if len(fields) == 1 and '"' not in fields[0] and re.search(r"\s|,.*,", fields[0]):
        return _fields(fields[0])
    if separator == "\t" and not any(re.search(r"\d\s\d{3}\b", field) for field in fields):
        numbers = text.split()
        if len(numbers) > len(fields) and all(as_number(item) is not None for item in numbers):
            return numbers, None
    return fields, separator


def _bare(text: str) -> str:
    """Without the quotes or the bars of Markdown that enclose it all."""
    inner = text.strip()
    if inner[:1] == inner[-1:] == "|" or (inner[:1] == inner[-1:] == "'" and inner.count("'") == 2):
        return inner[1:-1]
    return text


def split(text: str, number: int, *, labelled: bool | None = None) -> Line:
    """Of a line without a comment. By default 1. is a label only if no other has a point."""
    label = _LABEL.match(text) if labelled is not False else None
    if label and not labelled and label[1].endswith(".") and "." in text[label.end() :]:
        label = None
    body = text[label.end() :].strip().removesuffix(";") if label else text
    fields, separator = _fields(_bare(body))
    return Line(number, text, label[1] if label else "", fields, separator, len(fields))


def rows_between_semicolons(line: Line) -> list[Line]:
    """3 0; 2 7 is two rows, but 3;0 and 1,5;2,5 are one."""
    if line.separator != ";" or all(map(_LOCAL_NUMBER.fullmatch, line.fields)) or '"' in line.text:
        return [line]
    rows = [split(field, line.number, labelled=False) for field in line.fields]
    is_rows = all(row.width > 1 and None not in map(as_number, row.fields[:1]) for row in rows)
    return rows if is_rows else [line]


def word_in_a_cell(field: str) -> list[str]:
    """The fields of "3 1 4", or else the field itself."""
    return [field] if _LOCAL_NUMBER.fullmatch(field) else _fields(field)[0] or [field]


def _count_fields(text: str, separator: str | None) -> int:
    if separator:
        return text.rstrip(separator + " ").count(separator) + 1
    filled = np.frombuffer(f" {text}".encode(), np.uint8) > ord(" ")
    return int(np.count_nonzero(filled[1:] > filled[:-1]))


def sketch(text: str, number: int, *, labelled: bool | None = None) -> Line:
    """As `split`, but a long line is only counted."""
    if len(text) <= _SKETCHED_CHARACTERS:
        return split(text, number, labelled=labelled)
    line = split(text[:_SKETCHED_CHARACTERS], number, labelled=labelled)
    width = _count_fields(text.strip(" ").removeprefix(line.label), line.separator)
    return line._replace(text=text, fields=line.fields[:-1] or line.fields, width=width)


def sketches(lines: Iterable[tuple[int, str]]) -> list[Line]:
    """Of the first lines that have fields."""
    found: list[Line] = []
    size = 0
    for number, text in lines:
        if (line := sketch(without_comment(text), number)).fields:
            found.append(line)
            size += len(text)
        if len(found) >= (_SKETCHED_LINES if size < 8 * _SKETCHED_CHARACTERS else _LEAST_LINES):
            break
    return found
