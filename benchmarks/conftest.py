import pytest

from benchmarks import measure
from fastrsk.runtime.cpu import VECTOR_BYTES

FIGURES = []


@pytest.fixture
def hold(request):
    """Records a figure and holds it to its target. Without AVX-512, a missed speed is an xfail."""
    missed = []

    def check(what, value, *, least=None, most=None, speed=True):
        if least is most is None:
            return FIGURES.append((what, f"{value:.3g}", "none"))
        met = value >= least if most is None else value <= most
        target = f"at least {least}" if most is None else f"at most {most}"
        FIGURES.append((what, f"{float(f'{value:.3g}'):g}", target + ", MISSED" * (not met)))
        if not met:
            missed.append((": ".join(FIGURES[-1]), speed))

    request.node.missed = missed
    return check


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    yield
    missed = getattr(item, "missed", [])
    if missed:
        excused = VECTOR_BYTES < 64 and all(speed for _, speed in missed)
        (pytest.xfail if excused else pytest.fail)("; ".join(text for text, _ in missed))


@pytest.fixture
def race(benchmark):
    """Times a call by turns with its rivals, which return their own seconds. Gives all the best."""

    def run(call, *rivals, rounds=7):
        call()
        times = []

        def others():
            times.append([rival() for rival in rivals])

        repeats = max(int(0.1 / measure.seconds(call, 0.02)), 1)
        turns = iter(range(rounds * repeats))

        def setup():
            if next(turns) % repeats == 0:
                others()

        benchmark.pedantic(call, setup=setup, rounds=rounds * repeats)
        return benchmark.stats.stats.min, *map(min, zip(*times))

    return run


def pytest_terminal_summary(terminalreporter):
    terminalreporter.section(f"figures on {measure.processor()}; targets are set for AVX-512")
    for what, value, target in FIGURES:
        terminalreporter.line(f"{what}: {value} ({target})")
