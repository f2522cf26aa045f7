"""The programs that fastrsk is timed against must compute the same thing."""

import numpy as np
import pytest

import fastrsk as fr
from benchmarks import cpp, plain

N, SAMPLES = 12, 50_000


def entries():
    return np.random.default_rng(2).integers(0, 10, (SAMPLES, N, N))


STATISTICS = {
    "permutation": lambda: fr.sample.permutations(N, 10**6, seed=1)[:, 0] - 1,
    "lis": lambda: fr.sample.lis(N, SAMPLES, seed=1),
    "rsk": lambda: fr.sample.lis(N, SAMPLES, seed=1),
    "shape": lambda: fr.sample.plancherel(N, SAMPLES, seed=1)[:, 0],
    "hook": lambda: fr.hook_walk((N,) * N, SAMPLES, seed=1).entries[:, N - 1],
    "matrix": lambda: fr.rsk_matrix_shape(entries(), rows=1),
    "domino": lambda: fr.sample.domino_shapes(N, SAMPLES, seed=1)[:, 0],
}


@pytest.mark.parametrize("engine", STATISTICS)
def test_each_rival_has_the_right_mean(engine):
    right = pytest.approx(STATISTICS[engine]().mean(), rel=0.01)
    assert plain.mean_of(engine, N, SAMPLES) == right
    assert cpp.run("tuned", engine, N, SAMPLES).mean == right
    if engine != "permutation":
        assert cpp.run("baseline", engine, N, SAMPLES).mean == right
