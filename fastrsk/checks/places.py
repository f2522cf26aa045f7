"""Errors that name a place in an array."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.runtime.values import show


def place(index: Sequence[Any], axes: Sequence[str]) -> str:
    """A place in an array in words, such as "sample 3, position 0". The last axes are used."""
    return ", ".join(f"{axis} {i}" for axis, i in zip(axes[len(axes) - len(index) :], index))


def fault(name: str, item: Any, index: Sequence[Any], axes: Sequence[str], rule: str) -> str:
    where = f"has {show(item)} at {place(index, axes)}" if len(index) else f"is {show(item)}"
    return f"{name} {where}: {rule}"


def refuse_first(
    bad: NDArray[np.bool_], array: NDArray[Any], name: str, axes: Sequence[str], rule: str
) -> None:
    """Raise ValueError for the first item that `bad` marks, if there is one."""
    if bad.any():
        index = np.unravel_index(bad.argmax(), bad.shape)
        raise ValueError(fault(name, array[index], index, axes, rule))
