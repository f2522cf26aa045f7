"""The hook walk on one diagram after another, on the stream of either kernel in lanes."""

import numpy as np

from fastrsk.kernels.hook_walks.indexed_rims import (
    Tables,
    cell_number,
    exchange,
    first_column,
    lay_out_blocks,
    lay_out_rim,
    remove_corner,
    try_start,
)
from fastrsk.kernels.hook_walks.scalar_walk import STRETCH, is_rejected, next_word, walk_to_corner
from fastrsk.runtime.cpu import LANES_16
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, line, span, stopped
from fastrsk.runtime.streams import Stream, open_stream
from fastrsk.runtime.vector import bits, convert, count_ones, iota, load, store, unlikely


@step
def label_large(
    stream: Stream,
    shape: Span,
    shifted: bool,
    tables: Tables,
    entries: Span,
    meter: Array,
    stop: Array,
) -> None:
    """Draw one tableau, with starts by blocks and a move for each word."""
    n, mirror = lay_out_rim(tables, shape, 0, len(tables.rims), shifted)
    count, scale = lay_out_blocks(tables.blocks, shape, 0, n, shifted)
    stream, word = next_word(stream)
    for top in range(n, 0, -STRETCH):
        left, end = top, max(top - STRETCH, 0)
        while left > end:
            found, low, high, count = try_start(
                tables.places, tables.blocks, count, scale, word, mirror
            )
            stream, word = next_word(stream)
            if found:
                stream, word, low, high = walk_to_corner(
                    tables.rims, stream, word, low, high, False, mirror
                )
                row, column = remove_corner(tables, low, high, mirror)
                entries[cell_number(tables, row, column)] = left
                left -= 1
        meter[0] += top - end
        if stopped(stop):
            return


@kernel
def walk_each_large(
    key: Array,
    start: int,
    shapes: Array,
    shifted: bool,
    scratch: tuple[Array, ...],
    labels: Array,
    meter: Array,
    stop: Array,
) -> None:
    """As `large_diagrams.walk_large`. `scratch` has room for the `Tables` of one sample."""
    rims, places, offsets, blocks = scratch
    tables = Tables(span(rims), span(places), span(offsets), span(blocks))
    for k in range(len(labels)):
        stream, shape = open_stream(key, start + k), line(shapes, k if len(shapes) > 1 else 0)
        # Each call is compiled for its constant, which takes the test out of the loops.
        if shifted:
            label_large(stream, shape, True, tables, line(labels, k), meter, stop)
        else:
            label_large(stream, shape, False, tables, line(labels, k), meter, stop)


@step
def shorten_and_find(before: Span, shortened: int, cell: int) -> int:
    """Take a cell off the row `shortened`, and return the row of the remaining cell number `cell`.

    `before` has for each row the cells that remain above it.
    """
    row = -1
    for at in range(0, len(before), LANES_16):
        is_below = iota(np.int16, LANES_16) > shortened - at
        cells = load(before, at, LANES_16) - convert(is_below, np.int16)
        store(before, at, cells)
        row += count_ones(bits(cells <= cell))
    return row


@step
def label_small(stream: Stream, shape: Span, shifted: bool, tables: Tables, entries: Span) -> None:
    """Draw one tableau, with starts by their number among the cells left and two moves a word."""
    rims, places, offsets, before = tables
    n, mirror = lay_out_rim(tables, shape, 0, len(rims), shifted)
    # Row i of a shifted diagram starts in column i + 1 of the symmetric one.
    for i in range(len(before)):
        before[i] = offsets[i] + shifted * (i + 1) if i < len(shape) else n
    stream, word = next_word(stream)
    shortened = len(before)
    for left in range(n, 0, -1):
        while is_rejected(word, left, 32):
            stream, word = next_word(stream)
        cell = word * left >> 32
        stream, word = next_word(stream)
        row = shorten_and_find(before, shortened, cell)
        column = first_column(shape, 0) + cell - before[row] + shifted * (row + 1)
        stream, word, low, high = walk_to_corner(
            rims, stream, word, places[column], places[row], True, mirror
        )
        shortened, column = remove_corner(tables, low, high, mirror)
        entries[cell_number(tables, shortened, column)] = left
        # In `small_diagrams`, a cell of the diagonal goes with the last of its row.
        if shifted and unlikely(rims[mirror >> 1] >= 0):
            exchange(tables, mirror >> 1, mirror + 1 >> 1)


@kernel
def walk_each_small(
    key: Array, start: int, shape: Array, shifted: bool, scratch: tuple[Array, ...], labels: Array
) -> None:
    """As `small_diagrams.walk_small`, but `shape` is the symmetric one if `shifted`.

    `scratch` has room for the `Tables` of one sample. In the place of blocks it has whole vectors
    of int16, with an item for each row that has a cell.
    """
    rims, places, offsets, before = scratch
    tables = Tables(span(rims), span(places), span(offsets), span(before))
    for k in range(len(labels)):
        stream = open_stream(key, start + k)
        if shifted:
            label_small(stream, span(shape), True, tables, line(labels, k))
        else:
            label_small(stream, span(shape), False, tables, line(labels, k))
