"""Scalars, arrays and spans as a kernel sees them, with twins of the primitives of `runtime.span`.

Every integer is read as a Python int, since Numba widens it to 64 bits before any arithmetic.
"""

from collections.abc import Iterator
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

# For each write of a call: the array, the index, and what stood there.
Writes: TypeAlias = list[tuple[NDArray[Any], Any, Any]]
# A round bound. A call that fills more at once is no small one.
_MOST_ITEMS_A_WRITE = 2**16


class UnknownMeaningError(Exception):
    """Python might not do with a value what Numba does."""


def wrapped(value: int) -> int:
    return value if -(2**63) <= value < 2**63 else (value + 2**63) % 2**64 - 2**63


def cast(value: Any, dtype: np.dtype[Any]) -> Any:
    """A scalar in another type. As in C, an integer loses its upper bits."""
    if dtype.kind in "iu":
        return np.int64(wrapped(int(value))).astype(dtype)
    return dtype.type(value)


def as_operand(value: Any, writes: Writes) -> Any:
    """An argument, a constant or an item. Arrays note their writes in `writes`."""
    if isinstance(value, np.generic):
        # Numba has rules of its own for arithmetic on the two types that are left out.
        if value.dtype.char not in "?bBhHiIlqd":
            raise UnknownMeaningError(value)
        return value.item()
    if isinstance(value, np.ndarray):
        return Array(value, writes)
    if isinstance(value, tuple):
        items = [as_operand(item, writes) for item in value]
        return getattr(value, "_make", tuple)(items)
    if value is None or type(value) in (bool, float) or value == wrapped(value):
        return value
    raise UnknownMeaningError(value)


def undo(writes: Writes) -> None:
    for items, index, before in reversed(writes):
        items[index] = before


class Array:
    def __init__(self, items: NDArray[Any], writes: Writes) -> None:
        self.items, self.writes = items, writes
        self.shape, self.size, self.dtype = items.shape, items.size, items.dtype

    def __len__(self) -> int:
        return len(self.items)

    def __iter__(self) -> Iterator[Any]:
        return (self[index] for index in range(len(self)))

    def __getitem__(self, index: Any) -> Any:
        # A bool is an index to Numba, but a mask to NumPy.
        return as_operand(self.items[_without_bools(index)], self.writes)

    def __setitem__(self, index: Any, value: Any) -> None:
        items = value.items if isinstance(value, Array) else cast(value, self.dtype)
        self.write(_without_bools(index), items)

    def write(self, index: Any, items: Any) -> None:
        before = self.items[index]
        if before.size > _MOST_ITEMS_A_WRITE:
            raise MemoryError("too much to undo")
        self.writes.append((self.items, index, before.copy()))
        self.items[index] = items


def _without_bools(index: Any) -> Any:
    if isinstance(index, tuple):
        return tuple(map(_without_bools, index))
    return int(index) if isinstance(index, bool) else index


class Span(Array):
    def stretch(self, start: int, size: int) -> slice:
        if not 0 <= start <= start + size <= self.size:
            raise IndexError(start)
        return slice(int(start), start + size)

    def __getitem__(self, index: int) -> Any:
        return as_operand(self.items[self.stretch(index, 1).start], self.writes)

    def __setitem__(self, index: int, value: Any) -> None:
        self.write(self.stretch(index, 1).start, cast(value, self.dtype))


def span(array: Array) -> Span:
    if not array.items.flags.c_contiguous:
        raise UnknownMeaningError(array)
    return Span(array.items.reshape(-1), array.writes)


def part(cells: Span, start: int, size: int) -> Span:
    return Span(cells.items[cells.stretch(start, size)], cells.writes)


def largest_item(cells: Span) -> int:
    return wrapped(int(np.iinfo(cells.dtype).max))


def stopped(flag: Array) -> bool:
    return bool(flag[0])
