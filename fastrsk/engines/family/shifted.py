"""Sagan and Worley's shifted insertion, of given words and of uniform permutations."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.draws import Draws
from fastrsk.engines.family.driver import Inserted, Rule, insert, undo
from fastrsk.engines.permutations.fill import Batch, fill_permutations
from fastrsk.kernels.family.sagan_worley import sagan_worley
from fastrsk.runtime.pool import Stop, check_stop, run_chunks
from fastrsk.tableaux.family.checked import Checked
from fastrsk.tableaux.family.kinds import Shifted
from fastrsk.tableaux.packing import join_shapes

SHIFTED = Shifted()


def _rule(cells: int) -> Rule:
    """A strict shape of r rows has at least r(r + 1)/2 cells, so r is less than √(2 cells)."""
    return Rule(sagan_worley, 0, math.isqrt(2 * cells))


def insert_shifted(letters: NDArray[Any], workers: int | None) -> Inserted:
    return insert(_rule(letters.shape[1]), SHIFTED, letters, workers)


def undo_shifted(P: Checked, steps: NDArray[Any], workers: int | None) -> NDArray[np.int64]:
    return undo(_rule(steps.shape[1]), SHIFTED, P, steps, workers)


def draw_shifted_shapes(n: int, draws: Draws, workers: int | None) -> NDArray[np.int64]:
    """The padded shapes of uniform permutations of n."""
    key = draws.key("shifted plancherel")

    def work(first: int, last: int, stop: Stop) -> NDArray[np.int64]:
        words = np.empty((last - first, n), np.int32)
        fill_permutations(Batch(key, draws.start + first, words, np.zeros(1, np.int64), stop))
        check_stop(stop)
        return insert_shifted(words, 1).shapes

    # A round estimate in nanoseconds: the shuffle, and about √n rows and columns for a letter.
    return join_shapes(run_chunks(work, draws.number, n * (30 + 8 * n**0.5) + 50, workers))
