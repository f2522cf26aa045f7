"""Characters of the symmetric group, and Kerov's normalized characters."""

import math
from collections import Counter
from fractions import Fraction
from functools import partial

import numpy as np
import pytest
from scipy import stats

import fastrsk as fr
from fastrsk.algebra import character, normalized_character
from fastrsk.partitions import of_size
from fastrsk.shapes import murnaghan_nakayama
from fastrsk.shapes.characters import exact_normalized_character
from tests.laws import LEVEL
from tests.naive import skew as naive


def by_definition(shape, k):
    n = sum(shape)
    value = character(shape, [k] + [1] * (n - k)) if k <= n else 0
    return Fraction(math.perm(n, k) * value, fr.count_standard(shape))


def test_characters_are_those_of_the_plain_rule_with_cycles_in_any_order():
    for n in range(10):
        for shape in of_size(n):
            for cycles in of_size(n):
                assert character(shape, [0, *cycles[::-1]]) == naive.character(shape, cycles)


def test_a_character_is_the_trace_of_the_specht_matrix():
    assert character((3, 2), (2, 3)) == np.trace(fr.algebra.specht_matrix((3, 2), [2, 3, 1, 5, 4]))


@pytest.mark.parametrize("cycles", [[2] * 10, [4, 3, 3, 2, 2, 2, 1, 1, 1, 1], [5, 3, 3, 3, 3, 3]])
def test_the_squares_of_a_column_add_up_to_the_centralizer(cycles):
    centralizer = math.prod(k**m * math.factorial(m) for k, m in Counter(cycles).items())
    assert sum(character(shape, cycles) ** 2 for shape in of_size(20)) == centralizer


def test_large_shapes_and_thousands_of_cycles():
    shape, cycles = (14, 11, 9, 7, 5, 4, 2, 2, 1), (7, 5, 4, 4, 3, 3, *[2] * 8, *[1] * 13)
    assert character(shape, cycles) == naive.character(shape, cycles) != 0
    assert character([1] * 5000, [2] * 1501 + [1] * 1998) == -1
    assert character([4999, 1], [3] * 1000 + [1] * 2000) == 1999
    assert character([50] * 50, [1] * 2500) == fr.count_standard([50] * 50)
    assert character([30] * 30, [2] * 450) == fr.count_standard(fr.diagrams.domino([30] * 30))


def test_what_is_wrong_or_too_large_is_refused(monkeypatch):
    monkeypatch.setattr(murnaghan_nakayama, "MOST_STEPS", 1000)
    for call, message in [
        (partial(character, (3, 1), (2,)), "cycle_type adds up to 2, but shape has 4"),
        (partial(character, (3, 1), (5, -1)), "cycle_type .* must not be negative"),
        (partial(character, [10**6], [10**6]), "shape has 1000000 cells"),
        (partial(character, range(10, 0, -1), [3] * 9 + [1] * 28), "limit is 1000 steps"),
        (partial(normalized_character, (3, 1), 0), "k must be at least 1"),
        (partial(normalized_character, [(1,), (10**6,)], 60), "shape 1 is too large for a float"),
    ]:
        with pytest.raises(ValueError, match=message):
            call()


@pytest.mark.parametrize("k", range(1, 12))
def test_small_normalized_characters_are_exact(k):
    shapes = [shape for n in range(11) for shape in of_size(n)]
    expected = [by_definition(shape, k) for shape in shapes]
    assert normalized_character(shapes, k).tolist() == expected
    assert [exact_normalized_character(np.array(s, int), k) for s in shapes] == expected


@pytest.mark.parametrize("k", [2, 7, 20, 45, 100])
def test_long_cycles_agree_with_the_rule(k):
    shapes = [*fr.sample.plancherel(700, 3, seed=1).tolist(), [26] * 27, [350] + [1] * 350]
    expected = [float(by_definition(shape, k)) for shape in shapes]
    assert normalized_character(shapes, k).tolist() == pytest.approx(expected, rel=1e-9, abs=0)


@pytest.mark.parametrize("k", [2, 3, 6, 25, 90])
def test_a_million_cells_lose_no_digits(k):
    shape = fr.sample.plancherel(10**6, seed=1)
    expected = exact_normalized_character(np.array(shape), k)
    assert normalized_character(shape, k) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(("p", "q"), [(1000, 1000), (1000, 1001), (3, 10**15), (10**5, 10)])
def test_rectangles_whose_terms_cancel_have_stanleys_polynomials(p, q):
    for k, value in {
        2: q - p,
        3: p * p - 3 * p * q + q * q + 1,
        4: q**3 - 6 * p * q * q + 6 * p * p * q - p**3 + 5 * (q - p),
    }.items():
        assert normalized_character([q] * p, k) == pytest.approx(p * q * value, rel=1e-9, abs=0)


def test_kerovs_central_limit_theorem():
    n, count = 2000, 4000
    shapes = fr.sample.plancherel(n, count, seed=1)
    scaled = [normalized_character(shapes, k) / math.sqrt(k * n**k) for k in (2, 3, 4, 5)]
    assert min(stats.kstest(values, "norm").pvalue for values in scaled) > LEVEL
    assert np.cov(scaled) == pytest.approx(np.eye(4), abs=6 / math.sqrt(count))
    assert stats.kstest(scaled[1] * math.sqrt(3 / 2), "norm").pvalue < LEVEL


def test_a_value_depends_on_neither_padding_nor_threads():
    shapes = fr.sample.plancherel(500, 2000, seed=1)
    values = normalized_character(shapes, 15, workers=1)
    assert (normalized_character(np.pad(shapes, ((0, 0), (0, 9))), 15, workers=3) == values).all()
    assert normalized_character(shapes[:0], 15).shape == (0,)


def test_it_is_a_statistic_for_experiments():
    statistic, sampler = partial(normalized_character, k=2), partial(fr.sample.plancherel, 50)
    result = fr.experiments.custom(statistic, sampler, 2000, bin_width=10, seed=1)
    assert result.mean == pytest.approx(statistic(sampler(2000, seed=1)).mean())
