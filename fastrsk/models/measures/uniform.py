"""The measures of uniform permutations, involutions and signed permutations."""

import dataclasses
import functools
import math

from fastrsk.laws import small_shapes
from fastrsk.laws.airy import EdgeLaw
from fastrsk.laws.integer_laws import Exact, Limit
from fastrsk.laws.limit_shapes import PLANCHEREL, LimitCurve
from fastrsk.laws.lis import domino_row_pmf
from fastrsk.laws.small_shapes import ShapeLaw
from fastrsk.models.measures import Measure
from fastrsk.theory import lis_pmf

_BY_RS = "The exact law comes from the correspondence of Robinson and Schensted."
_OF_INVOLUTIONS = "The limit is that of Baik and Rains."


def _at_the_edge(
    cells: int, law: EdgeLaw, stretch: float = 1, copies: int = 1, note: str = _OF_INVOLUTIONS
) -> Limit | None:
    """A row of about 2√cells, with fluctuations of the order cells^(1/6)."""
    return (
        Limit(law, 2 * math.sqrt(cells), stretch * cells ** (1 / 6), copies, note)
        if cells
        else None
    )


@dataclasses.dataclass
class Plancherel(Measure):
    """Okounkov and others found the limits of the lower rows."""

    n: int
    credit = "The exact law is Gessel's."
    is_self_conjugate = True

    @functools.cached_property
    def shapes(self) -> ShapeLaw | None:
        return small_shapes.of_permutations(self.n) if self.n <= small_shapes.MOST_ROWS else None

    def first_row(self) -> Exact:
        return Exact(lis_pmf(self.n))

    def row_limit(self, row: int) -> Limit | None:
        note = "The limit is that of Baik, Deift and Johansson."
        return _at_the_edge(self.n, EdgeLaw(2, row), note=note)

    def limit_curve(self) -> LimitCurve:
        return PLANCHEREL


@dataclasses.dataclass
class Gelfand(Measure):
    """In proportion to f^λ, with even columns if no point is fixed."""

    n: int
    fixed_points: bool
    credit = _BY_RS

    @functools.cached_property
    def shapes(self) -> ShapeLaw | None:
        return small_shapes.of_involutions(self.n, self.fixed_points)

    def row_limit(self, row: int) -> Limit | None:
        if row > 1:
            return None
        if self.fixed_points:
            return _at_the_edge(self.n, EdgeLaw(1))
        return _at_the_edge(self.n, EdgeLaw(4), math.sqrt(2))

    def column_limit(self) -> Limit | None:
        return _at_the_edge(self.n, EdgeLaw(1))

    def limit_curve(self) -> LimitCurve:
        return PLANCHEREL


@dataclasses.dataclass
class DominoPlancherel(Measure):
    """The 2-quotient is two Plancherel shapes that share n cells by fair coins."""

    n: int
    core: int
    credit = _BY_RS
    is_self_conjugate = True

    @functools.cached_property
    def shapes(self) -> ShapeLaw | None:
        # Experiments list shapes of up to 40 cells.
        is_small = max(self.n, self.core) <= 20
        return small_shapes.of_signed_permutations(self.n, self.core) if is_small else None

    def first_row(self) -> Exact:
        return Exact(domino_row_pmf(self.n, self.core))

    def row_limit(self, row: int) -> Limit | None:
        """The larger of two independent laws, of the quotient's first rows."""
        if row > 1 or self.core > 1:
            return None
        return _at_the_edge(2 * self.n, EdgeLaw(2), 2 ** (2 / 3), copies=2)

    def limit_curve(self) -> LimitCurve:
        return PLANCHEREL
