"""What is kept of samples: integer counts and sums, which merge exactly and in any order."""

import dataclasses
import math
from collections import Counter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.arrays import extremes
from fastrsk.experiments._machinery.tally import ONCE, Tally
from fastrsk.runtime.values import show

# A round bound on the bins that hold a sample. Their file then has about 15 MB.
MOST_BINS = 10**6


def _magnitude(array: NDArray[Any]) -> int:
    return max(map(abs, extremes(array)))


def _added(left: NDArray[Any], right: NDArray[Any]) -> NDArray[Any]:
    fits = _magnitude(left) + _magnitude(right) < 2**63
    total = np.zeros(max(len(left), len(right)), np.int64 if fits else object)
    for term in left, right:
        total[: len(term)] += term.astype(total.dtype)
    return total


@dataclasses.dataclass(eq=False)
class Summary:
    """`counts` says how often each value of a statistic came up. `sums` add up item by item, and
    go on with zeros.

    In the summary of a piece, `binned` names the counts that may not grow past MOST_BINS in the
    whole run. Files have no such names, so they always open and merge.
    """

    counts: dict[str, Counter[Any]] = dataclasses.field(default_factory=dict)
    sums: dict[str, NDArray[Any]] = dataclasses.field(default_factory=dict)
    binned: tuple[str, ...] = ()

    def add(self, other: "Summary") -> None:
        """Too many bins are refused only when all is added, so that a checkpoint is whole."""
        for name, counts in other.counts.items():
            self.counts.setdefault(name, Counter()).update(counts)
        for name, sums in other.sums.items():
            self.sums[name] = _added(self.sums.get(name, sums[:0]), sums)
        if any(len(self.counts[name]) > MOST_BINS for name in other.binned):
            raise ValueError(
                f"bin_width is too small: the histogram has passed {MOST_BINS:,} bins, counting "
                "several columns jointly. A file from out= keeps the samples so far"
            )

    def require_counts(self, name: str, width: int | None = 0) -> None:
        """For a file. Values are int64, or tuples of `width` of those; with None, of any width."""
        for value in self.counts[name]:
            is_tuple = isinstance(value, tuple)
            items = value if is_tuple else (value,)
            has_form = is_tuple == (width != 0) and (not width or len(items) == width)
            if not has_form or max(map(abs, items), default=0) >= 2**63:
                raise ValueError(f"{show(value)} is no value of {show(name)}")

    def require_powers(self, totals: str, squares: str, samples: int) -> None:
        """For a file: they can be the sums of some numbers and of their squares."""
        length = max(len(self.sums[totals]), len(self.sums[squares]))
        first, second = (self.padded(name, length).astype(object) for name in (totals, squares))
        if (samples * second < first * first).any():
            raise ValueError(f"its {show(squares)} do not fit its {show(totals)}")

    def padded(self, name: str, length: int) -> NDArray[Any]:
        return _added(self.sums[name], np.zeros(length, np.int64))


def count_values(values: NDArray[Any]) -> Counter[Any]:
    """How often each integer occurs, or for an array of two dimensions each row, as a tuple."""
    columns = values.T if values.ndim == 2 else values[None]
    bounds = [extremes(column) for column in columns]
    sizes = [high - low + 1 for low, high in bounds]
    if math.prod(sizes) >= 2**62 or any(high >= 2**63 for _, high in bounds):
        return Counter(map(tuple, values.tolist()) if values.ndim == 2 else values.tolist())
    codes = np.zeros(len(values), np.int64)
    for column, size, (low, _) in zip(columns, sizes, bounds):
        codes *= size
        codes += column.astype(np.int64, copy=False) - low
    codes, counts = Tally([codes]).arrays()
    found = np.empty((len(codes), len(columns)), np.int64)
    for k in reversed(range(len(columns))):
        codes, digits = np.divmod(codes, sizes[k])
        found[:, k] = digits + bounds[k][0]
    keys = map(tuple, found.tolist()) if values.ndim == 2 else found[:, 0].tolist()
    return Counter(dict(zip(keys, counts.tolist())))


def power_sums(values: NDArray[np.int64], weights: NDArray[np.int64] = ONCE) -> NDArray[Any]:
    """The exact sum of the values and that of their squares."""
    centre, count = int(values[0]), int(weights.sum()) or len(values)
    offsets = values - centre
    if _magnitude(offsets) ** 2 * count >= 2**63:
        offsets = offsets.astype(object)
    weighted = offsets * weights if len(weights) else offsets
    total, squares = int(weighted.sum()), int(weighted @ offsets)
    return np.array(
        [total + count * centre, squares + (2 * total + count * centre) * centre], object
    )
