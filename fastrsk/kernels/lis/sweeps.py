"""Patience sorting of letters that land near each other, without learning where each one lands.

The row is padded as in `patience_sorting`, and starts on a cache line. A block is always loaded and
stored whole, so a load takes its bytes straight from an earlier store, where a window that overlaps
a recent store would wait for it to reach the cache.
"""

from fastrsk.kernels.lis.patience_sorting import Key, precedes
from fastrsk.runtime.jit import step
from fastrsk.runtime.span import Span
from fastrsk.runtime.vector import Vector, load, minimum, pinned, select, shift_in, store

# The entries of a block. It divides PAD.
WIDTH = 8


@step
def dealt(before: Vector, block: Vector, letter: Key, strict: bool) -> Vector:
    """A block after a letter has been dealt, given the block `before` it as that was until then."""
    reached = precedes(shift_in(before, block), letter, strict)
    return select(reached, minimum(block, letter), block)


@step
def deal_by_sweeps(row: Span, first: int, letters: Span, strict: bool) -> tuple[int, int, int]:
    """Deal four letters at a time to every block that they can reach, as a random walk needs.

    The search for a sweep's first block starts at `first`. Returns that of the last sweep, the
    letters dealt and the blocks visited. It leaves off early if those are many.
    """
    bottom, time, visited = load(row, 0, WIDTH), 0, 0
    while time + 4 <= len(letters) and visited < 4 * len(letters):
        a, b, c, d = letters[time], letters[time + 1], letters[time + 2], letters[time + 3]
        least, greatest, block = min(min(a, b), min(c, d)), max(max(a, b), max(c, d)), first
        while not precedes(row[first - 1], least, strict):
            first -= WIDTH
        while precedes(row[first + WIDTH - 1], least, strict):
            first += WIDTH
        visited += abs(first - block) // (4 * WIDTH)
        block = first
        before_a = before_b = before_c = before_d = bottom
        while True:
            # Four letters land at most three places past the first entry that none can follow.
            last = not precedes(row[block + WIDTH - 4], greatest, strict)
            for_a = load(row, block, WIDTH)
            for_b = dealt(before_a, for_a, a, strict)
            for_c = dealt(before_b, for_b, b, strict)
            for_d = dealt(before_c, for_c, c, strict)
            # LLVM would make a masked store of it, from which no load can take its bytes.
            store(row, block, pinned(dealt(before_d, for_d, d, strict)))
            before_a, before_b, before_c, before_d = for_a, for_b, for_c, for_d
            visited += 1
            if last:
                break
            block += WIDTH
        time += 4
    return first, time, visited
