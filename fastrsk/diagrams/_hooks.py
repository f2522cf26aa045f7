"""Hook lengths."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fastrsk.posets.diagram import Diagram
from fastrsk.posets.young import as_diagram


def hook_lengths(diagram: Diagram | ArrayLike) -> NDArray[np.int64]:
    """The number of cells in each cell's hook, itself included.

    In a Young or skew diagram, a hook is a cell with those to its right and those below it. The
    hook formula does not hold for a skew one.

    Parameters
    ----------
    diagram : Diagram or sequence of integers
        A diagram of any kind, or the row lengths of a Young diagram.

    Returns
    -------
    ndarray of int64
        A length for each cell. Those of a Young, skew or shifted diagram go row by row.

    See Also
    --------
    fastrsk.count_standard : The hook formula.

    Examples
    --------
    >>> fr.diagrams.hook_lengths((3, 2))
    array([4, 3, 1, 2, 1])
    """
    return as_diagram(diagram)._hook_lengths()
