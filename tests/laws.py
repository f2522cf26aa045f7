"""The chi-square test that samplers are held to. Seeds are fixed, so a pass is a pass for good."""

from collections import Counter

import numpy as np
from scipy import stats

LEVEL = 1e-4


def p_value(observed, weights):
    """Outcomes that are expected fewer than 10 times share a class. An impossible one gives 0."""
    observed, weights = np.asarray(observed), np.array([float(w) for w in weights])
    if observed[len(weights) :].any():
        return 0
    observed = np.pad(observed[: len(weights)], (0, max(len(weights) - len(observed), 0)))
    if observed[weights == 0].any():
        return 0
    expected = weights / weights.sum() * observed.sum()
    common = expected >= 10
    if not common.all():
        common[np.flatnonzero(common)[expected[common].argmin()]] = False
        observed = np.append(observed[common], observed[~common].sum())
        expected = np.append(expected[common], expected[~common].sum())
    return stats.chisquare(observed, expected).pvalue


def p_value_of_rows(rows, law):
    """For an array with an outcome a row, and a dict from tuples to weights."""
    distinct, counts = np.unique(rows, axis=0, return_counts=True)
    width = max(rows.shape[1], *map(len, law))
    seen = Counter(
        {(*row, *[0] * (width - len(row))): n for row, n in zip(distinct.tolist(), counts)}
    )
    observed = [seen.pop((*row, *[0] * (width - len(row))), 0) for row in law]
    return 0 if seen else p_value(observed, law.values())
