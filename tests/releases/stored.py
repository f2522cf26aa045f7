"""What each folder here holds, as the calls that made it.

A folder is named for a release, and stands for its users' files: never write it again.
"""

from functools import partial

import numpy as np
from scipy import sparse

import fastrsk as fr
from tests.experiments.runs import RUNS

SAMPLES, SEED = 3000, 12


def at_least(threshold):
    return lambda lengths: lengths >= threshold


EXPERIMENTS = RUNS | {
    "lis-by-keys": partial(fr.experiments.lis, 17_000),
    "shapes-unlisted": partial(fr.experiments.shapes, 60),
    "domino-unlisted": partial(fr.experiments.domino, 20),
    "custom-closure": partial(fr.experiments.custom, at_least(21), partial(fr.sample.lis, 100)),
}

WORDS, SIGNED = [[2, 3, 1, 2], [4, 3, 2, 1]], [[-3, 1, 2], [2, -1, -3]]
E6 = "E6", [0, 0, 0, 0, 0, -1]


def reported(result):
    """A result keeps its findings once it has been printed."""
    str(result)
    return result


VALUES = {
    "tableau": lambda: fr.rsk(WORDS[0])[0],
    "tableau-batch": lambda: fr.rsk(WORDS)[0],
    "tableau-batch-of-one-shape": lambda: fr.hook_walk((3, 2), 4, seed=1),
    "skew-tableau": lambda: fr.SkewTableau([[None, 1], [1, 2]]),
    "domino-tableau": lambda: fr.rsk_domino(SIGNED[0], core=1)[0],
    "domino-tableau-out-of-order": lambda: fr.DominoTableau([[2, 2], [1, 1]]),
    "domino-tableau-batch": lambda: fr.rsk_domino(SIGNED)[1],
    "matrix-tableau": lambda: fr.rsk_matrix([[2, 1, 0], [3, 0, 1]])[0],
    "matrix-tableau-sparse": lambda: fr.rsk_matrix(sparse.coo_array([[0, 2], [1, 0]]))[0],
    "matrix-tableau-dual": lambda: fr.rsk_matrix([[1, 1], [1, 0]], dual=True)[0],
    "matrix-tableau-huge": lambda: fr.rsk_matrix([[0, 10**30], [1, 0]])[0],
    "matrix-tableau-batch": lambda: fr.rsk_matrix(np.arange(12).reshape(2, 2, 3))[0],
    "diagram-young": lambda: fr.diagrams.young((3, 2)),
    "diagram-shifted": lambda: fr.diagrams.shifted((3, 2)),
    "diagram-domino": lambda: fr.diagrams.domino((4, 2, 2)),
    "diagram-generalized": lambda: fr.diagrams.generalized(*E6),
    "diagram-graph": lambda: fr.diagrams.from_graph([(0, 2), (1, 2), (1, 3)]),
    "diagram-tableau": lambda: fr.hook_walk(fr.diagrams.shifted((3, 2)), seed=1),
    "diagram-tableau-batch": lambda: fr.hook_walk(fr.diagrams.generalized(*E6), 3, seed=1),
    "king-tableau": lambda: fr.family.berele(SIGNED[0], 3)[0],
    "orthogonal-tableau": lambda: fr.family.sundaram([0, -1, 0, 0], 2)[0],
    "shifted-tableau": lambda: fr.family.sagan_worley(SIGNED[0])[0],
    "hook-tableau": lambda: fr.family.berele_regev(SIGNED[0], 2, 3)[0],
    "row-strict-tableau": lambda: fr.family.corsk([1, 2, 1], labels=[1, 1, 2])[1],
    "ribbon-tableau": lambda: fr.family.stanton_white(SIGNED[0], 2)[0],
    "family-tableau-batch": lambda: fr.family.berele(SIGNED, 3)[0],
    "up-down-tableau": lambda: fr.family.berele(SIGNED[0], 3)[1],
    "set-valued-tableau": lambda: fr.family.hecke([2, 1, 3, 1, 2])[1],
    "steps-batch-up-down": lambda: fr.family.berele(SIGNED, 3)[1],
    "steps-batch-set-valued": lambda: fr.family.hecke(WORDS)[1],
    "okada-tableau": lambda: fr.family.okada(SIGNED[0])[0],
    "spinor-tableau": lambda: fr.family.benkart_stroomer([-1, 2, "+-"], 2)[0],
    **{f"result-{name}": partial(run, 200, seed=1) for name, run in RUNS.items()},
    "result-reported": lambda: reported(fr.experiments.lis(30, 200, seed=1)),
    "estimate": lambda: fr.experiments.lis(1, 200, seed=1).estimates["mean of length"],
    "chi-square": lambda: fr.experiments.hookwalk((2, 1), 200, seed=1).tests["all 2 tableaux"],
    "tracy-widom": lambda: fr.theory.tracy_widom(1, loc=3, scale=2),
}
