"""Measures every job, and rewrites the tables and the plot of docs/performance.md."""

import functools
import json
import math
import sys
from functools import partial
from importlib import metadata
from typing import Any

import numpy as np

from benchmarks import jobs, measure, peers, plain
from benchmarks.jobs import JOBS, Job
from benchmarks.measure import seconds
from fastrsk.runtime.pool import available_cores

_HELD_TO_AVX2 = {
    "NUMBA_CPU_NAME": "haswell",
    "NUMBA_CPU_FEATURES": "+avx,+avx2,+bmi,+bmi2,+fma,+lzcnt,+popcnt",
}


def race(job: Job, *workers: int | None) -> list[float]:
    """Seconds a sample for the tuned C++ and for each number of threads, taken by turns."""
    call = job.call()
    calls = [partial(call, workers=threads) for threads in workers]
    turns = [
        [job.tuned_seconds(), *(seconds(call) / job.samples for call in calls)]
        for _ in range(job.turns)
    ]
    return np.min(turns, axis=0).tolist()


def ratios_to_tuned() -> list[float]:
    return [theirs / ours for theirs, ours in (race(job, 1) for job in JOBS)]


@functools.cache
def _plain_seconds(engine: str, size: int) -> float | None:
    plain.mean_of(engine, 3, 1)
    once = seconds(partial(plain.mean_of, engine, size, 1), 0)
    samples = math.ceil(0.1 / once)
    call = partial(plain.mean_of, engine, size, samples)
    return once if once > 1 else seconds(call, 0.3) / samples


def _ratio(theirs: float | None, ours: float = 1) -> str:
    if theirs is None:
        return ""
    value = theirs / ours
    return f"{value:.1f}x" if value < 9.95 else f"{float(f'{value:.2g}'):,.0f}x"


def _duration(time: float) -> str:
    units = (1, "s"), (1e-3, "ms"), (1e-6, "µs"), (1e-9, "ns")
    rounded = float(f"{time:.2g}")
    unit, name = next(pair for pair in units if rounded >= pair[0])
    return f"{rounded / unit:g} {name}"


def _write_table(name: str, heads: str, rows: list[list[str]], *preface: str) -> None:
    columns = heads.split("|")
    lines = [columns, ["---"] + ["--:"] * (len(columns) - 1), *rows]
    measure.rewrite_section(name, [*preface, *(f"| {' | '.join(line)} |" for line in lines)])


def _row(job: Job, held_to_avx2: float | None) -> list[str]:
    theirs, one, every = race(job, 1, None)
    has_plain = job.task not in (jobs.DRAWN_LIS, jobs.FLOATS, jobs.WALKS)
    row = [
        job.task.title,
        job.extent,
        f"{job.batch or 1:,}",
        _duration(one),
        f"**{_ratio(theirs, one)}**",
        *([_ratio(held_to_avx2)] if held_to_avx2 else []),
        _ratio(job.textbook_seconds(), one),
        _ratio(_plain_seconds(job.task.engine, job.size) if has_plain else None, one),
        _duration(every),
    ]
    print(*row, sep=" | ", file=sys.stderr)
    return row


def _write_engines() -> None:
    held: list[float | None] = [None] * len(JOBS)
    heads = "job|n|batch|a sample|to tuned C++|to textbook|to plain Numba|all cores"
    if measure.VECTORS == "AVX-512":
        code = "from benchmarks.table import ratios_to_tuned; print(ratios_to_tuned())"
        held = json.loads(measure.python(code, **_HELD_TO_AVX2))
        heads = heads.replace("|to textbook", "|both on AVX2|to textbook")
    versions = ", ".join(f"{name} {metadata.version(name.lower())}" for name in ("NumPy", "Numba"))
    machine = f"Measured on: {measure.processor()}, {available_cores()} cores; {versions}."
    _write_table("engines", heads, list(map(_row, JOBS, held)), machine, "")


def _write_sagemath() -> None:
    try:
        from sage import all__sagemath_combinat as sage
    except ImportError:
        return
    family, rows = peers.family(sage), []
    cases = peers.engines(sage) | peers.operations(sage)
    cases |= {f"`family.{name}`, 1000 letters": family[name] for name in ("corsk", "hecke")}
    for name, case in cases.items():
        turns = [[seconds(call) for call in case[:3]] for _ in range(3)]
        theirs, one, batch = np.min(turns, axis=0).tolist()
        ratios = _ratio(theirs, one), _ratio(theirs, batch / peers.BATCH)
        rows.append([name, _duration(theirs), _duration(one), *ratios])
    heads = f"job|SageMath|fastrsk, one|one against one|each of a batch of {peers.BATCH}"
    _write_table("sagemath", heads, rows)


def _draw_scaling(ax: Any, task: jobs.Task) -> None:
    sizes = np.unique(np.logspace(1, 6, 16).round().astype(int)).tolist()
    curves: dict[str, list[float]] = {"tuned C++": [], "fastrsk, one": [], "fastrsk, a batch": []}
    for n in sizes:
        work = n**1.5 if task is jobs.RSK else 30 * n
        batch = max(int(3e7 / work), 1 if task is jobs.RSK and n > 30_000 else 64)
        times = [Job(task, n, None).tuned_seconds()]
        for job in Job(task, n, None), Job(task, n, batch):
            call = partial(job.call(), workers=1)
            times.append(min(seconds(call), seconds(call)) / job.samples)
        for curve, time in zip(curves.values(), times):
            curve.append(time / n * 1e9)
    for (label, curve), colour in zip(curves.items(), ("#d55e00", "#56b4e9", "#1b2a41")):
        ax.loglog(sizes, curve, "o-", color=colour, markersize=3, label=label)
    ax.set(title=task.title.strip("`"), xlabel="n", ylabel="ns a letter, on one thread")


def _write_plot() -> None:
    from matplotlib.figure import Figure

    figure = Figure((11, 3.4), layout="constrained")
    for ax, task in zip(figure.subplots(1, 3), (jobs.LIS, jobs.RSK, jobs.SHAPE)):
        _draw_scaling(ax, task)
    figure.axes[0].legend(frameon=False)
    figure.savefig(measure.ROOT / "docs" / "images" / "scaling.png", dpi=100)


PARTS = {"engines": _write_engines, "sagemath": _write_sagemath, "plot": _write_plot}

if __name__ == "__main__":
    for part in sys.argv[1:] or PARTS:
        PARTS[part]()
