"""Checks of the pair of tableaux that an inverse correspondence takes."""

from typing import Any, NoReturn

import numpy as np

from fastrsk.runtime.values import show
from fastrsk.tableaux.batch import TableauBatch, as_batch
from fastrsk.tableaux.cells import cell_places
from fastrsk.tableaux.packing import join_shapes, trimmed
from fastrsk.tableaux.tableau import Tableau


def at_sample(k: Any, single: bool) -> str:
    """The words that place an error in a batch."""
    return "" if single else f" at sample {k}"


def require_both_single_or_batches(single_p: bool, single_q: bool) -> None:
    if single_p != single_q:
        raise ValueError("P and Q must be two tableaux or two batches, not one of each")


def require_same_shapes(left: Any, right: Any, single: bool) -> None:
    """Refuse the padded shapes of P and Q unless they agree sample by sample."""
    if len(left) != len(right):
        raise ValueError(f"P has {len(left)} tableaux, but Q has {len(right)}")
    if left is right or np.array_equal(left, right):
        return
    left, right = np.split(join_shapes([left, right]), 2)
    for k in np.flatnonzero((left != right).any(axis=1)):
        raise ValueError(
            f"P has shape {show(trimmed(left[k]))}{at_sample(k, single)}, "
            f"but Q has shape {show(trimmed(right[k]))}"
        )


def common_size(sizes: Any) -> int:
    """The number of cells that every sample must have for the words to form an array."""
    for k in np.flatnonzero(sizes != sizes[:1]):
        raise ValueError(
            f"P has {sizes[0]} cells at sample 0 but {sizes[k]} at sample {k}: "
            "the words of a batch have one length"
        )
    return int(sizes[0])


def as_pair(P: Any, Q: Any) -> tuple[TableauBatch, TableauBatch, bool, int]:
    """Batches of the same shapes, whether each was one tableau, and the cells of a tableau."""
    if type(P) is type(Q) is Tableau and P.shape == Q.shape:
        shapes = np.array([P.shape], np.int64)
        p, q = (TableauBatch._wrap(T._entries[None], shapes) for T in (P, Q))
        return p, q, True, len(P._entries)
    (p, single), (q, single_q) = as_batch(P, "P"), as_batch(Q, "Q")
    require_both_single_or_batches(single, single_q)
    require_same_shapes(p._shapes, q._shapes, single)
    n = common_size(p._shapes.sum(axis=1)) if len(p) else p._entries.shape[1]
    return p, q, single, n


def refuse_not_standard(batch: TableauBatch, name: str, single: bool) -> NoReturn:
    """Name the first entry that keeps a batch from being standard. There must be one."""
    k, tableau = next((k, tableau) for k, tableau in enumerate(batch) if not tableau.is_standard())
    entries = tableau.entries
    bad = np.ones(len(entries), bool)
    bad[np.unique(entries, return_index=True)[1]] = False
    cell = (bad | (entries < 1) | (entries > len(entries))).argmax()
    rows, columns = cell_places(tableau.shape)
    raise ValueError(
        f"{name}{at_sample(k, single)} has {entries[cell]} at row {rows[cell]}, column "
        f"{columns[cell]}: it must be standard, with each of 1 to {len(entries)} once"
    )
