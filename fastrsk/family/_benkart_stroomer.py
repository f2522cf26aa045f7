"""The three spinor insertions for so(2n + 1), after Benkart and Stroomer."""

import itertools
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from fastrsk.checks.arrays import as_floats
from fastrsk.checks.places import refuse_first
from fastrsk.checks.scalars import as_integer
from fastrsk.checks.sequences import as_items, as_pair_of, depth
from fastrsk.family import _checks
from fastrsk.family._dimensions import weyl
from fastrsk.family._kinds import King, Orthogonal
from fastrsk.family._one_by_one import apply_each, insert_each
from fastrsk.family._tableau import FamilyTableau
from fastrsk.family._up_down import KingRows
from fastrsk.runtime.values import show
from fastrsk.tableaux.rows import grow_to

_WORDS = "a sequence of letters and spin vectors"


class SpinorTableau(NamedTuple):
    """A spin vector such as "+-" and a King tableau, or "" and an orthogonal tableau."""

    spin: str
    tableau: FamilyTableau


def _as_spin(given: Any, n: int, where: str) -> str:
    if not isinstance(given, str) or len(given) != n or given.strip("+-"):
        raise ValueError(f"{where} is {show(given)}: a spin vector is {n} signs, + or -")
    return given


def _highest_weight(spin: str, rows: KingRows) -> tuple[float, ...]:
    return tuple(part + (0.5 if spin else 0) for part in (*rows.shape, *[0] * rows.n)[: rows.n])


def _erase_infinity(rows: KingRows) -> None:
    rows.rows = [[key for key in row if key != rows.infinity] for row in rows.rows]


def _insert(word: Any, n: int) -> tuple[SpinorTableau, list[tuple[float, ...]]]:
    spin, rows = "", KingRows(n)
    path = [_highest_weight(spin, rows)]
    for position, factor in enumerate(as_items(word, "words", _WORDS)):
        where = f"the factor at position {position}"
        if not isinstance(factor, str):
            letter = as_integer(factor, where, least=-n, most=n)
            if letter or not spin:
                rows.insert(Orthogonal(n).encode(np.array([letter])).tolist())
        elif spin:
            signs = itertools.chain.from_iterable(zip(spin, _as_spin(factor, n, where)))
            keys = [key for key, sign in enumerate(signs) if sign == "+-"[key % 2]]
            peak = rows.insert_set(keys)
            grow_to(rows.rows, peak, rows.infinity)
            spin = ""
        else:
            spin = _as_spin(factor, n, where)
            _erase_infinity(rows)
        path.append(_highest_weight(spin, rows))
    return SpinorTableau(spin, rows.tableau(King if spin else Orthogonal)), path


def _as_spinor(T: Any, n: int, name: str) -> tuple[str, KingRows]:
    spin, rows = as_pair_of(T, name, "a pair (spin, tableau)")
    spin = _as_spin(spin, 0 if isinstance(spin, str) and not spin else n, f"the spin of {name}")
    return spin, KingRows(n, rows, King if spin else Orthogonal, name)


def _doubled(weights: Any, name: str, axes: tuple[str, ...]) -> Any:
    given = as_floats(weights, name, axes, least_axes=len(axes))
    refuse_first(~((given >= 0) & (given <= 2**50)), given, name, axes, "parts go from 0 to 2^50")
    rising = np.diff(given, prepend=given[..., :1]) > 0
    broken = (2 * given % 1 != 0) | ((given - given[..., :1]) % 1 != 0) | rising
    refuse_first(broken, given, name, axes, "parts must not rise, and be all whole or all halves")
    return (2 * given).astype(np.int64)


def _undo(P: Any, weights: Any, n: int) -> list[Any]:
    (spin, rows), path = _as_spinor(P, n, "P"), _doubled(weights, "weights", ("step", "row"))
    last = _highest_weight(spin, rows)
    if path[:1].tolist() != [[0] * n] or tuple(path[-1] / 2) != last:
        raise ValueError(f"weights must go from {n} zeros to {last}, the highest weight of P")
    word: list[Any] = []
    for t in range(len(path) - 1, 0, -1):
        before, after = (path[t - 1] // 2).tolist(), (path[t] // 2).tolist()
        if (path[t] - path[t - 1])[0] % 2 == 0:
            step = _checks.step_between(before, after, f"weights at step {t}")
            if not (step or spin or after[-1]):
                raise ValueError(f"weights does not change at step {t}, with fewer than {n} rows")
            keys = rows.undo([step]) if step or not spin else [rows.infinity]
            word += Orthogonal(n).decode(np.array(keys)).tolist()
        elif (abs(path[t] - path[t - 1]) != 1).any():
            raise ValueError(f"weights is wrong at step {t}: a spin changes each part by a half")
        elif spin:
            grow_to(rows.rows, list(filter(None, before)), rows.infinity)
            word, spin = [*word, spin], ""
        else:
            _erase_infinity(rows)
            keys = rows.undo_set(before, list(filter(None, after)))
            spin = "".join("-+"[2 * i in keys] for i in range(n))
            word.append("".join("+-"[2 * i + 1 in keys] for i in range(n)))
    return word[::-1]


def benkart_stroomer(words: Any, n: int, *, workers: int | None = None) -> tuple[Any, Any]:
    """A `SpinorTableau` and the highest weights of each word of vector and spin factors.

    A factor is a letter of `sundaram`, or a spin vector of n signs such as "+-". The three
    insertions are of a spin into an ordinary tableau, and of a spin or a letter into a spinor one.
    A letter goes into an ordinary tableau by `sundaram`. The rules are reconstructed from the
    character identities: bijections between the right sets, not claimed to be the published maps.

    Examples
    --------
    >>> P, weights = benkart_stroomer([-1, 2, "+-", "+-"], 2)
    >>> P.tableau.tolist(), weights
    ([[2, -2, 0]], [(0, 0), (1, 0), (2, 0), (2.5, 0.5), (3, 0)])
    """
    words = as_items(words, "words", _WORDS)
    insert, single = partial(_insert, n=_checks.as_rank(n, "n", least=1)), depth(words) == 1
    return insert_each(insert, single, workers, [words] if single else words)


def benkart_stroomer_inverse(
    P: Any, weights: Any, n: int, *, workers: int | None = None
) -> list[Any]:
    """The word that `benkart_stroomer` takes to P and `weights`, as a list, or a list of them."""
    undo = partial(_undo, n=_checks.as_rank(n, "n", least=1))
    return apply_each(undo, depth(weights) in (0, 2), workers, P, weights)


def is_benkart_stroomer_tableau(T: Any, n: int) -> bool:
    """Whether T is a spin vector and a King tableau, or "" and an orthogonal tableau."""
    n = _checks.as_rank(n, "n", least=1)
    return _checks.passes(lambda: _as_spinor(T, n, "T"), of_any_type=True)


def benkart_stroomer_dimension(weight: ArrayLike) -> int:
    """The number of tableaux of a highest weight with n parts: its dimension for so(2n + 1).

    Examples
    --------
    >>> benkart_stroomer_dimension((1.5, 0.5))
    16
    """
    parts = _doubled(weight, "weight", ("row",)).tolist()
    return weyl(parts, range(2 * len(parts) - 1, 0, -2), signed=True)
