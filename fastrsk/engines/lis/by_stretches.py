"""The LIS lengths of one word after another, and the first row of one word."""

import math
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from fastrsk.checks.arrays import extremes
from fastrsk.engines.lis.by_hints import PatienceSorter
from fastrsk.kernels.lis.long_words import lis_by_stretches
from fastrsk.kernels.lis.patience_sorting import BLOCK, PAD
from fastrsk.kernels.lis.table import LONGEST_STRETCH, ROOM, TABLE_ROOM
from fastrsk.runtime.memory import aligned
from fastrsk.runtime.pool import Stop, check_stop


def new_piles(n: int, room: int, dtype: DTypeLike) -> tuple[NDArray[Any], ...]:
    """The arrays of `Piles` for words of n letters, with `room` for the entries of a row.

    A random row has 2 √n entries, and gets a bucket for each one or two. Measured on an AMD Zen 3
    at n = 10^6: half as many take about as long on uniform letters, and a fifth longer on
    exponential ones.
    """
    longest = 2 * math.isqrt(n)
    places = np.uint16 if longest < 60_000 else np.uint32
    table = np.empty((1 << longest.bit_length() - 1) + TABLE_ROOM, places)
    keys, rough_keys = np.empty(LONGEST_STRETCH, dtype), np.empty(LONGEST_STRETCH, np.int32)
    row, rough_row = aligned(room + ROOM, dtype), np.empty(room + ROOM, np.int32)
    return row, rough_row, table, keys, rough_keys, np.empty(BLOCK, np.int32)


def _type_to_read(letters: NDArray[Any]) -> np.dtype[Any] | None:
    """The narrowest type of 32 or 64 bits that holds the letters, if the kernel reads any such."""
    dtype = np.result_type(letters.dtype, np.float32 if letters.dtype.kind == "f" else np.int32)
    same_kind = (dtype.kind == "f") == (letters.dtype.kind == "f")
    return dtype if same_kind and dtype.itemsize <= 8 else None


def _key_bytes(word: NDArray[Any], dtype: np.dtype[Any], strict: bool) -> int | None:
    """A guess from a few letters at the width of keys, or None if hints will be the faster.

    A wrong guess costs only time. The table cannot find the end of a run of equal entries, and on
    under √n / 3 letters those runs are longer than a window.
    """
    if dtype.kind == "f":
        return dtype.itemsize
    low, high = extremes(word[:: len(word) // 64 + 1])
    if not strict and 9 * (high - low) ** 2 < len(word):
        return None
    return 4 if max(-low, high) < 2**30 else dtype.itemsize


def _sort_by_stretches(
    letters: NDArray[Any], strict: bool, decreasing: bool, lengths: NDArray[np.int64], stop: Stop
) -> tuple[int, NDArray[Any]]:
    """How many words were done, and the row of keys of the last, with padding after it."""
    dtype = _type_to_read(letters)
    if dtype is None or (width := _key_bytes(letters[0], dtype, strict)) is None:
        return 0, np.empty(0)
    n, backwards = letters.shape[1], letters.strides[1] < 0
    words = np.ascontiguousarray(letters[:, ::-1] if backwards else letters, dtype)
    bits, like = words.view(f"i{dtype.itemsize}"), np.empty(0, f"f{width}")
    reading, scratch = (dtype.kind == "f", backwards, -decreasing), new_piles(n, n, f"i{width}")
    done = lis_by_stretches(bits, reading, strict, scratch, like, lengths, stop)
    check_stop(stop)
    return done, scratch[0][PAD:]


def fill_one_by_one(
    letters: NDArray[Any], strict: bool, decreasing: bool, lengths: NDArray[np.int64], stop: Stop
) -> None:
    """Fill `lengths`. The words that suit neither the table nor sweeps go by hints."""
    done = _sort_by_stretches(letters, strict, decreasing, lengths, stop)[0]
    if done < len(letters):
        sorter = PatienceSorter(letters[done:], decreasing=decreasing)
        lengths[done:] = sorter.first_rows(strict, stop).lengths


def _letters_of(keys: NDArray[Any], dtype: np.dtype[Any], decreasing: bool) -> NDArray[Any]:
    if dtype.kind != "f":
        return (~keys if decreasing else keys).astype(dtype)
    magnitudes = np.abs(keys).view(f"f{keys.itemsize}").astype(dtype)
    return np.negative(magnitudes, out=magnitudes, where=(keys < 0) != decreasing)


def first_row(word: NDArray[Any], strict: bool, decreasing: bool, stop: Stop) -> NDArray[Any]:
    """The best letter to end a subsequence of each length, in a word that is not empty."""
    length = np.empty(1, np.int64)
    done, keys = _sort_by_stretches(word[None], strict, decreasing, length, stop)
    if done:
        return _letters_of(keys[: length[0]], word.dtype, decreasing)
    del keys
    sorter = PatienceSorter(word[None], decreasing=decreasing)
    return sorter.letters_of(sorter.first_rows(strict, stop).row)
