"""Both tails of the law of the LIS, at the size of published Monte Carlo runs."""

import math

import numpy as np
import pytest

import fastrsk as fr
from fastrsk.laws.lis import FLOOR

pytest.importorskip("flint")


def test_every_length_of_4096_letters_takes_under_two_minutes(benchmark, hold):
    logs = benchmark.pedantic(fr.theory.lis_logpmf, (4096,), {"progress": False}, rounds=1)
    hold("lis_logpmf(4096), seconds", benchmark.stats.stats.min, most=120)
    for event, part, known in [
        ("L <= 60", logs[:61], -797.584709243),
        ("L > 200", logs[201:], -110.850356448),
        ("any L", logs, 0),
    ]:
        error = abs(np.logaddexp.reduce(part) - known)
        hold(f"log P({event}) at n = 4096, error", error, most=1e-8, speed=False)
    pmf = fr.theory.lis_pmf(4096)
    error = abs(np.log(pmf[pmf >= FLOOR]) - logs[pmf >= FLOOR]).max()
    hold("lis_pmf(4096) above its floor, relative error", error, most=1e-6, speed=False)


def test_the_logarithms_are_those_of_the_largest_counts(hold):
    exact = [math.log(count) - math.lgamma(301) for count in fr.theory.lis_counts(300)[1:]]
    error = abs(fr.theory.lis_logpmf(300)[1:] - exact).max()
    hold("lis_logpmf(300), error", error, most=1e-8, speed=False)
