"""Models of shapes."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from fastrsk.checks.models import as_alpha
from fastrsk.checks.scalars import as_integer
from fastrsk.models.model import Model, ShapeModel, model
from fastrsk.models.parameters import checked, sample_size, whole
from fastrsk.runtime.values import show

if TYPE_CHECKING:
    from fastrsk.models.measures import Measure


@model("plancherel")
class PlancherelShapes(ShapeModel):
    summary = "Plancherel shapes"
    sampler = "sample.plancherel"
    exact_law, limit_law = "any n", "Tracy-Widom 2"

    def title(self) -> str:
        return f"Plancherel shapes of {self.n} cells"

    def measure(self) -> Measure:
        from fastrsk.models.measures.uniform import Plancherel

        return Plancherel(self.n)


@model("domino-shapes")
class DominoShapes(ShapeModel):
    summary = "shapes of the domino tableaux of uniform signed permutations"
    sampler = "sample.domino_shapes"
    exact_law, limit_law = "any n", "the larger of two Tracy-Widom 2, for the cores 0 and 1"

    n: int = sample_size("the number of dominoes")
    core: int = whole("the number of rows of the staircase to start from", 1, default=0)

    def __post_init__(self) -> None:
        from fastrsk.tableaux.domino_tiles import LARGEST_CORE

        super().__post_init__()
        as_integer(self.core, "core", most=LARGEST_CORE)

    def title(self) -> str:
        return f"Plancherel shapes of {self.n} dominoes, core {self.core}"

    def cells(self) -> int:
        return 2 * self.n + self.core * (self.core + 1) // 2

    def measure(self) -> Measure:
        from fastrsk.models.measures.uniform import DominoPlancherel

        return DominoPlancherel(self.n, self.core)


@model("jack-plancherel")
class JackPlancherelShapes(ShapeModel):
    summary = "Jack-Plancherel shapes"
    sampler = "sample.jack_plancherel"
    exact_law = "n ≤ 50, or any n for α = 1"
    limit_law = "Tracy-Widom 2/α for α = 1/2, 1 and 2, and else the mean"

    alpha: float = checked("real", as_alpha, "Jack's parameter; 1 is Plancherel's measure", 2.0)

    def title(self) -> str:
        return f"Jack-Plancherel shapes of {self.n} cells, α = {self.alpha}"

    def usual_rows(self) -> int:
        return min(int(2 * math.sqrt(self.n * self.alpha)), self.n)

    def measure(self) -> Measure:
        from fastrsk.models.measures.shapes import JackPlancherel
        from fastrsk.models.measures.uniform import Plancherel

        return Plancherel(self.n) if self.alpha == 1 else JackPlancherel(self.n, self.alpha)


@model("schur-weyl")
class SchurWeylShapes(ShapeModel):
    summary = "Schur-Weyl shapes: those of uniform words, drawn without the words"
    sampler = "sample.schur_weyl"
    exact_law = "up to 250000 shapes of at most 50 rows"
    limit_law = "Tracy-Widom 2, for many letters"

    letters: int = whole("how many uniform letters there are", 4, least=1, most=10**300)

    def title(self) -> str:
        return f"Schur-Weyl shapes of {self.n} cells on {show(self.letters)} letters"

    def measure(self) -> Measure:
        from fastrsk.models.measures.words import SchurWeyl

        return SchurWeyl(self.n, self.letters)


@model("partitions")
class Partitions(ShapeModel):
    summary = "uniform partitions"
    sampler = "sample.partitions"
    exact_law, limit_law = "n ≤ 30000", "Gumbel"

    def title(self) -> str:
        return f"Uniform partitions of {self.n}"

    def usual_rows(self) -> int:
        return math.isqrt(self.n) * self.n.bit_length() // 2

    def measure(self) -> Measure:
        from fastrsk.models.measures.shapes import UniformPartitions

        return UniformPartitions(self.n)


@model("shifted-plancherel")
class ShiftedPlancherelShapes(Model):
    summary = "strict shapes under the shifted Plancherel measure"
    sampler = "sample.shifted_plancherel"
    is_padded = True

    n: int = sample_size("the number of cells")
