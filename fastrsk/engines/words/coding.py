"""Kernels compare keys: small integers in the order of the letters that they stand for."""

from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from fastrsk.checks.arrays import extremes
from fastrsk.engines.words.ranking import ranks_of
from fastrsk.runtime.memory import require_memory


class Coding:
    """The keys of a batch of words, below `limit`.

    They are the letters less the least one where that is small enough, and else ranks within each
    word, which needs `limit` to be at least the length of a word. `bounds` are the least and the
    greatest letter, if those are known.
    """

    def __init__(self, letters: NDArray[Any], limit: int, bounds: Any = None) -> None:
        self._letters, self.shape = letters, letters.shape
        integers = letters.dtype.kind in "iu"
        self.low: Any
        self.low, high = bounds or (extremes(letters) if integers else (0, 0))
        self.shifted = integers and high - self.low < limit
        self.largest = high - self.low if self.shifted else letters.shape[1] - 1

    def encode(self, dtype: DTypeLike) -> NDArray[Any]:
        """A new array of the keys, in a type that holds `largest`."""
        letters = self._letters
        if self.shifted:
            # Both steps wrap alike, so the difference is right in any width that holds it.
            keys = np.empty(letters.shape, dtype)
            assign(keys, letters)
            keys -= _wrapped(self.low, keys.dtype)
            return keys
        # The letters in 64 bits, their order in two types, and the keys. Decoding takes as much.
        size = (28 + 2 * letters.itemsize) * letters.size
        require_memory(size, f"the ranks of {letters.size} letters", "pass fewer")
        return ranks_of(letters, dtype)

    def decode(self, keys: NDArray[Any], out: NDArray[Any]) -> None:
        """Write the letters for rearranged keys to `out`, whose type must hold them."""
        if self.shifted:
            assign(out, keys)
            out += _wrapped(self.low, out.dtype)
        else:
            count, n = self.shape
            out[...] = np.sort(self._letters).take(keys + n * np.arange(count)[:, None])


def assign(out: NDArray[Any], integers: NDArray[Any]) -> None:
    """A change of sign alone keeps the bits, and NumPy copies those much faster than it casts."""
    same_bits = integers.dtype.isnative and integers.itemsize == out.itemsize
    out[...] = integers.view(out.dtype) if same_bits else integers


def _wrapped(value: int, dtype: np.dtype[Any]) -> int:
    """The integer of that type with the same low bits."""
    half = 1 << (8 * dtype.itemsize - 1)
    offset = half * (dtype.kind == "i")
    return (value + offset) % (2 * half) - offset
