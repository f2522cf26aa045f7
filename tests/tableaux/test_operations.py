import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import fastrsk as fr
from fastrsk import SkewTableau, Tableau, TableauBatch
from tests.naive import insertion
from tests.naive import tableaux as naive

SMALL = naive.small_tableaux(6, 4)
words = st.lists(st.integers(1, 25), max_size=150)
tableaux = words.map(lambda word: insertion.rsk(word)[0])


def check_insertion(rows, letters, column):
    batch, routes = TableauBatch.from_tableaux(rows).insert(letters, column=column)
    found = zip(
        batch.tolist(), ([tuple(c) for c in route if c[0] >= 0] for route in routes.tolist())
    )
    assert list(found) == [naive.insert(T, x, column) for T, x in zip(rows, letters)]
    assert batch == TableauBatch(batch.entries, batch.shapes)


@pytest.mark.parametrize("column", [False, True])
def test_insertion_into_every_small_tableau(column):
    for letter in range(6):
        check_insertion(SMALL, [letter] * len(SMALL), column)


@given(tableaux, st.integers(0, 26), st.booleans())
def test_reverse_bumping_undoes_insertion(rows, letter, column):
    T, route = Tableau(rows).insert(letter, column=column)
    assert (T, route) == naive.insert(rows, letter, column)
    assert T.reverse_bump(route[-1], column=column) == (rows, letter)


@pytest.mark.parametrize("letter", [-129, -128, 127, 128, 255, 256, 2**15, 2**63 - 1, 2**64 - 1])
def test_a_letter_beyond_the_type_of_the_entries(letter):
    check_insertion([[[1, 127], [5]]], [letter], column=False)


def test_evacuation_and_promotion_of_every_small_tableau():
    batch = TableauBatch.from_tableaux(SMALL)
    assert batch.evacuation(4) == [naive.evacuation(T, 4) for T in SMALL]
    assert batch.promotion(4) == [naive.promotion(T, 4) for T in SMALL]
    assert batch.promotion(4).promotion(4, inverse=True) == batch
    assert batch.evacuation() == [naive.evacuation(T, max(map(max, T), default=0)) for T in SMALL]


@given(tableaux, st.sampled_from([25, 26, 127, 128, 255, 256]))
def test_evacuation_and_promotion_of_larger_tableaux(rows, letters):
    T = Tableau(rows)
    assert T.evacuation(letters) == naive.evacuation(rows, letters)
    assert T.promotion(letters) == naive.promotion(rows, letters)
    assert T.promotion(letters, inverse=True) == T.evacuation(letters).promotion(
        letters
    ).evacuation(letters)


def test_a_large_batch_on_threads():
    words = fr.sample.permutations(1000, 200, seed=1)
    P = fr.rsk(words)[0]
    assert P.evacuation(workers=2) == fr.rsk(1001 - words[:, ::-1])[0]
    assert fr.rsk(words[:, :-1])[0].insert(words[:, -1], workers=2)[0] == P
    assert fr.rsk(words[:, 1:])[0].insert(words[:, 0], column=True)[0] == P
    assert len(P[:0].promotion()) == len(P[:0].insert(1)[0]) == 0


def test_promotion_of_a_rectangle_has_its_size_as_order():
    batch = moved = fr.hook_walk((4, 4, 4), 50, seed=1)
    for _ in range(12):
        moved = moved.promotion()
    assert moved == batch != batch.promotion()


@given(tableaux, st.integers(1, 25))
def test_bender_knuth(rows, k):
    assert Tableau(rows).bender_knuth(k) == naive.bender_knuth(rows, k)


@given(words, words)
def test_the_plactic_product_is_that_of_words(u, v):
    assert fr.rsk(u)[0] * fr.rsk(v)[0] == fr.rsk(u + v)[0]


@given(words)
def test_words_chains_and_patterns_give_the_tableau_back(word):
    P, Q = fr.rsk(word)
    assert fr.rsk(P.reading_word())[0] == P == Tableau.from_chain(P.chain(30))
    assert Tableau.from_gelfand_tsetlin(P.gelfand_tsetlin()) == P
    assert Q.descents() == [k for k in range(1, len(word)) if word[k - 1] > word[k]]
    ranks = np.argsort(np.argsort(word, kind="stable")) + 1
    assert P.standardize() == fr.rsk(ranks)[0] == fr.rsk(ranks[::-1])[0].transpose()


@given(words.filter(len))
def test_deflation_drops_the_least_letter_and_inflation_undoes_it(word):
    T = fr.rsk(word)[0]
    smaller, corner, letter = T.deflate()
    word.remove(min(word))
    assert smaller == fr.rsk(word)[0]
    assert smaller.inflate(corner, letter) == T


@given(tableaux, st.lists(st.integers(0, 99), max_size=8))
def test_slides_keep_the_rectification_and_can_be_undone(rows, choices):
    S = SkewTableau(rows)
    for choice in choices:
        corners = fr.partitions.outside_corners(S.shape)
        corner = corners[choice % len(corners)]
        before, (S, end) = S, S.slide(corner)
        assert S.slide(end) == (before, corner)
    assert S.rectify() == rows == fr.rsk(S.reading_word())[0]
    assert (sum(S.inner), S.weight) == (len(choices), Tableau(rows).weight)


def test_agrees_with_sagemath(sage):
    for rows in SMALL[1::23]:
        T, theirs = Tableau(rows), sage.Tableau(rows)
        assert T.insert(2)[0] == theirs.bump(2).to_list()
        assert T.evacuation() == theirs.evacuation().to_list()
        assert T.promotion(4) == theirs.promotion(3).to_list()
        assert T.promotion(4, inverse=True) == theirs.promotion_inverse(3).to_list()
        assert T.bender_knuth(2) == theirs.bender_knuth_involution(2).to_list()
        assert T.standardize() == theirs.standardization().to_list()
        assert T.chain() == list(map(tuple, theirs.to_chain()))
        assert T.reading_word().tolist() == list(theirs.to_word())


def test_a_skew_tableau_prints_its_holes():
    assert str(SkewTableau([[None, 10], [2]])) == " . 10\n 2"


T = Tableau([[1, 1, 2], [2]])


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: SkewTableau([[1, None]]), "hole at row 0, column 1"),
        (lambda: SkewTableau([[None, 1], [None, None]]), "hole at row 1, column 1"),
        (lambda: SkewTableau([[None, 2], [1, 2]]), "row 1, column 1, below 2"),
        (lambda: SkewTableau([[None, 2, 1.5]]), "row 0, column 2"),
        (lambda: SkewTableau([[None, 1]]).slide((0, 1)), "neither a corner"),
        (lambda: T.reverse_bump((0, 1)), "not a corner"),
        (lambda: T.inflate((1, 2), 0), "not an outside corner"),
        (lambda: T.inflate((2, 0), 1), "row 1, column 0"),
        (T.transpose, "row 0, column 1"),
        (lambda: T.promotion(1), "letters must be at least 2"),
        (lambda: T.insert(1.5), "whole number"),
        (Tableau([[0]]).evacuation, "counts letters from 1"),
        (Tableau([]).deflate, "empty"),
        (lambda: T * [[2, 1]], "row 0, column 1"),
        (lambda: Tableau.from_chain([(), (1, 1)]), "horizontal strip"),
        (lambda: Tableau.from_gelfand_tsetlin([[2, 1], [3]]), "horizontal strip"),
        (lambda: Tableau([[-1]]).insert(2**63), "64-bit"),
        (lambda: fr.hook_walk((2, 1), 3).insert([1, 2]), "2 items for 3"),
    ],
)
def test_bad_input_is_refused_with_its_place(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_descents_are_the_standard_descents_of_sagemath(sage):
    for T in fr.diagrams.standard_tableaux((3, 2, 1)):
        assert T.descents() == sage.StandardTableau(T.tolist()).standard_descents()
