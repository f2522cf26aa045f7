"""What the way in which a file writes its numbers leaves in doubt."""

import re
from collections.abc import Sequence

import numpy as np

from fastrsk.cli.reading.request import Request
from fastrsk.kernels.decimals import DECIMALS, NO_POINT, ROUNDED, ROUNDED_DIGITS, THOUSANDS

_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}\.\d{3}")
_SCIENTIFIC = re.compile(r"[+-]?(\d*)\.(\d*)[eE]\+?(\d{1,4})")


def _style(field: str) -> int:
    if "." not in field:
        return NO_POINT
    if scientific := _SCIENTIFIC.fullmatch(field):
        whole, decimals, exponent = scientific.groups()
        if int(exponent) > len(decimals) and len((whole + decimals).strip("0")) >= ROUNDED_DIGITS:
            return ROUNDED
    return THOUSANDS if _THOUSANDS.fullmatch(field) else DECIMALS


class Styles:
    """`first_lines` has the first line with a number of each style, or 0."""

    def __init__(self) -> None:
        self.first_lines = np.zeros(4, np.int64)

    def see(self, fields: Sequence[str], line: int) -> None:
        for style in set(map(_style, fields if "." in "".join(fields) else fields[:1])):
            self.first_lines[style] = self.first_lines[style] or line

    def refuse_thousands(self) -> None:
        """For tables. In a program's own syntax, a point is a decimal point."""
        seen = self.first_lines
        if seen[THOUSANDS] and seen[NO_POINT] and not (seen[DECIMALS] or seen[ROUNDED]):
            raise ValueError(
                f"line {seen[THOUSANDS]} has a number with three digits after a point, among whole "
                "ones, so the point may part thousands or decimals"
            )

    def note_rounding(self, request: Request) -> None:
        if (line := self.first_lines[ROUNDED]) and not request.real:
            request.note(
                f"line {line} has a number whose digits stop short of the units, as in 1.2346e+05: "
                "it may have been rounded, and is read as it stands"
            )
