"""Lists and other iterables, which are measured before they are gone through.

A range, a broadcast array or a list of one row many times may stand for more than memory holds.
"""

import itertools
import math
from collections.abc import Iterable, Iterator, Mapping, Set, Sized
from typing import Any

import numpy as np

from fastrsk.runtime.memory import memory_limit, require_memory
from fastrsk.runtime.values import show

# A Python object and the reference to it.
ITEM_BYTES = 40
# NumPy has no more axes, so this also ends the descent into a list that holds itself.
_DEEPEST = 64


def length_of(value: Any) -> int | None:
    """None for what has no length, and for text, which is one item."""
    if type(value) in (list, tuple, int):
        return None if type(value) is int else len(value)
    if isinstance(value, range):
        return max(-((value.start - value.stop) // value.step), 0)
    if not isinstance(value, Sized) or isinstance(value, str | bytes):
        return None
    try:
        return len(value)
    except (TypeError, OverflowError, NotImplementedError):
        return None


def is_skew(kind: type) -> bool:
    """Whether it is a type of skew shapes: ours, or SageMath's, which iterates as two shapes."""
    return hasattr(kind, "outer") and hasattr(kind, "inner")


def refuse_skew(value: Any, name: str) -> None:
    if is_skew(type(value)):
        raise TypeError(
            f"{name} is a skew shape, {show(value)}, which is neither a shape nor a batch of them; "
            "count_standard and the functions that list tableaux take diagrams.skew(outer, inner), "
            "and sample.skew_tableaux(outer, inner) draws them"
        )


def is_nested(value: Any) -> bool:
    """Whether NumPy would go through it item by item, as it does through a list."""
    if isinstance(value, list | tuple | range):
        return True
    whole = hasattr(value, "__array__") or isinstance(value, Mapping | memoryview)
    return not whole and hasattr(value, "__getitem__") and length_of(value) is not None


def outline(value: Any) -> tuple[tuple[int, ...], Any]:
    """The shape that a value has if all its parts are like the first, and that first part."""
    shape: list[int] = []
    while is_nested(value) and len(shape) <= _DEEPEST:
        shape.append(length_of(value) or 0)
        value = next(iter(value), None)
    inner = getattr(value, "shape", ()) if hasattr(value, "__array__") else ()
    return (*shape, *(n for n in inner if isinstance(n, int))), value


def extent(shape: Iterable[int]) -> int:
    """The items of a shape, with an empty line counted as one: it is gone through all the same."""
    return math.prod(length or 1 for length in shape)


def is_iterable(value: Any) -> bool:
    """Text is not: it is one item."""
    if type(value) in (list, tuple):
        return True
    if isinstance(value, str | bytes) or getattr(value, "ndim", 1) == 0 or hasattr(value, "tocoo"):
        return False
    return isinstance(value, Iterable) or is_nested(value)


def _iterator(value: Any) -> Iterator[Any]:
    """The rows of an `np.matrix` are matrices again, without end."""
    return iter(np.asarray(value) if isinstance(value, np.matrix) else value)


def _least_items(value: Any) -> int:
    """The first of several rows may be by far the longest, unless they are an array's."""
    alike = isinstance(value, list | tuple) and len(value) > 0 and value[0] is value[-1]
    if alike or isinstance(value, np.ndarray):
        return extent(outline(value)[0])
    return length_of(value) or 0


def as_items(value: Any, name: str, what: str, *, any_order: bool = False) -> list[Any]:
    """The items of an iterable, where `what` is expected. A set needs `any_order`."""
    refuse_skew(value, name)
    shuffled = isinstance(value, set | frozenset) and len(value) > 1
    if not is_iterable(value) or (shuffled and not any_order):
        raise TypeError(f"{name} must be {what}, not {show(value)}")
    require_memory(ITEM_BYTES * _least_items(value), name, "pass less at a time")
    items = list(itertools.islice(_iterator(value), memory_limit() // ITEM_BYTES + 1))
    require_memory(ITEM_BYTES * len(items), name, "pass less at a time")
    return items


def depth(value: Any) -> int:
    """How deeply the first item is nested. An iterator is not used up, and counts as one level."""
    levels = 0
    while is_iterable(value) and levels <= _DEEPEST:
        items = _iterator(value)
        levels, value = levels + 1, None if items is value else next(items, None)
    return levels


def as_pair_of(value: Any, name: str, what: str) -> tuple[Any, Any]:
    """What is no pair is a ValueError, which a check such as `is_okada_tableau` takes for False."""
    refuse_skew(value, name)
    if length_of(value) != 2 or not is_iterable(value) or isinstance(value, Mapping | Set):
        raise ValueError(f"{name} must be {what}, not {show(value)}")
    first, second = _iterator(value)
    return first, second


def is_frame(value: Any) -> bool:
    """Whether it is a data frame, of pandas or of Polars."""
    return hasattr(value, "dtypes") and hasattr(value, "columns")


def columns_of(frame: Any) -> list[Any]:
    return [column for _, column in frame.items()] if hasattr(frame, "items") else list(frame)
