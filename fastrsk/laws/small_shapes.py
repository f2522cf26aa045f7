"""Exact laws of shapes, by going through every partition."""

import itertools
import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import special

from fastrsk.shapes.abacus import join_runners
from fastrsk.shapes.enumeration import partitions_within
from fastrsk.shapes.hook_formula import log_dimensions_of
from fastrsk.shapes.lattice import Shape, padded
from fastrsk.tableaux.domino_tiles import staircase

# Round limits. The 204226 partitions of 50 are within them.
MOST_SHAPES = 250_000
MOST_ROWS = 50


class ShapeLaw(NamedTuple):
    """Every shape that can occur, a line each and padded with zeros, and its probability."""

    shapes: NDArray[np.int64]
    probabilities: NDArray[np.float64]


def _all_shapes(n: int, rows: int) -> NDArray[np.int64] | None:
    """None if there are too many."""
    rows = min(rows, n)
    if rows > MOST_ROWS or (rows > 1 and n > 2 * MOST_SHAPES):
        return None
    found = list(itertools.islice(partitions_within(n, rows, n), MOST_SHAPES + 1))
    if len(found) > MOST_SHAPES:
        return None
    return np.array([padded(shape, max(rows, 1)) for shape in found], np.int64)


def _normalized(shapes: NDArray[np.int64], logs: NDArray[Any]) -> ShapeLaw:
    return ShapeLaw(shapes, special.softmax(logs))


def of_logarithms(shapes: NDArray[np.int64], logs: NDArray[Any]) -> ShapeLaw:
    """From the logarithms of weights. A shape whose probability underflows is left out."""
    probabilities = special.softmax(logs)
    return ShapeLaw(shapes[probabilities > 0], probabilities[probabilities > 0])


def of_counts(counts: Mapping[Shape, int]) -> ShapeLaw:
    rows, total = max(*map(len, counts), 1), sum(counts.values())
    shapes = np.array([padded(shape, rows) for shape in counts], np.int64)
    return ShapeLaw(shapes, np.array([count / total for count in counts.values()]))


def of_permutations(n: int) -> ShapeLaw:
    """The Plancherel measure, for n up to 50."""
    shapes = _all_shapes(n, n)
    assert shapes is not None
    return _normalized(shapes, 2 * log_dimensions_of(shapes, None))


def of_involutions(n: int, fixed_points: bool) -> ShapeLaw | None:
    """A shape has f^λ involutions, with as many fixed points as it has odd columns."""
    shapes = _all_shapes(n if fixed_points else n // 2, n)
    if shapes is None:
        return None
    shapes = shapes if fixed_points else np.repeat(shapes, 2, axis=1)
    return _normalized(shapes, log_dimensions_of(shapes, None))


def of_words(n: int, letters: int) -> ShapeLaw | None:
    """A shape has f^λ s_λ(1, ..., 1) words, which is (f^λ)² Π (letters + content) / n!."""
    shapes = _all_shapes(n, letters)
    if shapes is None:
        return None
    if len(shapes) == 1:
        return ShapeLaw(shapes, np.ones(1))
    # Over the letters, which may be too many for a float.
    steps = np.log1p((np.arange(n) - np.arange(shapes.shape[1])[:, None]) * (1 / letters))
    rising = np.pad(np.cumsum(steps, axis=1), ((0, 0), (1, 0)))
    contents = rising[np.arange(shapes.shape[1]), shapes].sum(axis=1)
    return _normalized(shapes, 2 * log_dimensions_of(shapes, None) + contents)


def of_jack(n: int, alpha: float) -> ShapeLaw | None:
    """In proportion to 1 / Π (α arm + leg + 1)(α arm + leg + α), over the cells."""
    shapes = _all_shapes(n, n)
    if shapes is None:
        return None
    hooks = alpha * np.arange(n + 1) + np.arange(n + 1)[:, None]
    # By leg, the sum of the logarithms over the arms below a given one.
    sums = np.pad(np.log((hooks + 1) * (hooks + alpha)).cumsum(axis=1), ((0, 0), (1, 0)))
    logs, rows = np.zeros(len(shapes)), np.pad(shapes, ((0, 0), (0, 1)))
    for last in range(shapes.shape[1]):
        # The columns that end in the row `last`, in the shapes that have any.
        has_some = rows[:, last] > rows[:, last + 1]
        some, legs = rows[has_some, : last + 2], last - np.arange(last + 1)
        longest, shortest = (some[:, : last + 1] - some[:, [end]] for end in (last + 1, last))
        logs[has_some] -= (sums[legs, longest] - sums[legs, shortest]).sum(axis=1)
    return of_logarithms(shapes, logs)


def of_partitions(n: int) -> ShapeLaw | None:
    shapes = _all_shapes(n, n)
    return None if shapes is None else _normalized(shapes, np.zeros(len(shapes)))


def of_signed_permutations(n: int, core: int) -> ShapeLaw:
    """Domino shapes, for small n. The quotient is two Plancherel shapes that share the cells."""
    laws = [of_permutations(size) for size in range(n + 1)]
    quotients, probabilities = [], []
    for size, (first, second) in enumerate(zip(laws, laws[::-1])):
        pairs = np.zeros((len(first.shapes), len(second.shapes), 2, max(n, 1)), np.int64)
        pairs[:, :, 0, : first.shapes.shape[1]] = first.shapes[:, None]
        pairs[:, :, 1, : second.shapes.shape[1]] = second.shapes
        quotients.append(pairs.reshape(-1, 2, max(n, 1)))
        joint = np.outer(first.probabilities, second.probabilities).ravel()
        probabilities.append(joint * math.comb(n, size) / 2**n)
    shapes = join_runners(staircase(core), np.concatenate(quotients))
    return ShapeLaw(shapes, np.concatenate(probabilities))
