"""The stored entries of a sparse matrix.

Its arrays are public, and SciPy checks them only when it makes the matrix. Its conversions trust
them as our kernels would, so they are checked before either sees them.
"""

import itertools
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.arrays import as_numbers
from fastrsk.checks.conversion import as_array
from fastrsk.checks.places import refuse_first
from fastrsk.runtime.values import show

STORED = ("stored entry",)
_BYTES_AN_ENTRY = 48


def _require(condition: Any, flaw: str) -> None:
    if not condition:
        raise ValueError(f"a is a damaged sparse matrix: {flaw}")


def _compressed(a: Any, lines: int) -> tuple[Any, Any, Any]:
    """The line, the place in it and the value of each entry or block of a compressed format."""
    starts = as_numbers(a.indptr, "a.indptr", ("position",), bytes_each=10).astype(np.int64)
    _require(len(starts) == lines + 1, f"indptr has {len(starts)} items for {lines} lines")
    stored = min(len(a.indices), len(a.data))
    rising = starts[0] == 0 and starts[-1] <= stored and (starts[:-1] <= starts[1:]).all()
    _require(rising, f"indptr must rise from 0 to at most {stored}")
    used = np.flatnonzero(np.diff(starts))
    return np.repeat(used, np.diff(starts)[used]), a.indices[: starts[-1]], a.data[: starts[-1]]


def _triplets(a: Any, m: int, n: int) -> tuple[Any, Any, Any]:
    match getattr(a, "format", None):
        case "csr":
            return _compressed(a, m)
        case "csc":
            columns, rows, values = _compressed(a, n)
            return rows, columns, values
        case "bsr":
            _require(np.ndim(a.data) == 3 and all(a.data.shape[1:]), "data must hold blocks")
            height, width = a.data.shape[1:]
            rows, columns, blocks = _compressed(a, m // height)
            columns = _indices(columns, "column", n // width)
            k, i, j = np.indices(blocks.shape).reshape(3, -1)
            return rows[k] * height + i, columns[k] * width + j, blocks.ravel()
        case "lil":
            lengths = list(map(len, a.rows))
            _require(lengths == list(map(len, a.data)), "rows and data differ in length")
            columns, values = (list(itertools.chain(*lists)) for lists in (a.rows, a.data))
            return np.repeat(np.arange(len(lengths)), lengths), columns, values
        case "dia":
            offsets = as_numbers(a.offsets, "a.offsets", ("position",)).astype(np.int64)
            fits = np.ndim(a.data) == 2 and len(a.data) == len(offsets)
            _require(fits, "data must have a line for each offset")
            diagonals, columns = np.nonzero(a.data[:, :n])
            rows = columns - offsets[diagonals]
            inside = (rows >= 0) & (rows < m)
            return rows[inside], columns[inside], a.data[diagonals, columns][inside]
        case "dok":
            return [i for i, _ in a.keys()], [j for _, j in a.keys()], list(a.values())  # noqa: SIM118
    coo = a if getattr(a, "format", None) == "coo" else a.tocoo()
    if not all(hasattr(coo, part) for part in ("row", "col", "data")):
        raise TypeError(f"a must be a sparse matrix of SciPy's, not {show(a)}")
    return coo.row, coo.col, coo.data


def _indices(given: Any, axis: str, size: int) -> NDArray[np.int64]:
    indices = as_numbers(given, f"the {axis} indices of a", STORED, bytes_each=_BYTES_AN_ENTRY)
    rule = f"that is no index of one of its {size} {axis}s"
    refuse_first((indices < 0) | (indices >= size), indices, "a", STORED, rule)
    return indices.astype(np.int64)


def stored_entries(a: Any) -> tuple[NDArray[np.int64], NDArray[np.int64], NDArray[Any]]:
    """Rows and columns within the shape, and a value of any type for each."""
    shape = getattr(a, "shape", ())
    if not isinstance(shape, tuple) or len(shape) != 2:
        raise ValueError(f"a sparse a must be 2-dimensional, but has shape {show(shape)}")
    rows, columns, values = _triplets(a, *shape)
    rows, columns = _indices(rows, "row", shape[0]), _indices(columns, "column", shape[1])
    values = as_array(values, "a", STORED, least_axes=1, bytes_each=_BYTES_AN_ENTRY)
    lengths = len(rows), len(columns), len(values)
    _require(len(set(lengths)) == 1, f"its rows, columns and values have the lengths {lengths}")
    return rows, columns, values
