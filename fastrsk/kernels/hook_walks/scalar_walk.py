"""One walk on one rim, in scalar code, with the same draws as a lane makes.

A rim has an item for each place, which is negative if a move there replaces `high`. The places
strictly between `low` and `high` are held as the `first` of them and their number, the `bound`.

Each move waits for the one before: for a product, which gives its place, and then for that place's
digit. So the next product is made for both digits while the load is under way. That needs the next
word early, and a stream goes with the `word` that it has drawn and nothing has used.
"""

from typing import TypeAlias

from fastrsk.runtime.jit import step
from fastrsk.runtime.span import Span
from fastrsk.runtime.streams import Stream, draw
from fastrsk.runtime.vector import hidden, lane, pick, unlikely

# `first`, `bound`, and the offset from `first` of the next move's place.
Hook: TypeAlias = tuple[int, int, int]

# The cells between two looks at the stop flag: under a millisecond.
STRETCH = 2**12


@step
def next_word(stream: Stream) -> tuple[Stream, int]:
    stream, words = draw(stream)
    return stream, lane(words, 0)


@step
def is_rejected(word: int, bound: int, width: int) -> bool:
    """Lemire's test of a word of `width` bits, as in `draw_below`."""
    remainder = word * bound & (1 << width) - 1
    return unlikely(remainder < bound) and remainder < (1 << width) % bound


@step
def move(rim: Span, hook: Hook, word: int, following: int, width: int, mirror: int) -> Hook:
    """The hook after the move that `word` has drawn, with the offset that `following` draws."""
    first, bound, offset = hook
    place = first + offset
    # Across the middle of a symmetric rim, one place of the hook is on the diagonal.
    diagonal = mirror > 0 and (mirror - place == first - 1) | (mirror - place == first + bound)
    if is_rejected(word, bound, width) or unlikely(diagonal):
        return first, bound, following * bound >> width
    # Without `hidden`, LLVM would pick the bound and then multiply once.
    beyond = hidden(bound - 1) - offset
    if_high, if_low = hidden(following * offset >> width), hidden(following * beyond >> width)
    is_high = rim[place] < 0
    return (
        pick(is_high, first, place + 1),
        pick(is_high, offset, beyond),
        pick(is_high, if_high, if_low),
    )


@step
def has_ended(hook: Hook, mirror: int) -> bool:
    """Whether no place is left, or only one on the diagonal."""
    first, bound, _ = hook
    return bound <= (mirror > 0 and abs(2 * first - mirror) == 1)


@step
def walk_to_corner(
    rim: Span, stream: Stream, word: int, low: int, high: int, halves: bool, mirror: int
) -> tuple[Stream, int, int, int]:
    """The stream, its word, `low` and `high` at the end of a walk.

    With `halves` a word gives two moves, as in the small kernels. `mirror` is the sum of a place
    and its mirror image on the rim of a shifted diagram, and otherwise 0.
    """
    width = 16 if halves else 32
    mask, bound = (1 << width) - 1, high - low - 1
    hook = low + 1, bound, (word & mask) * bound >> width
    while not has_ended(hook, mirror):
        used = word
        stream, word = next_word(stream)
        if halves:
            hook = move(rim, hook, used & mask, used >> width, width, mirror)
            if has_ended(hook, mirror):
                break
            used >>= width
        hook = move(rim, hook, used, word & mask, width, mirror)
    first, bound, _ = hook
    return stream, word, first - 1, first + bound
