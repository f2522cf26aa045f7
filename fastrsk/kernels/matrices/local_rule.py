"""RSK of a matrix by Fomin's local rule, written for the multiplicities that it changes.

At entry (i, j) and row k of the tableaux, let p count the letters j in row k of P, and q those
of matrix row i that have entered row k and bumped nothing yet. Then min(p, q) letters j are bumped
on to row k + 1, and both counts change by what comes in less what goes out. Row 0 takes in the
entry. At the end, q counts the letters i in row k of Q.

With the rows, the columns and k all reversed the same rule undoes itself, and what leaves the last
row is the entry. A vector holds consecutive k.

Letters are only passed on from row to row. So at every step p is at most the sum of column j of the
matrix, and q at most the sum of its row i: a type that holds those sums holds every count. A change
may wrap around in it, but the sum that it is added to does not.
"""

from typing import TypeAlias

import numpy as np

from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, line
from fastrsk.runtime.vector import (
    Vector,
    bits,
    fewer,
    iota,
    lane,
    lanes_of,
    load,
    minimum,
    shift_in,
    splat,
    store,
)

# The rows of a matrix that go through the rule together, and a vector for each. While one waits for
# its last result, the others keep the processor busy.
BLOCK = 4
Block: TypeAlias = tuple[Vector, Vector, Vector, Vector]
# Lanes beyond the reach of an entry are wasted. Measured for 16 bits on an AMD Zen 4: 32 lanes take
# 1.2 times as long as 16 at 100 x 100, and 1.1 times at 300 x 300.
MOST_LANES = 16


@step
def rule(p: Vector, q: Vector, earlier: Vector) -> tuple[Vector, Vector, Vector]:
    """The new p and q, and what each row bumps. `earlier` is that of the previous vector."""
    bumped = minimum(p, q)
    change = shift_in(earlier, bumped) - bumped
    return p + change, q + change, bumped


@step
def rule_down(column_p: Span, k: int, q: Block, earlier: Block) -> tuple[Block, Block]:
    """The rule at each entry of one column of a block. It stores p, and returns the rest."""
    p = load(column_p, k, fewer(lanes_of(column_p), MOST_LANES))
    p, q0, bumped0 = rule(p, q[0], earlier[0])
    p, q1, bumped1 = rule(p, q[1], earlier[1])
    p, q2, bumped2 = rule(p, q[2], earlier[2])
    p, q3, bumped3 = rule(p, q[3], earlier[3])
    store(column_p, k, p)
    return (q0, q1, q2, q3), (bumped0, bumped1, bumped2, bumped3)


@step
def lines_from(array: Array, i: int) -> tuple[Span, Span, Span, Span]:
    return line(array, i), line(array, i + 1), line(array, i + 2), line(array, i + 3)


@step
def entries_at(rows: tuple[Span, Span, Span, Span], j: int) -> Block:
    """Column j of a block, as if the entries had been bumped by a row above the tableaux."""
    a, b, c, d = rows
    lanes = fewer(lanes_of(a), MOST_LANES)
    return (
        splat(a[j], a, lanes),
        splat(b[j], a, lanes),
        splat(c[j], a, lanes),
        splat(d[j], a, lanes),
    )


@kernel
def apply_rule(
    a: Array, p: Array, q: Array, tile: tuple[int, int, int, int], backwards: bool
) -> None:
    """Go through a tile in blocks of BLOCK rows and two columns. Its edges are multiples of BLOCK.

    `p` is columns x k and `q` rows x k, in whole vectors. Entry (i, j) reaches k = min(i, j).
    """
    (m, n), (first_i, last_i, first_j, last_j) = a.shape, tile
    lanes, depth = fewer(lanes_of(line(p, 0)), MOST_LANES), p.shape[1]
    for i in range(first_i, last_i, BLOCK):
        rows, rows_q = lines_from(a, i), lines_from(q, i)
        q0, q1, q2, q3 = rows_q
        for j in range(first_j, last_j, 2):
            k, last = 0, min(i + BLOCK, j + 2, depth)
            if backwards:
                k, last = max(depth - min(m - i, n - j), 0) & -lanes, depth
            left, right = entries_at(rows, j), entries_at(rows, j + 1)
            while k < last:
                waiting = (
                    load(q0, k, lanes),
                    load(q1, k, lanes),
                    load(q2, k, lanes),
                    load(q3, k, lanes),
                )
                waiting, left = rule_down(line(p, j), k, waiting, left)
                waiting, right = rule_down(line(p, j + 1), k, waiting, right)
                for row in range(BLOCK):
                    store(rows_q[row], k, waiting[row])
                k += lanes
            if backwards:
                for row in range(BLOCK):
                    rows[row][j] = lane(left[row], lanes - 1)
                    rows[row][j + 1] = lane(right[row], lanes - 1)


@kernel
def apply_dual_rule(
    a: Array, p: Array, q: Array, tile: tuple[int, int, int, int], backwards: bool
) -> None:
    """The same for the dual correspondence, in which an entry reaches k = i.

    A letter also bumps its equal, so min(p, q + what comes in) go out. All but q are 0 or 1, so
    what goes from row to row is the carry of a binary addition.
    """
    first_i, last_i, first_j, last_j = tile
    lanes, depth = lanes_of(line(p, 0)), p.shape[1]
    for i in range(first_i, last_i):
        entries, row_q = line(a, i), line(q, i)
        first, last = 0, min(i + 1, depth)
        if backwards:
            first, last = max(depth - (len(a) - i), 0) & -lanes, depth
        for j in range(first_j, last_j):
            carry, column_p = entries[j], line(p, j)
            for k in range(first, last, lanes):
                held, waiting = load(column_p, k, lanes), load(row_q, k, lanes)
                passes = bits(held > 0)
                starts = passes & bits(waiting > 0)
                carries = (starts + passes + carry) ^ starts ^ passes
                entering = carries >> iota(np.int32, lanes) & 1
                change = entering - minimum(held, waiting + entering)
                store(column_p, k, held + change)
                store(row_q, k, waiting + change)
                carry = carries >> lanes
            entries[j] = carry
