"""The parameters of random permutations, words, walks and shapes, for samplers and experiments."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.arrays import as_floats, as_numbers
from fastrsk.checks.places import refuse_first
from fastrsk.checks.scalars import as_choice, as_integer, as_real
from fastrsk.checks.words import LONGEST_WORD
from fastrsk.runtime.values import exact_index, show

PATTERNS = "123", "132", "213", "231", "312", "321"
STEPS = "simple", "uniform", "gaussian", "student"
# A round limit. The alias table of a grid then takes up to 1 GB.
MOST_WEIGHTS = 2**24
# Probabilities in 32-bit floats add up to within this of 1.
_TOLERANCE = 1e-6
# With fewer degrees of freedom, a step could overflow.
LEAST_DF = 0.1
_LARGEST_REAL = 1e100


def _as_weights(value: Any, name: str, *axes: str) -> NDArray[np.float64]:
    weights = as_floats(value, name, axes, least_axes=len(axes))
    if weights.size > MOST_WEIGHTS:
        raise ValueError(f"{name} has {weights.size} numbers; the limit is {MOST_WEIGHTS}")
    refuse_first(~np.isfinite(weights), weights, name, axes, "all must be finite")
    refuse_first(weights < 0, weights, name, axes, "none may be negative")
    if not weights.any():
        raise ValueError(f"{name} must have a number above 0")
    return np.abs(weights)


def as_density(value: Any, name: str) -> NDArray[np.float64]:
    return _as_weights(value, name, "row", "column")


def as_probabilities(value: Any, name: str) -> NDArray[np.float64]:
    weights = _as_weights(value, name, "position")
    refuse_first(weights > 1 + _TOLERANCE, weights, name, ("position",), "none may be above 1")
    if abs(weights.sum() - 1) > _TOLERANCE:
        raise ValueError(f"{name} must add up to 1, not {weights.sum():.9g}")
    return weights


def alphabet_of(letters: Any, probabilities: NDArray[Any] | list[float] | None) -> int:
    """How many letters a word has, from either argument."""
    if letters is None and probabilities is None:
        raise TypeError("letters or probabilities must be given")
    if probabilities is None:
        return as_integer(letters, "letters", least=1, most=2**32 - 1)
    if letters is not None and as_integer(letters, "letters") != len(probabilities):
        raise ValueError(
            f"letters is {show(letters)}, but there are {len(probabilities)} probabilities"
        )
    return len(probabilities)


def as_counts(value: Any, name: str) -> NDArray[np.int64]:
    """Natural numbers that add up to the length of a word."""
    counts = as_numbers(value, name, ("position",))
    refuse_first(counts < 0, counts, name, ("position",), "none may be negative")
    if counts.sum(dtype=np.float64) > LONGEST_WORD or len(counts) > LONGEST_WORD:
        raise ValueError(f"{name} must add up to at most {LONGEST_WORD}")
    return counts.astype(np.int64)


def as_cycle_type(value: Any, name: str) -> NDArray[np.int64]:
    """Lengths in any order, as a partition. Zeros are padding."""
    parts = as_counts(value, name)
    return -np.sort(-parts[parts > 0])


def as_pattern(value: Any, name: str) -> str:
    """From "132", 132 or (1, 3, 2)."""
    if isinstance(value, str):
        return as_choice(value, name, PATTERNS)
    is_short = isinstance(value, list | tuple) and len(value) == 3
    items = value if is_short or getattr(value, "shape", None) == (3,) else [value]
    spelt = "".join(show(exact_index(item)) for item in items)
    if spelt not in PATTERNS:
        raise ValueError(f"{name} must be one of {', '.join(PATTERNS)}, not {show(value)}")
    return spelt


def as_shuffles(value: Any, name: str) -> int:
    return as_integer(value, name, most=2**63)


def as_alpha(value: Any, name: str) -> float:
    """Within these bounds, α times a length is a normal 32-bit float."""
    return as_real(value, name, least=1e-20, most=1e20)


def as_measure(measure: Any, alpha: Any, crowding: Any, name: str) -> str:
    """One with a limit curve. Jack's needs `alpha`, and Schur and Weyl's the argument `name`."""
    as_choice(measure, "measure", ("plancherel", "jack-plancherel", "schur-weyl", "partitions"))
    for argument, value, taker in (
        ("alpha", alpha, "jack-plancherel"),
        (name, crowding, "schur-weyl"),
    ):
        if value is None and measure == taker:
            raise ValueError(f"{argument} must be given for the measure {taker}")
        if value is not None and measure != taker:
            raise ValueError(f"{argument} is for the measure {taker}, not for {measure}")
    return measure


def as_steps(value: Any, name: str) -> str:
    return as_choice(value, name, STEPS)


def as_drift(value: Any, name: str) -> float:
    return as_real(value, name, least=-_LARGEST_REAL, most=_LARGEST_REAL)


def as_df(value: Any, name: str) -> float:
    return as_real(value, name, least=LEAST_DF, most=_LARGEST_REAL)


class Walk(NamedTuple):
    """The law of a step. `df` is 0 unless it is Student's."""

    steps: str
    drift: float
    df: float


def as_walk(steps: Any, drift: Any, df: Any) -> Walk:
    steps, drift = as_steps(steps, "steps"), as_drift(drift, "drift")
    if steps == "simple" and abs(drift) > 1:
        raise ValueError(f"drift must be from -1 to 1 for simple steps, but is {show(drift)}")
    if steps == "student" and df is None:
        raise ValueError('df must be given for the steps "student"')
    if steps != "student" and df is not None:
        raise ValueError(f'df is for the steps "student", not for "{steps}"')
    return Walk(steps, drift, 0.0 if df is None else as_df(df, "df"))
