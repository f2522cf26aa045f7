"""The algorithms of fastrsk as plain Numba loops, a sample at a time and without vectors.

They show how much of its speed is the algorithm, and how much the way that it is run.
"""

from typing import Any

import numba
import numpy as np


@numba.njit
def _below(bound: int, rng: Any) -> int:
    return int(rng.random() * bound)


@numba.njit
def _shuffled(n: int, rng: Any) -> Any:
    word = np.empty(n, np.int32)
    for time in range(n):
        place = _below(time + 1, rng)
        word[time] = word[place]
        word[place] = time
    return word


@numba.njit
def _permutation(n: int, rng: Any) -> int:
    return _shuffled(n, rng)[0]


@numba.njit
def _lis(n: int, rng: Any) -> int:
    """Patience sorting of independent keys, from where the last key of the same bucket landed."""
    row, length = np.full(n + 1, np.inf), 0
    hints = np.zeros(int(np.sqrt(n)) + 1, np.int64)
    for _ in range(n):
        key = rng.random()
        bucket = int(key * len(hints))
        place = hints[bucket]
        while row[place] < key:
            place += 1
        while place and row[place - 1] > key:
            place -= 1
        row[place], hints[bucket], length = key, place, max(length, place + 1)
    return length


@numba.njit
def _rsk(n: int, rng: Any) -> int:
    """A row at a time. A bumped letter lands at most in the column that it left."""
    letters, times, columns = _shuffled(n, rng), np.arange(n), np.full(n, n)
    p, q = np.empty(n, np.int32), np.empty(n, np.int32)
    done = first_row = 0
    while done < n:
        length = bumped = 0
        for k in range(n - done):
            letter, j = letters[k], min(columns[k], length)
            if not done:
                j = np.searchsorted(p[:length], letter)
            while j and p[done + j - 1] > letter:
                j -= 1
            if j == length:
                q[done + j] = times[k]
                length += 1
            else:
                letters[bumped], times[bumped], columns[bumped] = p[done + j], times[k], j
                bumped += 1
            p[done + j] = letter
        done, first_row = done + length, max(first_row, length)
    return first_row


@numba.njit
def _walk(rim: Any, low: int, high: int, rng: Any) -> int:
    """A hook walk on the rim. Exchanges the two steps of its corner, and returns the first."""
    while high - low > 1:
        place = low + 1 + _below(high - low - 1, rng)
        low, high = (place, high) if (rim[place] < 0) == (rim[low] < 0) else (low, place)
    rim[low], rim[high] = rim[high], rim[low]
    return low


@numba.njit
def _shape(n: int, rng: Any) -> int:
    """Plancherel growth, by the second hook walk."""
    reach = 3 * int(np.sqrt(n)) + 64
    rim = np.zeros(2 * reach, np.int8)
    rim[:reach] = -1
    first, last = reach - 2, reach + 1
    for _ in range(n):
        corner = _walk(rim, first, last, rng)
        first, last = min(first, corner - 1), max(last, corner + 2)
    return last - reach


@numba.njit
def _hook(side: int, rng: Any) -> int:
    """The rim has j for the step of column j, and ~i for that of row i."""
    rim = np.concatenate((np.arange(side), ~np.arange(side)[::-1]))
    columns, rows = np.arange(side), 2 * side - 1 - np.arange(side)
    cells, where = np.arange(side * side), np.arange(side * side)
    labels = np.empty(side * side, np.int32)
    for label in range(side * side, 0, -1):
        i, j = divmod(cells[_below(label, rng)], side)
        corner = _walk(rim, columns[j], rows[i], rng)
        i, j = ~rim[corner], rim[corner + 1]
        rows[i], columns[j], labels[i * side + j] = corner, corner + 1, label
        slot = where[i * side + j]
        cells[slot] = cells[label - 1]
        where[cells[slot]] = slot
    return labels[side - 1]


@numba.njit
def _matrix(side: int, rng: Any) -> int:
    """Fomin's local rule. `before` and `after` hold the shapes along two rows of the matrix."""
    before, after, q = np.zeros((3, side + 1, side + 1), np.int32)
    for i in range(1, side + 1):
        for j in range(1, side + 1):
            corner, above, left, new = before[j - 1], before[j], after[j - 1], after[j]
            new[0] = max(above[0], left[0]) + _below(10, rng)
            for k in range(min(i, j) - 1):
                new[k + 1] = max(above[k + 1], left[k + 1]) + min(above[k], left[k]) - corner[k]
        q[i] = after[side]
        before, after = after, before
    return q[side, 0]


@numba.njit
def _domino(n: int, rng: Any) -> int:
    """Only the dominoes that move are visited. `grid[0]` has the rows, `grid[1]` the columns."""
    side = 6 * int(np.sqrt(n)) + 32
    grid = np.full((2, side, side), n, np.int32)
    for letter in _shuffled(n, rng):
        down, line, place, first, second = _below(2, rng), -1, side - 2, letter, letter
        while first < n:
            line, label, whole = line + 1, first, first == second
            cells = grid[down, line]
            if not line:
                place = np.searchsorted(cells, label)
            while place and cells[place - 1] >= label:
                place -= 1
            first, second = cells[place] if whole else second, cells[place + 1]
            cells[place] = cells[place + 1] = label
            grid[1 - down, place, line] = grid[1 - down, place + 1, line] = label
            if not whole:
                down, line, place = 1 - down, place + 1, line - 1
    return np.searchsorted(grid[0, 0], n)


_SAMPLERS = {
    "permutation": _permutation,
    "lis": _lis,
    "rsk": _rsk,
    "shape": _shape,
    "matrix": _matrix,
    "hook": _hook,
    "domino": _domino,
}


@numba.njit
def _repeat(sampler: Any, size: int, samples: int, rng: Any) -> float:
    total = 0
    for _ in range(samples):
        total += sampler(size, rng)
    return total / samples


def mean_of(engine: str, size: int, samples: int) -> float:
    """The same statistic as the C++ prints: the first row, or the label at its end."""
    return _repeat(_SAMPLERS[engine], size, samples, np.random.default_rng(1))
