"""The mean rim of a batch of shapes, and the law of the shapes themselves."""

import math
from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.experiments._machinery.findings import Estimate, Findings, mean_of
from fastrsk.experiments._machinery.summary import Summary
from fastrsk.experiments._machinery.tally import ONCE, Tally
from fastrsk.laws.small_shapes import ShapeLaw
from fastrsk.models.measures import Measure
from fastrsk.shapes.statistics import Diagonals, shapes_of_rims, short_rims_of

_POWERS = "diagonals", "squared diagonals"


def weighted_shapes(
    batches: Iterable[NDArray[np.int64]], summary: Summary, *, listed: bool
) -> Iterable[tuple[NDArray[np.int64], NDArray[np.int64]]]:
    """The batches, each with the weights of its shapes.

    Shapes that are `listed` are counted into `summary`, and come as one batch that has each once.
    So a sample costs no more than to count it. Rows plus columns must then be at most 64.
    """
    if not listed:
        return ((shapes, ONCE) for shapes in batches)
    rims, counts = Tally(map(short_rims_of, batches)).arrays()
    shapes = shapes_of_rims(rims)
    summary.counts["shape"] = _as_counter(shapes, counts)
    return [(shapes, counts)]


def _as_counter(shapes: NDArray[np.int64], counts: NDArray[np.int64]) -> Counter[Any]:
    """The shapes of one height are zipped from their rows, so that none has zeros to strip."""
    found, heights = dict[Any, int](), np.count_nonzero(shapes, axis=1)
    for height in np.unique(heights):
        same = heights == height
        found.update(zip(zip(*shapes[same, :height].T.tolist()), counts[same].tolist()))
    return Counter(found)


def summarize_profile(diagonals: Diagonals) -> Summary:
    """Sums of the lengths of the diagonals, from the main one to the right and to the left."""
    summary = Summary()
    for side, lines in ("right", diagonals.right), ("left", diagonals.left):
        summary.sums |= {f"{side} {name}": line for name, line in zip(_POWERS, lines)}
    return summary


def require_profile(summary: Summary, samples: int, *, listed: bool) -> None:
    for side in "right", "left":
        summary.require_powers(f"{side} {_POWERS[0]}", f"{side} {_POWERS[1]}", samples)
    if listed:
        summary.require_counts("shape", None)


def add_profile(
    findings: Findings, summary: Summary, samples: int, cells: int, measure: Measure
) -> None:
    """The height of the rim over content c is |c| plus twice the length of that diagonal."""
    reach = 1 + max(len(summary.sums[f"{side} diagonals"]) for side in ("left", "right"))
    totals, squares = (
        np.append(
            summary.padded(f"left {name}", reach)[::-1], summary.padded(f"right {name}", reach + 1)
        )
        for name in _POWERS
    )
    contents, root = np.arange(-reach, reach + 1), math.sqrt(cells or 1)
    means, errors = mean_of(totals, squares, samples)
    heights, curve = (abs(contents) + 2 * means) / root, measure.limit_curve()
    findings.tables["profile"] = {"u": contents / root, "mean": heights, "error": 2 * errors / root}
    if curve is None:
        return
    findings.curve = curve.name
    limit = findings.tables["profile"]["limit"] = curve.height(contents / root)
    worst = abs(heights - limit).argmax()
    gap = Estimate(float(abs(heights - limit)[worst]), float(2 * errors[worst] / root), None, 0.0)
    findings.estimates["distance of the mean profile from the limit curve"] = gap


def add_shapes(
    findings: Findings, counts: Counter[Any], law: ShapeLaw | None, samples: int
) -> None:
    """Shapes are listed from the likeliest: all of them, or with no law those that came up."""
    if law is None:
        shapes, exact = sorted(counts, key=lambda shape: (-counts[shape], shape)), {}
    else:
        order = np.argsort(-law.probabilities, kind="stable")
        shapes = [tuple(filter(None, shape)) for shape in law.shapes[order].tolist()]
        exact = {"exact": law.probabilities[order]}
        findings.test_outcomes("shapes", counts, dict(zip(shapes, exact["exact"])))
    observed = np.array([counts[shape] for shape in shapes], np.int64)
    names = np.array([" ".join(map(str, shape)) for shape in shapes])
    findings.tables["shapes"] = {"shape": names, "count": observed, "frequency": observed / samples}
    findings.tables["shapes"] |= exact
