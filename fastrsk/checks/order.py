"""Words of anything that is ordered, for the functions that only compare letters.

Integers and floats go to the kernels as they are. Other letters are replaced by their ranks.
"""

import functools
import itertools
import numbers
import re
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.arrays import refuse_nan
from fastrsk.checks.categories import in_declared_order
from fastrsk.checks.conversion import as_array, require_room
from fastrsk.checks.places import fault, refuse_first
from fastrsk.checks.scalars import exact_real
from fastrsk.checks.sequences import ITEM_BYTES
from fastrsk.checks.words import WORD_AXES, Words, as_batch_of_words
from fastrsk.runtime.values import show

_NUMERAL = re.compile(r"\s*[-+−]?[.,]?\d[\d.,_'\s]*([eE][-+]?\d+|/\s*\d+|%)?\s*")


def _flaw(letter: Any) -> tuple[type[Exception], str] | None:
    """Why one letter has no place in an order, whatever the others are."""
    if isinstance(letter, str | bytes):
        text = letter if isinstance(letter, str) else letter.decode("latin-1")
        rule = "as text, '10' comes before '9'; convert numerals to numbers or to a categorical"
        return (TypeError, rule) if _NUMERAL.fullmatch(text) else None
    if isinstance(letter, list | np.ndarray | range):
        return TypeError, "a batch is a list of words or an array of two dimensions"
    if isinstance(letter, numbers.Complex) and not isinstance(letter, numbers.Real):
        return TypeError, "complex numbers have no order"
    try:
        if letter != letter:
            return ValueError, "it is missing, or not a number"
        if not letter < letter:
            return None
    except (TypeError, ValueError, ArithmeticError):
        pass
    return TypeError, "it has no order"


def _keys(letters: list[Any]) -> list[Any]:
    """Numbers of different libraries, and NumPy's dates in different units, compare inexactly."""
    if all(isinstance(letter, np.datetime64) for letter in letters):
        days = [letter.astype("M8[D]") for letter in letters]
        return [(day, letter - day) for day, letter in zip(days, letters)]
    reals = list(itertools.takewhile(lambda real: real is not None, map(exact_real, letters)))
    if len(reals) == len(letters):
        return reals
    # NumPy would compare a bare integer with a duration, as if it had the same unit.
    if any(isinstance(letter, np.timedelta64) for letter in letters):
        return [letter if exact_real(letter) is None else None for letter in letters]
    return letters


def _ranks(letters: list[Any], sample: Sequence[int], name: str) -> NDArray[np.int64]:
    for position, letter in enumerate(letters):
        if flaw := _flaw(letter):
            raise flaw[0](fault(name, letter, (*sample, position), WORD_AXES, flaw[1]))
    keys = _keys(letters)

    def refuse(position: int, other: int) -> TypeError:
        rule = f"it is neither below, above nor equal to {show(letters[other])}"
        return TypeError(fault(name, letters[position], (*sample, position), WORD_AXES, rule))

    def compared(a: int, b: int) -> int:
        """1 if b is above a, 0 if they are equal, and -1 if it is below."""
        try:
            if keys[a] < keys[b]:
                return 1
            if keys[a] == keys[b]:
                return 0
            if keys[b] < keys[a]:
                return -1
        except (TypeError, ValueError):
            pass
        raise refuse(max(a, b), min(a, b))

    try:
        order = sorted(range(len(keys)), key=keys.__getitem__)
    except (TypeError, ValueError):
        # Sorting again by `compared` names two letters at fault.
        order = sorted(range(len(keys)), key=functools.cmp_to_key(compared), reverse=True)
    # Sorting also accepts a partial order, such as that of sets. A chain shows that it is total.
    rises = [compared(a, b) for a, b in itertools.pairwise(order)]
    if -1 in rises:
        raise refuse(order[rises.index(-1) + 1], order[rises.index(-1)])
    ranks = np.empty(len(keys), np.int64)
    ranks[order] = np.cumsum([0, *rises])
    return ranks


def _comparable(array: NDArray[Any], name: str) -> NDArray[Any]:
    kind = array.dtype.kind
    if kind == "f":
        refuse_nan(array, name, WORD_AXES)
    if kind in "iuf":
        return array
    if not array.size:
        return np.empty(array.shape, np.int64)
    require_room(array.shape, 1 if kind == "b" else 8, name)
    if kind == "b":
        return array.astype(np.uint8)
    if kind in "mM":
        refuse_first(np.isnat(array), array, name, WORD_AXES, "it is missing")
        return array.astype(np.int64)
    require_room(array.shape[-1:], 4 * ITEM_BYTES, name)
    ranks = np.empty(array.shape, np.int64)
    for sample in np.ndindex(array.shape[:-1]):
        ranks[sample] = _ranks(array[sample].tolist(), sample, name)
    return ranks


def as_ordered_words(words: Any, name: str = "words") -> Words:
    """Integers or floats that compare as the letters of each word do. A string is one word."""
    if isinstance(words, str):
        words = list(words)
    elif type(words) is not np.ndarray:
        words = in_declared_order(words, name)
    array = as_array(words, name, WORD_AXES, least_axes=1, bytes_each=0)
    single = as_batch_of_words(array, name).single
    return Words(np.atleast_2d(_comparable(array, name)), single)
