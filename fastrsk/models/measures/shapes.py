"""The Jack-Plancherel and the uniform measure on partitions."""

import dataclasses
import functools
import math

from fastrsk.laws import largest_part, limit_shapes, small_shapes
from fastrsk.laws.airy import EdgeLaw
from fastrsk.laws.integer_laws import Exact, Limit, MeanLimit
from fastrsk.laws.limit_shapes import LimitCurve
from fastrsk.laws.small_shapes import ShapeLaw
from fastrsk.models.measures import Measure


@dataclasses.dataclass
class JackPlancherel(Measure):
    """At α = 2 or 1/2, doubling each row or column gives the shape of a matching of 2n."""

    n: int
    alpha: float
    credit = "The exact law is the hook formula of the Jack-Plancherel measure."

    @functools.cached_property
    def shapes(self) -> ShapeLaw | None:
        return small_shapes.of_jack(self.n, self.alpha)

    def row_limit(self, row: int) -> Limit | MeanLimit | None:
        centre = 2 * math.sqrt(self.n / self.alpha)
        stretches = {2.0: 0.5, 0.5: math.sqrt(2)}
        if row == 1 and self.alpha in stretches:
            scale = stretches[self.alpha] * (2 * self.n) ** (1 / 6)
            note = "The limit is that of Baik and Rains."
            return Limit(EdgeLaw(round(2 / self.alpha)), centre, scale, note=note)
        return MeanLimit(centre, "The limit of the mean is the end of the limit curve.")

    def limit_curve(self) -> LimitCurve:
        return limit_shapes.of_jack(self.alpha)


@dataclasses.dataclass
class UniformPartitions(Measure):
    n: int
    credit = "The exact law comes from counting partitions."
    is_self_conjugate = True

    @functools.cached_property
    def shapes(self) -> ShapeLaw | None:
        return small_shapes.of_partitions(self.n)

    def first_row(self) -> Exact | None:
        is_within_reach = self.n <= largest_part.LARGEST
        return Exact(largest_part.largest_part_pmf(self.n)) if is_within_reach else None

    def row_limit(self, row: int) -> Limit | None:
        scale, note = math.sqrt(6 * self.n) / math.pi, "The limit is that of Erdős and Lehner."
        centre = scale * math.log(scale)
        return Limit(largest_part.Gumbel(), centre, scale, note=note) if row == 1 else None

    def limit_curve(self) -> LimitCurve:
        return limit_shapes.UNIFORM
