"""Characters of the symmetric group, for a shape and cycles that are already checked.

A *rim* is the beads of a shape as a bit set. A rim hook of k cells is a bead with a gap k places
below it, and its sign is that of the number of beads in between.
"""

import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from fastrsk.checks.budget import Budget
from fastrsk.shapes.lattice import Shape
from fastrsk.shapes.products import factorial_over, product_of

# A step is about a microsecond, and may keep a shape. The limit is a round figure.
MOST_STEPS = 10**7
# A step on a longer rim counts once more for each so many places; a round estimate.
_PLACES_A_STEP = 1000
# From so many cells on, primes are quicker than one long division; a round estimate.
_LEAST_BY_PRIMES = 2000


def _without_a_hook(rim: int, k: int) -> Iterator[tuple[int, int]]:
    """Each rim with a hook of k cells less, and the sign of that hook."""
    gaps = rim >> k & ~rim
    while gaps:
        gap = gaps & -gaps
        gaps ^= gap
        between = rim & (gap << k) - gap
        yield rim ^ gap ^ gap << k, -1 if between.bit_count() & 1 else 1


def _of_equal_cycles(rim: int, k: int, cycles: int) -> int:
    """All ways to remove them have one sign, and the hook formula of the k-quotient counts them."""
    hooks = [(rim >> length & ~rim).bit_count() for length in range(k, rim.bit_length(), k)]
    if sum(hooks) < cycles:
        return 0
    sign = 1
    for _ in range(cycles if k > 1 else 0):
        rim, turned = next(_without_a_hook(rim, k))
        sign *= turned
    if cycles >= _LEAST_BY_PRIMES:
        return sign * factorial_over(cycles, np.repeat(np.arange(1, len(hooks) + 1), hooks))
    powers = [length**count for length, count in enumerate(hooks, 1)]
    return sign * (math.factorial(cycles) // product_of(powers))


def character_of(shape: Shape, cycles: list[int]) -> int:
    """The cycles are positive, and add up to the cells. Equal shapes on the way are merged."""
    if not shape:
        return 1
    cycles, budget = sorted(cycles, reverse=True), Budget(MOST_STEPS, "the sum for cycle_type")
    places, shortest = shape[0] + len(shape), cycles[-1]
    cost, last = 1 + places // _PLACES_A_STEP, cycles.count(shortest)
    terms = {sum(1 << part + i for i, part in enumerate(reversed(shape))): 1}
    for k in cycles[:-last]:
        # Python's hash of an int is alike for beads that are 61 places apart, so keys are bytes.
        following: dict[bytes, int] = defaultdict(int)
        for rim, coefficient in terms.items():
            budget.spend(cost * (1 + (rim >> k & ~rim).bit_count()))
            for smaller, sign in _without_a_hook(rim, k):
                following[smaller.to_bytes(places // 8 + 1)] += sign * coefficient
        terms = {int.from_bytes(key): total for key, total in following.items() if total}
    # Round estimates for the hooks, the signs and the long product of each shape that is left.
    finish = cost * (places // (2 * shortest) + last * (shortest > 1)) + int(last**1.5) // 150
    budget.spend(len(terms) * finish)
    return sum(times * _of_equal_cycles(rim, shortest, last) for rim, times in terms.items())
