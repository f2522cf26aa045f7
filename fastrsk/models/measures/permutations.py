"""The measures of biased and of restricted permutations."""

import dataclasses
import functools
import math

import numpy as np
from numpy.typing import NDArray

from fastrsk.laws import avoiding, listed_words, mean_lis, separable
from fastrsk.laws.integer_laws import Exact, Limit, MeanLimit
from fastrsk.laws.limit_shapes import PLANCHEREL, LimitCurve
from fastrsk.laws.small_shapes import ShapeLaw
from fastrsk.models.measures import Measure
from fastrsk.models.measures.uniform import Plancherel

_LISTED = "The exact law comes from going through every permutation."


@dataclasses.dataclass
class Mallows(Measure):
    """Reversing a permutation turns q into 1/q."""

    n: int
    q: float
    credit = _LISTED

    @functools.cached_property
    def shapes(self) -> ShapeLaw | None:
        return listed_words.of_mallows(self.n, self.q)

    def row_limit(self, row: int) -> MeanLimit | None:
        return self._limit(self.q) if row == 1 else None

    def column_limit(self) -> MeanLimit | None:
        return self._limit(1 / self.q)

    def _limit(self, q: float) -> MeanLimit | None:
        """Further above 1, the LIS grows slowly with n and the formula does not."""
        if (q - 1) * math.log(self.n + 2) ** 2 > 1:
            return None
        note = (
            "The limit of the mean is Mueller and Starr's, as n grows and n(1 - q) stays. For a "
            "large n(1 - q) it is Bhatnagar and Peled's n √(1 - q), which needs q near 1."
        )
        return MeanLimit(mean_lis.mallows_mean_lis(self.n, q), note)


@dataclasses.dataclass
class _ByCycles(Measure):
    """While the cycles are few, the limits are those of uniform permutations."""

    n: int
    credit = _LISTED

    def cycles(self) -> float:
        raise NotImplementedError

    def _has_few_cycles(self) -> bool:
        """A round bound. The theorem on fluctuations needs far fewer than n^(1/6) in the end."""
        return self.cycles() <= math.sqrt(self.n)

    def row_limit(self, row: int) -> Limit | None:
        limit = Plancherel(self.n).row_limit(row) if self._has_few_cycles() else None
        note = "The limit is Kammoun's, for cycles that stay few as n grows."
        return limit and limit._replace(note=note)

    def column_limit(self) -> Limit | None:
        return self.row_limit(1)

    def limit_curve(self) -> LimitCurve | None:
        return PLANCHEREL if self._has_few_cycles() else None


@dataclasses.dataclass
class Ewens(_ByCycles):
    theta: float

    @functools.cached_property
    def shapes(self) -> ShapeLaw | None:
        return listed_words.of_ewens(self.n, self.theta)

    def cycles(self) -> float:
        """About the mean."""
        return 1 + self.theta * math.log1p(self.n / (self.theta + 1))


@dataclasses.dataclass
class OfCycleType(_ByCycles):
    parts: list[int]

    @functools.cached_property
    def shapes(self) -> ShapeLaw | None:
        return listed_words.of_cycle_type(self.parts)

    def cycles(self) -> float:
        return len(self.parts)


@dataclasses.dataclass
class Permuton(Measure):
    n: int
    density: NDArray[np.float64]
    credit = _LISTED

    @functools.cached_property
    def shapes(self) -> ShapeLaw | None:
        return listed_words.of_permuton(self.n, self.density)

    def row_limit(self, row: int) -> MeanLimit | None:
        return self._limit(self.density) if row == 1 else None

    def column_limit(self) -> MeanLimit | None:
        return self._limit(self.density[::-1])

    def _limit(self, density: NDArray[np.float64]) -> MeanLimit | None:
        mean = mean_lis.permuton_mean_lis(self.n, density)
        note = "The limit of the mean is Deuschel and Zeitouni's."
        return None if mean is None else MeanLimit(mean, note)


@dataclasses.dataclass
class Avoiding(Measure):
    n: int
    pattern: str
    credit = "The exact law is that of Deutsch, Hildebrand and Wilf."

    @functools.cached_property
    def shapes(self) -> ShapeLaw | None:
        return avoiding.of_avoiding(self.n, self.pattern)

    def first_row(self) -> Exact | None:
        return avoiding.avoiding_lis(self.n, self.pattern)

    def first_column(self) -> Exact | None:
        return avoiding.avoiding_lis(self.n, self.pattern[::-1])


@dataclasses.dataclass
class Separable(Measure):
    n: int
    credit = "The exact law comes from the recursion by direct and skew sums."
    is_self_conjugate = True

    @functools.cached_property
    def shapes(self) -> ShapeLaw | None:
        return separable.of_separable(self.n)

    def first_row(self) -> Exact | None:
        return separable.separable_lis(self.n)

    def row_limit(self, row: int) -> MeanLimit | None:
        note = (
            "The limit of the mean is 0.663 n^0.815226. The exponent is that of Adhikari, Borga, "
            "Budzinski, Da Silva and Sénizergues, and the factor is Stufler's estimate."
        )
        return MeanLimit(0.663 * self.n**0.815226, note) if row == 1 else None
