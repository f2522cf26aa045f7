"""What every diagram offers."""

from __future__ import annotations

import abc
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.posets.labelling import DiagramTableauBatch
from fastrsk.tableaux.packing import join_shapes, trimmed


def adjacency(edges: NDArray[np.int64], size: int) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """`starts` and `targets`, with the targets of v in order at starts[v]:starts[v + 1]."""
    order = np.lexsort((edges[:, 1], edges[:, 0]))
    return np.searchsorted(edges[order, 0], np.arange(size + 1)), edges[order, 1]


def neighbours(edges: NDArray[np.int64], size: int) -> list[list[int]]:
    """The targets of each cell's edges, in order."""
    starts, targets = (array.tolist() for array in adjacency(edges, size))
    return [targets[start:end] for start, end in zip(starts, starts[1:])]


def require_shape(shapes: NDArray[np.int64], shape: tuple[int, ...]) -> None:
    """Refuse the padded shapes of a user's tableaux unless each is the diagram's."""
    padded = join_shapes([np.array([shape], np.int64), shapes])
    for k in np.flatnonzero((padded != padded[0]).any(axis=1)):
        raise ValueError(f"tableaux has shape {trimmed(padded[k])}, which is not {shape}")


class Diagram(abc.ABC):
    """Cells 0, 1, ..., each with a hook.

    A standard tableau labels the cells 1, 2, ... so that each has a smaller label than the rest of
    its hook. Diagrams are immutable, and can be compared and hashed. They come from `young`,
    `skew`, `shifted`, `domino`, `generalized`, `from_reduced_word` and `from_graph`.

    See Also
    --------
    fastrsk.hook_walk : Random standard tableaux of a diagram.
    fastrsk.count_standard : Their number.

    Examples
    --------
    >>> diagram = fr.diagrams.shifted([3, 1])
    >>> isinstance(diagram, fr.diagrams.Diagram), diagram.size
    (True, 4)
    >>> fr.diagrams.hook_lengths(diagram)
    array([4, 3, 1, 1])
    """

    @property
    @abc.abstractmethod
    def size(self) -> int:
        """The number of cells."""

    @abc.abstractmethod
    def _key(self) -> tuple[Any, ...]:
        """What tells diagrams of one kind apart."""

    @abc.abstractmethod
    def _hook_lengths(self) -> NDArray[np.int64]: ...

    @abc.abstractmethod
    def _order(self) -> NDArray[np.int64]:
        """Pairs of cells. A tableau is standard if the first has the smaller label in each."""

    @abc.abstractmethod
    def _cohook(self, cell: int) -> NDArray[np.int64]:
        """The other cells that have this one in their hooks."""

    def _batch(self, entries: NDArray[Any]) -> Any:
        """Standard labellings, a line each, as the batch that users get."""
        return DiagramTableauBatch._wrap(self, entries)

    def _labellings(self, tableaux: Any) -> Any:
        """Undo `_batch` for one tableau or many. Anything else is taken for an array of labels."""
        if not hasattr(tableaux, "entries"):
            return tableaux
        if getattr(tableaux, "diagram", None) != self:
            raise ValueError(f"tableaux belong to another diagram than {self}")
        return tableaux.entries

    def _rows(self, labels: list[int]) -> list[list[Any]] | None:
        """One labelling as rows, with None where there is no cell, if the diagram has rows."""
        return None

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {self.size} cells>"
