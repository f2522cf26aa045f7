"""Shapes and tableaux of the Plancherel growth process."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.draws import Draws
from fastrsk.engines.hook_walks.groups import Pace, run_groups
from fastrsk.kernels.hook_walks import growth_tableaux
from fastrsk.kernels.hook_walks.bit_rims import planes_for
from fastrsk.kernels.hook_walks.lanes import MOST_LANES
from fastrsk.kernels.hook_walks.large_plancherel import PLANES, grow_large
from fastrsk.kernels.hook_walks.scalar_plancherel import grow_each
from fastrsk.kernels.hook_walks.small_plancherel import grow_small
from fastrsk.kernels.permutations.letters import count_heads
from fastrsk.runtime.cpu import HAS_AVX2, LANES_16, LANES_32
from fastrsk.runtime.memory import aligned
from fastrsk.runtime.pool import Stop, check_stop, run_chunks
from fastrsk.runtime.progress import new_meter
from fastrsk.runtime.streams import STATE_WORDS
from fastrsk.shapes.abacus import join_runners
from fastrsk.shapes.padding import without_empty_rows
from fastrsk.tableaux.batch import TableauBatch
from fastrsk.tableaux.domino_tiles import staircase
from fastrsk.tableaux.packing import join_shapes, narrowest

# The two kernels draw differently, so this is part of the definition of the stream. It is a round
# figure below the 2^15 cells that a small lane can count. Measured in ns a cell, small to large:
# 4 to 6 at n = 1000, 8 to 7 at 10^4, and 10 to 7 here.
LARGEST_SMALL = 20_000


def _reach(n: int) -> int:
    """Rows and columns that a shape seldom exceeds. One that does is grown again with more.

    The first row is 2√n + χ n^(1/6), where χ is Tracy-Widom and hardly ever 4. The small kernel
    needs a multiple of 32.
    """
    return (2 * math.isqrt(n) + 4 * round(n ** (1 / 6))) // 32 * 32 + 32


def _pace(n: int, cells: int) -> Pace:
    """For shapes of about `cells` on the stream for n. A walk has O(log n) moves.

    Measured in ns a cell. Scalar: 20 at n = 1000, and 30 at 10^6. A small vector of any width: 130
    at 1000 and 310 at 20000, as a move scans the rim. Large: 16, 32 and 64 lanes take as long as 9,
    14 and 20 scalar samples, and without an instruction to gather, 64 take as long as 50.
    """
    scalar = cells * (13 + 1.2 * math.log(cells + 1)) + 100
    if n <= LARGEST_SMALL:
        return Pace(scalar, cells * (75 + 1.7 * math.sqrt(n)), 10, LANES_16, LANES_16)
    return Pace(scalar, 5 * scalar, (0.3 if HAS_AVX2 else 0.8) * scalar, LANES_32, MOST_LANES)


def _grow(
    key: NDArray[np.uint32],
    start: int,
    n: int,
    sizes: NDArray[np.int64],
    contents: NDArray[np.int32],
    in_lanes: bool,
    stop: Stop,
) -> NDArray[np.int32]:
    """Shapes of `sizes` cells, which are at most n. Fills `contents`, if it has columns."""
    count, reach, meter = len(sizes), _reach(n), new_meter(n)
    small = n <= LARGEST_SMALL
    while True:
        shapes, meter[0] = np.zeros((count, reach), np.int32), 0
        if not in_lanes:
            rim = np.empty(2 * reach, np.int8)
            fits = grow_each(key, start, sizes, small, rim, shapes, contents, meter, stop)
        elif small:
            planes = aligned((planes_for(2 * reach), LANES_16), np.int16)
            fits = grow_small(key, start, sizes, planes, shapes, contents)
        else:
            lanes = min(MOST_LANES, -(-count // LANES_32) * LANES_32)
            rims = np.empty((lanes, 2 * reach), np.int8)
            scratch = (
                aligned((STATE_WORDS, MOST_LANES), np.uint32),
                aligned((PLANES, MOST_LANES), np.int32),
            )
            fits = grow_large(key, start, sizes, rims, scratch, shapes, contents, meter, stop)
        check_stop(stop)
        if fits:
            return without_empty_rows(shapes).copy()
        reach *= 2


def _grow_batch(
    n: int,
    draws: Draws,
    workers: int | None,
    *,
    entries: NDArray[Any] | None = None,
    sizes: NDArray[np.int64] | None = None,
    purpose: str = "plancherel",
) -> NDArray[np.int64]:
    """Shapes of n cells or of `sizes`. Also fills `entries` with the order in which cells came."""
    key = draws.key(purpose)

    def work(first: int, last: int, in_lanes: bool, stop: Stop) -> NDArray[np.int32]:
        contents = np.empty((last - first, 0 if entries is None else n), np.int32)
        cells = np.full(last - first, n) if sizes is None else sizes[first:last]
        shapes = _grow(key, draws.start + first, n, cells, contents, in_lanes, stop)
        if entries is not None:
            longest = max(shapes.shape[1], shapes.max(initial=0))
            scratch = np.empty((growth_tableaux.PLANES, longest + 1), np.int64)
            growth_tableaux.label_growth(contents, shapes, scratch, entries[first:last])
        return shapes

    pace = _pace(n, n if sizes is None else n // 2)
    return join_shapes(run_groups(work, draws.number, pace, workers))


def draw_shapes(n: int, draws: Draws, workers: int | None) -> NDArray[np.int64]:
    draws.require_memory(12 * min(n, _reach(n)), f"shapes of {n} cells")
    return _grow_batch(n, draws, workers)


def draw_tableaux(n: int, draws: Draws, workers: int | None) -> TableauBatch:
    dtype = narrowest(0, n)
    # The int32 contents of about two groups are held at a time.
    working = 4 * n * min(draws.number, 2 * MOST_LANES) // max(draws.number, 1)
    draws.require_memory(n * dtype.itemsize + working + 12 * _reach(n), f"tableaux of {n} cells")
    entries = np.empty((draws.number, n), dtype)
    return TableauBatch._wrap(entries, _grow_batch(n, draws, workers, entries=entries))


def draw_domino_shapes(n: int, core: int, draws: Draws, workers: int | None) -> NDArray[np.int64]:
    """The 2-quotient is two Plancherel shapes that share n cells by fair coins."""
    draws.require_memory(80 * (_reach(n) + core), f"shapes of {n} dominoes")
    key, heads = draws.key("quotient sizes"), np.empty(draws.number, np.int64)

    def toss(first: int, last: int, stop: Stop) -> None:
        count_heads(key, draws.start + first, n, heads[first:last], stop)

    # A round estimate: one draw for each coin.
    run_chunks(toss, draws.number, 2 * n + 20, workers)
    both = [
        _grow_batch(n, draws, workers, sizes=sizes, purpose=f"quotient {k}")
        for k, sizes in enumerate((heads, n - heads))
    ]
    quotients = np.stack(np.split(join_shapes(both), 2), axis=1)
    return join_runners(staircase(core), quotients).copy()
