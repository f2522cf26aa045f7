"""Models of tableaux of a skew shape."""

from __future__ import annotations

from fastrsk.checks.shapes import as_shape
from fastrsk.models.model import Model, model
from fastrsk.models.parameters import checked, row_lengths


def _as_parts(value: list[int], name: str) -> list[int]:
    return list(as_shape(value, name))


@model("skew-tableaux")
class SkewTableaux(Model):
    summary = "uniform standard tableaux of a skew shape, as the label of each cell"
    sampler = "sample.skew_tableaux"

    outer: list[int] = row_lengths([5, 4, 2])
    inner: list[int] = checked("wholes", _as_parts, "the row lengths to leave out, or 0", [2, 1])
