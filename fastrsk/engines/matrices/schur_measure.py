"""RSK shapes of matrices with independent geometric or Bernoulli entries, which are not stored."""

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.draws import Draws
from fastrsk.kernels.logarithm import logarithms
from fastrsk.kernels.matrices.schur_measure import shapes_of_random_matrices
from fastrsk.runtime.cpu import LANES_32
from fastrsk.runtime.memory import aligned, require_memory
from fastrsk.runtime.pool import Stop, run_chunks
from fastrsk.runtime.progress import new_meter
from fastrsk.shapes.padding import without_empty_rows

# A uniform draw is at least 2^-52 and 52 log 2 < 37, so an entry is at most 37 / (1 - ratio).
# Below these limits a path has under 2 * 10^8 entries of under 3.7 * 10^10, and its sum fits int64.
LARGEST_RATIO = 1 - 1e-9
MOST_LINES = 10**8


def draw_shapes(
    x: NDArray[np.float64],
    y: NDArray[np.float64],
    rows: int | None,
    dual: bool,
    draws: Draws,
    workers: int | None,
) -> NDArray[np.int64]:
    """The first `rows` rows of each shape, or all. It overwrites `x` and `y`."""
    m, n = len(x), len(y)
    if not dual:
        logarithms(x, x)
        logarithms(y, y)
    height = m if dual else min(m, n)
    depth = height if rows is None else min(rows, height)
    draws.require_memory(16 * max(depth, rows or 0), "shapes")
    require_memory(
        8 * LANES_32 * n * (depth + 1), f"{depth} rows of {n} letters", "ask for fewer rows"
    )
    key, shapes = draws.key("weights"), np.zeros((draws.number, depth), np.int64)

    def work(first: int, last: int, stop: Stop) -> None:
        scratch = aligned(n * LANES_32, np.int64), aligned((depth, n * LANES_32), np.int64)
        shapes_of_random_matrices(
            key, draws.start + first, x, y, dual, scratch, shapes[first:last], new_meter(m), stop
        )

    # Estimated nanoseconds, which only size the threads' chunks. Idle lanes cost as busy ones do.
    cost = m * n * (3 + depth / 8) * max(1, LANES_32 / max(draws.number, 1)) + 10
    run_chunks(work, draws.number, cost, workers, multiple=LANES_32)
    if rows is None:
        return without_empty_rows(shapes).copy()
    return np.pad(shapes, ((0, 0), (0, rows - depth)))
