"""The LIS lengths of checked words: in lanes, a word at a time, or one word on two threads."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.engines.lis.by_stretches import fill_one_by_one, first_row
from fastrsk.engines.lis.in_lanes import (
    fill_in_lanes,
    lengths_by_rounding,
    most_lanes,
    suits_rounding,
)
from fastrsk.runtime.memory import require_memory
from fastrsk.runtime.pool import Stop, run_chunks, thread_count

# Measured on one long word, on an AMD Zen 3: 3 for integers, 4 for floats and 7 for a walk.
NANOSECONDS_A_LETTER = 4
# A round estimate: each half then takes half a millisecond, which repays starting a thread.
_WORTH_TWO_THREADS = 2**18


def working_bytes(letters: NDArray[Any]) -> int:
    """For one word. The peak is that of a sorted one, whose row holds all its letters."""
    return letters.shape[1] * (19 if letters.itemsize <= 4 and letters.dtype.kind != "f" else 27)


def _exact_lengths(
    letters: NDArray[Any], strict: bool, decreasing: bool, stop: Stop
) -> NDArray[np.int64]:
    lengths = np.empty(len(letters), np.int64)
    done = fill_in_lanes(letters, strict, decreasing, lengths)
    if done < len(letters):
        fill_one_by_one(letters[done:], strict, decreasing, lengths[done:], stop)
    return lengths


def _lengths_of_chunk(
    letters: NDArray[Any], strict: bool, decreasing: bool, stop: Stop
) -> NDArray[np.int64]:
    if not suits_rounding(letters):
        return _exact_lengths(letters, strict, decreasing, stop)
    lengths = lengths_by_rounding(letters, decreasing)
    if (left := lengths < 0).any():
        unsettled = letters if left.all() else letters[left]
        lengths[left] = _exact_lengths(unsettled, strict, decreasing, stop)
    return lengths


def _length_from_both_ends(word: NDArray[Any], strict: bool, decreasing: bool) -> int:
    """Sort the front half forwards and the back half backwards, on a thread each, and join them."""
    word = word[::-1] if decreasing else word
    halves = word[: len(word) // 2], word[len(word) // 2 :][::-1]

    def work(first: int, last: int, stop: Stop) -> list[NDArray[Any]]:
        return [first_row(halves[back], strict, bool(back), stop) for back in range(first, last)]

    chunks = run_chunks(work, 2, len(word) * NANOSECONDS_A_LETTER / 2, 2)
    ends, starts = (row for chunk in chunks for row in chunk)
    # ends[i] is the least end of i + 1 letters, and starts[j] the greatest start of j + 1 letters.
    fitting = np.searchsorted(ends, starts, "left" if strict else "right")
    return max(len(ends), int((fitting + np.arange(1, len(starts) + 1)).max()))


def lis_lengths(
    letters: NDArray[Any], strict: bool, decreasing: bool, workers: int | None
) -> NDArray[np.int64]:
    """For a batch of words of integers or floats."""
    count, n = letters.shape
    size = 8 * count + working_bytes(letters) * min(count, thread_count(workers))
    require_memory(size, f"lis of {count} words of {n} letters", "pass fewer")
    if count == 1 and n >= _WORTH_TWO_THREADS and thread_count(workers) > 1:
        return np.array([_length_from_both_ends(letters[0], strict, decreasing)], np.int64)
    if n == 0:
        return np.zeros(count, np.int64)
    lengths = np.empty(count, np.int64)

    def work(first: int, last: int, stop: Stop) -> None:
        lengths[first:last] = _lengths_of_chunk(letters[first:last], strict, decreasing, stop)

    run_chunks(work, count, n * NANOSECONDS_A_LETTER + 10, workers, multiple=most_lanes(letters))
    return lengths
