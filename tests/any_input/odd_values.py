"""Wrong types and edge values, and ways to damage a valid argument."""

import copy
import datetime
import pathlib
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
from scipy import sparse

import fastrsk as fr

# Some calls are right to work for hours on these, such as one for 10^12 samples.
LARGE = {"2^31": 2**31, "10^12": 10**12}
SCALARS = LARGE | {
    **{repr(x): x for x in (None, True, -1, 0, 1, 2, 5, 0.5, -0.0, 1j, "", "x", "1", b"1", ...)},
    **{repr(x): x for x in (np.nan, np.inf, 1e300, 2**63 - 1, 2**63, -(2**63), 2**64, 10**30)},
    **{repr(x): x for x in (np.uint64(2), np.int8(127), np.float32(2), np.True_, Fraction(1, 3))},
    **{repr(x): x for x in (Decimal(2), Decimal("sNaN"), Decimal("1e999999999"), pd.NA)},
    **{repr(x): x for x in (np.timedelta64(2, "s"), np.datetime64("NaT", "s"), datetime.date.min)},
    "10^400": 10**400,
    "10^5000": 10**5000,
    "-10^5000": -(10**5000),
    "a huge fraction": Fraction(10**400, 3),
    "masked": np.ma.masked,
    "an object": object(),
    "a class": list,
    "a null character": "a\0",
}


def _holding_itself():
    items = []
    items += [items, items]
    return items


def _damaged_sparse():
    a = sparse.coo_array(np.ones((2, 2), int))
    a.col[3] = 10**9
    return a


def _repeated(value, *shape):
    return lambda: np.broadcast_to(value, shape)


# Each makes a new value, since a call may use one up.
CONTAINERS = {
    **{repr(x): lambda x=x: copy.deepcopy(x) for x in ([], [[]], [[[]]], [[], []], (), {}, set())},
    **{repr(x): lambda x=x: copy.deepcopy(x) for x in ([1], [[1]], [[[1]]], [[[[1]]]], [2, 1])},
    **{repr(x): lambda x=x: copy.deepcopy(x) for x in ([1, [2]], [[1], 2], [[1, 2], [3]], [None])},
    **{repr(x): lambda x=x: copy.deepcopy(x) for x in (["a"], [["a"]], {1: 2}, {1, 2}, [{1}, {2}])},
    **{f"empty {s}": lambda s=s: np.empty(s, int) for s in [0, (0, 0), (0, 3), (3, 0), (0, 2, 2)]},
    **{f"ones {s}": lambda s=s: np.ones(s, int) for s in [(), 2, (1, 1), (2, 2), (2, 2, 2)]},
    **{
        f"of {t}": lambda t=t: np.array([2, 1]).astype(t) for t in ("u8", ">i2", "g", "U1", "m8[s]")
    },
    **{f"of {t}": lambda t=t: np.array([2, 1]).astype(t) for t in ("c8", "O", "i1,i1", "?")},
    "10^12 letters": _repeated(1, 10**12),
    "10^12 floats": _repeated(0.5, 10**12),
    "10^12 objects": _repeated(Fraction(1), 10**12),
    "10^6 x 10^6": _repeated(np.int8(1), 10**6, 10**6),
    "10^12 x 1": _repeated(True, 10**12, 1),
    "10^12 pairs": _repeated([0, 1], 10**12, 2),
    "10^12 tableaux": _repeated([[1, 2], [3, 4]], 10**12, 2, 2),
    "10^12 empty rows": lambda: np.empty((10**12, 0), int),
    "10^9 letters": _repeated(1, 10**9),
    "a row of 10^12": lambda: [np.broadcast_to(1, 10**12)],
    "a second row of 10^12": lambda: [[1], np.broadcast_to(1, 10**12)],
    "one list 10^5 times": lambda: [[1] * 10**5] * 10**5,
    "range(10^12)": lambda: range(10**12),
    "range(10^30)": lambda: range(10**30),
    "a range of 10^12 as a row": lambda: [range(1, 10**12)],
    "a range of 10^12 as a second row": lambda: [[1], range(1, 10**12)],
    "a list that holds itself": _holding_itself,
    "an iterator": lambda: iter([2, 1]),
    "an iterator of rows": lambda: iter([[1, 2], [3]]),
    "rows that are iterators": lambda: [iter([1, 2]), iter([3])],
    "a bytearray": lambda: bytearray([2, 1]),
    "a path": lambda: pathlib.Path("no", "such"),
    "a matrix": lambda: np.array([[1, 2], [3, 4]]).view(np.matrix),
    "a list of matrices": lambda: [np.array([[1, 2], [3, 4]]).view(np.matrix)] * 2,
    "a masked array": lambda: np.ma.array([2, 1], mask=[0, 1]),
    "masked rows": lambda: [np.ma.array([1, 2], mask=[0, 1])] * 2,
    "an array of lists": lambda: np.array([[1, 2], [3]], object),
    "a series": lambda: pd.Series([2, 1], index=[5, 7]),
    "a data frame": lambda: pd.DataFrame([[1, 2], [3, 4]], columns=["a", "b"]),
    "a categorical": lambda: pd.Categorical([2, 1], [2, 1], ordered=True),
    "a sparse matrix": lambda: sparse.csr_array([[1, 0], [1, 1]]),
    "a damaged sparse matrix": _damaged_sparse,
    "a tableau": lambda: fr.Tableau([[1, 2], [3]]),
    "the empty tableau": lambda: fr.Tableau([]),
    "a batch": lambda: fr.rsk([[1, 2], [2, 1]])[0],
    "an empty batch": lambda: fr.rsk(np.empty((0, 2), int))[0],
    "a skew tableau": lambda: fr.SkewTableau([[None, 1], [2]]),
    "a domino tableau": lambda: fr.DominoTableau([[2, 2], [1, 1]]),
    "a batch of domino tableaux": lambda: fr.rsk_domino([[1, -2], [2, 1]])[0],
    "a tableau of 10^15 cells": lambda: fr.rsk_matrix([[10**15]])[0],
    "a dual tableau": lambda: fr.rsk_matrix([[1], [1]], dual=True)[0],
    "a batch of matrix tableaux": lambda: fr.rsk_matrix(np.ones((2, 2, 2), int))[0],
    "a shifted tableau": lambda: fr.family.sagan_worley([2, -1, 3])[0],
    "an up-down tableau": lambda: fr.family.sundaram([1, 0, 0], 1)[1],
    "a set-valued tableau": lambda: fr.family.hecke([1, 1])[1],
    "a batch of steps": lambda: fr.family.hecke([[1, 1], [2, 1]])[1],
    "a diagram": lambda: fr.diagrams.domino((4, 2)),
    "a tableau of a graph": lambda: fr.hook_walk(fr.diagrams.from_graph([(0, 1)]), seed=1),
}
ODD_VALUES = {name: lambda x=x: x for name, x in SCALARS.items()} | CONTAINERS


def damaged(value, names, rng):
    """The value with one part, at any depth, changed, dropped, doubled or made odd."""
    if isinstance(value, dict) and value:
        key = rng.choice(list(value))
        return value | {key: damaged(value[key], names, rng)}
    if isinstance(value, list | tuple) and value and rng.random() < 0.9:
        k, copies = rng.randrange(len(value)), rng.randrange(12)
        middle = [value[k]] * copies if copies in (0, 2) else [damaged(value[k], names, rng)]
        return type(value)([*value[:k], *middle, *value[k + 1 :]])
    if isinstance(value, int) and rng.random() < 0.4:
        return rng.randint(-2, 6)
    if rng.random() < 0.2:
        return [value] * rng.randint(1, 2)
    return ODD_VALUES[rng.choice(names)]()
