"""Uniform standard tableaux of skew shapes, by ranks and by coupling from the past."""

import threading

import numpy as np
import pytest

import fastrsk as fr
from fastrsk.diagrams import skew
from fastrsk.engines.tableaux import skew as engine
from fastrsk.runtime.pool import NEVER_STOP, run_watched
from fastrsk.runtime.progress import Gauge, gauged
from fastrsk.runtime.seeds import stream_key
from fastrsk.sample import skew_tableaux
from tests.laws import LEVEL, p_value, p_value_of_rows
from tests.naive import skew as naive

SMALL = [((3, 2), (1,)), ((4, 3, 2), (2, 1)), ((5, 2, 2, 1), (3, 2, 1)), ((3, 3, 3), (1,))]
LARGE = (12, 11, 11, 9, 8, 4), (5, 3, 1)


@pytest.fixture
def from_the_past(monkeypatch):
    monkeypatch.setattr(engine, "is_ranked", lambda _: False)


def uniformity(shape, entries):
    return p_value_of_rows(entries, dict.fromkeys(naive.labellings(*shape), 1))


@pytest.mark.parametrize("shape", SMALL)
def test_ranks_give_uniform_tableaux(shape):
    assert uniformity(shape, skew_tableaux(*shape, 30_000, seed=1).entries) > LEVEL


@pytest.mark.parametrize("shape", SMALL)
def test_the_coupling_gives_uniform_tableaux(shape, from_the_past):
    assert uniformity(shape, skew_tableaux(*shape, 30_000, seed=1).entries) > LEVEL


def test_a_chain_that_stops_too_soon_is_rejected(from_the_past, monkeypatch):
    def after_two_sweeps(self, samples, attempt, stop):
        return self._run(samples, attempt, 2, False, stop)[0]

    monkeypatch.setattr(engine.Coupling, "fillings", after_two_sweeps)
    assert uniformity(SMALL[1], skew_tableaux(*SMALL[1], 30_000, seed=1).entries) < LEVEL


def test_the_hook_walk_on_the_same_cells_is_rejected():
    cells = naive.cells_of(*SMALL[0])
    pairs = [(u, v) for v in range(len(cells)) for u in range(v)]
    hooks = [(u, v) for u, v in pairs if np.equal(cells[u], cells[v]).any()]
    walked = fr.hook_walk(fr.diagrams.from_graph(hooks), 30_000, seed=1)
    assert uniformity(SMALL[0], walked.entries) < LEVEL


def test_the_first_labels_of_a_large_shape_fill_a_shape_as_often_as_determinants_say():
    outer, inner = LARGE
    assert not engine.is_ranked(skew(*LARGE))
    batch = skew_tableaux(*LARGE, 10_000, seed=1)
    in_row = batch.diagram.cells[:, :1] == np.arange(len(outer))
    reached = (batch.entries <= 12).astype(int) @ in_row + [*inner, 0, 0, 0]
    law = {
        middle: fr.count_standard(skew(middle, inner)) * fr.count_standard(skew(outer, middle))
        for middle in fr.partitions.of_size(sum(inner) + 12, rows=6)
        if fr.partitions.contains(outer, middle) and fr.partitions.contains(middle, inner)
    }
    assert p_value_of_rows(reached, law) > LEVEL


def test_ranks_of_more_than_one_word_are_uniform_and_those_of_the_plain_version():
    shape = (8, 8, 7, 6, 5, 2), (3, 2, 1)
    count = fr.count_standard(skew(*shape))
    ranks = fr.diagrams.rank(skew(*shape), skew_tableaux(*shape, 5000, seed=1))
    assert count > 2**40
    assert p_value(np.bincount(ranks * 16 // count), [1] * 16) > LEVEL
    purpose = "skew tableaux {} {}".format(*shape)
    assert ranks[:40].tolist() == [naive.rank(count, 1, purpose, k) for k in range(40)]


@pytest.mark.parametrize("shape", SMALL[:3])
def test_the_coupling_draws_what_the_plain_version_does(shape, from_the_past):
    cells, purpose, start = naive.cells_of(*shape), "skew tableaux {} {}".format(*shape), 2**32 - 9
    assert skew_tableaux(*shape, 35, seed=2, start=start).entries.tolist() == [
        naive.labelling_from_the_past(cells, 16 * len(cells) ** 2 - 1, 2, purpose, start + k)
        for k in range(35)
    ]


@pytest.mark.parametrize("ceiling", [1, 3 * 10**9])
def test_heights_are_exact_where_one_word_does_not_decide_them(ceiling):
    coupling = engine.Coupling(skew(*SMALL[2]), stream_key(np.random.SeedSequence(3), "test"))
    coupling.ceiling, cells = ceiling, naive.cells_of(*SMALL[2])
    expected = [naive.filling(cells, ceiling, 3, "test", k, 1) for k in range(40)]
    assert coupling.fillings(np.arange(40), 1, NEVER_STOP).tolist() == expected


@pytest.mark.parametrize("sweeps", [1, 5000])
def test_the_guess_of_the_sweeps_has_no_effect(sweeps):
    key = stream_key(np.random.SeedSequence(1), "skew tableaux {} {}".format(*LARGE))
    coupling, expected = engine.Coupling(skew(*LARGE), key), skew_tableaux(*LARGE, 50, seed=1)
    coupling.sweeps, labels = sweeps, np.empty_like(expected.entries)
    coupling.fill(0, labels, NEVER_STOP)
    assert (labels == expected.entries).all()


@pytest.mark.parametrize("shape", [SMALL[1], LARGE])
def test_a_sample_depends_on_its_number_alone_and_moves_the_meter(shape):
    with gauged(gauge := Gauge(900)):
        batch = skew_tableaux(*shape, 900, seed=1, workers=1)
    assert gauge.samples_done() == pytest.approx(900, rel=0.01)
    assert skew_tableaux(*shape, 893, seed=1, start=7, workers=3) == batch[7:]
    assert skew_tableaux(*shape, seed=1, start=899) == batch[899]


@pytest.mark.parametrize(
    ("outer", "inner"),
    [
        ((), ()),
        ((2, 1), (2, 1)),
        ((1000,), (1,)),
        ((26,) * 26, (13,) * 13),
        ((70, 60), ()),
        (range(251, 1, -1), range(249, 0, -1)),
        (range(500, 0, -1), range(499, 0, -1)),
    ],
)
def test_shapes_of_every_form_get_standard_tableaux(outer, inner):
    T = skew_tableaux(outer, inner, seed=1)
    assert fr.SkewTableau(T.tolist()) == T
    assert (T.shape, T.inner) == (tuple(outer), tuple(inner))
    assert sorted(T.reading_word()) == list(range(1, T.size + 1))
    assert skew_tableaux(outer, inner, 0).entries.shape == (0, T.size)


def test_a_long_run_stops_when_it_is_interrupted():
    gauge, ended = Gauge(1), threading.Event()

    def draw(_):
        try:
            skew_tableaux((1990, 20), (10,), seed=1)
        finally:
            ended.set()

    def interrupt():
        if gauge.samples_done():
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt), gauged(gauge):
        run_watched(draw, 1, interrupt)
    assert ended.wait(60)
    assert gauge.samples_done() < 0.5


@pytest.mark.parametrize(
    ("outer", "message"),
    [((101,) * 100, "10099 cells; the limit is 10000"), ((3000, 3000), r"cells x path\^2")],
)
def test_large_shapes_are_refused(outer, message):
    with pytest.raises(ValueError, match=message):
        skew_tableaux(outer, (1,))
