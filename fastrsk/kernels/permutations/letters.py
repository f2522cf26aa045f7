"""Independent uniform letters."""

import numpy as np

from fastrsk.kernels.permutations.lanes import TILE, fetch_output, write_tile
from fastrsk.kernels.permutations.leaps import RUN, draw_run, open_everywhere
from fastrsk.runtime.cpu import LANES_32
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, line, span, stopped
from fastrsk.runtime.streams import draw, draw_accepted, open_streams
from fastrsk.runtime.vector import (
    bits,
    convert,
    iota,
    lane,
    load,
    multiply_high,
    splat,
    store,
)


@kernel
def draw_letters(key: Array, start: int, alphabet: int, tiles: Array, words: Array) -> None:
    """Letters from 1 to `alphabet`, with a sample in each lane. `tiles` is scratch for two."""
    count, n = words.shape
    tile, cutoff = line(tiles, 0), 2**32 % alphabet
    for first in range(0, count, LANES_32):
        stream = open_streams(key, iota(np.int64, LANES_32) + (start + first))
        for begin in range(0, n, TILE):
            for time in range(min(TILE, n - begin)):
                stream, accepted = draw_accepted(stream, alphabet, cutoff)
                store(tile, time * LANES_32, multiply_high(accepted, alphabet) + 1)
                fetch_output(words, first + LANES_32, begin + time)
            write_tile(tile, line(tiles, 1), words, first, begin)


@step
def spell_on(word: Span, time: int, run: Span, alphabet: int) -> int:
    """Write letters from `time` on until they or the run of random words end. Return the time."""
    cutoff = 2**32 % alphabet
    for at in range(0, RUN, LANES_32):
        random = load(run, at, LANES_32)
        letters, rejected = multiply_high(random, alphabet) + 1, bits(random * alphabet < cutoff)
        if not rejected and time + LANES_32 <= len(word):
            store(word, time, convert(letters, word))
            time += LANES_32
            continue
        store(run, at, letters)
        for k in range(LANES_32):
            if time == len(word):
                return time
            word[time] = run[at + k]
            time += ~rejected >> k & 1
    return time


@kernel
def draw_letters_alone(
    key: Array,
    start: int,
    alphabet: int,
    remainders: Array,
    runs: Array,
    words: Array,
    meter: Array,
    stop: Array,
) -> None:
    """One sample at a time. `runs` is scratch, with two lines of RUN random words."""
    for sample in range(len(words)):
        stream, word, time = open_everywhere(key, start + sample), line(words, sample), 0
        while time < len(word) and not stopped(stop):
            stream, run = draw_run(stream, remainders, runs)
            reached = spell_on(word, time, run, alphabet)
            meter[0] += reached - time
            time = reached


@kernel
def give_signs(words: Array, sides: Array) -> None:
    """Negate each letter whose coin shows side 2, and not side 1."""
    letters, coins = span(words), span(sides)
    for at in range(len(letters)):
        letters[at] = letters[at] if coins[at] == 1 else -letters[at]


@kernel
def count_heads(key: Array, start: int, tosses: int, heads: Array, stop: Array) -> None:
    """For each sample, the heads among `tosses` < 2^32 fair coins. A coin is a word's top bit."""
    for first in range(0, len(heads), LANES_32):
        stream = open_streams(key, iota(np.int64, LANES_32) + (start + first))
        totals = splat(0, np.uint32, LANES_32)
        for _ in range(tosses):
            stream, random = draw(stream)
            totals += random >> 31
            if stopped(stop):
                return
        for k in range(min(LANES_32, len(heads) - first)):
            heads[first + k] = lane(totals, k)
