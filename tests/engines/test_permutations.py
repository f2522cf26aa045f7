import itertools
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import fastrsk as fr
from fastrsk.checks.draws import as_draws
from fastrsk.engines.permutations import fill
from fastrsk.kernels.permutations.involutions import is_below_chance, pair_off, weigh_fixed_points
from fastrsk.kernels.permutations.lanes import TILE
from fastrsk.kernels.permutations.leaps import RUN
from fastrsk.kernels.permutations.letters import count_heads
from fastrsk.runtime.cpu import LANES_32
from fastrsk.runtime.jit import kernel
from fastrsk.runtime.pool import NEVER_STOP
from fastrsk.runtime.progress import Gauge, gauged
from tests.naive import streams

# For each kind, its sampler with the options that it needs, and its plain version.
KINDS = {
    "permutations": (fr.sample.permutations, {}, streams.permutation),
    "signed": (fr.sample.signed_permutations, {}, streams.signed_permutation),
    "involutions": (fr.sample.involutions, {}, lambda n, *at: streams.involution(n, True, *at)),
    "words": (fr.sample.words, {"letters": 7}, lambda n, *at: streams.letters(n, 7, *at)),
}
# Under seed 1, the first samples of 30,000 letters in which a place is rejected.
REJECTING = {"permutations": 11, "involutions": 15}
each_kind = pytest.mark.parametrize("kind", KINDS)


def compare(kind, n, size, seed=1, start=0, checked=None, dtype=np.int64):
    sampler, options, plain = KINDS[kind]
    drawn = sampler(n, size, seed=seed, start=start, dtype=dtype, **options)
    for k in checked or range(size):
        assert drawn[k].tolist() == plain(n, seed, start + k)


@pytest.fixture(params=["in lanes", "alone"])
def either_kernel(request, monkeypatch):
    if request.param == "alone":
        monkeypatch.setattr(fill, "LONGEST_IN_LANES", -1)
    else:
        monkeypatch.setattr(fill, "_count_in_lanes", len)


@each_kind
@pytest.mark.usefixtures("either_kernel")
def test_every_small_size_equals_the_plain_version(kind):
    for n in (*range(36), TILE - 1, TILE, TILE + 1, 2 * TILE + 3):
        compare(kind, n, LANES_32 + 2, start=2**32 - 5)
    for n in (RUN - 1, RUN, RUN + 1, 2 * RUN + 5):
        compare(kind, n, 2)


@each_kind
@settings(max_examples=20)
@given(st.integers(0, 700), st.integers(0, 40), st.integers(0, 2**64), st.integers(0, 2**61))
def test_any_batch_equals_the_plain_version(kind, n, size, seed, start):
    compare(kind, n, size, seed, start)


@each_kind
@pytest.mark.parametrize("n", [fill.LONGEST_IN_LANES, fill.LONGEST_IN_LANES + 1])
def test_both_sides_of_the_longest_word_in_lanes(kind, n):
    compare(kind, n, LANES_32 + 1, checked=[LANES_32 - 1, LANES_32])


@pytest.mark.usefixtures("either_kernel")
@pytest.mark.parametrize(("dtype", "n"), [(np.int8, 127), (np.uint8, 255), (np.int32, 300)])
def test_the_type_does_not_change_a_permutation(dtype, n):
    compare("permutations", n, 3, dtype=dtype)


@pytest.mark.usefixtures("either_kernel")
def test_matchings_equal_the_plain_version():
    for n in (0, 2, 4, 2 * TILE, 2 * TILE + 2):
        drawn = fr.sample.involutions(n, 19, fixed_points=False, seed=3).tolist()
        assert drawn == [streams.involution(n, False, 3, k) for k in range(19)]


@pytest.mark.usefixtures("either_kernel")
@pytest.mark.parametrize("letters", [1, 2**26 + 1, 2**31, 2**31 + 1, 2**32 - 1])
def test_alphabets_that_reject_no_or_half_the_draws(letters):
    for n in (50, RUN):
        drawn = fr.sample.words(n, 3, letters=letters, seed=2).tolist()
        assert drawn == [streams.letters(n, letters, 2, k) for k in range(3)]


@pytest.mark.usefixtures("either_kernel")
@pytest.mark.parametrize("kind", ["permutations", "involutions"])
def test_a_rejected_place_is_drawn_again(kind, monkeypatch):
    rejected = []

    def below(words, bound, plain=streams.below):
        first = next(words)
        if first * bound % 2**32 < 2**32 % bound:
            rejected.append(bound)
        return plain(itertools.chain([first], words), bound)

    monkeypatch.setattr(streams, "below", below)
    compare(kind, 30_000, 2, start=REJECTING[kind])
    assert rejected


@pytest.mark.parametrize("margin", [0, 1])
def test_the_last_of_53_bits_decides_whether_a_letter_stays_in_lanes(margin):
    words = streams.stream(1, "involutions", 0)
    needed = (next(words) >> 5 << 26 | next(words) >> 6) + margin
    chances = np.array([[0, 2**27, needed >> 26], [0, 0, needed % 2**26]], np.int32)
    key, drawn = as_draws(1, 1, 0).key("involutions"), np.empty((1, 2), np.int64)
    pair_off(key, 0, chances, np.empty(2, np.int32), np.empty(2 * LANES_32, np.int32), drawn)
    assert drawn[0].tolist() == ([1, 2] if margin else [2, 1])


@kernel
def below_chance(fraction, m):
    return is_below_chance(fraction, m)


def test_the_table_and_the_bounds_of_a_chance_are_right_to_the_last_bit():
    chances, chance = np.zeros((2, 1000), np.int32), 0.0
    weigh_fixed_points(chances)
    for m in range(1, 10**6 + 1):
        chance = 1 / (1 + (m - 1) * chance)
        if m < 1000:
            assert tuple(chances[:, m]) == divmod(math.ceil(chance * 2**53), 2**26)
        elif m % 250_000:
            continue
        nearby = [chance * (1 + step / (4 * m)) for step in range(-4, 5)]
        for fraction in 0.0, math.nextafter(chance, 0), *nearby:
            assert below_chance(fraction, m) == (fraction < chance)


@pytest.mark.parametrize("tosses", [0, 1, 300])
def test_heads_equal_the_plain_version(tosses):
    heads = np.empty(LANES_32 + 3, np.int64)
    count_heads(as_draws(1, 4, 0).key("words"), 9, tosses, heads, NEVER_STOP)
    sides = [streams.letters(tosses, 2, 4, 9 + k) for k in range(len(heads))]
    assert heads.tolist() == [some.count(2) for some in sides]


@each_kind
def test_the_meter_counts_a_long_sample_once(kind):
    sampler, options, _ = KINDS[kind]
    with gauged(gauge := Gauge(100)):
        sampler(100_000, 2, **options)
    assert gauge.samples_done() == 2
