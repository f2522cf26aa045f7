"""What stands between the brackets of a tableau or a batch."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.arrays import extremes
from fastrsk.checks.conversion import as_array
from fastrsk.checks.sequences import length_of
from fastrsk.runtime.values import exact_index, show


def as_index(value: Any, length: int, what: str) -> int:
    """A place from 0. A negative one counts from the end, as in a list."""
    index = int(value) if isinstance(value, bool) else exact_index(value)
    if index is None:
        raise TypeError(f"the index of a {what} must be an integer, not {show(value)}")
    if not -length <= index < length:
        raise IndexError(f"there is no {what} {show(index)} among {length}")
    return index % length


def as_selection(value: Any, length: int, what: str) -> int | slice | NDArray[Any]:
    """One place, a slice, or the places that a list or a mask picks."""
    if isinstance(value, slice):
        return value
    if length_of(value) is None:
        return as_index(value, length, what)
    # In NumPy a tuple has an index for each axis, and is no list of places.
    places = as_array(value, "the index", ("position",), least_axes=1, bytes_each=16)
    if isinstance(value, tuple) or (places.size and places.dtype.kind not in "biu"):
        raise TypeError(f"{what}s are picked by an integer, a slice or a list, not {show(value)}")
    if places.dtype.kind == "b":
        if len(places) != length:
            raise IndexError(f"the mask has {len(places)} items for {length} {what}s")
        return np.flatnonzero(places)
    for bound in extremes(places) if places.size else ():
        as_index(bound, length, what)
    return places.astype(np.int64)
