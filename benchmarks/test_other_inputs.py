"""What a user's own sampler costs, and inputs that are far from random."""

from functools import partial

import numpy as np
from scipy import sparse

import fastrsk as fr
from benchmarks.measure import seconds


def test_a_numpy_sampler_keeps_up_with_its_function(race, hold):
    def walks(rng, size):
        return rng.standard_normal((size, 1000)).cumsum(axis=1)

    bare = partial(seconds, partial(walks, np.random.default_rng(1), 2048))
    ours, theirs = race(partial(fr.sample.from_numpy(walks), 2048, seed=1, workers=1), bare)
    hold("from_numpy of walks of 1000 steps, share of its function's rate", theirs / ours)


def test_lis_of_heavy_tails(race, hold):
    rng = np.random.default_rng(1)
    words = rng.standard_cauchy(10**6), rng.standard_normal(10**6)
    cauchy, gaussian = (partial(fr.lis, word, workers=1) for word in words)
    ours, theirs = race(cauchy, partial(seconds, gaussian))
    hold("lis of 10^6 Cauchy floats, to Gaussian ones", ours / theirs)


def test_an_antidiagonal_of_large_entries(race, hold):
    values, places = np.random.default_rng(1).integers(10**9, 2 * 10**9, 2000), np.arange(2000)
    a = sparse.coo_array((values, (places, places[::-1])))
    dense = partial(seconds, partial(fr.rsk_matrix, a.toarray(), workers=1))
    ours, theirs = race(partial(fr.rsk_matrix, a, workers=1), dense, rounds=2)
    hold("rsk_matrix of a sparse antidiagonal of 2000 large entries, to the dense", ours / theirs)


def test_proctor_of_a_decreasing_word(race, hold):
    long, short = (partial(fr.family.proctor, range(n, 0, -1), n) for n in (800, 400))
    ours, half = race(long, partial(seconds, short), rounds=2)
    hold("proctor of a decreasing word of 800, to one of 400", ours / half)
