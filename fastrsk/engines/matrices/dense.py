"""RSK of dense matrices by the local rule. Tableaux are multiplicities, rows x letters."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.kernels.matrices.local_rule import BLOCK, MOST_LANES, apply_dual_rule, apply_rule
from fastrsk.kernels.matrices.local_rule_in_lanes import rule_in_lanes
from fastrsk.runtime.cpu import LANES_32, VECTOR_BYTES
from fastrsk.runtime.memory import aligned, require_memory
from fastrsk.runtime.pool import Stop, run_chunks, run_wavefront, thread_count
from fastrsk.tableaux.packing import narrowest

Counts = NDArray[Any]

# Round estimates, so that a tile's columns of P stay in the second-level cache, and a tile takes
# about a millisecond. Its steps count the bytes of P that the rule goes through.
_TILE_BYTES = 2**18
_TILE_STEPS = 2**25
# A round bound, beyond which the planes of a vector of matrices outgrow a second-level cache.
_WIDEST_IN_LANES = 128
# A pointer, and a Python integer of up to 120 bits.
_OBJECT_BYTES = 48
_SHORT = np.dtype(np.uint16)
_INSTEAD = "ask rsk_matrix_shape for fewer rows, work on slices, or pass a sparse matrix"


def count_type(longest_row: int) -> np.dtype[Any]:
    """No count, entry or sum along a row or a letter exceeds the first row's length."""
    return np.dtype(
        np.int32 if longest_row < 2**31 else np.int64 if longest_row < 2**63 else object
    )


def _is_short(*sums: Counts) -> bool:
    """Whether these sums of the rows and of the columns of a matrix all fit 16 bits."""
    return all(some.max(initial=0) < 2**16 for some in sums)


def _type_for_matrix(matrix: Counts, largest: int, dual: bool) -> np.dtype[Any]:
    """No count exceeds the sum of a row or a column. The dual rule is written for 32 bits."""
    m, n = matrix.shape
    may_be_short = not dual and largest < 2**16
    if may_be_short and (largest * max(m, n) < 2**16 or _is_short(matrix.sum(0), matrix.sum(1))):
        return _SHORT
    return count_type(largest * (m + n))


def _type_for_tableaux(P: Counts, Q: Counts, longest_row: int, dual: bool) -> np.dtype[Any]:
    """The same for the inverse, where those sums are the weights of P and Q."""
    if not dual and (longest_row < 2**16 or _is_short(P.sum(0), Q.sum(0))):
        return _SHORT
    return count_type(longest_row)


def _item_bytes(dtype: np.dtype[Any]) -> int:
    return _OBJECT_BYTES if dtype.hasobject else dtype.itemsize


def _apply_to_objects(a: Counts, p: Counts, q: Counts) -> None:
    """The rule on Python integers, an antidiagonal at a time."""
    m, n = a.shape
    for diagonal in range(m + n - 1):
        i = np.arange(max(diagonal - n + 1, 0), min(diagonal + 1, m))
        j = diagonal - i
        flow = np.column_stack([a[i, j], np.minimum(p[j], q[i])])
        change = flow[:, :-1] - flow[:, 1:]
        p[j] += change
        q[i] += change
        a[i, j] = flow[:, -1]


def _apply(
    a: Counts, p: Counts, q: Counts, dual: bool, backwards: bool, workers: int | None
) -> None:
    """Run the rule on the arrays of `_work_space`. Tiles on an antidiagonal go side by side."""
    if a.dtype.hasobject:
        return _apply_to_objects(a, p, q)
    (m, n), depth = a.shape, p.shape[1]
    rule = apply_dual_rule if dual else apply_rule
    if m * n * depth * a.itemsize <= _TILE_STEPS:
        return rule(a, p, q, (0, m, 0, n), backwards)
    width = max(_TILE_BYTES // (depth * a.itemsize), 8) & -BLOCK
    height = _TILE_STEPS // (min(width, n) * depth * a.itemsize)
    height = min(max(height, BLOCK), max(m // 16, 64)) & -BLOCK

    def tile(i: int, j: int) -> None:
        edges = i * height, min((i + 1) * height, m), j * width, min((j + 1) * width, n)
        rule(a, p, q, edges, backwards)

    run_wavefront(tile, -(-m // height), -(-n // width), workers)


def _work_space(m: int, n: int, depth: int, dtype: np.dtype[Any]) -> tuple[Counts, Counts, Counts]:
    """A matrix in whole blocks, and P and Q as letters x rows in whole vectors, all zero."""
    lanes = 1 if dtype.hasobject else min(VECTOR_BYTES // dtype.itemsize, MOST_LANES)
    rows, columns, depth = m + -m % BLOCK, n + -n % BLOCK, depth + -depth % lanes
    size = (2 * rows * columns + (rows + columns) * depth) * _item_bytes(dtype)
    require_memory(size, f"RSK of a {m} x {n} matrix", _INSTEAD)
    shape = columns + rows, depth
    both = np.zeros(shape, object) if dtype.hasobject else aligned(shape, dtype, 0)
    return np.zeros((rows, columns), dtype), both[:columns], both[columns:]


def tableaux_of_matrix(
    matrix: Counts, largest: int, depth: int, dual: bool, workers: int | None
) -> tuple[Counts, Counts]:
    """The first `depth` rows of P and Q, for a matrix whose entries are at most `largest`."""
    m, n = matrix.shape
    a, p, q = _work_space(m, n, depth, _type_for_matrix(matrix, largest, dual))
    if m and n and depth:
        a[:m, :n] = matrix
        _apply(a, p, q, dual, False, workers)
    return p[:n, :depth].T, q[:m, :depth].T


def matrix_of_tableaux(
    P: Counts, Q: Counts, longest_row: int, dual: bool, workers: int | None
) -> Counts:
    """For tableaux of one shape, with as many lines as that has rows."""
    depth, m, n = len(P), Q.shape[1], P.shape[1]
    a, p, q = _work_space(m, n, depth, _type_for_tableaux(P, Q, longest_row, dual))
    if depth:
        p[::-1, ::-1][:n, :depth], q[::-1, ::-1][:m, :depth] = P.T, Q.T
        _apply(a, p, q, dual, True, workers)
    return a[::-1, ::-1][:m, :n].astype(object if a.dtype.hasobject else np.int64, order="C")


def _suits_lanes(
    shape: tuple[int, int, int], depth: int, dtype: np.dtype[Any], dual: bool, workers: int | None
) -> bool:
    """Whether a matrix in each lane beats a call for each matrix, which no other thread shares.

    The nanoseconds are fitted to an AMD Zen 4 with AVX-512. On one thread lanes win from 2 matrices
    of 12 x 12 and from 4 of 31 x 31 on, and full vectors up to 48 x 48, or 128 x 128 in the dual.
    """
    count, m, n = shape
    if dtype.hasobject or min(m, n) > _WIDEST_IN_LANES:
        return False
    vectors = -(-count // LANES_32)
    in_lanes = vectors * m * n * (4 + depth / 2) + count * (m * n + depth * (m + n))
    one_by_one = count * (6000 + m * n * ((12 if dual else 2) + depth / 50))
    return in_lanes <= one_by_one or in_lanes < one_by_one * min(thread_count(workers), vectors)


def _in_lanes(
    a: Counts,
    p: Counts,
    q: Counts,
    dtype: np.dtype[Any],
    dual: bool,
    backwards: bool,
    workers: int | None,
) -> None:
    """Fill `p` and `q` from the stack `a`, or the reverse. The kernel gets copies in `dtype`."""
    (count, m, n), depth = a.shape, p.shape[1]

    def work(first: int, last: int, stop: Stop) -> None:
        given = (False, True, True) if backwards else (True, False, False)
        some = [x[first:last] for x in (a, p, q)]
        copies = [
            x.astype(dtype, "C") if read else np.empty(x.shape, dtype)
            for x, read in zip(some, given)
        ]
        planes = (1, n), (depth, n), (depth, m)
        scratch = tuple(aligned((lines, side * LANES_32), dtype) for lines, side in planes)
        rule_in_lanes(*copies, dual, backwards, scratch, stop)
        for x, copy, read in zip(some, copies, given):
            if not read:
                x[...] = copy

    # Estimated nanoseconds, which only size the threads' chunks.
    cost = m * n * (5 + depth / 10) + 3 * depth * (m + n) + 10
    run_chunks(work, count, cost, workers, multiple=LANES_32)


def tableaux_of_stack(
    stack: Counts, largest: int, depth: int, dual: bool, workers: int | None
) -> tuple[Counts, Counts]:
    """As `tableaux_of_matrix`, along a first axis."""
    count, m, n = stack.shape
    dtype = count_type(largest * (m + n))
    stored = dtype if dtype.hasobject else narrowest(0, largest * max(m, n))
    require_memory(
        count * depth * (m + n) * _item_bytes(stored), f"RSK of {count} matrices", _INSTEAD
    )
    if _suits_lanes(stack.shape, depth, dtype, dual, workers):
        p, q = (np.empty((count, depth, side), stored) for side in (n, m))
        _in_lanes(stack, p, q, dtype, dual, False, workers)
        return p, q
    # They lie in memory as those of one matrix do. To transpose them would take half as long again.
    p, q = (np.empty((count, side, depth), stored).transpose(0, 2, 1) for side in (n, m))
    for k, matrix in enumerate(stack):
        p[k], q[k] = tableaux_of_matrix(matrix, largest, depth, dual, workers)
    return p, q


def stack_of_tableaux(
    P: Counts, Q: Counts, longest_row: int, dual: bool, workers: int | None
) -> Counts:
    """As `matrix_of_tableaux`, along a first axis."""
    count, m, n = len(P), Q.shape[2], P.shape[2]
    dtype = count_type(longest_row)
    stored = dtype if dtype.hasobject else np.dtype(np.int64)
    require_memory(count * m * n * _item_bytes(stored), f"{count} matrices", "work on slices")
    stack = np.empty((count, m, n), stored)
    if _suits_lanes((count, m, n), P.shape[1], dtype, dual, workers):
        _in_lanes(stack, P, Q, dtype, dual, True, workers)
    else:
        for k in range(count):
            stack[k] = matrix_of_tableaux(P[k], Q[k], longest_row, dual, workers)
    return stack
