"""The samplers of other shapes, beside that of Plancherel shapes."""

import math
from functools import partial

import pytest

import fastrsk as fr
from benchmarks.measure import megabytes, seconds


def samplers(n):
    """Each with the most that it may cost, if it has a target."""
    jack, schur_weyl = fr.sample.jack_plancherel, fr.sample.schur_weyl
    return {
        "Jack, α = 1/2": (partial(jack, alpha=0.5), 3),
        "Jack, α = 1": (partial(jack, alpha=1), 3),
        "Jack, α = 2": (partial(jack, alpha=2), 3),
        "Jack, α = 100": (partial(jack, alpha=100), None),
        "Schur-Weyl, √n letters": (partial(schur_weyl, letters=round(math.sqrt(n))), 3),
        "Schur-Weyl, 2 letters": (partial(schur_weyl, letters=2), None),
        "Schur-Weyl, 2^40 letters": (partial(schur_weyl, letters=2**40), None),
        "uniform partitions": (fr.sample.partitions, 1),
    }


@pytest.mark.parametrize(("n", "size"), [(1000, 1), (1000, 8192), (10**6, 1), (10**6, 32)])
@pytest.mark.parametrize("name", samplers(1))
def test_a_shape_costs_little_more_than_a_plancherel_one(name, n, size, race, hold):
    sampler, most = samplers(n)[name]
    draw, rival = (partial(f, n, size, seed=1, workers=1) for f in (sampler, fr.sample.plancherel))
    rival()
    ours, theirs = race(draw, partial(seconds, rival, 0.1), rounds=3)
    hold(f"{name}, {size} of n = {n}, to the time of Plancherel", ours / theirs, most=most)


@pytest.mark.parametrize(
    "call",
    ["schur_weyl({}, letters=2, seed=1)", "jack_plancherel({}, alpha=2, seed=1)", "partitions({})"],
)
def test_a_large_shape_needs_memory_for_its_rim_alone(call, hold):
    small, large = (f"fr.sample.{call.format(n)}" for n in ("10**5", "10**8"))
    hold(f"MB added by {large}", megabytes(small, large)[1], most=20, speed=False)
