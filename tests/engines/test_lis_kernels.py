"""Each way to the length of an LIS, and each hand-over between them, against binary search."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fastrsk as fr
from fastrsk.engines.lis import by_stretches, in_lanes
from fastrsk.runtime.pool import NEVER_STOP
from fastrsk.runtime.progress import Gauge, gauged
from tests.engines.words import hard_words
from tests.naive import insertion as naive
from tests.naive import streams

OPTIONS = list(product([True, False], repeat=2))
each_option = pytest.mark.parametrize(("strict", "decreasing"), OPTIONS)
TYPES = ["i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f2", "f4", "f8", "g", ">i4", ">f8"]


def expected(words, strict, decreasing):
    rows = (naive.first_row(word, strict, decreasing) for word in words.tolist())
    return [len(row) for row in rows]


def check(words):
    for strict, decreasing in OPTIONS:
        found = fr.lis(words, strict=strict, decreasing=decreasing, workers=1)
        assert found.tolist() == expected(words, strict, decreasing)


def done_by_stretches(word, strict=True):
    length = np.empty(1, np.int64)
    return by_stretches._sort_by_stretches(word[None], strict, False, length, NEVER_STOP)[0]


@pytest.fixture
def always_in_lanes(monkeypatch):
    monkeypatch.setattr(in_lanes, "_PLACES_A_WORD", 1000)
    monkeypatch.setattr(in_lanes, "_WORTH_HALVING", 2)
    monkeypatch.setattr(in_lanes, "_WORTH_ROUNDING", 2)


@pytest.mark.parametrize("letters", [[0, 1, 2, 3], [-1.5, -0.0, 0.0, 1e-9]])
@pytest.mark.parametrize("n", range(1, 7))
def test_all_short_words_from_both_ends_in_lanes(letters, n, always_in_lanes):
    check(np.array(list(product(letters, repeat=n))))


@each_option
def test_all_short_words_by_stretches(strict, decreasing):
    words = np.array(list(product(range(3), repeat=9)), float)
    lengths = np.empty(len(words), np.int64)
    assert (
        by_stretches._sort_by_stretches(words, strict, decreasing, lengths, NEVER_STOP)[0] == 3**9
    )
    assert lengths.tolist() == expected(words, strict, decreasing)


@pytest.mark.parametrize("n", [63, 64, 199, 200, 255, 258, 521])
def test_hard_words_in_lanes(n, always_in_lanes):
    words = np.array([word for name, word in hard_words(n).items() if name != "wide"])
    for batch in words, words % 100, words % 30_000, words % 10**9, words / 3:
        check(batch)


@pytest.mark.parametrize("dtype", TYPES)
@pytest.mark.parametrize(("count", "n"), [(70, 210), (2, 3000)])
def test_every_type_and_layout(dtype, count, n):
    rng = np.random.default_rng(1)
    if np.dtype(dtype).kind == "f":
        words = rng.normal(size=(count, n)).astype(dtype)
    else:
        words = np.frombuffer(rng.bytes(count * n * np.dtype(dtype).itemsize), dtype)
        words = words.reshape(count, n)
    for view in words, words[::-1, ::-1], np.asfortranarray(words // 4):
        check(view)


@pytest.mark.parametrize("bits", [7, 15, 31, 63])
@pytest.mark.parametrize("short_by", [1, 2, 3])
def test_both_sides_of_each_width_of_lane(bits, short_by):
    spread, rng = 2**bits - short_by, np.random.default_rng(bits)
    for low, dtype in (-(2**63), "i8"), (-5, "i8"), (2**64 - 1 - spread, "u8"):
        letters = np.array([low, low + 1, low + spread - 1, low + spread], dtype)
        check(rng.choice(letters, (17, 70)))


@pytest.mark.parametrize("dtype", ["f2", "f4", "f8"])
def test_floats_at_the_ends_of_those_that_have_keys(dtype):
    rng, largest = np.random.default_rng(2), 2 ** (8 * np.dtype(dtype).itemsize - 1) - 1
    infinite = np.array(np.inf, dtype).view(f"i{dtype[1]}").item()
    for edge in 2, largest >> 2, 3 * (largest >> 2), infinite - 2:
        for step in range(-2, 3):
            near = np.array([0, edge + step, largest >> 1], f"i{dtype[1]}").view(dtype)
            check(rng.choice(np.concatenate((near, -near)), (17, 20)))


@pytest.mark.parametrize("tied", [1, 3, 40])
def test_letters_that_round_to_the_same_float_keep_their_order(tied, always_in_lanes):
    rng = np.random.default_rng(tied)
    words = rng.normal(size=(40, 12))
    for k in rng.choice(40, tied, replace=False):
        words[k] = 1 + rng.integers(0, 9, 12) * 1e-12
    check(words)


def test_rounding_settles_random_words(always_in_lanes):
    words = np.random.default_rng(3).normal(size=(40, 100))
    assert in_lanes.lengths_by_rounding(words, False).tolist() == expected(words, True, False)


def test_lanes_leave_off_at_a_long_row_and_at_a_few_last_words():
    words = np.random.default_rng(4).integers(0, 10**6, (65, 400))
    assert in_lanes.fill_in_lanes(words, True, False, np.empty(65, np.int64)) in (0, 64)
    check(words)
    words[40].sort()
    assert in_lanes.fill_in_lanes(words, True, False, np.empty(65, np.int64)) <= 40
    check(words)


def long_words(n):
    rng = np.random.default_rng(n)
    steps = rng.normal(size=n)
    changing = np.where(np.arange(n) // 3000 % 2, steps.cumsum(), 50 * steps)
    return hard_words(n) | {
        "normal": steps,
        "walk": steps.cumsum(),
        "lattice walk": np.sign(steps).cumsum().astype(np.int32),
        "walk and noise by turns": changing,
        "heavy tails": rng.standard_cauchy(n),
        "heavy tails with ties": rng.standard_cauchy(n).round(1),
        "infinite": np.where(abs(steps) > 2, steps * np.inf, steps),
        "tiny": steps * 1e-320,
        "huge": rng.uniform(-1, 1, n) * 1.7e308,
        "far from zero": rng.permutation(n) + 2**62,
        "closer than rough keys": np.where(abs(steps) > 2, steps, 1 + steps * 1e-12),
        "narrow": steps.astype(np.float32),
    }


@each_option
def test_the_first_row_of_long_words(strict, decreasing):
    for word in long_words(20_003).values():
        for view in word, word[::-1]:
            row = by_stretches.first_row(view, strict, decreasing, NEVER_STOP)
            assert row.dtype == word.dtype
            assert row.tolist() == naive.first_row(view.tolist(), strict, decreasing)


def test_stretches_take_the_usual_words_and_leave_the_others():
    words = long_words(100_000)
    for name in "permutation", "normal", "walk", "sorted", "reversed", "constant", "nearly sorted":
        assert done_by_stretches(words[name])
    assert not done_by_stretches(words["heavy tails"] ** 3)
    assert not done_by_stretches(np.array([1, 2**63 - 1]))


@pytest.mark.parametrize("far", [2**30 - 1, 2**30, 2**31 - 2, 2**31 - 1, 2**31, 2**32 + 5])
@pytest.mark.parametrize("time", [0, 1, 2999])
def test_a_far_letter_counts_whether_or_not_it_is_in_the_sample_that_narrows_keys(far, time):
    for sign in 1, -1:
        word = fr.sample.permutations(3000, seed=7)
        word[time] = sign * far
        check(word[None])


@each_option
def test_places_by_hints_and_by_search(strict, decreasing):
    for word in long_words(20_003).values():
        indices = fr.lis_indices(word, strict=strict, decreasing=decreasing)
        assert (np.diff(indices) > 0).all()
        lengths = expected(word[None], strict, decreasing)
        assert [len(indices)] == lengths == expected(word[indices][None], strict, decreasing)


def test_a_row_longer_than_the_table_can_count():
    rng = np.random.default_rng(5)
    word = np.concatenate((np.arange(70_000), rng.integers(0, 70_000, 3000)))
    assert done_by_stretches(word, False)
    check(word[None])


@given(st.integers(1, 700), st.integers(1, 35), st.integers(0, 40), st.floats(0, 1), st.booleans())
def test_noisy_walks(n, count, bits, drift, floats):
    rng = np.random.default_rng([n, count, bits])
    words = rng.normal(size=(count, n)) + drift * rng.normal(size=(count, n)).cumsum(axis=1)
    words = np.round(words * 2**bits)
    check(words if floats else words.astype(np.int64))


@pytest.mark.parametrize("n", [16_411, 70_001])
def test_samples_by_keys_are_those_of_the_stream_and_fill_their_meter(n):
    with gauged(gauge := Gauge(100)):
        found = fr.sample.lis(n, 3, seed=6, workers=1)
    assert found.tolist() == [streams.lis_by_keys(n, 6, k) for k in range(3)]
    assert gauge.samples_done() == pytest.approx(3)
