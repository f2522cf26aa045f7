"""Tableau operations, products and the family, beside the programs that users have today."""

from functools import partial

import pytest

import fastrsk as fr
from benchmarks import peers
from benchmarks.measure import seconds


@pytest.mark.parametrize("cases", [peers.operations, peers.family])
def test_beside_sagemath_or_the_plain_version(cases, sage, hold):
    for name, case in cases(sage).items():
        turns = [[seconds(call) for call in case[:3]] for _ in range(5)]
        theirs, one, batch = map(min, zip(*turns))
        what = f"{name.replace('`', '')}, times {case.peer}"
        hold(f"{what}, one against one", theirs / one)
        hold(f"{what}, each of a batch of {peers.BATCH}", theirs * peers.BATCH / batch, least=100)


@pytest.mark.parametrize("n", [6, 7])
def test_schur_product_beside_lrcalc_and_symfn(n, race, hold):
    lrcalc, symfn = pytest.importorskip("lrcalc"), pytest.importorskip("symfn")
    stair = list(range(n, 0, -1))

    def by_symfn():
        # It keeps its products, and a second call would only time the look-up.
        symfn.clear_caches()
        return seconds(partial(symfn.schur_multiply, [(stair, 1)], [(stair, 1)]), 0)

    by_lrcalc = partial(seconds, partial(lrcalc.mult, stair, stair), 0)
    ours, *theirs = race(
        partial(fr.algebra.schur_product, stair, stair), by_symfn, by_lrcalc, rounds=3
    )
    hold(
        f"schur_product of the staircase of {n} rows, times the faster peer",
        min(theirs) / ours,
        least=1,
    )


def test_a_sorting_network(race, hold):
    (best,) = race(partial(fr.sample.sorting_networks, 500, seed=1), rounds=1)
    hold("a sorting network on 500 wires, s", best, most=10)
