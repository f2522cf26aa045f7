"""The Robinson-Schensted-Knuth correspondence for words."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fastrsk.checks.hints import Like1D, Like2D, UnknownRank
from fastrsk.checks.order import as_ordered_words
from fastrsk.checks.scalars import as_integer
from fastrsk.checks.words import as_words
from fastrsk.engines.words.choice import is_brief, plan_rsk
from fastrsk.engines.words.footprint import Footprint
from fastrsk.engines.words.growth import grow
from fastrsk.engines.words.insertion import insert_words, letter_type
from fastrsk.tableaux.batch import TableauBatch
from fastrsk.tableaux.packing import narrowest
from fastrsk.tableaux.tableau import Tableau


def _pairs(letters: NDArray[Any], workers: int | None) -> tuple[NDArray[Any], ...]:
    """The entries of P and of Q, each in the narrowest type, and the shapes."""
    count, n = letters.shape
    plan, q_type = plan_rsk(count, n, n), narrowest(0, n)
    if is_brief(plan, workers):
        shapes, pair, p_type = grow(letters, record=True)
        return pair[0].astype(p_type), pair[1].astype(q_type), shapes
    # First for the narrowest results, so that a batch that cannot fit is not even read.
    Footprint(count, n, workers, 2 * count * n).require()
    p_type = letter_type(letters, workers)
    footprint = Footprint(count, n, workers, count * n * (p_type.itemsize + q_type.itemsize))
    footprint.require(rows=math.isqrt(n))
    p, q = np.empty((count, n), p_type), np.empty((count, n), q_type)
    return p, q, insert_words(letters, n, plan, footprint, (p, q))


@overload
def rsk(words: UnknownRank, *, workers: int | None = None) -> tuple[Any, Any]: ...
@overload
def rsk(words: Like1D, *, workers: int | None = None) -> tuple[Tableau, Tableau]: ...
@overload
def rsk(words: Like2D, *, workers: int | None = None) -> tuple[TableauBatch, TableauBatch]: ...
@overload
def rsk(
    words: ArrayLike, *, workers: int | None = None
) -> tuple[Tableau, Tableau] | tuple[TableauBatch, TableauBatch]: ...
def rsk(
    words: ArrayLike | Like1D | Like2D, *, workers: int | None = None
) -> tuple[Tableau, Tableau] | tuple[TableauBatch, TableauBatch]:
    """The Robinson-Schensted-Knuth correspondence: the tableaux P and Q of each word.

    P is built by Schensted's row insertion [1]_. Each letter in turn replaces, or bumps, the
    leftmost greater entry of the first row, which goes on to the next row in the same way. A letter
    that finds no greater entry ends its row. Q numbers the cells of P, from 1, in the order in
    which they appear.

    This is a bijection from words to pairs of a semistandard and a standard tableau of one shape,
    and from permutations to pairs of standard tableaux [1]_ [2]_. Tableaux are in English
    notation: rows do not decrease, and columns increase downwards.

    Parameters
    ----------
    words : (n,) or (size, n) array_like of integers
        One word, or a batch with a word a row, for n up to 2^31 - 2^16. Letters may repeat, and may
        be any integers that fit one 64-bit type.
    workers : int, optional
        Threads to use; by default, every core.

    Returns
    -------
    P : Tableau or TableauBatch
        The insertion tableau, which holds the letters of the word. A batch gives a `TableauBatch`.
    Q : Tableau or TableauBatch
        The recording tableau, which has the same shape and holds 1 to n.

    See Also
    --------
    fastrsk.rsk_inverse : The word of a pair of tableaux.
    fastrsk.rsk_shape : The shape alone, for any ordered letters.
    fastrsk.rsk_matrix : Knuth's extension to matrices and biwords.

    Notes
    -----
    Any word takes O(n^1.5) time and O(n) memory. One call on a batch of short words is many times
    as fast as a call for each.

    References
    ----------
    .. [1] C. Schensted, "Longest increasing and decreasing subsequences", 1961.
    .. [2] G. de B. Robinson, "On the representations of the symmetric group", 1938.

    Examples
    --------
    >>> P, Q = fr.rsk([2, 3, 1, 2])
    >>> P, Q
    (Tableau([[1, 2], [2, 3]]), Tableau([[1, 2], [3, 4]]))
    >>> P.shape
    (2, 2)

    Inverting a permutation swaps its tableaux:

    >>> fr.rsk([2, 3, 1])
    (Tableau([[1, 3], [2]]), Tableau([[1, 2], [3]]))
    >>> fr.rsk([3, 1, 2])
    (Tableau([[1, 2], [3]]), Tableau([[1, 3], [2]]))

    A batch gives its shapes as one array, and its tableaux by index:

    >>> P, Q = fr.rsk([[1, 2, 3], [3, 1, 2]])
    >>> P.shapes
    array([[3, 0],
           [2, 1]])
    >>> P[1]
    Tableau([[1, 2], [3]])
    """
    letters, single = as_words(words)
    p, q, shapes = _pairs(letters, workers)
    if single:
        shape = tuple(shapes[0].tolist())
        return Tableau._wrap(p[0], shape), Tableau._wrap(q[0], shape)
    return TableauBatch._wrap(p, shapes), TableauBatch._wrap(q, shapes)


def rsk_shape(
    words: ArrayLike | Sequence[object], *, rows: int | None = None, workers: int | None = None
) -> NDArray[np.int64]:
    """The shape of the RSK tableaux of each word.

    The first row is as long as the longest subsequence that does not decrease, and the first column
    as the longest that strictly decreases [1]_. By Greene's theorem [2]_, the first k rows have as
    many cells as k disjoint subsequences that do not decrease can have letters.

    Parameters
    ----------
    words : (n,) or (size, n) array_like, or str
        One word, or a batch with a word a row, for n up to 2^31 - 2^16. Letters are anything
        ordered, as for `lis`: numbers, dates, an ordered categorical, or text that is not numerals.
    rows : int, optional
        Find only the first `rows` rows, at only their cost. By default, all.
    workers : int, optional
        Threads to use; by default, every core.

    Returns
    -------
    ndarray of int64
        The lengths of the rows, with a line for each word of a batch. They are padded with zeros to
        `rows` if that is given, and else to the tallest shape.

    See Also
    --------
    fastrsk.rsk : The tableaux themselves.
    fastrsk.lis : With ``strict=False``, the first row alone.
    fastrsk.sample.plancherel : The shapes of uniform permutations, drawn without insertion.

    References
    ----------
    .. [1] C. Schensted, "Longest increasing and decreasing subsequences", 1961.
    .. [2] C. Greene, "An extension of Schensted's theorem", 1974.

    Examples
    --------
    >>> fr.rsk_shape([0.3, 0.1, 0.2])
    array([2, 1])
    >>> fr.rsk_shape("abracadabra")
    array([6, 3, 1, 1])
    >>> fr.rsk_shape([[3, 2, 1], [1, 2, 3]], rows=2)
    array([[1, 1],
           [3, 0]])
    """
    letters, single = as_ordered_words(words)
    count, n = letters.shape
    rows = None if rows is None else as_integer(rows, "rows")
    footprint = Footprint(count, n, workers, 8 * count * (rows or 0))
    footprint.require(rows=math.isqrt(n) if rows is None else 0)
    wanted = n if rows is None else min(rows, n)
    plan = plan_rsk(count, n, wanted)
    if is_brief(plan, workers):
        shapes = grow(letters, record=False).shapes[:, :wanted]
    else:
        shapes = insert_words(letters, wanted, plan, footprint)
    if rows is not None:
        shapes = np.pad(shapes, ((0, 0), (0, rows - shapes.shape[1])))
    return shapes[0] if single else shapes
