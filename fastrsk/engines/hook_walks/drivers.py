"""A function for each kernel that draws standard tableaux of a given diagram.

Each fills `labels`, a sample a line, from the streams under `key` of the samples from `start` on.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.engines.hook_walks.groups import Pace, run_groups
from fastrsk.kernels.hook_walks.bit_rims import planes_for
from fastrsk.kernels.hook_walks.graphs import walk_graph
from fastrsk.kernels.hook_walks.indexed_rims import OVERHANG, block_scale
from fastrsk.kernels.hook_walks.lanes import MOST_LANES
from fastrsk.kernels.hook_walks.large_diagrams import LOG_ITEMS, PLANES, walk_large
from fastrsk.kernels.hook_walks.scalar_diagrams import walk_each_large, walk_each_small
from fastrsk.kernels.hook_walks.single_hook import walk_single_hook
from fastrsk.kernels.hook_walks.small_diagrams import walk_small
from fastrsk.posets.diagram import Diagram, adjacency
from fastrsk.posets.young import RowDiagram, ShiftedDiagram
from fastrsk.runtime.cpu import LANES_16, LANES_32
from fastrsk.runtime.memory import aligned
from fastrsk.runtime.pool import Stop, run_chunks
from fastrsk.runtime.progress import new_meter
from fastrsk.runtime.streams import STATE_WORDS

# Samples walk side by side only while each of their tables has at most this many items in all. That
# is 32 MB, a round figure.
_ITEMS_AT_ONCE = 2**23
# Lanes pay only while all their rims stay in the cache. Measured in ns a cell, scalar to 32 lanes:
# 33 to 21 on 200 x 200, 36 to 28 on 1000 x 1000, and 53 to 94 on 2000 x 2000.
_PLACES_IN_CACHE = 70_000


def run_large(
    shapes: NDArray[np.int64],
    shifted: bool,
    key: NDArray[np.uint32],
    start: int,
    labels: NDArray[Any],
    workers: int | None,
) -> None:
    """`shapes` has one line for all samples, or a line for each. If `shifted` it is symmetric."""
    count, n = labels.shape
    rim = shapes.shape[1] + int(shapes.max())
    width = rim + 2 * OVERHANG
    # Blocks are at least 2 x 2, and larger when all samples have one shape that allows it.
    side = 1 << (block_scale(n, rim) if len(shapes) == 1 and shapes.all() else 1)
    room = int((-(-shapes[:, ::side] // side)).sum(axis=1).max())
    fitting = min(_ITEMS_AT_ONCE // max(width, room), _PLACES_IN_CACHE // width, MOST_LANES)
    lanes = max(fitting // LANES_32 * LANES_32, 1)

    def work(first: int, last: int, in_lanes: bool, stop: Stop) -> None:
        own = shapes[first:last] if len(shapes) > 1 else shapes
        group = min(lanes, last - first) if in_lanes else 1
        scratch = *np.empty((3, group, width), np.int32), np.empty((group, room, 2), np.int32)
        if in_lanes:
            streams = aligned((STATE_WORDS, MOST_LANES), np.uint32)
            state = aligned((PLANES, MOST_LANES), np.int32)
            scratch = streams, state, np.empty((group, LOG_ITEMS), np.int32), *scratch
        walk = walk_large if in_lanes else walk_each_large
        walk(key, start + first, own, shifted, scratch, labels[first:last], new_meter(n), stop)

    # Measured on 200 x 200: 16, 32 and 64 lanes take as long as 14, 21 and 41 scalar samples.
    cost = 36 * n + 2 * width + 50
    run_groups(work, count, Pace(cost, 6.5 * cost, 0.65 * cost, LANES_32, lanes), workers)


def run_small(
    diagram: RowDiagram,
    key: NDArray[np.uint32],
    start: int,
    labels: NDArray[Any],
    workers: int | None,
) -> None:
    shifted, shape = isinstance(diagram, ShiftedDiagram), np.array(diagram.shape)
    n, rows = diagram.size, len(shape)

    def work(first: int, last: int, in_lanes: bool, stop: Stop) -> None:
        if in_lanes:
            starts = (shape.cumsum() - shape).astype(np.int16)
            planes = planes_for(shape[0] + (1 if shifted else rows)), rows, n + 1, n + 1
            scratch = tuple(aligned((count, LANES_16), np.int16) for count in planes)
            walk_small(key, start + first, shape, starts, shifted, scratch, labels[first:last])
        else:
            outline = diagram._outline()
            tables = np.empty((3, len(outline) + outline[0] + 2 * OVERHANG), np.int32)
            scratch = *tables, aligned(-(-rows // LANES_16) * LANES_16, np.int16)
            walk_each_small(key, start + first, outline, shifted, scratch, labels[first:last])

    # Lanes scan the rows and the rim. Measured in ns a cell, scalar to a vector of any width: 28 to
    # 170 on 30 x 30, 34 to 370 on 100 x 100, 39 to 450 on 200 rows of 20, 35 to 380 on 20 of 800.
    scalar, vector = n * (25 + rows / 12) + 100, n * (80 + 2.3 * rows + diagram.shape[0] / 3)
    run_groups(work, len(labels), Pace(scalar, vector, 10, LANES_16, LANES_16), workers)


def run_single_hook(
    diagram: RowDiagram,
    key: NDArray[np.uint32],
    start: int,
    labels: NDArray[Any],
    workers: int | None,
) -> None:
    def work(first: int, last: int, stop: Stop) -> None:
        walk_single_hook(key, start + first, diagram.shape[0], labels[first:last], stop)

    # Measured: 3.6 ns a cell when the arm and the leg are equal.
    run_chunks(work, len(labels), 4 * diagram.size + 20, workers)


def run_graph(
    diagram: Diagram,
    key: NDArray[np.uint32],
    start: int,
    labels: NDArray[Any],
    workers: int | None,
) -> None:
    edges, n = diagram._order(), diagram.size
    hooks, holders = adjacency(edges, n), adjacency(edges[:, ::-1], n)

    def work(first: int, last: int, stop: Stop) -> None:
        scratch = np.empty((3, n), np.int32)
        walk_graph(key, start + first, hooks, holders, scratch, labels[first:last], stop)

    # A round estimate. For the 27 cells of E7 it gives 2.2 µs, and 1.7 were measured.
    run_chunks(work, len(labels), 40 * n + 5 * len(edges) + 20, workers)
