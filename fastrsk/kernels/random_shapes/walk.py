"""One move of the weighted hook walk, and its start, for vectors of int32 of any width."""

from typing import NamedTuple

import numpy as np

from fastrsk.kernels.permutations.lanes import draw_places
from fastrsk.runtime.jit import step
from fastrsk.runtime.streams import Stream, advance_where, draw, draw_accepted
from fastrsk.runtime.vector import (
    Vector,
    bits,
    convert,
    maximum,
    minimum,
    multiply_high,
    select,
    unlikely,
)


class Measure(NamedTuple):
    """Jack's if `letters` is 0, and else that of Schur and Weyl on `letters` / `share` letters."""

    alpha: float
    letters: int
    share: float
    cutoff: int  # Lemire's, 2^32 mod `letters`


class Cell(NamedTuple):
    """Where a walk is, in each lane."""

    row: Vector
    column: Vector
    top: Vector
    left: Vector


@step
def start_of_walk(measure: Measure, height: Vector, width: Vector) -> Cell:
    """With letters it has that many cells in its leg and no arm, so the first move draws a row."""
    zero = height ^ height
    if measure.letters:
        return Cell(zero + measure.letters, width, zero, width)
    return Cell(height, width, zero, zero)


@step
def draw_fraction(stream: Stream, wanted: Vector, word: Vector) -> tuple[Stream, Vector]:
    """53 uniform bits below 1, of which `word` has the first. Only `wanted` lanes draw the rest."""
    advanced, rest = draw(stream)
    whole = convert(word, np.float64) * 2.0**21 + convert(rest >> 11, np.float64)
    return advance_where(wanted, advanced, stream), whole * 2.0**-53


@step
def toss(stream: Stream, alpha: float, arm: Vector, leg: Vector) -> tuple[Stream, Vector]:
    """Whether to move up, which has the chance leg / (α arm + leg).

    In 32-bit floats the gap is wrong by under 2^-21 of the total. So they decide unless it is
    under 2^-20 of that, and the outcome is always that of 53 bits.
    """
    stream, word = draw(stream)
    up = convert(leg, np.float32)
    total = convert(arm, np.float32) * alpha + up
    gap = convert(convert(word >> 8, np.int32), np.float32) * 2.0**-24 * total - up
    close = maximum(gap, 0.0 - gap) < total * 2.0**-20
    if unlikely(bits(close) != 0):
        stream, fraction = draw_fraction(stream, close, word)
        rise = convert(leg, np.float64)
        exact = fraction * (convert(arm, np.float64) * alpha + rise) - rise
        gap = select(close, convert(convert(exact >= 0.0, np.int32), np.float32) - 0.5, gap)
    return stream, gap < 0.0


@step
def draw_in_hook(stream: Stream, measure: Measure, bounds: Vector) -> tuple[Stream, Vector]:
    """As `draw_places`, whose test for a rare word would hold for most of a large alphabet's."""
    advanced, word = draw(stream)
    cutoffs = select(bounds == measure.letters, measure.cutoff, bounds)
    if unlikely(bits(word * bounds < cutoffs) != 0):
        advanced, word = draw_accepted(stream, bounds, (0 - bounds) % bounds)
    return advanced, convert(multiply_high(word, bounds), np.int32)


@step
def move(
    stream: Stream, measure: Measure, cell: Cell, height: Vector
) -> tuple[Stream, Vector, Vector, Vector]:
    """The stream, whether the move is up, and its row and column. With no hook, it stays."""
    arm, leg = cell.column - cell.left, cell.row - cell.top
    if measure.letters:
        stream, place = draw_in_hook(stream, measure, convert(arm + leg, np.uint32))
        # All rows below the shape are alike.
        up, row, column = place < leg, minimum(cell.top + place, height), cell.left + place - leg
        if unlikely(measure.share < 1.0):
            beside = (cell.row == measure.letters) & (row < height)
            if bits(beside):
                advanced, word = draw(stream)
                stream, fraction = draw_fraction(
                    advance_where(beside, advanced, stream), beside, word
                )
                row = select(beside & (fraction >= measure.share), height, row)
    else:
        stream, up = toss(stream, measure.alpha, arm, leg)
        stream, drawn = draw_places(stream, convert(maximum(select(up, leg, arm), 1), np.uint32))
        place = convert(drawn, np.int32)
        row, column = cell.top + place, cell.left + place
    return stream, up, select(up, row, cell.row), select(up, cell.column, column)
