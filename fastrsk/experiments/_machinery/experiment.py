"""An experiment is a sampler, a summary of its batches, and the theory to hold that against."""

import abc
from collections import Counter
from collections.abc import Iterable
from typing import Any, ClassVar

import numpy as np

from fastrsk.experiments._machinery.findings import Findings
from fastrsk.experiments._machinery.fingerprints import Fingerprint
from fastrsk.experiments._machinery.summary import Summary

# Samples are drawn in pieces of about this size, whatever their number.
_PIECE_BYTES = 2**22
_MOST_BYTES_FOR_LANES = 2**27
_LANES = 32


class Experiment(abc.ABC):
    """A subclass is a study. It is made from its saved parameters, and checks them."""

    name: ClassVar[str]
    studies: ClassVar[dict[str, type["Experiment"]]] = {}
    # Only where the parameters do not say all, as of a user's own functions.
    fingerprint: Fingerprint | None = None

    def __init_subclass__(cls, name: str | None = None) -> None:
        if name:
            cls.name, cls.studies[name] = name, cls

    @abc.abstractmethod
    def parameters(self) -> dict[str, Any]:
        """Plain data, as JSON gives it back."""

    @abc.abstractmethod
    def title(self) -> str: ...

    @abc.abstractmethod
    def bytes_a_sample(self) -> int:
        """Roughly what `draw` and `summarize` hold of each sample at once."""

    def lanes(self) -> int:
        """The fewest samples that fill the sampler's vectors, as far as memory allows."""
        return max(min(_LANES, _MOST_BYTES_FOR_LANES // (self.bytes_a_sample() + 1)), 1)

    def largest_piece(self) -> int:
        return max(_PIECE_BYTES // (self.bytes_a_sample() + 1), self.lanes())

    @abc.abstractmethod
    def draw(self, size: int, **options: Any) -> Any:
        """A batch, given the `seed`, `start` and `workers` of a sampler."""

    @abc.abstractmethod
    def summarize(self, batches: Iterable[Any]) -> Summary:
        """Of the batches of one piece, which are drawn as they are asked for.

        A piece lasts seconds, so it has far fewer than 2^50 samples. Only numbers below 2^13 may be
        summed over it in int64; others go through `Summary.add` batch by batch.
        """

    @abc.abstractmethod
    def main_counts(self, summary: Summary) -> Counter[Any]:
        """The law of the statistic that `Result.counts` gives."""

    def require_whole(self, summary: Summary, samples: int) -> None:
        """Of a file with samples. Raises KeyError or ValueError unless `analyse` can use it."""
        self.main_counts(summary)
        for name in summary.counts:
            summary.require_counts(name)

    def main_sums(self, summary: Summary) -> tuple[Any, Any]:
        """The exact sum of that statistic, and that of its square."""
        counts = self.main_counts(summary)
        values, weights = np.array(list(counts), object), np.array(list(counts.values()), object)
        return weights @ values, weights @ values**2

    @abc.abstractmethod
    def analyse(self, summary: Summary, samples: int) -> Findings: ...
