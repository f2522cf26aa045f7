"""Words whose letters have a declared order: pandas' categoricals and Polars' enums.

Neither library is imported. `np.asarray` gives their values, and forgets the order.
"""

import itertools
from typing import Any, NamedTuple

import numpy as np

from fastrsk.checks.scalars import exact_real
from fastrsk.checks.sequences import columns_of, is_frame, length_of
from fastrsk.runtime.values import show

_PLAIN_ROWS = {list, tuple, np.ndarray}


class Categories(NamedTuple):
    letters: list[Any]
    ordered: bool

    def are_numbers(self) -> bool:
        return all(exact_real(letter) is not None for letter in self.letters)

    def increase(self) -> bool:
        """Whether the declared order is also that of the values."""
        try:
            return all(a < b for a, b in itertools.pairwise(self.letters))
        except TypeError:
            return False


def _categories(line: Any, name: str) -> Categories | None:
    dtype = getattr(line, "dtype", None)
    arrow = getattr(
        dtype, "pyarrow_dtype", None if dtype is not None else getattr(line, "type", None)
    )
    if getattr(arrow, "ordered", False):
        raise TypeError(f"{name} is an ordered Arrow dictionary: make it a pandas categorical")
    ordered = getattr(dtype, "ordered", True if type(dtype).__name__ == "Enum" else None)
    return None if ordered is None else Categories(list(getattr(dtype, "categories", ())), ordered)


def _lines(words: Any) -> list[Any]:
    """What may be categorical: the columns of a data frame, the rows in a list, or the word."""
    if isinstance(words, list | tuple):
        flat = not words or type(words[0]) in (int, float) or length_of(words[0]) is None
        return [] if flat or _PLAIN_ROWS.issuperset(map(type, words)) else list(words)
    if is_frame(words):
        plain = all(isinstance(dtype, np.dtype) for dtype in words.dtypes)
        return [] if plain else columns_of(words)
    return [words]


def require_order_of_values(words: Any, name: str) -> None:
    """For the functions that keep the letters, and so can only compare them as they are."""
    for line in _lines(words):
        categories = _categories(line, name)
        if categories and categories.ordered and not categories.increase():
            raise ValueError(
                f"{name} has the categories {show(categories.letters)}, whose order is not that "
                "of their values, and a tableau holds the values; pass their codes"
            )


def _codes(line: Any, name: str) -> Any:
    """A missing letter is NaN."""
    categories = _categories(line, name)
    if categories is None or (not categories.ordered and categories.are_numbers()):
        return line
    if not (categories.ordered or categories.increase()):
        raise TypeError(
            f"{name} has the categories {show(categories.letters)} with no order; "
            "give them one with as_ordered()"
        )
    if hasattr(line, "to_physical"):
        return line.to_physical()
    codes = np.asarray(getattr(line, "cat", line).codes)
    return np.where(codes < 0, np.nan, codes) if (codes < 0).any() else codes


def in_declared_order(words: Any, name: str) -> Any:
    """The words, with the letters of each categorical replaced by their places in its order."""
    lines = _lines(words)
    coded = [_codes(line, name) for line in lines]
    if all(new is old for new, old in zip(coded, lines)):
        return words
    if not is_frame(words):
        return coded if isinstance(words, list | tuple) else coded[0]
    if any(_categories(line, name) != _categories(lines[0], name) for line in lines):
        raise ValueError(f"{name} has a word a row, so its columns must share their categories")
    return np.column_stack(coded)
