"""Uniform involutions: the last free letter stays, or is exchanged with a uniform other one."""

import numpy as np

from fastrsk.kernels.permutations.lanes import copy_items, draw_places
from fastrsk.kernels.permutations.leaps import RUN, draw_run, is_rejected, open_everywhere
from fastrsk.runtime.cpu import LANES_32
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, line, part, span, stopped
from fastrsk.runtime.streams import Stream, advance_where, draw, open_streams
from fastrsk.runtime.vector import (
    Vector,
    bits,
    convert,
    gather,
    iota,
    maximum,
    prefetch,
    select,
    splat,
    store,
    unlikely,
)

# The random words that a turn takes if none is rejected: two for a fraction, and one for a place.
TURN = 3


@step
def next_chance(m: int, chance: float) -> float:
    """Of the I(m) involutions of m letters, the part I(m - 1) / I(m) fixes the last.

    That is its *chance*, given the one for m - 1. How it is rounded is part of the stream.
    """
    return 1.0 / (1.0 + (m - 1) * chance)


@kernel
def weigh_fixed_points(chances: Array) -> None:
    """Column m gets its chance of 2^53, rounded up, as the upper 27 and the lower 26 bits."""
    uppers, lowers, chance = line(chances, 0), line(chances, 1), 0.0
    for m in range(1, len(uppers)):
        chance = next_chance(m, chance)
        scaled = int(chance * 2.0**53)
        scaled += scaled < chance * 2.0**53
        uppers[m], lowers[m] = scaled >> 26, scaled & (2**26 - 1)


@step
def is_below_chance(fraction: float, m: int) -> bool:
    """The comparison without a table, which takes longer to make than a sample.

    Chances c do not grow with m, so by their recurrence (m - 1) c² + c <= 1 <= m c² + c. That
    decides all but about one fraction in 2 m^1.5. The recurrence shrinks a relative error by the
    factor 1 - c, so rounding moves c by under 2^-35 of itself for m < 2^31.
    """
    if unlikely(((m - 1) * fraction + 1.0) * fraction < 1.0 + 2.0**-30):
        if (m * fraction + 1.0) * fraction < 1.0 - 2.0**-30:
            return True
        chance = 0.0
        for letters in range(1, m + 1):
            chance = next_chance(letters, chance)
        return fraction < chance
    return False


@step
def choose_partners(stream: Stream, free: Vector, chances: Array) -> tuple[Stream, Vector, Vector]:
    """Given how many letters are `free`: the place of the last one's partner, which may be itself,
    and how many are free after that.
    """
    # 27 + 26 bits are a uniform fraction to the precision of a float.
    stream, upper = draw(stream)
    stream, lower = draw(stream)
    upper, needed = convert(upper >> 5, np.int32), gather(line(chances, 0), free)
    stays = upper < needed
    if unlikely(bits(upper == needed) != 0):
        below = convert(lower >> 6, np.int32) < gather(line(chances, 1), free)
        stays = upper < needed + convert(below, np.int32)
    advanced, places = draw_places(stream, convert(maximum(free - 1, 1), np.uint32))
    last = free - 1
    places, rest = select(stays, last, convert(places, np.int32)), select(stays, last, last - 1)
    return advance_where(stays, stream, advanced), places, maximum(rest, 0)


@step
def free_all(letters: Span) -> None:
    for letter in range(len(letters)):
        letters[letter] = letter


@step
def pair(word: Span, letters: Span, free: int, place: int, stays: bool) -> int:
    """Pair the last of the first `free` letters with that at `place`. Return how many stay free."""
    letter, partner = letters[free - 1], letters[place]
    free += stays - 2
    letters[place] = letters[free]
    word[letter], word[partner] = partner + 1, letter + 1
    return free


@kernel
def pair_off(
    key: Array, start: int, chances: Array, letters: Array, choices: Array, words: Array
) -> None:
    """A sample in each lane. `letters` is scratch for n, and `choices` for n turns of each lane."""
    count, n = words.shape
    for first in range(0, count, LANES_32):
        stream = open_streams(key, iota(np.int64, LANES_32) + (start + first))
        free, at = splat(n, np.int32, LANES_32), 0
        while bits(free > 0):
            stream, places, free = choose_partners(stream, free, chances)
            store(span(choices), at, places)
            at += LANES_32
        for k in range(min(LANES_32, count - first)):
            free_all(span(letters))
            word, left, at = line(words, first + k), n, k
            while left:
                # The next word is written in no order, so the processor would not fetch it early.
                prefetch(word, 2 * n - left)
                place = span(choices)[at]
                left = pair(word, span(letters), left, place, place == left - 1)
                at += LANES_32


@step
def pair_on(
    word: Span, letters: Span, free: int, fixed_points: bool, queue: Span
) -> tuple[int, int]:
    """Take turns while the `queue` of random words lasts. Return the letters that are still free,
    and the random words used.
    """
    at = 0
    while free and at + TURN <= len(queue):
        fraction = (queue[at] >> 5 << 26 | queue[at + 1] >> 6) * 2.0**-53
        if fixed_points and is_below_chance(fraction, free):
            free, at = pair(word, letters, free, free - 1, True), at + 2
            continue
        product = queue[at + 2] * (free - 1)
        if unlikely(is_rejected(product, free - 1)):
            # The fraction moves up over the rejected word, and the turn is taken again.
            queue[at + 1], queue[at + 2] = queue[at], queue[at + 1]
            at += 1
        else:
            free, at = pair(word, letters, free, product >> 32, False), at + TURN
    return free, at


@kernel
def pair_off_alone(
    key: Array,
    start: int,
    fixed_points: bool,
    remainders: Array,
    scratch: tuple[Array, Array, Array],
    words: Array,
    meter: Array,
    stop: Array,
) -> None:
    """One sample at a time. `scratch` is for n letters, two runs, and a run and a turn."""
    letters, runs, queue = span(scratch[0]), scratch[1], span(scratch[2])
    for sample in range(len(words)):
        stream, word = open_everywhere(key, start + sample), line(words, sample)
        free_all(letters)
        free, kept = len(word), 0
        while free and not stopped(stop):
            stream, run = draw_run(stream, remainders, runs)
            copy_items(run, part(queue, kept, RUN))
            left, used = pair_on(word, letters, free, fixed_points, part(queue, 0, kept + RUN))
            meter[0] += free - left
            free, kept = left, kept + RUN - used
            copy_items(part(queue, used, kept), part(queue, 0, kept if free else 0))
