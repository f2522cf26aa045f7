"""The jobs that are timed beside C++, with their targets as ratios to it."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np

import fastrsk as fr
from benchmarks import cpp

# It takes `workers=`.
Call = Callable[..., Any]


def _narrowest_permutations(n: int, size: int | None) -> Call:
    return partial(fr.sample.permutations, n, size, seed=1, dtype=np.min_scalar_type(-n - 1))


def _lis_with_drawing(n: int, size: int | None) -> Call:
    draw = _narrowest_permutations(n, size)
    return lambda workers: fr.lis(draw(workers=workers), workers=workers)


def floats(n: int, size: int | None) -> Any:
    return np.random.default_rng(1).standard_normal(n if size is None else (size, n))


def _sampling(sampler: Call) -> Callable[[int, int | None], Call]:
    return lambda n, size: partial(sampler, n, size, seed=1)


def _given(function: Call, draw: Callable[[int, int | None], Any]) -> Any:
    """Short words that come one by one are all different, so that no branch can be learnt."""

    def prepare(n: int, size: int | None) -> Call:
        if size is not None or _calls(n) == 1:
            return partial(function, draw(n, size))
        words = list(draw(n, _calls(n)))
        return lambda workers: [function(word, workers=workers) for word in words]

    return prepare


def _calls(n: int) -> int:
    return max(10**5 // n, 1)


class Task(NamedTuple):
    """`engine` is the job of the C++. `prepare(n, size)` makes the input, and returns the call."""

    title: str
    engine: str
    prepare: Callable[[int, int | None], Call]
    takes_words: bool = False


PERMUTATIONS = Task("`sample.permutations`", "permutation", _narrowest_permutations)
DRAWN_LIS = Task("`lis` with that drawing", "lis", _lis_with_drawing)
FLOATS = Task("`lis` of independent floats", "lis", _given(fr.lis, floats), True)
WALKS = Task(
    "`lis` of Gaussian walks", "lis", _given(fr.lis, lambda *size: floats(*size).cumsum(-1)), True
)
LIS = Task("`sample.lis`", "lis", _sampling(fr.sample.lis))
RSK = Task("`rsk`", "rsk", _given(fr.rsk, partial(fr.sample.permutations, seed=1)), True)
SHAPE = Task("`sample.plancherel`", "shape", _sampling(fr.sample.plancherel))
HOOK = Task("`hook_walk`", "hook", lambda n, size: partial(fr.hook_walk, (n,) * n, size, seed=1))
MATRIX = Task(
    "`rsk_matrix`",
    "matrix",
    lambda n, _: partial(fr.rsk_matrix, np.random.default_rng(1).integers(0, 10, (n, n))),
)
DOMINO = Task(
    "`rsk_domino`",
    "domino",
    _given(fr.rsk_domino, partial(fr.sample.signed_permutations, seed=1)),
    True,
)


class Job(NamedTuple):
    """A `batch` of None is one object. The targets are ratios to tuned.cpp and to baseline.cpp."""

    task: Task
    size: int
    batch: int | None
    target: float | None = None
    textbook_target: float | None = None

    @property
    def extent(self) -> str:
        power = len(str(self.size)) - 1
        n = f"10^{power}" if power > 3 and self.size == 10**power else str(self.size)
        return f"{n} x {n}" if self.task.engine in ("hook", "matrix") else n

    @property
    def name(self) -> str:
        return f"{self.task.title.replace('`', '')}, {self.extent}, {self.batch or 'one'} at a time"

    @property
    def samples(self) -> int:
        """How many the call handles."""
        return self.batch or (_calls(self.size) if self.task.takes_words else 1)

    @property
    def turns(self) -> int:
        return 2 if self.size >= {"rsk": 10**6, "shape": 10**8}.get(self.task.engine, 10**9) else 7

    def call(self) -> Call:
        return self.task.prepare(self.size, self.batch)

    def tuned_seconds(self) -> float:
        return cpp.seconds("tuned", self.task.engine, self.size)

    def textbook_seconds(self) -> float | None:
        """None where it has no such job, or a sample would take it minutes."""
        if self.size > {"permutation": 0, "matrix": 300}.get(self.task.engine, 10**6):
            return None
        timer = partial(cpp.seconds, "baseline", self.task.engine, self.size)
        first = timer()
        return first if first > 1 else min(first, *(timer() for _ in range(4)))


JOBS = [
    Job(PERMUTATIONS, 100, 32_768, 1.7),
    Job(PERMUTATIONS, 1000, 4096, 1.7),
    Job(PERMUTATIONS, 10**6, None, 1.7),
    Job(DRAWN_LIS, 1000, 4096, 4),
    Job(DRAWN_LIS, 10**6, None, 2.2),
    Job(FLOATS, 1000, 2048, 2.5),
    Job(FLOATS, 10**6, None, 2.5),
    Job(WALKS, 1000, 2048, 1.5),
    Job(WALKS, 10**6, None, 1.5),
    Job(LIS, 100, 400_000, None, 25),
    Job(LIS, 1000, 32_768, 10, 20),
    Job(LIS, 10**4, 1024, 3.7, 10),
    Job(LIS, 10**5, 64, 3.5),
    Job(LIS, 10**6, 8, 3.5, 8),
    Job(RSK, 100, 50_000, None, 9),
    Job(RSK, 1000, None, 2),
    Job(RSK, 1000, 2048, 8.7, 9),
    Job(RSK, 10**4, 64, 4.8, 6),
    Job(RSK, 10**6, None, 4, 15),
    Job(SHAPE, 1000, 8192, 7.6, 35),
    Job(SHAPE, 10**6, None, 1.2),
    Job(SHAPE, 10**6, 32, 3.1, 1000),
    Job(SHAPE, 10**8, None, 1.2),
    Job(HOOK, 10, 65_536, None, 4),
    Job(HOOK, 30, 4096, 5.1, 4),
    Job(HOOK, 100, 256, 2.8, 3),
    Job(HOOK, 1000, None, 1.5),
    Job(HOOK, 1000, 32, 2.5),
    Job(MATRIX, 100, None, 3, 300),
    Job(MATRIX, 300, None, 3, 600),
    Job(MATRIX, 1000, None, 3),
    Job(DOMINO, 100, 4096, 5, 5),
    Job(DOMINO, 300, 1024, 3),
    Job(DOMINO, 1000, 192, 2, 15),
    Job(DOMINO, 10**4, 64, 1.3, 50),
]
