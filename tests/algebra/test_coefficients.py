import itertools
from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fastrsk as fr
from fastrsk import algebra
from fastrsk.algebra import _pieri
from fastrsk.shapes import littlewood_richardson
from tests.laws import LEVEL, p_value_of_rows
from tests.naive import insertion
from tests.naive import tableaux as naive
from tests.naive.shapes import partitions

pytestmark = pytest.mark.unchecked

SHAPES = [shape for n in range(6) for shape in partitions(n)]
shapes = st.lists(st.integers(1, 7), max_size=5).map(lambda x: tuple(sorted(x, reverse=True)))


def highest(shape):
    return [[i] * part for i, part in enumerate(shape, 1)]


def plain_product(a, b):
    """Multiply each tableau of shape b by the highest of shape a, and keep the highest results."""
    word = naive.reading_word(highest(a))
    tableaux = naive.semistandard(b, len(a) + len(b))
    products = (insertion.rsk(naive.reading_word(T) + word)[0] for T in tableaux)
    return Counter(tuple(map(len, P)) for P in products if highest(map(len, P)) == P)


def test_every_small_product_by_the_plactic_monoid():
    for a, b in itertools.product(SHAPES, SHAPES[:12]):
        expected = plain_product(a, b)
        assert algebra.schur_product(a, b) == algebra.schur_product(b, a) == expected
        for outer in partitions(sum(a) + sum(b)):
            tableaux = set(algebra.lr_tableaux(outer, a, b))
            assert algebra.lr_coefficient(outer, a, b) == len(tableaux) == expected[outer]
            assert all((S.shape, S.inner, S.rectify()) == (outer, a, highest(b)) for S in tableaux)


@given(shapes, shapes, st.integers(0, 10))
def test_larger_products_agree_with_lrcalc(a, b, rows):
    lrcalc = pytest.importorskip("lrcalc")
    expected = lrcalc.mult(list(a), list(b))
    assert algebra.schur_product(a, b) == expected
    assert algebra.schur_product(a, b, rows=rows) == {
        s: c for s, c in expected.items() if len(s) <= rows
    }
    outer = max(expected, key=expected.get)
    assert algebra.lr_coefficient(outer, a, b) == expected[outer]


@pytest.mark.parametrize(("n", "terms"), [(6, 10873), (7, 87452)])
def test_the_square_of_a_staircase_agrees_with_symfn(n, terms):
    stair = tuple(range(n, 0, -1))
    product = algebra.schur_product(stair, stair)
    assert len(product) == terms
    theirs = pytest.importorskip("symfn").schur_multiply([(stair, 1)], [(stair, 1)])
    assert product == {tuple(shape): value for shape, value in theirs}


def test_long_rows_and_long_columns():
    assert algebra.schur_product([10**15], [2]) == {
        (10**15 + 2,): 1,
        (10**15 + 1, 1): 1,
        (10**15, 2): 1,
    }
    assert len(algebra.schur_product([1] * 200, [1] * 100)) == 101


def test_a_coefficient_past_64_bits_is_exact(monkeypatch):
    stair, stage = (4, 3, 2, 1), littlewood_richardson._Stage
    expected = {shape: value << 61 for shape, value in algebra.schur_product(stair, stair).items()}

    def heavy_start(*fields):
        found = stage(*fields)
        return found._replace(counts=found.counts << 61) if found.heads.shape[1] == 1 else found

    monkeypatch.setattr(littlewood_richardson, "_Stage", heavy_start)
    assert algebra.schur_product(stair, stair) == expected
    assert max(expected.values()) > 2**64


@pytest.mark.parametrize("shape", SHAPES)
def test_semistandard_tableaux_and_their_counts(shape):
    for letters in range(5):
        expected = naive.semistandard(shape, letters)
        assert list(algebra.semistandard_tableaux(shape, letters=letters)) == expected
        assert algebra.count_semistandard(shape, letters) == len(expected)
    for weight in itertools.product(range(4), repeat=3):
        content = [k for k, count in enumerate(weight, 1) for _ in range(count)]
        fitting = [T for T in expected if sorted(naive.reading_word(T)) == content]
        assert (
            sorted(T.tolist() for T in algebra.semistandard_tableaux(shape, weight=weight))
            == fitting
        )
        assert (
            algebra.kostka(shape, weight)
            == algebra.youngs_rule(weight).get(shape, 0)
            == len(fitting)
        )


def test_pieris_rule():
    for shape, k in itertools.product(SHAPES, range(4)):
        assert algebra.pieri(shape, k) == algebra.schur_product(shape, [k])
        assert algebra.pieri(shape, k, vertical=True) == algebra.schur_product(shape, [1] * k)


def test_enumerations_are_lazy_and_large_counts_exact():
    assert next(algebra.semistandard_tableaux((50,) * 50, letters=10**9)) == highest((50,) * 50)
    assert next(algebra.semistandard_tableaux((20,) * 20, weight=[2] * 200)).size == 400
    assert len(next(algebra.knuth_class(fr.sample.permutations(500, seed=1)))) == 500
    assert algebra.count_semistandard([10**20], 2) == 10**20 + 1
    assert algebra.kostka((30,) * 30, [1] * 900) == fr.count_standard((30,) * 30)


@pytest.mark.parametrize(
    "call",
    [
        lambda: algebra.schur_product(range(30, 0, -1), range(30, 0, -1)),
        lambda: algebra.schur_product([10**9], [10**9]),
        lambda: algebra.youngs_rule([50] * 50),
        lambda: algebra.schur((9, 9, 9), 50),
        lambda: algebra.alternant(range(20)),
        lambda: algebra.specht_matrix((6, 6, 6, 6), range(1, 25)),
        lambda: algebra.count_semistandard((10**4,) * 1000, 10**6),
        lambda: algebra.schur_value((10**4,) * 100, [0.3] * 200),
    ],
)
def test_astronomical_work_is_refused_with_the_limit(call):
    with pytest.raises(ValueError, match=r"the limit is \d+"):
        call()


@pytest.mark.parametrize(
    ("shape", "letters"), [((3, 2), 4), ((4, 2, 1), 4), ((2, 2, 2), 5), ((5,), 3)]
)
def test_sampled_semistandard_tableaux_are_uniform_and_shapes_of_words_are_not(shape, letters):
    law = {tuple(itertools.chain(*T)): 1 for T in naive.semistandard(shape, letters)}
    entries = fr.sample.semistandard_tableaux(shape, 40_000, letters=letters, seed=1).entries
    assert p_value_of_rows(entries, law) > LEVEL
    biased = entries[(entries[:, -1] < letters) | (np.arange(len(entries)) % 4 > 0)]
    assert p_value_of_rows(biased, law) < LEVEL


@pytest.mark.parametrize("letters", [20, 127, 128, 256, 2**31])
def test_larger_sampled_tableaux_are_semistandard_and_reproducible(letters):
    batch = fr.sample.semistandard_tableaux(range(20, 0, -1), 50, letters=letters, seed=1)
    assert fr.TableauBatch(batch.entries, batch.shapes) == batch
    assert 1 <= batch.entries.min() <= batch.entries.max() <= letters
    assert batch[7] == fr.sample.semistandard_tableaux(
        range(20, 0, -1), letters=letters, seed=1, start=7
    )


def test_knuth_classes_are_closed_under_the_relations():
    for word in itertools.product(range(3), repeat=5):
        found, queue = {word}, [word]
        for w in queue:
            for k in range(3):
                a, b, c = w[k : k + 3]
                moves = [(b, a, c)] * (min(a, b) <= c < max(a, b)) + [(a, c, b)] * (
                    min(b, c) < a <= max(b, c)
                )
                new = {w[:k] + move + w[k + 3 :] for move in moves} - found
                found |= new
                queue += new
        assert sorted(algebra.knuth_class(word)) == sorted(found)
        assert algebra.knuth_equivalent(word, word[::-1]) == (word[::-1] in found)


def test_greenes_invariants_by_search():
    words = list(itertools.product(range(3), repeat=5))
    for decreasing in False, True:
        for word, found in zip(
            words, algebra.greene_invariants(words, decreasing=decreasing).tolist()
        ):
            # By Dilworth, k chains cover a subword unless k + 1 of its letters run against them.
            subwords = (sub for n in range(6) for sub in itertools.combinations(word, n))
            widths = [
                (insertion.lis(sub, not decreasing, not decreasing), len(sub)) for sub in subwords
            ]
            assert found == [
                max(n for width, n in widths if width <= k + 1) for k in range(len(found))
            ]


def test_longest_increasing_subsequences_of_s8_total_120770():
    assert sum(map(algebra.count_lis, itertools.permutations(range(8)))) == 120770


@given(st.lists(st.integers(0, 4), max_size=9), st.booleans(), st.booleans())
def test_counting_longest_subsequences(word, strict, decreasing):
    n = insertion.lis(word, strict, decreasing)
    expected = sum(
        insertion.lis(sub, strict, decreasing) == n for sub in itertools.combinations(word, n)
    )
    assert algebra.count_lis(word, strict=strict, decreasing=decreasing) == expected


def test_kostka_numbers_of_long_rows():
    assert algebra.kostka((300, 200, 100), (200, 200, 200)) == 101
    assert algebra.kostka((3000, 2000, 1000), (2000, 2000, 2000)) == 1001


def test_past_its_limit_of_strips_kostka_is_a_littlewood_richardson_coefficient(monkeypatch):
    pairs = list(itertools.product(partitions(6), repeat=2))
    expected = [algebra.kostka(*pair) for pair in pairs]
    monkeypatch.setattr(_pieri, "MOST_STRIPS", 0)
    assert [algebra.kostka(*pair) for pair in pairs] == expected
