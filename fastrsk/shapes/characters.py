"""The normalized character of one cycle for a batch of shapes: in floats, or else in integers."""

import numpy as np
from numpy.typing import NDArray

from fastrsk.kernels.shapes.characters import sum_rim_hooks
from fastrsk.runtime.errors import LimitError
from fastrsk.runtime.pool import Stop, run_chunks

# The relative error that the docstring of `algebra.normalized_character` promises.
TOLERANCE = 1e-9


def exact_normalized_character(parts: NDArray[np.int64], k: int) -> int:
    """Frobenius's sum, as the residue at infinity of a rational function.

    With the beads b, that is z (z - 1) ... (z - k + 1) Π (z - b - k) / (z - b), over -k. Only the
    roots and poles that do not cancel are multiplied out, as a series in 1 / z.
    """
    beads = set((parts + np.arange(len(parts))[::-1]).tolist())
    roots = {*range(k), *(bead + k for bead in beads)}
    # A shift of z leaves the residue as it is, and this one keeps the numbers short.
    zero, series = len(parts), [1] + [0] * (k + 1)
    for root in roots - beads:
        root -= zero
        series[1:] = [x - root * before for x, before in zip(series[1:], series)]
    for pole in beads - roots:
        pole -= zero
        for power in range(1, k + 2):
            series[power] += pole * series[power - 1]
    return -series[-1] // k


def normalized_characters_of(
    shapes: NDArray[np.int64], k: int, workers: int | None
) -> NDArray[np.float64]:
    count, rows = shapes.shape
    values, doubtful = np.empty(count), np.empty(count, bool)

    def work(first: int, last: int, stop: Stop) -> None:
        some, scratch = slice(first, last), np.empty(rows, np.int64)
        sum_rim_hooks(shapes[some], k, TOLERANCE, scratch, values[some], doubtful[some], stop)

    # Up to a term for each row, with a factor for each row; 1 ns each is a round estimate.
    run_chunks(work, count, rows * (rows + k) + 20, workers)
    for sample in np.flatnonzero(doubtful).tolist():
        try:
            values[sample] = float(exact_normalized_character(shapes[sample], k))
        except OverflowError:
            raise LimitError(
                f"k is {k}, for which the value of shape {sample} is too large for a float; "
                "algebra.character is exact"
            ) from None
    return values
