"""The test that samplers are held to can itself fail."""

import numpy as np
import pytest

from tests.laws import LEVEL, p_value, p_value_of_rows


@pytest.mark.parametrize("weights", [[0.5, 0.5, 0], [0.5, 0.5]])
def test_an_impossible_outcome_gives_0(weights):
    assert p_value([500, 490, 10], weights) == p_value([500, 499, 1], weights) == 0
    assert p_value([500, 500, 0], weights) > 0.99


def test_an_impossible_row_gives_0():
    rows = np.repeat([[1], [2], [3]], [500, 499, 1], axis=0)
    assert p_value_of_rows(rows, {(1,): 1, (2,): 1}) == 0
    assert p_value_of_rows(rows, {(1,): 1, (2,): 1, (3,): 0}) == 0


def test_a_biased_coin_is_rejected():
    assert p_value([5300, 4700], [1, 1]) < LEVEL < p_value([5030, 4970], [1, 1])
