"""Skew tableaux and jeu de taquin."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.arrays import as_numbers
from fastrsk.checks.hints import Number
from fastrsk.checks.scalars import as_integer
from fastrsk.checks.shapes import as_cell
from fastrsk.runtime.values import show
from fastrsk.shapes.lattice import Cell
from fastrsk.tableaux import display
from fastrsk.tableaux.cells import as_rows
from fastrsk.tableaux.rows import Rows, is_corner, slide_in, slide_out
from fastrsk.tableaux.tableau import Tableau


def _as_skew_rows(given: Any) -> Rows:
    rows = [row for row in as_rows(given, "rows") if row]
    for i, row in enumerate(rows):
        for j, entry in enumerate(row):
            place = f"row {i}, column {j}"
            left, above = row[j - 1] if j else None, rows[i - 1][j] if i else None
            if entry is None:
                if left is not None or above is not None:
                    raise ValueError(f"rows has a hole at {place}: the holes must form a partition")
                continue
            row[j] = as_integer(entry, f"the entry at {place}", least=-(2**63), most=2**64 - 1)
            if left is not None and entry < left:
                raise ValueError(
                    f"rows has {entry} at {place}, after {left}: rows must not decrease"
                )
            if above is not None and entry <= above:
                raise ValueError(
                    f"rows has {entry} at {place}, below {above}: columns must increase"
                )
    return rows


class SkewTableau(display.Grid):
    """An immutable semistandard filling of a shape less a smaller one.

    Rows do not decrease, and columns increase. It can be hashed, iterates over its rows, and equals
    the list of them.

    Parameters
    ----------
    rows : nested sequences of integers and None
        From the top row down. None stands in each cell of the inner shape, called a hole.

    See Also
    --------
    fastrsk.algebra.lr_tableaux : The skew tableaux of the Littlewood-Richardson rule.
    fastrsk.sample.skew_tableaux : Uniform standard ones.

    Examples
    --------
    >>> S = fr.SkewTableau([[None, 1], [1, 2]])
    >>> S.shape, S.inner, S.rectify()
    ((2, 2), (1,), Tableau([[1, 1], [2]]))
    >>> print(S)
    . 1
    1 2
    """

    __slots__ = ("_rows",)

    def __init__(self, rows: Iterable[Iterable[Number | None]]) -> None:
        self._rows = tuple(map(tuple, _as_skew_rows(rows)))

    @classmethod
    def _wrap(cls, rows: Rows) -> Self:
        """From rows that are known to be right."""
        made = object.__new__(cls)
        made._rows = tuple(map(tuple, rows))
        return made

    @property
    def shape(self) -> tuple[int, ...]:
        """The outer shape."""
        return tuple(map(len, self._rows))

    @property
    def inner(self) -> tuple[int, ...]:
        """The shape of the holes."""
        return tuple(filter(None, (row.count(None) for row in self._rows)))

    @property
    def size(self) -> int:
        """The number of entries."""
        return sum(self.shape) - sum(self.inner)

    @property
    def weight(self) -> tuple[int, ...]:
        """How often 1, 2, ... occur, up to the largest entry."""
        return Tableau([sorted(self._word())]).weight

    def tolist(self) -> list[list[int | None]]:
        """The rows as lists, with None in the holes.

        Returns
        -------
        list of lists of int or None
            A copy, from the top row down.

        Examples
        --------
        >>> fr.SkewTableau([(None, 1), (2,)]).tolist()
        [[None, 1], [2]]
        """
        return list(map(list, self._rows))

    def _word(self) -> list[int]:
        return [x for x in itertools.chain.from_iterable(self._rows[::-1]) if x is not None]

    def reading_word(self) -> NDArray[np.integer]:
        """The entries of the rows from the bottom up, each from the left.

        Inserting this word gives the same tableau as `rectify`.

        Returns
        -------
        ndarray of integers
            A letter for each entry.

        Examples
        --------
        >>> fr.SkewTableau([[None, 1], [2, 3]]).reading_word()
        array([2, 3, 1])
        """
        return as_numbers(self._word(), "the reading word", ("position",))

    def slide(self, cell: Cell) -> tuple[Self, Cell]:
        """One slide of Schützenberger's jeu de taquin.

        From a corner of the inner shape, a hole moves out: it changes places with the smaller of
        its right and lower neighbours, until it leaves the shape [1]_. From an outside corner it
        moves in, past the larger of its left and upper neighbours. A tie moves it along its column.

        Parameters
        ----------
        cell : (int, int)
            The row and column, from 0, of a cell that the inner shape can lose, or that the outer
            shape can gain.

        Returns
        -------
        tableau : SkewTableau
            The result of the slide.
        end : (int, int)
            The cell where the hole stopped. A slide from there undoes this one.

        References
        ----------
        .. [1] M.-P. Schützenberger, "La correspondance de Robinson", 1977.

        Examples
        --------
        >>> S, end = fr.SkewTableau([[None, 1], [1, 2]]).slide((0, 0))
        >>> S, end
        (SkewTableau([[1, 1], [2]]), (1, 1))
        >>> S.slide(end)
        (SkewTableau([[None, 1], [1, 2]]), (0, 0))
        """
        rows, cell = self.tolist(), as_cell(cell, "cell")
        if is_corner(self.inner, cell):
            end = slide_out(rows, *cell)
        elif is_corner(self.shape, cell, outside=True):
            end = slide_in(rows, cell[0])
        else:
            raise ValueError(
                f"cell is {cell}, which is neither a corner of {show(self.inner)} "
                f"nor an outside corner of {show(self.shape)}"
            )
        return type(self)(rows), end

    def rectify(self) -> Tableau:
        """The tableau that is left when all holes have slid out.

        It does not depend on the order of the slides [1]_.

        Returns
        -------
        Tableau
            It has the same entries, in a straight shape.

        See Also
        --------
        fastrsk.SkewTableau.slide : One step.

        References
        ----------
        .. [1] M.-P. Schützenberger, "La correspondance de Robinson", 1977.

        Examples
        --------
        >>> fr.SkewTableau([[None, None, 1], [None, 3], [2]]).rectify()
        Tableau([[1, 3], [2]])
        """
        rows: Rows = self.tolist()
        for i, holes in reversed(list(enumerate(self.inner))):
            for j in reversed(range(holes)):
                slide_out(rows, i, j)
        return Tableau(rows)

    def _laid_out(self) -> Rows:
        return self.tolist()

    def __str__(self) -> str:
        return display.as_text([["." if x is None else x for x in row] for row in self._shown()])

    def __repr__(self) -> str:
        if sum(self.shape) > display.CELLS_IN_REPR:
            return f"<SkewTableau of {self.size} cells in {len(self._rows)} rows>"
        return f"SkewTableau({self.tolist()})"

    def __iter__(self) -> Iterator[tuple[int | None, ...]]:
        return iter(self._rows)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, SkewTableau):
            return self._rows == other._rows
        return self.tolist() == other if isinstance(other, list) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._rows)
