"""Builds and runs baseline.cpp."""

import atexit
import functools
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

FLAGS = "-O3", "-march=native"


@functools.cache
def _program() -> str:
    folder = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, folder)
    program, source = os.path.join(folder, "baseline"), Path(__file__).with_name("baseline.cpp")
    subprocess.run([os.environ.get("CXX", "g++"), *FLAGS, "-o", program, source], check=True)
    return program


def seconds_a_sample(job: str, size: int, samples: int) -> float:
    command = _program(), job, str(size), str(samples)
    return float(subprocess.run(command, check=True, capture_output=True).stdout.split()[0])
