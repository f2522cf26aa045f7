"""Uniform permutations of several kinds, and words. Each function returns a word a line."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from fastrsk.checks.draws import Draws
from fastrsk.checks.scalars import as_integer
from fastrsk.checks.words import LONGEST_WORD
from fastrsk.engines.permutations.fill import (
    LONGEST_IN_LANES,
    Batch,
    fill_involutions,
    fill_letters,
    fill_permutations,
)
from fastrsk.kernels.permutations.letters import give_signs
from fastrsk.runtime.cpu import LANES_32
from fastrsk.runtime.pool import Stop, run_chunks
from fastrsk.runtime.progress import new_meter
from fastrsk.runtime.values import show


def _new_words(
    n: int, dtype: DTypeLike, least: int, most: int, draws: Draws, scratch_bytes: int = 0
) -> NDArray[Any]:
    """Room for words, in the type that the user asks for if that holds the letters."""
    try:
        wanted: np.dtype[Any] = np.dtype(dtype)
    except (TypeError, ValueError, SyntaxError, RecursionError):
        raise TypeError(f"dtype must be an integer type, not {show(dtype)}") from None
    if wanted.kind not in "iu" or not wanted.isnative:
        raise TypeError(f"dtype must be a native integer type, not {wanted}")
    limits = np.iinfo(wanted)
    if least < limits.min or most > limits.max:
        raise ValueError(f"dtype {wanted} cannot hold the letters {show(least)} to {show(most)}")
    bytes_each = n * wanted.itemsize + scratch_bytes // (draws.number or 1)
    draws.require_memory(bytes_each, f"words of {show(n)} letters")
    return np.empty((draws.number, as_integer(n, "n", most=LONGEST_WORD)), wanted)


def _fill(
    words: NDArray[Any],
    fill: Callable[[Batch], None],
    draws: Draws,
    purpose: str,
    workers: int | None,
    passes: int = 1,
) -> NDArray[Any]:
    """Call `fill` on all of `words`. It counts each letter on the meter `passes` times."""
    key, n = draws.key(purpose), words.shape[1]

    def work(first: int, last: int, stop: Stop) -> None:
        fill(Batch(key, draws.start + first, words[first:last], new_meter(passes * n), stop))

    # A long word misses the cache. Measured for a shuffle on an AMD Zen 4: 1 ns a letter in lanes,
    # 1.5 at n = 10^6 and 12 at 10^7. The cost errs on the side of a prompt Ctrl-C.
    cost, multiple = (1, LANES_32) if n <= LONGEST_IN_LANES else (2 if n < 2**21 else 20, 1)
    run_chunks(work, draws.number, passes * cost * n + 10, workers, multiple=multiple)
    return words


def draw_permutations(n: int, dtype: DTypeLike, draws: Draws, workers: int | None) -> NDArray[Any]:
    words = _new_words(n, dtype, 0, n, draws)
    return _fill(words, fill_permutations, draws, "permutations", workers)


def draw_signed_permutations(
    n: int, dtype: DTypeLike, draws: Draws, workers: int | None
) -> NDArray[Any]:
    coins = draws.key("signs")

    def fill(batch: Batch) -> None:
        fill_permutations(batch)
        sides = np.empty(batch.words.shape, np.int8)
        fill_letters(batch._replace(key=coins, words=sides), 2)
        give_signs(batch.words, sides)

    words = _new_words(n, dtype, -max(n, 1), n, draws, scratch_bytes=n)
    return _fill(words, fill, draws, "signed permutations", workers, passes=2)


def draw_involutions(
    n: int, fixed_points: bool, dtype: DTypeLike, draws: Draws, workers: int | None
) -> NDArray[Any]:
    words = _new_words(n, dtype, 0, n, draws, scratch_bytes=4 * n)
    fill = partial(fill_involutions, fixed_points=fixed_points)
    return _fill(words, fill, draws, "involutions", workers)


def draw_words(
    n: int, letters: int, dtype: DTypeLike, draws: Draws, workers: int | None
) -> NDArray[Any]:
    words = _new_words(n, dtype, 0, letters, draws)
    return _fill(words, partial(fill_letters, alphabet=letters), draws, "words", workers)
