"""The laws of the samplers, on ten million samples each."""

from functools import partial

import pytest

import fastrsk as fr
from fastrsk.experiments._machinery.findings import LEVEL
from fastrsk.experiments._studies.hook_walk import HookWalk
from tests.naive.biased import coin_walks
from tests.sample import laws_of_shapes
from tests.sample.laws_of_models import large_cases, small_cases

SAMPLES = 10**7


@pytest.mark.parametrize("n", [10, 100, 1000])
def test_lis_has_its_exact_law(n, benchmark, hold):
    result = benchmark.pedantic(partial(fr.experiments.lis, n, SAMPLES, seed=1), rounds=1)
    hold(f"LIS at n = {n}, p-value", result.p_value, least=LEVEL, speed=False)


def star(*arms):
    """The Cartan matrix of paths that meet in node 1."""
    size, edges = 1, []
    for arm in arms:
        edges += [(0 if k == 0 else size + k - 1, size + k) for k in range(arm)]
        size += arm
    return [
        [2 * (i == j) - ((i, j) in edges or (j, i) in edges) for j in range(size)]
        for i in range(size)
    ]


DIAGRAMS = {
    "(4, 3, 2, 1)": fr.diagrams.young((4, 3, 2, 1)),
    "shifted (5, 4, 3, 2, 1)": fr.diagrams.shifted((5, 4, 3, 2, 1)),
    "E6": fr.diagrams.generalized("E6", [0, 0, 0, 0, 0, -1]),
    "E7": fr.diagrams.generalized("E7", [0, 0, 0, 0, 0, 0, -1]),
    "indefinite T(3, 4, 4)": fr.diagrams.generalized(star(2, 3, 3), [0, 2, -1, 0, -1, 0, 1, -1, 0]),
    "30 x 30": fr.diagrams.young((30,) * 30),
}


@pytest.mark.parametrize("name", DIAGRAMS)
def test_the_hook_walk_is_uniform(name, benchmark, hold):
    run = partial(fr.experiments.hookwalk, DIAGRAMS[name], SAMPLES, seed=1)
    result = benchmark.pedantic(run, rounds=1)
    hold(f"hook walk on {name}, p-value", result.p_value, least=LEVEL, speed=False)


@pytest.mark.parametrize("name", ["(4, 3, 2, 1)", "30 x 30"])
def test_a_fair_coin_between_arm_and_leg_is_rejected(name, monkeypatch, hold):
    shape = DIAGRAMS[name].shape
    monkeypatch.setattr(
        HookWalk, "draw", lambda _, size, start, **__: coin_walks(shape, size, start)
    )
    result = fr.experiments.hookwalk(shape, SAMPLES // 100, seed=1)
    hold(f"fair-coin walk on {name}, p-value", result.p_value, most=LEVEL, speed=False)


MODELS = {f"{name}, all outcomes of 6": case for name, case in small_cases(6).items()}
MODELS |= {f"{name}, a statistic at a large n": case for name, case in large_cases(300).items()}
MODELS |= {f"{name}, all shapes of 9": case for name, case in laws_of_shapes.small_cases(9).items()}
MODELS |= {f"{name}, a large shape": case for name, case in laws_of_shapes.large_cases(300).items()}


@pytest.mark.parametrize("name", MODELS)
def test_a_model_has_its_law_and_a_biased_one_has_not(name, benchmark, hold):
    p_value = benchmark.pedantic(partial(MODELS[name].p_value, SAMPLES), rounds=1)
    hold(f"{name}, p-value", p_value, least=LEVEL, speed=False)
    biased = MODELS[name].p_value(SAMPLES // 10, biased=True)
    hold(f"{name}, biased, p-value", biased, most=LEVEL, speed=False)
