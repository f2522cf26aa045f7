"""Rows of decimal numbers, read from text whose punctuation repeats from row to row.

A row is an opening, numbers with a separator between them, and a closing, or in its place a pause,
such as a comment or the end of a matrix. Each of the four is a pattern: a line (least, most, 256
flags) for each of its steps. A step takes up to `most` of the bytes that it flags, never gives one
back, and fails below `least`. One with `most` 0 marks the end: the steps after it only look ahead.
The text ends in a zero byte, which no step flags.

The scan stops at the first row that is not plain, and leaves it to a reader that knows more.
"""

from typing import NamedTuple

from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, span

STEP_SIZE = 258
# Styles of numbers. In 1.250 the point may part thousands, and 1.235e5 may have been rounded.
NO_POINT, THOUSANDS, DECIMALS, ROUNDED = range(4)
# A round estimate: a number with fewer digits, such as 2.5e6, was typed and not rounded.
ROUNDED_DIGITS = 4

_NEWLINE, _SPACE, _PLUS, _MINUS, _POINT, _ZERO, _SMALL_E = b"\n +-.0e"
_LARGEST = 2**63 - 1
# Bounds: every integer of 18 digits fits, and so many digits tell any two floats apart.
_SAFE_DIGITS = 18
_MOST_FRACTION_DIGITS = 19
# Bounds: below 2^53 and up to 10^22 both operands are exact, so one division rounds rightly.
_EXACT_MANTISSA, _EXACT_POWER = 2**53, 22
_DECLINED, _WHOLE, _SHORT_FRACTION, _LONG_FRACTION = range(4)


class Patterns(NamedTuple):
    opening: Array
    separator: Array
    closing: Array
    pause: Array


class Found(NamedTuple):
    """Room for the results.

    A fraction has 0 in `wholes`, and an item in `places` and in `fractions`. If that is 0, rounding
    it takes more than a division, and `spelled` has its text and a space. `styles` keeps the first
    line on which each style was met.
    """

    wholes: Array
    lengths: Array
    lines: Array
    pauses: Array
    places: Array
    fractions: Array
    spelled: Array
    styles: Array


@step
def _match(text: Span, at: int, pattern: Span, may_look: bool) -> tuple[int, int]:
    """Where the pattern ends, or -1; and the line ends in it.

    A separator never looks ahead, and compiling that away was measured to save an eighth.
    """
    newlines, end, end_newlines = 0, -1, 0
    for first in range(0, len(pattern), STEP_SIZE):
        start, most = at, pattern[first + 1]
        if may_look and most == 0:
            end, end_newlines = at, newlines
        while pattern[first + 2 + text[at]] and at - start < most:
            newlines += text[at] == _NEWLINE
            at += 1
        if at - start < pattern[first]:
            return -1, 0
    return (at, newlines) if end < 0 else (end, end_newlines)


@step
def _is_digit(byte: int) -> bool:
    return 0 <= byte - _ZERO <= 9


@step
def _exponent(text: Span, at: int) -> tuple[int, int]:
    """The end and the value of an exponent, if there is one of at most three digits."""
    if text[at] | 32 != _SMALL_E:
        return at, 0
    first = at + 1 + (text[at + 1] == _PLUS or text[at + 1] == _MINUS)
    end, size = first, 0
    while _is_digit(text[end]) and end < first + 3:
        size, end = 10 * size + text[end] - _ZERO, end + 1
    if end == first:
        return at, 0
    return end, -size if text[at + 1] == _MINUS else size


@step
def _decimal(text: Span, first: int) -> tuple[int, int, int, int, int]:
    """A number without a sign: its end, its kind, m and k for m / 10^k, and its style."""
    at, point = first, -1
    while _is_digit(text[at]) or (text[at] == _POINT and point < 0):
        point = at if text[at] == _POINT else point
        at += 1
    end, power = _exponent(text, at)
    if at - first == (point >= 0) or at - first > 100:
        return end, _DECLINED, 0, 0, 0
    style = NO_POINT if point < 0 else DECIMALS
    if first < point <= first + 3 and end == at == point + 4 and text[first] != _ZERO:
        style = THOUSANDS

    stops_short = point >= 0 and power > at - point - 1
    point, last = at if point < 0 else point, at
    while last > first and (text[last - 1] == _ZERO or text[last - 1] == _POINT):
        last -= 1
    power += point - last + (point < last)
    mantissa, digits = 0, 0
    for k in range(first, last):
        if k != point:
            digits += digits > 0 or text[k] != _ZERO
            if digits <= _SAFE_DIGITS or mantissa < _LARGEST // 10:
                mantissa = 10 * mantissa + text[k] - _ZERO
            else:
                mantissa = _LARGEST

    if digits and power < 0:
        if digits > _MOST_FRACTION_DIGITS:
            return end, _DECLINED, 0, 0, 0
        is_short = mantissa < _EXACT_MANTISSA and -power <= _EXACT_POWER
        return end, _SHORT_FRACTION if is_short else _LONG_FRACTION, mantissa, -power, style
    style = ROUNDED if stops_short and digits >= ROUNDED_DIGITS else style
    for _ in range(power if digits else 0):
        mantissa = 10 * mantissa if mantissa < _LARGEST // 10 else _LARGEST
    return end, _WHOLE if mantissa < _LARGEST else _DECLINED, mantissa, 0, style


@step
def _number(text: Span, start: int, padded: bool) -> tuple[int, int, int, int, int]:
    """As `_decimal`, with a sign. 012 may be a group of digits, unless all are `padded` so."""
    negative = text[start] == _MINUS
    end = first = start + (negative or text[start] == _PLUS)
    kind, mantissa, scale, style = _WHOLE, 0, 0, NO_POINT
    while _is_digit(text[end]) and end - first < _SAFE_DIGITS:
        mantissa, end = 10 * mantissa + text[end] - _ZERO, end + 1
    after = text[end]
    if end == first or after == _POINT or after | 32 == _SMALL_E or _is_digit(after):
        end, kind, mantissa, scale, style = _decimal(text, first)
    elif text[start] == _ZERO and end - start == 3 and not padded:
        kind = _DECLINED
    if padded and end - start < 3:
        kind = _DECLINED
    return end, kind, -mantissa if negative else mantissa, scale, style


@kernel
def scan_rows(
    source: Array,
    start: int,
    line: int,
    patterns: Patterns,
    padded: bool,
    grouped: bool,
    found: Found,
) -> tuple[int, int, int, int, int, int]:
    """Read whole rows from `start`, which is on `line`, and if `grouped` only up to a pause.

    Returns the place and the line of their end, and how many rows, numbers, fractions and bytes of
    `spelled` they have. The arrays of `found` are as long as the text.
    """
    text, separator = span(source), span(patterns.separator)
    wholes, styles = span(found.wholes), span(found.styles)
    rows = numbers = fractions = spelled = 0
    done = start, line, rows, numbers, fractions, spelled
    while True:
        at, newlines = _match(text, start, span(patterns.opening), True)
        if at < 0:
            return done
        line += newlines
        first_line, first, end = line, numbers, at
        while at >= 0:
            after, kind, mantissa, scale, style = _number(text, at, padded)
            if kind == _DECLINED:
                break
            line += newlines if numbers > first else 0
            if not styles[style]:
                styles[style] = line
            wholes[numbers] = mantissa if kind == _WHOLE else 0
            if kind != _WHOLE:
                power = 1.0
                for _ in range(scale if kind == _SHORT_FRACTION else 0):
                    power *= 10.0
                span(found.places)[fractions] = numbers
                span(found.fractions)[fractions] = mantissa / power * (kind == _SHORT_FRACTION)
                fractions += 1
            if kind == _LONG_FRACTION:
                for k in range(at, after + 1):
                    span(found.spelled)[spelled] = text[k] if k < after else _SPACE
                    spelled += 1
            numbers, end = numbers + 1, after
            at, newlines = _match(text, end, separator, False)
        start, newlines = _match(text, end, span(patterns.pause), True)
        span(found.pauses)[rows] = is_pause = start >= 0
        if not is_pause:
            start, newlines = _match(text, end, span(patterns.closing), True)
        if start < 0 or numbers == first:
            return done
        span(found.lengths)[rows], span(found.lines)[rows] = numbers - first, first_line
        rows, line = rows + 1, line + newlines
        if is_pause or not grouped:
            done = start, line, rows, numbers, fractions, spelled
