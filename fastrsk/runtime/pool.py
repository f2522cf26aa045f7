"""Runs serial kernels on threads, and lets Ctrl-C stop them.

Threads live for one call. That costs some tens of microseconds, which only calls of a millisecond
or more pay, and leaves nothing behind for a fork, a nested call or another caller to trip over.
"""

import itertools
import os
import threading
from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from fastrsk.runtime import cgroups
from fastrsk.runtime.progress import current_gauge, gauged
from fastrsk.runtime.values import exact_index, show

Stop: TypeAlias = NDArray[np.uint8]
Result = TypeVar("Result")

# Costs are rough estimates in nanoseconds.
_WORTH_A_THREAD = 400_000
_CHUNK = 4_000_000
_TOO_LONG_TO_IGNORE_CTRL_C = 30_000_000
_POLL_SECONDS = 0.05
_MOST_THREADS = 1024

NEVER_STOP: Stop = np.zeros(1, np.uint8)
_this_thread = threading.local()


class _StoppedError(Exception):
    """Unwinds a worker whose caller has given up."""


def _visible_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def available_cores() -> int:
    """Those that the process may run on, or as many as its quota of processor time keeps busy."""
    return min([_visible_cores(), *cgroups.core_limits()])


def thread_count(workers: int | None) -> int:
    """The number of threads for `workers=`. As in SciPy, -1 is every core and -2 all but one."""
    if workers is None:
        return available_cores()
    count = exact_index(workers)
    if count is None:
        raise TypeError(f"workers must be an integer or None, not {show(workers)}")
    if count > 0:
        return min(count, _MOST_THREADS)
    if not -_visible_cores() <= count < 0:
        raise ValueError(
            f"workers must be positive, or from -1 (every core) to -{_visible_cores()}, "
            f"but is {show(count)}"
        )
    return max(available_cores() + 1 + count, 1)


def lanes_a_thread(count: int, workers: int | None, vector: int, most: int) -> int:
    """The lanes that each thread should fill: whole vectors, and no more than its share."""
    share = -(-count // thread_count(workers))
    return max(min(most, -(-share // vector) * vector), vector)


def check_stop(stop: Stop) -> None:
    """Leave a task whose kernel may have returned early, before its output is used."""
    if stop[0]:
        raise _StoppedError


def _run_tasks(
    task: Callable[[int, Stop], Any],
    count: int,
    threads: int,
    long: bool,
    tick: Callable[[], Any] = lambda: None,
) -> None:
    """Start tasks 0..count-1 in order. The caller takes part unless they are too long for that."""
    outer = getattr(_this_thread, "stop", None)
    stop = np.zeros(1, np.uint8) if outer is None else outer
    tickets, gauge = itertools.count(), current_gauge()
    failures: dict[int, BaseException] = {}

    def work() -> None:
        while not stop[0] and (index := next(tickets)) < count:
            try:
                task(index, stop)
            except _StoppedError:
                return
            except Exception as error:
                failures[index] = error
                stop[0] = 1

    def work_in_thread() -> None:
        _this_thread.stop = stop
        with gauged(gauge):
            work()

    only_waits = long and outer is None
    extra = min(threads, count) - (not only_waits)
    started = [threading.Thread(target=work_in_thread, daemon=True) for _ in range(extra)]
    try:
        for thread in started:
            thread.start()
        if not only_waits:
            work()
        for thread in started:
            while thread.is_alive():
                thread.join(_POLL_SECONDS)
                tick()
    except BaseException:
        stop[0] = 1
        raise
    if failures:
        raise failures[min(failures)]
    check_stop(stop)


def run_chunks(
    work: Callable[[int, int, Stop], Result],
    count: int,
    cost: float,
    workers: int | None,
    *,
    multiple: int = 1,
) -> list[Result]:
    """Call `work(first, last, stop)` on ranges that cover 0..count-1, and return results in order.

    `cost` is the rough time of one item in nanoseconds. Ranges start at multiples of `multiple`.
    A kernel that may run long polls `stop` and returns early; its output is then thrown away.
    """
    if count * cost < _WORTH_A_THREAD:
        if workers is not None:
            thread_count(workers)
        return [work(0, count, NEVER_STOP)] if count else []
    groups = -(-count // multiple)
    threads = min(thread_count(workers), int(count * cost / _WORTH_A_THREAD))
    chunks = min(groups, threads * -(-int(count * cost) // (_CHUNK * threads)))
    results: dict[int, Result] = {}

    def task(index: int, stop: Stop) -> None:
        first, last = (groups * edge // chunks * multiple for edge in (index, index + 1))
        results[index] = work(first, min(last, count), stop)

    _run_tasks(task, chunks, threads, count * cost / chunks > _TOO_LONG_TO_IGNORE_CTRL_C)
    return [results[index] for index in range(chunks)]


def run_stoppable(work: Callable[[Stop], Result], cost: float) -> Result:
    """Call `work(stop)`, away from the calling thread if it may outlast a user's patience."""
    return run_chunks(lambda _, __, stop: work(stop), 1, cost, 1)[0]


def run_watched(work: Callable[[Stop], Any], threads: int, tick: Callable[[], Any]) -> None:
    """Call `work(stop)` on each of `threads`, and meanwhile `tick()` here, many times a second."""
    _run_tasks(lambda _, stop: work(stop), threads, threads, True, tick)


def run_wavefront(
    tile: Callable[[int, int], Any], stages: int, steps: int, workers: int | None
) -> None:
    """Call `tile(stage, step)` after the same stage's previous step and the previous stage's same
    step. A tile must be short: Ctrl-C is noticed between tiles.
    """
    threads = max(min(thread_count(workers), stages, steps), 1)
    # A task is a stretch of one stage, which stays in the cache. Tasks start by antidiagonals, so
    # the tiles that one needs are running, and nearly always done: a thread seldom sleeps.
    stretch = max(steps // (4 * threads) if threads > 1 else steps, 1)
    tasks = sorted(itertools.product(range(stages), range(-(-steps // stretch))), key=sum)
    finished, progress = [0] * stages, threading.Condition()

    def run_stretch(index: int, stop: Stop) -> None:
        stage, first = tasks[index][0], tasks[index][1] * stretch
        for step in range(first, min(first + stretch, steps)):
            with progress:
                while finished[stage] < step or (stage and finished[stage - 1] <= step):
                    progress.wait(_POLL_SECONDS)
                    check_stop(stop)
            check_stop(stop)
            tile(stage, step)
            with progress:
                finished[stage] += 1
                progress.notify_all()

    _run_tasks(run_stretch, len(tasks), threads, long=False)
