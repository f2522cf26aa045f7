import itertools
import math
from collections import Counter
from fractions import Fraction

import numpy as np
import pytest

import fastrsk as fr
from fastrsk import algebra
from tests.naive import tableaux as naive
from tests.naive.shapes import conjugate, partitions

SHAPES = [shape for n in range(6) for shape in partitions(n)]


@pytest.mark.parametrize("method", ["tableaux", "alternants", "jacobi-trudi"])
def test_each_method_gives_the_sum_over_tableaux(method):
    for shape, n in itertools.product(SHAPES, range(5)):
        words = map(naive.reading_word, naive.semistandard(shape, n))
        expected = Counter(tuple(word.count(k + 1) for k in range(n)) for word in words)
        assert algebra.schur(shape, n, method=method).to_dict() == expected


def test_newtons_identities_and_the_duality_of_e_and_h():
    e, h, p = algebra.elementary, algebra.complete, algebra.power_sum
    for k in range(1, 6):
        assert sum((-1) ** i * e(i, 4) * h(k - i, 4) for i in range(k + 1)) == 0
        assert sum(p(i, 4) * h(k - i, 4) for i in range(1, k + 1)) == k * h(k, 4)


def test_an_alternant_changes_sign_with_its_exponents():
    assert (
        algebra.alternant((0, 3, 1))
        == algebra.alternant((3, 1, 0))
        == -algebra.alternant((1, 3, 0))
    )
    assert algebra.alternant((2, 2, 0)) == 0


@pytest.mark.parametrize("basis", ["schur", "monomial", "elementary"])
def test_an_expansion_adds_up_to_the_polynomial(basis):
    polynomial = 10**30 * algebra.power_sum((3, 2), 4) - algebra.complete((2, 2), 4) + 7
    terms = algebra.expand(polynomial, basis)
    assert sum(c * getattr(algebra, basis)(shape, 4) for shape, c in terms.items()) == polynomial
    assert algebra.expand(polynomial * 0, basis) == {}


def test_products_of_polynomials_follow_the_littlewood_richardson_rule():
    product = algebra.schur((3, 1), 4) * algebra.schur((2, 2, 1), 4)
    assert algebra.expand(product) == algebra.schur_product((3, 1), (2, 2, 1), rows=4)


@pytest.mark.parametrize("terms", [{(1, 0): 1}, {(0, 1): 1}, {(1, 0): 1, (0, 1): 2}])
def test_a_polynomial_that_is_not_symmetric_is_refused(terms):
    with pytest.raises(ValueError, match="not symmetric"):
        algebra.expand(terms)


@pytest.mark.parametrize("dual", [False, True])
def test_the_cauchy_identities_through_rsk(dual):
    matrices = np.array(list(itertools.product(range(2 if dual else 5), repeat=6)))
    matrices = matrices[matrices.sum(axis=1) == 4].reshape(-1, 2, 3)
    P, Q = fr.rsk_matrix(matrices, dual=dual)
    assert len(set(zip(P, Q))) == len(matrices)
    sums = (map(tuple, matrices.sum(axis=axis).tolist()) for axis in (2, 1))
    expected = Counter(
        {
            (shape, x, y): a * b
            for shape in partitions(4)
            for x, a in algebra.schur(shape, 2).terms()
            for y, b in algebra.schur(conjugate(shape) if dual else shape, 3).terms()
        }
    )
    assert Counter(zip((T.shape for T in Q), *sums)) == expected


def test_values_are_those_of_the_polynomial():
    for shape in SHAPES:
        expected = int(algebra.schur(shape, 4)(2, 0, 3, 3))
        assert algebra.schur_value(shape, [2, 0, 3, 3]) == expected
        assert algebra.schur_value(shape, np.array([1, 0, 1.5, 1.5])) == expected / 2 ** sum(shape)


def test_values_are_stable_where_determinants_cancel():
    shape, near = (40, 30, 20, 10, 5), [1 + k * 1e-15 for k in range(8)]
    count = algebra.count_semistandard(shape, 8)
    assert algebra.schur_value(shape, near) == pytest.approx(count, rel=1e-12)
    assert algebra.schur_value(shape, [Fraction(1, 3)] * 8) == Fraction(count, 3**105)
    assert algebra.schur_value((3, 3), [1e100, 1e-100]) == pytest.approx(1)
    assert algebra.schur_value(shape, [1e9] * 8, log=True) == pytest.approx(
        math.log(count * 10**945)
    )
    with pytest.raises(OverflowError, match="log=True"):
        algebra.schur_value(shape, [1e9] * 8)


def test_a_point_may_be_typed_in_sagemath(sage):
    from sage.modules.free_module_element import vector
    from sage.rings.real_mpfr import RR

    for kind, result in (sage.Integer, int), (sage.QQ, int), (RR, float):
        for point in [kind(2), kind(3)], vector([kind(2), kind(3)]):
            value = algebra.schur_value((2, 1), point)
            assert (value, type(value)) == (30, result)
    assert algebra.schur_value((2, 1), [sage.QQ(1) / 3, 1]) == Fraction(4, 9)


@pytest.mark.parametrize("point", [b"23", bytearray(b"23"), {2: 0, 3: 0}, "23", memoryview(b"23")])
def test_bytes_and_dicts_are_no_points(point):
    with pytest.raises(TypeError, match="point must be a sequence of numbers"):
        algebra.schur_value((2, 1), point)
