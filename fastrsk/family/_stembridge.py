"""Stembridge's insertion for the mixed tensors of GL(n)."""

import itertools
from bisect import bisect_right
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fastrsk.checks.arrays import as_numbers
from fastrsk.checks.places import refuse_first
from fastrsk.checks.sequences import as_pair_of, depth
from fastrsk.family import _checks
from fastrsk.family._dimensions import weyl
from fastrsk.family._kinds import Kind, King
from fastrsk.family._one_by_one import apply_each, as_array, insert_each
from fastrsk.tableaux import rows as steps
from fastrsk.tableaux.rows import Rows
from fastrsk.tableaux.tableau import Tableau, as_tableau


def _first_column(rows: Rows) -> list[int]:
    return [row[0] for row in rows]


def _insert_letter(own: Rows, other: Rows, letter: int) -> None:
    opposite = _first_column(other)
    for i, row in enumerate([*own, []]):
        j = bisect_right(row, letter)
        if j == 0 and i + 1 + bisect_right(opposite, letter) > letter:
            steps.slide_out(other, opposite.index(letter), 0)
            return
        if j == len(row):
            steps.add_cell(own, i, letter)
            return
        row[j], letter = letter, row[j]


def _staircase(U: Rows, V: Rows, n: int) -> tuple[int, ...]:
    return (*map(len, U), *[0] * (n - len(U) - len(V)), *(-len(row) for row in reversed(V)))


def _insert(word: NDArray[Any], n: int) -> tuple[Any, Any]:
    U: Rows = []
    V: Rows = []
    path = [_staircase(U, V, n)]
    for letter in word.tolist():
        _insert_letter(*((U, V) if letter > 0 else (V, U)), abs(letter))
        path.append(_staircase(U, V, n))
    return (Tableau(U), Tableau(V)), path


def _undo_letter(own: Rows, other: Rows, i: int, width: int, n: int) -> tuple[Rows, Rows, int]:
    """The complements of `width` columns of `other`, and then `own`, are one ordinary tableau."""

    def complements(columns: Rows) -> Rows:
        padded = [*columns, *[[]] * (width - len(columns))]
        return [sorted(set(range(1, n + 1)).difference(column)) for column in reversed(padded)]

    whole = steps.transposed(complements(steps.transposed(other)) + steps.transposed(own))
    letter = steps.unbump(whole, i, steps.drop_cell(whole, i))
    columns = steps.transposed(whole)
    return steps.transposed(columns[width:]), steps.transposed(complements(columns[:width])), letter


def _as_rational(pair: Any, n: int, name: str) -> tuple[Rows, Rows]:
    halves = as_pair_of(pair, name, "a pair of tableaux (U, V)")
    U, V = (as_tableau(T, f"{half} of {name}").tolist() for T, half in zip(halves, "UV"))
    for T, half in zip((U, V), "UV"):
        _checks.as_packed(Kind(n), T, f"{half} of {name}")
    for count, q in enumerate(sorted(_first_column(U) + _first_column(V)), 1):
        if count > q:
            raise ValueError(f"{name} has {count} entries up to {q} in its two first columns")
    return U, V


def _as_staircases(given: Any, name: str, axes: tuple[str, ...]) -> NDArray[Any]:
    parts = as_numbers(given, name, axes, least_axes=len(axes))
    refuse_first(parts[..., 1:] > parts[..., :-1], parts, name, axes, "the next part is larger")
    return parts


def _undo(P: Any, staircases: Any, n: int) -> list[int]:
    (U, V), word = _as_rational(P, n, "P"), []
    path = _as_staircases(staircases, "staircases", ("step", "row")).tolist()
    if path[:1] != [[0] * n] or tuple(path[-1]) != _staircase(U, V, n):
        raise ValueError(
            f"staircases must go from {n} zeros to {_staircase(U, V, n)}, the shape of P"
        )
    for t, (before, after) in reversed(list(enumerate(itertools.pairwise(path), 1))):
        step = _checks.step_between(before, after, f"staircases at step {t}")
        if step > 0:
            U, V, letter = _undo_letter(U, V, step - 1, max(-before[-1], 0), n)
        elif step < 0:
            V, U, letter = _undo_letter(V, U, n + step, max(before[0], 0), n)
        else:
            raise ValueError(f"staircases does not change at step {t}")
        word.append(letter if step > 0 else -letter)
    return word[::-1]


def stembridge(words: ArrayLike, n: int, *, workers: int | None = None) -> tuple[Any, Any]:
    """The rational tableau (U, V) and the staircases of each word on ±1, ..., ±n.

    A positive letter is row-inserted into U and a negative one into V, unless it cancels one in
    the other's first column. A staircase is the shape of U, zeros, and minus that of V reversed.
    The rule is reconstructed: a bijection between the right sets, not claimed to be the published
    map.

    Examples
    --------
    >>> stembridge([2, -1], 3)
    ((Tableau([[2]]), Tableau([[1]])), [(0, 0, 0), (1, 0, 0), (1, 0, -1)])
    """
    n = _checks.as_rank(n, "n", least=1)
    letters, single = _checks.as_words_of(King(n), words)
    return insert_each(partial(_insert, n=n), single, workers, letters)


def stembridge_inverse(
    P: Any, staircases: Any, n: int, *, workers: int | None = None
) -> NDArray[np.int64]:
    """The word or words that `stembridge` takes to P and `staircases`."""
    undo = partial(_undo, n=_checks.as_rank(n, "n", least=1))
    return as_array(apply_each(undo, depth(staircases) in (0, 2), workers, P, staircases))


def is_stembridge_tableau(T: Any, n: int) -> bool:
    """Whether T is two tableaux on 1..n whose first columns have at most q entries up to q."""
    n = _checks.as_rank(n, "n")
    return _checks.passes(lambda: _as_rational(T, n, "T"), of_any_type=True)


def stembridge_dimension(staircase: ArrayLike) -> int:
    """The number of rational tableaux: the dimension of a staircase's representation of GL(n).

    Examples
    --------
    >>> stembridge_dimension((2, 0, -1))
    15
    """
    parts = _as_staircases(staircase, "staircase", ("row",)).tolist()
    return weyl(parts, range(len(parts), 0, -1), signed=False)
