import json
import math
from collections import Counter
from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fastrsk as fr
from fastrsk.experiments._machinery import experiment
from fastrsk.experiments._machinery.findings import LEVEL, Findings, chi_square
from fastrsk.experiments._machinery.summary import Summary, count_values, power_sums
from fastrsk.experiments._studies.domino import Domino
from fastrsk.experiments._studies.hook_walk import HookWalk
from fastrsk.experiments._studies.last_passage import LastPassage
from fastrsk.experiments._studies.lis import Lis
from fastrsk.experiments._studies.shapes import Shapes, _log_hook_products
from fastrsk.laws.integer_laws import Exact
from fastrsk.posets.marginals import places_of_all, places_of_largest
from tests.experiments.runs import RUNS
from tests.naive.biased import coin_walks

pytestmark = pytest.mark.unchecked


@pytest.mark.parametrize("name", RUNS)
def test_a_result_does_not_depend_on_how_the_work_is_split(name, monkeypatch):
    whole = RUNS[name](1000, seed=5, workers=1)
    monkeypatch.setattr(experiment, "_PIECE_BYTES", 1)
    assert RUNS[name](1000, seed=5, workers=3) == whole
    assert fr.experiments.merge(RUNS[name](1000, seed=5, shard=(i, 3)) for i in (3, 1, 2)) == whole
    assert RUNS[name](1000, seed=6) != whole
    assert sum(whole.counts.values()) == whole.samples == 1000


@pytest.mark.parametrize("name", RUNS)
def test_estimates_and_laws_agree_with_the_theory(name):
    result = RUNS[name](20_000, seed=1)
    assert result.p_value is None if name == "custom" else result.p_value > LEVEL
    for estimate in result.estimates.values():
        if estimate.exact is not None:
            assert abs(estimate.value - estimate.exact) <= 4.5 * estimate.error + 1e-9
    assert json.loads(json.dumps(result.to_dict(), allow_nan=False))["samples"] == 20_000
    assert "verdict" in str(result)


@pytest.mark.parametrize("name", RUNS)
@pytest.mark.filterwarnings("error")
def test_one_sample_has_a_report_and_no_test(name):
    result = RUNS[name](1, seed=1)
    assert "no test" in str(result)
    assert result.to_dict()["p_value"] is None


@pytest.mark.parametrize("kind", ["permutations", "involutions", "matchings", "signed"])
def test_the_empty_word_has_length_0(kind):
    result = fr.experiments.lis(0, 10, kind=kind)
    assert (result.counts, result.estimates["mean of length"].exact) == ({0: 10}, 0)


def test_lis_counts_the_samples_of_the_sampler():
    lengths, result = fr.sample.lis(100, 5000, seed=2), fr.experiments.lis(100, 5000, seed=2)
    assert result.counts == Counter(lengths.tolist())
    assert (result.mean, result.variance) == pytest.approx((lengths.mean(), lengths.var(ddof=1)))
    assert result.estimates["mean of length"].error == pytest.approx(
        lengths.std(ddof=1) / 5000**0.5
    )


def test_errors_are_the_spread_of_repeated_runs():
    runs = [fr.experiments.shapes(20, 400, seed=seed, workers=1).estimates for seed in range(100)]
    for name in "variance of row 1", "covariance of rows 1 and 3", "normalized log-dimension":
        values, errors = np.array([run[name][:2] for run in runs]).T
        assert values.std() == pytest.approx(errors.mean(), rel=0.25)


@pytest.mark.parametrize(
    "seed", [None, np.random.SeedSequence([1, 2]).spawn(2)[1], np.random.default_rng(1), 2**100]
)
def test_the_seed_of_a_result_gives_it_again(seed, tmp_path):
    result = fr.experiments.lis(30, 500, seed=seed, out=tmp_path / "run.json")
    assert (
        fr.experiments.lis(30, 500, seed=fr.experiments.load(tmp_path / "run.json").seed) == result
    )


def favouring_large(draw, key=lambda batch: batch):
    """A sampler that keeps the larger of two samples one time in ten."""

    def biased(self, size, **options):
        one, other = draw(self, size, **options), draw(self, size, **options | {"seed": 99})
        swap = (np.arange(size) % 10 == 0) & (key(other) > key(one))
        return [b if take else a for a, b, take in zip(one, other, swap)]

    return biased


@pytest.mark.parametrize(
    ("name", "kind", "key", "pack"),
    [
        *((name, Lis, lambda x: x, np.array) for name in RUNS if name.startswith("lis")),
        ("lpp", LastPassage, lambda x: x, np.array),
        ("domino", Domino, lambda P: P.shapes[:, 0], fr.DominoTableauBatch.from_tableaux),
        (
            "shapes",
            Shapes,
            lambda x: x[:, 0],
            lambda rows: np.array([np.pad(row, (0, 8 - len(row))) for row in rows]),
        ),
    ],
)
def test_a_biased_sampler_is_rejected(name, kind, key, pack, monkeypatch):
    biased = favouring_large(kind.draw, key)
    monkeypatch.setattr(kind, "draw", lambda *args, **options: pack(biased(*args, **options)))
    result = RUNS[name](20_000, seed=1)
    assert result.p_value < LEVEL
    assert "REJECTED" in str(result)


@pytest.mark.parametrize("shape", [(4, 3, 2, 1), (10,) * 10])
def test_a_walk_that_chooses_arm_or_leg_by_a_fair_coin_is_rejected(shape, monkeypatch):
    samples = 400_000 // sum(shape) * 5
    assert fr.experiments.hookwalk(shape, samples, seed=1).p_value > LEVEL
    monkeypatch.setattr(
        HookWalk, "draw", lambda _, size, start, **__: coin_walks(shape, size, start)
    )
    assert fr.experiments.hookwalk(shape, samples, seed=1).p_value < LEVEL


def test_a_graph_on_which_the_walk_is_not_uniform_is_rejected():
    graph = fr.diagrams.from_graph([(0, 2), (1, 2), (1, 3)])
    assert fr.experiments.hookwalk(graph, 50_000, seed=1).p_value < LEVEL


@pytest.mark.parametrize(
    "diagram",
    [
        fr.diagrams.young((5, 3, 3, 1)),
        fr.diagrams.shifted((6, 4, 3, 1)),
        fr.diagrams.domino((6, 4, 3, 3, 1)),
        fr.diagrams.generalized("E6", [0, 0, 0, 0, 0, -1]),
    ],
)
def test_marginals_by_hook_products_are_those_of_all_tableaux(diagram):
    tableaux = fr.diagrams.unrank(diagram, range(fr.count_standard(diagram)))
    labels = diagram._labellings(tableaux)
    for laws in places_of_largest(diagram, diagram.size), places_of_all(diagram):
        for below, law in enumerate(laws):
            frequencies = (labels == diagram.size - below).mean(axis=0)
            assert [law.get(v, 0) for v in range(diagram.size)] == pytest.approx(frequencies)
        assert len(laws) == diagram.size


@pytest.mark.parametrize(
    "options",
    [
        {"kind": "involutions"},
        {"kind": "matchings"},
        {"letters": 90},
        {"letters": 90, "strict": False},
    ],
)
def test_a_limit_law_is_near_but_gives_no_p_value(options):
    result = fr.experiments.lis(3000, 2000, seed=1, **options)
    mean, variance = result.estimates["mean of length"], result.estimates["variance of length"]
    assert abs(mean.value - mean.limit) < 2
    assert variance.value == pytest.approx(variance.limit, rel=0.25)
    assert result.p_value is None
    assert "Only a limit law" in str(result)


def test_the_exact_law_of_signed_permutations_at_a_larger_size():
    assert fr.experiments.lis(300, 20_000, kind="signed", seed=1).p_value > LEVEL


@pytest.mark.parametrize("n", [1, 2, 7, 900, 1100, 5000])
def test_hook_products_agree_with_the_hook_formula(n):
    shapes = fr.sample.plancherel(n, 20, seed=1)
    logs = math.lgamma(n + 1) - fr.diagrams.log_count_standard(shapes)
    assert _log_hook_products(shapes) / 2**16 == pytest.approx(logs, abs=1e-4)


@pytest.mark.parametrize("rim", [2, 63, 64, 65, 127, 128, 129])
def test_hook_products_on_both_sides_of_a_word_of_bits(rim):
    for shape in (rim - 1,), (1,) * (rim - 1), (rim - rim // 2,) * (rim // 2):
        expected = np.log(fr.diagrams.hook_lengths(shape)).sum()
        assert _log_hook_products(np.array([shape])) / 2**16 == pytest.approx(expected, abs=1e-4)


def test_the_mean_profile_nears_the_limit_curve():
    table = fr.experiments.shapes(10_000, 500, seed=1).tables["profile"]
    assert table["mean"] == pytest.approx(table["limit"], abs=0.005)
    assert np.trapezoid(table["mean"] - abs(table["u"]), table["u"]) == pytest.approx(2)


@given(
    st.lists(
        st.lists(
            st.integers(-(2**63), 2**63 - 1) | st.integers(-5, 5) | st.integers(0, 10**6),
            min_size=2,
            max_size=2,
        ),
        min_size=1,
    )
)
def test_values_are_counted_exactly(rows):
    assert count_values(np.array(rows)) == Counter(map(tuple, rows))
    assert count_values(np.array(rows)[:, 0]) == Counter(row[0] for row in rows)


def test_sums_stay_exact_past_64_bits():
    summary = Summary()
    for _ in range(5):
        summary.add(Summary(sums={"x": np.array([2**62, -(2**62)])}))
    assert summary.sums["x"].tolist() == [5 * 2**62, -5 * 2**62]
    assert power_sums(np.array([3, 2**50])).tolist() == [3 + 2**50, 9 + 2**100]


def test_chi_square_pools_rare_outcomes_and_refuses_impossible_ones():
    test = chi_square(np.array([1, 45, 53, 1]), np.array([0.01, 0.49, 0.49, 0.01]))
    assert test[:2] == (pytest.approx(0.64), 1)
    assert chi_square(np.array([50, 50]), np.array([0.5, 0.5]), outside=1).p_value == 0


def test_a_statistic_of_tableaux():
    result = fr.experiments.custom(
        lambda T: T.entries[:, 1], partial(fr.hook_walk, (3, 2)), 5000, seed=1
    )
    assert result.counts == Counter(fr.hook_walk((3, 2), 5000, seed=1).entries[:, 1].tolist())


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: fr.experiments.lis(-1, 10), "n must not be negative"),
        (lambda: fr.experiments.lis(5, 0), "samples must be at least 1"),
        (lambda: fr.experiments.lis(5, 9, kind="matchings"), "n must be even"),
        (lambda: fr.experiments.lis(5, 9, kind="words"), "letters must be given"),
        (lambda: fr.experiments.lis(5, 9, kind="cycles"), "kind must be one of"),
        (lambda: fr.experiments.lis(5, 9, shard=(0, 2)), "needs a seed"),
        (lambda: fr.experiments.lis(5, 9, shard=(3, 2), seed=1), "at most 2"),
        (lambda: fr.experiments.lis(5, 9, client="somewhere"), "client must be"),
        (lambda: fr.experiments.lpp(5, 9, q=1), "q must be"),
        (lambda: fr.experiments.custom(np.sqrt, partial(fr.sample.lis, 9), 9), "whole number"),
        (lambda: fr.experiments.custom(lambda x: x[1:], partial(fr.sample.lis, 9), 9), "has shape"),
    ],
)
def test_bad_arguments_are_refused(call, message):
    with pytest.raises((ValueError, TypeError), match=message):
        call()


def test_a_sample_that_the_exact_law_rules_out_rejects_it(monkeypatch):
    assert chi_square(np.array([500, 490, 10]), np.array([0.5, 0.5, 0])).p_value == 0
    draw = Lis.draw
    for impossible in 0, 6:

        def with_one_wrong(self, size, *, start, wrong=impossible, **options):
            lengths = draw(self, size, start=start, **options)
            return np.where(np.arange(start, start + size) == 7, wrong, lengths)

        monkeypatch.setattr(Lis, "draw", with_one_wrong)
        assert fr.experiments.lis(5, 5000, seed=1).p_value == 0


def test_a_computed_law_allows_as_many_samples_past_its_end_as_its_error_does():
    for strays, rejected in (3, False), (300, True):
        findings = Findings()
        findings.add_statistic("x", {1: 10**10, 2: 10**10, 3: strays}, Exact(np.ones(2) / 2, 1))
        assert (findings.tests["x"].p_value < LEVEL) == rejected


def test_one_seed_correlates_sizes_and_two_seeds_do_not():
    """The manual warns of this, with these figures."""
    one, same, other = (fr.sample.lis(n, 10**5, seed=s) for n, s in [(30, 1), (31, 1), (31, 2)])
    assert np.corrcoef(one, same)[0, 1] == pytest.approx(0.95, abs=0.01)
    assert abs(np.corrcoef(one, other)[0, 1]) < 0.02
