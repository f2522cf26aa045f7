"""Words through their growth diagrams, with so little Python that one short word is cheap too."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fastrsk.engines.words.ranking import ranks_of, sorting_permutations
from fastrsk.kernels.words import growth, growth_inverse
from fastrsk.kernels.words.growth_in_lanes import shapes_in_lanes
from fastrsk.kernels.words.local_rule import BYTE_LANES, ROWS_IN_A_BYTE, TAPE_ROOM
from fastrsk.kernels.words.ranks import least_and_greatest
from fastrsk.runtime.memory import aligned
from fastrsk.tableaux.packing import narrowest

# Letters are their own keys if they spread over no more than so many values a letter, and so many
# more. Counting them then costs no more than ranking them.
SPREAD_A_LETTER = 4
SPREAD_OF_ANY_WORD = 256


class Grown(NamedTuple):
    """Arrays of int64 with a word a line. P and Q are absent if only shapes were asked for."""

    shapes: NDArray[np.int64]
    pair: NDArray[np.int64]
    letter_type: Any


def _keyed(letters: NDArray[Any]) -> tuple[tuple[Any, ...], Any]:
    """The letters as the kernels take them, and the narrowest type that holds integer letters.

    They take their 64 bits, their keys, the least key, and how far the others spread from that.
    """
    n, kind = letters.shape[1], letters.dtype.kind
    if kind == "f":
        ranks = ranks_of(letters, np.int64)
        return (ranks, ranks, 0, n - 1), None
    entries = letters.astype(np.int64, order="C")
    low, high = least_and_greatest(entries)
    wrapped = kind == "u" and low < 0
    dtype = np.uint64 if wrapped else narrowest(low, high)
    if wrapped or high - low > SPREAD_A_LETTER * n + SPREAD_OF_ANY_WORD:
        return (entries, ranks_of(letters, np.int64), 0, n - 1), dtype
    return (entries, entries, low, high - low), dtype


def _scratch(lines: int, n: int, spread: int) -> tuple[NDArray[Any], NDArray[Any]]:
    room = max(n, spread) + TAPE_ROOM
    return np.empty((lines, room), np.uint16), np.empty(room, np.uint8)


def grow(letters: NDArray[Any], *, record: bool) -> Grown:
    """For a batch that is not empty."""
    (count, n), (keyed, dtype) = letters.shape, _keyed(letters)
    out = np.zeros((3 if record else 1, count, n), np.int64)
    height = growth.rsk_by_growth(*keyed, *_scratch(growth.LINES, n, keyed[-1]), out)
    return Grown(out[0, :, :height].copy(), out[1:], dtype)


def grow_in_lanes(letters: NDArray[Any]) -> list[NDArray[Any]]:
    """The shapes alone, in pieces, of a batch that is not empty."""
    n = letters.shape[1]
    room = (n + 3) * BYTE_LANES
    scratch = aligned((2, room), np.uint8), aligned(room, np.uint16)

    def shapes_of(permutations: NDArray[Any]) -> NDArray[Any]:
        shapes = np.zeros((len(permutations), min(n, ROWS_IN_A_BYTE)), np.uint16)
        height = shapes_in_lanes(permutations, *scratch, shapes)
        if height > ROWS_IN_A_BYTE:
            return grow(permutations, record=False).shapes
        return shapes[:, :height]

    return [shapes_of(some) for some in sorting_permutations(letters, BYTE_LANES)]


def shrink(p: NDArray[Any], q: NDArray[Any], shapes: NDArray[Any], words: NDArray[Any]) -> bool:
    """Fill `words`, of 64 bits, for pairs that are not empty. False if a Q is not standard."""
    keyed, _ = _keyed(p)
    scratch = _scratch(growth_inverse.LINES, p.shape[1], keyed[-1])
    recorded = q.astype(np.int64, order="C"), shapes.copy()
    return bool(growth_inverse.unbump_by_growth(*keyed, *recorded, *scratch, words.view(np.int64)))
