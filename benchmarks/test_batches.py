"""Batches that fill no vector, and the relatives of the jobs that have a rival in C++."""

from functools import partial

import numpy as np
import pytest

import fastrsk as fr
from benchmarks.jobs import floats
from benchmarks.measure import seconds

SIZES = 2, 3, 5, 8, 12, 17, 24, 33, 48, 65
# Two equal speeds are measured this far apart.
NOISE = 1.1


def best(*calls):
    turns = [[seconds(call, 0.01) for call in calls] for _ in range(4)]
    return map(min, zip(*turns))


def drawing(sampler, size):
    draw = partial(sampler, size, seed=1, workers=1)
    return draw, lambda count: [draw(start=k) for k in range(count)]


def given(function, words):
    run = partial(function, workers=1)
    return lambda count: run(words[:count]), lambda count: list(map(run, words[:count]))


TOGETHER_AND_SINGLY = {
    "sample.permutations": partial(drawing, fr.sample.permutations),
    "sample.lis": partial(drawing, fr.sample.lis),
    "sample.plancherel": partial(drawing, fr.sample.plancherel),
    "hook_walk": lambda n: drawing(fr.hook_walk, (round(n**0.5),) * round(n**0.5)),
    "lis": lambda n: given(fr.lis, fr.sample.permutations(n, SIZES[-1], seed=1)),
    "lis of floats": lambda n: given(fr.lis, floats(n, SIZES[-1])),
    "rsk": lambda n: given(fr.rsk, fr.sample.permutations(n, SIZES[-1], seed=1)),
    "rsk_domino": lambda n: given(
        fr.rsk_domino, fr.sample.signed_permutations(n, SIZES[-1], seed=1)
    ),
}


@pytest.mark.parametrize("name", TOGETHER_AND_SINGLY)
def test_no_batch_is_slower_than_its_samples_one_by_one(name, hold):
    ratios = {}
    for n in 100, 1000, 10_000, 10_000 if name.startswith("rsk") else 40_000:
        ways = TOGETHER_AND_SINGLY[name](n)
        for size in SIZES:
            together, singly = best(*(partial(way, size) for way in ways))
            ratios[n, size] = together / singly
    (n, size), worst = max(ratios.items(), key=lambda item: item[1])
    hold(f"{name}, a batch to one by one, at worst ({size} of n = {n})", worst, most=NOISE)


@pytest.mark.parametrize(
    ("n", "size"), [(100, 20_000), (1000, 1024), (10**4, 64), (1000, None), (10**6, None)]
)
def test_shapes_of_floats(n, size, race, hold):
    permutations = fr.sample.permutations(n, size, seed=1)
    of = [partial(fr.rsk_shape, words, workers=1) for words in (floats(n, size), permutations)]
    ours, theirs = race(of[0], partial(seconds, of[1]), rounds=2 if n == 10**6 else 5)
    hold(f"rsk_shape of {size or 1} x {n} floats, to permutations", ours / theirs, most=2)


@pytest.mark.parametrize("name", ["signed_permutations", "involutions", "words"])
def test_other_words(name, hold):
    options = {"seed": 1, "workers": 1, "dtype": np.int16}
    permutations = partial(fr.sample.permutations, 1000, 4096, **options)
    options |= {"letters": 7} if name == "words" else {}
    ours, theirs = best(partial(getattr(fr.sample, name), 1000, 4096, **options), permutations)
    hold(f"sample.{name} of 1000 letters, to the time of permutations", ours / theirs)


@pytest.mark.parametrize("n", [100, 1000])
def test_domino_shapes(n, hold):
    words = fr.sample.signed_permutations(n, 256_000 // n, seed=1)
    ours, theirs = best(
        *(partial(f, words, workers=1) for f in (fr.rsk_domino_shape, fr.rsk_domino))
    )
    hold(f"rsk_domino_shape of {n} letters, to the time of rsk_domino", ours / theirs, most=NOISE)
