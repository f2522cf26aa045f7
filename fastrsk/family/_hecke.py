"""Hecke insertion, by rows."""

import itertools
import math
from collections import Counter
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fastrsk.checks.arrays import as_numbers
from fastrsk.checks.budget import Budget
from fastrsk.checks.conversion import require_room
from fastrsk.checks.sequences import as_items, length_of
from fastrsk.checks.shapes import as_shape
from fastrsk.family import _checks, _driver
from fastrsk.family._increasing import KIND, RULE, insert_increasing
from fastrsk.family._records import SetValuedTableau, StepsBatch
from fastrsk.tableaux.cells import as_lines

MOST_STRIPS = 10**6


def hecke(words: ArrayLike, *, workers: int | None = None) -> tuple[Any, Any]:
    """The increasing tableau P and the set-valued Q of each word on 1, 2, ....

    A letter sends the first greater entry on to the next row, and takes its place only if the
    tableau stays increasing. The rule is SageMath's `RSK.rules.Hecke`, and confirmed against it.

    Examples
    --------
    >>> P, Q = hecke([2, 1, 3, 1, 2])
    >>> P, Q.tolist()
    (Tableau([[1, 2], [2, 3]]), [[(1,), (3,)], [(2, 4), (5,)]])
    """
    letters, single = _checks.as_words_of(KIND, words)
    found = insert_increasing(letters, workers)
    Q = StepsBatch._wrap(found.steps, SetValuedTableau)
    return _driver.wrap(found.letters, found.shapes, None, single), Q[0] if single else Q


def _steps_of_sets(Q: Any) -> list[int]:
    if isinstance(Q, SetValuedTableau):
        return Q.steps.tolist()
    places: list[tuple[int, int, int]] = []
    for i, row in enumerate(as_lines(Q, "Q")):
        require_room([sum(length_of(cell) or 1 for cell in row) + len(places)], 128, "Q")
        for j, cell in enumerate(row):
            numbers = as_numbers(cell, f"the set at row {i}, column {j} of Q", ("position",))
            places += [(number, i, j) for number in numbers.tolist() or [0]]
    steps, parts = [], Counter[int]()
    for t, (number, i, j) in enumerate(sorted(places), 1):
        is_new = j == parts[i] and (i == 0 or parts[i - 1] > j)
        if number != t or not (is_new or parts[i] - 1 == j >= parts[i + 1]):
            raise ValueError(f"Q has {number} at row {i}, column {j}: it must be standard")
        parts[i] += is_new
        steps.append(i + 1 if is_new else -1 - i)
    return steps


def hecke_inverse(P: Any, Q: Any, *, workers: int | None = None) -> NDArray[np.int64]:
    """The word or words that `hecke` takes to P and Q."""
    packed = _checks.as_packed(KIND, P, "P")
    if getattr(Q, "_item_type", None) is SetValuedTableau:
        steps, single = Q.steps, False
    else:
        single = packed.single
        paths = list(map(_steps_of_sets, [Q] if single else as_items(Q, "Q", "a batch")))
        if len(set(map(len, paths))) > 1:
            raise ValueError("Q has tableaux of different sizes: the words of a batch have one")
        steps = np.array(paths, np.int64, ndmin=2)
    shapes = np.zeros((len(steps), int(steps.max(initial=0)) + 1), np.int64)
    np.add.at(shapes, (np.arange(len(steps))[:, None], np.maximum(steps, 0)), 1)
    _checks.require_pair(packed, shapes[:, 1:], single)
    return _driver.undo(RULE, KIND, packed, steps, workers)


def is_hecke_tableau(T: Any) -> bool:
    """Whether T has letters from 1 that increase strictly along its rows and columns."""
    return _checks.passes(lambda: _checks.as_packed(KIND, T, "T"))


def hecke_dimension(shape: ArrayLike, n: int) -> int:
    """The number of increasing tableaux of a shape on the letters 1 to n.

    Examples
    --------
    >>> hecke_dimension((2, 1), 3)
    5
    """
    counts, n = Counter({as_shape(shape): 1}), _checks.as_rank(n, "n")
    total, budget = 0, Budget(MOST_STRIPS, "shape", "sets of corners")
    # Each letter that is used fills some of the corners.
    for used in range(n + 1):
        total += counts.pop((), 0) * math.comb(n, used)
        if not counts:
            break
        counts, before = Counter(), counts
        for parts, count in before.items():
            cuts = [(a, a - 1)[: 1 + (a > b)] for a, b in itertools.pairwise((*parts, 0))]
            budget.spend(math.prod(map(len, cuts)))
            for smaller in itertools.islice(itertools.product(*cuts), 1, None):
                counts[tuple(filter(None, smaller))] += count
    return total
