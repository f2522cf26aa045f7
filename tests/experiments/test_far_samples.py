"""Samples in a tail where the exact law is 0 or next to it."""

import math

import numpy as np
import pytest

import fastrsk as fr
from fastrsk.experiments._machinery.findings import LEVEL, Findings
from fastrsk.laws.integer_laws import Exact


def with_one_sample_at(length, samples):
    pmf, findings = fr.theory.lis_pmf(1000), Findings()
    counts = {value: round(p * samples) for value, p in enumerate(pmf.tolist()) if p * samples > 1}
    findings.add_statistic("length", counts | {length: 1}, Exact(pmf))
    return findings.tests["length"]


@pytest.mark.parametrize("length", [20, 150, 900])
def test_a_sample_beyond_the_floor_is_unlikely_but_not_impossible(length):
    assert fr.theory.lis_pmf(1000)[length] < 1e-50
    among_few = with_one_sample_at(length, 1000)
    assert math.isfinite(among_few.statistic)
    assert among_few.p_value == pytest.approx(-np.expm1(-1000 * 1e-9), rel=0.01)
    assert with_one_sample_at(length, 10**8).p_value > LEVEL
