"""Plancherel growth of one shape after another, on the stream of either kernel in lanes."""

from fastrsk.kernels.hook_walks.byte_rims import add_cell, clear_rim, read_shape
from fastrsk.kernels.hook_walks.scalar_walk import STRETCH, next_word, walk_to_corner
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, line, span, stopped
from fastrsk.runtime.streams import Stream, open_stream
from fastrsk.runtime.vector import unlikely


@step
def grow_shape(
    stream: Stream, n: int, halves: bool, rim: Span, contents: Span, meter: Array, stop: Array
) -> bool:
    """Grow n cells on `rim`. Returns False if it is too short, or on a stop."""
    clear_rim(rim)
    reach = len(rim) // 2
    # Walks start where the rim is all up before and all right after.
    start_low, start_high = reach - 2, reach + 1
    stream, word = next_word(stream)
    for done in range(0, n, STRETCH):
        for time in range(done, min(done + STRETCH, n)):
            stream, word, low, high = walk_to_corner(
                rim, stream, word, start_low, start_high, halves, 0
            )
            add_cell(rim, low)
            if len(contents):
                contents[time] = high - reach
            # A branch that is foreseen lets the next walk start before this one's end is known.
            if unlikely((low == start_low) | (high == start_high)):
                start_low, start_high = min(start_low, low - 1), max(start_high, high + 1)
                if start_low < 0 or start_high == len(rim):
                    return False
        meter[0] += min(STRETCH, n - done)
        if stopped(stop):
            return False
    return True


@kernel
def grow_each(
    key: Array,
    start: int,
    sizes: Array,
    halves: bool,
    rim_bytes: Array,
    shapes: Array,
    contents: Array,
    meter: Array,
    stop: Array,
) -> bool:
    """As `large_plancherel.grow_large` with one rim, or with `halves` as `grow_small`."""
    rim = span(rim_bytes)
    for k in range(len(shapes)):
        stream, own = open_stream(key, start + k), line(contents, k)
        # Each call is compiled for its constant, which takes the test out of the loops.
        if halves:
            fits = grow_shape(stream, sizes[k], True, rim, own, meter, stop)
        else:
            fits = grow_shape(stream, sizes[k], False, rim, own, meter, stop)
        if not fits:
            return False
        read_shape(rim, line(shapes, k))
    return True
