"""Two Proctor-type insertions for O(N).

Letters are grouped in levels. Among coarse tableaux each letter is a level; among fine ones 2c - 1
and 2c are partners, and an odd N stands alone. A letter that would break the condition of its level
is not written, and takes another entry with it.
"""

from bisect import bisect_right
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fastrsk.checks.scalars import as_flag
from fastrsk.checks.sequences import as_items, depth
from fastrsk.checks.shapes import as_shape
from fastrsk.family import _checks
from fastrsk.family._dimensions import determinant, series
from fastrsk.family._kinds import Kind
from fastrsk.family._one_by_one import apply_each, as_array, insert_each
from fastrsk.family._records import UpDownTableau
from fastrsk.tableaux import rows as steps
from fastrsk.tableaux.rows import Cell, Rows
from fastrsk.tableaux.tableau import Tableau, as_tableau


def _copied(rows: Rows) -> Rows:
    return list(map(list, rows))


def _column(rows: Rows, j: int) -> list[int]:
    return [row[j] for row in rows if j < len(row)]


def _count_in_column(rows: Rows, j: int, letter: int) -> int:
    """The entries up to a letter."""
    return bisect_right(rows, letter, key=lambda row: row[j] if j < len(row) else letter + 1)


def _is_semistandard(rows: Rows) -> bool:
    across = all(row == sorted(row) for row in rows)
    return across and all(
        a < b for upper, lower in zip(rows, rows[1:]) for a, b in zip(upper, lower)
    )


class _Group(NamedTuple):
    N: int
    fine: bool

    def level(self, letter: int) -> tuple[int, int]:
        first = letter - (self.fine and letter % 2 == 0)
        return first, min(first + self.fine, self.N)

    def holds(self, rows: Rows, letter: int) -> bool:
        a, b = self.level(letter)
        r, s = _count_in_column(rows, 0, b), _count_in_column(rows, 1, b)
        if a == b or r + s != b or s == 0 or rows[r - 1][0] != a:
            return r + s <= b
        return all(s > 1 and rows[s - 2][j] == a for j, x in enumerate(rows[s - 1]) if x == b)

    def first_broken(self, rows: Rows) -> int | None:
        letters = sorted({*_column(rows, 0), *_column(rows, 1)})
        return next((letter for letter in letters if not self.holds(rows, letter)), None)

    def _victim(self, rows: Rows, letter: int, i: int, j: int) -> Cell:
        """The entry that goes with a letter that may not be written at (i, j)."""
        (a, b), columns = self.level(letter), (_column(rows, 0), _column(rows, 1))
        if a == b:
            return columns[1 - j].index(a), 1 - j
        if letter == a:
            s = bisect_right(columns[1], b) - 1
            return (columns[0].index(b), 0) if j else (s, rows[s].index(b))
        if j == 0 and a in columns[1] and b in columns[1]:
            return columns[1].index(a), 1
        if j == 1 and a in columns[0] and b in columns[0] and a in columns[1]:
            rows[i - 1][bisect_right(rows[i - 1], a) - 1] = b
            return columns[0].index(b), 0
        if a in columns[0] and i and rows[i - 1][1:2] == [a] and b in rows[i - 1]:
            return i - 2, rows[i - 1].index(b)
        side = min(j, 1) if a in columns[min(j, 1)] else 1 - min(j, 1)
        return columns[side].index(a), side

    def insert_letter(self, rows: Rows, letter: int) -> int:
        """Returns the step of an up-down tableau."""
        i = 0
        while True:
            row = rows[i] if i < len(rows) else []
            j = bisect_right(row, letter)
            bumped = row[j : j + 1]
            # The letter is written on trial, and taken back if its level does not hold.
            if bumped:
                row[j] = letter
            else:
                steps.add_cell(rows, i, letter)
            within_level = bumped and bumped[0] <= self.level(letter)[1]
            if not within_level and not self.holds(rows, letter):
                if bumped:
                    row[j] = bumped[0]
                else:
                    steps.drop_cell(rows, i)
                return -1 - steps.slide_out(rows, *self._victim(rows, letter, i, j))[0]
            if not bumped:
                return i + 1
            i, letter = i + 1, bumped[0]

    def _candidates(self, rows: Rows, lost: int) -> Iterator[tuple[Rows, int]]:
        """No direct inverse is known: try each lost entry, and each row for its partner."""
        holed = _copied(rows)
        hole: Cell | None = steps.add_cell(holed, lost, None)
        while hole:
            i, j = hole
            least = max(holed[i][j - 1] if j else 1, holed[i - 1][j] + 1 if i else 1)
            # A level can be broken only if the first two columns hold about as many entries.
            for letter in range(
                least, min(self.N, 2 * len(holed) + 2, *holed[i][j + 1 : j + 2]) + 1
            ):
                filled, partner = _copied(holed), sum(self.level(letter)) - letter
                filled[i][j] = letter
                for start in range(len(filled) + 1) if _is_semistandard(filled) else ():
                    if start == 0 or filled[start - 1][0] < partner:
                        before = _copied(filled)
                        yield before, steps.unbump(before, start, partner)
            hole = steps.step_in(holed, i, j)

    def undo_letter(self, rows: Rows, step: int) -> tuple[Rows, int]:
        if step > 0:
            return rows, steps.unbump(rows, step - 1, steps.drop_cell(rows, step - 1))
        for before, letter in self._candidates(rows, -step - 1):
            if _is_semistandard(before) and self.first_broken(before) is None:
                after = _copied(before)
                if self.insert_letter(after, letter) == step and after == rows:
                    return before, letter
        raise AssertionError("the insertion is a bijection, so one candidate fits")

    def insert(self, word: NDArray[Any]) -> tuple[Tableau, UpDownTableau]:
        rows: Rows = []
        path = [self.insert_letter(rows, letter) for letter in word.tolist()]
        return Tableau(rows), UpDownTableau._wrap(np.array(path, np.int64))

    def checked(self, T: Any, name: str) -> Rows:
        rows = as_tableau(T, name).tolist()
        _checks.as_packed(Kind(self.N), rows, name)
        if (letter := self.first_broken(rows)) is not None:
            raise ValueError(
                f"{name} breaks the condition on its first two columns at the letter {letter}"
            )
        return rows

    def undo(self, P: Any, shapes: Any) -> list[int]:
        shapes = as_items(shapes, "shapes", "a sequence of shapes")
        rows, path, word = self.checked(P, "P"), _checks.as_shape_path(shapes, "shapes"), []
        for t, shape in enumerate(map(as_shape, shapes)):
            if not _is_admissible(shape, self.N) or (t and not path[t - 1]):
                raise ValueError(
                    f"shapes is wrong at step {t}: a step changes one cell, and the first two "
                    f"columns have at most {self.N}"
                )
        if shape != steps.shape_of(rows):
            raise ValueError(f"P has shape {steps.shape_of(rows)}, but shapes ends in {shape}")
        for step in reversed(path):
            rows, letter = self.undo_letter(rows, step)
            word.append(letter)
        return word[::-1]


def _is_admissible(shape: tuple[int, ...], N: int) -> bool:
    return sum(min(part, 2) for part in shape) <= N


def _group(N: int, fine: bool) -> _Group:
    return _Group(_checks.as_rank(N, "N", least=1), as_flag(fine, "fine"))


def proctor(
    words: ArrayLike, N: int, *, fine: bool = False, workers: int | None = None
) -> tuple[Any, Any]:
    """A tableau and the sequence of shapes of each word on 1, ..., N, for the group O(N).

    A coarse tableau has at most q entries up to q in its first two columns, and keeps the parity
    of each letter's count. A `fine` one keeps the count of 2c - 1 less that of 2c. Both rules are
    reconstructed, and the cancellations of the fine one were devised to give a bijection: they are
    Proctor-type insertions, not claimed to be his.

    Examples
    --------
    >>> proctor([2, 3, 1, 3, 1, 2], 3)[0], proctor([3, 2, 4, 1, 2, 1, 3], 4, fine=True)[0]
    (Tableau([[2, 2, 3], [3]]), Tableau([[1, 3], [2]]))
    """
    group = _group(N, fine)
    letters, single = _checks.as_words_of(Kind(group.N), words)
    return insert_each(group.insert, single, workers, letters)


def proctor_inverse(
    P: Any, shapes: Any, N: int, *, fine: bool = False, workers: int | None = None
) -> NDArray[np.int64]:
    """The word or words that `proctor` takes to P and `shapes`."""
    return as_array(apply_each(_group(N, fine).undo, depth(shapes) in (0, 2), workers, P, shapes))


def is_proctor_tableau(T: Any, N: int, *, fine: bool = False) -> bool:
    """Whether T is a coarse tableau for O(N), or a `fine` one."""
    group = _group(N, fine)
    return _checks.passes(lambda: group.checked(T, "T"))


def proctor_dimension(shape: ArrayLike, N: int) -> int:
    """The number of tableaux of either kind: the dimension of a shape's representation of O(N).

    Examples
    --------
    >>> proctor_dimension((2, 1), 4)
    16
    """
    parts, N = as_shape(shape), _checks.as_rank(N, "N")
    if not _is_admissible(parts, N):
        return 0
    h = series(0, N, max(parts, default=0) + len(parts))
    return determinant(len(parts), lambda i, j: h(parts[i] - i + j) - h(parts[i] - i - j - 2))
