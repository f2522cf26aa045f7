"""Domino insertion of whole words, and its inverse, on threads."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.arrays import extremes
from fastrsk.engines.dominoes import choice, sweeps
from fastrsk.kernels.dominoes.standardization import are_permutations, destandardize, standardize
from fastrsk.runtime.memory import require_memory
from fastrsk.runtime.pool import Stop
from fastrsk.tableaux.domino_batch import DominoTableauBatch
from fastrsk.tableaux.packing import join_shapes, narrowed, narrowest

# A round estimate: three times what a word of 10^6 letters takes in docs/performance.md.
_WORKING_BYTES_A_LETTER = 200


def _standardize(letters: NDArray[Any], largest: int) -> tuple[NDArray[np.int32], NDArray[Any]]:
    """A signed permutation for each word, and its labels in order. None is above `largest`."""
    n = letters.shape[1]
    # A round estimate of the labels that are counted faster than a word is sorted.
    if largest > min(8 * n + 100, 2**31 - 1):
        labels = np.abs(letters.astype(np.int64))
        order = labels.argsort()
        labels, close = np.take_along_axis(labels, order, 1), np.empty(letters.shape, np.int32)
        np.put_along_axis(close, order, (np.diff(labels, prepend=0) > 0).cumsum(axis=1), 1)
        return _standardize(np.where(letters < 0, -close, close), n)[0], labels
    words = letters.astype(np.int32, order="C")
    if largest == n and are_permutations(words, np.empty(n + 1, np.uint8)):
        return words, np.arange(1, n + 1, dtype=narrowest(0, n))
    labels = np.empty_like(words)
    standardize(words, labels, np.empty(2 * largest + 1, np.int32))
    return words, labels


def insert_words(
    letters: NDArray[Any],
    top_line: NDArray[Any] | None,
    core: int,
    workers: int | None,
    *,
    record: bool,
) -> tuple[DominoTableauBatch, DominoTableauBatch]:
    """P and Q of each word or biword. Without `record` they have their shapes and nothing else."""
    count, n = letters.shape
    kept, place_type = n * record, narrowest(0, core + 2 * n)
    size = count * (kept * (6 * place_type.itemsize + 8) + 8 * core) + _WORKING_BYTES_A_LETTER * n
    require_memory(size, f"domino tableaux of {count} words of {n} letters", "work on slices")
    largest = max(map(abs, extremes(letters)))
    p, q = np.empty((count, kept, 3), place_type), np.empty((count, kept, 3), place_type)
    p_labels = np.empty((count, kept), narrowest(0, largest))
    # The longest line of a random word has about 2√(2n) cells, and more if its labels are few.
    likely = core + math.isqrt(8 * n) + n // max(largest, 1)
    job, lane_types = choice.Job(n, core, record), sweeps.lane_types(n, likely)

    def work(first: int, last: int, stop: Stop) -> NDArray[Any]:
        some = letters[first:last]
        if top_line is not None:
            some = some.astype(np.int64)
            some = np.take_along_axis(some, np.lexsort((some, top_line[first:last])), 1)
        words, labels = _standardize(some, largest)
        p[first:last], q[first:last], shapes = choice.insert(words, job, lane_types, stop)
        if record:
            p_labels[first:last] = labels
        return shapes

    shapes = join_shapes(choice.run_job(work, count, job, lane_types, workers))
    q_labels = np.arange(1, kept + 1) if top_line is None else np.sort(top_line[:, :kept])
    q_labels = np.broadcast_to(narrowed(q_labels), (count, kept))
    return (
        DominoTableauBatch._wrap(p_labels, p, core, shapes),
        DominoTableauBatch._wrap(q_labels, q, core, shapes),
    )


def recover_words(
    P: DominoTableauBatch, Q: DominoTableauBatch, workers: int | None
) -> NDArray[np.int64]:
    """The signed words of batches that have the same core and shapes."""
    count, n = P._labels.shape
    size = 16 * count * n + _WORKING_BYTES_A_LETTER * n
    require_memory(size, f"{count} words of {n} letters", "work on slices of the batches")
    words = np.empty((count, n), np.int64)
    longest = max(P._shapes.shape[1], int(P._shapes[:, :1].max(initial=0)))
    job = choice.Job(n, P.core)

    def work(first: int, last: int, stop: Stop) -> None:
        some = slice(first, last)
        ranks = choice.delete(P._tiles[some], Q._tiles[some], P._shapes[some], job, stop)
        destandardize(ranks, P._labels[some].astype(np.int64, order="C"), words[some])

    choice.run_job(work, count if n else 0, job, sweeps.lane_types(n, longest), workers)
    return words
