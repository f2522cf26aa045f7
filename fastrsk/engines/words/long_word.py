"""RSK of one long word of keys, in O(n^1.5) whatever the word.

Stages of rows form a pipeline: while one thread sends a segment of the word through a stage, the
next sends the segment before it through the stage below. Once the rest of the tableau is known to
be tall and narrow, it is found as the transpose of a wide one.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fastrsk.engines.lis.by_hints import PatienceSorter
from fastrsk.engines.words.footprint import Footprint
from fastrsk.engines.words.ranking import sorting_permutations
from fastrsk.kernels.lis.patience_sorting import PAD
from fastrsk.kernels.words.bump_in_windows import DEPTH, LETTERS, QUEUE_LINES, TIMES, TOP
from fastrsk.kernels.words.long_words import insert_into_bands, is_tall, next_depth
from fastrsk.runtime.pool import run_stoppable, run_wavefront, thread_count
from fastrsk.runtime.progress import gauged, new_meter
from fastrsk.shapes.lattice import column_lengths
from fastrsk.tableaux.cells import transposition

# A stage of the pipeline has up to this many bands, and a segment this many letters. Both are round
# estimates: a call then makes up to a million bumps, which dwarfs Python's share, and a segment
# takes 200 kB, which stays in the second-level cache.
STAGE = 8
SEGMENT = 2**14


class Pair(NamedTuple):
    """P and Q with their rows end to end."""

    p: NDArray[Any]
    q: NDArray[Any]
    shape: NDArray[np.int64]


def inverse_permutation(order: NDArray[Any]) -> NDArray[np.int32]:
    inverse = np.empty(len(order), np.int32)
    inverse[order] = np.arange(len(order))
    return inverse


class _Queue:
    """The letters that are still on their way down, in segments of consecutive times."""

    def __init__(self, keys: NDArray[np.int32], columns: NDArray[np.int32]) -> None:
        self._segments, self._counts, self._meter = [], [], new_meter(len(keys))
        for start in range(0, len(keys), SEGMENT):
            end = min(start + SEGMENT, len(keys))
            segment = np.empty((QUEUE_LINES, end - start + DEPTH), np.int32)
            segment[:, :-DEPTH] = keys[start:end], columns[start:end], np.arange(start, end) + 1
            self._segments.append(segment)
            self._counts.append(end - start)

    def __len__(self) -> int:
        return sum(self._counts)

    def whole(self, line: int) -> NDArray[np.int32]:
        """One line of the queue, with its segments joined."""
        return np.hstack([part[line, :count] for part, count in zip(self._segments, self._counts)])

    def next_bands(self, bands: int, depth: int, width: int, workers: int) -> Pair:
        """The next bands of `depth` rows, given that no row is longer than `width`."""
        p = np.full((bands, depth, PAD + width + 1), TOP, np.int32)
        p[..., :PAD] = -1
        q = np.zeros((bands, depth + 1, PAD + width + 1), np.int32)
        active = np.flatnonzero(self._counts).tolist()

        size = min(-(-bands // (2 * workers)), STAGE)

        def tile(stage: int, step: int) -> None:
            k, within = active[step], slice(stage * size, (stage + 1) * size)
            left = insert_into_bands(self._segments[k], self._counts[k], p[within], q[within])
            self._meter[0] += self._counts[k] - left
            self._counts[k] = left

        run_wavefront(tile, -(-bands // size), len(active), workers)
        entries, labels = p[..., PAD:], q[:, :-1, PAD:]
        cells = entries != TOP
        return Pair(entries[cells], labels[cells], np.trim_zeros(cells.sum(axis=2).ravel(), "b"))


def _tall_rest(queue: _Queue, workers: int) -> Pair:
    """The rows that remain, from two wide tableaux.

    Standardize the queue to a permutation. Then P of its reverse is the transpose of P (Schensted),
    and Q is P of its inverse (Schützenberger).
    """

    def standardize(_: Any) -> tuple[NDArray[Any], ...]:
        letters, times = queue.whole(LETTERS), queue.whole(TIMES)
        order = np.argsort(letters, kind="stable")
        return letters[order], times, inverse_permutation(order), order.astype(np.int32)

    letters, times, ranks, order = run_stoppable(standardize, 50 * len(queue))
    # These are parts of a sample, and must not count as samples on the progress bar.
    with gauged(None):
        p, _, wide = rsk_of_long_word(ranks[::-1], len(ranks), workers, None)
        q = rsk_of_long_word(order[::-1], len(ranks), workers, None).p
    cells, shape = run_stoppable(lambda _: transposition(wide), 20 * len(p))
    return Pair(letters[p[cells]], times[q[cells]], shape)


def rsk_of_long_word(
    keys: NDArray[np.int32], rows: int, workers: int | None, footprint: Footprint | None
) -> Pair:
    """At least the first `rows` rows of P and Q, for a word that is not empty.

    With no `footprint` it is the wide transpose of another word's tall rest, and is not transposed.
    """
    threads = thread_count(workers)

    def start(stop: Any) -> tuple[_Queue, int]:
        first = PatienceSorter(keys[None]).first_rows(False, stop, places=True)
        return _Queue(keys, first.places), len(first.row)

    queue, width = run_stoppable(start, 10 * len(keys))
    pieces: list[Pair] = []
    done = 0
    while (left := len(queue)) and done < rows:
        if footprint and is_tall(left, width) and rows - done > width:
            footprint.require(tall_letters=left)
            pieces.append(_tall_rest(queue, threads))
            break
        depth = next_depth(len(keys), width, rows - done)
        # Row i has at most n / i cells, so this many rows of this width take O(n) memory.
        height = min(rows - done, 2 * len(keys) // width)
        # The pauses, in which a tall rest is noticed, come after twice as many rows each time.
        height = min(height, max(done, 1 if depth == 1 else 4 * DEPTH * threads))
        bands = -(-height // depth)
        pieces.append(queue.next_bands(bands, depth, width, threads))
        done, width = done + bands * depth, int(pieces[-1].shape[-1])
    return Pair(*map(np.concatenate, zip(*pieces)))


def shape_of_long_word(
    word: NDArray[Any], workers: int | None, footprint: Footprint
) -> NDArray[np.int64]:
    """The whole shape, for any ordered letters.

    A cell costs a bump for each row above it. So a permutation that mostly falls is reversed, which
    transposes its shape. Measured on random walks, that saves up to half.
    """
    n = len(word)

    def sort(_: Any) -> tuple[NDArray[np.int32], bool]:
        order = next(sorting_permutations(word[None], 1))[0]
        return order.astype(np.int32), order[: n // 2].mean() > n / 2

    order, falls = run_stoppable(sort, 30 * n)
    shape = rsk_of_long_word(order[::-1] if falls else order, n, workers, footprint).shape
    return column_lengths(shape) if falls else shape
