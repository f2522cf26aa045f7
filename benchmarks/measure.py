"""Times and peak memory. The machine may be noisy, so a time is the best of several."""

import os
import platform
import re
import subprocess
import sys
import textwrap
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from llvmlite import binding

from fastrsk.runtime.cpu import VECTOR_BYTES

ROOT = Path(__file__).parent.parent
VECTORS = {64: "AVX-512", 32: "AVX2", 16: "128-bit vectors"}[VECTOR_BYTES]


def processor() -> str:
    """A virtual machine may give only the brand, so LLVM's name of the design goes with it."""
    try:
        name = re.findall(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())[0]
    except (OSError, IndexError):
        name = platform.processor()
    return f"{name} ({binding.get_host_cpu_name().replace('znver', 'Zen ')}), {VECTORS}"


def seconds(call: Callable[[], Any], spend: float = 0.15) -> float:
    """The best of as many calls as fit in `spend` seconds, and of one at least."""
    times: list[float] = []
    while sum(times) <= spend:
        began = time.perf_counter()
        call()
        times.append(time.perf_counter() - began)
    return min(times)


def python(code: str, **environment: str) -> str:
    """The output of a fresh interpreter in which `np` and `fr` are imported."""
    command = sys.executable, "-c", "import numpy as np, fastrsk as fr\n" + textwrap.dedent(code)
    options: Any = {"check": True, "stdout": subprocess.PIPE, "text": True, "cwd": ROOT}
    return subprocess.run(command, env=os.environ | environment, **options).stdout


def megabytes(setup: str, statement: str) -> tuple[float, float]:
    """The peak memory of a fresh process during a statement, and how much the statement added.

    It needs Linux, which lets a process reset its peak.
    """
    before, peak = python(f"""
        import pathlib, re
        def status(key):
            return re.search(key + r":\\s*(\\d+)", pathlib.Path("/proc/self/status").read_text())[1]
        exec({textwrap.dedent(setup)!r})
        pathlib.Path("/proc/self/clear_refs").write_text("5")
        before = status("VmRSS")
        {statement}
        print(before, status("VmHWM"))
    """).split()
    return int(peak) / 1024, (int(peak) - int(before)) / 1024


def rewrite_section(name: str, lines: list[str]) -> None:
    """Replace what stands between two marks in docs/performance.md."""
    page, mark = ROOT / "docs" / "performance.md", f"<!-- {name} -->"
    before, _, after = page.read_text().split(mark)
    page.write_text("\n".join([before + mark, *lines, mark + after]))
