"""From fields to numbers, with no guess at what a separator means."""

import decimal
import re
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.cli.numbers import parse_number
from fastrsk.cli.reading.rows import as_exact

# #N/A and #DIV/0! are a spreadsheet's errors, which must not pass for comments.
HASH = r"#(?!N/A\b|[A-Z/0]+[!?]|#+[,;\t])"
# 1//2 is a fraction in Julia, and 4#2 a slip.
NOT_IN_A_NUMBER = r"(?!(?<=\d)(?:#|//)\d)"
NUMPY_SCALAR = r"(?:np|numpy)\.\w*(?:int|float)\d*\(([^()\s]*)\)"
GROUP = re.compile(r"0\d\d")

# Mathematica's precision and exponent, the exponents of Fortran and Julia, and R's integers.
_DIALECT = re.compile(
    r"([+-]?[\d.]+)(?:``?(?:\d+\.\d*)?)?(?:(?:\*\^|[dD](?=[+-]\d\d)|(?<=\.\d)f)([+-]?\d+))?L?"
)
_HEXADECIMAL = re.compile(r"0x[\da-f]{1,32}", re.ASCII)
_LONGEST_FLOAT = 20
_FAULTS = {
    r"\.\.+|.*(\.\.\.|[…⋮⋯⋱]).*|<<\d+>>": "so the printing is abridged: write all of it to a file",
    r"[+-]?\d+['′’]+": "which has a prime; only plain numbers are read",
    r"[\d\s.,;'+-]*\d[\s,;']+[+-]?\d[\d\s.,;'+-]*": (
        "which is ambiguous: use one kind of separator, a decimal point and no digit groups"
    ),
    r"[+-]?\d+\.\d*(?:[eE][+-]?\d{1,4})?": "which no float tells from a whole number",
}


def as_number(field: str) -> int | float | None:
    """As `parse_number`, in the spellings of other systems too."""
    if (number := parse_number(field)) is not None:
        return number
    if scalar := re.fullmatch(NUMPY_SCALAR, field):
        return parse_number(scalar[1])
    if dialect := _DIALECT.fullmatch(field):
        return parse_number(f"{dialect[1]}e{dialect[2] or 0}")
    return int(field, 16) if _HEXADECIMAL.fullmatch(field) else None


def fault(field: str) -> str:
    """The field, and why it is refused."""
    reasons = (reason for form, reason in _FAULTS.items() if re.fullmatch(form, field[:100]))
    return f"{field[:20]!r}, {next(reasons, 'which is not a number')}"


def _refuse_false_ties(fields: Sequence[str], numbers: Sequence[Any], line: int) -> None:
    first: dict[float, str] = {}
    for field, number in zip(fields, numbers):
        if isinstance(number, float) and parse_number(field) is not None:
            other = first.setdefault(number, field)
            is_long = max(len(re.sub(r"\D|[eE].*", "", text).strip("0")) for text in (field, other))
            if is_long >= _LONGEST_FLOAT and decimal.Decimal(other) != decimal.Decimal(field):
                raise ValueError(
                    f"line {line} has {other[:30]} and {field[:30]}, which no float tells apart"
                )


def refuse_digit_groups(fields: Sequence[str], line: int) -> None:
    """1,000 may be a thousand."""
    if (group := next(filter(GROUP.fullmatch, fields), None)) and min(map(len, fields)) < 3:
        raise ValueError(
            f"line {line} has {group}, which may be part of a number with digit groups: "
            "write numbers without them, and without leading zeros"
        )


def as_numbers(fields: Sequence[str], line: int, *, first: int = 1) -> NDArray[Any]:
    """`first` is the place of the first field on its line."""
    numbers: list[Any] = list(map(as_number, fields))
    if None in numbers:
        place = numbers.index(None)
        found = fault(fields[place]) if fields[place] else "empty"
        raise ValueError(f"line {line}, field {place + first} is {found}")
    exact = as_exact(numbers)
    if exact.dtype != np.int64 and max(map(len, fields)) > _LONGEST_FLOAT:
        _refuse_false_ties(fields, numbers, line)
    return exact
