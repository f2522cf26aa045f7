"""Statistics of the domino tableaux of uniform signed permutations."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import special

from fastrsk import sample
from fastrsk.checks.scalars import as_integer
from fastrsk.engines.dominoes.rsk import rsk_domino
from fastrsk.experiments._machinery.findings import Estimate, Findings
from fastrsk.experiments._machinery.summary import Summary
from fastrsk.experiments._machinery.tally import Tally
from fastrsk.experiments._studies import profile
from fastrsk.experiments._studies.of_model import ModelStudy
from fastrsk.laws.integer_laws import Exact
from fastrsk.models.shapes import DominoShapes
from fastrsk.runtime.progress import gauged
from fastrsk.shapes.statistics import diagonals_of, first_quotient_sizes, vertical_dominoes
from fastrsk.tableaux.domino_batch import DominoTableauBatch
from fastrsk.tableaux.packing import narrowest

# Every shape is counted up to here, so this decides what a saved result holds. A rim then has
# at most 2 (n + core) = 64 places.
LARGEST_LISTED = 16


def _fair_coins(n: int) -> Exact:
    reach = 5 * int(n**0.5) + 5
    heads = np.arange(max(n // 2 - reach, 0), min(n // 2 + reach, n) + 1)
    logs = -special.gammaln(heads + 1) - special.gammaln(n - heads + 1)
    return Exact(special.softmax(logs), int(heads[0]))


class Domino(ModelStudy, name="domino"):
    """The model has the parameters and the laws. Spin needs the tableaux, so words are inserted."""

    model: DominoShapes

    def __init__(self, n: int, core: int) -> None:
        self.model = DominoShapes(n=as_integer(n, "n", least=1, most=10**8), core=core)

    def parameters(self) -> dict[str, Any]:
        return self.model.arguments()

    def title(self) -> str:
        n, core = self.model.n, self.model.core
        return f"Domino tableaux of uniform signed permutations of {n}, core {core}"

    def bytes_a_sample(self) -> int:
        return 8 * self.model.n + 32 * self.model.core + 200

    def lanes(self) -> int:
        return 8 if self.model.n <= 10**4 else 1

    def _is_listed(self) -> bool:
        return max(self.model.n, self.model.core) <= LARGEST_LISTED

    def draw(self, size: int, **options: Any) -> DominoTableauBatch:
        n = self.model.n
        # Insertion takes nearly all the time, so it alone moves the progress bar.
        with gauged(None):
            words = sample.signed_permutations(n, size, dtype=narrowest(-n, n), **options)
        return rsk_domino(words, core=self.model.core, workers=options["workers"])[0]

    def summarize(self, batches: Iterable[DominoTableauBatch]) -> Summary:
        summary, vertical, rows, halves = Summary(), Tally(), Tally(), Tally()

        def shapes_of_batches() -> Iterator[NDArray[np.int64]]:
            for batch in batches:
                vertical.add(vertical_dominoes(batch._tiles))
                yield np.ascontiguousarray(batch._shapes)

        listed = self._is_listed()
        for shapes, weights in profile.weighted_shapes(shapes_of_batches(), summary, listed=listed):
            summary.add(profile.summarize_profile(diagonals_of(shapes, weights)))
            rows.add(shapes[:, 0], weights)
            halves.add(first_quotient_sizes(shapes), weights)
        summary.counts["row 1"] = rows.counter()
        summary.counts["vertical dominoes"] = vertical.counter()
        summary.counts["size of first quotient"] = halves.counter()
        return summary

    def main_counts(self, summary: Summary) -> Counter[Any]:
        return summary.counts["row 1"]

    def require_whole(self, summary: Summary, samples: int) -> None:
        for name in "row 1", "size of first quotient", "vertical dominoes":
            summary.require_counts(name)
        profile.require_profile(summary, samples, listed=self._is_listed())

    def analyse(self, summary: Summary, samples: int) -> Findings:
        findings, n, measure = Findings(), self.model.n, self.model.measure()
        for name, laws in {
            "row 1": (measure.first_row(), measure.row_limit(1)),
            "size of first quotient": (_fair_coins(n), None),
            "vertical dominoes": (None, None),
        }.items():
            findings.add_statistic(name, summary.counts[name], *laws)
        # P and Q have one law, and their spins add up to the number of barred letters.
        mean, variance = (
            findings.estimates.pop(f"{m} of vertical dominoes") for m in ("mean", "variance")
        )
        findings.estimates["mean of spin"] = Estimate(mean.value / 2, mean.error / 2, n / 4)
        findings.estimates["variance of spin"] = Estimate(variance.value / 4, variance.error / 4)
        profile.add_profile(findings, summary, samples, self.model.cells(), measure)
        if self._is_listed():
            profile.add_shapes(findings, summary.counts["shape"], measure.shapes, samples)
        findings.notes.append("Spin is that of P. The profile has only a limit, and is not tested.")
        return findings
