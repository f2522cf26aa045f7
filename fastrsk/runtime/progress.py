"""The progress bar of long runs, and how far kernels are with the samples that they work on."""

import contextlib
import threading
from collections.abc import Iterator
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

# One counter. A long kernel adds to it the letters or cells that it has done, now and then.
Meter: TypeAlias = NDArray[np.int64]


class Gauge:
    """Adds up the meters of the kernels that draw some samples. Any thread may read it."""

    def __init__(self, samples: int) -> None:
        self._samples = samples
        self.meters: list[tuple[Meter, int]] = []

    def samples_done(self) -> float:
        """A sample that outgrows its room is drawn again, and must not count for more than one."""
        return min(sum(int(meter[0]) / units for meter, units in self.meters), self._samples)


_this_thread = threading.local()


def current_gauge() -> Gauge | None:
    return getattr(_this_thread, "gauge", None)


@contextlib.contextmanager
def gauged(gauge: Gauge | None) -> Iterator[None]:
    """Within it, the meters of this thread and of those that it starts go to `gauge`."""
    outer, _this_thread.gauge = current_gauge(), gauge
    try:
        yield
    finally:
        _this_thread.gauge = outer


def new_meter(units_a_sample: int) -> Meter:
    """A meter for one call of a kernel."""
    meter = np.zeros(1, np.int64)
    if gauge := current_gauge():
        gauge.meters.append((meter, max(units_a_sample, 1)))
    return meter


def progress_bar(total: int | None, done: int = 0, *, wanted: bool = True, **style: Any) -> Any:
    """It shows only on a terminal, and by default only after a second."""
    from tqdm import tqdm

    style = {"unit": " samples", "unit_scale": True, "delay": 1, "leave": False} | style
    # Steps may be of any size, so only the clock says when to draw the bar again.
    return tqdm(total=total, initial=done, miniters=0, disable=None if wanted else True, **style)


def advance(bar: Any, done: float) -> None:
    """Move a bar up to `done`, and never back."""
    bar.update(max(min(done, bar.total) - bar.n, 0))
