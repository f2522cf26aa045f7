"""The random words of one stream, drawn a vector at a time.

A step of xoshiro128 is a linear map T on 128 bits. So T^d = r(T), where r is the remainder of x^d
by T's characteristic polynomial, and a *leap* of any d steps is the sum of some of the next 128
states. Lane k leaps to the k-th *stretch* of the stream, and all stretches are drawn side by side.

Source: H. Haramoto, M. Matsumoto, T. Nishimura, F. Panneton and P. L'Ecuyer, "Efficient jump ahead
for F2-linear random number generators", 2008.
"""

import numpy as np
from numpy.typing import NDArray

from fastrsk.runtime.cpu import LANES_32
from fastrsk.runtime.jit import step
from fastrsk.runtime.span import Array, Span, line
from fastrsk.runtime.streams import STATE_WORDS, Stream, advance_where, draw, open_streams
from fastrsk.runtime.transpose import from_lanes
from fastrsk.runtime.vector import lane, load, splat, store, unlikely

# A leap costs as much as 128 draws. With this stretch, a run and its spare fit a first-level cache.
STRETCH = 256
RUN = STRETCH * LANES_32
_CHARACTERISTIC = 0x1_00FC65A2_006254B1_1B489DB6_DE18FC01


def _remainders() -> NDArray[np.uint32]:
    """Column k has the coefficients of x^(k STRETCH), from the lowest bit of line 0 on."""
    columns, remainder = [], 1
    for _ in range(LANES_32):
        columns.append([remainder >> 32 * k & 0xFFFFFFFF for k in range(STATE_WORDS)])
        for _ in range(STRETCH):
            remainder = remainder << 1 ^ (remainder >> 127) * _CHARACTERISTIC
    return np.array(columns, np.uint32).T.copy()


REMAINDERS = _remainders()


@step
def open_everywhere(key: Array, sample: int) -> Stream:
    """The stream of one sample, in every lane."""
    return open_streams(key, splat(sample, np.int64, LANES_32))


@step
def leap(stream: Stream, remainders: Array) -> Stream:
    zero = stream[0] ^ stream[0]
    total = zero, zero, zero, zero
    for k in range(STATE_WORDS):
        coefficients = load(line(remainders, k), 0, LANES_32)
        for _ in range(32):
            a, b, c, d = stream
            added = total[0] ^ a, total[1] ^ b, total[2] ^ c, total[3] ^ d
            total = advance_where(coefficients & 1 != 0, added, total)
            stream, coefficients = draw(stream)[0], coefficients >> 1
    return total


@step
def draw_run(stream: Stream, remainders: Array, scratch: Array) -> tuple[Stream, Span]:
    """The stream, which is in every lane, RUN steps on; and its words, in one of the two lines of
    `scratch`.
    """
    stream, planes = leap(stream, remainders), line(scratch, 0)
    for at in range(0, RUN, LANES_32):
        stream, words = draw(stream)
        store(planes, at, words)
    a, b, c, d = stream
    zero, last = a ^ a, LANES_32 - 1
    stream = zero + lane(a, last), zero + lane(b, last), zero + lane(c, last), zero + lane(d, last)
    return stream, from_lanes(planes, STRETCH, line(scratch, 1))[0]


@step
def is_rejected(product: int, bound: int) -> bool:
    """Whether Lemire's method rejects the random word whose product with `bound` this is."""
    low = product & 0xFFFFFFFF
    return unlikely(low < bound) and low < 2**32 % bound
