"""Uniform partitions."""

import functools
import math

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.draws import Draws
from fastrsk.engines.permutations.weighted import alias_table
from fastrsk.kernels.logarithm import exps_minus_one
from fastrsk.kernels.permutations.substreams import SUBSTREAMS
from fastrsk.kernels.random_shapes.partitions import LEAST_PART, Blocks, draw_partitions
from fastrsk.runtime.pool import Stop, check_stop, run_chunks
from fastrsk.runtime.progress import new_meter
from fastrsk.tableaux.packing import join_shapes

# Outcomes are left out of a table once their weight has fallen by e^-50, below its 62 bits.
_NEGLIGIBLE = 50


def _poisson_table(mean: float) -> tuple[int, NDArray[np.int64]]:
    """The least outcome, and the alias table from there on."""
    mode, reach = int(mean), int(math.sqrt(2 * _NEGLIGIBLE * mean)) + _NEGLIGIBLE // 2
    below = np.cumprod(np.arange(mode, max(mode - reach, 0), -1) / mean)
    above = np.cumprod(mean / np.arange(mode + 1, mode + reach))
    return mode - len(below), alias_table(np.concatenate([below[::-1], [1], above]))


@functools.lru_cache(maxsize=16)
def law_of_blocks(n: int) -> Blocks:
    """Any x gives uniform partitions, and this one gives the size n most often.

    The mean number of blocks of j parts is the sum of x^(ij) / j over i from LEAST_PART on.
    """
    decay = math.pi / math.sqrt(6 * max(n, 1))
    repeats = np.arange(1, int(_NEGLIGIBLE / (LEAST_PART * decay)) + 2)
    odds = decay * repeats
    exps_minus_one(odds)
    means = 1 / (repeats * odds * (odds + 1) * (odds + 1))
    return Blocks(decay, *_poisson_table(float(means.cumsum()[-1])), alias_table(means))


def _room(decay: float) -> int:
    """Rows that a shape exceeds about once in e^12. Then its batch is drawn again with more."""
    return int((12 - math.log(decay)) / decay) + 2


def draw_uniform(n: int, draws: Draws, workers: int | None) -> NDArray[np.int64]:
    blocks = law_of_blocks(n)
    keys = draws.key_at("partitions", n), draws.key_at("twos of partitions", n)
    most = blocks.fewest + len(blocks.numbers) + SUBSTREAMS

    def work(first: int, last: int, stop: Stop) -> NDArray[np.int32]:
        scratch = np.empty(most, np.int64), np.empty(most, np.int64), np.ones(most)
        room, meter, start = _room(blocks.decay), new_meter(1), draws.start + first
        while True:
            shapes, meter[0] = np.zeros((last - first, room), np.int32), 0
            rows = draw_partitions(keys, start, n, blocks, scratch, shapes, meter, stop)
            check_stop(stop)
            if rows >= 0:
                return shapes[:, :rows].copy()
            room *= 2

    draws.require_memory(12 * min(n, _room(blocks.decay)), f"partitions of {n}")
    # A round estimate: 5 ns a block, and about 1.5 n^¼ trials of 1.3 √n blocks.
    return join_shapes(run_chunks(work, draws.number, 10 * n**0.75 + 200, workers))
