"""The result of an experiment."""

import functools
import itertools
import math
import os
from collections.abc import Iterable
from typing import Any

import numpy as np

from fastrsk.checks.scalars import as_choice, as_path
from fastrsk.checks.sequences import is_iterable
from fastrsk.experiments import _ranges, _report
from fastrsk.experiments._findings import ChiSquare, Estimate, Findings, Table
from fastrsk.experiments._joining import merged, require_replaceable
from fastrsk.experiments._record import Record, parse_record, read_record, seed_sequence
from fastrsk.runtime.files import FilePath, claimed, write_whole
from fastrsk.runtime.values import show
from fastrsk.tableaux.made import MadeByFastrsk


class Result(MadeByFastrsk):
    """Exact counts and sums of samples, with estimates, tests and tables that come from them.

    `print(result)` gives the report. The theory is computed when it is first needed. Results are
    equal if they hold the same samples of the same experiment.

    Examples
    --------
    >>> result = fr.experiments.lis(3, 6000, seed=1)
    >>> sorted(result.counts), result.samples, round(result.estimates["mean of length"].exact)
    ([1, 2, 3], 6000, 2)
    """

    def _hold(self, record: Record, drawn: int = 0, seconds: float = 0.0) -> None:
        self._record, self._drawn, self._seconds = record, drawn, seconds

    def __getstate__(self) -> tuple[bytes, int, float]:
        """It is pickled as its file, which holds no function of the user's and always opens."""
        return self._record.encode(), self._drawn, self._seconds

    def __setstate__(self, state: Any) -> None:
        if isinstance(state, dict):  # The first release pickled the attributes themselves.
            self._hold(state["_record"], state["_drawn"], state["_seconds"])
        else:
            self._hold(parse_record(state[0], "the pickled result"), *state[1:])

    @property
    def experiment(self) -> str:
        """The name of the function that made it."""
        return self._record.experiment.name

    @property
    def parameters(self) -> dict[str, Any]:
        """The experiment's own arguments, as plain data."""
        return self._record.experiment.parameters()

    @property
    def seed(self) -> int | np.random.SeedSequence:
        """The seed that gives this result again, also where none was given."""
        seed = self._record.seed
        return seed if isinstance(seed, int) else seed_sequence(seed)

    @property
    def ranges(self) -> list[tuple[int, int]]:
        """The numbers of the samples, as pairs (start, stop) like those of `range`."""
        return list(self._record.ranges)

    @property
    def samples(self) -> int:
        """How many samples it holds."""
        return _ranges.total(self._record.ranges)

    @property
    def stream_version(self) -> int:
        """The version of the random streams that drew the samples."""
        return self._record.stream_version

    @property
    def counts(self) -> dict[Any, int]:
        """How often each value of the experiment's main statistic came up, in order."""
        if not self.samples:
            return {}
        return dict(sorted(self._record.experiment.main_counts(self._record.summary).items()))

    def _power_sums(self) -> tuple[Any, Any]:
        counts = self.counts
        values, weights = np.array(list(counts), object), np.array(list(counts.values()), object)
        return weights @ values, weights @ values**2

    @property
    def mean(self) -> Any:
        """The mean of the main statistic: a float, or an array if it has several columns."""
        return _quotient(self._power_sums()[0], self.samples)

    @property
    def variance(self) -> Any:
        """The unbiased sample variance of the main statistic."""
        (total, squares), n = self._power_sums(), self.samples
        return _quotient(n * squares - total**2, n * (n - 1))

    @functools.cached_property
    def _findings(self) -> Findings:
        if not self.samples:
            return Findings()
        return self._record.experiment.analyse(self._record.summary, self.samples)

    @property
    def estimates(self) -> dict[str, Estimate]:
        """By name: `value`, standard `error`, and the `exact` and `limit` values or None."""
        return dict(self._findings.estimates)

    @property
    def tests(self) -> dict[str, ChiSquare]:
        """Chi-square tests against exact laws, by name: `statistic`, `degrees` and `p_value`."""
        return dict(self._findings.tests)

    @property
    def p_value(self) -> float | None:
        """The least p-value of `tests` times their number, up to 1. None if there is no test."""
        values = [test.p_value for test in self._findings.tests.values()]
        return min(min(values) * len(values), 1.0) if values else None

    @property
    def tables(self) -> dict[str, Table]:
        """Histograms and other tables by name, each a dict of columns, as pandas takes it."""
        tables = self._findings.tables.items()
        return {
            name: {key: column.copy() for key, column in table.items()} for name, table in tables
        }

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return _report.as_data(self)

    def to_csv(self, path: FilePath, *, table: str | None = None) -> None:
        """Write one of `tables`, by default the first."""
        data = _report.as_csv(self._findings.tables[self._table_name(table)]).encode()
        with claimed(as_path(path, "path")) as claim:
            write_whole(claim, data)

    def _table_name(self, table: str | None) -> str:
        if not self.samples:
            raise ValueError("the result has no samples yet")
        tables = self._findings.tables
        return next(iter(tables)) if table is None else as_choice(table, "table", tables)

    def save(self, path: FilePath) -> None:
        """Write the file that `load` reads. It replaces no file but a part of this result."""
        name, ours = as_path(path, "path"), self._record
        with claimed(name) as claim:
            if os.path.exists(name):
                require_replaceable(name, read_record(name), ours)
            write_whole(claim, ours.encode())

    def __str__(self) -> str:
        return _report.as_text(self)

    def __repr__(self) -> str:
        return f"<Result: {self._record.experiment.title()}, {self.samples} samples>"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Result):
            return NotImplemented
        return self._record.content() == other._record.content()


def _quotient(numerator: Any, denominator: int) -> Any:
    quotient = numerator / (denominator or math.nan)
    return quotient.astype(np.float64) if isinstance(quotient, np.ndarray) else quotient


def load(path: FilePath) -> Result:
    """The result in a file from `out=`, `--out` or `Result.save`, finished or not."""
    return Result._wrap(read_record(as_path(path, "path")))


def _named_record(k: int, given: Any) -> tuple[str, Record]:
    if isinstance(given, Result):
        return f"result {k}", given._record
    if not isinstance(given, str | os.PathLike):
        raise TypeError(f"results has {show(given)} at position {k}: not a result or a file")
    name = as_path(given, f"result {k}")
    return name, read_record(name)


def merge(results: Iterable[Result | FilePath]) -> Result:
    """One result from results or files with the same parameters and seed, and other samples.

    Examples
    --------
    >>> halves = [fr.experiments.lis(50, 1000, seed=1, shard=(i, 2)) for i in range(2)]
    >>> merge(halves) == fr.experiments.lis(50, 1000, seed=1)
    True
    """
    if not is_iterable(results):
        raise TypeError(f"results must be a list of results or files, not {show(results)}")
    return Result._wrap(merged(itertools.starmap(_named_record, enumerate(results))))
