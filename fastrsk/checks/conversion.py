"""From any array-like to a NumPy array, with nothing lost on the way.

`np.asarray` alone drops masks, rounds integers beside floats and SageMath's rationals, makes text
of numbers beside text, and fills memory with what a range or a broadcast array stands for.
"""

import itertools
from collections.abc import Sequence
from typing import Any, NoReturn

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.places import fault
from fastrsk.checks.sequences import (
    ITEM_BYTES,
    columns_of,
    extent,
    is_frame,
    is_nested,
    is_skew,
    length_of,
    outline,
    refuse_skew,
)
from fastrsk.runtime import memory
from fastrsk.runtime.values import show

_EXACT_FLOATS = 2**53
_NUMBER_CODES = "?" + np.typecodes["AllInteger"] + np.typecodes["AllFloat"]
_INT, _LISTS = {int}, {list, tuple}
_PLAIN = {int, float, complex, bool, np.ndarray, *(np.dtype(code).type for code in _NUMBER_CODES)}


def require_room(shape: Sequence[int], bytes_each: int, name: str) -> None:
    # Quoting the shape takes microseconds, which a call that fits should not pay.
    if (size := extent(shape) * bytes_each) > memory.memory_limit():
        what = f"{name}, of shape {show(tuple(shape))},"
        memory.require_memory(size, what, "work on slices of it")


def refuse_skew_items(value: Any, name: str) -> None:
    """Skew shapes in a sequence, which would otherwise be refused as ragged or as too deep."""
    if is_nested(value) and not isinstance(value, range):
        require_room((length_of(value) or 0,), 8, name)
        if any(map(is_skew, set(map(type, value)))):
            for position, item in enumerate(value):
                refuse_skew(item, f"{name}[{position}]")


def _refuse_axes(shape: Sequence[int], name: str, axes: Sequence[str], least: int) -> NoReturn:
    counts = range(least, len(axes) + 1)
    wanted = " or ".join(map(str, counts)) if len(counts) < 4 else f"at most {len(axes)}"
    raise ValueError(f"{name} must be {wanted}-dimensional, but has shape {show(tuple(shape))}")


def _refuse_ragged(value: Any, name: str, axes: Sequence[str]) -> NoReturn:
    refuse_skew_items(value, name)
    lengths = list(map(length_of, value)) if is_nested(value) else []
    for index, length in enumerate(lengths):
        if length != lengths[0]:
            first, other = (
                "one number" if n is None else f"length {show(n)}" for n in (lengths[0], length)
            )
            axis = axes[max(len(axes) - 2, 0)]
            raise ValueError(
                f"{name} is ragged: {axis} 0 has {first}, but {axis} {index} has {other}"
            )
    raise ValueError(f"{name} is ragged: its parts are not nested alike")


def _is_plain(items: Any, inner: tuple[int, ...]) -> bool:
    """Whether the items are plain numbers, or lists of so many of them. It takes no Python loop."""
    if len(inner) == 1 and _LISTS.issuperset(map(type, items)) and {*map(len, items)} == {*inner}:
        items = itertools.chain.from_iterable(items)
    return _PLAIN.issuperset(map(type, items))


def _has_foreign_items(value: Any, shape: tuple[int, ...], name: str, axes: Sequence[str]) -> bool:
    """Whether any item is not a number of Python's or NumPy's. Refuses masks on the way."""

    def search(part: Any, index: tuple[int, ...]) -> bool:
        if isinstance(part, np.ma.MaskedArray):
            if np.ma.getmask(part) is np.ma.nomask or part.dtype.names or not part.mask.any():
                return False
            inner = np.unravel_index(part.mask.argmax(), part.shape)
            where = (*index, *inner)
            raise ValueError(fault(name, part.data[inner], where, axes, "it is masked"))
        if not is_nested(part):
            return np.isscalar(part) or not (hasattr(part, "dtype") or is_frame(part))
        if (length_of(part),) != shape[len(index) : len(index) + 1]:
            _refuse_ragged(value, name, axes)
        if isinstance(part, range) or _is_plain(part, shape[len(index) + 1 :]):
            return False
        others = ((k, item) for k, item in enumerate(part) if type(item) not in _PLAIN)
        return sum(search(item, (*index, k)) for k, item in others) > 0

    return search(value, ())


def _may_be_rounded(array: NDArray[Any]) -> bool:
    """Whether it has floats so large that they may have been integers."""
    wide = array.dtype.kind == "f" and array.itemsize >= 8 and array.size > 0
    return wide and max(array.max(), -array.min()) >= _EXACT_FLOATS


def _converted(value: Any, name: str, axes: Sequence[str], least_axes: int) -> NDArray[Any]:
    # The commonest input by far, and the search below would double the time of a short word.
    if type(value) in _LISTS and _INT.issuperset(map(type, value)):
        array = np.asarray(value)
        if array.dtype.kind == "i":
            return array
    refuse_skew(value, name)
    if hasattr(value, "tocoo"):
        raise TypeError(f"{name} is a sparse matrix: fastrsk.rsk_matrix takes those")
    shape, first = outline(value)
    if len(shape) > len(axes):
        refuse_skew_items(value, name)
        _refuse_axes(shape, name, axes, least_axes)
    if not isinstance(value, np.ndarray):
        require_room(shape, first.itemsize if isinstance(first, np.ndarray) else 8, name)
    elif np.ma.getmask(value) is not np.ma.nomask:
        require_room(shape, 1, name)
    if isinstance(value, range) and max(abs(value.start), abs(value.stop), abs(value.step)) < 2**52:
        return np.arange(value.start, value.stop, value.step)
    foreign = _has_foreign_items(value, shape, name, axes)
    try:
        array = np.asarray(value)
    except OverflowError:
        array = np.array(value, object)
    except ValueError:
        _refuse_ragged(value, name, axes)
    if isinstance(value, np.ndarray) or array.dtype.kind in "biuO":
        return array
    if not foreign and (hasattr(value, "dtype") or not _may_be_rounded(array)):
        return array
    require_room(shape, ITEM_BYTES, name)
    if is_frame(value):  # It would make floats of all its columns before it made objects of them.
        return np.column_stack([np.asarray(column).astype(object) for column in columns_of(value)])
    return np.array(value, object)


def as_array(
    value: Any, name: str, axes: Sequence[str], *, least_axes: int, bytes_each: int
) -> NDArray[Any]:
    """An array with up to one dimension for each of `axes`, which name them in errors.

    It may be the user's own, strided, read-only or byte-swapped: never write to it, and copy it to
    a fixed dtype before a kernel sees it. `bytes_each` is what the caller will take for each item.
    With 0 the caller works in pieces, so a memory map or a sliding window may exceed memory.
    """
    array = value if type(value) is np.ndarray else _converted(value, name, axes, least_axes)
    if array.ndim == 0 and least_axes:
        raise TypeError(f"{name} must be a sequence or array of numbers, not {show(value)}")
    if not least_axes <= array.ndim <= len(axes):
        _refuse_axes(array.shape, name, axes, least_axes)
    if array.size > 1000 or not array.size:
        repeats = not array.size or any(n > 1 and not s for n, s in zip(array.shape, array.strides))
        require_room(array.shape, max(bytes_each, repeats), name)
    return array
