"""Integer statistics of batches of shapes and of their tilings, for experiments."""

from fastrsk.runtime.jit import kernel
from fastrsk.runtime.span import Array, line, span


@kernel
def sum_diagonals(shapes: Array, weights: Array, sums: Array, durfee: Array) -> None:
    """Sum each diagonal's length, and its square, into the two zeroed lines of `sums`.

    A shape counts by its weight, or once if `weights` is empty. The content c is at
    c + shapes.shape[1]. `durfee` gets the length of each main diagonal.

    The k-th cell of a diagonal adds 2k + 1 to the square, and in row i, k is i + min(c, 0). So
    each row adds a constant to a range of diagonals, and only the ends of that need to be marked.
    """
    count, zero = shapes.shape
    totals, squares = line(sums, 0), line(sums, 1)
    samples = 0
    for k in range(count):
        parts, side, weight = line(shapes, k), 0, weights[k] if len(weights) else 1
        samples += weight
        for i in range(zero):
            end, side = zero - i + parts[i], side + (parts[i] > i)
            totals[end] -= weight
            squares[end] -= weight * (2 * i + 1)
        durfee[k] = side
    cells = odd = 0
    for at in range(len(totals)):
        starting = samples * (0 < at <= zero)
        cells += totals[at] + starting
        odd += squares[at] + starting * (2 * (zero - at) + 1)
        totals[at], squares[at] = cells, odd + 2 * min(at - zero, 0) * cells


@kernel
def sum_hooks_by_rows(shapes: Array, values: Array, running: Array, totals: Array) -> None:
    """For each shape the sum of values[h] over its hook lengths h, by Frobenius's formula.

    A bead has a hook to each place below it, but for the places of other beads. `running` has the
    sums of `values` from 1 to each h.
    """
    rows = shapes.shape[1]
    for k in range(len(shapes)):
        parts, total = line(shapes, k), 0
        for i in range(rows):
            total += span(running)[parts[i] + rows - 1 - i]
            for j in range(i + 1, rows):
                total -= span(values)[parts[i] - parts[j] + j - i]
        totals[k] = total


@kernel
def count_even_moves(shapes: Array, moves: Array) -> None:
    """How far the beads at even places are from the bottom of their runner, in steps of two."""
    rows = shapes.shape[1]
    for k in range(len(shapes)):
        parts = line(shapes, k)
        beads = heights = 0
        for i in range(rows):
            is_even = parts[i] - i & 1
            beads += is_even
            heights += is_even * (parts[i] + rows - 1 - i >> 1)
        moves[k] = heights - beads * (beads - 1) // 2


@kernel
def count_vertical(tiles: Array, counts: Array) -> None:
    """`tiles` has a line for each tiling: a row, a column and 1 if vertical, for each domino."""
    for k in range(len(tiles)):
        tiling, total = line(tiles, k), 0
        for domino in range(len(tiling) // 3):
            total += tiling[3 * domino + 2]
        counts[k] = total
