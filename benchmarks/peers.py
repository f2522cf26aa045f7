"""Calls beside those of SageMath, or of the plain Python version where it has none."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np

import fastrsk as fr
from tests.naive import family as naive

BATCH = 512


class Case(NamedTuple):
    """`theirs` and `one` handle one object, and `batch` handles BATCH of them on one thread."""

    theirs: Callable[[], Any]
    one: Callable[[], Any]
    batch: Callable[[], Any]
    peer: str = "SageMath"


def _of_words(function: Any, words: Any, rival: Any, peer: str = "SageMath") -> Case:
    ours = partial(function, workers=1)
    theirs = partial(rival, words[0].tolist())
    return Case(theirs, partial(ours, words[0]), partial(ours, words), peer)


def _of_sampler(sampler: Any, rival: Callable[[], Any]) -> Case:
    ours = partial(sampler, seed=1, workers=1)
    return Case(rival, ours, partial(ours, BATCH))


def engines(sage: Any) -> dict[str, Case]:
    from sage.combinat.growth import GrowthDiagram

    words = fr.sample.permutations(1000, BATCH, seed=1)
    word = sage.Permutation(words[0].tolist())
    return {
        "`lis`, 1000 letters": _of_words(
            fr.lis, words, lambda _: word.longest_increasing_subsequence_length()
        ),
        "`rsk`, 1000 letters": _of_words(fr.rsk, words, lambda _: sage.RSK(word)),
        "`rsk_matrix`, 20 x 20": _of_words(
            fr.rsk_matrix, np.random.default_rng(1).integers(0, 10, (BATCH, 20, 20)), sage.RSK
        ),
        "`rsk_domino`, 100 letters": _of_words(
            fr.rsk_domino,
            fr.sample.signed_permutations(100, BATCH, seed=1),
            lambda signed: GrowthDiagram.rules.Domino()(signed).P_symbol(),
        ),
        "`hook_walk`, 30 x 30": _of_sampler(
            partial(fr.hook_walk, (30,) * 30), sage.StandardTableaux([30] * 30).random_element
        ),
    }


def operations(sage: Any) -> dict[str, Case]:
    batch = fr.sample.plancherel_tableaux(1000, BATCH, seed=1)
    ours, theirs = batch[0], sage.Tableau(batch[0].tolist())

    def case(name: str, rival: Callable[[], Any], *arguments: int) -> Case:
        in_bulk = partial(getattr(batch, name), *arguments, workers=1)
        return Case(rival, partial(getattr(ours, name), *arguments), in_bulk)

    return {
        "`insert`, 1000 cells": case("insert", partial(theirs.bump, 500), 500),
        "`evacuation`, 1000 cells": case("evacuation", theirs.evacuation),
        "`promotion`, 1000 cells": case("promotion", partial(theirs.promotion, 999)),
    }


def family(sage: Any) -> dict[str, Case]:
    """All on words of 1000 letters."""
    from sage.combinat.growth import GrowthDiagram

    def by_rule(rule: Any) -> Any:
        return partial(sage.RSK, insertion=rule)

    def by_growth(rule: Any) -> Any:
        """On the first 100 letters only, which understates SageMath's time: 1000 take minutes."""

        def grow(word: list[int]) -> Any:
            diagram = rule()(sage.Word(word[:100]).standard_permutation())
            return diagram.P_symbol(), diagram.Q_symbol()

        return grow

    rng, ours = np.random.default_rng(1), fr.family
    rules, growth = sage.RSK.rules, GrowthDiagram.rules
    permutations = fr.sample.permutations(1000, BATCH, seed=1)
    signed = rng.integers(1, 11, (BATCH, 1000)) * rng.choice([1, -1], (BATCH, 1000))
    with_infinity = rng.integers(-10, 11, (BATCH, 1000))
    networks = fr.sample.sorting_networks(46, BATCH, seed=1)[:, :1000]
    plain, berele = partial(_of_words, peer="the plain version"), partial(naive.berele, n=10)
    return {
        "berele": plain(partial(ours.berele, n=10), signed, berele),
        "sundaram": plain(partial(ours.sundaram, n=10), with_infinity, berele),
        "berele_regev": plain(partial(ours.berele_regev, k=10, l=10), signed, naive.berele_regev),
        "sagan_worley": _of_words(ours.sagan_worley, permutations, by_growth(growth.ShiftedShapes)),
        "sagan_worley, with primes": plain(ours.sagan_worley, signed, naive.sagan_worley),
        "edelman_greene": _of_words(ours.edelman_greene, networks, by_rule(rules.EG)),
        "hecke": _of_words(ours.hecke, rng.integers(1, 101, (BATCH, 1000)), by_rule(rules.Hecke)),
        "column_insertion": plain(ours.column_insertion, permutations, naive.column_insertion),
        "burge": _of_words(ours.burge, permutations, by_growth(growth.Burge)),
        "corsk": _of_words(ours.corsk, permutations, by_rule(rules.coRSK)),
    }
