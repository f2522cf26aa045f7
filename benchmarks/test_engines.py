"""The speed and memory of the engines. All times are on one thread unless they say otherwise."""

import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np
import pytest

import fastrsk as fr
from benchmarks.jobs import DOMINO, JOBS, LIS, MATRIX, RSK, SHAPE
from benchmarks.measure import megabytes, seconds


def timed(function, *arguments, **options):
    call = partial(function, *arguments, **{"workers": 1} | options)
    call()
    return partial(seconds, call)


def two_at_once(call):
    """Two calls that share nothing show what the machine's second core can give at the moment."""

    def both():
        with ThreadPoolExecutor(1) as other:
            other.submit(call)
            call()

    return partial(seconds, both)


@pytest.mark.parametrize("job", JOBS, ids=lambda job: job.name)
def test_against_cpp(job, race, hold):
    ours, tuned = race(partial(job.call(), workers=1), job.tuned_seconds, rounds=job.turns)
    hold(f"{job.name}, times tuned.cpp", tuned * job.samples / ours, least=job.target)
    if job.textbook_target:
        ratio = job.textbook_seconds() * job.samples / ours
        hold(f"{job.name}, times baseline.cpp", ratio, least=job.textbook_target)


THREADED = [job for job in JOBS if job.textbook_target and job.task in (LIS, RSK, SHAPE)]


@pytest.mark.parametrize("job", THREADED, ids=lambda job: job.name)
def test_two_threads(job, race, hold):
    call = partial(job.call(), workers=1)
    one, two, both = race(call, timed(call, workers=2), two_at_once(call), rounds=job.turns)
    hold(f"{job.name}, two threads to one", one / two, least=1.7)
    hold(f"{job.name}, two separate calls at once to one", 2 * one / both)


INVERSES = {RSK: fr.rsk_inverse, MATRIX: fr.rsk_matrix_inverse, DOMINO: fr.rsk_domino_inverse}


@pytest.mark.parametrize(
    "job", [job for job in JOBS if job.task in INVERSES], ids=lambda job: job.name
)
def test_inverses(job, race, hold):
    made = job.call()(workers=None)
    pairs = made if isinstance(made, list) else [made]

    def undo():
        return [INVERSES[job.task](*pair, workers=1) for pair in pairs]

    backwards, forwards = race(undo, timed(job.call()), rounds=min(job.turns, 3))
    hold(f"{job.name}, inverse to forward time", backwards / forwards, most=2)


@pytest.mark.parametrize("function", ["rsk", "lis"])
@pytest.mark.parametrize("kind", ["sorted", "reversed", "constant", "nearly sorted"])
def test_orderly_words(function, kind, race, hold):
    order = np.arange(10**6)
    nearly = order + np.random.default_rng(1).integers(0, 50, 10**6)
    word = {"sorted": order, "reversed": order[::-1], "constant": 0 * order}.get(kind, nearly)
    random = timed(getattr(fr, function), fr.sample.permutations(10**6, seed=1))
    ours, theirs = race(partial(getattr(fr, function), word, workers=1), random, rounds=2)
    hold(f"{function} of a {kind} word of 10^6, to a random one", ours / theirs, most=5)


def test_one_long_word_on_two_threads(race, hold):
    word = fr.sample.permutations(10**7, seed=1)
    one, two = race(partial(fr.lis, word, workers=1), timed(fr.lis, word, workers=2))
    hold("lis of one word of 10^7, two threads to one", one / two, least=1.7)


def test_one_short_word(race, hold):
    (best,) = race(partial(fr.rsk, [3, 1, 4, 10, 5, 9, 2, 6, 8, 7]))
    hold("rsk of ten letters, µs", best * 1e6, most=30)


SHAPES = {
    "shifted staircase": (fr.diagrams.shifted(range(42, 0, -1)), 30, 4096, 1.5),
    "row": (fr.diagrams.young([10**5]), 100, 64, 3),
    "column": (fr.diagrams.young([1] * 10**5), 100, 64, 3),
    "hook": (fr.diagrams.young([10**5] + [1] * 10**5), 100, 64, 3),
}


@pytest.mark.parametrize("name", SHAPES)
def test_hook_walks_of_other_shapes(name, race, hold):
    diagram, side, samples, most = SHAPES[name]
    square = timed(fr.hook_walk, (side,) * side, samples)
    ours, theirs = race(partial(fr.hook_walk, diagram, samples, workers=1), square)
    hold(
        f"hook_walk of a {name}, to a square by the cell",
        ours / diagram.size / theirs * side**2,
        most=most,
    )


def test_one_huge_tableau(race, hold):
    (best,) = race(partial(fr.hook_walk, (3163,) * 3163), rounds=1)
    hold("hook_walk of 10^7 cells, s", best, most=10)


def test_one_huge_shape(hold):
    fr.sample.plancherel(10**6)
    began = time.perf_counter()
    _, added = megabytes("fr.sample.plancherel(10**6)", "fr.sample.plancherel(10**9)")
    hold("one Plancherel shape of 10^9 cells, s for the process", time.perf_counter() - began)
    hold("one Plancherel shape of 10^9 cells, MB added", added, most=10, speed=False)


def test_a_large_matrix_on_two_threads(race, hold):
    a = np.random.default_rng(1).integers(0, 10, (2000, 2000))
    one, two = race(partial(fr.rsk_matrix, a, workers=1), timed(fr.rsk_matrix, a, workers=2))
    hold("rsk_matrix, 2000 x 2000, two threads to one", one / two, least=1.6)


def test_huge_entries(race, hold):
    a = np.random.default_rng(1).integers(0, 10, (300, 300))
    huge, small = race(partial(fr.rsk_matrix, a + 10**12, workers=1), timed(fr.rsk_matrix, a))
    hold("rsk_matrix, entries near 10^12 to small ones", huge / small, most=5)


def test_a_stack_of_small_matrices(race, hold):
    stack = np.random.default_rng(1).integers(0, 10, (10**6, 8, 8))
    (best,) = race(partial(fr.rsk_matrix, stack, workers=1), rounds=3)
    hold("rsk_matrix of 10^6 matrices of 8 x 8, µs each", best, most=1)


SPARSE = """
from scipy import sparse
rng = np.random.default_rng(1)
places = rng.integers(0, 10**5, (2, 10**6))
a = sparse.coo_array((rng.integers(1, 10, 10**6), places), (10**5, 10**5))
"""


def test_a_sparse_matrix(benchmark, hold):
    names = {"np": np}
    exec(SPARSE, names)
    fr.rsk_matrix(names["a"].tocsr()[:1000])
    benchmark.pedantic(fr.rsk_matrix, (names["a"],), rounds=1)
    hold(
        "rsk_matrix, sparse 10^5 x 10^5 with 10^6 nonzeros, all threads, s",
        benchmark.stats.stats.min,
        most=20,
    )


def test_domino_tilings(race, hold):
    (best,) = race(partial(fr.partitions.count_domino_tilings, (40,) * 40), rounds=1)
    hold("domino tilings of 40 x 40, s", best, most=10)


@pytest.mark.parametrize(
    ("what", "setup", "statement", "most"),
    [
        ("sample.lis at n = 10^9", "fr.sample.lis(10**5)", "fr.sample.lis(10**9)", 100),
        (
            "hook_walk of 10^7 cells",
            "fr.hook_walk((300,) * 300)",
            "fr.hook_walk((3163,) * 3163)",
            200,
        ),
        (
            "rsk_matrix, 2000 x 2000",
            "a = np.ones((2000, 2000), int); fr.rsk_matrix(a[:500, :500])",
            "fr.rsk_matrix(a)",
            200,
        ),
        ("rsk_matrix, sparse with 10^6 nonzeros", SPARSE, "fr.rsk_matrix(a)", 850),
        (
            "rsk_domino of 10^6 letters",
            "w = fr.sample.signed_permutations(10**6, seed=1); fr.rsk_domino([1])",
            "fr.rsk_domino(w)",
            300,
        ),
    ],
    ids=["lis", "hook_walk", "matrix", "sparse", "domino"],
)
def test_memory(what, setup, statement, most, hold):
    hold(f"{what}, MB added", megabytes(setup, statement)[1], most=most, speed=False)
