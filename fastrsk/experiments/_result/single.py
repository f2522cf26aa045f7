"""The result of an experiment."""

from __future__ import annotations

import functools
import math
import os
from fractions import Fraction
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.scalars import as_choice, as_path
from fastrsk.experiments._machinery import sample_ranges
from fastrsk.experiments._machinery.findings import ChiSquare, Estimate, Findings, Table
from fastrsk.experiments._machinery.joining import require_replaceable
from fastrsk.experiments._machinery.reals import nearest_float
from fastrsk.experiments._machinery.record import Record, parse_record, read_record, seed_sequence
from fastrsk.experiments._reports.data import as_data, as_frame, write_csv
from fastrsk.experiments._reports.histograms import rebinned
from fastrsk.experiments._reports.page import as_html
from fastrsk.experiments._reports.result_page import page_of
from fastrsk.experiments._reports.text import as_text
from fastrsk.runtime.files import FilePath, claimed, write_whole
from fastrsk.tableaux.made import MadeByFastrsk

if TYPE_CHECKING:
    from pandas import DataFrame


class Result(MadeByFastrsk):
    """Exact counts and sums of samples, with estimates, tests and tables that come from them.

    Every experiment gives one, and so do `load` and `merge`. `print(result)` gives the report.
    `counts`, `mean` and `variance` are of the experiment's main statistic, and `estimates`, `tests`
    and `tables` have all the rest. The theory is computed when it is first needed. Results are
    equal if they hold the same samples of the same experiment.

    See Also
    --------
    fastrsk.plot.histogram : A picture of a result.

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
            file, drawn, seconds = state
            self._hold(parse_record(file, "the pickled result"), drawn, seconds)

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
        return sample_ranges.total(self._record.ranges)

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
        return self._record.experiment.main_sums(self._record.summary) if self.samples else (0, 0)

    @property
    def mean(self) -> float | NDArray[np.float64]:
        """The mean of the main statistic: a float, or an array if it has several columns."""
        return _quotient(self._power_sums()[0], self.samples)

    @property
    def variance(self) -> float | NDArray[np.float64]:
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
        return self._findings.p_value()

    @property
    def tables(self) -> dict[str, Table]:
        """Histograms and other tables by name, each a dict of columns, as pandas takes it."""
        tables = self._findings.tables.items()
        return {
            name: {key: column.copy() for key, column in table.items()} for name, table in tables
        }

    def to_dict(self) -> dict[str, Any]:
        """The whole report as plain data, which is what the flag `--json` prints.

        Returns
        -------
        dict
            The experiment's name and parameters, each other attribute of the result, and the
            "verdict" and "notes" of the report. `json.dumps` takes it: keys are strings, and NaN
            and infinity are None. The `counts` of a multiset are under "counts (parameter)".

        Examples
        --------
        >>> data = fr.experiments.lis(1, 10, seed=1).to_dict()
        >>> data["n"], data["counts"]
        (1, {'1': 10})
        """
        main = {"mean": self.mean, "variance": self.variance, "counts": self.counts}
        return as_data(self._record, self._findings, **main)

    def to_csv(self, path: FilePath, *, table: str | None = None) -> None:
        """Write one of `tables` as a CSV file, with a line of headings.

        Parameters
        ----------
        path : str or path
            The file, which is replaced if it exists.
        table : str, optional
            A key of `tables`; by default the first.

        Examples
        --------
        >>> fr.experiments.shapes(5, 100, seed=1).to_csv("profile.csv", table="profile")
        >>> np.genfromtxt("profile.csv", delimiter=",", names=True).dtype.names
        ('u', 'mean', 'error', 'limit')
        """
        write_csv(self._findings.tables[self._table_name(table)], path)

    def to_pandas(self, *, table: str | None = None) -> DataFrame:
        """One of `tables` as a data frame. It needs pandas, which fastrsk does not install.

        Parameters
        ----------
        table : str, optional
            A key of `tables`; by default the first.

        Returns
        -------
        pandas.DataFrame
            A copy of the table.

        Examples
        --------
        >>> fr.experiments.lis(3, 600, seed=1).to_pandas()["value"].tolist()
        [1, 2, 3]
        """
        return as_frame(self._findings.tables[self._table_name(table)])

    def _table_name(self, table: str | None) -> str:
        if not self.samples:
            raise ValueError("the result has no samples yet")
        tables = self._findings.tables
        return next(iter(tables)) if table is None else as_choice(table, "table", tables)

    def _histogram(self, name: str, most_classes: int) -> Table:
        return rebinned(self._findings, name, most_classes, self.samples)

    def save(self, path: FilePath) -> None:
        """Write the file that `load` reads, and from which `out=` goes on.

        Parameters
        ----------
        path : str or path
            The file. One that exists is refused, unless it holds a part of this very result.

        Examples
        --------
        >>> fr.experiments.lis(50, 1000, seed=1).save("run.json")
        >>> fr.experiments.lis(50, 3000, out="run.json") == fr.experiments.lis(50, 3000, seed=1)
        True
        """
        name, ours = as_path(path, "path"), self._record
        with claimed(name) as claim:
            if os.path.exists(name):
                require_replaceable(name, read_record(name), ours)
            write_whole(claim, ours.encode())

    def __str__(self) -> str:
        return as_text(self._record, self._findings, self._drawn, self._seconds)

    def _repr_html_(self) -> str:
        return as_html(page_of(self._record, self._findings))

    def __repr__(self) -> str:
        return f"<Result: {self._record.experiment.title()}, {self.samples} samples>"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Result):
            return NotImplemented
        return self._record.content() == other._record.content()


def _quotient(numerator: Any, denominator: int) -> Any:
    """Of exact numbers, rounded once. An array gives an array."""
    if isinstance(numerator, np.ndarray):
        return np.array([_quotient(each, denominator) for each in numerator], np.float64)
    return nearest_float(Fraction(numerator) / denominator) if denominator else math.nan
