import math
import pickle

import numpy as np
import pytest

import fastrsk as fr
from tests.laws import LEVEL, p_value


def walks(rng, size):
    return rng.standard_normal((size, 200)).cumsum(axis=1)


@pytest.mark.parametrize("block", [None, 1, 7])
def test_sample_k_depends_on_the_seed_and_k_alone(block):
    sampler = fr.sample.from_numpy(walks, block=block)
    whole = sampler(300, seed=2, workers=1)
    assert len(np.unique(whole, axis=0)) == 300
    assert np.array_equal(sampler(300, seed=np.random.SeedSequence(2), workers=3), whole)
    assert np.array_equal(sampler((2, 20), seed=2, start=101), whole[101:141].reshape(2, 20, 200))
    assert np.array_equal(pickle.loads(pickle.dumps(sampler))(seed=2, start=299), whole[299])
    assert sampler(0, start=5).shape == (0, 200)
    assert not np.isin(sampler(300, seed=3), whole).any()


def test_a_released_seed_keeps_its_samples():
    """The raw bits of PCG64 are the same in every version of NumPy."""
    sampler = fr.sample.from_numpy(lambda rng, size: rng.bit_generator.random_raw(size) >> 48)
    assert sampler(4, seed=1, start=62).tolist() == [44789, 50469, 35225, 53854]
    assert sampler(seed=1, start=2**62) == 7632


@pytest.mark.parametrize(("items", "block"), [(1, 64), (1024, 64), (1025, 32), (10**5, 1)])
def test_the_default_block_is_part_of_the_stream(items, block):
    sampler = fr.sample.from_numpy(lambda rng, size: np.full((size, items), size))
    assert sampler()[0] == block


@pytest.mark.parametrize(("sides", "fair"), [(2, True), (2.2, False)])
def test_samples_in_a_block_and_across_blocks_are_independent(sides, fair):
    coins = fr.sample.from_numpy(lambda rng, size: rng.random(size) * sides < 1, block=3)
    heads = coins((5000, 8), seed=1).sum(axis=1)
    assert (p_value(np.bincount(heads), [math.comb(8, k) for k in range(9)]) > LEVEL) == fair


@pytest.mark.parametrize(
    ("draw", "message"),
    [
        (lambda rng, size: np.random.default_rng(0).random(size), "does not use that"),
        (lambda rng, size: rng.random(size) + np.random.default_rng().random(), "other samples"),
        (lambda rng, size: rng.random((9, size)), r"shape \(9, 2\) for size=2"),
        (lambda rng, size: rng.random(), "for size=2"),
        (lambda rng, size: rng.random((size, size)), "must be all alike"),
        (lambda rng, size: [rng.random(k) for k in range(size)], "of one shape"),
        (lambda rng, size: np.ma.masked_less(rng.random(size), 0.5), "no mask"),
        (lambda size: size, r"function of \(rng, size\)"),
    ],
)
def test_a_function_that_cannot_make_such_a_sampler_is_refused(draw, message):
    with pytest.raises((TypeError, ValueError), match=message):
        fr.sample.from_numpy(draw)(100, seed=1)
