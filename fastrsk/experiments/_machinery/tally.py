"""Counts that stay in an array from batch to batch, and become Python objects once for a piece."""

from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.kernels.tally import count_keys

# As weights: each item counts once.
ONCE: NDArray[np.int64] = np.empty(0, np.int64)
_FIRST_SLOTS = 1024
# A key that is not in its first slot costs a mispredicted branch, so most slots stay free.
_SLOTS_A_KEY = 4


class Tally:
    """How often each int64 key has come up. No count exceeds the samples, so none overflows."""

    def __init__(self, batches: Iterable[NDArray[Any]] = ()) -> None:
        self._clear(_FIRST_SLOTS)
        for keys in batches:
            self.add(keys)

    def _clear(self, slots: int) -> None:
        self._slots, self._room = np.zeros((slots, 2), np.int64), slots // _SLOTS_A_KEY

    def add(self, keys: NDArray[Any], weights: NDArray[np.int64] = ONCE) -> None:
        """`weights` has a positive number for each key."""
        keys = np.ascontiguousarray(keys, np.int64)
        while len(keys):
            done, self._room = count_keys(keys, weights, self._slots, self._room)
            keys, weights = keys[done:], weights[done:]
            if len(keys):
                held = self.arrays()
                self._clear(2 * len(self._slots))
                self.add(*held)

    def arrays(self) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
        """The distinct keys, in no order, and their counts."""
        keys, counts = self._slots.T
        taken = np.flatnonzero(counts != 0)
        return keys[taken], counts[taken]

    def counter(
        self, decode: Callable[[NDArray[np.int64]], Iterable[Any]] = np.ndarray.tolist
    ) -> Counter[Any]:
        """`decode` gives the values that an array of keys stands for."""
        keys, counts = self.arrays()
        return Counter(dict(zip(decode(keys), counts.tolist())))
