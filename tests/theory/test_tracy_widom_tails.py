"""The far tails of the Tracy-Widom laws, and their joins to the determinant."""

import math

import numpy as np
import pytest

import fastrsk as fr
from fastrsk.laws.airy import EdgeLaw
from fastrsk.laws.integer_laws import Limit

pytestmark = pytest.mark.filterwarnings("error")
STRETCH = {1: 1, 2: 1, 4: math.sqrt(2)}


def determinants(flint, s, nodes):
    """F1(s), F2(s) and F4(s / √2), by Gauss-Legendre quadrature in ball arithmetic."""
    half = flint.arb((max(s, 0) ** 1.5 + 50) ** (2 / 3) - s) / 2
    rule = [flint.arb.legendre_p_root(nodes, k, weight=True) for k in range(nodes)]
    rule = [((x + 1) * half, (weight * half).sqrt()) for x, weight in rule]
    operator, one = flint.arb_mat(nodes, nodes), flint.arb_mat(nodes, nodes)
    for i, (x, u) in enumerate(rule):
        one[i, i] = 1
        for j, (y, v) in enumerate(rule[: i + 1]):
            operator[i, j] = operator[j, i] = (u * (s + x + y).airy_ai() * v).mid()
    less, more = (one - operator).det(), (one + operator).det()
    return {1: less, 2: less * more, 4: (less + more) / 2}


@pytest.mark.parametrize(("s", "error"), [(-12, 1e-11), (-7, 2e-8), (15, 1e-11), (17, 1e-11)])
def test_the_logarithms_are_those_of_a_determinant_with_many_bits(s, error, monkeypatch):
    flint = pytest.importorskip("flint")
    monkeypatch.setattr(flint.ctx, "prec", 256)
    for beta, cdf in determinants(flint, s, 80 if s < 0 else 36).items():
        law, x = fr.theory.tracy_widom(beta), s / STRETCH[beta]
        expected = float(cdf.log()), float((1 - cdf).log())
        assert (law.logcdf(x), law.logsf(x)) == pytest.approx(expected, abs=error, rel=0)
        assert (law.logcdf(x), law.logsf(x)) == pytest.approx(expected, rel=error, abs=0)


@pytest.mark.parametrize("beta", STRETCH)
def test_the_tails_are_monotone_and_have_no_step_where_methods_meet(beta):
    law, x = fr.theory.tracy_widom(beta), np.linspace(-60, 200, 20_001)
    assert (np.diff(law.logcdf(x)) >= 0).all()
    assert (np.diff(law.logsf(x)) <= 0).all()
    assert (np.diff(law.logpdf(x), 2) < 0).all()
    joins = np.arange(-8, 17, 2) / STRETCH[beta]
    for log in law.logcdf, law.logsf:
        assert log(joins - 1e-14) == pytest.approx(log(joins + 1e-14), rel=1e-11, abs=0)
    assert (law.logcdf(joins - 1e-11) < law.logcdf(joins + 1e-11)).all()


@pytest.mark.parametrize("beta", STRETCH)
def test_the_density_is_the_derivative_of_each_tail(beta):
    law = fr.theory.tracy_widom(beta, loc=3, scale=2)
    for tail, x in (law.logcdf, [-100, -20, -12, -9]), (law.logsf, [10, 30, 40, 500]):
        slope = (tail(np.add(x, 1e-4)) - tail(np.add(x, -1e-4))) / 2e-4
        assert law.logpdf(x) == pytest.approx(tail(x) + np.log(abs(slope)), abs=1e-7, rel=0)


@pytest.mark.parametrize("beta", STRETCH)
def test_quantiles_invert_the_tails_at_any_probability(beta):
    law, mass = fr.theory.tracy_widom(beta, loc=3, scale=2), np.array([5e-324, 1e-300, 1e-30, 0.3])
    assert law.logcdf(law.ppf(mass)) == pytest.approx(np.log(mass), rel=1e-12)
    assert law.logsf(law.isf(mass)) == pytest.approx(np.log(mass), rel=1e-12)
    assert law.ppf(1 - 2.0**-50) == pytest.approx(law.isf(2.0**-50), rel=1e-12)
    assert law.isf(1 - 2.0**-50) == pytest.approx(law.ppf(2.0**-50), rel=1e-12)


@pytest.mark.parametrize("beta", STRETCH)
def test_the_logarithms_are_finite_until_they_overflow(beta):
    law, s = fr.theory.tracy_widom(beta), 1e100 * STRETCH[beta]
    assert law.logcdf(-1e100) == pytest.approx(-(s**3) / (12 if beta == 2 else 24))
    assert law.logsf(1e100) == pytest.approx(-(s**1.5) * (2 if beta == 1 else 4) / 3)
    far = [-np.inf, -1e308, 1.7e308, np.inf]
    assert law.logpdf(far).tolist() == [-np.inf] * 4
    assert law.cdf(far).tolist() == [0, 0, 1, 1]


@pytest.mark.parametrize(("level", "copies"), [(1, 1), (1, 2), (2, 1), (3, 1)])
def test_a_limit_law_on_the_integers_is_the_integral_of_its_density_in_both_tails(level, copies):
    limit, values = Limit(EdgeLaw(2, level), 0, 100, copies), np.arange(-950, 1500, 50)
    assert limit.at(values) == pytest.approx(limit.density(values / 100) / 100, rel=0.02, abs=0)
    assert limit.at(np.array([-(10**6), 10**6])).tolist() == [0, 0]
