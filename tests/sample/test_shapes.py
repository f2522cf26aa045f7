"""Jack-Plancherel, Schur-Weyl and uniform shapes: their kernels and their laws."""

import math
from fractions import Fraction
from functools import partial

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

import fastrsk as fr
from fastrsk.engines.hook_walks.groups import Pace
from fastrsk.engines.random_shapes import growth, partitions
from fastrsk.kernels.random_shapes.walk import toss
from fastrsk.runtime.jit import kernel
from fastrsk.runtime.span import line, span
from fastrsk.runtime.vector import bits, load, store
from tests.laws import LEVEL
from tests.naive import random_shapes as naive
from tests.naive import streams
from tests.sample.laws_of_shapes import large_cases, small_cases
from tests.sample.test_laws_of_models import shares_of
from tests.seeded import rows_of

LARGE = large_cases(300)


@pytest.fixture(params=["in lanes", "one by one"])
def either_kernel(request, monkeypatch):
    monkeypatch.setattr(Pace, "in_lanes", lambda _, count: count * (request.param == "in lanes"))


def pairs(n):
    """Each sampler at the size n, with its plain version."""
    for alpha in 1e-20, 0.5, 1.0, 2.7, 1e20:
        sampler = partial(fr.sample.jack_plancherel, n, alpha=alpha)
        yield sampler, partial(naive.jack_plancherel, n, alpha)
    for k in 1, 2, 9, 3 * 2**29, 2**31 - 1, 2**31, 10**400:
        yield partial(fr.sample.schur_weyl, n, letters=k), partial(naive.schur_weyl, n, k)
    yield partial(fr.sample.partitions, n), partial(naive.partition, n, partitions.law_of_blocks(n))


def check(n, size, seed, start):
    for sampler, plain in pairs(n):
        expected = [plain(seed, start + k) for k in range(size)]
        assert rows_of(sampler(size, seed=seed, start=start)) == expected, sampler


@pytest.mark.parametrize("n", [*range(12), 31, 32, 33, 200])
def test_samples_are_those_of_the_plain_versions(n, either_kernel):
    check(n, 5 if n < 20 else 2, 1, 0)


@settings(max_examples=10)
@given(st.integers(0, 60), st.integers(1, 12), st.integers(0, 2**64), st.integers(0, 2**61))
def test_any_seed_and_start_give_those_of_the_plain_versions(n, size, seed, start):
    check(n, size, seed, start)


def large_samples(size):
    """So many moves that some tosses are close, and some words are rejected."""
    return [
        rows_of(fr.sample.jack_plancherel(10_000, size, alpha=0.3, seed=1)),
        rows_of(fr.sample.schur_weyl(10_000, size, letters=2, seed=1)),
        rows_of(fr.sample.schur_weyl(10_000, size, letters=70, seed=1)),
        rows_of(fr.sample.partitions(10_000, size, seed=1)),
    ]


def test_the_kernel_and_the_room_change_no_sample(either_kernel, monkeypatch):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Pace, "in_lanes", lambda _, count: count)
        expected = large_samples(67)
    assert all(sum(shape) == 10_000 for shapes in expected for shape in shapes)
    assert large_samples(67) == expected
    monkeypatch.setattr(growth, "_room", lambda *_: growth.Room(3, 2))
    monkeypatch.setattr(partitions, "_room", lambda _: 2)
    assert large_samples(9) == [shapes[:9] for shapes in expected]
    monkeypatch.setattr(growth, "_LONGEST_IN_LANES", 100)
    assert large_samples(9) == [shapes[:9] for shapes in expected]


def test_rows_beyond_the_most_letters_have_their_share(either_kernel, monkeypatch):
    monkeypatch.setattr(growth, "_MOST_LETTERS", 7)
    expected = [naive.schur_weyl(6, 10, 1, k, most=7) for k in range(100)]
    assert rows_of(fr.sample.schur_weyl(6, 100, letters=10, seed=1)) == expected
    assert small_cases(6)["schur-weyl 10"].p_value(100_000) > LEVEL


@kernel
def toss_eight(states, alpha, arms, legs):
    a, b, c, d = line(states, 0), line(states, 1), line(states, 2), line(states, 3)
    stream = load(a, 0, 8), load(b, 0, 8), load(c, 0, 8), load(d, 0, 8)
    stream, up = toss(stream, alpha, load(span(arms), 0, 8), load(span(legs), 0, 8))
    store(a, 0, stream[0])
    return bits(up)


@pytest.mark.parametrize("alpha", [1e-20, 1e-7, 0.3, 2.0, 1e7, 1e20])
def test_a_toss_near_its_threshold_has_the_outcome_of_53_bits(alpha):
    rng = np.random.default_rng(1)
    for _ in range(200):
        arms, legs = (2 ** rng.uniform(0, 30, (2, 8))).astype(np.int32)
        chances = [leg / (Fraction(alpha) * arm + leg) for arm, leg in np.c_[arms, legs].tolist()]
        offsets = np.rint(rng.normal(size=8) * 2 ** rng.uniform(-2, 15, 8))
        words = np.clip([int(p * 2**32) for p in chances] + offsets, 0, 2**32 - 1).astype(np.uint32)
        states = rng.integers(0, 2**32, (4, 8), np.uint32)
        states[0], states[3] = 0, words >> 7 | words << 25
        lanes = [streams.xoshiro(state) for state in states.T.tolist()]
        expected = [naive.fraction(lane, next(lane)) < p for lane, p in zip(lanes, chances)]
        assert toss_eight(states, alpha, arms, legs) == expected @ 2 ** np.arange(8)


@pytest.mark.parametrize("n", [1, 10, 1000, 10**5])
def test_the_tables_of_partitions_have_their_laws(n):
    blocks = partitions.law_of_blocks(n)
    j = np.arange(1, 4 * len(blocks.repeats))
    means = np.exp(-3 * blocks.decay * j) / (-np.expm1(-blocks.decay * j) * j)
    found = np.array(shares_of(blocks.repeats), float)
    assert np.pad(found, (0, len(j) - len(found))) == pytest.approx(means / means.sum(), abs=1e-15)
    numbers = stats.poisson(math.fsum(means)).pmf(blocks.fewest + np.arange(len(blocks.numbers)))
    assert np.array(shares_of(blocks.numbers), float) == pytest.approx(numbers, abs=1e-13)


@pytest.mark.parametrize("n", [1, 2, 3, 4, 5, 6, 9])
@pytest.mark.parametrize("name", small_cases(6))
def test_every_shape_has_its_probability(name, n):
    assert small_cases(n)[name].p_value(100_000 if n > 4 else 20_000) > LEVEL


@pytest.mark.parametrize("name", small_cases(6))
def test_a_biased_sampler_fails_that_test(name):
    assert small_cases(6)[name].p_value(100_000, biased=True) < LEVEL


@pytest.mark.parametrize("name", LARGE)
def test_a_statistic_of_large_shapes_has_its_law_and_a_biased_one_has_not(name):
    assert LARGE[name].p_value(40_000, biased=True) < LEVEL < LARGE[name].p_value(40_000)


def test_jack_shapes_at_2_are_the_halved_columns_of_matchings():
    rows = fr.sample.jack_plancherel(300, 10_000, alpha=2, seed=1)[:, 0]
    columns = fr.lis(
        fr.sample.involutions(600, 10_000, fixed_points=False, seed=1), decreasing=True
    )
    others = fr.sample.jack_plancherel(300, 10_000, alpha=2.03, seed=1)[:, 0]
    assert stats.ttest_ind(2 * others, columns).pvalue < LEVEL
    assert stats.ttest_ind(2 * rows, columns).pvalue > LEVEL


def test_schur_weyl_shapes_are_those_of_words():
    words = fr.rsk_shape(fr.sample.words(400, 5000, letters=20, seed=1))[:, :15]
    same, other = (fr.sample.schur_weyl(400, 5000, letters=k, seed=1)[:, :15] for k in (20, 21))
    assert stats.ttest_ind(other, words).pvalue.min() < LEVEL
    assert stats.ttest_ind(same, words).pvalue.min() > LEVEL


def test_few_letters_take_little_memory(memory_of):
    memory_of(10**6)
    assert fr.sample.schur_weyl(2 * 10**6, letters=2, seed=1).sum() == 2 * 10**6
    with pytest.raises(ValueError, match="would take"):
        fr.sample.jack_plancherel(2 * 10**6, alpha=1e-20)


def test_an_experiment_whose_profile_cannot_fit_is_refused(memory_of):
    memory_of(10**8)
    with pytest.raises(ValueError, match="the profile of shapes"):
        fr.experiments.shapes(10**6, 1, kind="schur-weyl", letters=1)


@pytest.mark.parametrize("alpha", [0, -1, math.nan, math.inf, 1e21, 1e-21])
def test_an_alpha_out_of_range_is_refused(alpha):
    with pytest.raises(ValueError, match="alpha"):
        fr.sample.jack_plancherel(5, alpha=alpha)
