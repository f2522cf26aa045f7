"""Skew shapes, characters, and partitions within a box."""

from functools import partial

import pytest

import fastrsk as fr

OF_500_CELLS = {
    "square less a corner": ((26,) * 26, (13,) * 13),
    "zigzag": (range(251, 1, -1), range(249, 0, -1)),
    "single cells": (range(500, 0, -1), range(499, 0, -1)),
    "two rows": ((260, 250), (10,)),
    "nearly one row": ((492, 10), (2,)),
}


@pytest.mark.parametrize("name", OF_500_CELLS)
def test_one_large_skew_tableau(name, race, hold):
    (ours,) = race(partial(fr.sample.skew_tableaux, *OF_500_CELLS[name], seed=1), rounds=2)
    hold(f"skew_tableaux, 500 cells, {name}, s", ours, most=5)


@pytest.mark.parametrize("name", OF_500_CELLS)
def test_the_count_of_skew_tableaux(name, race, hold):
    (ours,) = race(partial(fr.count_standard, fr.diagrams.skew(*OF_500_CELLS[name])), rounds=2)
    hold(f"count_standard, 500 cells, {name}, s", ours, most=1)


@pytest.mark.parametrize(
    ("outer", "inner", "size", "target"),
    [((5, 4, 2), (2, 1), 10**6, 0.3), ((10,) * 6, (4, 3, 2, 1), 10**4, 40)],
)
def test_many_small_skew_tableaux(outer, inner, size, target, race, hold):
    (ours,) = race(partial(fr.sample.skew_tableaux, outer, inner, size, seed=1, workers=1))
    hold(f"skew_tableaux, {sum(outer) - sum(inner)} cells, µs", ours / size * 1e6, most=target)


@pytest.mark.parametrize(("n", "cycles"), [(50, [3] * 5 + [2] * 10), (1000, [5, 3])])
def test_a_character(n, cycles, race, hold):
    shape, fixed = fr.sample.plancherel(n, seed=1), [1] * (n - sum(cycles))
    (ours,) = race(partial(fr.algebra.character, shape, cycles + fixed))
    hold(f"character, n = {n}, {len(cycles)} cycles and fixed points, s", ours, most=1)


@pytest.mark.parametrize(("n", "size", "target"), [(100, 10**5, 2), (10**6, 20, 6000)])
def test_normalized_characters(n, size, target, race, hold):
    shapes = fr.sample.plancherel(n, size, seed=1)
    (ours,) = race(partial(fr.algebra.normalized_character, shapes, 3, workers=1))
    hold(f"normalized_character, n = {n}, k = 3, µs", ours / size * 1e6, most=target)


def test_partitions_within_a_box(race, hold):
    (ours,) = race(partial(fr.partitions.count, 5000, rows=1000, columns=2000))
    hold("partitions.count, n = 5000 in a box, s", ours, most=0.5)
