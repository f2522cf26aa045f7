"""The exact law of the hook walk."""

from __future__ import annotations

from fractions import Fraction

import numpy as np
from numpy.typing import ArrayLike

from fastrsk.posets.counting import count_standard
from fastrsk.posets.diagram import Diagram, neighbours
from fastrsk.posets.graph import GraphDiagram
from fastrsk.posets.labelling import AnyTableau, as_labellings, require_standard
from fastrsk.posets.skew import refuse_to_walk
from fastrsk.posets.young import as_diagram

# Each label costs a sum of fractions for each cell and edge. The limit is a round figure.
_MOST_TERMS = 2 * 10**6


def _probability_of_order(hooks: list[list[int]]) -> Fraction:
    """That the walks end in the last cell, then in the one before, and so on."""
    probability = Fraction(1)
    for corner in range(len(hooks) - 1, -1, -1):
        # For each cell that is left, the chance that a walk from it ends in the corner.
        reaches = [Fraction(0)] * corner + [Fraction(1)]
        for cell in range(corner - 1, -1, -1):
            if hook := [reaches[other] for other in hooks[cell] if other <= corner]:
                reaches[cell] = sum(hook, Fraction(0)) / len(hook)
        probability *= sum(reaches, Fraction(0)) / len(reaches)
    return probability


def walk_probability(diagram: Diagram | ArrayLike, tableau: AnyTableau | ArrayLike) -> Fraction:
    """The exact probability that `hook_walk` gives this standard tableau.

    It is the same for all tableaux [1]_, unless the diagram comes from `from_graph`.

    Parameters
    ----------
    diagram : Diagram or sequence of integers
        A diagram of any kind but skew, or the row lengths of a Young diagram. For one from
        `from_graph`, cells × (cells + edges) may be up to 2 × 10^6.
    tableau : tableau, nested sequences or sequence of integers
        One standard tableau of the diagram, its rows, or the label of each cell.

    Returns
    -------
    Fraction
        Over all standard tableaux, these add up to 1.

    See Also
    --------
    fastrsk.hook_walk : The walk.

    References
    ----------
    .. [1] C. Greene, A. Nijenhuis and H. S. Wilf, "A probabilistic proof of a formula for the
       number of Young tableaux of a given shape", 1979.

    Examples
    --------
    >>> fr.diagrams.walk_probability((3, 2), [[1, 2, 4], [3, 5]])
    Fraction(1, 5)

    On a path with one more cell beside it, the walk is uniform too. On a zigzag it is not:

    >>> def law(graph):
    ...     tableaux = fr.diagrams.standard_tableaux(graph)
    ...     return [str(fr.diagrams.walk_probability(graph, T)) for T in tableaux]
    >>> law(fr.diagrams.from_graph([(0, 1)], size=3))
    ['1/3', '1/3', '1/3']
    >>> law(fr.diagrams.from_graph([(0, 2), (1, 2), (1, 3)]))
    ['3/16', '5/24', '3/16', '5/24', '5/24']
    """
    diagram = as_diagram(diagram)
    refuse_to_walk(diagram)
    lines, single = as_labellings(diagram, tableau)
    if not single:
        raise ValueError("tableau must be one tableau, not a batch")
    require_standard(diagram, lines[0], "tableau")
    if not isinstance(diagram, GraphDiagram):
        return Fraction(1, count_standard(diagram))
    size = diagram.size
    if size * (size + len(diagram.edges)) > _MOST_TERMS:
        raise ValueError(
            f"diagram is too large: cells x (cells + edges) may be up to {_MOST_TERMS}"
        )
    # With cells named by their labels, a hook has only later cells, and the last is removed first.
    return _probability_of_order(neighbours((lines[0].astype(np.int64) - 1)[diagram.edges], size))
