"""Builds and runs the rivals in C++: tuned.cpp, and the textbook's baseline.cpp."""

import atexit
import functools
import math
import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

from numba import config

# The C++ is built for the same processor as the kernels, also when they are held to an older one.
FLAGS = "-O3", f"-march={config.CPU_NAME or 'native'}"
_SECONDS_A_RUN = 0.1


class Run(NamedTuple):
    seconds_a_sample: float
    mean: float


@functools.cache
def _built(program: str) -> str:
    folder = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, folder)
    built, source = os.path.join(folder, program), Path(__file__).with_name(f"{program}.cpp")
    subprocess.run([os.environ.get("CXX", "g++"), *FLAGS, "-o", built, source], check=True)
    return built


def run(program: str, engine: str, size: int, samples: int) -> Run:
    command = _built(program), engine, str(size), str(samples)
    return Run(*map(float, subprocess.run(command, check=True, capture_output=True).stdout.split()))


_samples_a_run: dict[tuple[str, str, int], int] = {}


def seconds(program: str, engine: str, size: int) -> float:
    """The time of a sample, in a run that is long enough for its allocation not to count."""
    while True:
        samples = _samples_a_run.get((program, engine, size), 1)
        each = run(program, engine, size, samples).seconds_a_sample
        wanted = max(math.ceil(_SECONDS_A_RUN / each), 4 if each < 0.25 else 1)
        if 2 * samples > wanted:
            return each
        _samples_a_run[program, engine, size] = wanted
