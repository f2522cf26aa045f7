"""Biwords whose letters fall under equal labels, for the Burge correspondence and coRSK."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fastrsk.checks.scalars import as_flag
from fastrsk.checks.words import as_words
from fastrsk.family import _checks
from fastrsk.family._kinds import Kind
from fastrsk.tableaux.batch import TableauBatch, as_batch
from fastrsk.tableaux.pairs import require_both_single_or_batches, require_same_shapes


def as_falling_biwords(words: ArrayLike, labels: ArrayLike | None) -> tuple[Any, Any, bool]:
    """The letters, the labels or None, and whether there was one word."""
    letters, single = as_words(words, bytes_each=1 if labels is None else 32)
    if labels is None:
        return letters, None, single
    tops = _checks.as_labels(labels, letters.shape)
    order = np.lexsort((~letters, tops))
    return np.take_along_axis(letters, order, 1), np.take_along_axis(tops, order, 1), single


def standardized_pair(
    P: Any, Q: Any, kind: Kind, return_labels: bool
) -> tuple[TableauBatch, TableauBatch, NDArray[Any], bool]:
    """P, the standard tableau of Q, the labels in order, and whether there was one pair."""
    (p, single), q = as_batch(P, "P"), _checks.as_packed(kind, Q, "Q")
    require_both_single_or_batches(single, q.single)
    require_same_shapes(p.shapes, q.shapes, single)
    order, labels = _checks.in_order_of_labels(kind, q)
    if not as_flag(return_labels, "return_labels"):
        _checks.require_counting(labels, single, ", unless return_labels=True")
    numbers = np.empty(order.shape, np.int32)
    np.put_along_axis(numbers, order, np.arange(1, order.shape[1] + 1), 1)
    return p, TableauBatch._wrap(numbers, p.shapes), labels, single


def unwrap_biwords(words: Any, labels: Any, single: bool, return_labels: bool) -> Any:
    lines = (words[0], labels[0]) if single else (words, labels)
    return lines if return_labels else lines[0]
