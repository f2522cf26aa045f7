"""Models of tableaux."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.models.model import Model, model
from fastrsk.models.parameters import any_diagram, row_lengths, sample_size, whole


@model("plancherel-tableaux")
class PlancherelTableaux(Model):
    summary = "Plancherel tableaux, as the row, from 0, of each label"
    sampler = "sample.plancherel_tableaux"

    n: int = sample_size("the number of cells")

    def as_array(self, batch: Any) -> NDArray[Any]:
        """Their shapes differ, so the entries alone would not tell them apart."""
        count, height = batch.shapes.shape
        rows_of_cells = np.repeat(np.tile(np.arange(height), count), batch.shapes.ravel())
        rows = np.empty_like(batch.entries)
        np.put_along_axis(rows, batch.entries - 1, rows_of_cells.reshape(rows.shape), axis=1)
        return rows


@model("hookwalk")
class StandardTableaux(Model):
    summary = "uniform standard tableaux, as the label of each cell"
    sampler = "hook_walk"

    diagram: Any = any_diagram([4, 3, 2, 1])


@model("semistandard-tableaux")
class SemistandardTableaux(Model):
    summary = "uniform semistandard tableaux, as the entry of each cell"
    sampler = "sample.semistandard_tableaux"

    shape: list[int] = row_lengths([4, 3, 1])
    letters: int = whole("the largest entry", 5)


@model("skew-tableaux")
class SkewTableaux(Model):
    summary = "uniform standard tableaux of a skew shape, as the label of each cell"
    sampler = "sample.skew_tableaux"

    outer: list[int] = row_lengths([5, 4, 2])
    inner: list[int] = row_lengths([2, 1], "the row lengths to leave out, or 0")
