"""Schensted's insertion of a batch of checked words, by the kernel that `choice` picks."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.arrays import extremes
from fastrsk.engines.lis.by_hints import hint_shift
from fastrsk.engines.words.choice import (
    LONG_WORD,
    LONGEST_IN_16_BITS,
    Method,
    Plan,
    Share,
    cost_by_counts,
    lane_type,
    method_for,
    run_plan,
    suits_counts,
)
from fastrsk.engines.words.coding import Coding, assign
from fastrsk.engines.words.footprint import Footprint
from fastrsk.engines.words.growth import grow, grow_in_lanes
from fastrsk.engines.words.long_word import rsk_of_long_word, shape_of_long_word
from fastrsk.kernels.words.bump_in_lanes import PASS
from fastrsk.kernels.words.bump_in_windows import DEPTH, QUEUE_LINES, TOP, band_room
from fastrsk.kernels.words.long_words import NEVER_TALL, TOO_TALL, rsk_by_windows
from fastrsk.kernels.words.short_words import COUNTS, PLANES, rsk_in_lanes
from fastrsk.kernels.words.small_alphabets import rsk_by_counts
from fastrsk.runtime.memory import aligned
from fastrsk.runtime.pool import Stop, check_stop, run_chunks, run_stoppable, thread_count
from fastrsk.shapes.padding import without_empty_rows
from fastrsk.tableaux.packing import join_shapes, narrowest

# The keys of P and the labels of Q, a word a line, and the shapes.
_Rows = tuple[NDArray[Any], NDArray[Any], NDArray[Any]]


def _in_lanes(coding: Coding, rows: int, record: bool, stop: Stop) -> _Rows:
    count, n = coding.shape
    dtype, top, lanes = lane_type(n, coding.largest)
    p, q = np.empty((2, count, n if record else 0), dtype)
    shapes = np.zeros((count, rows), dtype)
    sizes = (PLANES, n + PASS, lanes), (COUNTS, lanes), (lanes, n + lanes)
    scratch = tuple(aligned(size, dtype) for size in sizes)
    height = rsk_in_lanes(coding.encode(dtype), top, scratch, p, q, shapes, stop)
    check_stop(stop)
    return p, q, shapes[:, :height].copy()


def _by_counts(coding: Coding, rows: int, stop: Stop) -> _Rows:
    (count, n), letters = coding.shape, coding.largest + 1
    p, q = np.empty((2, count, n), np.int32)
    shapes = np.zeros((count, min(rows, letters)), np.int32)
    table, scratch = np.empty((letters, letters), np.int32), np.empty((2, n), np.int32)
    rsk_by_counts(coding.encode(np.int32), table, scratch, p, q, shapes, stop)
    check_stop(stop)
    return p, q, without_empty_rows(shapes)


def _by_windows(coding: Coding, rows: int, footprint: Footprint, stop: Stop) -> _Rows:
    count, n = coding.shape
    keys = coding.encode(np.int32)
    p, q = np.empty((count, n), np.int32), np.empty((count, n), np.int32)
    shapes = np.zeros((count, rows), np.int32)
    scratch = np.empty((QUEUE_LINES, n + DEPTH), np.int32), np.empty((2, band_room(n)), np.int32)
    height = rsk_by_windows(keys, hint_shift(coding.largest, n), scratch, p, q, shapes, stop)
    check_stop(stop)
    for k in np.flatnonzero(shapes[:, :1] == TOO_TALL) if n > NEVER_TALL else ():
        tall = rsk_of_long_word(keys[k], rows, 1, footprint)
        p[k, : len(tall.p)], q[k, : len(tall.q)], shape = tall.p, tall.q, tall.shape[:rows]
        shapes[k, : len(shape)], height = shape, max(height, len(shape))
    return p, q, shapes[:, :height].copy()


def insert_words(
    letters: NDArray[Any], rows: int, plan: Plan, footprint: Footprint, pair: Any = None
) -> NDArray[np.int64]:
    """The first `rows` parts of each shape. Also fills `pair`, arrays for P and Q, if given."""
    (count, n), workers = letters.shape, footprint.workers

    def finish(which: slice, coding: Coding, found: _Rows) -> NDArray[Any]:
        p, q, shapes = found
        if pair:
            coding.decode(p, pair[0][which])
            assign(pair[1][which], q)
        return checked(shapes)

    def checked(shapes: NDArray[Any]) -> NDArray[Any]:
        footprint.require(rows=min(shapes.shape[1], rows))
        return shapes[:, :rows]

    def by_growth(which: slice) -> NDArray[Any]:
        grown = grow(letters[which], record=bool(pair))
        for whole, found in zip(pair or (), grown.pair):
            assign(whole[which], found)
        return checked(grown.shapes)

    def pipeline(k: int, threads: int | None) -> NDArray[Any]:
        which = slice(k, k + 1)
        coding = Coding(letters[which], TOP)
        if rows == n and not (pair or coding.shifted):
            return checked(shape_of_long_word(letters[k], threads, footprint)[None])
        if suits_counts(coding):
            cost = cost_by_counts(coding)
            found = run_stoppable(lambda stop: _by_counts(coding, rows, stop), cost)
        else:
            keys = run_stoppable(lambda _: coding.encode(np.int32), 30 * n)
            p, q, shape = rsk_of_long_word(keys[0], rows, threads, footprint)
            found = p[None], q[None], shape[None]
        return run_stoppable(lambda _: finish(which, coding, found), 10 * n)

    def work(share: Share, which: slice, stop: Stop) -> list[NDArray[Any]]:
        if n >= LONG_WORD and rows:
            return [pipeline(k, 1) for k in range(which.start, which.stop)]
        some = letters[which].astype(pair[0].dtype if pair else letters.dtype, copy=False)
        coding = Coding(some, LONGEST_IN_16_BITS if share.method is Method.LANES else TOP)
        match method_for(share, coding, rows, record=bool(pair)):
            case Method.GROWTH:
                return [by_growth(which)]
            case Method.GROWTH_IN_LANES:
                return [checked(shapes) for shapes in grow_in_lanes(letters[which])]
            case Method.LANES:
                found = _in_lanes(coding, rows, bool(pair), stop)
            case Method.COUNTS:
                found = _by_counts(coding, rows, stop)
            case _:
                found = _by_windows(coding, rows, footprint, stop)
        return [finish(which, coding, found)]

    if n >= LONG_WORD and rows and count < thread_count(workers):
        return join_shapes([pipeline(k, workers) for k in range(count)])
    return join_shapes([piece for chunk in run_plan(work, plan, n, workers) for piece in chunk])


def letter_type(letters: NDArray[Any], workers: int | None) -> np.dtype[Any]:
    """The narrowest type that holds the letters.

    If none is negative, their bits taken together decide, and reading those is quick.
    """

    def work(first: int, last: int, stop: Stop) -> int:
        return int(np.bitwise_or.reduce(letters[first:last], axis=None))

    seen = run_chunks(work, len(letters), letters.shape[1] / 2, workers) or [0]
    return narrowest(0, max(seen)) if min(seen) >= 0 else narrowest(*extremes(letters))
