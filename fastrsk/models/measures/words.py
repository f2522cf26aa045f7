"""The measures of words, riffle shuffles and walks."""

import dataclasses
import functools
import math

import numpy as np
from numpy.typing import NDArray

from fastrsk.laws import listed_words, simple_walks, small_shapes, weighted_words
from fastrsk.laws.airy import EdgeLaw
from fastrsk.laws.integer_laws import Limit, MeanLimit
from fastrsk.laws.limit_shapes import LimitCurve, of_schur_weyl
from fastrsk.laws.small_shapes import ShapeLaw
from fastrsk.models.measures import Laws, Measure

_BY_RSK = "The exact law comes from the correspondence of Robinson, Schensted and Knuth."


@dataclasses.dataclass
class SchurWeyl(Measure):
    """Of uniform words, and so of riffle shuffles."""

    n: int
    letters: int
    credit, is_reversible = _BY_RSK, True

    @functools.cached_property
    def shapes(self) -> ShapeLaw | None:
        return small_shapes.of_words(self.n, self.letters)

    def row_limit(self, row: int) -> Limit | None:
        return self._limit(math.sqrt(self.n) / self.letters) if row == 1 else None

    def column_limit(self) -> Limit | None:
        return self._limit(-math.sqrt(self.n) / self.letters)

    def limit_curve(self) -> LimitCurve:
        return of_schur_weyl(math.sqrt(self.n) / self.letters)

    def _limit(self, crowding: float) -> Limit | None:
        if crowding <= -1 or self.letters == 1 or not self.n:
            return None
        centre = math.sqrt(self.n) * (2 + crowding)
        scale = self.n ** (1 / 6) * (1 + crowding) ** (2 / 3)
        note = "The limit is that of long words on many letters. It is Johansson's."
        return Limit(EdgeLaw(2), centre, scale, note=note)


@dataclasses.dataclass
class Weighted(Measure):
    n: int
    probabilities: NDArray[np.float64]
    credit, is_reversible = _BY_RSK, True

    @functools.cached_property
    def shapes(self) -> ShapeLaw | None:
        return weighted_words.of_weighted_words(self.n, self.probabilities)

    def row_limit(self, row: int) -> MeanLimit | None:
        """Row k tends to the count of the k-th likeliest letter."""
        shares = np.sort(np.pad(self.probabilities, (0, row))) / self.probabilities.sum()
        note = "The limit of the mean is Kerov and Vershik's, as n grows and the letters stay."
        return MeanLimit(self.n * float(shares[-row]), note)


@dataclasses.dataclass
class Multiset(Measure):
    counts: list[int]
    credit, is_reversible = _BY_RSK, True

    @functools.cached_property
    def shapes(self) -> ShapeLaw | None:
        return weighted_words.of_multiset(self.counts)


class Walk(Measure):
    remark = (
        "Without a drift, the longest weakly increasing subsequence seems to grow as √n log n if a "
        "step has a variance, and faster if not (Mendonça, Schawe and Hartmann)."
    )


@dataclasses.dataclass
class SimpleWalk(Walk):
    n: int
    drift: float
    credit = "The exact law is a sum over all walks."

    @functools.cached_property
    def shapes(self) -> ShapeLaw | None:
        return listed_words.of_simple_walk(self.n, self.drift)

    def subsequence(self, strict: bool, decreasing: bool) -> Laws:
        return simple_walks.simple_walk_lis(self.n, self.drift, strict, decreasing), None
