"""Skew diagrams, and batches of their standard tableaux."""

from __future__ import annotations

import itertools
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fastrsk.checks.shapes import as_shape
from fastrsk.posets.diagram import Diagram
from fastrsk.posets.labelling import Labels
from fastrsk.runtime.memory import require_memory
from fastrsk.runtime.values import show
from fastrsk.shapes.lattice import Shape, padded, side_by_side
from fastrsk.tableaux.base import StraightTableau
from fastrsk.tableaux.batch import TableauBatch
from fastrsk.tableaux.cells import cell_places
from fastrsk.tableaux.rows import require_lists
from fastrsk.tableaux.sequence import Batch
from fastrsk.tableaux.skew import SkewTableau

# The limit of a Young diagram, which is a round figure here.
MOST_OUTER_CELLS = 2**28


class SkewDiagram(Diagram):
    """The cells of one shape that are not in a smaller one, numbered row by row."""

    def __init__(self, outer: ArrayLike, inner: ArrayLike) -> None:
        self._outer, self._inner = as_shape(outer, "outer"), as_shape(inner, "inner")
        if (cells := sum(self._outer)) > MOST_OUTER_CELLS:
            raise ValueError(f"outer has {show(cells)} cells; the limit is {MOST_OUTER_CELLS}")
        for row, (end, holes) in enumerate(side_by_side(self._outer, self._inner)):
            if holes > end:
                raise ValueError(
                    f"inner has {show(holes)} at row {row}, where outer has {end}: "
                    "it must lie within outer"
                )
        self._size = cells - sum(self._inner)

    @property
    def outer(self) -> tuple[int, ...]:
        """The column at which each row ends."""
        return self._outer

    @property
    def inner(self) -> tuple[int, ...]:
        """The shape that is taken away."""
        return self._inner

    @property
    def size(self) -> int:
        """The number of cells."""
        return self._size

    @property
    def cells(self) -> NDArray[np.int64]:
        """The row and column of each cell, from 0."""
        require_memory(64 * self.size, f"the places of {self.size} cells", "use a smaller diagram")
        starts, ends = self._spans()
        rows, columns = cell_places(ends - starts)
        return np.column_stack([rows, columns + starts[rows]])

    def _spans(self) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
        """The first column of each row, and the one after its last."""
        holes = padded(self._inner, len(self._outer))
        return np.array(holes, np.int64), np.array(self._outer, np.int64)

    def _key(self) -> tuple[Shape, Shape]:
        return self._outer, self._inner

    def _hook_lengths(self) -> NDArray[np.int64]:
        ends, (rows, columns) = self._spans()[1], self.cells.T
        return ends[rows] - columns + np.searchsorted(-ends, -columns) - rows - 1

    def _neighbours(self) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
        """Two lists of pairs: each cell with the next in its row, and with the one below it."""
        (starts, ends), (rows, columns) = self._spans(), self.cells.T
        after = np.flatnonzero(columns > starts[rows])
        below = np.flatnonzero((rows > 0) & (columns >= starts[rows - 1]))
        above = below - ends[rows[below] - 1] + starts[rows[below]]
        return np.column_stack([after - 1, after]), np.column_stack([above, below])

    def _order(self) -> NDArray[np.int64]:
        return np.concatenate(self._neighbours())

    def _cohook(self, cell: int) -> NDArray[np.int64]:
        places = self.cells
        return np.flatnonzero((places[:cell] == places[cell]).any(axis=1))

    def _batch(self, entries: NDArray[Any]) -> SkewTableauBatch:
        return SkewTableauBatch._wrap(self, entries)

    def _labellings(self, tableaux: Any) -> Any:
        """Nested lists are the rows of one tableau if they have its holes."""
        if isinstance(tableaux, StraightTableau | TableauBatch):
            raise ValueError(f"tableaux belong to another diagram than {self}")
        if self._has_rows(tableaux):
            return list(itertools.chain.from_iterable(self._without_holes(tableaux)))
        if isinstance(tableaux, list | tuple) and any(map(self._has_rows, tableaux[:1])):
            return [self._labellings(T) if self._has_rows(T) else T for T in tableaux]
        return super()._labellings(tableaux)

    def _has_rows(self, tableau: Any) -> bool:
        if isinstance(tableau, SkewTableau):
            if (tableau.shape, tableau.inner) != self._key():
                raise ValueError(f"tableaux belong to another diagram than {self}")
            return True
        if not isinstance(tableau, list | tuple) or len(tableau) != len(self._outer):
            return False
        return all(
            isinstance(row, list | tuple)
            and len(row) == end
            and all(x is None for x in row[:holes])
            for row, (end, holes) in zip(tableau, side_by_side(*self._key()))
        )

    def _without_holes(self, rows: Any) -> list[Any]:
        return [row[holes:] for row, holes in zip(rows, padded(self._inner, len(self._outer)))]

    def _rows(self, labels: list[int]) -> list[list[Any]]:
        require_lists(sum(self._outer), "use the entries of a batch, which leave out the holes")
        rest = iter(labels)
        return [
            [None] * holes + list(itertools.islice(rest, end - holes))
            for end, holes in side_by_side(*self._key())
        ]

    def __repr__(self) -> str:
        return f"<SkewDiagram {show(self._outer)} / {show(self._inner)}>"


class SkewTableauBatch(Labels, Batch[SkewTableau]):
    """An immutable sequence of standard tableaux of one skew shape.

    It comes from `sample.skew_tableaux` or `unrank`, and is not made directly. `entries[k, v]` is
    the label of cell v in sample k, and `diagram.cells[v]` is that cell's row and column. An
    integer index gives a `SkewTableau`. A slice, a list of integers or a mask gives a batch.

    Examples
    --------
    >>> batch = fr.diagrams.unrank(fr.diagrams.skew((2, 2), (1,)), [0, 1])
    >>> batch.entries.tolist()
    [[1, 2, 3], [2, 1, 3]]
    >>> batch[1], batch[1].rectify()
    (SkewTableau([[None, 2], [1, 3]]), Tableau([[1, 2], [3]]))
    """

    __slots__ = ()
    _diagram: SkewDiagram

    @property
    def diagram(self) -> SkewDiagram:
        """The skew diagram whose cells are labelled."""
        return self._diagram

    def __len__(self) -> int:
        return len(self._entries)

    def _item(self, index: int) -> SkewTableau:
        return SkewTableau._wrap(self._diagram._rows(self._entries[index].tolist()))

    def _take(self, which: slice | NDArray[Any]) -> Self:
        return self._wrap(self._diagram, self._entries[which])

    def _cell_count(self) -> int:
        return len(self) * sum(self._diagram.outer)


def refuse_to_walk(diagram: Diagram) -> None:
    if isinstance(diagram, SkewDiagram):
        raise TypeError(
            "diagram is a skew shape from diagrams.skew, on which the hook walk is not uniform; "
            "sample.skew_tableaux(outer, inner) draws its standard tableaux"
        )
