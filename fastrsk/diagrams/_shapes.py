"""Diagrams that are given by the lengths of their rows."""

from __future__ import annotations

from numpy.typing import ArrayLike

from fastrsk.checks.shapes import as_shape
from fastrsk.posets.domino import DominoDiagram
from fastrsk.posets.skew import SkewDiagram
from fastrsk.posets.young import ShiftedDiagram, YoungDiagram


def young(parts: ArrayLike) -> YoungDiagram:
    """The Young diagram with these row lengths.

    The hook of a cell is itself, the cells to its right and those below it. The row lengths
    themselves will do wherever a diagram is expected.

    Parameters
    ----------
    parts : sequence of integers
        A partition of up to 2^28 cells.

    Returns
    -------
    Diagram
        Its cells are numbered row by row. It has a `shape`, and `cells` with the row and column of
        each. Its tableaux are of the type `Tableau`.

    Examples
    --------
    >>> fr.diagrams.young([2, 1]).cells.tolist()
    [[0, 0], [0, 1], [1, 0]]
    """
    return YoungDiagram(parts, "parts")


def skew(outer: ArrayLike, inner: ArrayLike) -> SkewDiagram:
    """The skew diagram of the cells of `outer` that are not in `inner`.

    `count_standard` counts its standard tableaux, and `standard_tableaux`, `rank` and `unrank` list
    them. The hook formula does not hold and the hook walk is not uniform, so `hook_walk` refuses
    it: `fastrsk.sample.skew_tableaux` draws them. With an empty `inner` it is a skew diagram all
    the same, so that no type changes in a loop over inner shapes.

    Parameters
    ----------
    outer : sequence of integers
        A partition of up to 2^28 cells.
    inner : sequence of integers
        A partition that lies within it.

    Returns
    -------
    Diagram
        Its cells are numbered row by row. It has `outer`, `inner`, and `cells` with the row and
        column of each. Its tableaux are of the type `SkewTableau`.

    See Also
    --------
    fastrsk.sample.skew_tableaux : Uniform standard tableaux of it.

    Examples
    --------
    >>> diagram = fr.diagrams.skew((3, 2), (1,))
    >>> diagram.cells.tolist(), fr.count_standard(diagram)
    ([[0, 1], [0, 2], [1, 0], [1, 1]], 5)
    >>> next(fr.diagrams.standard_tableaux(diagram))
    SkewTableau([[None, 1, 2], [3, 4]])
    """
    return SkewDiagram(outer, inner)


def shifted(parts: ArrayLike) -> ShiftedDiagram:
    """The shifted diagram with these distinct row lengths: row i starts in column i.

    The hook of a cell in column j is itself, the cells to its right and below it, and all of row
    j + 1. With these hooks, the hook formula gives Thrall's count of the standard tableaux [1]_.

    Parameters
    ----------
    parts : sequence of integers
        A strictly decreasing partition of up to 2^28 cells.

    Returns
    -------
    Diagram
        Its cells are numbered row by row. It has a `shape`, and `cells` with the row and column of
        each. Its tableaux are of the type `DiagramTableau`.

    References
    ----------
    .. [1] R. M. Thrall, "A combinatorial problem", 1952.

    Examples
    --------
    >>> print(fr.hook_walk(fr.diagrams.shifted([3, 2, 1]), seed=1))
    1 2 4
      3 5
        6
    """
    return ShiftedDiagram(parts, "parts")


def domino(shape: ArrayLike) -> DominoDiagram:
    """A shape, with its core, as a diagram whose tableaux are its standard domino tableaux.

    Those are the standard tableaux of the two shapes of its 2-quotient [1]_, taken together.
    `hook_walk` draws them uniformly, `count_standard` counts them, and `standard_tableaux`, `rank`
    and `unrank` list them.

    Parameters
    ----------
    shape : sequence of integers
        Any partition. Its 2-core is the staircase that the dominoes leave.

    Returns
    -------
    Diagram
        Its cells are those of the 2-quotient, so its `size` is the number of dominoes. Its tableaux
        are of the type `DominoTableau`.

    See Also
    --------
    fastrsk.dominoes.quotient : A domino tableau as two fillings.

    References
    ----------
    .. [1] G. D. James and A. Kerber, "The representation theory of the symmetric group", 1981.

    Examples
    --------
    >>> diagram = fr.diagrams.domino((4, 2, 2))
    >>> diagram.size, fr.count_standard(diagram)
    (4, 8)
    """
    return DominoDiagram(as_shape(shape))
