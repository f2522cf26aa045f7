"""The choice of a kernel for a batch of words.

It changes no result. What is called measured was timed on one thread of an AMD Zen 4 with AVX-512,
on uniform words and permutations. Costs are in nanoseconds, and were fitted to such times for n
from 10 to 30000, mostly within a fifth.
"""

import enum
import functools
import math
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from fastrsk.engines.words.coding import Coding
from fastrsk.kernels.words.local_rule import LONGEST_STRIP
from fastrsk.runtime.cpu import LANES_16, VECTOR_BYTES
from fastrsk.runtime.pool import Result, Stop, run_chunks, thread_count

# From this length on, a word is worth a pipeline of its own: it has four segments to share out.
# Measured: on one thread the pipeline costs 5% more here, and 16% more at a quarter of the length.
LONG_WORD = 2**16

# A lane keeps its top bit free, and its greatest other value is padding. Keys, times and rows must
# stay below that.
LONGEST_IN_8_BITS = 2**7 - 2
LONGEST_IN_16_BITS = 2**15 - 2

# Measured: a brief call takes 9 µs beside its kernel, and any other 22, or 36 in lanes.
_PYTHON_OF_CHUNKS = 13_000
_PYTHON_OF_LANES = 14_000
# A brief call does not look at the alphabet, and longer words on few letters would lose by that.
LONGEST_BRIEF_WORD = 2**10
# Measured: chunks of three words of that length are slower than a brief call for each, and of ten
# a fifth faster.
_LONGEST_BRIEF_CALL = 200_000
# Measured: a word alone grows in 1.5 times as long here, and in as long at twice the length.
LONGEST_GROWN_IN_LANES = 2**10


class Method(enum.Enum):
    """All but `BRIEF`, which is `GROWTH` at once on the caller's thread, work on chunks."""

    BRIEF = enum.auto()
    GROWTH = enum.auto()
    GROWTH_IN_LANES = enum.auto()
    LANES = enum.auto()
    WINDOWS = enum.auto()
    COUNTS = enum.auto()


class Share(NamedTuple):
    """The words from `first` to `last` of a batch, and what each costs by their method."""

    method: Method
    first: int
    last: int
    cost: float

    @property
    def total(self) -> float:
        python = {Method.BRIEF: -_PYTHON_OF_CHUNKS, Method.LANES: _PYTHON_OF_LANES}
        return (self.last - self.first) * self.cost + python.get(self.method, 0)


Plan: TypeAlias = tuple[Share, ...]


def lane_type(n: int, largest_key: int) -> tuple[Any, int, int]:
    """The narrowest unsigned type for keys, its padding, and how many lanes it gives."""
    if max(n, largest_key + 1) <= LONGEST_IN_8_BITS:
        return np.uint8, 2**7 - 1, VECTOR_BYTES
    return np.uint16, 2**15 - 1, LANES_16


def most_lanes(n: int) -> int:
    """Chunks of a multiple of this many words leave no lane idle, whatever their keys."""
    return VECTOR_BYTES if n < 2**7 else LANES_16


def _cost_by_growth(n: int) -> float:
    """Half of the diagram's n² cells, a strip of them in each step."""
    return 450 + 11 * n + 1.2 * n * n / LONGEST_STRIP


def _cost_by_windows(n: int, rows: int) -> float:
    """A letter of a random word enters about √n / 2 rows, at a constant cost for each."""
    return 150 + n * (22 + 1.75 * min(rows, math.sqrt(n) / 2))


def _cost_of_a_vector(n: int, rows: int) -> float:
    """In lanes, whether they are all in use or not. A pass scans O(√n) entries of each row."""
    whole = (2000 + 170 * n + 0.3 * n * n) * max(VECTOR_BYTES, 32) / 64
    return whole * min(2.3 * rows / math.sqrt(n), 1)


def cost_by_counts(coding: Coding) -> float:
    """A scan of the alphabet for each letter."""
    return coding.shape[1] * (5 + 1.7 * coding.largest)


def _one_by_one(first: int, last: int, n: int, rows: int) -> Share:
    by_windows = Share(Method.WINDOWS, first, last, _cost_by_windows(n, rows))
    cost = _cost_by_growth(n)
    brief = not first and n <= LONGEST_BRIEF_WORD and last * cost <= _LONGEST_BRIEF_CALL
    by_growth = Share(Method.BRIEF if brief else Method.GROWTH, first, last, cost)
    return min(by_growth, by_windows, key=lambda share: share.total)


@functools.lru_cache(maxsize=256)
def plan_rsk(count: int, n: int, rows: int) -> Plan:
    """The fastest way to the first `rows` rows: lanes for all, for whole vectors, or for none."""
    if not count * rows or n > LONGEST_IN_16_BITS:
        return (Share(Method.WINDOWS, 0, count, _cost_by_windows(n, rows)),)
    lanes, vector = lane_type(n, 0)[2], _cost_of_a_vector(n, rows)
    plans: list[Plan] = [
        (_one_by_one(0, count, n, rows),),
        (Share(Method.LANES, 0, count, -(-count // lanes) * vector / count),),
    ]
    if 0 < (whole := count - count % lanes) < count:
        rest = _one_by_one(whole, count, n, rows)
        plans.append((Share(Method.LANES, 0, whole, vector / lanes), rest))
    return min(plans, key=lambda plan: sum(share.total + _PYTHON_OF_CHUNKS for share in plan))


def is_brief(plan: Plan, workers: int | None) -> bool:
    """Whether to run at once on this thread. A bad `workers` is refused all the same."""
    brief = plan[0].method is Method.BRIEF
    if brief and workers is not None:
        thread_count(workers)
    return brief


def suits_counts(coding: Coding) -> bool:
    """Whether rows are such long runs of equal letters that counting them beats windows.

    Measured: the two break even at 15 letters for n = 1000, at 30 for 4000, and at 82 for 30000.
    """
    return 5 * (coding.largest + 1) ** 2 <= coding.shape[1]


def method_for(share: Share, coding: Coding, rows: int, *, record: bool) -> Method:
    """The method for a chunk, now that its letters are known.

    A word on k letters has at most k rows, which only counts and windows profit by. Letters that
    need ranks are often measurements in time, whose shapes differ widely. Measured: bumping random
    walks in lanes takes twice as long as permutations, and growing them no longer.
    """
    method, n = share.method, coding.shape[1]
    if suits_counts(coding):
        counting = method is Method.WINDOWS or cost_by_counts(coding) < share.cost
        return Method.COUNTS if counting else method
    if method is Method.GROWTH and _cost_by_windows(n, coding.largest + 1) < share.cost:
        return Method.WINDOWS
    if method is Method.LANES and not (coding.shifted or record) and 4 * rows * rows >= n:
        return Method.GROWTH_IN_LANES if n <= LONGEST_GROWN_IN_LANES else Method.GROWTH
    return method


def run_plan(
    work: Callable[[Share, slice, Stop], Result], plan: Plan, n: int, workers: int | None
) -> list[Result]:
    """Call `work` on chunks of the words of each share, and return its results in order."""

    def run(share: Share) -> list[Result]:
        def chunk(first: int, last: int, stop: Stop) -> Result:
            return work(share, slice(share.first + first, share.first + last), stop)

        multiple = most_lanes(n) if share.method is Method.LANES else 1
        return run_chunks(chunk, share.last - share.first, share.cost, workers, multiple=multiple)

    return [result for share in plan for result in run(share)]
