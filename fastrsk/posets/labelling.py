"""Tableaux as the label of each cell of a diagram: their types, and checks of those of users."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.arrays import as_numbers
from fastrsk.tableaux import display
from fastrsk.tableaux.batch import TableauBatch
from fastrsk.tableaux.domino import DominoTableau
from fastrsk.tableaux.domino_batch import DominoTableauBatch
from fastrsk.tableaux.made import MadeByFastrsk
from fastrsk.tableaux.packing import frozen
from fastrsk.tableaux.sequence import Batch
from fastrsk.tableaux.skew import SkewTableau
from fastrsk.tableaux.tableau import Tableau

if TYPE_CHECKING:
    from fastrsk.posets.diagram import Diagram
    from fastrsk.posets.skew import SkewTableauBatch


class Labels(MadeByFastrsk):
    """The label of each cell of a diagram, for one tableau or a batch."""

    __slots__ = ("_diagram", "_entries")

    def _hold(self, diagram: Diagram, entries: NDArray[Any]) -> None:
        self._diagram, self._entries = diagram, entries

    @property
    def diagram(self) -> Diagram:
        """The diagram whose cells are labelled."""
        return self._diagram

    @property
    def entries(self) -> NDArray[np.integer]:
        """The labels, from 1, with the cells along the last axis. Read-only."""
        return frozen(self._entries)


class DiagramTableau(Labels, display.Grid):
    """An immutable standard tableau of a shifted or generalized diagram, or of a graph.

    It comes from `hook_walk`, `unrank` or `standard_tableaux`, and is not made directly.
    `entries[v]` is the label of cell v.

    Examples
    --------
    >>> T = fr.diagrams.unrank(fr.diagrams.shifted([3, 1]), 1)
    >>> T.entries.tolist(), T.diagram
    ([1, 2, 4, 3], <ShiftedDiagram (3, 1)>)
    >>> print(T)
    1 2 4
      3
    """

    __slots__ = ()

    def tolist(self) -> list[int] | list[list[int]]:
        """The rows of a shifted tableau, and otherwise the label of each cell.

        Returns
        -------
        list of lists of int, or list of int
            Rows start at their first cell, with nothing for the indent.

        Examples
        --------
        >>> fr.diagrams.unrank(fr.diagrams.shifted([3, 1]), 1).tolist()
        [[1, 2, 4], [3]]
        >>> fr.diagrams.unrank(fr.diagrams.from_graph([(1, 0)]), 0).tolist()
        [2, 1]
        """
        labels = self._entries.tolist()
        rows = self._diagram._rows(labels)
        return labels if rows is None else [[x for x in row if x is not None] for row in rows]

    def _laid_out(self) -> list[list[Any]]:
        labels = self._entries.tolist()
        return self._diagram._rows(labels) or [labels] * bool(labels)

    def __repr__(self) -> str:
        is_small = self._entries.size <= display.CELLS_IN_REPR
        return f"<DiagramTableau {self.tolist() if is_small else self._diagram}>"

    def __eq__(self, other: object) -> bool:
        if isinstance(other, DiagramTableau):
            return self._diagram == other._diagram and np.array_equal(self._entries, other._entries)
        return self.tolist() == other if isinstance(other, list) else NotImplemented

    def __hash__(self) -> int:
        return hash(tuple(self._entries.tolist()))


class DiagramTableauBatch(Labels, Batch[DiagramTableau]):
    """An immutable sequence of standard tableaux of one diagram.

    It comes from `hook_walk` or `unrank`, and is not made directly. `entries[k, v]` is the label of
    cell v in sample k. An integer index gives a `DiagramTableau`. A slice, a list of integers or a
    mask gives a batch.

    Examples
    --------
    >>> batch = fr.diagrams.unrank(fr.diagrams.shifted([3, 1]), [0, 1])
    >>> batch.entries.tolist()
    [[1, 2, 3, 4], [1, 2, 4, 3]]
    >>> batch[0]
    <DiagramTableau [[1, 2, 3], [4]]>
    """

    __slots__ = ()

    def __len__(self) -> int:
        return len(self._entries)

    def _item(self, index: int) -> DiagramTableau:
        return DiagramTableau._wrap(self._diagram, self._entries[index].copy())

    def _take(self, which: slice | NDArray[Any]) -> Self:
        return self._wrap(self._diagram, self._entries[which])

    def _cell_count(self) -> int:
        return self._entries.size


# The tableaux of any kind of diagram.
AnyTableau: TypeAlias = Tableau | SkewTableau | DominoTableau | DiagramTableau
AnyBatch: TypeAlias = "TableauBatch | SkewTableauBatch | DominoTableauBatch | DiagramTableauBatch"


def as_labellings(diagram: Diagram, tableaux: Any) -> tuple[NDArray[Any], bool]:
    """Labels with a line for each tableau, not yet known to be standard, and whether it was one."""
    labels = as_numbers(diagram._labellings(tableaux), "tableaux", ("sample", "cell"), bytes_each=0)
    # The `entries` of a batch may be padded with zeros.
    if labels.shape[-1] < diagram.size or labels[..., diagram.size :].any():
        raise ValueError(f"tableaux has {labels.shape[-1]} labels for {diagram.size} cells")
    return np.atleast_2d(labels)[:, : diagram.size], labels.ndim == 1


def require_standard(diagram: Diagram, labels: NDArray[Any], name: str) -> None:
    """Refuse one labelling that is not standard, and name a label at fault."""
    for label in np.setdiff1d(np.arange(1, diagram.size + 1), labels):
        raise ValueError(f"{name} lacks the label {label}: it must be standard")
    order = diagram._order()
    for u, v in order[labels[order[:, 0]] > labels[order[:, 1]]]:
        raise ValueError(
            f"{name} has {labels[u]} in cell {u} and {labels[v]} in cell {v} of its hook: "
            "it must be standard"
        )
