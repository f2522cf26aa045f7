"""Allocation: refused beforehand when it cannot fit, and aligned where vectors need it."""

import ctypes
import functools
import math
import os
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from fastrsk.runtime import cgroups
from fastrsk.runtime.errors import TooLargeError

_CACHE_LINE = 64
_ASSUMED_BYTES = 2**40
_UNITS = "bytes", "kB", "MB", "GB", "TB", "PB", "EB"


@functools.cache
def memory_limit() -> int:
    """The bytes of the machine, or of the container or batch job if that has fewer."""
    try:
        machine = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    except (AttributeError, ValueError, OSError):
        machine = _ASSUMED_BYTES
    return min([machine, *cgroups.memory_limits()])


def _in_units(size: int) -> str:
    power = int(math.log10(max(size, 1)))
    if power // 3 >= len(_UNITS):
        return f"over 10^{power} bytes"
    return f"{size / 1000 ** (power // 3):.3g} {_UNITS[power // 3]}"


def require_memory(size: int, what: str, instead: str) -> None:
    """Refuse `size` bytes for `what` if they cannot fit, and say what to do `instead`."""
    if size > memory_limit():
        raise TooLargeError(
            f"{what} would take {_in_units(size)}, and this process can have "
            f"{_in_units(memory_limit())} of memory; {instead}"
        )


def aligned(shape: int | tuple[int, ...], dtype: DTypeLike, fill: Any = None) -> NDArray[Any]:
    """A new array that starts on a cache line, so that no vector in it straddles two."""
    size = (math.prod(shape) if isinstance(shape, tuple) else shape) * np.dtype(dtype).itemsize
    raw = (np.zeros if fill == 0 else np.empty)(size + _CACHE_LINE, np.uint8)
    # `raw.ctypes.data` is the same address, but takes four times as long.
    offset = -ctypes.addressof(ctypes.c_char.from_buffer(raw.data)) % _CACHE_LINE
    array = np.ndarray(shape, dtype, raw.data, offset)
    if fill:
        array.fill(fill)
    return array
