"""Measures on shapes, as far as they are known. Several models may give the same one.

Each file has those of the models in the file of the same name.
"""

import functools
from typing import TypeAlias

import numpy as np

from fastrsk.laws.integer_laws import Exact, Limit, MeanLimit
from fastrsk.laws.limit_shapes import LimitCurve
from fastrsk.laws.small_shapes import ShapeLaw

Laws: TypeAlias = tuple[Exact | None, Limit | MeanLimit | None]


class Measure:
    """Each member is None for what is not known, or is out of reach at this size."""

    # For a report: whose the exact law is, and what else a reader should know.
    credit = remark = ""
    # Whether a shape is as likely as its conjugate, and a word as its reverse.
    is_self_conjugate = is_reversible = False

    @functools.cached_property
    def shapes(self) -> ShapeLaw | None:
        """The probability of every shape."""
        return None

    def first_row(self) -> Exact | None:
        law = self.shapes
        return law and Exact.of(law.shapes[:, 0], law.probabilities)

    def first_column(self) -> Exact | None:
        if self.is_self_conjugate:
            return self.first_row()
        law = self.shapes
        return law and Exact.of(np.count_nonzero(law.shapes, axis=1), law.probabilities)

    def row_limit(self, row: int) -> Limit | MeanLimit | None:
        """Rows count from 1."""
        return None

    def column_limit(self) -> Limit | MeanLimit | None:
        return self.row_limit(1) if self.is_self_conjugate else None

    def subsequence(self, strict: bool, decreasing: bool) -> Laws:
        """The first row of a word is its longest weakly increasing subsequence, and the first
        column its longest strictly decreasing one. Reversing the word gives the other two.
        """
        if strict != decreasing and not self.is_reversible:
            return None, None
        if strict:
            return self.first_column(), self.column_limit()
        return self.first_row(), self.row_limit(1)

    def limit_curve(self) -> LimitCurve | None:
        return None
