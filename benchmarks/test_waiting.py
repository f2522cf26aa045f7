"""How long a user waits: for a first call, for the compiler, and after Ctrl-C."""

import shlex
import time

import pytest

from benchmarks.measure import python
from tests.test_reproducibility import LONG_CALLS


@pytest.fixture
def wall(tmp_path):
    """The seconds of a whole process, with a cache that starts empty."""

    def measure(code):
        began = time.perf_counter()
        python(code, FASTRSK_CACHE_DIR=str(tmp_path), FASTRSK_INTERPRET="")
        return time.perf_counter() - began

    return measure


def command(line):
    return f"from fastrsk.cli import main; main({shlex.split(line)})"


def test_start_up(wall, hold):
    hold("import fastrsk, s", min(wall("") for _ in range(3)), most=1)
    job = command("lis --n 1000 --samples 1e6 --seed 1")
    hold("the main job with a cold cache, s", wall(job), most=15)
    hold("the main job with a warm cache, s", min(wall(job) for _ in range(3)), most=4)


def test_compile(wall, hold):
    hold("fastrsk compile with a cold cache, s", wall(command("compile")))


FIRST_CALLS = [
    "fr.lis([5, 6, 2, 3, 4])",
    "fr.hook_walk((3, 2))",
    "fr.rsk_inverse(*fr.rsk([2, 3, 1, 2]))",
    "fr.rsk_matrix([[1, 2], [3, 4]])",
    "fr.rsk_domino([2, -1, 3])",
    "fr.sample.permutations(10, 5)",
    "fr.sample.lis(100, 10)",
    "fr.sample.plancherel(100)",
]


def test_first_calls(wall, hold):
    numba = min(wall("import numba; numba.njit(lambda: 0)()") for _ in range(3))
    hold("Numba's own start, s", numba)
    for call in FIRST_CALLS:
        hold(f"a first `{call}`, s beyond that", wall(call) - numba, most=1)


@pytest.mark.parametrize(("call", "small", "large"), LONG_CALLS, ids=[c[0] for c in LONG_CALLS])
def test_ctrl_c(call, small, large, hold):
    delays = python(f"""
        import signal, time
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        n = {small}
        {call}
        n = {large}
        for pause in 0.3, 2:
            signal.setitimer(signal.ITIMER_REAL, pause)
            began = time.perf_counter()
            try:
                {call}
            except KeyboardInterrupt:
                print(time.perf_counter() - began - pause)
    """).split()
    assert len(delays) == 2
    hold(f"Ctrl-C in `{call}`, s", max(map(float, delays)), most=1, speed=False)
