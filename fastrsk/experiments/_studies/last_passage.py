"""Last passage through a matrix of geometric weights."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.experiments._machinery.findings import LIMIT_ONLY, Findings
from fastrsk.experiments._machinery.summary import Summary
from fastrsk.experiments._machinery.tally import Tally
from fastrsk.experiments._studies.of_model import ModelStudy
from fastrsk.laws.airy import EdgeLaw
from fastrsk.laws.integer_laws import Exact, Limit
from fastrsk.laws.last_passage import centre_and_scale, is_within_reach, law_in_window
from fastrsk.models.matrices import GeometricLastPassage


class LastPassage(ModelStudy, name="lpp"):
    model: GeometricLastPassage

    def __init__(self, rows: int, columns: Any, q: float) -> None:
        self.model = GeometricLastPassage(rows=rows, columns=columns, q=q)

    def parameters(self) -> dict[str, Any]:
        return self.model.arguments()

    def title(self) -> str:
        return "Last passage through {rows} x {columns} geometric weights, q = {q}".format(
            **self.parameters()
        )

    def bytes_a_sample(self) -> int:
        return 48

    def lanes(self) -> int:
        return 16

    def draw(self, size: int, **options: Any) -> NDArray[np.int64]:
        return self.model.draw(size, **options)

    def summarize(self, batches: Iterable[NDArray[np.int64]]) -> Summary:
        return Summary({"time": Tally(batches).counter()})

    def main_counts(self, summary: Summary) -> Counter[Any]:
        return summary.counts["time"]

    def analyse(self, summary: Summary, samples: int) -> Findings:
        findings, case, exact = (
            Findings(),
            (self.model.rows, self.model.columns, self.model.q),
            None,
        )
        if is_within_reach(*case):
            lowest, pmf = law_in_window(*case)
            exact = Exact(pmf, lowest)
        else:
            findings.notes.append(LIMIT_ONLY.replace("is known", "is within reach"))
        limit = Limit(EdgeLaw(2), *centre_and_scale(*case))
        findings.add_statistic("time", summary.counts["time"], exact, limit)
        return findings
