"""Skew tableaux and characters, from their definitions."""

import functools
import itertools
from fractions import Fraction

import numpy as np

from fastrsk.runtime.seeds import stream_key
from tests.naive.streams import MASK, philox, stream, xoshiro


def cells_of(outer, inner):
    spans = itertools.zip_longest(inner, outer, fillvalue=0)
    return [(i, j) for i, (holes, end) in enumerate(spans) for j in range(holes, end)]


def labellings(outer, inner):
    """Every standard tableau as the label of each cell, in the order of ranks."""
    cells = cells_of(outer, inner)

    def orders(left):
        if not left:
            yield []
        for i, j in left:
            if (i - 1, j) not in left and (i, j - 1) not in left:
                yield from ([(i, j), *rest] for rest in orders([c for c in left if c != (i, j)]))

    return [tuple(order.index(cell) + 1 for cell in cells) for order in orders(cells)]


def rank(count, seed, purpose, sample):
    words = stream(seed, purpose, sample)
    while True:
        if (drawn := (next(words) << 32 | next(words)) % 2 ** (count - 1).bit_length()) < count:
            return drawn


def _reals(state):
    """The uniform numbers of a sweep, each to 128 bits."""
    for word, (a, b, c, d) in zip(xoshiro(state), _states(state)):
        for later in itertools.islice(xoshiro(philox((a, b, c, d), (0, 0))), 3):
            word = word << 32 | later
        yield Fraction(word, 2**128)


def _states(state):
    """Those of xoshiro after each word."""
    a, b, c, d = state
    while True:
        c, d = c ^ a, d ^ b
        a, b, c, d = a ^ d, b ^ c, c ^ b << 9 & MASK, (d << 11 | d >> 21) & MASK
        yield a, b, c, d


def filling(cells, ceiling, seed, purpose, sample, attempt):
    """By coupling from the past, from 1, 2, 4, ... sweeps back."""
    key = stream_key(np.random.SeedSequence(seed), purpose).tolist()
    turns, reals = sorted(cells, key=lambda cell: sum(cell) % 2), []
    while True:
        for time in range(len(reals), 2 * len(reals) or 1):
            counter = sample & MASK, sample >> 32, key[2] + attempt & MASK, key[3] + time & MASK
            reals.append(list(itertools.islice(_reals(philox(counter, key[:2])), len(cells))))
        lowest, highest = dict.fromkeys(cells, 0), dict.fromkeys(cells, ceiling)
        for heights, sweep in itertools.product((lowest, highest), reversed(reals)):
            for (i, j), real in zip(turns, sweep):
                least = max(heights.get((i - 1, j), 0), heights.get((i, j - 1), 0))
                most = min(heights.get((i + 1, j), ceiling), heights.get((i, j + 1), ceiling))
                heights[i, j] = least + int(real * (most - least + 1))
        if lowest == highest:
            return list(lowest.values())


def labelling_from_the_past(cells, ceiling, seed, purpose, sample):
    for attempt in itertools.count():
        heights = filling(cells, ceiling, seed, purpose, sample, attempt)
        if len(set(heights)) == len(cells):
            return [sorted(heights).index(height) + 1 for height in heights]


@functools.cache
def character(shape, cycles):
    """Murnaghan and Nakayama's rule, a cycle at a time."""
    if not cycles:
        return 1
    beads, total = [part + len(shape) - 1 - i for i, part in enumerate(shape)], 0
    for bead in beads:
        if (gap := bead - cycles[0]) >= 0 and gap not in beads:
            moved = sorted({*beads, gap} - {bead})
            smaller = tuple(place - i for i, place in enumerate(moved))[::-1]
            total += (-1) ** sum(gap < b < bead for b in beads) * character(smaller, cycles[1:])
    return total
