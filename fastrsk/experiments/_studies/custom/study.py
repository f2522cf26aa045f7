"""A user's own statistic of any sampler."""

import dataclasses
import functools
import operator
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.engines.numpy_sampler import NumpySampler
from fastrsk.experiments._machinery.cluster import as_shipped
from fastrsk.experiments._machinery.findings import (
    Estimate,
    Findings,
    covariance_of,
    marginal,
    paired_columns,
)
from fastrsk.experiments._machinery.reals import RealStatistic
from fastrsk.experiments._machinery.record import Record
from fastrsk.experiments._machinery.summary import Summary, count_values
from fastrsk.experiments._machinery.user_experiment import UserExperiment
from fastrsk.experiments._studies.custom.recount import require_same_functions
from fastrsk.experiments._studies.custom.user_model import UserModel
from fastrsk.posets.description import describe
from fastrsk.posets.diagram import Diagram
from fastrsk.runtime.values import show


def _written(thing: Any) -> str:
    """A sampler or one of its arguments as text that is the same in every process."""
    if isinstance(thing, functools.partial):
        keywords = (f"{key}={_written(value)}" for key, value in sorted(thing.keywords.items()))
        return f"{_written(thing.func)}({', '.join([*map(_written, thing.args), *keywords])})"
    if isinstance(thing, NumpySampler):
        return f"from_numpy({_written(thing.draw)})"
    if isinstance(thing, Diagram):
        return str(describe(thing))
    if isinstance(thing, np.ndarray | np.generic | list | tuple):
        items = thing.tolist() if hasattr(thing, "tolist") else thing
        return (
            f"[{', '.join(map(_written, items))}]"
            if isinstance(items, list | tuple)
            else str(items)
        )
    if thing is None or isinstance(thing, int | float | str | range | np.dtype):
        return str(thing)
    return getattr(thing, "__name__", type(thing).__name__)


@dataclasses.dataclass
class Custom(UserExperiment, name="custom"):
    """One that was loaded from a file has no `model`, and can only be analysed."""

    statistic: str
    sampler: str
    probe: str
    bin_width: float | None = None

    def __post_init__(self) -> None:
        if not all(isinstance(field, str) for field in (self.statistic, self.sampler, self.probe)):
            raise TypeError(f"name must be a string, not {show(self.statistic)}")
        if reals := self._reals():
            self.bin_width = reals.bins.width
        self.model: UserModel

    def _reals(self) -> RealStatistic | None:
        return None if self.bin_width is None else RealStatistic("value", self.bin_width)

    @classmethod
    def of(
        cls, model: UserModel, name: str | None, samples: int, bin_width: float | None
    ) -> "Custom":
        statistic = _written(model.statistic) if name is None else name
        experiment = cls(statistic, _written(model.sampler), model.probe, bin_width)
        if reals := experiment._reals():
            reals.bins.require_wide_enough(model.probe_values)
        experiment.model = model
        model.examine(min(samples, experiment.largest_piece()))
        experiment.fingerprint = model.fingerprint
        return experiment

    def parameters(self) -> dict[str, Any]:
        return {key: value for key, value in dataclasses.asdict(self).items() if value is not None}

    def require_fit_for_cluster(self, samples: int) -> None:
        self.model.examine_copies(as_shipped, min(samples, self.largest_piece()))

    def update_parameters(self, stored: Record) -> None:
        """A file with no fingerprint may have been probed in the first release's way."""
        theirs = stored.experiment
        if stored.fingerprint is not None or not isinstance(theirs, Custom):
            return
        if theirs.probe != self.probe and self.model.had_probe(theirs.probe):
            theirs.probe = self.probe

    def require_same_samples(self, stored: Record, name: str, threads: int, progress: bool) -> None:
        require_same_functions(self, self.model, stored, name, threads, progress)

    def title(self) -> str:
        sampler = self.sampler if len(self.sampler) < 80 else self.sampler[:77] + "..."
        return f"{self.statistic} of {sampler}"

    def bytes_a_sample(self) -> int:
        return self.model.bytes_a_sample + 32

    def lanes(self) -> int:
        """Whole blocks, where a sampler draws by blocks."""
        return -(-super().lanes() // self.model.block) * self.model.block

    def draw(self, size: int, **options: Any) -> Any:
        return self.model.draw(size, **options)

    def _values(self, batches: Iterable[Any]) -> Iterator[NDArray[Any]]:
        axes = self.model.axes
        for values in map(self.model.values, batches):
            if values.shape[1:] != axes:
                raise ValueError(
                    f"the result of statistic had shape {axes} for a sample, and now has "
                    f"{values.shape[1:]}; the width of a batch of shapes varies"
                )
            yield values

    def summarize(self, batches: Iterable[Any]) -> Summary:
        if reals := self._reals():
            return reals.summarize(self._values(batches))
        counts = Counter[Any]()
        for values in self._values(batches):
            counts.update(count_values(values))
        return Summary({"value": counts})

    def require_whole(self, summary: Summary, samples: int) -> None:
        self.main_counts(summary)
        if len({isinstance(x, tuple) and len(x) for x in summary.counts["value"]}) > 1:
            raise ValueError("its values differ in their number of columns")

    def main_counts(self, summary: Summary) -> Counter[Any]:
        reals = self._reals()
        return reals.counts(summary) if reals else summary.counts["value"]

    def main_sums(self, summary: Summary) -> tuple[Any, Any]:
        reals = self._reals()
        return reals.sums(summary) if reals else super().main_sums(summary)

    def analyse(self, summary: Summary, samples: int) -> Findings:
        findings, counts = Findings(), summary.counts["value"]
        if reals := self._reals():
            reals.add_to(findings, summary, self.statistic)
            return findings
        example = next(iter(counts))
        if isinstance(example, int):
            findings.add_statistic(self.statistic, counts)
            return findings
        for k in range(len(example)):
            findings.add_statistic(
                f"{self.statistic}[{k}]", marginal(counts, operator.itemgetter(k))
            )
        for i, j in paired_columns(len(example)):
            value = covariance_of(marginal(counts, operator.itemgetter(i, j)))
            findings.estimates[f"covariance of [{i}] and [{j}]"] = Estimate(*value)
        return findings
