from collections import deque
from decimal import Decimal
from fractions import Fraction
from functools import partial

import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import fastrsk as fr
from tests.naive import insertion as naive

WORD = [3, 1, 4, 1, 5, 9, 2, 6]


def read_only(array):
    array.setflags(write=False)
    return array


@pytest.mark.parametrize("repeats", [1, 50])
@pytest.mark.parametrize(
    "form",
    [
        tuple,
        lambda w: np.array(w, ">i4"),
        lambda w: np.array(w, ">f8"),
        lambda w: np.array(w, np.uint64),
        lambda w: np.array(w, np.float16),
        lambda w: np.array(w, np.longdouble),
        lambda w: np.array(w, object),
        lambda w: np.repeat(w, 2)[::2],
        lambda w: np.array(w[::-1])[::-1],
        lambda w: read_only(np.array(w, np.int32)),
        lambda w: np.ma.array(w),
        lambda w: pd.Series(w, index=range(5, 5 + len(w))),
        lambda w: pd.Series(w, dtype="Int64"),
        lambda w: [Fraction(x) for x in w],
    ],
)
def test_every_ordinary_form_of_a_word_gives_the_same_and_is_left_alone(form, repeats):
    word = WORD * repeats
    given = form(word)
    assert fr.rsk(given) == naive.rsk(word)
    assert fr.lis(given, decreasing=True) == naive.lis(word, decreasing=True)
    assert list(given) == word


def test_ranges_memory_maps_and_column_major_batches(tmp_path):
    assert fr.lis(range(9, 0, -2), decreasing=True) == 5
    words = np.asfortranarray(np.random.default_rng(0).integers(0, 9, (40, 12)))
    np.save(tmp_path / "words.npy", words)
    P, _ = fr.rsk(np.load(tmp_path / "words.npy", mmap_mode="r"))
    assert P.tolist() == [naive.rsk(word)[0] for word in words.tolist()]


def test_large_integers_beside_floats_are_not_rounded():
    assert fr.rsk([2**60 + 1, 1.0, 2**60])[0] == [[1, 2**60], [2**60 + 1]]
    assert fr.lis([0.5, 2**60, 2**60 + 1]) == 3
    assert fr.rsk([2**64 - 1, 0])[0] == [[0], [2**64 - 1]]


@pytest.mark.parametrize(
    ("words", "error", "message"),
    [
        ([1, float("nan")], ValueError, "words has nan at position 1"),
        ([[1, 2], [3, 2.5]], ValueError, "2.5 at sample 1, position 1"),
        ([1, float("inf")], ValueError, "inf at position 1"),
        ([1, "2"], TypeError, "'2' at position 1"),
        ([1, None], TypeError, "None at position 1"),
        ([1j], TypeError, "complex"),
        ("123", TypeError, "sequence or array"),
        (5, TypeError, "sequence or array"),
        ({1, 2}, TypeError, "sequence or array"),
        ([[1, 2], [3]], ValueError, "ragged: sample 0 has length 2, but sample 1 has length 1"),
        (np.zeros((2, 2, 2), int), ValueError, "1 or 2-dimensional"),
        ([0, 2**64], ValueError, "18446744073709551616 at position 1"),
        ([-1, 2**63], ValueError, "64-bit"),
        ([1e30], ValueError, "64-bit"),
        (np.ma.array([1, 2], mask=[0, 1]), ValueError, "position 1: it is masked"),
        (sparse.eye(3), TypeError, "rsk_matrix"),
        (range(10**15), ValueError, "8 PB"),
        (np.broadcast_to(1, (10**9, 10**4)), ValueError, "TB.*slices"),
    ],
)
def test_bad_words_are_refused_with_the_place_and_value(words, error, message):
    with pytest.raises(error, match=message):
        fr.rsk(words)


MASKED = np.ma.array([[1, 2, 3], [4, 9, 6]], mask=[[0, 0, 0], [0, 1, 0]])


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("form", [list, tuple, deque, lambda rows: list(map(list, rows))])
@pytest.mark.parametrize(
    "function", [fr.lis, fr.rsk, fr.rsk_matrix, fr.diagrams.log_count_standard]
)
def test_a_mask_is_seen_at_any_depth(function, form):
    with pytest.raises(ValueError, match=r" 1, \w+ 1: it is masked"):
        function(form(MASKED))
    with pytest.raises(ValueError, match="sample 0, row 1, column 1: it is masked"):
        fr.rsk_matrix([form(MASKED)])
    assert fr.lis(form(np.ma.array(MASKED.data, mask=False))).tolist() == [3, 2]


def test_a_rational_near_a_whole_number_is_not_taken_for_it(sage):
    near = sage.QQ(10**30 + 1) / 10**30
    for call in (
        lambda: fr.rsk([near, 2]),
        lambda: fr.sample.lis(near),
        lambda: fr.Tableau([[near]]),
    ):
        with pytest.raises(ValueError, match="whole number"):
            call()


def test_parameters_may_be_any_real_numbers():
    halves = [Fraction(1, 2), Decimal("0.5"), 0.5]
    draw = partial(fr.sample.last_passage, y=[1, 1], size=9, seed=1)
    assert draw(halves).tolist() == draw([0.5] * 3).tolist()
    assert fr.theory.limit_shape(halves).tolist() == [fr.theory.limit_shape(0.5)] * 3


@pytest.mark.parametrize("text", ["1", ["0.5"], b"1", np.array(["1"]), None])
def test_the_limit_curve_refuses_what_is_no_number(text):
    with pytest.raises(TypeError, match="not a real number"):
        fr.theory.limit_shape(text)


def test_windows_onto_one_word_may_exceed_memory_but_a_broadcast_array_may_not(memory_of):
    word = fr.sample.permutations(5000, seed=1)
    windows = np.lib.stride_tricks.sliding_window_view(word, 1000)
    expected = fr.lis(windows.copy()).tolist()
    memory_of(10**6)
    assert fr.lis(windows).tolist() == expected
    with pytest.raises(MemoryError, match=r"words, of shape \(4001, 1000\), would take 4 MB"):
        fr.lis(np.broadcast_to(word[:1000], windows.shape))


def test_a_data_frame_keeps_large_integers_beside_floats():
    assert fr.lis(pd.DataFrame({0: [0.5], 1: [2**60], 2: [2**60 + 1]})).tolist() == [3]
