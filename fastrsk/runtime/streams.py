"""Random streams: one for each sample, side by side in the lanes of a vector.

A *stream* is the endless sequence of random 32-bit *words* that a sample draws. Philox4x32-10 [1]_
turns the sampler's key and the sample's number into the state of a xoshiro128++ generator [2]_,
which gives the words. Lemire's method [3]_ makes bounded integers of them. A lane's draws never
depend on another lane, so they do not depend on the vector width.

A `Stream` is a value, so a draw returns the stream that comes after it. A kernel holds its streams
in one of four ways:

=======================================  =====================  ==================================
samples at a time                        opened by              drawn from by
=======================================  =====================  ==================================
one                                      `open_stream`          `draw_below`
a vector of 32-bit lanes                 `open_streams`         `draw`, `draw_accepted`
a vector of 16-bit lanes                 `open_stream_pair`     `draw_halves`, `draw_each_below`
more than registers hold, so in memory   `open_stored_streams`  `draw_stored`
=======================================  =====================  ==================================

A change to what any sampler draws for a given seed must raise `seeds.STREAM_VERSION`.

References
----------
.. [1] J. K. Salmon, M. A. Moraes, R. O. Dror and D. E. Shaw, "Parallel random numbers: as easy as
   1, 2, 3", 2011.
.. [2] D. Blackman and S. Vigna, "Scrambled linear pseudorandom number generators", 2021.
.. [3] D. Lemire, "Fast random integer generation in an interval", 2019.
"""

from typing import TypeAlias

import numpy as np

from fastrsk.runtime.cpu import LANES_32
from fastrsk.runtime.jit import step
from fastrsk.runtime.span import Array, Span, part
from fastrsk.runtime.vector import (
    Vector,
    bits,
    convert,
    iota,
    lane,
    load,
    maximum,
    multiply_high,
    reinterpret,
    select,
    splat,
    store,
    unlikely,
)

# The state of the generator in each lane.
Stream: TypeAlias = tuple[Vector, Vector, Vector, Vector]
STATE_WORDS = 4
# The streams of the even and of the odd samples, which together fill a vector of 16-bit lanes.
StreamPair: TypeAlias = tuple[Stream, Stream]


@step
def philox(counter: tuple[Vector, ...], key_low: int, key_high: int) -> Stream:
    """The state that a counter of four words is encrypted to. The constants are those of [1]."""
    a, b, c, d = counter
    for turn in range(10):
        a, b, c, d = (
            multiply_high(c, 0xCD9E8D57) ^ b ^ (key_low + turn * 0x9E3779B9),
            c * 0xCD9E8D57,
            multiply_high(a, 0xD2511F53) ^ d ^ (key_high + turn * 0xBB67AE85),
            a * 0xD2511F53,
        )
    return a, b, c, d


@step
def open_streams(key: Array, samples: Vector) -> Stream:
    """The stream of the sample whose int64 number stands in each lane."""
    low, high = convert(samples, np.uint32), convert(samples >> 32, np.uint32)
    zero = low ^ low
    return philox((low, high, zero + key[2], zero + key[3]), np.int64(key[0]), np.int64(key[1]))


@step
def open_stream(key: Array, sample: int) -> Stream:
    """The stream of one sample, for a scalar kernel."""
    return open_streams(key, iota(np.int64, 1) + sample)


@step
def open_substreams(key: Array, sample: int, numbers: Vector) -> Stream:
    """Several streams of one sample, told apart by the uint32 number in each lane."""
    zero = numbers ^ numbers
    counter = zero + sample, zero + (sample >> 32), zero + key[2], numbers + key[3]
    return philox(counter, np.int64(key[0]), np.int64(key[1]))


@step
def draw(stream: Stream) -> tuple[Stream, Vector]:
    """The stream one step on, and 32 random bits in each lane."""
    a, b, c, d = stream
    total = a + d
    word = (total << 7 | total >> 25) + a
    c, d = c ^ a, d ^ b
    return (a ^ d, b ^ c, c ^ b << 9, d << 11 | d >> 21), word


@step
def advance_where(mask: Vector, advanced: Stream, stream: Stream) -> Stream:
    """`advanced` in the lanes of `mask`, and `stream` in the others."""
    return (
        select(mask, advanced[0], stream[0]),
        select(mask, advanced[1], stream[1]),
        select(mask, advanced[2], stream[2]),
        select(mask, advanced[3], stream[3]),
    )


@step
def draw_below(stream: Stream, bound: int) -> tuple[Stream, int]:
    """An exactly uniform integer in 0..bound-1 from a one-lane stream, for 0 < bound < 2^32.

    Lemire's method: the upper half of word * bound is uniform once the products whose lower half
    is below 2^32 mod bound are rejected.
    """
    bounds = splat(bound, np.uint32, 1)
    while True:
        stream, word = draw(stream)
        low = word * bounds
        if bits(low >= bounds) or bits(low >= (0 - bounds) % bounds):
            return stream, lane(multiply_high(word, bounds), 0)


@step
def draw_accepted(stream: Stream, bound: int, cutoff: int) -> tuple[Stream, Vector]:
    """In each lane a word that Lemire's method accepts, given `cutoff` = 2^32 mod `bound`."""
    stream, word = draw(stream)
    while True:
        again = word * bound < cutoff
        if not unlikely(bits(again) != 0):
            return stream, word
        advanced, other = draw(stream)
        stream, word = advance_where(again, advanced, stream), select(again, other, word)


@step
def open_stream_pair(key: Array, start: int) -> StreamPair:
    """The streams of LANES_16 samples from `start` on."""
    samples = 2 * iota(np.int64, LANES_32) + start
    return open_streams(key, samples), open_streams(key, samples + 1)


@step
def halves_of(even: Vector, odd: Vector) -> tuple[Vector, Vector]:
    """The lower and the upper 16 bits of every sample's word."""
    lower, upper = even & 0xFFFF | odd << 16, even >> 16 | odd & 0xFFFF0000
    return reinterpret(lower, np.uint16), reinterpret(upper, np.uint16)


@step
def draw_halves(streams: StreamPair) -> tuple[StreamPair, Vector, Vector]:
    """The streams one step on, and the lower and upper half of each sample's word."""
    even, odd = streams
    even, even_word = draw(even)
    odd, odd_word = draw(odd)
    lower, upper = halves_of(even_word, odd_word)
    return (even, odd), lower, upper


@step
def draw_halves_where(streams: StreamPair, signs: Vector) -> tuple[StreamPair, Vector, Vector]:
    """Only the streams of the lanes in which `signs` is negative advance."""
    even, odd = streams
    (next_even, next_odd), lower, upper = draw_halves(streams)
    pairs = reinterpret(signs, np.int32)
    even = advance_where(pairs << 16 < 0, next_even, even)
    odd = advance_where(pairs < 0, next_odd, odd)
    return (even, odd), lower, upper


@step
def draw_each_below(streams: StreamPair, bound: int) -> tuple[StreamPair, Vector]:
    """An exactly uniform integer below `bound` <= 2^16 for every sample, from a whole word."""
    cutoff = 2**32 % bound
    even, odd = streams
    even, even_word = draw_accepted(even, bound, cutoff)
    odd, odd_word = draw_accepted(odd, bound, cutoff)
    chosen, _ = halves_of(multiply_high(even_word, bound), multiply_high(odd_word, bound))
    return (even, odd), chosen


@step
def draw_between(words: Vector, low: Vector, high: Vector) -> Vector:
    """Lemire's method in signed lanes: uniform strictly between the two, or `low` on rejection."""
    bounds = convert(high - low - 1, words)
    places = low + 1 + convert(multiply_high(words, bounds), low)
    if unlikely(bits(words * bounds < bounds) != 0):
        return select(words * bounds < (0 - bounds) % maximum(bounds, 1), low, places)
    return places


@step
def load_streams(streams: Span, at: int) -> Stream:
    """The vector of stored streams from lane `at`. It lies in STATE_WORDS planes of LANES_32."""
    state = part(streams, STATE_WORDS * at, STATE_WORDS * LANES_32)
    return (
        load(state, 0, LANES_32),
        load(state, LANES_32, LANES_32),
        load(state, 2 * LANES_32, LANES_32),
        load(state, 3 * LANES_32, LANES_32),
    )


@step
def store_streams(streams: Span, at: int, stream: Stream) -> None:
    for plane in range(STATE_WORDS):
        store(streams, STATE_WORDS * at + plane * LANES_32, stream[plane])


@step
def open_stored_streams(key: Array, start: int, streams: Span, lanes: int) -> None:
    """Store the streams of `lanes` samples from `start` on, which are whole vectors."""
    for at in range(0, lanes, LANES_32):
        store_streams(streams, at, open_streams(key, iota(np.int64, LANES_32) + (start + at)))


@step
def draw_stored(streams: Span, at: int) -> Vector:
    """The next word of each of the vector of stored streams from lane `at`."""
    stream, words = draw(load_streams(streams, at))
    store_streams(streams, at, stream)
    return words
