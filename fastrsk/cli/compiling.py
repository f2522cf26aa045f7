"""The command that fills the cache of kernels ahead of use."""

import os
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

import fastrsk as fr
from fastrsk.cli import arguments
from fastrsk.runtime.progress import progress_bar

_Job = tuple[str, Callable[[], Any]]

# A kernel is compiled for the types of its arrays, which follow from the size of the input. These
# lengths and batches are on each side of the switches of kernel and of type.
_WORDS = [(n, size) for n in (10, 100, 200, 1000, 10_000) for size in (None, 2, 128)]
_WORDS += [(40_000, None), (40_000, 2), (70_000, None), (300_000, None)]
_SQUARES = [(side, size) for side in (3, 12, 100, 200, 300) for size in (None, 3, 64)]


def _rsk(n: int, size: int | None) -> None:
    words = fr.sample.permutations(n, size, seed=1)
    fr.rsk_inverse(*fr.rsk(words))
    for letters in words, words / n:
        fr.rsk_shape(letters)


def _lis(n: int, size: int | None) -> None:
    words = fr.sample.permutations(n, size, seed=1, dtype=np.min_scalar_type(-n - 1))
    # The last have heavy tails, which go by hints.
    for letters in words, words.astype(np.int64), words / n, 1 / (words - n / 2 - 0.25):
        fr.lis(letters)


def _dominoes(n: int, size: int | None) -> None:
    permutations = fr.sample.signed_permutations(n, size, seed=1)
    # The second repeat their labels, so they are standardized first.
    for words in permutations, permutations // 2 | 1:
        fr.rsk_domino_inverse(*fr.rsk_domino(words))
        fr.rsk_domino_shape(words)


def _matrices(shape: tuple[int, ...], entry: int) -> None:
    a = np.full(shape, entry)
    fr.rsk_matrix_inverse(*fr.rsk_matrix(a))
    fr.rsk_matrix_shape(a)
    for real in False, True:
        fr.last_passage_path(a, real=real)
    fr.rsk_matrix_shape(a, real=True)


def _text() -> None:
    from fastrsk.cli.reading.cursor import Cursor
    from fastrsk.cli.reading.forms import read_text
    from fastrsk.cli.reading.request import Request

    list(read_text(Cursor(["3 1 2\n" * 10**5]), Request(is_matrix=False)))


def _jobs() -> Iterator[_Job]:
    for n, size in _WORDS:
        yield "rsk", partial(_rsk, n, size)
        yield "lis", partial(_lis, n, size)
        yield "rsk_domino", partial(_dominoes, min(n, 40_000), size)
        for sampler in "lis", "plancherel", "involutions", "partitions":
            yield f"sample.{sampler}", partial(getattr(fr.sample, sampler), n, size, seed=1)
        yield "sample.words", partial(fr.sample.words, n, size, letters=2, seed=1)
        yield "sample.schur_weyl", partial(fr.sample.schur_weyl, n, size, letters=2, seed=1)
    for side, size in _SQUARES:
        yield "hook_walk", partial(fr.hook_walk, (side,) * side, size, seed=1)
    for shape in (3, 3), (100, 100), (64, 4, 4):
        for entry in 1, 10**5, 10**12:
            yield "rsk_matrix", partial(_matrices, shape, entry)
    yield "sample.plane_partitions", partial(fr.sample.plane_partitions, 3, 3, q=0.5, seed=1)
    for name in "lis", "shapes", "lpp", "domino", "hookwalk":
        for n in 3, 30, 100 if name in ("lpp", "hookwalk") else 1000:
            run, extent = getattr(fr.experiments, name), (n,) * n if name == "hookwalk" else n
            yield f"experiments.{name}", partial(run, extent, 200, seed=1, progress=False)
    run = partial(fr.experiments.lpp, weights="exponential")
    yield "experiments.lpp", partial(run, 30, 200, seed=1, progress=False)
    yield "files", _text


def _compile(_: Any) -> None:
    from fastrsk.runtime.cache import cache_folder
    from fastrsk.runtime.interpreter.first_calls import always_compiling

    folder = cache_folder()
    if folder is None or not os.access(folder, os.W_OK):
        raise OSError("there is no folder to keep kernels in: set FASTRSK_CACHE_DIR to one")
    jobs = list(_jobs())
    bar = progress_bar(len(jobs), unit=" calls", unit_scale=False, delay=0)
    with always_compiling(), bar:
        for name, job in jobs:
            bar.set_description_str(name)
            job()
            bar.update()
    print(f"the main kernels are compiled for this processor, in {folder}")


def add_commands(commands: Any) -> None:
    summary = "compile the main engines now, for a container or the nodes of a cluster"
    arguments.add_command(commands, "compile", _compile, summary, "compile")
