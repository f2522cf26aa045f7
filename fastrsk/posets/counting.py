"""How many standard tableaux a diagram has."""

from __future__ import annotations

from collections.abc import Sequence
from typing import overload

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse
from scipy.sparse import csgraph

from fastrsk.checks.hints import Like2D, Number
from fastrsk.checks.shapes import as_shapes
from fastrsk.posets.aitken import count_skew
from fastrsk.posets.diagram import Diagram
from fastrsk.posets.graph import GraphDiagram
from fastrsk.posets.ideals import ideals
from fastrsk.posets.skew import SkewDiagram
from fastrsk.posets.young import as_diagram
from fastrsk.shapes.hook_formula import log_dimensions_of
from fastrsk.shapes.products import factorial_over, product_of

# The exact count goes through every hook and every prime up to n. The limit is a round figure.
MOST_CELLS = 10**7


def _count_by_components(graph: GraphDiagram) -> int:
    """Tableaux of a graph are shuffles of tableaux of its connected components."""
    size, edges = graph.size, graph.edges
    links = sparse.coo_array((np.ones(len(edges)), tuple(edges.T)), (size, size))
    component = csgraph.connected_components(links, directed=False)[1]
    order = np.argsort(component, kind="stable")
    sizes = np.bincount(component)
    # The number of each cell within its component.
    within = np.empty(size, np.int64)
    within[order] = np.arange(size) - np.repeat(np.cumsum(sizes) - sizes, sizes)
    edges = edges[np.argsort(component[edges[:, 0]], kind="stable")]
    ends = np.searchsorted(component[edges[:, 0]], np.arange(1, len(sizes)))
    groups = np.split(within[edges], ends)
    # A component of one or two cells has one tableau.
    parts = (
        GraphDiagram(group, cells) for group, cells in zip(groups, sizes.tolist()) if cells > 2
    )
    counts = [ideals(part).paths[0] for part in parts]
    return factorial_over(size, within + 1) * product_of(counts)


def count_standard(diagram: Diagram | ArrayLike) -> int:
    """The exact number of standard tableaux of a diagram.

    For n cells it is n! over the product of the hook lengths [1]_, with two exceptions. For a
    diagram from `diagrams.from_graph`, the tableaux are counted as paths through the lattice of
    ideals [2]_, and for one from `diagrams.skew` by Aitken's determinant [3]_. Either is refused if
    it would take too long, which no skew shape of up to 2000 cells does.

    Parameters
    ----------
    diagram : Diagram or sequence of integers
        A diagram from `fastrsk.diagrams`, or the row lengths of a Young diagram. It may have up to
        10^7 cells, and the count up to 5 × 10^6 digits.

    Returns
    -------
    int
        For a Young diagram, it is the dimension of that representation of the symmetric group.

    See Also
    --------
    fastrsk.diagrams.log_count_standard : Its logarithm, for larger shapes or for many.
    fastrsk.diagrams.standard_tableaux : The tableaux themselves.

    References
    ----------
    .. [1] J. S. Frame, G. de B. Robinson and R. M. Thrall, "The hook graphs of the symmetric
       group", 1954.
    .. [2] K. De Loof, H. De Meyer and B. De Baets, "Exploiting the lattice of ideals
       representation of a poset", 2006.
    .. [3] A. C. Aitken, "The monomial expansion of determinantal symmetric functions", 1943.

    Examples
    --------
    >>> fr.count_standard((4, 3, 2, 1))
    768
    >>> fr.count_standard(fr.diagrams.shifted((5, 4, 3, 2, 1)))
    286
    >>> fr.count_standard(fr.diagrams.skew((3, 2), (1,)))
    5
    """
    diagram = as_diagram(diagram)
    if diagram.size > MOST_CELLS:
        raise ValueError(
            f"diagram has {diagram.size} cells, and the limit for an exact count is {MOST_CELLS}"
            + "; diagrams.log_count_standard gives its logarithm"
            * (not isinstance(diagram, SkewDiagram))
        )
    if isinstance(diagram, SkewDiagram):
        return count_skew(diagram)
    if isinstance(diagram, GraphDiagram) and diagram.size:
        return _count_by_components(diagram)
    return factorial_over(diagram.size, diagram._hook_lengths())


# One shape is usually a tuple, so an array of unknown rank is taken for a batch.
@overload
def log_count_standard(shapes: Sequence[Number], *, workers: int | None = None) -> float: ...
@overload
def log_count_standard(shapes: Like2D, *, workers: int | None = None) -> NDArray[np.float64]: ...
@overload
def log_count_standard(
    shapes: ArrayLike, *, workers: int | None = None
) -> float | NDArray[np.float64]: ...
def log_count_standard(
    shapes: Sequence[Number] | Like2D | ArrayLike, *, workers: int | None = None
) -> float | NDArray[np.float64]:
    """The natural logarithm of the number of standard tableaux of a shape, or of each of a batch.

    It is the hook formula [1]_ in floating point. The error is up to about 10^-8, or 10^-15 m log n
    if that is more, where m of the n cells lie below the first row. The time goes with the square
    of the number of rows, and not with the cells.

    Parameters
    ----------
    shapes : sequence of integers, or a batch of them
        A partition of fewer than 2^62 cells, or one in each row, padded with zeros. The partitions
        of a list may differ in length. For a skew shape, take `math.log` of `count_standard`.
    workers : int, optional
        Threads to use; by default, every core.

    Returns
    -------
    float or ndarray of float64
        One logarithm, or one for each shape.

    See Also
    --------
    fastrsk.count_standard : The exact number.

    References
    ----------
    .. [1] J. S. Frame, G. de B. Robinson and R. M. Thrall, "The hook graphs of the symmetric
       group", 1954.

    Examples
    --------
    >>> np.exp(fr.diagrams.log_count_standard([[4, 3, 2, 1], [2, 2, 0, 0]]))
    array([768.,   2.])
    """
    parts, single = as_shapes(shapes)
    logs = log_dimensions_of(parts, workers)
    return logs.item() if single else logs
