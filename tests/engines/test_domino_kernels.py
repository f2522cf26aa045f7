"""The sweeps, the grids and doubling agree, on both sides of each switch between them."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fastrsk as fr
from fastrsk.engines.dominoes import choice, sweeps
from fastrsk.runtime.pool import NEVER_STOP
from tests.engines.test_domino import signed_permutations
from tests.engines.words import hard_words
from tests.naive import dominoes as naive

BYTE, TWO_BYTES = np.dtype(np.uint8), np.dtype(np.uint16)


def on_grids(words, core):
    job = choice.Job(words.shape[1], core)
    return choice.insert(words.astype(np.int32), job, [], NEVER_STOP)


def assert_like_the_grids(words, core, workers=None):
    p, q, shapes = on_grids(words, core)
    P, Q = fr.rsk_domino(words, core=core, workers=workers)
    assert np.array_equal(P.tiles, p)
    assert np.array_equal(Q.tiles, q)
    assert np.array_equal(P.shapes, shapes)
    assert np.array_equal(fr.rsk_domino_shape(words, core=core, workers=workers), shapes)
    assert np.array_equal(fr.rsk_domino_inverse(P, Q, workers=workers), words)


def partly_sorted(n, count):
    """Random words in which more and more letters make a long first row or first column."""
    words = fr.sample.signed_permutations(n, count, seed=n).astype(np.int32)
    for k, word in enumerate(words):
        some = word[: n * k // (count - 1)] if k % 2 else word[n - n * k // (count - 1) :]
        some[:] = np.sort(abs(some))[:: (1, -1)[k // 2 % 2]] * (1, -1)[k // 4 % 2]
    return words


@pytest.fixture(params=[[], [BYTE, TWO_BYTES], [TWO_BYTES]], ids=["grids", "bytes", "two bytes"])
def _each_kernel(request, monkeypatch):
    """Send words to the given lanes whatever that costs, as long as their shapes may fit."""
    usual = sweeps.lane_types
    monkeypatch.setattr(choice, "_LAYOUT_COST", 10**18)
    monkeypatch.setattr(
        sweeps, "lane_types", lambda *job: [kind for kind in usual(*job) if kind in request.param]
    )


def assert_like_the_definition(words, core):
    P, Q = fr.rsk_domino(words, core=core)
    for word, p, q in zip(words.tolist(), P, Q):
        assert (p.dominoes, q.dominoes) == naive.rsk_domino(word, core)
    assert np.array_equal(fr.rsk_domino_shape(words, core=core), P.shapes)
    assert np.array_equal(fr.rsk_domino_inverse(P, Q), words)


@pytest.mark.usefixtures("_each_kernel")
@pytest.mark.parametrize("core", range(4))
def test_each_kernel_follows_the_definition_on_all_short_words(core):
    for n in range(5):
        assert_like_the_definition(signed_permutations(n), core)


@pytest.mark.usefixtures("_each_kernel")
@pytest.mark.parametrize("core", [0, 1, 40])
def test_each_kernel_follows_the_definition_on_hard_words(core):
    words = np.array([np.where(w == 0, 1, w) for w in hard_words(70).values()])
    assert_like_the_definition(np.vstack([words, -words, abs(words)[:, ::-1]]), core)


@given(st.integers(1, 300), st.integers(1, 140), st.integers(0, 130), st.integers(0, 2**32))
def test_any_batch_agrees_with_the_grids(n, count, core, seed):
    assert_like_the_grids(fr.sample.signed_permutations(n, count, seed=seed), core)


@pytest.mark.parametrize(
    ("lane_type", "side", "n", "core"),
    [(BYTE, 125, n, core) for n, core in [(62, 1), (63, 0), (64, 0), (64, 1), (300, 0), (9, 115)]]
    + [(TWO_BYTES, 32765, 9, 32755)],
)
def test_a_word_is_left_out_exactly_when_its_shape_outgrows_the_lane(lane_type, side, n, core):
    ramp = np.arange(1, n + 1, dtype=np.int32)
    words = np.vstack([partly_sorted(n, 66), ramp, -ramp, ramp[::-1], -ramp[::-1]])
    p, q, shapes = on_grids(words, core)
    fits = np.maximum(shapes[:, 0], np.count_nonzero(shapes, axis=1)) <= side
    swept = sweeps.insert(words, len(words), core, lane_type, True, NEVER_STOP)
    assert np.array_equal(swept[3], fits)
    assert fits.all() == (core + 2 * n <= side)
    assert np.array_equal(swept[0][fits], p[fits])
    assert np.array_equal(swept[1][fits], q[fits])
    assert_like_the_grids(words, core)
    assert_like_the_grids(words[fits], core)


@pytest.mark.parametrize("n", [255, 256, 257, 511, 1000, 2047, 2048])
@pytest.mark.parametrize("core", [0, 60])
def test_long_words_agree_with_the_grids(n, core, monkeypatch):
    monkeypatch.setattr(choice, "_LAYOUT_COST", 10**18)
    assert_like_the_grids(fr.sample.signed_permutations(n, 3, seed=1), core)
    assert_like_the_grids(partly_sorted(n, 8), core)


@pytest.mark.parametrize("workers", [1, 3])
@pytest.mark.parametrize("count", [1, 2, 15, 31, 33, 63, 64, 65, 66, 200])
def test_the_words_left_over_from_whole_vectors(count, workers):
    words = fr.sample.signed_permutations(600, count, seed=2)
    words[count // 2] = np.arange(1, 601)
    assert_like_the_grids(words, 1, workers)


@pytest.mark.parametrize("largest", [3, 20, 21, 260, 261, 2**31, 2**63 - 1])
def test_labels_are_counted_or_sorted_alike(largest):
    rng = np.random.default_rng(1)
    words = rng.choice([1, 2, largest // 2 + 1, largest], (9, 20)) * rng.choice([-1, 1], (9, 20))
    words[0] = np.minimum(np.arange(1, 21), largest)
    assert_like_the_definition(words, 0)
    assert_like_the_definition(np.asfortranarray(abs(words)).astype(">u8"), 2)
