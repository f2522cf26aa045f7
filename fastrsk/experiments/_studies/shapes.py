"""Statistics of random shapes."""

import functools
import itertools
import math
from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.scalars import as_integer
from fastrsk.checks.words import LONGEST_WORD
from fastrsk.diagrams import log_count_standard
from fastrsk.experiments._machinery.findings import (
    Estimate,
    Findings,
    covariance_of,
    marginal,
    mean_of,
)
from fastrsk.experiments._machinery.summary import Summary, power_sums
from fastrsk.experiments._machinery.tally import Tally
from fastrsk.experiments._studies import profile
from fastrsk.experiments._studies.of_model import ModelStudy
from fastrsk.kernels.logarithm import logarithms
from fastrsk.laws.integer_laws import Exact
from fastrsk.laws.small_shapes import ShapeLaw
from fastrsk.models.measures import Measure
from fastrsk.models.model import ShapeModel, WordModel, model_of
from fastrsk.runtime.memory import require_memory
from fastrsk.shapes.statistics import diagonals_of, hook_sums_of, longest_rim

# Every shape is counted up to here, so this decides what a saved result holds.
LARGEST_LISTED = 40
_PAIRS = list(itertools.combinations((1, 2, 3), 2))
_ROW_BITS = LONGEST_WORD.bit_length()
# Logarithms are summed as multiples of 2^-28, which fits 63 bits, and kept as multiples of 2^-16.
_SUMMED_BITS, _KEPT_BITS = 28, 16
# Measured, for the sums of the profile and their table.
_BYTES_A_DIAGONAL = 350


@functools.cache
def _fixed_logarithms(count: int) -> NDArray[np.int64]:
    logs = np.maximum(np.arange(count, dtype=np.float64), 1)
    logarithms(logs, logs)
    return np.rint(logs * 2**_SUMMED_BITS).astype(np.int64)


def _log_hook_products(shapes: NDArray[np.int64]) -> NDArray[np.int64]:
    totals = hook_sums_of(shapes, _fixed_logarithms(1 << longest_rim(shapes).bit_length()))
    dropped = _SUMMED_BITS - _KEPT_BITS
    return (totals + (1 << dropped - 1)) >> dropped


class Shapes(ModelStudy, name="shapes"):
    model: ShapeModel

    def __init__(
        self, n: int | None, kind: str = ShapeModel.default_kind, **arguments: Any
    ) -> None:
        self.model = model_of(ShapeModel, kind, n, arguments)
        as_integer(self.model.n, "n", least=1)
        self.cells = self.model.cells()
        as_integer(
            self.cells,
            "n" if self.cells == self.model.n else "the number of cells",
            most=LONGEST_WORD,
        )

    def parameters(self) -> dict[str, Any]:
        kind = {} if self.model.name == ShapeModel.default_kind else {"kind": self.model.name}
        return {"n": self.model.n} | kind | self.model.chosen_arguments()

    def title(self) -> str:
        return "RSK shapes of " * isinstance(self.model, WordModel) + self.model.title()

    def bytes_a_sample(self) -> int:
        """A word's shape may have a row for each of its letters."""
        if isinstance(self.model, WordModel) and self.model.stores_words:
            return 4 * self.cells + 12 * min(self.cells, self.model.largest_letter()) + 64
        return 8 * self.model.usual_rows() + 64

    def lanes(self) -> int:
        return super().lanes() if self.model.stores_words else 64

    def draw(self, size: int, **options: Any) -> NDArray[np.int64]:
        return self.model.shapes(size, **options)

    def summarize(self, batches: Iterable[NDArray[np.int64]]) -> Summary:
        summary, squares, pairs = Summary(), Tally(), {pair: Tally() for pair in _PAIRS}
        listed = self.cells <= LARGEST_LISTED
        for shapes, weights in profile.weighted_shapes(batches, summary, listed=listed):
            rim = longest_rim(shapes)
            what = f"the profile of shapes of {rim} rows and columns"
            require_memory(_BYTES_A_DIAGONAL * rim, what, "take a smaller n")
            diagonals, rows = diagonals_of(shapes, weights), _three_rows(shapes)
            summary.add(profile.summarize_profile(diagonals))
            squares.add(diagonals.durfee, weights)
            for (i, j), tally in pairs.items():
                tally.add(rows[i - 1] << _ROW_BITS | rows[j - 1], weights)
            logs = power_sums(_log_hook_products(shapes), weights)
            summary.add(Summary(sums={"log hook product": logs}))
        for (i, j), tally in pairs.items():
            summary.counts[f"rows {i} and {j}"] = tally.counter(_pairs_of_rows)
        summary.counts["durfee square"] = squares.counter()
        return summary

    def main_counts(self, summary: Summary) -> Counter[Any]:
        return marginal(summary.counts["rows 1 and 2"], lambda pair: pair[0])

    def require_whole(self, summary: Summary, samples: int) -> None:
        for i, j in _PAIRS:
            summary.require_counts(f"rows {i} and {j}", 2)
        summary.require_counts("durfee square")
        profile.require_profile(summary, samples, listed=self.cells <= LARGEST_LISTED)
        total, squares = summary.padded("log hook product", 2).tolist()
        if samples * squares < total**2:
            raise ValueError("its sums of 'log hook product' do not fit")

    def analyse(self, summary: Summary, samples: int) -> Findings:
        findings, measure = Findings(), self.model.measure()
        law = measure.shapes if self.cells <= LARGEST_LISTED else None
        first_row = measure.first_row(), measure.row_limit(1)
        findings.add_statistic("row 1", self.main_counts(summary), *first_row)
        findings.note_laws(*first_row, measure.credit, measure.remark)
        _add_lower_rows(findings, summary, law, measure)
        _add_durfee_square(findings, summary, law, measure, self.cells)
        _add_log_dimension(findings, summary, law, samples, self.cells)
        profile.add_profile(findings, summary, samples, self.cells, measure)
        if self.cells <= LARGEST_LISTED:
            profile.add_shapes(findings, summary.counts["shape"], law, samples)
        if law is None:
            findings.notes.append(
                "Rows 2 and 3, the Durfee square and the profile have no exact law here, so they "
                "are not tested."
            )
        return findings


def _three_rows(shapes: NDArray[np.int64]) -> NDArray[np.int64]:
    """A line for each of the first three rows."""
    rows = np.zeros((3, len(shapes)), np.int64)
    rows[: shapes.shape[1]] = shapes.T[:3]
    return rows


def _pairs_of_rows(keys: NDArray[np.int64]) -> Iterable[tuple[int, int]]:
    upper, lower = np.divmod(keys, 1 << _ROW_BITS)
    return zip(upper.tolist(), lower.tolist())


def _add_lower_rows(
    findings: Findings, summary: Summary, law: ShapeLaw | None, measure: Measure
) -> None:
    for i in 2, 3:
        counts = marginal(summary.counts[f"rows 1 and {i}"], lambda pair: pair[1])
        exact = law and Exact.of(_three_rows(law.shapes)[i - 1], law.probabilities)
        findings.add_statistic(f"row {i}", counts, exact, measure.row_limit(i), test=False)
    # The order in memory decides how the covariance is rounded.
    known = law and np.cov(
        np.asfortranarray(_three_rows(law.shapes)), aweights=law.probabilities, bias=True
    )
    for i, j in _PAIRS:
        findings.estimates[f"covariance of rows {i} and {j}"] = Estimate(
            *covariance_of(summary.counts[f"rows {i} and {j}"]),
            None if known is None else float(known[i - 1, j - 1]),
        )


def _add_durfee_square(
    findings: Findings, summary: Summary, law: ShapeLaw | None, measure: Measure, cells: int
) -> None:
    name, exact = "durfee square", None
    if law:
        sides = np.count_nonzero(law.shapes > np.arange(law.shapes.shape[1]), axis=1)
        exact = Exact.of(sides, law.probabilities)
    findings.add_statistic(name, summary.counts[name], exact, test=False)
    if curve := measure.limit_curve():
        side = curve.height(np.zeros(1)).item() / 2 * math.sqrt(cells)
        mean = findings.estimates[f"mean of {name}"]
        findings.estimates[f"mean of {name}"] = mean._replace(limit=side)


def _add_log_dimension(
    findings: Findings, summary: Summary, law: ShapeLaw | None, samples: int, cells: int
) -> None:
    log_factorial, root = math.lgamma(cells + 1), math.sqrt(cells)
    total, squares = summary.padded("log hook product", 2)
    logs, error = np.array(mean_of(total, squares, samples)) / 2**_KEPT_BITS
    known = law and log_factorial - 2 * float(law.probabilities @ log_count_standard(law.shapes))
    findings.estimates["normalized log-dimension"] = Estimate(
        float(2 * logs - log_factorial) / root, float(2 * error) / root, known and known / root
    )
    findings.notes.append("The normalized log-dimension is -log((f^λ)² / n!) / √n, for n cells.")
