"""Between a sample after another, [lane][item], and a sample in each lane, [item][lane].

A perfect shuffle of N items sends item i to 2i mod (N - 1). So as many shuffles as it takes to
multiply by the number of lanes make the transpose, for any even number of items in a lane.

That needs samples that lie end to end, and spare room. One row of each matrix of a stack has
neither, and is copied item by item.
"""

from fastrsk.runtime.cpu import LANES_32
from fastrsk.runtime.jit import step
from fastrsk.runtime.span import Array, Span, fill, part, span
from fastrsk.runtime.vector import deinterleave, interleave, lanes_of, load, store, trailing_zeros


@step
def to_lanes(samples: Span, count: int, n: int, padding: int, planes: Span, spare: Span) -> None:
    """Lay out `count` samples of n items in `planes`, and pad the rest of it.

    Both `planes` and `spare` have room for n + 1 items in each lane.
    """
    lanes, size = lanes_of(planes), n + (n & 1)
    shuffles, half = trailing_zeros(lanes), size // 2 * lanes
    source, target = (spare, planes) if shuffles & 1 else (planes, spare)
    for k in range(lanes):
        given = n if k < count else 0
        items, copy = part(samples, k * given, given), part(source, k * size, size)
        for index in range(given):
            copy[index] = items[index]
        fill(copy, given, size, padding)
    for _ in range(shuffles):
        for at in range(0, half, lanes):
            low, high = interleave(load(source, at, lanes), load(source, half + at, lanes))
            store(target, 2 * at, low)
            store(target, 2 * at + lanes, high)
        source, target = target, source
    fill(planes, 2 * half, len(planes), padding)


@step
def from_lanes(planes: Span, n: int, spare: Span) -> tuple[Span, int]:
    """The first n items of one lane after another, and how far apart the lanes start.

    Both `planes` and `spare` are overwritten, up to n + 1 items in each lane.
    """
    size = n + (n & 1)
    return unshuffle(planes, size, lanes_of(planes), spare), size


@step
def unshuffle(planes: Span, size: int, samples: int, spare: Span) -> Span:
    """`size` items of each of `samples`, which fill an even number of registers, by sample."""
    lanes = lanes_of(planes)
    source, target, half = planes, spare, size // 2 * samples
    for _ in range(trailing_zeros(samples)):
        for at in range(0, half, lanes):
            pair = load(source, 2 * at, lanes), load(source, 2 * at + lanes, lanes)
            even, odd = deinterleave(*pair)
            store(target, at, even)
            store(target, half + at, odd)
        source, target = target, source
    return source


@step
def row_to_lanes(stack: Array, first: int, row: int, planes: Span) -> None:
    """Lay out one row of each matrix from `first` on as [column][lane]."""
    count, rows, columns = stack.shape
    for k in range(min(LANES_32, count - first)):
        items = part(span(stack), ((first + k) * rows + row) * columns, columns)
        for j in range(columns):
            planes[j * LANES_32 + k] = items[j]


@step
def row_from_lanes(planes: Span, stack: Array, first: int, row: int) -> None:
    """The inverse of `row_to_lanes`."""
    count, rows, columns = stack.shape
    for k in range(min(LANES_32, count - first)):
        items = part(span(stack), ((first + k) * rows + row) * columns, columns)
        for j in range(columns):
            items[j] = planes[j * LANES_32 + k]
