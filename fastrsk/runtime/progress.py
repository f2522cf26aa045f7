"""The progress bar of long runs, and how far kernels are with the samples that they work on."""

from contextvars import ContextVar
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

# One counter. A long kernel adds to it the letters or cells that it has done, now and then.
Meter: TypeAlias = NDArray[np.int64]

_meters: ContextVar[list[tuple[Meter, int]]] = ContextVar("meters")


def new_meter(units_a_sample: int) -> Meter:
    """A meter for one call of a kernel."""
    meter = np.zeros(1, np.int64)
    if (meters := _meters.get(None)) is not None:
        meters.append((meter, max(units_a_sample, 1)))
    return meter


def progress_bar(total: int, done: int = 0, *, wanted: bool = True) -> Any:
    """It shows only on a terminal, and only after a second."""
    from tqdm import tqdm

    style: Any = {"unit": " samples", "unit_scale": True, "delay": 1, "leave": False}
    return tqdm(total=total, initial=done, disable=None if wanted else True, **style)
