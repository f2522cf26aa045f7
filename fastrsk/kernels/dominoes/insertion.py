"""Domino insertion of signed permutations."""

from fastrsk.kernels.dominoes.moves import (
    FIRST,
    GAP_FIELDS,
    LINE,
    PLACE,
    SECOND,
    TIME,
    Layout,
    as_layout,
    find_place,
    finish_move,
    lay_domino,
    line_and_place,
    reset_grid,
    set_tile,
)
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, largest_item, line, part, span, stopped
from fastrsk.runtime.vector import pick, unlikely


@step
def add_to_shape(lengths: Span, limits: Span, along: int, place: int) -> bool:
    """Add a domino to the lengths of the lines, and return whether there is room for another."""
    across = 2 * place + 1 - (along & 1)
    lengths[along] = place + 2
    lengths[across] = lengths[across + 2] = (along >> 1) + 1
    fits = place + 2 <= limits[along] and (along >> 1) < min(limits[across], limits[across + 2])
    # The next letter's moves may look a few lines past the shape.
    return fits and max(along, across) + 8 < len(limits)


@step
def start_letter(gap: Span, letter: int) -> None:
    """A letter is a whole gap in the line before the first row, or if barred the first column."""
    gap[LINE], gap[PLACE] = (letter < 0) - 2, 2**31
    gap[FIRST] = gap[SECOND] = abs(letter)


@step
def load_tiles(grid: Span, layout: Layout, lengths: Span, tiles: Span) -> None:
    """Write a tableau into a grid, and its shape into the `lengths` of the lines."""
    reset_grid(grid, layout, largest_item(grid))
    for index in range(len(lengths)):
        lengths[index] = layout.starts[index]
    for k in range(len(tiles) // 3):
        if tiles[3 * k] >= 0:
            along, place = line_and_place(tiles, k)
            lay_domino(grid, layout.offsets, along, place, k + 1)
            add_to_shape(lengths, layout.limits, along, place)


@step
def read_tiles(grid: Span, layout: Layout, lengths: Span, tiles: Span, shape: Span) -> None:
    """Undo `load_tiles`. It reads backwards, so that a domino's top left cell is seen last."""
    offsets, starts = layout.offsets, layout.starts
    for i in range(len(shape) - 1, -1, -1):
        shape[i] = lengths[2 * i]
        for j in range(shape[i] - 1, starts[2 * i] - 1, -1):
            label = grid[offsets[2 * i] + j]
            set_tile(tiles, label - 1, i, j, grid[offsets[2 * i] + j + 1] != label)


@kernel
def insert_dominoes(
    words: Array,
    p: Array,
    q: Array,
    shapes: Array,
    table: Array,
    scratch: tuple[Array, Array, Array],
    meter: Array,
    stop: Array,
) -> int:
    """Insert each word into the tiles `p`, by label, in which the row -1 marks one that is absent.

    `q` gets the tile that each letter adds. `table` has the lines of a `Layout` that `p` fits,
    and `scratch` has for each lane a grid, the lengths of its lines and a gap. Returns -1, or a
    lane whose lengths have outgrown the layout.
    """
    count, n = words.shape
    layout = as_layout(table)
    grids, lengths, gaps = scratch
    empty = largest_item(span(grids))
    for first in range(0, count, len(grids)):
        lanes = min(len(grids), count - first)
        for k in range(lanes):
            load_tiles(line(grids, k), layout, line(lengths, k), line(p, first + k))
            gaps[k, TIME] = 0
            if n:
                start_letter(line(gaps, k), words[first + k, 0])
        busy = lanes if n else 0
        while busy:
            for k in range(lanes):
                gap = part(span(gaps), k * GAP_FIELDS, GAP_FIELDS)
                if unlikely(gap[FIRST] == empty):
                    # The gap has left the old shape, so it is the tile that this letter adds.
                    along, place, time = gap[LINE], gap[PLACE], gap[TIME]
                    if time == n:
                        continue
                    if stopped(stop) or not add_to_shape(
                        line(lengths, k), layout.limits, along, place
                    ):
                        return k
                    vertical = along & 1
                    row = pick(vertical, place, along >> 1)
                    column = pick(vertical, along >> 1, place)
                    set_tile(line(q, first + k), time, row, column, vertical)
                    gap[TIME] = time + 1
                    meter[0] += 1
                    if time + 1 == n:
                        busy -= 1
                        continue
                    start_letter(gap, line(words, first + k)[time + 1])
                find_place(line(grids, k), layout, gap)
            for k in range(lanes):
                gap = part(span(gaps), k * GAP_FIELDS, GAP_FIELDS)
                if gap[FIRST] != empty:
                    finish_move(line(grids, k), layout.offsets, gap)
        for k in range(lanes):
            tiles, shape = line(p, first + k), line(shapes, first + k)
            read_tiles(line(grids, k), layout, line(lengths, k), tiles, shape)
    return -1
