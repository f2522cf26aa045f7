"""The shapes of short permutations by their growth diagrams, a permutation in each lane.

The rule is that of `local_rule`, with nothing to shift. Unlike bumping in lanes, which waits for
the longest row and the tallest shape of any lane, it takes the same time on all permutations.
"""

from fastrsk.kernels.words.local_rule import (
    BLOCK,
    NO_CROSS,
    ROWS_IN_A_BYTE,
    Cell,
    all_ones_where,
    meet,
)
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, fill, line, part, span
from fastrsk.runtime.vector import (
    Vector,
    convert,
    lane,
    load,
    minimum,
    pinned_lanes_of,
    splat,
    store,
)


@step
def _load_cell(time_rows: Span, crosses: Span, time: int, low: int) -> Cell:
    lanes = pinned_lanes_of(time_rows)
    rows = load(time_rows, time * lanes, lanes)
    return rows, rows, convert(minimum(load(crosses, time * lanes, lanes) - low, BLOCK), rows)


@step
def pass_four_times(time_rows: Span, crosses: Span, time: int, letter_rows: Span, low: int) -> None:
    """Take a block of letters, from `low` on, past the times from `time` on."""
    lanes = pinned_lanes_of(time_rows)
    a, b = _load_cell(time_rows, crosses, time, low), _load_cell(time_rows, crosses, time + 1, low)
    c = _load_cell(time_rows, crosses, time + 2, low)
    d = _load_cell(time_rows, crosses, time + 3, low)
    now = splat(0, time_rows, lanes)
    for at in range(0, len(letter_rows), lanes):
        a = meet(a, load(letter_rows, at, lanes), now, False)
        b = meet(b, a[1], now, False)
        c = meet(c, b[1], now, False)
        d = meet(d, c[1], now, False)
        store(letter_rows, at, d[1])
        now += 1
    store(time_rows, time * lanes, a[0])
    store(time_rows, (time + 1) * lanes, b[0])
    store(time_rows, (time + 2) * lanes, c[0])
    store(time_rows, (time + 3) * lanes, d[0])


@step
def _count(time_rows: Span, wide: Span, n: int, row: int) -> Vector:
    """The times of each lane that have this row, in the type of `wide`. The first few cannot."""
    lanes = pinned_lanes_of(time_rows)
    total = splat(0, wide, lanes)
    for first in range(row - 1, n, BLOCK):
        some = splat(0, time_rows, lanes)
        for time in range(first, min(first + BLOCK, n)):
            some -= all_ones_where(load(time_rows, time * lanes, lanes) == row, some)
        total += convert(some, total)
    return total


@kernel
def shapes_in_lanes(words: Array, planes: Array, wide_plane: Array, shapes: Array) -> int:
    """Fill `shapes`, at first 0, for permutations of 0..n-1, and return the most rows of any.

    If that exceeds ROWS_IN_A_BYTE, the shapes are of no use. There are two `planes` of bytes and
    a `wide_plane` of uint16, each of (n + 3) x BYTE_LANES items.
    """
    count, n = words.shape
    time_rows, crosses, most_rows = line(planes, 0), span(wide_plane), 0
    lanes = pinned_lanes_of(time_rows)
    fill(crosses, 0, len(crosses), NO_CROSS)
    for first in range(0, count, lanes):
        used = min(lanes, count - first)
        for k in range(lanes):
            word = line(words, first + min(k, used - 1))
            for time in range(n):
                crosses[time * lanes + k] = word[time]
        fill(time_rows, 0, len(time_rows), -1)
        for low in range(0, n, BLOCK):
            letter_rows = part(line(planes, 1), 0, min(BLOCK, n - low) * lanes)
            fill(letter_rows, 0, len(letter_rows), 0)
            for time in range(0, n, 4):
                pass_four_times(time_rows, crosses, time, letter_rows, low)
        height = 0
        for at in range(n * lanes):
            height = max(height, time_rows[at])
        if height > ROWS_IN_A_BYTE:
            return height
        for row in range(height):
            lengths = _count(time_rows, crosses, n, row + 1)
            for k in range(used):
                shapes[first + k, row] = lane(lengths, k)
        most_rows = max(most_rows, height)
    return most_rows
