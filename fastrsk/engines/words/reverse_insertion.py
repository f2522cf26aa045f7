"""Schensted's insertion undone, for a batch of checked pairs, by the kernel that `choice` picks."""

from __future__ import annotations

from typing import Any, NoReturn

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.arrays import extremes
from fastrsk.engines.words.choice import (
    LONG_WORD,
    LONGEST_IN_16_BITS,
    Method,
    Share,
    cost_by_counts,
    is_brief,
    lane_type,
    method_for,
    plan_rsk,
    run_plan,
    suits_counts,
)
from fastrsk.engines.words.coding import Coding
from fastrsk.engines.words.footprint import Footprint
from fastrsk.engines.words.growth import shrink
from fastrsk.engines.words.long_word import Pair
from fastrsk.engines.words.long_word_inverse import first_tall_row, word_of_long_pair
from fastrsk.kernels.tableaux.fillings import first_repeating
from fastrsk.kernels.words.bump_in_lanes import PASS
from fastrsk.kernels.words.bump_in_windows import DEPTH, QUEUE_LINES, TOP, band_room
from fastrsk.kernels.words.long_words import NEVER_TALL
from fastrsk.kernels.words.long_words_inverse import PLAN_LINES, unbump_by_windows
from fastrsk.kernels.words.short_words_inverse import PLANES, unbump_in_lanes
from fastrsk.kernels.words.small_alphabets import unbump_by_counts
from fastrsk.runtime.memory import aligned
from fastrsk.runtime.pool import Stop, check_stop, run_stoppable, thread_count
from fastrsk.tableaux.batch import TableauBatch
from fastrsk.tableaux.pairs import refuse_not_standard

# A letter of 0 is the removal of a cell, so keys stop one short of their usual limit.
_LIMIT = TOP - 1


class _Unbumping:
    """Writes the words of pairs of tableaux to `words`, a range of samples at a time."""

    def __init__(
        self,
        P: TableauBatch,
        Q: TableauBatch,
        single: bool,
        words: NDArray[Any],
        footprint: Footprint,
    ) -> None:
        self._p, self._q, self._single, self._words = P, Q, single, words
        self._n, self._footprint = words.shape[1], footprint

    def _refuse(self) -> NoReturn:
        refuse_not_standard(self._q, "Q", self._single)

    def _labels(self, which: slice, dtype: Any) -> NDArray[Any]:
        labels = self._q._entries[which, : self._n]
        low, high = extremes(labels)
        if low < 1 or high > self._n:
            self._refuse()
        return labels.astype(dtype, order="C")

    def _distinct_labels(self, which: slice) -> NDArray[np.int32]:
        labels = self._labels(which, np.int32)
        if first_repeating(labels, np.empty(self._n + 1, np.uint8)) >= 0:
            self._refuse()
        return labels

    def _word_by_word(self, which: slice, coding: Coding, counting: bool, stop: Stop) -> None:
        n = self._n
        scratch: Any
        if counting:
            unbump, scratch = unbump_by_counts, np.empty([coding.largest + 1] * 2, np.int32)
        else:
            sizes = (QUEUE_LINES, n + DEPTH), (PLAN_LINES, n + 1), (band_room(n),)
            unbump, scratch = unbump_by_windows, tuple(np.empty(size, np.int32) for size in sizes)
        keys, labels = np.empty(coding.shape, np.int32), self._distinct_labels(which)
        unbump(coding.encode(np.int32), labels, self._p._shapes[which].copy(), scratch, keys, stop)
        check_stop(stop)
        coding.decode(keys, self._words[which])

    def _in_lanes(self, which: slice, coding: Coding, stop: Stop) -> None:
        dtype, top, lanes = lane_type(self._n, coding.largest)
        keys, shapes = np.empty(coding.shape, dtype), self._p._shapes[which].copy()
        scratch = aligned((PLANES, self._n + 2 * PASS, lanes), dtype)
        labels = self._labels(which, dtype)
        if not unbump_in_lanes(coding.encode(dtype), labels, shapes, top, scratch, keys, stop):
            self._refuse()
        check_stop(stop)
        coding.decode(keys, self._words[which])

    def by_growth(self, which: slice) -> None:
        p, q = self._p._entries[which, : self._n], self._q._entries[which, : self._n]
        if not shrink(p, q, self._p._shapes[which], self._words[which]):
            self._refuse()

    def by_pipeline(self, k: int, workers: int | None) -> None:
        which = slice(k, k + 1)
        coding = Coding(self._p._entries[which, : self._n], _LIMIT)
        if suits_counts(coding):
            cost = cost_by_counts(coding)
            return run_stoppable(lambda stop: self._word_by_word(which, coding, True, stop), cost)
        shape = np.trim_zeros(self._p._shapes[k], "b")
        self._footprint.require(tall_letters=int(shape[first_tall_row(shape) :].sum()))
        p, q = run_stoppable(
            lambda _: (coding.encode(np.int32), self._distinct_labels(which)), 30 * self._n
        )
        keys = word_of_long_pair(Pair(p[0], q[0], shape), workers)
        run_stoppable(lambda _: coding.decode(keys[None], self._words[which]), 10 * self._n)

    def _needs_pipeline(self, which: slice) -> bool:
        if self._n <= NEVER_TALL or self._n >= LONG_WORD:
            return self._n >= LONG_WORD
        return any(first_tall_row(shape) < len(shape) for shape in self._p._shapes[which])

    def work(self, share: Share, which: slice, stop: Stop) -> None:
        if share.method is Method.WINDOWS and self._needs_pipeline(which):
            for k in range(which.start, which.stop):
                self.by_pipeline(k, 1)
            return
        limit = LONGEST_IN_16_BITS if share.method is Method.LANES else _LIMIT
        coding = Coding(self._p._entries[which, : self._n], limit)
        match method := method_for(share, coding, self._n, record=True):
            case Method.GROWTH:
                self.by_growth(which)
            case Method.LANES:
                self._in_lanes(which, coding, stop)
            case _:
                self._word_by_word(which, coding, method is Method.COUNTS, stop)


def words_of_pairs(
    P: TableauBatch, Q: TableauBatch, single: bool, n: int, workers: int | None
) -> NDArray[Any]:
    """For tableaux of n cells, pairwise of one shape. A Q that is not standard is refused here."""
    count = len(P)
    footprint = Footprint(count, n, workers, 8 * count * n, extra=4 * PLAN_LINES)
    footprint.require()
    huge = P._entries.dtype == np.uint64 and extremes(P._entries)[1] >= 2**63
    words: NDArray[Any] = np.empty((count, n), np.uint64 if huge else np.int64)
    job = _Unbumping(P, Q, single, words, footprint)
    plan = plan_rsk(count, n, n)
    if is_brief(plan, workers):
        job.by_growth(slice(count))
    elif n >= LONG_WORD and count < thread_count(workers):
        for k in range(count):
            job.by_pipeline(k, workers)
    else:
        run_plan(job.work, plan if n else (), n, workers)
    return words
