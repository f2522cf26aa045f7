"""A user's value as an integer, and as an error message quotes it."""

import math
import operator
import reprlib
from typing import Any

import numpy as np

_MOST_ITEMS_SHOWN = 6


class _Brief(reprlib.Repr):
    """It takes no time, however large the value."""

    def repr_int(self, number: int, level: int) -> str:
        if number.bit_length() <= 128:
            return repr(number)
        return f"about {'-' * (number < 0)}10^{int(math.log10(abs(number)))}"

    def repr_instance(self, value: Any, level: int) -> str:
        if isinstance(value, np.datetime64 | np.timedelta64):
            return str(value)
        if isinstance(value, np.generic):
            item = value.item()
            return str(item) if isinstance(item, np.generic) else self.repr1(item, level)
        if isinstance(value, np.ndarray) and max(value.size, *value.shape, 0) > _MOST_ITEMS_SHOWN:
            return f"an array of shape {value.shape}"
        return super().repr_instance(value, level)


def show(value: Any) -> str:
    """A value as an error message quotes it: plain and short."""
    return _Brief().repr(value)


def exact_index(value: Any) -> int | None:
    """The int that a value stands for, if it is of an integer type. True and False are not."""
    try:
        return None if isinstance(value, bool | np.bool_) else operator.index(value)
    except TypeError:
        return None
