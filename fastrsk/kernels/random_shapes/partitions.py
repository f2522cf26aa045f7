"""Uniform partitions, one sample at a time, with the draws of a trial in vectors.

A geometric multiplicity with ratio x^i is the sum over j of j times a Poisson number of mean
x^(ij) / j. So a trial is a Poisson number of independent *blocks* of j equal parts i, where j comes
from a table and i, given j, is geometric. It needs no draw for a part that does not occur.
"""

from typing import NamedTuple

import numpy as np

from fastrsk.kernels.logarithm import logarithm, nearest_integer
from fastrsk.kernels.permutations.alias import outcome_of
from fastrsk.kernels.permutations.substreams import SUBSTREAMS, as_uniform, draw_bits, open_sample
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, line, span, stopped
from fastrsk.runtime.streams import Stream, draw_below, open_stream
from fastrsk.runtime.vector import lane, load, splat, store

# Smaller parts are not drawn, but make up the rest.
LEAST_PART = 3


class Blocks(NamedTuple):
    """The law of a trial, where x = exp(-decay). The two tables are those of the alias method."""

    decay: float
    fewest: int
    numbers: Array  # of blocks, less `fewest`
    repeats: Array  # j - 1


class Trial(NamedTuple):
    """Room for the most blocks, and SUBSTREAMS more."""

    repeats: Span
    parts: Span
    scales: Span  # the floats j decay; none is 0


@step
def draw_blocks(stream: Stream, blocks: Blocks, number: int, trial: Trial) -> tuple[Stream, int]:
    """The stream, and the sum of the parts of `number` blocks."""
    repeats, parts, scales = trial
    stream = draw_bits(draw_bits(stream, number, repeats), number, parts)
    for t in range(number):
        repeats[t] = outcome_of(repeats[t], span(blocks.repeats)) + 1
        scales[t] = repeats[t] * blocks.decay
    for at in range(0, number, SUBSTREAMS):
        logs = logarithm(as_uniform(load(parts, at, SUBSTREAMS)))
        store(parts, at, nearest_integer(-0.5 - logs / load(scales, at, SUBSTREAMS)) + LEAST_PART)
    total = 0
    for t in range(number):
        total += repeats[t] * parts[t]
    return stream, total


@step
def is_accepted(uniform: float, rest: int, decay: float) -> bool:
    """Ones and twos make up `rest` in rest // 2 + 1 ways, each of the weight x^rest.

    That is never more than exp(2 decay - 1) / (2 decay).
    """
    ratio = splat(uniform / (2 * decay * (rest // 2 + 1)), np.float64, 1)
    return lane(logarithm(ratio), 0) < 1 - decay * (rest + 2)


@kernel
def draw_partitions(
    keys: tuple[Array, Array],
    start: int,
    n: int,
    blocks: Blocks,
    scratch: tuple[Array, Array, Array],
    shapes: Array,
    meter: Array,
    stop: Array,
) -> int:
    """Fill `shapes`, at first 0, with the conjugates of the partitions, which are sums of counts.

    Returns the rows of the tallest, or -1 if one has too many or on a stop. `meter` counts samples.
    """
    trial, tallest = Trial(span(scratch[0]), span(scratch[1]), span(scratch[2])), 0
    for sample in range(len(shapes)):
        stream, rest, number = open_sample(keys[0], start + sample), -1, 0
        while rest < 0:
            stream = draw_bits(stream, 2, trial.parts)
            number = blocks.fewest + outcome_of(trial.parts[0], span(blocks.numbers))
            uniform = lane(as_uniform(load(trial.parts, 1, 1)), 0)
            stream, total = draw_blocks(stream, blocks, number, trial)
            if total <= n and is_accepted(uniform, n - total, blocks.decay):
                rest = n - total
            if stopped(stop):
                return -1
        _, twos = draw_below(open_stream(keys[1], start + sample), rest // 2 + 1)
        shape, rows = line(shapes, sample), 2 if twos else min(rest, 1)
        shape[0], shape[1] = rest - 2 * twos, twos
        for t in range(number):
            if trial.parts[t] > len(shape):
                return -1
            shape[trial.parts[t] - 1] += trial.repeats[t]
            rows = max(rows, trial.parts[t])
        parts = 0
        for row in range(rows - 1, -1, -1):
            parts += shape[row]
            shape[row] = parts
        tallest = max(tallest, rows)
        meter[0] += 1
    return tallest
