import random
import threading
import tracemalloc
from fractions import Fraction
from functools import partial
from itertools import permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fastrsk as fr
from fastrsk.engines.hook_walks import drivers, groups, plancherel
from tests.laws import LEVEL, p_value, p_value_of_rows
from tests.naive import shapes, streams, walks
from tests.seeded import rows_of

SHAPES = st.lists(st.integers(1, 9), min_size=1, max_size=9).map(lambda p: sorted(p, reverse=True))
STRICT = st.sets(st.integers(1, 14), min_size=2).map(lambda p: sorted(p, reverse=True))
# The tree T(2, 3, 7), which is neither finite nor affine.
E10 = 2 * np.eye(10, dtype=int)
for i, j in [(0, 2), (1, 3), *zip(range(2, 9), range(3, 10))]:
    E10[i, j] = E10[j, i] = -1


def uniformity(diagram, tableaux):
    return p_value(
        np.bincount(fr.diagrams.rank(diagram, tableaux)), [1] * fr.count_standard(diagram)
    )


@pytest.fixture(params=[True, False], ids=["small", "large"])
def small(request, monkeypatch):
    monkeypatch.setattr(
        "fastrsk.engines.hook_walks.standard_tableaux._is_small", lambda _: request.param
    )
    return request.param


@pytest.fixture(params=[True, False], ids=["lanes", "scalar"])
def _either_kernel(request, monkeypatch):
    monkeypatch.setattr(groups.Pace, "in_lanes", lambda _, count: count * request.param)


either_kernel = pytest.mark.usefixtures("_either_kernel")


@either_kernel
@given(SHAPES.filter(lambda shape: shape[1:2] > [1]), st.integers(0, 2**40))
def test_the_kernels_equal_the_plain_walk(small, shape, start):
    entries = fr.hook_walk(shape, 3, seed=4, start=start).entries.tolist()
    assert entries == [walks.seeded_walk(shape, 4, start + k, small) for k in range(3)]


@either_kernel
@given(STRICT, st.integers(0, 2**40))
def test_the_kernels_equal_the_plain_shifted_walk(small, shape, start):
    entries = fr.hook_walk(fr.diagrams.shifted(shape), 2, seed=4, start=start).entries.tolist()
    assert entries == [walks.seeded_walk(shape, 4, start + k, small, True) for k in range(2)]


@either_kernel
def test_the_kernels_equal_the_plain_walk_on_every_small_shape(small):
    for shape in (shape for n in range(3, 11) for shape in shapes.partitions(n) if len(shape) > 1):
        if shape[1] > 1:
            entries = fr.hook_walk(shape, 4, seed=1).entries.tolist()
            assert entries == [walks.seeded_walk(shape, 1, k, small) for k in range(4)]
        if len(set(shape)) == len(shape):
            entries = fr.hook_walk(fr.diagrams.shifted(shape), 4, seed=1).entries.tolist()
            assert entries == [walks.seeded_walk(shape, 1, k, small, True) for k in range(4)]


@either_kernel
@pytest.mark.parametrize("cells", [127, 128, 255, 256])
def test_both_sides_of_each_width(small, cells):
    shape = (cells - 90, *[10] * 9)
    assert fr.hook_walk(shape, 70, seed=1).entries[69].tolist() == walks.seeded_walk(
        shape, 1, 69, small
    )


@either_kernel
@pytest.mark.parametrize("last", [31, 32, 33])
def test_both_sides_of_a_full_log_of_corners(last):
    shape = (*[63] * 32, last)
    assert fr.hook_walk([shape], seed=1).entries.tolist() == [walks.seeded_walk(shape, 1, 0, False)]


@either_kernel
@pytest.mark.parametrize("side", [20, 21, 41])
def test_both_sides_of_a_change_of_block(small, side):
    shape = [side] * side
    assert fr.hook_walk(shape, seed=1).entries.tolist() == walks.seeded_walk(shape, 1, 0, small)


@either_kernel
@pytest.mark.parametrize(
    ("shape", "is_small"),
    [([3] * 200, True), ([3] * 201, False), ([800, 9], True), ([801, 9], False)],
    ids=["200 rows", "201 rows", "800 columns", "801 columns"],
)
def test_both_sides_of_the_change_of_kernel(shape, is_small):
    assert fr.hook_walk(shape, seed=1).entries.tolist() == walks.seeded_walk(shape, 1, 0, is_small)


@pytest.mark.usefixtures("small")
def test_the_largest_label_of_a_long_shifted_shape_has_its_exact_law():
    shape = [90, 70, 64, 63, 33, 17, 16, 3, 1]
    rows = [i for i, part in enumerate(shape) if part - 1 not in shape]
    law = [fr.count_standard(fr.diagrams.shifted(shape - np.eye(9, dtype=int)[i])) for i in rows]
    entries = fr.hook_walk(fr.diagrams.shifted(shape), 20_000, seed=1).entries
    assert p_value((entries[:, np.cumsum(shape)[rows] - 1] == sum(shape)).sum(axis=0), law) > LEVEL


@pytest.mark.parametrize("cells", [2**15 - 1, 2**15, 2**16 - 1, 2**16])
def test_large_tableaux_are_standard(cells):
    for shape in [(cells - 30_000, *[150] * 200), (cells - 9, *[1] * 9), (cells,), (1,) * cells]:
        T = fr.Tableau(fr.hook_walk(shape, 2, seed=1)[1].tolist())
        assert (T.shape, T.is_standard()) == (shape, True)
    diagram = fr.diagrams.shifted([cells - 20_100, *range(200, 0, -1)])
    labels, (above, below) = fr.hook_walk(diagram, seed=1).entries, diagram._order().T
    assert (labels[above] < labels[below]).all()
    assert len(set(labels)) == cells


@pytest.mark.usefixtures("small")
@pytest.mark.parametrize("shifted", [False, True])
def test_every_small_shape_is_uniform(shifted):
    for n in range(1, 11 if shifted else 8):
        for shape in shapes.partitions(n):
            if not shifted or len(set(shape)) == len(shape):
                law = dict.fromkeys(shapes.standard_labellings(shape, shifted), 1)
                diagram = fr.diagrams.shifted(shape) if shifted else shape
                entries = fr.hook_walk(diagram, 200 * len(law), seed=n).entries
                assert not p_value_of_rows(entries, law) < LEVEL, shape


@pytest.mark.parametrize(
    "diagram",
    [
        (4, 3, 2, 1),
        (6, 1, 1, 1, 1),
        fr.diagrams.shifted((5, 4, 3, 2, 1)),
        fr.diagrams.shifted((7, 4, 2)),
        fr.diagrams.generalized("E6", [0, 0, 0, 0, 0, -1]),
        fr.diagrams.generalized("E7", [0, 0, 0, 0, 0, 0, -1]),
        fr.diagrams.from_reduced_word(E10, [6, 5, 1, 3, 4, 10, 9, 8, 7, 6, 5, 2, 4, 3, 1]),
    ],
    ids=repr,
)
def test_uniform_over_all_tableaux(diagram):
    assert uniformity(diagram, fr.hook_walk(diagram, 300_000, seed=1)) > LEVEL


def test_the_same_check_rejects_a_fair_coin():
    rng, shape = random.Random(1), (5, 2)
    assert uniformity(shape, np.array([walks.walk(shape, rng) for _ in range(5000)])) > LEVEL
    assert uniformity(shape, np.array([walks.walk(shape, rng, True) for _ in range(5000)])) < LEVEL


def test_a_hook_picks_its_arm_with_odds_of_its_length():
    words, ends = streams.stream(3, "hook walk", 0), [[], []]
    arm, leg = 6, 4
    while arm + leg:
        in_arm = streams.below(words, arm + leg) < arm
        ends[not in_arm].insert(0, arm + leg + 1)
        arm, leg = arm - in_arm, leg - (not in_arm)
    assert fr.hook_walk((7, 1, 1, 1, 1), seed=3).entries.tolist() == [1, *ends[0], *ends[1]]


def test_a_graph_follows_its_exact_law_which_is_not_uniform():
    graph = fr.diagrams.from_graph([(0, 2), (1, 2), (1, 3), (2, 4)])
    law = [fr.diagrams.walk_probability(graph, T) for T in fr.diagrams.standard_tableaux(graph)]
    tableaux = fr.hook_walk(graph, 100_000, seed=1)
    assert sum(law) == 1
    assert p_value(np.bincount(fr.diagrams.rank(graph, tableaux)), law) > LEVEL
    assert uniformity(graph, tableaux) < LEVEL


@either_kernel
def test_a_batch_of_shapes_gives_a_tableau_of_each():
    batch = [(3, 2), (), (5, 4, 4, 1), (1,), (2, 2)] * 30
    tableaux = fr.hook_walk(batch, seed=1)
    assert [T.shape for T in tableaux] == batch
    assert all(fr.Tableau(T.tolist()).is_standard() for T in tableaux)
    assert tableaux[142].entries.tolist() == walks.seeded_walk(batch[142], 1, 142, small=False)
    with pytest.raises(ValueError, match="size is 3"):
        fr.hook_walk(batch, 3)


@either_kernel
def test_plancherel_tableaux_follow_the_growth():
    for k, T in enumerate(fr.sample.plancherel_tableaux(60, 10, seed=2)):
        rows = streams.plancherel_rows(60, 2, k)
        assert [[t + 1 for t in range(60) if rows[t] == i] for i in range(max(rows) + 1)] == T
    assert fr.sample.plancherel_tableaux(0) == []


@either_kernel
@pytest.mark.parametrize("halves", [True, False])
@pytest.mark.parametrize("n", [1, 2, 3, 9, 500, 4097])
def test_growth_equals_the_plain_one_also_when_a_shape_outgrows_its_room(n, halves, monkeypatch):
    monkeypatch.setattr(plancherel, "LARGEST_SMALL", n if halves else n - 1)
    monkeypatch.setattr(plancherel, "_reach", lambda _: 32)
    for k, T in enumerate(fr.sample.plancherel_tableaux(n, 3 if n < 1000 else 1, seed=2)):
        rows = np.array(streams.plancherel_rows(n, 2, k, halves))
        assert T.entries.tolist() == (rows.argsort(kind="stable") + 1).tolist()


@pytest.mark.parametrize(
    "draw",
    [
        partial(fr.sample.plancherel, 20_000),
        partial(fr.sample.plancherel, 500_000),
        partial(fr.sample.domino_shapes, 20_001),
        partial(fr.hook_walk, (180,) * 180, size=64),
        partial(fr.hook_walk, (40_000, 40_000, 20_000)),
        partial(fr.hook_walk, fr.diagrams.shifted(range(200, 0, -1))),
        partial(fr.hook_walk, fr.diagrams.shifted(range(60_000, 0, -20_001))),
    ],
)
def test_scalar_walks_equal_lanes_on_hooks_so_long_that_words_are_rejected(draw, monkeypatch):
    monkeypatch.setattr(drivers, "_PLACES_IN_CACHE", 2**23)
    monkeypatch.setattr(groups.Pace, "in_lanes", lambda _, count: count)
    options = {"size": 4, "seed": 1, "workers": 1} | draw.keywords
    in_lanes = rows_of(draw(**options))
    monkeypatch.setattr(groups.Pace, "in_lanes", lambda _, count: 0)
    assert rows_of(draw(**options)) == in_lanes


@pytest.mark.parametrize(
    ("count", "in_lanes"),
    [(1, 0), (7, 0), (9, 9), (16, 16), (17, 16), (31, 31), (33, 32), (641, 641)],
)
def test_only_vectors_that_pay_are_used(count, in_lanes):
    assert groups.Pace(2, 1, 1, vector=16, group=64).in_lanes(count) == in_lanes


@given(st.integers(0, 300), st.integers(1, 5), st.integers(1, 64), st.floats(0.1, 2))
def test_groups_cover_a_batch_in_order(count, workers, group, ratio):
    pace = groups.Pace(10**6, 10**6, ratio * 10**6, 16, group)
    ranges = groups.run_groups(lambda first, last, *_: range(first, last), count, pace, workers)
    assert [k for some in ranges for k in some] == list(range(count))


def test_two_huge_samples_run_on_two_threads():
    both, pace = threading.Barrier(2, timeout=60), groups.Pace(10**9, 10**9, 10**8, 16, 64)
    assert sorted(groups.run_groups(lambda *_: both.wait(), 2, pace, 2)) == [0, 1]


@either_kernel
def test_the_meters_of_large_walks_count_every_cell(monkeypatch):
    meters = []

    def new_meter(cells):
        meters.append((np.zeros(1, np.int64), cells))
        return meters[-1][0]

    for engine in drivers, plancherel:
        monkeypatch.setattr(engine, "new_meter", new_meter)
    fr.sample.plancherel(30_000, 70, seed=1)
    fr.hook_walk((200,) * 200, 5, seed=1)
    assert sum(Fraction(meter.item(), cells) for meter, cells in meters) == 75


def test_a_plancherel_shape_takes_memory_for_its_rim_alone(memory_of):
    fr.sample.plancherel(30_000)
    memory_of(100_000)
    tracemalloc.start()
    try:
        assert fr.sample.plancherel(4 * 10**6, seed=1).sum() == 4 * 10**6
        assert tracemalloc.get_traced_memory()[1] < 100_000
    finally:
        tracemalloc.stop()


def test_permutations_of_a_shape_are_uniform_on_it():
    law = {w: 1 for w in permutations(range(1, 6)) if fr.rsk(w)[0].shape == (3, 1, 1)}
    assert p_value_of_rows(fr.sample.permutations_of_shape((3, 1, 1), 20_000, seed=1), law) > LEVEL


def test_empty_shapes_trailing_zeros_and_empty_batches():
    assert fr.hook_walk(()) == fr.hook_walk([0, 0]) == [] == fr.hook_walk(fr.diagrams.shifted([]))
    assert fr.hook_walk([3, 2, 0], seed=1) == fr.hook_walk((3, 2), seed=1)
    assert fr.hook_walk((3, 2), 0).entries.shape == (0, 5)
    assert len(fr.hook_walk(np.empty((0, 3), int))) == 0


@pytest.mark.parametrize(
    ("diagram", "size", "message"),
    [
        ((2, 3), 1, "diagram has 3 at row 1: parts must not be increasing"),
        ((2, -1), 1, "-1 at row 1: parts must not be negative"),
        ([(2, 1), (1, 0, 1)], None, "1 at sample 1, row 2"),
        ((10**30,), 1, "limit"),
        ((100,) * 100, 10**12, "start="),
    ],
)
def test_bad_input(diagram, size, message):
    with pytest.raises(ValueError, match=message):
        fr.hook_walk(diagram, size)
