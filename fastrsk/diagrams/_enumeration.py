"""The standard tableaux of a small diagram, in order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fastrsk.checks.arrays import as_numbers
from fastrsk.checks.docstrings import filled
from fastrsk.checks.hints import Like1D, Number
from fastrsk.checks.places import refuse_first
from fastrsk.checks.scalars import as_integer
from fastrsk.checks.sequences import length_of
from fastrsk.posets.diagram import Diagram, neighbours
from fastrsk.posets.domino import DominoDiagram
from fastrsk.posets.graph import HookGraph
from fastrsk.posets.labelling import (
    AnyBatch,
    AnyTableau,
    DiagramTableau,
    DiagramTableauBatch,
    as_labellings,
    require_standard,
)
from fastrsk.posets.ranks import count_ranks, rank_labels, unrank_labels
from fastrsk.posets.skew import SkewDiagram, SkewTableauBatch
from fastrsk.posets.young import ShiftedDiagram, YoungDiagram, as_diagram
from fastrsk.runtime.memory import require_memory
from fastrsk.tableaux.batch import TableauBatch
from fastrsk.tableaux.domino import DominoTableau
from fastrsk.tableaux.domino_batch import DominoTableauBatch
from fastrsk.tableaux.packing import narrowest
from fastrsk.tableaux.pairs import at_sample
from fastrsk.tableaux.sequence import Batch
from fastrsk.tableaux.skew import SkewTableau
from fastrsk.tableaux.tableau import Tableau

_Young: TypeAlias = YoungDiagram | Like1D
_Other: TypeAlias = ShiftedDiagram | HookGraph
_Workers: TypeAlias = int | None

_with_ranks = filled(
    diagram="""
diagram : Diagram or sequence of integers
    A diagram of any kind, or the row lengths of a Young diagram. It must have fewer than 2^63
    standard tableaux, and at most 10^6 ways to add a cell to the shape of a partial one.
""",
    source="""
.. [1] K. De Loof, H. De Meyer and B. De Baets, "Exploiting the lattice of ideals
   representation of a poset", 2006.
""",
)


@overload
def rank(
    diagram: Diagram | ArrayLike,
    tableaux: AnyTableau | Sequence[Number],
    *,
    workers: _Workers = None,
) -> int: ...
@overload
def rank(
    diagram: Diagram | ArrayLike, tableaux: Batch[Any], *, workers: _Workers = None
) -> NDArray[np.int64]: ...
@overload
def rank(
    diagram: Diagram | ArrayLike, tableaux: object, *, workers: _Workers = None
) -> int | NDArray[np.int64]: ...
@_with_ranks
def rank(
    diagram: Diagram | ArrayLike, tableaux: object, *, workers: int | None = None
) -> int | NDArray[np.int64]:
    """The position, from 0, of each standard tableau among all those of the diagram.

    Tableaux are compared by the cell of label 1, then by that of label 2, and so on. The earlier
    ones are not listed, but counted as paths through the lattice of ideals [1]_. `np.bincount` of
    the ranks of a sample is a test of uniformity.

    Parameters
    ----------
    $diagram
    tableaux : tableau, batch or array of integers
        One standard tableau, a batch, or an array of labels like `entries`. Nested lists that have
        the diagram's shape are the rows of one tableau, with None in the holes of a skew one.
    workers : int, optional
        Threads to use; by default, every core.

    Returns
    -------
    int or ndarray of int64
        One rank, or one for each tableau of a batch.

    See Also
    --------
    fastrsk.diagrams.unrank : The inverse.
    fastrsk.diagrams.standard_tableaux : All tableaux, in this order.

    References
    ----------
    $source

    Examples
    --------
    >>> fr.diagrams.rank((2, 2), [[1, 3], [2, 4]])
    1
    >>> np.bincount(fr.diagrams.rank((3, 2), fr.hook_walk((3, 2), 5000, seed=1)))
    array([ 997, 1001, 1015,  986, 1001])
    """
    diagram = as_diagram(diagram)
    labels, single = as_labellings(diagram, tableaux)
    ranks = rank_labels(diagram, labels, workers)
    for k in np.flatnonzero(ranks < 0):
        require_standard(diagram, labels[k], f"tableaux{at_sample(k, single)}")
    return ranks.item() if single else ranks


@overload
def unrank(diagram: _Young, ranks: Number, *, workers: _Workers = None) -> Tableau: ...
@overload
def unrank(diagram: _Young, ranks: Like1D, *, workers: _Workers = None) -> TableauBatch: ...
@overload
def unrank(diagram: DominoDiagram, ranks: Number, *, workers: _Workers = None) -> DominoTableau: ...
@overload
def unrank(
    diagram: DominoDiagram, ranks: Like1D, *, workers: _Workers = None
) -> DominoTableauBatch: ...
@overload
def unrank(diagram: SkewDiagram, ranks: Number, *, workers: _Workers = None) -> SkewTableau: ...
@overload
def unrank(
    diagram: SkewDiagram, ranks: Like1D, *, workers: _Workers = None
) -> SkewTableauBatch: ...
@overload
def unrank(diagram: _Other, ranks: Number, *, workers: _Workers = None) -> DiagramTableau: ...
@overload
def unrank(diagram: _Other, ranks: Like1D, *, workers: _Workers = None) -> DiagramTableauBatch: ...
@overload
def unrank(
    diagram: Diagram | ArrayLike, ranks: Number | Like1D | ArrayLike, *, workers: _Workers = None
) -> AnyTableau | AnyBatch: ...
@_with_ranks
def unrank(
    diagram: Diagram | ArrayLike | Like1D,
    ranks: Number | Like1D | ArrayLike,
    *,
    workers: int | None = None,
) -> AnyTableau | AnyBatch:
    """The standard tableau with a given `rank`, or a batch for an array of them.

    Tableaux are compared by the cell of label 1, then by that of label 2, and so on. The earlier
    ones are not listed, but counted as paths through the lattice of ideals [1]_.

    Parameters
    ----------
    $diagram
    ranks : int or sequence of ints
        From 0, and below the number of standard tableaux.
    workers : int, optional
        Threads to use; by default, every core.

    Returns
    -------
    tableau or batch
        A `Tableau` for a Young diagram, a `SkewTableau` for a skew one, a `DominoTableau` for a
        domino diagram and a `DiagramTableau` for any other, or the batch of that type.

    See Also
    --------
    fastrsk.diagrams.rank : The inverse.

    References
    ----------
    $source

    Examples
    --------
    >>> fr.diagrams.unrank((2, 2), 1)
    Tableau([[1, 3], [2, 4]])
    >>> fr.diagrams.unrank((2, 2), [1, 0]).tolist()
    [[[1, 3], [2, 4]], [[1, 2], [3, 4]]]
    """
    diagram = as_diagram(diagram)
    count, single = count_ranks(diagram), length_of(ranks) is None
    listed = [as_integer(ranks, "ranks", most=count - 1)] if single else ranks
    given = as_numbers(listed, "ranks", ("position",), bytes_each=3)
    dtype = narrowest(0, diagram.size)
    size = len(given) * diagram.size * dtype.itemsize
    require_memory(size, f"{len(given)} tableaux", "iterate over diagrams.standard_tableaux")
    rule = f"ranks go from 0 to {count - 1}"
    refuse_first((given < 0) | (given >= count), given, "ranks", ("position",), rule)
    batch = diagram._batch(unrank_labels(diagram, given, dtype, workers))
    return batch[0] if single else batch


def _linear_extensions(diagram: Diagram) -> Iterator[AnyTableau]:
    """By backtracking, which needs no lattice and so works at any size."""
    size, order = diagram.size, diagram._order()
    # A cell is free for the next label once it waits for no earlier cell.
    later, waiting = neighbours(order, size), np.bincount(order[:, 1], minlength=size).tolist()
    labels = np.zeros((1, size), narrowest(0, size))
    # For each label so far, the cells that were free for it and which of them it has.
    trail: list[tuple[list[int], int]] = []
    free, choice = [v for v in range(size) if not waiting[v]], 0
    while True:
        if len(trail) == size:
            yield diagram._batch(labels.copy())[0]
        if choice < len(free):
            trail.append((free, choice))
            cell = free[choice]
            labels[0, cell] = len(trail)
            for v in later[cell]:
                waiting[v] -= 1
            freed = [v for v in later[cell] if not waiting[v]]
            free, choice = sorted(free[:choice] + free[choice + 1 :] + freed), 0
        elif trail:
            free, choice = trail.pop()
            for v in later[free[choice]]:
                waiting[v] += 1
            choice += 1
        else:
            return


@overload
def standard_tableaux(diagram: _Young) -> Iterator[Tableau]: ...
@overload
def standard_tableaux(diagram: DominoDiagram) -> Iterator[DominoTableau]: ...
@overload
def standard_tableaux(diagram: SkewDiagram) -> Iterator[SkewTableau]: ...
@overload
def standard_tableaux(diagram: _Other) -> Iterator[DiagramTableau]: ...
@overload
def standard_tableaux(diagram: Diagram | ArrayLike) -> Iterator[AnyTableau]: ...
def standard_tableaux(diagram: Diagram | ArrayLike | Like1D) -> Iterator[AnyTableau]:
    """Every standard tableau of a diagram, one at a time, in the order of `rank`.

    Tableaux are compared by the cell of label 1, then by that of label 2, and so on.
    `unrank(diagram, range(count))` gives the same as one batch, much faster.

    Parameters
    ----------
    diagram : Diagram or sequence of integers
        A diagram of any kind, or the row lengths of a Young diagram.

    Returns
    -------
    iterator
        Each item is a `Tableau` for a Young diagram, a `SkewTableau` for a skew one, a
        `DominoTableau` for a domino diagram and a `DiagramTableau` for any other.

    See Also
    --------
    fastrsk.count_standard : How many there are.
    fastrsk.diagrams.unrank : Any of them, without those before it.

    Examples
    --------
    >>> list(fr.diagrams.standard_tableaux((2, 1)))
    [Tableau([[1, 2], [3]]), Tableau([[1, 3], [2]])]
    """
    return _linear_extensions(as_diagram(diagram))
