"""The report that `print` and the commands show."""

import itertools
import json
import math
import textwrap

import numpy as np

from fastrsk.experiments._machinery import sample_ranges
from fastrsk.experiments._machinery.bins import BinnedTable
from fastrsk.experiments._machinery.findings import Estimate, Findings, Table
from fastrsk.experiments._machinery.record import Record
from fastrsk.experiments._reports.histograms import rebinned

_BARS, _BAR_WIDTH, _WIDTH = 32, 36, 100
# An estimate of reals is written with an exponent if it would take more digits than these.
_MOST_DIGITS, _MOST_DECIMALS = 15, 10


def _columns(rows: list[list[str]]) -> list[str]:
    """The first column is set left and the others right. One with only its heading is dropped."""
    columns = [column for column in zip(*rows) if any(column[1:])]
    widths = [max(map(len, column)) for column in columns]
    return [
        "  ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], widths[1:])]).rstrip()
        for row in zip(*columns)
    ]


def _power(x: float) -> int | None:
    """That of the first digit, if there is one."""
    return math.floor(math.log10(abs(x))) if 0 < abs(x) < math.inf else None


def _with_exponent(x: float, error: float) -> str:
    """Down to the second digit of the error."""
    first, last = _power(x), _power(error)
    return f"{x:.{4 if first is None or last is None else min(max(first - last + 1, 1), 16)}e}"


def _estimate_row(name: str, estimate: Estimate, of_reals: bool) -> list[str]:
    error = _power(estimate.error)
    decimals = 4 if error is None else max(1 - error, 4)
    powers = [power for power in map(_power, estimate[:2]) if power is not None] or [0]
    is_long = max(powers) >= _MOST_DIGITS or decimals > _MOST_DECIMALS or max(powers) < -decimals

    def written(x: float) -> str:
        return _with_exponent(x, estimate.error) if of_reals and is_long else f"{x:.{decimals}f}"

    return [name, *("" if x is None or x != x else written(x) for x in estimate)]


def _labels(bins: Table) -> list[str]:
    if "last" in bins:
        return [str(a) + f"..{b}" * (b > a) for a, b in zip(bins["value"], bins["last"])]
    edges = [*bins["value"], bins["end"][-1]]
    short = [f"{edge:.15g}" for edge in edges]
    written = short if len(set(short)) == len(short) else list(map(str, edges))
    return [f"[{a}, {b})" for a, b in itertools.pairwise(written)]


def _histogram(findings: Findings, name: str, samples: int) -> list[str]:
    bins = rebinned(findings, name, _BARS, samples)
    law = next((key for key in ("exact", "limit") if key in bins), None)
    rows = [[name, "count", law or ""]]
    for k, label in enumerate(_labels(bins)):
        expected = f"{samples * bins[law][k]:.1f}" if law else ""
        rows.append([label, f"{bins['count'][k]:.0f}", expected])
    bars = np.rint(bins["count"] / bins["count"].max() * _BAR_WIDTH).astype(int)
    return [f"{line}  {'#' * bar}".rstrip() for line, bar in zip(_columns(rows), [0, *bars])]


def as_text(record: Record, findings: Findings, drawn: int, seconds: float) -> str:
    """`drawn` of the samples are new, and took `seconds`."""
    samples = sample_ranges.total(record.ranges)
    run = f"{samples:,} samples"
    if record.ranges not in ([], [(0, samples)]):
        run += f" (numbers {sample_ranges.in_words(record.ranges)})"
    blocks = [[record.experiment.title(), f"{run}, seed {json.dumps(record.seed)}"]]
    if drawn:
        rate = drawn / seconds
        blocks[0].append(
            f"{drawn:,} drawn in {seconds:.2f} s: {rate:,.{0 if rate > 100 else 2}f} samples/s"
        )
    if findings.estimates:
        of_reals = any(isinstance(table, BinnedTable) for table in findings.tables.values())
        rows = [_estimate_row(*item, of_reals) for item in findings.estimates.items()]
        blocks.append(_columns([["", "estimate", "std error", "exact", "limit"], *rows]))
    for name in findings.histograms[:1]:
        blocks.append(_histogram(findings, name, samples))
    tests = [
        f"chi-square, {name}: {test.statistic:.1f} on {test.degrees} degrees of freedom, "
        f"p = {test.p_value:.3g}"
        for name, test in findings.tests.items()
    ]
    notes = [textwrap.fill(note, _WIDTH) for note in findings.notes]
    blocks.append([*notes, *tests, f"verdict: {findings.verdict()}"])
    return "\n\n".join(map("\n".join, blocks))
