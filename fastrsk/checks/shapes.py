"""One partition or a batch of them."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fastrsk.checks.arrays import as_numbers
from fastrsk.checks.conversion import refuse_skew_items, require_room
from fastrsk.checks.places import refuse_first
from fastrsk.checks.sequences import as_items, length_of

_AXES = ("sample", "row")
_BYTES_A_PART = 10


def _check_parts(parts: NDArray[Any], name: str, strict: bool) -> None:
    refuse_first(parts < 0, parts, name, _AXES, "parts must not be negative")
    rising = np.zeros(parts.shape, bool)
    rising[..., 1:] = parts[..., 1:] > parts[..., :-1]
    refuse_first(rising, parts, name, _AXES, "parts must not be increasing")
    if strict:
        rising[..., 1:] = (parts[..., 1:] == parts[..., :-1]) & (parts[..., 1:] > 0)
        refuse_first(rising, parts, name, _AXES, "parts must be strictly decreasing")


def as_shape(shape: ArrayLike, name: str = "shape", *, strict: bool = False) -> tuple[int, ...]:
    """A partition as Python ints of any size, without trailing zeros."""
    parts = as_numbers(shape, name, _AXES[1:], unbounded=True)
    _check_parts(parts, name, strict)
    return tuple(parts[: np.count_nonzero(parts)].tolist())


def as_shapes(shapes: Any, name: str = "shapes") -> tuple[NDArray[np.int64], bool]:
    """A fresh array with a partition a row, padded with zeros, and whether just one was given.

    The partitions of a list may differ in length. The parts of each add up to less than 2^62.
    """
    lengths = set(map(length_of, shapes)) if isinstance(shapes, list | tuple) else set()
    if len(lengths) > 1 and None not in lengths:
        refuse_skew_items(shapes, name)
        rows = max(filter(None, lengths))
        require_room((len(shapes), rows), 2 * _BYTES_A_PART, name)
        what = f"each of {name}", "a partition"
        lines = (line if type(line) in (list, tuple) else as_items(line, *what) for line in shapes)
        shapes = [[*line, *[0] * (rows - len(line))] for line in lines]
    parts = as_numbers(shapes, name, _AXES, bytes_each=_BYTES_A_PART)
    _check_parts(parts, name, strict=False)
    if parts.size and int(parts[..., 0].max()) * parts.shape[-1] >= 2**62:
        too_many = parts.cumsum(axis=-1, dtype=np.float64) >= 2**62
        refuse_first(too_many, parts, name, _AXES, "a shape must have fewer than 2^62 cells")
    return np.array(parts, np.int64, order="C", ndmin=2), parts.ndim == 1


def is_batch_of_shapes(given: Any) -> bool:
    if isinstance(given, list | tuple):
        return bool(given) and length_of(given[0]) is not None
    return getattr(given, "ndim", 0) == 2


def as_cell(cell: Any, name: str) -> tuple[int, int]:
    place = as_numbers(cell, name, ("position",))
    if len(place) != 2:
        raise ValueError(f"{name} must be a row and a column, but has {len(place)} numbers")
    return int(place[0]), int(place[1])
