"""What experiments keep of their samples, by the definitions, as (counts, sums)."""

import itertools
import math
from collections import Counter

from tests.naive.shapes import cells, conjugate


def hook_lengths(shape):
    columns = conjugate(shape)
    return [shape[i] - j + columns[j] - i - 1 for i, j in cells(shape)]


def _diagonals(shapes):
    lengths = [Counter(j - i for i, j in cells(shape)) for shape in shapes]
    contents = sorted(set().union(*lengths), key=abs)
    return {
        f"{side} {name}": [sum(each[c] ** power for each in lengths) for c in contents if is_on(c)]
        for side, is_on in (("right", lambda c: c >= 0), ("left", lambda c: c < 0))
        for name, power in (("diagonals", 1), ("squared diagonals", 2))
    }


def of_shapes(shapes, listed):
    counts = {"durfee square": Counter(sum(i == j for i, j in cells(shape)) for shape in shapes)}
    padded = [(*shape, 0, 0) for shape in shapes]
    for i, j in itertools.combinations(range(3), 2):
        counts[f"rows {i + 1} and {j + 1}"] = Counter((rows[i], rows[j]) for rows in padded)
    if listed:
        counts["shape"] = Counter(shapes)
    logs = [
        sum(round(math.log(h) * 2**28) for h in hook_lengths(shape)) + 2**11 >> 12
        for shape in shapes
    ]
    return counts, _diagonals(shapes) | {"log hook product": [sum(logs), sum(x * x for x in logs)]}


def of_tilings(shapes, tilings, listed):
    """A domino is in the first quotient if the lower of its two contents is odd."""
    counts = {
        "row 1": Counter(shape[0] for shape in shapes),
        "vertical dominoes": Counter(sum(tile[2] for tile in tiles) for tiles in tilings),
        "size of first quotient": Counter(
            sum((j - i - vertical) % 2 for i, j, vertical in tiles) for tiles in tilings
        ),
    }
    return counts | ({"shape": Counter(shapes)} if listed else {}), _diagonals(shapes)


def of_labellings(labellings, largest):
    n = len(labellings[0])
    counts = {
        f"cell of label {label}": Counter(labels.index(label) for labels in labellings)
        for label in range(n, n - largest, -1)
    }
    sums = {
        name: [sum(label**power for label in column) for column in zip(*labellings)]
        for name, power in (("labels", 1), ("squared labels", 2))
    }
    return counts, sums
