"""Skew diagrams: their counts and lists, and that nothing takes one for a straight shape."""

import inspect
import itertools
import math
import pickle
from collections import deque
from pathlib import Path

import numpy as np
import pytest

import fastrsk as fr
from fastrsk.diagrams import skew
from tests.any_input.calls import NAMES, PUBLIC, valid_call
from tests.naive import skew as naive

SHAPES = [shape for n in range(8) for shape in fr.partitions.of_size(n)]
PAIRS = [(a, b) for a in SHAPES for b in SHAPES if fr.partitions.contains(a, b)]


def test_the_determinant_counts_the_tableaux_that_are_listed_in_order():
    for outer, inner in PAIRS:
        diagram, expected = skew(outer, inner), naive.labellings(outer, inner)
        assert fr.count_standard(diagram) == len(expected)
        assert diagram.cells.tolist() == list(map(list, naive.cells_of(outer, inner)))
        batch = fr.diagrams.unrank(diagram, range(len(expected)))
        assert list(map(tuple, batch.entries.tolist())) == expected
        assert list(fr.diagrams.standard_tableaux(diagram)) == batch
        assert fr.diagrams.rank(diagram, batch).tolist() == list(range(len(expected)))


def test_tableaux_of_the_outer_shape_split_at_each_inner_shape():
    outer = 12, 11, 9, 9, 6, 3, 3, 1
    inners = [mu for mu in fr.partitions.of_size(14) if fr.partitions.contains(outer, mu)]
    total = sum(fr.count_standard(mu) * fr.count_standard(skew(outer, mu)) for mu in inners)
    assert total == fr.count_standard(outer)


def test_a_zigzag_has_as_many_tableaux_as_there_are_alternating_permutations():
    row = [1]
    for _ in range(500):
        row = list(itertools.accumulate(reversed(row), initial=0))
    assert fr.count_standard(skew(range(251, 1, -1), range(249, 0, -1))) == row[-1]


def test_counts_of_large_shapes_that_have_another_formula():
    assert fr.count_standard(skew(range(500, 0, -1), range(499, 0, -1))) == math.factorial(500)
    assert fr.count_standard(skew([2] * 300, [1] * 100)) == fr.count_standard((300, 200))
    assert fr.count_standard(skew([23] * 22, [1])) == fr.count_standard([23] * 22)
    assert fr.count_standard(skew([10**8, 3], [10**8 - 4])) == math.comb(7, 3)
    assert fr.count_standard(skew([200] * 200, [])) == fr.count_standard([200] * 200)


def test_hooks_are_those_of_the_outer_shape():
    assert fr.diagrams.hook_lengths(skew((4, 3, 3), (3, 1))).tolist() == [1, 3, 2, 3, 2, 1]


def test_a_tableau_is_ranked_in_any_form():
    diagram = skew((3, 2, 1), (2, 2))
    batch = fr.diagrams.unrank(diagram, [1, 0])
    assert batch[0] == fr.SkewTableau([[None, None, 2], [None, None], [1]])
    for one in batch[0], batch[0].tolist(), batch.entries[0], [2, 1]:
        assert fr.diagrams.rank(diagram, one) == 1
    for many in batch, batch.tolist(), list(batch), batch.entries:
        assert fr.diagrams.rank(diagram, many).tolist() == [1, 0]
    other = fr.diagrams.unrank(skew((2, 1), (1,)), [0])
    for wrong in other, other[0], fr.Tableau([[1, 2]]), fr.hook_walk((2,), 1):
        with pytest.raises(ValueError, match="another diagram"):
            fr.diagrams.rank(diagram, wrong)
    with pytest.raises(ValueError, match="another diagram"):
        fr.diagrams.rank((2,), other)
    with pytest.raises(ValueError, match="must be standard"):
        fr.diagrams.rank(skew((2, 2), (1,)), [[None, 3], [1, 2]])


def test_diagrams_and_batches_are_values():
    diagram = skew([3, 2, 0], np.array([1, 0]))
    assert {diagram, skew((3, 2), (1,))} == {diagram} != {skew((3, 2), (2,))}
    assert repr(diagram) == "<SkewDiagram (3, 2) / (1,)>"
    batch = fr.diagrams.unrank(diagram, [4, 0])
    for value in diagram, batch, batch[0]:
        assert pickle.loads(pickle.dumps(value)) == value
    assert batch[::-1].diagram == diagram


def test_a_skew_tableau_is_drawn_without_its_holes():
    pytest.importorskip("matplotlib")
    from matplotlib.figure import Figure

    T = fr.diagrams.unrank(skew((3, 2), (1,)), 0)
    assert len(fr.plot.tableau(T, ax=Figure().subplots()).texts) == 4
    image = fr.plot.heat_map(T, ax=Figure().subplots()).images[0].get_array()
    assert image.tolist() == [[None, 1, 2], [3, 4, None]]


@pytest.mark.parametrize(
    ("outer", "inner", "message"),
    [
        ((3, 2), (3, 3), "inner has 3 at row 1, where outer has 2"),
        ((3,), (1, 1), "inner has 1 at row 1, where outer has 0"),
        ((2**70,), (2**70,), "outer has .* cells; the limit"),
        ((100,) * 100, (1,), "too large for Aitken's determinant"),
        ((10**8,), (), "limit for an exact count is 10000000$"),
    ],
)
def test_bad_and_large_shapes_are_refused(outer, inner, message):
    with pytest.raises(ValueError, match=message):
        fr.count_standard(skew(outer, inner))


@pytest.mark.parametrize("inner", [(), (1,)])
def test_the_hook_walk_refuses_and_names_the_sampler(inner):
    for call in (
        lambda diagram: fr.hook_walk(diagram, 3),
        lambda diagram: fr.experiments.hookwalk(diagram, 3),
        lambda diagram: fr.diagrams.walk_probability(diagram, fr.diagrams.unrank(diagram, 0)),
    ):
        with pytest.raises(TypeError, match=r"skew shape.*sample\.skew_tableaux"):
            call(skew((3, 2), inner))


SHAPE_ARGUMENTS = {"shape", "shapes", "parts", "outer", "inner", "core", "quotient", "cycle_type"}
TAKE_SKEW = "count_standard", *(f"diagrams.{f}" for f in ("hook_lengths", "rank", "unrank"))


def places_for_shapes():
    """The function, valid arguments, and the argument that is a shape or several."""
    for name in NAMES:
        owner, _, method = name.rpartition(".")
        thing = PUBLIC.get(name) or getattr(PUBLIC[owner], method)
        keys = SHAPE_ARGUMENTS | {"diagram"}
        keys |= {"a", "b"} if owner in ("partitions", "algebra") else set()
        for key in sorted(keys & inspect.signature(thing).parameters.keys()):
            function, arguments = valid_call(name)
            if not isinstance(arguments[key], int):
                yield name, function, arguments, key


def not_refused(shape, *, is_ours):
    for name, function, arguments, key in places_for_shapes():
        forms = {"alone": shape, "in a list": [shape, shape], "after a shape": [(2,), shape]}
        if is_ours and name in (*TAKE_SKEW, "diagrams.standard_tableaux"):
            del forms["alone"]
        if name == "family.proctor_inverse":  # It reads a list as a batch, of another length.
            del forms["in a list"]
        for form, value in forms.items():
            try:
                outcome = function(**arguments | {key: value})
            except (TypeError, ValueError) as error:
                outcome = error
            if "is a skew shape" not in str(outcome) or "diagrams.skew" not in str(outcome):
                yield name, key, form, outcome


def test_our_skew_diagram_is_refused_wherever_shapes_are_expected():
    assert list(not_refused(skew((3, 2), (1,)), is_ours=True)) == []


def test_that_of_sage_is_refused_too(sage):
    shape = sage.SkewPartition([[3, 2], [1]])
    assert list(not_refused(shape, is_ours=False)) == []
    assert fr.count_standard(skew(*shape)) == sage.StandardSkewTableaux(shape).cardinality()


def test_a_skew_shape_is_found_in_any_sequence_but_two_shapes_are_a_batch():
    diagram = skew((3, 2), (1,))
    for shapes in deque([diagram]), np.array([diagram], object):
        with pytest.raises(TypeError, match=r"shapes\[0\] is a skew shape"):
            fr.diagrams.log_count_standard(shapes)
    assert fr.hook_walk([[3, 2], [1]]).shapes.tolist() == [[3, 2], [1, 0]]


def test_a_stored_batch_opens():
    """The file stands for users' files. Never write it again."""
    batch = pickle.loads((Path(__file__).parent / "saved/skew-tableaux.pickle").read_bytes())
    assert batch == fr.sample.skew_tableaux((4, 3, 2), (2, 1), 5, seed=1)
    assert fr.count_standard(batch.diagram) == 61
