from itertools import permutations, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fastrsk as fr
from fastrsk.engines.words import choice, long_word, long_word_inverse, ranking
from fastrsk.engines.words.choice import LONG_WORD, Method, Share, plan_rsk, suits_counts
from fastrsk.engines.words.coding import Coding
from fastrsk.engines.words.growth import SPREAD_A_LETTER, SPREAD_OF_ANY_WORD, grow_in_lanes
from fastrsk.kernels.words.bump_in_windows import DEPTH, band_depth
from fastrsk.kernels.words.local_rule import ROWS_IN_A_BYTE
from fastrsk.tableaux.packing import join_shapes
from tests.engines.words import hard_words
from tests.naive import insertion as naive


def check(words, **options):
    """Compare a batch, and its inverse and shapes, with plain insertion."""
    P, Q = fr.rsk(words, **options)
    expected = [naive.rsk(word) for word in np.asarray(words).tolist()]
    assert list(zip(P.tolist(), Q.tolist())) == expected
    assert np.array_equal(fr.rsk_inverse(P, Q, **options), words)
    assert np.array_equal(fr.rsk_shape(words), P.shapes)
    assert np.array_equal(fr.rsk_shape(words, rows=3), np.pad(P.shapes, ((0, 0), (0, 3)))[:, :3])


def as_planned(share, *_, **__):
    return share.method


def insist_on(method, monkeypatch):
    def plan(count, n, rows):
        return (Share(method, 0, count, 1e4),) if count * rows else plan_rsk(count, n, rows)

    for module in ("rsk", "reverse_insertion"):
        monkeypatch.setattr(f"fastrsk.engines.words.{module}.plan_rsk", plan)
    for module in ("insertion", "reverse_insertion"):
        monkeypatch.setattr(f"fastrsk.engines.words.{module}.method_for", as_planned)


@pytest.fixture(params=[Method.GROWTH, Method.LANES, Method.WINDOWS], ids=lambda way: way.name)
def _each_kernel(request, monkeypatch):
    insist_on(request.param, monkeypatch)


def shapes_are_right(shapes, words):
    return [tuple(filter(None, shape)) for shape in shapes.tolist()] == [
        naive.shape(word) for word in words.tolist()
    ]


def test_the_worked_example():
    word = [2, 3, 1, 2, 3, 1, 3, 3, 2]
    P, Q = [[1, 1, 2, 3, 3], [2, 2, 3], [3]], [[1, 2, 5, 7, 8], [3, 4, 9], [6]]
    assert fr.rsk(word) == (P, Q)
    assert fr.rsk_inverse(P, Q).tolist() == word


@pytest.mark.usefixtures("_each_kernel")
@pytest.mark.parametrize("n", range(8))
def test_all_short_words(n):
    check(np.array(list(permutations(range(n))), int))
    check(np.array(list(product(range(3), repeat=n)), int))


@given(st.lists(st.integers(-(2**63), 2**63 - 1) | st.integers(0, 5), max_size=500))
def test_any_word_alone(word):
    P, Q = fr.rsk(word)
    assert naive.rsk(word) == (P, Q)
    assert fr.rsk_inverse(P, Q).tolist() == word


@given(st.permutations(range(1, 41)))
def test_inverting_the_permutation_swaps_p_and_q(w):
    assert fr.rsk(np.argsort(w) + 1) == fr.rsk(w)[::-1]


@pytest.mark.usefixtures("_each_kernel")
@pytest.mark.parametrize("n", [125, 126, 127, 128, 129, 253, 254, 255, 256, 257, 700])
def test_hard_words_around_each_width(n):
    words = list(hard_words(n).values())
    check(np.array(words))
    for word in words:
        check(word[None])
        assert fr.rsk(word) == naive.rsk(word.tolist())


@pytest.mark.usefixtures("_each_kernel")
@pytest.mark.parametrize(
    "spread", [125, 126, 127, 2**15 - 3, 2**15 - 2, 2**31 - 3, 2**31 - 2, 2**31 - 1]
)
def test_both_sides_of_each_limit_on_the_spread_of_letters(spread):
    check(np.random.default_rng(1).choice([0, 1, spread - 1, spread], (70, 20)) - 9)


@pytest.mark.usefixtures("_each_kernel")
@pytest.mark.parametrize("dtype", [f"{sign}{size}" for sign in "iu" for size in (1, 2, 4, 8)])
def test_the_extremes_of_a_dtype_are_ordinary_letters(dtype):
    low, high = np.iinfo(dtype).min, np.iinfo(dtype).max
    for letters in ([low, 1, high], [high - 1, high], [low, low + 1]):
        words = np.random.default_rng(2).choice(np.array(letters, dtype), (9, 30))
        check(words)
        assert fr.rsk(words[0]) == naive.rsk(words[0].tolist())


@pytest.mark.parametrize("name", hard_words(0))
def test_the_pipeline_and_the_transposed_rest(name, monkeypatch):
    word = hard_words(2600)[name][None]
    check(word)
    insist_on(Method.WINDOWS, monkeypatch)
    check(word)
    for module in (long_word, long_word_inverse):
        monkeypatch.setattr(module, "SEGMENT", 300)
    for module in ("insertion", "reverse_insertion"):
        monkeypatch.setattr(f"fastrsk.engines.words.{module}.LONG_WORD", 1000)
    check(word, workers=3)


@pytest.mark.parametrize("n", range(1, 8))
def test_all_short_words_by_counts(n, monkeypatch):
    insist_on(Method.COUNTS, monkeypatch)
    letters = min(n, 4)
    check(np.array(list(product(range(letters), repeat=n))))
    check(np.array(list(permutations(range(n)))))


@given(st.integers(1, 20), st.integers(-1, 0), st.integers(0, 2**32), st.sampled_from([1, 3, 9]))
def test_both_sides_of_the_length_from_which_letters_are_counted(letters, step, seed, count):
    rng = np.random.default_rng(seed)
    odds = rng.dirichlet([0.5] * letters)
    words = rng.choice(letters, (count, 5 * letters**2 + step), p=odds)
    words[0, :2] = letters - 1, 0
    assert suits_counts(Coding(words, 100)) == (step == 0)
    check(words - 3)


@pytest.mark.parametrize("n", [10, 100, 1024, 1025])
def test_a_batch_on_each_side_of_a_change_of_plan_equals_its_words(n):
    words = np.random.default_rng(n).integers(0, n, (140, n))
    alone = [fr.rsk(word) for word in words]
    methods = {k: [share.method for share in plan_rsk(k, n, n)] for k in range(1, 141)}
    changes = [k for k in range(2, 141) if methods[k] != methods[k - 1]]
    assert changes
    for count in {k - before for k in changes for before in (0, 1)}:
        P, Q = fr.rsk(words[:count], workers=2)
        assert list(zip(P, Q)) == alone[:count]
        assert np.array_equal(fr.rsk_inverse(P, Q, workers=2), words[:count])
        assert np.array_equal(fr.rsk_shape(words[:count] / 3), P.shapes)


@pytest.mark.parametrize("beyond", [0, 1])
def test_both_sides_of_the_spread_up_to_which_growth_needs_no_ranks(beyond):
    spread = SPREAD_A_LETTER * 50 + SPREAD_OF_ANY_WORD + beyond
    check(np.random.default_rng(1).choice([0, 1, 7, spread - 1, spread], (2, 50)) - 9)


@pytest.mark.parametrize("height", range(ROWS_IN_A_BYTE - 1, ROWS_IN_A_BYTE + 5))
@pytest.mark.parametrize("width", [1, 4])
def test_growth_on_both_sides_of_the_rows_that_fit_a_byte(height, width):
    words = fr.sample.permutations_of_shape((width,) * (height - 9) + (1,) * 9, 2, seed=1)
    check(words)
    assert shapes_are_right(join_shapes(grow_in_lanes(words)), words)


@pytest.mark.parametrize("n", [1023, 1024, 4200])
def test_growth_with_several_strips_to_an_epoch(n, monkeypatch):
    words = np.array(list(hard_words(n).values()))
    insist_on(Method.WINDOWS, monkeypatch)
    P, Q = fr.rsk(words)
    insist_on(Method.GROWTH, monkeypatch)
    assert fr.rsk(words) == (P, Q)
    assert np.array_equal(fr.rsk_inverse(P, Q), words)


@pytest.mark.parametrize("n", range(1, 8))
def test_all_short_words_grown_in_lanes(n):
    words = np.array([*permutations(range(n)), *product(range(3), repeat=n)])
    assert shapes_are_right(join_shapes(grow_in_lanes(words)), words)


@pytest.mark.parametrize("n", [254, 255, 256, 511, 700])
def test_hard_words_grown_in_lanes(n):
    for word in hard_words(n).values():
        assert shapes_are_right(*grow_in_lanes(word[None]), word[None])


@pytest.mark.parametrize("long_word", [100, LONG_WORD], ids=["pipeline", "whole"])
@pytest.mark.parametrize("width", [188, 189, 190, 400])
def test_rows_on_both_sides_of_the_width_that_goes_alone(width, long_word, monkeypatch):
    for module in ("insertion", "reverse_insertion"):
        monkeypatch.setattr(f"fastrsk.engines.words.{module}.LONG_WORD", long_word)
    insist_on(Method.WINDOWS, monkeypatch)
    assert [band_depth(1000, edge) for edge in (189, 190)] == [DEPTH, 1]
    shape = width, width, *[10] * ((1000 - 2 * width) // 10), (1000 - 2 * width) % 10
    word = fr.sample.permutations_of_shape(shape, seed=1)
    check(word[None])
    for rows in range(1, 2 * DEPTH + 3):
        assert tuple(fr.rsk_shape(word, rows=rows)) == shape[:rows]


@pytest.mark.parametrize("n", [LONG_WORD - 1, LONG_WORD])
def test_long_words_come_back_and_obey_schensted(n):
    for word in hard_words(n).values():
        P, Q = fr.rsk(word)
        assert (P.shape[0], len(P)) == (fr.lis(word, strict=False), fr.lis(word, decreasing=True))
        assert np.array_equal(fr.rsk_inverse(P, Q), word)


@pytest.mark.unchecked
@pytest.mark.parametrize("method", [Method.LANES, Method.GROWTH])
def test_the_longest_words_in_16_bits_equal_those_by_windows(method, monkeypatch):
    n = choice.LONGEST_IN_16_BITS
    words = np.array([np.arange(n), fr.sample.permutations(n, seed=1) - 1])
    insist_on(Method.WINDOWS, monkeypatch)
    P, Q = fr.rsk(words)
    insist_on(method, monkeypatch)
    assert fr.rsk(words) == (P, Q)
    assert np.array_equal(fr.rsk_inverse(P, Q), words)


def test_empty_words_and_batches():
    assert fr.rsk([]) == ([], [])
    assert fr.rsk_inverse([], []).shape == fr.rsk_shape([]).shape == (0,)
    assert fr.rsk_inverse(*fr.rsk(np.empty((0, 5), int))).shape == (0, 5)
    assert fr.rsk_shape([[2, 1]] * 40, rows=0).shape == (40, 0)


def test_results_are_packed_narrowly_and_shapes_are_wide():
    P, Q = fr.rsk(fr.sample.permutations(100, 3, seed=0) * 300)
    assert (P.entries.dtype, Q.entries.dtype, P.shapes.dtype) == (np.int16, np.int8, np.int64)


def hard_floats(count, n):
    rng = np.random.default_rng(3)
    normal = rng.standard_normal((count, n))
    ends = [-np.inf, -1.7e308, -5e-324, -0.0, 0.0, 5e-324, 0.1, 1.7e308, np.inf]
    return {
        "independent": normal,
        "walks": normal.cumsum(axis=1),
        "falling": -abs(normal).cumsum(axis=1),
        "ties": normal.round(1),
        "ends": rng.choice(ends, (count, n)),
        "zeros": rng.choice([-0.0, 0.0], (count, n)),
        "too small for float32": normal.round(1) * 1e-200,
        "too large for float32": normal * 1e200,
        "clusters": normal.round(1) + rng.integers(0, 4, (count, n)) * 1e-13,
        "float16": normal.astype(np.float16),
        "swapped and strided": normal.astype(">f4")[:, ::-1],
        "long double": 1 + normal.round(1).astype(np.longdouble) * np.finfo(np.longdouble).eps * 9,
        "uint64": rng.integers(0, 2**64, (count, n), np.uint64),
        "neighbours in int64": rng.choice([-(2**63), 2**63 - 9], (count, n)) + (normal > 0),
    }


@pytest.mark.parametrize("name", hard_floats(0, 0))
@pytest.mark.parametrize(("count", "n"), [(1, 1), (1, 25), (130, 25), (33, 300), (1, 1100)])
def test_shapes_of_floats(name, count, n):
    words = hard_floats(count, n)[name]
    assert shapes_are_right(fr.rsk_shape(words), words)


@pytest.mark.parametrize("name", hard_floats(0, 0))
def test_shapes_of_floats_in_the_pipeline(name, monkeypatch):
    insist_on(Method.WINDOWS, monkeypatch)
    monkeypatch.setattr("fastrsk.engines.words.insertion.LONG_WORD", 100)
    word = hard_floats(1, 400)[name][0]
    words = np.array([word, word[::-1]])
    assert shapes_are_right(fr.rsk_shape(words), words)


@pytest.mark.parametrize("name", hard_floats(0, 0))
@pytest.mark.parametrize("n", [1, 2, 64, 65, 1024, 1025])
def test_a_rank_is_the_number_of_smaller_letters(name, n, monkeypatch):
    assert ranking.LONGEST_FOR_NUMPY == choice.LONGEST_GROWN_IN_LANES == 1024
    monkeypatch.setattr(ranking, "_LETTERS_AT_ONCE", 2 * n)
    words = hard_floats(5, n)[name]
    smaller = (words[:, None, :] < words[:, :, None]).sum(axis=2)
    assert np.array_equal(ranking.ranks_of(words, np.uint16), smaller)
    orders = np.vstack(list(ranking.sorting_permutations(words, 1)))
    assert np.array_equal(orders, words.argsort(kind="stable"))


@given(st.lists(st.floats(allow_nan=False), max_size=200))
def test_the_shape_of_any_floats(word):
    assert tuple(fr.rsk_shape(word)) == naive.shape(word)


@pytest.mark.usefixtures("_each_kernel")
@pytest.mark.parametrize(
    ("P", "Q", "message"),
    [
        ([[1, 2]], [[1], [2]], r"P has shape \(2,\), but Q has shape \(1, 1\)"),
        ([[2, 1]], [[1, 2]], "P has 1 at row 0, column 1"),
        ([[1, 2]], [[1, 1]], "Q has 1 at row 0, column 1: it must be standard"),
        ([[1, 2]], [[1, 258]], "Q has 258 at row 0, column 1"),
        ([[1, 2]], [[0, 1]], "Q has 0 at row 0, column 0"),
        ([[[1, 2], [3]]] * 2, [[[1, 2], [3]], [[1, 2], [2]]], "Q at sample 1 has 2 at row 1"),
        ([[[1]], [[1]]], [[[1]]], "P has 2 tableaux"),
        ([[[1]]], [[1]], "one of each"),
        ([[[1]], [[1, 2]]], [[[1]], [[1, 2]]], "one length"),
    ],
)
def test_an_invalid_pair_is_refused(P, Q, message):
    with pytest.raises(ValueError, match=message):
        fr.rsk_inverse(P, Q)


@pytest.mark.unchecked
def test_agrees_with_sagemath(sage):
    for word in np.random.default_rng(4).integers(1, 30, (30, 60)).tolist():
        assert fr.rsk(word) == tuple(map(fr.Tableau, sage.RSK(word)))
