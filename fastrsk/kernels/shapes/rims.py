"""A shape's rim as a bit set: a bead at each row's first hook length, and gaps between."""

from fastrsk.runtime.jit import kernel
from fastrsk.runtime.span import Array, line, part, span
from fastrsk.runtime.vector import count_ones, leading_zeros, pick

# Rims are worked on side by side, so many that their words and totals stay in the first cache.
_RIMS_AT_ONCE = 256


@kernel
def write_rims(shapes: Array, rims: Array) -> None:
    """Column k of the zeroed `rims` gets the rim of shape k, from its lowest word."""
    (count, height), words = shapes.shape, span(rims)
    for k in range(count):
        parts = line(shapes, k)
        rows = word = last = 0
        for i in range(height - 1, -1, -1):
            place, filled = parts[i] + rows, parts[i] > 0
            word = pick(place >> 6 == last, word, 0) | filled << (place & 63)
            rows, last = rows + filled, place >> 6
            words[last * count + k] = word


@kernel
def write_short_rims(shapes: Array, rims: Array) -> None:
    """Rims of one word, which stays in a register. An empty row marks place 0, always a gap."""
    for k in range(len(shapes)):
        parts = line(shapes, k)
        rows = word = 0
        for i in range(len(parts) - 1, -1, -1):
            word |= 1 << (parts[i] + rows & 63)
            rows += parts[i] > 0
        span(rims)[k] = word & -2


@kernel
def read_rims(rims: Array, shapes: Array) -> None:
    """Fill the zeroed `shapes` from rims of one word. A row has a cell for each gap below it."""
    for k in range(len(rims)):
        word, parts = rims[k], line(shapes, k)
        rows = count_ones(word)
        for i in range(rows):
            place = 63 - leading_zeros(word)
            parts[i], word = place - (rows - 1 - i), word ^ 1 << place


@kernel
def sum_hooks_by_rims(rims: Array, places: int, values: Array, totals: Array) -> None:
    """Add to each total the sum of values[h] over the hook lengths h of its shape.

    A hook of length h is a gap with a bead h places above it, so bit sets count them 64 at a time.
    `rims` has no bead from `places` on, and a last line of zeros. The innermost loop goes across
    the shapes, and the compiler makes vectors of it.
    """
    for first in range(0, len(totals), _RIMS_AT_ONCE):
        size = min(_RIMS_AT_ONCE, len(totals) - first)
        some = part(span(totals), first, size)
        for w in range(len(rims) - 1):
            gaps = part(line(rims, w), first, size)
            for far in range(w, len(rims) - 1):
                low = part(line(rims, far), first, size)
                high = part(line(rims, far + 1), first, size)
                for h in range(min(64, places - 64 * far)):
                    value, from_low = values[64 * (far - w) + h], ~(-2 << 63 - h)
                    for k in range(size):
                        beads = low[k] >> h & from_low | high[k] << 1 << 63 - h
                        some[k] += value * count_ones(~gaps[k] & beads)
