"""Longest increasing subsequences of random permutations and words."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.scalars import as_flag, as_integer
from fastrsk.checks.words import LONGEST_WORD
from fastrsk.engines.lis.uniform_permutations import LARGEST_N, LONGEST_BY_RANKS
from fastrsk.experiments._machinery.findings import Findings
from fastrsk.experiments._machinery.summary import Summary
from fastrsk.experiments._machinery.tally import Tally
from fastrsk.experiments._studies.of_model import ModelStudy
from fastrsk.models.model import WordModel, model_of

# Format version 1 gives these kinds a parameter `letters` that is null.
_NULL_LETTERS = "permutations", "involutions", "matchings", "signed"


class Lis(ModelStudy, name="lis"):
    model: WordModel

    def __init__(self, n: int, kind: str, strict: bool, **arguments: Any) -> None:
        self.model = model_of(WordModel, kind, n, arguments)
        as_integer(
            self.model.n, "n", most=LONGEST_WORD // 2 if self.model.stores_words else LARGEST_N
        )
        self.strict = as_flag(strict, "strict") or not self.model.repeats_letters

    def parameters(self) -> dict[str, Any]:
        saved: dict[str, Any] = {"n": self.model.n, "kind": self.model.name}
        if self.model.name in _NULL_LETTERS:
            saved["letters"] = None
        return saved | self.model.chosen_arguments() | {"strict": self.strict}

    def title(self) -> str:
        order = ("strictly " if self.strict else "weakly ") * self.model.repeats_letters
        return f"Longest {order}increasing subsequences of {self.model.title()}"

    def bytes_a_sample(self) -> int:
        return 32 + 6 * self.model.n * self.model.stores_words

    def lanes(self) -> int:
        return super().lanes() if self.model.n <= LONGEST_BY_RANKS else 1

    def draw(self, size: int, **options: Any) -> NDArray[np.int64]:
        return self.model.lis(size, self.strict, **options)

    def summarize(self, batches: Iterable[NDArray[np.int64]]) -> Summary:
        return Summary({"length": Tally(batches).counter()})

    def main_counts(self, summary: Summary) -> Counter[Any]:
        return summary.counts["length"]

    def analyse(self, summary: Summary, samples: int) -> Findings:
        findings, measure = Findings(), self.model.measure()
        skips_repeats = self.strict and self.model.repeats_letters
        if skips_repeats:
            exact, limit = measure.strict_lis(), measure.strict_lis_limit()
        else:
            exact, limit = measure.first_row(), measure.row_limit(1)
        findings.add_statistic("length", summary.counts["length"], exact, limit)
        findings.note_laws(exact, limit)
        if skips_repeats and not limit:
            findings.notes.append(
                "A strictly increasing subsequence has each letter at most once; "
                "strict=False (--weak) lets letters repeat."
            )
        return findings
