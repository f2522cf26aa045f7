"""Tallies of a batch of standard tableaux, for experiments. Labels must be from 1 to n."""

import numpy as np

from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, fill, line, part, span
from fastrsk.runtime.vector import bits, iota, lane, load, reinterpret, select, trailing_zeros

# Labellings are inverted in blocks, which stay in the first cache. It is a multiple of 4.
BLOCK = 64
# The state of a path has in these bits where its line of moves starts, and above them its rank.
LINE_BITS = 32


@kernel
def sum_labels(labels: Array, sums: Array) -> None:
    """Add each cell's label to sums[0] and its square to sums[1].

    A line of `sums` has room for a whole number of tableaux, so that small ones fill vectors too.
    """
    totals, squares, cells = line(sums, 0), line(sums, 1), span(labels)
    for first in range(0, len(cells), len(totals)):
        some = part(cells, first, min(len(totals), len(cells) - first))
        for v in range(len(some)):
            label = some[v]
            totals[v] += label
            squares[v] += label * label


@step
def greater(cells: Span, first: int, size: int, bound: int) -> int:
    """The bit set of those of `size` <= 64 cells, from `first` on, whose labels exceed `bound`."""
    if first + 64 <= len(cells):
        found = bits(load(cells, first, 64) > bound)
        return found if size == 64 else found & ~(-1 << size)
    found = 0
    for v in range(size):
        found |= (cells[first + v] > bound) << v
    return found


@kernel
def count_largest(labels: Array, columns: Array, counts: Array) -> None:
    """Add to counts[d, columns[v]] for each tableau that has the label n - d in the cell v."""
    (count, n), (depth, width) = labels.shape, counts.shape
    cells, tally = span(labels), span(counts)
    for k in range(count):
        for first in range(0, n, 64):
            found = greater(cells, k * n + first, min(n - first, 64), n - depth)
            while found:
                v, found = first + trailing_zeros(found), found & found - 1
                tally[(n - cells[k * n + v]) * width + span(columns)[v]] += 1


@kernel
def pack_labels(labels: Array, n: int, keys: Array) -> None:
    """Put the n < 16 labels of each tableau in one word: cells v and v + 8 share byte v.

    `labels` has the tableaux end to end as bytes, and 16 more bytes of any value.
    """
    inside = iota(np.int8, 16) < n
    for k in range(len(keys)):
        halves = reinterpret(select(inside, load(span(labels), k * n, 16), 0), np.int64)
        span(keys)[k] = lane(halves, 0) | lane(halves, 1) << 4


@step
def advance(moves: Span, state: int, cell: int) -> int:
    return state + moves[(state & (1 << LINE_BITS) - 1) + cell]


@kernel
def rank_by_table(labels: Array, moves: Array, scratch: Array, states: Array) -> None:
    """The last state of each labelling's path. `states` has room for a multiple of 4.

    `moves` has for each ideal, from line 1, and each cell what adding the cell adds to the state.
    A cell that cannot be added leads to line 0, which nothing leaves. So does the extra cell n,
    which stands for a missing label. `scratch` is (n + 1, BLOCK).
    """
    (count, n), table, cell_of = labels.shape, span(moves), span(scratch)
    for first in range(0, count, BLOCK):
        size = min(BLOCK, count - first)
        fill(cell_of, 0, len(cell_of), n)
        block = part(span(labels), first * n, size * n)
        for v in range(n):
            for k in range(size):
                cell_of[block[k * n + v] * BLOCK + k] = v
        # Each step waits for the one before, so four paths are followed by turns.
        for k in range(0, size, 4):
            a = b = c = d = n + 1
            for label in range(1, n + 1):
                cells = part(cell_of, label * BLOCK + k, 4)
                a, b = advance(table, a, cells[0]), advance(table, b, cells[1])
                c, d = advance(table, c, cells[2]), advance(table, d, cells[3])
            last = part(span(states), first + k, 4)
            last[0], last[1], last[2], last[3] = a, b, c, d


@kernel
def label_quotients(
    tiles: Array, cells: Array, starts: Array, scratch: Array, labels: Array
) -> None:
    """From standard domino tableaux to the labels of the cells of their 2-quotient.

    The dominoes of one diagonal, in order, are the cells of one diagonal, from the top. `cells` has
    those by diagonals, and `starts` where each begins. `scratch` is as long as `starts`.
    """
    following, zero = span(scratch), len(starts) // 2
    for k in range(len(labels)):
        tiling, labelling = line(tiles, k), line(labels, k)
        for place in range(len(following)):
            following[place] = span(starts)[place]
        for t in range(len(labelling)):
            place = zero + tiling[3 * t + 1] - 1 - tiling[3 * t] - tiling[3 * t + 2]
            labelling[span(cells)[following[place]]] = t + 1
            following[place] += 1
