"""A user's own statistic of any sampler."""

import contextlib
import copy
import dataclasses
import functools
import hashlib
import itertools
import operator
import warnings
from collections import Counter
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.arrays import as_numbers
from fastrsk.checks.scalars import as_function
from fastrsk.checks.sequences import length_of, outline
from fastrsk.diagrams._description import describe
from fastrsk.diagrams._diagram import Diagram
from fastrsk.experiments._experiment import Experiment
from fastrsk.experiments._findings import Estimate, Findings, covariance_of, marginal
from fastrsk.experiments._fingerprint import declared, fingerprint_of, without_state
from fastrsk.experiments._sampler_checks import FROM_NUMPY, is_reproducible, marks_of
from fastrsk.experiments._summary import Summary, count_values
from fastrsk.runtime.values import show
from fastrsk.sample._from_numpy import NumpySampler

_PROBE_SAMPLES = 16
_MOST_COLUMNS_PAIRED = 10
_SAMPLER_KEYWORDS = "size", "seed", "start", "workers"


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


def _probe_of(values: NDArray[Any]) -> str:
    return hashlib.sha256(str(values.tolist()).encode()).hexdigest()[:16]


def _bytes_of(batch: Any) -> int:
    arrays = (getattr(batch, name, batch) for name in ("entries", "shapes"))
    return sum(getattr(array, "nbytes", 0) for array in arrays)


@dataclasses.dataclass
class Custom(Experiment, name="custom"):
    """One that was loaded from a file has no functions, and can only be analysed."""

    statistic: str
    sampler: str
    probe: str

    def __post_init__(self) -> None:
        if not all(isinstance(field, str) for field in (self.statistic, self.sampler, self.probe)):
            raise TypeError(f"name must be a string, not {show(self.statistic)}")
        self._statistic: Any = None
        self._sampler: Any = None
        self._bytes, self._axes, self._block = 0, tuple[int, ...](), 1
        self.is_reproducible, self._is_vouched_for = True, False

    @classmethod
    def of(
        cls,
        statistic: Callable[..., Any],
        sampler: Callable[..., Any],
        name: str | None,
        version: str | None,
        samples: int,
    ) -> "Custom":
        functions = {"statistic": as_function(statistic, "statistic", "batch")}
        try:
            functions["sampler"] = as_function(sampler, "sampler", keywords=_SAMPLER_KEYWORDS)
        except TypeError as error:
            raise TypeError(f"{error}. {FROM_NUMPY}") from None
        if not isinstance(version, str | None):
            raise TypeError(f"version must be a string, not {show(version)}")
        experiment = cls(_written(statistic) if name is None else name, _written(sampler), "")
        experiment._statistic, experiment._sampler = statistic, sampler
        if isinstance(sampler, NumpySampler):
            experiment._block = sampler.block
            functions["sampler"] = functools.partial(sampler.draw, block=sampler.block)
        before = fingerprint_of(**functions) if version is None else {}
        experiment._probe(samples)
        experiment.fingerprint = (
            without_state(before, fingerprint_of(**functions))
            if version is None
            else declared(version)
        )
        experiment._is_vouched_for = version is not None
        return experiment

    def _probe(self, samples: int) -> None:
        try:
            batch = self.draw(_PROBE_SAMPLES, seed=np.random.SeedSequence(0), start=0, workers=1)
        except TypeError as error:
            error.add_note(f"The seed of a sampler is a SeedSequence. {FROM_NUMPY}")
            raise
        values = self._values(batch)
        self.probe = _probe_of(values)
        self._bytes = (_bytes_of(batch) + values.nbytes) // _PROBE_SAMPLES
        self._axes = values.shape[1:]
        self.is_reproducible = is_reproducible(self._marks, min(samples, self.largest_piece()))
        if not self.is_reproducible:
            warnings.warn(
                "sample k of this sampler changes with size or start, so a seed will not give the "
                f"result again. It should depend on the seed and k alone: {FROM_NUMPY}",
                stacklevel=4,
            )

    def renew_probe(self, stored: Experiment) -> None:
        """The first release probed with the int 0, which a sampler may treat in its own way."""
        if isinstance(stored, Custom) and stored.probe != self.probe:
            with contextlib.suppress(TypeError, AttributeError):
                batch = self.draw(_PROBE_SAMPLES, seed=0, start=0, workers=1)
                if stored.probe == _probe_of(self._values(batch)):
                    stored.probe = self.probe

    def _marks(self, size: int, start: int, seed: int = 0) -> list[Any]:
        batch = self.draw(size, seed=np.random.SeedSequence(seed), start=start, workers=1)
        return marks_of(batch, self._values)

    def has_random_samples(self) -> bool:
        """Whether any samples may stand for the rest. Those of an enumeration ignore the seed."""
        marks = functools.partial(self._marks, _PROBE_SAMPLES, 0)
        return not self._is_vouched_for and marks(seed=0) != marks(seed=1)

    def lanes(self) -> int:
        """Whole blocks, where a sampler draws by blocks."""
        return -(-super().lanes() // self._block) * self._block

    def title(self) -> str:
        sampler = self.sampler if len(self.sampler) < 80 else self.sampler[:77] + "..."
        return f"{self.statistic} of {sampler}"

    def bytes_a_sample(self) -> int:
        return self._bytes + 32

    def draw(self, size: int, **options: Any) -> Any:
        # `spawn` changes a SeedSequence, and no call must see what an earlier one did.
        options["seed"] = copy.copy(options["seed"])
        batch = self._sampler(size=size, **options)
        if length_of(batch) != size:
            raise ValueError(f"sampler gave {show(batch)} for size={size}, not so many samples")
        return batch

    def _values(self, batch: Any) -> NDArray[Any]:
        name = "the result of statistic"
        values = self._statistic(batch)
        axes = ("sample",) if len(outline(values)[0]) < 2 else ("sample", "column")
        values = as_numbers(values, name, axes, bytes_each=8)
        if len(values) != len(batch) or not values.size:
            raise ValueError(f"{name} has shape {values.shape} for {len(batch)} samples")
        return values

    def summarize(self, batch: Any) -> Summary:
        values = self._values(batch)
        if values.shape[1:] != self._axes:
            raise ValueError(
                f"the result of statistic had shape {self._axes} for a sample, and now has "
                f"{values.shape[1:]}; the width of a batch of shapes varies"
            )
        return Summary({"value": count_values(values)})

    def main_counts(self, summary: Summary) -> Counter[Any]:
        return summary.counts["value"]

    def analyse(self, summary: Summary, samples: int) -> Findings:
        findings, counts = Findings(), summary.counts["value"]
        example = next(iter(counts))
        if isinstance(example, int):
            findings.add_statistic(self.statistic, counts)
            return findings
        for k in range(len(example)):
            findings.add_statistic(
                f"{self.statistic}[{k}]", marginal(counts, operator.itemgetter(k))
            )
        for i, j in itertools.combinations(range(min(len(example), _MOST_COLUMNS_PAIRED)), 2):
            value = covariance_of(marginal(counts, operator.itemgetter(i, j)))
            findings.estimates[f"covariance of [{i}] and [{j}]"] = Estimate(*value)
        return findings
