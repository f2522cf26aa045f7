"""What the kernels with a sample in each lane share: a bounded draw, and writing out the words."""

from fastrsk.runtime.cpu import LANES_32
from fastrsk.runtime.jit import step
from fastrsk.runtime.span import Array, Span, line, part, span
from fastrsk.runtime.streams import Stream, draw, draw_accepted
from fastrsk.runtime.transpose import unshuffle
from fastrsk.runtime.vector import (
    Vector,
    bits,
    convert,
    load,
    multiply_high,
    prefetch,
    store,
    unlikely,
)

# The times in a tile. Two tiles of 32-bit letters take half of a first-level cache.
TILE = 128


@step
def draw_places(stream: Stream, bounds: Vector) -> tuple[Stream, Vector]:
    """`draw_below` in each lane, for bounds so far below 2^32 that a rejection is rare."""
    advanced, word = draw(stream)
    if unlikely(bits(word * bounds < bounds) != 0):
        advanced, word = draw_accepted(stream, bounds, (0 - bounds) % bounds)
    return advanced, multiply_high(word, bounds)


@step
def fetch_output(words: Array, first: int, time: int) -> None:
    """Over all times, this brings the words from `first` on into the cache, while draws go on."""
    for k in range(0, LANES_32, 8):
        prefetch(span(words), first * words.shape[1] + time * LANES_32 + k)


@step
def copy_items(source: Span, target: Span) -> None:
    """Fill `target`, whatever its integer type. The last vector overlaps the one before it."""
    size = len(target)
    if size < LANES_32:
        for at in range(size):
            target[at] = source[at]
        return
    for first in range(0, size, LANES_32):
        at = min(first, size - LANES_32)
        store(target, at, convert(load(source, at, LANES_32), target))


@step
def write_tile(tile: Span, spare: Span, words: Array, first: int, begin: int) -> None:
    """Copy a tile to the words from `first` on, at the times from `begin` on. It is overwritten."""
    size = min(TILE, words.shape[1] - begin)
    apart = (size + 3) & -4
    letters = unshuffle(tile, apart, LANES_32, spare)
    for k in range(min(LANES_32, len(words) - first)):
        copy_items(part(letters, k * apart, size), part(line(words, first + k), begin, size))
