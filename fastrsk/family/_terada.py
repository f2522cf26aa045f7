"""The correspondence for the dual pair (C_m, C_n) on spinors, after Terada."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from fastrsk.checks.sequences import as_items, depth
from fastrsk.checks.shapes import as_shape
from fastrsk.family import _checks
from fastrsk.family._berele import berele_dimension
from fastrsk.family._kinds import King
from fastrsk.family._one_by_one import apply_each, insert_each
from fastrsk.family._up_down import KingRows
from fastrsk.runtime.values import show
from fastrsk.tableaux.batch import lists_tableaux
from fastrsk.tableaux.rows import grow_to

_SETS = "a sequence of sets of letters"


def _complement(shape: Sequence[int], rows: int, columns: int) -> tuple[int, ...]:
    """The conjugate of what a shape leaves of a rectangle."""
    parts = (rows - sum(part > j for part in shape) for j in reversed(range(columns)))
    return tuple(filter(None, parts))


def _insert(sets: Any, m: int) -> tuple[Any, Any]:
    sets = as_items(sets, "sets", _SETS)
    P, Q = KingRows(m), KingRows(len(sets))
    for j, given in enumerate(sets):
        name = f"set {j}"
        items = as_items(given, name, "a set of letters", any_order=True)
        letters = _checks.as_words_of(King(m), items, name).letters
        keys = King(m).encode(letters).ravel().tolist()
        if len(set(keys)) < len(keys):
            raise ValueError(f"{name} repeats a letter: {show(given)}")
        peak = P.insert_set(keys)
        for key, shape in (2 * j, peak), (2 * j + 1, P.shape):
            grow_to(Q.rows, _complement(shape, m, j + 1), key)
    return P.tableau(), Q.tableau()


def _undo(P: Any, Q: Any, m: int, n: int) -> list[tuple[int, ...]]:
    p, q = KingRows(m, P), KingRows(n, Q, name="Q")
    if max(p.shape, default=0) > n or q.shape != _complement(p.shape, m, n):
        raise ValueError(
            f"P has shape {p.shape} and Q has {q.shape}: that of Q must be the conjugate of what "
            f"P leaves of {m} rows of {n}"
        )
    sets = []
    for j in reversed(range(n)):
        before, peak = (
            _complement([bisect_left(row, 2 * j + k) for row in q.rows], j + k, m) for k in (0, 1)
        )
        keys = np.array(p.undo_set(before, peak)[::-1], np.int64)
        sets.append(tuple(King(m).decode(keys).tolist()))
    return sets[::-1]


def terada(sets: Any, m: int, *, workers: int | None = None) -> tuple[Any, Any]:
    """King tableaux for Sp(2m) and Sp(2n) from each sequence of n subsets of ±1, ..., ±m.

    Each set is inserted into P by `berele`, from its largest letter down, and Q records the
    complement of the shape. The rule is reconstructed from the character identity: a bijection
    between the right sets, not claimed to be the published map.

    Examples
    --------
    >>> [T.tolist() for T in terada([{-1, 2}, {1, 2, -2}, {-2}], 2)]
    [[[2, 2, -2], [-2]], [[-2], [3]]]
    """
    sets = as_items(sets, "sets", _SETS)
    insert, single = partial(_insert, m=_checks.as_rank(m, "m")), depth(sets) < 3
    return insert_each(insert, single, workers, [sets] if single else sets)


def terada_inverse(P: Any, Q: Any, m: int, n: int, *, workers: int | None = None) -> list[Any]:
    """The n sets of P and Q, each a tuple in the order 1, -1, 2, ..., or a list of such lists."""
    undo = partial(_undo, m=_checks.as_rank(m, "m"), n=_checks.as_rank(n, "n"))
    return apply_each(undo, not (lists_tableaux(P) or lists_tableaux(Q)), workers, P, Q)


def is_terada_tableau(T: Any, m: int, n: int) -> bool:
    """Whether T can be a P: a King tableau for Sp(2m) with at most n columns."""
    m, n = _checks.as_rank(m, "m"), _checks.as_rank(n, "n")
    return _checks.passes(lambda: KingRows(m, T)) and max(KingRows(m, T).shape, default=0) <= n


def terada_dimension(shape: ArrayLike, m: int, n: int) -> int:
    """The number of pairs in which P has this shape. Over all shapes it adds up to 4^(m n).

    Examples
    --------
    >>> terada_dimension((1,), 2, 2)
    64
    """
    parts, m, n = as_shape(shape), _checks.as_rank(m, "m"), _checks.as_rank(n, "n")
    if len(parts) > m or max(parts, default=0) > n:
        return 0
    return berele_dimension(parts, m) * berele_dimension(_complement(parts, m, n), n)
