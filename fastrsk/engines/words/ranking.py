"""Ranks: keys for letters that are floats, or integers that lie far apart."""

from collections.abc import Iterator
from typing import Any, Literal

import numpy as np
from numpy.typing import DTypeLike, NDArray

from fastrsk.kernels.words.ranks import (
    DIGITS,
    LONG_TIME_BITS,
    mark,
    order_by_marks,
    rank_in_order,
    sort_long_marks,
)
from fastrsk.runtime.memory import require_memory

# Words are ranked so many letters at a time, whose marks stay in the second-level cache.
_LETTERS_AT_ONCE = 2**17
# Measured on an AMD Zen 4: NumPy sorts marks of 32 bits in 1 ns each up to 500 of them, and in 5 at
# this length, as the radix sort does.
LONGEST_FOR_NUMPY = 2**10
# The peak by tracemalloc. Other letters take no more than their insertion does.
_BYTES_A_LONG_DOUBLE = 76


def _in_64_bits(letters: NDArray[Any]) -> NDArray[Any]:
    """Letters of float64 or int64 in the same order, which may be the given ones."""
    if letters.itemsize > 8:
        require_memory(
            _BYTES_A_LONG_DOUBLE * letters.size,
            f"the ranks of {letters.size} letters",
            "pass fewer",
        )
        return np.unique(letters, return_inverse=True)[1].reshape(letters.shape).astype(np.int64)
    if letters.dtype.kind == "u" and letters.itemsize == 8:
        return letters.astype(np.int64, order="C") ^ -(2**63)
    dtype = np.float64 if letters.dtype.kind == "f" else np.int64
    # A kernel is compiled anew for an array that is read-only or unaligned.
    return letters.astype(dtype, order="C", copy=not letters.flags.carray)


def _order(letters: NDArray[Any], kind: Literal["stable"] | None) -> NDArray[Any]:
    """As `argsort`, which it falls back on."""
    n = letters.shape[1]
    rounded = np.empty(n, np.float32)
    if n <= LONGEST_FOR_NUMPY:
        marks, time_bits = np.empty(letters.shape, np.uint32), (n - 1).bit_length()
        mark(letters, rounded, rounded.view(np.int32), time_bits, time_bits, marks)
        marks.sort()
    else:
        (unsorted, marks), time_bits = np.empty((2, *letters.shape), np.int64), LONG_TIME_BITS
        mark(letters, rounded, rounded.view(np.int32), 0, time_bits, unsorted)
        sort_long_marks(unsorted, np.empty(DIGITS, np.int32), marks)
    if not order_by_marks(letters, time_bits, marks):
        marks[...] = letters.argsort(kind=kind)
    return marks


def _pieces(letters: NDArray[Any], multiple: int) -> Iterator[NDArray[Any]]:
    count, n = letters.shape
    words = multiple * max(_LETTERS_AT_ONCE // (multiple * n), 1)
    return (_in_64_bits(letters[first : first + words]) for first in range(0, count, words))


def ranks_of(letters: NDArray[Any], dtype: DTypeLike) -> NDArray[Any]:
    """For each letter of a batch, the number of smaller ones in its word."""
    ranks, done = np.empty(letters.shape, dtype), 0
    for some in _pieces(letters, 1) if letters.size else ():
        order, found = _order(some, None), np.empty(some.shape, np.int32)
        rank_in_order(some, order, found)
        ranks[done : done + len(some)], done = found, done + len(some)
    return ranks


def sorting_permutations(letters: NDArray[Any], multiple: int) -> Iterator[NDArray[Any]]:
    """The inverse of each word's standardization, which has the same shape as the word.

    They come in pieces of a `multiple` of words, to be used while they are in the cache.
    """
    return (_order(some, "stable") for some in _pieces(letters, multiple))
