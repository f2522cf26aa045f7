from collections import Counter
from itertools import product

import pytest

from fastrsk import partitions
from tests.naive import shapes

SMALL = [shape for n in range(8) for shape in shapes.partitions(n)]
LARGER = [shape for n in range(13) for shape in shapes.partitions(n)]


def cells(shape):
    return set(shapes.cells(shape))


def test_enumeration_and_counts():
    for n, rows, columns in product(range(11), [None, 0, 1, 3], [None, 0, 2, 4]):
        box = [n if side is None else side for side in (rows, columns)]
        expected = [
            s for s in shapes.partitions(n) if len(s) <= box[0] and max(s, default=0) <= box[1]
        ]
        assert list(partitions.of_size(n, rows=rows, columns=columns)) == expected
    assert [partitions.count(n) for n in range(16)] == [
        len(list(shapes.partitions(n))) for n in range(16)
    ]
    assert partitions.count(200) == 3972999029388
    assert next(partitions.of_size(10**9)) == (10**9,)


def test_operations_agree_with_sets_of_cells():
    for a, b in product(SMALL, repeat=2):
        inside, rest = cells(b) <= cells(a), cells(a) - cells(b)
        assert partitions.contains(a, b) == inside
        assert cells(partitions.union(a, b)) == cells(a) | cells(b)
        assert cells(partitions.intersection(a, b)) == cells(a) & cells(b)
        horizontal, vertical = (
            inside and len({c[axis] for c in rest}) == len(rest) for axis in (1, 0)
        )
        assert (
            partitions.is_horizontal_strip(a, b)
            == horizontal
            == (a in partitions.add_horizontal_strip(b, len(rest)))
        )
        assert (
            partitions.is_vertical_strip(a, b)
            == vertical
            == (a in partitions.add_vertical_strip(b, len(rest)))
        )
        if inside and len(rest) == 1:
            assert rest <= set(partitions.corners(a)) & set(partitions.outside_corners(b))
        if sum(a) == sum(b):
            assert partitions.dominates(a, b) == partitions.dominates(
                shapes.conjugate(b), shapes.conjugate(a)
            )
    assert (partitions.dominates((3, 1), (2, 2)), partitions.dominates((3, 3), (4, 1, 1))) == (
        True,
        False,
    )


def test_encodings_go_both_ways():
    for shape in LARGER:
        assert partitions.conjugate(shape) == shapes.conjugate(shape)
        assert partitions.from_maya_diagram([1, *partitions.maya_diagram(shape), 0]) == shape
        assert partitions.fairy_sequence(shape) == Counter(j - i for i, j in cells(shape))
        assert partitions.from_fairy_sequence(partitions.fairy_sequence(shape)) == shape


@pytest.mark.parametrize("k", [1, 2, 3, 5, 20])
def test_cores_and_quotients(k):
    cores, quotients = partitions.core(LARGER, k), partitions.quotient(LARGER, k)
    for shape, padded_core, padded in zip(LARGER, cores, quotients):
        core, quotient = partitions.core(shape, k), partitions.quotient(shape, k)
        assert (core, *quotient) == tuple(
            tuple(filter(None, row)) for row in (padded_core, *padded)
        )
        assert partitions.from_core_quotient(core, quotient) == shape
        smaller = partitions.remove_rim_hook(shape, k)
        assert len(smaller) == sum(len(partitions.corners(part)) for part in quotient)
        for less, height in smaller:
            hook = cells(shape) - cells(less)
            assert (len({j - i for i, j in hook}), len({i for i, _ in hook})) == (k, height + 1)
            assert partitions.core(less, k) == core
            assert (shape, height) in partitions.add_rim_hook(less, k)
    for hooks in range(12 // k + 1):
        count = sum(partitions.is_decomposable(s, k) for s in shapes.partitions(hooks * k))
        assert partitions.count_decomposable(hooks, k) == count


def test_kasteleyn_counts_every_skew_shape():
    for outer, inner in product(LARGER, SMALL[:12]):
        if partitions.contains(outer, inner):
            tilings = Counter(
                sum(tile[2] for tile in t) for t in partitions.domino_tilings(outer, inner)
            )
            assert partitions.count_domino_tilings(outer, inner) == tilings.total()
            assert (
                Counter(dict(enumerate(partitions.count_domino_tilings_by_vertical(outer, inner))))
                == tilings
            )


def test_squares_match_oeis_a004003():
    assert [partitions.count_domino_tilings([n] * n) for n in (0, 2, 4, 6, 8)] == [
        1,
        2,
        36,
        6728,
        12988816,
    ]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: partitions.core((2, 1), 0), "k must be at least 1"),
        (lambda: partitions.from_core_quotient((2,), [(), ()]), "not a 2-core"),
        (lambda: partitions.count_domino_tilings((2,), (1, 1)), "inner has 1 at row 1"),
        (lambda: partitions.count_domino_tilings([10**9]), "limit"),
        (lambda: partitions.from_fairy_sequence({0: 2}), "diagonal 0"),
        (lambda: partitions.from_maya_diagram([0, 2]), "2 at position 1"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.unchecked
def test_quotients_are_in_the_order_of_sagemath(sage):
    for shape, k in product(LARGER[::5], [2, 3, 4]):
        assert partitions.quotient(shape, k) == tuple(map(tuple, sage.Partition(shape).quotient(k)))


def test_maya_bits_are_the_opposite_of_those_of_sagemath(sage):
    for shape in partitions.of_size(7):
        theirs = sage.Partition(shape).zero_one_sequence()
        assert partitions.maya_diagram(shape) == tuple(1 - bit for bit in theirs)


def test_a_vertical_strip_that_cannot_fit_is_refused_at_once(memory_of):
    memory_of(2**35)
    with pytest.raises(MemoryError, match="a partition of 2147483650 parts"):
        partitions.add_vertical_strip((2, 1), 2**31)
    with pytest.raises(MemoryError, match="a partition of 2147483648 parts"):
        next(partitions.of_size(2**31, columns=1))
