"""Checks of the words and tableaux that the correspondences take."""

import itertools
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fastrsk.checks.arrays import extremes, one_for_each
from fastrsk.checks.places import refuse_first
from fastrsk.checks.scalars import as_integer
from fastrsk.checks.sequences import as_items, length_of
from fastrsk.checks.shapes import as_shape
from fastrsk.checks.words import WORD_AXES, Words, as_words
from fastrsk.family._kinds import Kind
from fastrsk.family._tableau import FamilyTableauBatch
from fastrsk.runtime.errors import LimitError
from fastrsk.runtime.memory import require_memory
from fastrsk.runtime.values import show
from fastrsk.tableaux.batch import TableauBatch, lists_tableaux
from fastrsk.tableaux.cells import pack_rows
from fastrsk.tableaux.packing import join_shapes
from fastrsk.tableaux.pairs import (
    at_sample,
    common_size,
    require_both_single_or_batches,
    require_same_shapes,
)
from fastrsk.tableaux.sequence import Batch

# Weights and dimensions have a term for each letter.
LARGEST_RANK = 10**6


class Packed(NamedTuple):
    """Tableaux with keys for entries, and the row and column of each. Padding has the row -1."""

    keys: NDArray[Any]
    shapes: NDArray[np.int64]
    rows: NDArray[Any]
    columns: NDArray[Any]
    single: bool


def as_rank(value: Any, name: str, least: int = 0) -> int:
    return as_integer(value, name, least=least, most=LARGEST_RANK)


def as_words_of(kind: Kind, words: ArrayLike, name: str = "words") -> Words:
    letters, single = as_words(words, name, bytes_each=32)
    given = letters[0] if single else letters
    low, high = extremes(given)
    if kind.outside(np.array([low, min(max(low, 0), high), high], object)).any():
        refuse_first(kind.outside(given), given, name, WORD_AXES, kind.alphabet())
    return Words(letters, single)


def as_labels(labels: ArrayLike, shape: tuple[int, ...], name: str = "labels") -> NDArray[Any]:
    """The top lines of biwords, given as one for all words or one for each."""
    lines = as_words_of(Kind(), labels, name).letters
    if lines.shape[1] != shape[1]:
        raise ValueError(f"{name} has {lines.shape[1]} items for words of {shape[1]} letters")
    return one_for_each(lines.astype(np.int64), shape[0], name)


def _arrays(given: Any, name: str, listed: bool) -> tuple[NDArray[Any], NDArray[np.int64], bool]:
    if isinstance(given, TableauBatch | FamilyTableauBatch):
        return given.entries, given.shapes, False
    listed = listed and isinstance(given, list) and all(length_of(item) == 0 for item in given)
    single = not (listed or isinstance(given, Batch) or lists_tableaux(given))
    tableaux = [given] if single else as_items(given, name, "a batch")
    items = [pack_rows(item, name) for item in tableaux]
    entries = np.zeros((len(items), max((len(cells) for cells, _ in items), default=0)), np.int64)
    for line, (cells, _) in zip(entries, items):
        line[: len(cells)] = (
            np.minimum(cells, 2**62, dtype=cells.dtype) if cells.itemsize == 8 else cells
        )
    return entries, join_shapes([np.array([shape], np.int64) for _, shape in items]), single


def places(
    shapes: NDArray[np.int64], width: int
) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any]]:
    """For each place in packed entries its row, its place in the row, and the length above."""
    ends = np.cumsum(shapes, axis=1)
    lengths = np.column_stack([shapes, width - shapes.sum(axis=1)]).ravel()

    def spread(by_row: Any) -> NDArray[Any]:
        lines = np.broadcast_to(by_row, (len(shapes), shapes.shape[1] + 1)).astype(np.int32)
        return np.repeat(lines, lengths).reshape(len(shapes), width)

    shift = (0, 0), (1, 0)
    rows = spread(np.append(np.arange(shapes.shape[1]), -1))
    return (
        rows,
        np.arange(width, dtype=np.int32) - spread(np.pad(ends, shift)),
        spread(np.pad(shapes, shift)),
    )


def as_packed(kind: Kind, given: Any, name: str, *, listed: bool = False) -> Packed:
    """Refuse all but tableaux of this kind. With `listed`, empty lists are empty tableaux."""
    entries, shapes, single = _arrays(given, name, listed)
    require_memory(48 * entries.size, f"the checks of {name}", "work on slices of the batch")
    rows, columns, upper = places(shapes, entries.shape[1])

    def refuse(bad: Any, rule: str) -> None:
        for k, cell in np.argwhere(bad & (rows >= 0))[:1]:
            column = columns[k, cell] + kind.indent * rows[k, cell]
            raise ValueError(
                f"{name}{at_sample(k, single)} has {entries[k, cell]} at row {rows[k, cell]}, "
                f"column {column}: {rule}"
            )

    refuse(kind.outside(entries), kind.alphabet())
    refuse((rows > 0) & (columns + kind.indent >= upper), "there is no cell above it")
    keys, cells = kind.encode(entries), np.arange(entries.shape[1])
    left, above = (
        np.roll(keys, 1, axis=1),
        np.take_along_axis(keys, np.clip(cells - upper + kind.indent, 0, cells), 1),
    )
    rule = f"in a {kind.name} tableau, it is out of order with the entry"
    refuse((columns > 0) & (left >= keys + kind.repeats_across(keys)), f"{rule} to its left")
    refuse((rows > 0) & (above >= keys + kind.repeats_down(keys)), f"{rule} above it")
    refuse(
        kind.too_low(keys, rows), f"the letters of row i, from 1, are at least i, in {kind.n} rows"
    )
    return Packed(keys, shapes, rows, columns, single)


def require_pair(P: Packed, shapes: NDArray[np.int64], single: bool) -> None:
    require_both_single_or_batches(P.single, single)
    require_same_shapes(P.shapes, shapes, single)


def in_order_of_labels(kind: Kind, Q: Packed) -> tuple[NDArray[Any], NDArray[Any]]:
    """The cells of Q as they were added, and their letters.

    Equal ones came from the top if they may repeat in a column, and else from the left.
    """
    n = common_size(Q.shapes.sum(axis=1)) if len(Q.keys) else Q.keys.shape[1]
    along = np.where(kind.repeats_down(Q.keys), Q.rows, Q.columns + kind.indent * Q.rows)
    order = np.argsort((Q.keys.astype(np.int64) << 32 | along)[:, :n], axis=1)
    return order, kind.decode(np.take_along_axis(Q.keys, order, 1)).astype(np.int64)


def require_counting(labels: NDArray[Any], single: bool, advice: str = "") -> None:
    for k, t in np.argwhere(abs(labels) != np.arange(1, labels.shape[1] + 1))[:1]:
        raise ValueError(
            f"Q{at_sample(k, single)} has {labels[k, t]} in place of {t + 1}: "
            f"it must be standard{advice}"
        )


def as_shape_path(shapes: Any, name: str) -> list[int]:
    """The steps of a sequence of shapes that starts empty and changes by a cell at most."""
    given = as_items(shapes, name, "a sequence of shapes")
    path = [as_shape(shape, f"shape {t} of {name}") for t, shape in enumerate(given)]
    if not path or path[0]:
        raise ValueError(f"{name} must start with the empty shape")
    return [
        step_between(*pair, f"{name} at step {t}")
        for t, pair in enumerate(itertools.pairwise(path), 1)
    ]


def step_between(before: Sequence[int], after: Sequence[int], where: str) -> int:
    """The row, from 1, that gained a cell, or its negative if it lost one. 0 for no change."""
    changes = [new - old for old, new in itertools.zip_longest(before, after, fillvalue=0)]
    if sum(map(abs, changes)) > 1:
        raise ValueError(f"{where} goes from {show(before)} to {show(after)}: more than one cell")
    return sum(row * change for row, change in enumerate(changes, 1))


def passes(check: Callable[[], Any], *, of_any_type: bool = False) -> bool:
    """Whether a check accepts its input. Of input past a limit that is not known.

    Input of the wrong type is an error, and with `of_any_type` it only fails.
    """
    try:
        check()
    except LimitError:
        raise
    except ValueError:
        return False
    except TypeError:
        if of_any_type:
            return False
        raise
    return True


def steps_of_standard(P: Packed, Q: Any) -> NDArray[Any]:
    """The row, from 1, of each entry of a standard tableau of the shape of P."""
    packed = as_packed(Kind(), Q, "Q")
    require_pair(P, packed.shapes, packed.single)
    order, labels = in_order_of_labels(Kind(), packed)
    require_counting(labels, packed.single)
    return np.take_along_axis(packed.rows, order, 1) + 1
