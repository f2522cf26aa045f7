"""Uniform standard tableaux of a skew shape."""

from __future__ import annotations

from typing import Unpack, overload

from numpy.typing import ArrayLike

from fastrsk.checks.docstrings import with_draw_options
from fastrsk.checks.draws import Size, as_draws
from fastrsk.checks.hints import DrawOptions
from fastrsk.engines.tableaux.skew import draw_skew_tableaux
from fastrsk.posets.skew import SkewDiagram, SkewTableauBatch
from fastrsk.runtime.seeds import Seed
from fastrsk.tableaux.skew import SkewTableau


@overload
def skew_tableaux(
    outer: ArrayLike, inner: ArrayLike, size: None = None, **options: Unpack[DrawOptions]
) -> SkewTableau: ...
@overload
def skew_tableaux(
    outer: ArrayLike, inner: ArrayLike, size: int | tuple[int], **options: Unpack[DrawOptions]
) -> SkewTableauBatch: ...
@with_draw_options
def skew_tableaux(
    outer: ArrayLike,
    inner: ArrayLike,
    size: Size = None,
    *,
    seed: Seed = None,
    start: int = 0,
    workers: int | None = None,
) -> SkewTableau | SkewTableauBatch:
    """Exactly uniform standard tableaux of the skew shape `outer` less `inner`.

    A small shape draws a uniform rank. Any other draws a uniform filling by large integers, by
    Propp and Wilson's coupling from the past [1]_, and numbers the cells in the order of those.
    Neither is an approximation.

    Parameters
    ----------
    outer, inner : sequence of ints
        Two partitions, of which `inner` lies within `outer` and may be empty. Up to 10^4 cells may
        lie between them. With n such cells, of which the longest path to the right and down has L,
        n L² may be up to 10^10, which holds for every shape of up to 2000 cells.
    $batch_size
    $draw_options

    Returns
    -------
    SkewTableau or SkewTableauBatch
        A batch if `size` is given. Its `entries[k, v]` is the label of cell v in sample k, with the
        cells numbered row by row, and its items are of the type `SkewTableau`.

    See Also
    --------
    fastrsk.diagrams.skew : The shape as a diagram, to count or list its tableaux.
    fastrsk.hook_walk : Much faster for a straight shape, and for larger ones.

    Notes
    -----
    The time goes with n L² log n. At 500 cells, a sample takes from milliseconds for a zigzag
    or a square to a few seconds if nearly all cells lie in one row. Samples share the lanes of a
    vector, so several take little longer than one.

    References
    ----------
    .. [1] J. G. Propp and D. B. Wilson, "Exact sampling with coupled Markov chains and applications
       to statistical mechanics", 1996.

    Examples
    --------
    >>> S = fr.sample.skew_tableaux((4, 3, 2), (2, 1), seed=1)
    >>> print(S)
    . . 2 4
    . 3 5
    1 6
    >>> S.rectify()
    Tableau([[1, 2, 4], [3, 5], [6]])
    >>> fr.sample.skew_tableaux((20,) * 20, (10,) * 10, 8, seed=1).entries.shape
    (8, 300)
    """
    diagram, draws = SkewDiagram(outer, inner), as_draws(size, seed, start, flat=True)
    batch = draw_skew_tableaux(diagram, draws, workers)
    return batch[0] if draws.single else batch
