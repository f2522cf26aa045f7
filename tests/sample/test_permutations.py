from itertools import permutations, product

import numpy as np
import pytest

import fastrsk as fr
from fastrsk.engines.hook_walks import plancherel
from fastrsk.engines.lis import uniform_permutations
from fastrsk.runtime.pool import NEVER_STOP
from tests.laws import LEVEL, p_value, p_value_of_rows
from tests.naive import shapes, streams


def careless_shuffles(n, size):
    """The classic mistake: swap each place with any place."""
    rng, words, rows = (
        np.random.default_rng(0),
        np.tile(np.arange(1, n + 1), (size, 1)),
        np.arange(size),
    )
    for time in range(n):
        other = rng.integers(0, n, size)
        words[rows, time], words[rows, other] = words[rows, other], words[rows, time].copy()
    return words


@pytest.mark.parametrize("n", [0, 1, 2, 3, 4, 5, 127, 128, 129, 130, 300])
def test_samplers_equal_their_plain_versions(n):
    numbers = range(2**32 - 10, 2**32 + 10)
    draw = {"size": len(numbers), "seed": 5, "start": numbers.start}
    assert fr.sample.permutations(n, **draw).tolist() == [
        streams.permutation(n, 5, k) for k in numbers
    ]
    assert fr.sample.lis(n, **draw).tolist() == [streams.lis_by_ranks(n, 5, k) for k in numbers]
    for k, shape in zip(numbers, fr.sample.plancherel(n, **draw)):
        rows = np.array(streams.plancherel_rows(n, 5, k), int)
        assert np.array_equal(np.bincount(rows, minlength=len(shape)), shape)


def test_lis_on_both_sides_of_the_change_of_method():
    n = uniform_permutations.LONGEST_BY_RANKS
    assert fr.sample.lis(n, 3, seed=1).tolist() == [streams.lis_by_ranks(n, 1, k) for k in range(3)]
    assert fr.sample.lis(n + 1, 3, seed=1).tolist() == [
        streams.lis_by_keys(n + 1, 1, k) for k in range(3)
    ]


@pytest.mark.parametrize("limit", [499, 500])
def test_both_growth_kernels_also_when_a_shape_outgrows_its_room(limit, monkeypatch):
    monkeypatch.setattr(plancherel, "LARGEST_SMALL", limit)
    monkeypatch.setattr(plancherel, "_reach", lambda n: 32)
    tableaux = fr.sample.plancherel_tableaux(500, 70, seed=2)
    for k in (0, 33, 69):
        rows = streams.plancherel_rows(500, 2, k, halves=limit == 500)
        assert tableaux[k] == [
            [t + 1 for t in range(500) if rows[t] == i] for i in range(max(rows) + 1)
        ]


def test_a_row_that_outgrows_its_room_is_drawn_again_unchanged():
    lengths, key = np.empty((2, 3), np.int64), np.arange(4, dtype=np.uint32)
    for row, room in zip(lengths, (0, 5000)):
        uniform_permutations._by_keys(key, 0, 50_000, row, NEVER_STOP, room)
    assert np.array_equal(*lengths)


def test_permutations_are_uniform():
    law = dict.fromkeys(permutations(range(1, 6)), 1)
    assert p_value_of_rows(fr.sample.permutations(5, 100_000, seed=1), law) > LEVEL
    assert p_value_of_rows(careless_shuffles(5, 100_000), law) < LEVEL


@pytest.mark.parametrize(("n", "size"), [(10, 10**6), (101, 10**6), (1000, 10**5), (20_000, 3000)])
def test_lis_has_the_exact_law(n, size):
    lengths, pmf = fr.sample.lis(n, size, seed=1), fr.theory.lis_pmf(n)
    assert p_value(np.bincount(lengths), pmf) > LEVEL
    assert p_value(np.bincount(fr.sample.lis(n * 101 // 100 + 1, size, seed=1)), [*pmf, 0]) < LEVEL


def test_shapes_have_the_plancherel_law():
    law = {shape: shapes.dimension(shape) ** 2 for shape in shapes.partitions(8)}
    assert p_value_of_rows(fr.sample.plancherel(8, 200_000, seed=1), law) > LEVEL
    assert p_value_of_rows(fr.rsk_shape(careless_shuffles(8, 200_000)), law) < LEVEL
    large = fr.sample.plancherel(1000, 20_000, seed=1)
    for lengths in (large[:, 0], np.count_nonzero(large, axis=1)):
        assert p_value(np.bincount(lengths), fr.theory.lis_pmf(1000)) > LEVEL


def test_seeds_mean_what_they_mean_in_numpy():
    def draw(seed):
        return fr.sample.permutations(20, seed=seed).tolist()

    assert draw(7) == draw(np.int8(7)) == draw(np.random.SeedSequence(7)) != draw(8)
    assert draw(None) != draw(None)
    generator = np.random.default_rng(1)
    assert draw(generator) == draw(np.random.default_rng(1)) != draw(generator)


def test_sizes_mean_what_they_mean_in_numpy():
    assert type(fr.sample.lis(5)) is int
    assert fr.sample.lis(5, (2, 3)).shape == (2, 3)
    assert fr.sample.permutations(5, (2, 0)).shape == (2, 0, 5)
    assert fr.sample.plancherel(5).sum() == 5
    assert len(fr.sample.plancherel(5, 0)) == 0


@pytest.mark.parametrize("name", ["permutations", "lis", "plancherel"])
@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"n": -1}, "n must not be negative"),
        ({"n": 2.5}, "n must be a whole number"),
        ({"n": "3"}, "n must be a whole number"),
        ({"size": -1}, "size must not be negative"),
        ({"size": 10**15}, "PB.*experiments"),
        ({"start": -1}, "start"),
        ({"seed": -1}, "seed"),
        ({"seed": 1.5}, "seed"),
    ],
)
def test_bad_arguments(name, options, message):
    with pytest.raises((TypeError, ValueError), match=message):
        getattr(fr.sample, name)(**{"n": 3} | options)


@pytest.mark.parametrize("fixed_points", [False, True])
def test_involutions_are_uniform(fixed_points):
    words = [w for w in permutations(range(1, 7)) if all(w[x - 1] == i for i, x in enumerate(w, 1))]
    law = {w: 1 for w in words if fixed_points or all(x != i for i, x in enumerate(w, 1))}
    drawn = fr.sample.involutions(6, 40_000, fixed_points=fixed_points, seed=1)
    assert p_value_of_rows(drawn, law) > LEVEL
    assert p_value_of_rows(drawn[(drawn[:, 0] != 2) | (np.arange(40_000) % 5 > 0)], law) < LEVEL


def test_words_are_uniform():
    law, drawn = (
        dict.fromkeys(product((1, 2, 3), repeat=4), 1),
        fr.sample.words(4, 40_000, letters=3, seed=1),
    )
    assert p_value_of_rows(drawn, law) > LEVEL
    assert p_value_of_rows(fr.sample.words(4, 40_000, letters=16, seed=1) % 3 + 1, law) < LEVEL


@pytest.mark.parametrize("sampler", [fr.sample.involutions, fr.sample.signed_permutations])
def test_a_word_is_refused_if_its_scratch_would_not_fit(sampler, monkeypatch):
    monkeypatch.setattr("fastrsk.runtime.memory.memory_limit", lambda: 2500)
    assert len(fr.sample.permutations(1000, dtype=np.int16)) == 1000
    with pytest.raises(ValueError, match="words of 1000 letters would take"):
        sampler(1000, dtype=np.int16)
