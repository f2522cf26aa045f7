"""Rims of shrinking diagrams that know the row or column of each step, and where walks start.

A cell has its column's step at `low` and its row's step at `high`.

A shifted diagram is the part of a symmetric one above the diagonal. Its rim is its own mirror
image, and a move onto the diagonal is rejected. `mirror` is the sum of a place and its image, and 0
if the diagram is not shifted.

A large diagram is covered with square blocks. A walk starts at a uniform cell of a uniform block,
drawn again if that cell is gone, and an empty block leaves the list when it is drawn. So there is
no list of cells, and a sample's state is small enough to stay in the cache.
"""

from typing import NamedTuple

from numba.extending import register_jitable

from fastrsk.kernels.hook_walks.scalar_walk import is_rejected
from fastrsk.runtime.jit import step
from fastrsk.runtime.span import Span, fill
from fastrsk.runtime.vector import pick, unlikely

# The largest side of a block, so blocks overhang a shape by less than this.
OVERHANG = 64
# The place of a column beyond the shape: after every row, so that it has no cell.
_NOWHERE = 2**30


class Tables(NamedTuple):
    """The shapes of a group of samples. Each row and column of each sample has an index.

    A sample has rows + columns + 2 OVERHANG of each of the first three, with its rows first.
    """

    rims: Span  # at each place, the index of a column or the complement of that of a row
    places: Span  # of each index
    offsets: Span  # of each index; those of a row and a column add up to their cell's number
    blocks: Span  # the indices of the first row and the first column of each block


@step
def first_column(shape: Span, first_row: int) -> int:
    """The index of column 0."""
    return first_row + len(shape) + OVERHANG


@step
def cell_number(tables: Tables, row: int, column: int) -> int:
    return tables.offsets[row] + tables.offsets[column]


@step
def lay_out_rim(tables: Tables, shape: Span, rows: int, end: int, shifted: bool) -> tuple[int, int]:
    """Describe a shape in the indices from `rows` to `end`, and the places from `rows` + 2.

    Returns its number of cells and its `mirror`.
    """
    rims, places, offsets, _ = tables
    columns = first_column(shape, rows)
    fill(places, rows, columns, 0)
    fill(places, columns, end, _NOWHERE)
    place, j = rows + 2, 0
    for i in range(len(shape) - 1, -1, -1):
        while j < shape[i]:
            rims[place], places[columns + j], offsets[columns + j] = columns + j, place, j
            j, place = j + 1, place + 1
        rims[place], places[rows + i] = ~(rows + i), place
        place += 1
    cells = 0
    for i in range(len(shape)):
        first = i + 1 if shifted else 0
        offsets[rows + i] = cells - first
        cells += max(shape[i] - first, 0)
    # The `max` changes nothing, but shows LLVM that tests of the mirror are tests of `shifted`.
    return cells, max(rows + place + 1, 1) if shifted else 0


@step
def exchange(tables: Tables, low: int, high: int) -> tuple[int, int]:
    """Exchange a column's step at `low` with a row's at `high`, and return the two indices."""
    rims, places = tables.rims, tables.places
    column, row = rims[low], ~rims[high]
    rims[low], rims[high] = ~row, column
    places[row], places[column] = low, high
    return row, column


@step
def remove_corner(tables: Tables, low: int, high: int, mirror: int) -> tuple[int, int]:
    """Remove a corner from its rim, and return the indices of its row and its column."""
    row, column = exchange(tables, low, high)
    if mirror > 0:
        other_row, other_column = exchange(tables, mirror - high, mirror - low)
        above = row < other_row
        row, column = pick(above, row, other_row), pick(above, column, other_column)
    return row, column


@register_jitable
def block_scale(cells: int, rim: int) -> int:
    """Blocks have the side 2^scale, about a fifth of the shape's mean thickness.

    Smaller blocks make a longer list, and larger ones more starts on cells that are gone. The fifth
    is a round choice, and part of the definition of the stream.
    """
    scale = 1
    while 2 << scale <= OVERHANG and (5 * rim) << scale < cells:
        scale += 1
    return scale


@step
def lay_out_blocks(
    blocks: Span, shape: Span, rows: int, cells: int, shifted: bool
) -> tuple[int, int]:
    """Cover the shape whose first index is `rows`. Returns the count and scale of the blocks."""
    height = 0
    for i in range(len(shape)):
        height += shape[i] > 0
    scale, count = block_scale(cells, height + shape[0]), 0
    for i in range(0, height, 1 << scale):
        for j in range(i if shifted else 0, shape[i], 1 << scale):
            blocks[2 * count], blocks[2 * count + 1] = rows + i, first_column(shape, rows) + j
            count += 1
    return count, scale


@step
def try_start(
    places: Span, blocks: Span, count: int, scale: int, word: int, mirror: int
) -> tuple[bool, int, int, int]:
    """Whether `word` draws a cell that remains, its `low` and `high`, and the blocks now left."""
    bound = count << 2 * scale
    chosen = word * bound >> 32
    block, within = 2 * (chosen >> 2 * scale), (1 << scale) - 1
    low = places[blocks[block + 1] + (chosen & within)]
    high = places[blocks[block] + (chosen >> scale & within)]
    if is_rejected(word, bound, 32):
        return False, low, high, count
    if unlikely(places[blocks[block + 1]] > places[blocks[block]]):
        count -= 1
        blocks[block], blocks[block + 1] = blocks[2 * count], blocks[2 * count + 1]
    return (low < high) & (low + high > mirror), low, high, count
