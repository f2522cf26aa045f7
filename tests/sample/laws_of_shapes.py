"""The samplers of shapes with their laws, in the form of `laws_of_models`."""

import math
from fractions import Fraction
from functools import partial

import numpy as np

import fastrsk as fr
from fastrsk import sample
from tests.naive import shapes as naive
from tests.sample.laws_of_models import Case


def code(shapes):
    """It ignores the padding."""
    return np.asarray(shapes) @ 16 ** np.arange(np.shape(shapes)[-1])


def jack_weight(shape, alpha):
    alpha, heights = Fraction(alpha), naive.conjugate(shape)
    hooks = [alpha * (shape[i] - j - 1) + heights[j] - i - 1 for i, j in naive.cells(shape)]
    n = sum(shape)
    return alpha**n * math.factorial(n) / math.prod((h + 1) * (h + alpha) for h in hooks)


def schur_weyl_weight(shape, letters):
    contents = math.prod(letters + j - i for i, j in naive.cells(shape))
    return naive.dimension(shape) ** 2 * contents


def small_cases(n):
    def of_shapes(draw, weight):
        return Case(draw, code, lambda: {code(s): weight(s) for s in naive.partitions(n)})

    cases = {"partitions": of_shapes(partial(sample.partitions, n), lambda _: 1)}
    for alpha in 0.5, 1, 2, math.pi:
        draw = partial(sample.jack_plancherel, n, alpha=alpha)
        cases[f"jack {alpha:.3g}"] = of_shapes(draw, partial(jack_weight, alpha=alpha))
    for k in 2, 3, 10, 2**31 - 1, 2**70:
        draw = partial(sample.schur_weyl, n, letters=k)
        cases[f"schur-weyl {k}"] = of_shapes(draw, partial(schur_weyl_weight, letters=k))
    return cases


def large_cases(n):
    def first_row(shapes):
        return shapes[:, 0].copy()

    def on_few_letters(letters):
        law = {}
        for shape in fr.partitions.of_size(n, rows=letters):
            beads = [part + letters - 1 - i for i, part in enumerate((*shape, 0, 0)[:letters])]
            gaps = math.prod(a - b for i, a in enumerate(beads) for b in beads[i + 1 :])
            weight = Fraction(gaps**2 * math.factorial(n), math.prod(map(math.factorial, beads)))
            law[shape[0]] = law.get(shape[0], 0) + weight
        return law

    def ones():
        counts = [0, *map(fr.partitions.count, range(n + 1))]
        return {k: counts[n - k + 1] - counts[n - k] for k in range(n + 1)}

    def lis():
        return {k: max(p, 1e-12) for k, p in enumerate(fr.theory.lis_pmf(n))}

    def jack_rows():
        law = {}
        for shape in naive.partitions(20):
            law[shape[0]] = law.get(shape[0], 0) + jack_weight(shape, 2.5)
        return law

    return {
        "jack 1": Case(partial(sample.jack_plancherel, n, alpha=1), first_row, lis),
        "jack 2.5": Case(partial(sample.jack_plancherel, 20, alpha=2.5), first_row, jack_rows),
        "schur-weyl 3": Case(
            partial(sample.schur_weyl, n, letters=3), first_row, partial(on_few_letters, 3)
        ),
        "partitions": Case(partial(sample.partitions, n), lambda s: (s == 1).sum(axis=1), ones),
    }
