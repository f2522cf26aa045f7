"""The normalized character of one cycle, in floats, with a bound on its error."""

from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, line, span, stopped

# So many factors below 2^63 have a product that a float holds.
_FACTORS_AT_ONCE = 16
_ROUNDING = 2.0**-53
# A float tells whole numbers apart below this.
_LARGEST_WHOLE = 2.0**52


@step
def times_ratios(term: float, beads: Span, first: int, last: int, bead: int, k: int) -> float:
    """Multiply by how the distances to some other beads change when `bead` moves down by k."""
    for block in range(first, last, _FACTORS_AT_ONCE):
        after = before = 1.0
        for j in range(block, min(block + _FACTORS_AT_ONCE, last)):
            after *= bead - k - beads[j]
            before *= bead - beads[j]
        term *= after / before
    return term


@kernel
def sum_rim_hooks(
    shapes: Array,
    k: int,
    tolerance: float,
    scratch: Array,
    values: Array,
    doubtful: Array,
    stop: Array,
) -> None:
    """Frobenius's sum, with a term for each bead that has a gap k places below it.

    A term is a product of ratios of integers, so its relative error is at most one rounding for
    each operation. But terms may cancel. The sum is a whole number, and so is exact if its error is
    below 1/2. It is `doubtful` if neither that holds, nor is its relative error within `tolerance`.
    """
    beads = span(scratch)
    for sample in range(len(shapes)):
        parts, rows = line(shapes, sample), shapes.shape[1]
        while rows and parts[rows - 1] == 0:
            rows -= 1
        for i in range(rows):
            beads[i] = parts[i] + rows - 1 - i
        total = magnitude = 0.0
        below = 0
        for i in range(rows):
            bead = beads[i]
            while below < rows and beads[below] > bead - k:
                below += 1
            if bead < k or (below < rows and beads[below] == bead - k):
                continue
            term = 1.0
            for down in range(k):
                term *= bead - down
            # The lower beads come first. They make the term smaller, but never less than 1 / k!.
            term = times_ratios(term, beads, i + 1, rows, bead, k)
            term = times_ratios(term, beads, 0, i, bead, k)
            total, magnitude = total + term, magnitude + abs(term)
            if stopped(stop):
                return
        error = (6 * rows + 2 * k + 4) * _ROUNDING * magnitude
        is_exact = error < 0.5 and abs(total) < _LARGEST_WHOLE
        values[sample] = round(total) if is_exact else total
        # An overflow makes both sides infinite, or one NaN, and either way this is not less.
        doubtful[sample] = not (is_exact or error < tolerance * abs(total))
