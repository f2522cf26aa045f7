"""The kernels that count for experiments, against the definitions."""

from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fastrsk as fr
from fastrsk.experiments._machinery.summary import power_sums
from fastrsk.experiments._machinery.tally import Tally
from fastrsk.experiments._studies.domino import Domino
from fastrsk.experiments._studies.hook_walk import HookWalk
from fastrsk.experiments._studies.shapes import Shapes
from fastrsk.posets.description import describe
from fastrsk.posets.statistics import label_sums
from fastrsk.shapes.statistics import hook_sums_of, longest_rim
from fastrsk.tableaux.packing import join_shapes, narrowest, trimmed
from tests.naive import summaries as naive
from tests.naive.shapes import conjugate, partitions

KEYS = st.integers(-(2**63), 2**63 - 1) | st.integers(-3, 3)
SHAPES = st.lists(st.integers(1, 200), min_size=1, max_size=70).map(
    lambda parts: tuple(sorted(parts, reverse=True))
)


def padded(shapes):
    return join_shapes([np.array([shape]) for shape in shapes])


def plain(summary):
    counts = {name: dict(table) for name, table in summary.counts.items()}
    return counts, {name: sums.tolist() for name, sums in summary.sums.items()}


def three_batches(study, samples):
    edges = 0, 1, samples // 3, samples
    return [study.draw(b - a, seed=1, start=a, workers=1) for a, b in zip(edges, edges[1:])]


@given(st.lists(st.tuples(KEYS, st.integers(1, 2**50))))
def test_a_tally_adds_up_the_weights_of_each_key(pairs):
    keys, weights = np.array(pairs, np.int64).reshape(-1, 2).T.copy()
    tally, expected = Tally([keys]), Counter()
    tally.add(keys, weights)
    for key, weight in pairs:
        expected[key] += weight + 1
    assert dict(tally.counter()) == expected


@pytest.mark.parametrize("distinct", [255, 256, 257, 5000])
@pytest.mark.parametrize("step", [1, -1, 2**31, 2**50])
def test_a_tally_loses_nothing_as_it_grows(distinct, step):
    keys = np.arange(distinct) * step
    tally = Tally()
    tally.add(keys, np.arange(1, distinct + 1))
    tally.add(keys[::-1])
    assert dict(tally.counter()) == {k * step: k + 2 for k in range(distinct)}


def test_weighted_powers_stay_exact_past_64_bits():
    sums = power_sums(np.array([3, 2**20]), np.array([2**40, 2**60]))
    assert sums.tolist() == [3 * 2**40 + 2**80, 9 * 2**40 + 2**100]


@pytest.mark.parametrize("n", range(1, 13))
def test_the_summary_of_all_small_shapes(n):
    shapes = list(partitions(n))
    for some in shapes, shapes[:1], shapes[-1:]:
        batches = padded(some), padded(some[:3])
        assert plain(Shapes(n).summarize(batches)) == naive.of_shapes(some + some[:3], True)


@pytest.mark.parametrize("n", [40, 41, 62, 63, 64, 65, 127, 128, 129])
def test_the_summary_of_hooks_on_both_sides_of_a_word_of_bits(n):
    hooks = [(n - leg, *[1] * leg) for leg in (0, 1, n // 2, n - 2, n - 1)]
    batches = [padded(hooks), *(padded([hook]) for hook in hooks)]
    assert plain(Shapes(n).summarize(batches)) == naive.of_shapes(2 * hooks, n <= 40)


@pytest.mark.parametrize(
    ("n", "options", "samples"),
    [
        (30, {}, 1000),
        (41, {}, 600),
        (300, {}, 30),
        (5000, {}, 6),
        (20, {"kind": "matchings"}, 100),
        (500, {"kind": "words", "letters": 3}, 20),
        (9, {"kind": "domino-shapes", "core": 6}, 100),
    ],
)
def test_the_summary_of_random_shapes(n, options, samples):
    study = Shapes(n, **options)
    batches = three_batches(study, samples)
    shapes = [trimmed(shape) for batch in batches for shape in batch]
    assert plain(study.summarize(batches)) == naive.of_shapes(shapes, study.cells <= 40)


@given(st.lists(SHAPES, min_size=1, max_size=3), st.booleans())
def test_sums_over_hooks_by_rims_and_by_rows(shapes, tall):
    shapes = [conjugate(shape) if tall else shape for shape in shapes]
    batch = padded(shapes)
    values = np.arange(longest_rim(batch)) ** 3
    expected = [sum(h**3 for h in naive.hook_lengths(shape)) for shape in shapes]
    assert hook_sums_of(batch, values).tolist() == expected


@pytest.mark.parametrize(
    ("n", "core"), [(1, 0), (6, 0), (6, 1), (16, 16), (17, 0), (3, 17), (70, 2), (130, 3)]
)
def test_the_summary_of_domino_tableaux(n, core):
    study, letters = Domino(n, core), np.arange(1, n + 1)
    orderly = [[letters], [-letters], [letters[::-1], -letters[::-1]]]
    batches = three_batches(study, 100) + [fr.rsk_domino(w, core=core)[0] for w in orderly]
    shapes = [trimmed(shape) for batch in batches for shape in batch.shapes]
    tilings = [tiles for batch in batches for tiles in batch.tiles.tolist()]
    assert plain(study.summarize(batches)) == naive.of_tilings(shapes, tilings, max(n, core) <= 16)


def check_walks(diagram, batches):
    study = HookWalk(describe(diagram))
    labels, count = np.concatenate(batches), study._tableaux
    counts, sums = naive.of_labellings(labels.tolist(), 1 if count else min(12, diagram.size))
    if count:
        ranks = fr.diagrams.rank(diagram, diagram._batch(labels))
        sums["tableaux"] = np.bincount(ranks, minlength=count).tolist()
    assert plain(study.summarize(batches)) == (counts, sums)


@pytest.mark.parametrize("shape", [*partitions(1), *partitions(6), (8, 7), (8, 8), (17, 1, 1)])
def test_the_summary_of_all_tableaux_of_a_shape(shape):
    labels = fr.diagrams.unrank(shape, range(fr.count_standard(shape))).entries
    check_walks(fr.diagrams.young(shape), [labels, labels[:5]])


@pytest.mark.parametrize(
    "diagram",
    [
        *map(fr.diagrams.young, [(5, 4, 2, 1, 1), (5, 4, 3, 2), (5, 4, 3, 2, 1), (6, 4, 3, 2, 1)]),
        *map(fr.diagrams.young, [(9,) * 7, (8,) * 8, (13,) * 5, (16,) * 8, (20,) * 20]),
        *map(fr.diagrams.young, [(126, 1), (127, 1), (255, 1), (1001,)]),
        *map(fr.diagrams.shifted, [(5, 4, 3, 2, 1), (6, 5, 4, 3), (12, 9, 7, 5, 2)]),
        *map(fr.diagrams.domino, [(2,), (1, 1), (4, 4, 2), (6, 4, 3, 3, 1), (20,) * 14]),
        fr.diagrams.generalized("E6", [0, 0, 0, 0, 0, -1]),
        fr.diagrams.from_graph([(0, 2), (1, 2), (1, 3)]),
        fr.diagrams.from_graph([], size=8),
        fr.diagrams.from_graph([], size=10),
    ],
    ids=repr,
)
def test_the_summary_of_random_tableaux(diagram):
    batches = three_batches(HookWalk(describe(diagram)), 200)
    drawn = diagram._labellings(fr.hook_walk(diagram, 200, seed=1))
    assert np.array_equal(np.concatenate(batches), drawn)
    check_walks(diagram, batches)


@pytest.mark.parametrize("n", [3, 16])
@pytest.mark.parametrize("first_two", [(2, 1), (1, 1), (2, 2)])
def test_a_labelling_that_is_not_standard_is_not_counted(n, first_two):
    labels = np.tile(np.arange(1, n + 1, dtype=np.int8), (70, 1))
    labels[66, :2] = first_two
    with pytest.raises(ValueError, match="not standard"):
        HookWalk(describe(fr.diagrams.young([n]))).summarize([labels])


@pytest.mark.parametrize(("n", "count"), [(1024, 2047), (1024, 2048), (46_340, 1), (46_341, 1)])
def test_sums_of_labels_on_both_sides_of_32_bits(n, count):
    labels = np.arange(1, n + 1)
    sums = label_sums(np.tile(labels.astype(narrowest(0, n)), (count, 1)))
    assert np.array_equal(sums, [count * labels, count * labels**2])
