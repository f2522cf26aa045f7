"""What the machinery of experiments costs."""

from functools import partial

import pytest

import fastrsk as fr
from benchmarks.measure import megabytes, seconds


def dominoes(n, samples, **options):
    return fr.rsk_domino(fr.sample.signed_permutations(n, samples, **options), workers=1)


def last_passage(n, samples, **options):
    return fr.sample.last_passage([0.5] * n, [1] * n, samples, **options)


SAMPLERS = {
    "lis": fr.sample.lis,
    "shapes": fr.sample.plancherel,
    "hookwalk": fr.hook_walk,
    "lpp": last_passage,
    "domino": dominoes,
}
# The size, the samples of the experiment, the batch of the sampler, and the share to reach.
RUNS = [
    ("lis", 1000, 400_000, 400_000, 0.9),
    ("shapes", 1000, 80_000, 80_000, 0.9),
    ("hookwalk", (30,) * 30, 60_000, 60_000, 0.9),
    ("lpp", 50, 50_000, 50_000, 0.9),
    ("domino", 1000, 5000, 5000, 0.9),
    ("shapes", 12, 10**7, 10**5, 0.6),
    ("shapes", 30, 5 * 10**6, 10**5, 0.6),
    ("domino", 6, 10**7, 10**5, 0.6),
    ("domino", 100, 5 * 10**5, 10**4, 0.6),
    ("hookwalk", (4, 3, 2, 1), 10**7, 10**5, 0.6),
]


@pytest.mark.parametrize(("name", "size", "samples", "batch", "least"), RUNS)
def test_an_experiment_keeps_up_with_its_sampler(name, size, samples, batch, least, race, hold):
    bare = partial(seconds, partial(SAMPLERS[name], size, batch, seed=1, workers=1))
    experiment = partial(getattr(fr.experiments, name), size, samples, seed=1, workers=1)
    ours, theirs = race(experiment, bare, rounds=5)
    extent = "30 x 30" if size == (30,) * 30 else size
    share = (theirs / batch) / (ours / samples)
    hold(f"experiment {name} of {extent}, share of its sampler's rate", share, least=least)


def test_dask_workers_keep_up_with_threads(benchmark, hold):
    distributed = pytest.importorskip("distributed")
    run = partial(fr.experiments.lis, 1000, seed=1)
    samples = int(30 * 10**6 / seconds(partial(run, 10**6, workers=2), 2))
    local = {"host": "127.0.0.1", "dashboard_address": None}
    local["scheduler_kwargs"] = {"dashboard_address": "127.0.0.1:0", "dashboard": False}
    with (
        distributed.LocalCluster(n_workers=2, threads_per_worker=1, **local) as cluster,
        distributed.Client(cluster) as client,
    ):
        run(10**5, client=client)
        benchmark.pedantic(partial(run, samples, client=client), rounds=1)
    share = seconds(partial(run, samples, workers=2)) / benchmark.stats.stats.min
    hold("two Dask workers, share of two threads' rate", share, least=0.8)


def test_memory_does_not_grow_with_the_samples(hold):
    few, many = (
        megabytes("fr.sample.lis(100)", f"fr.experiments.lis(100, 10**{k})")[0] for k in (7, 8)
    )
    hold("peak memory at 10^8 samples, to 10^7", many / few, most=1.1, speed=False)
