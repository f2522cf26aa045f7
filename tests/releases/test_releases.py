"""What users stored with a release opens in every later one."""

import inspect
import pickle
import shutil
from pathlib import Path

import pytest

import fastrsk as fr
from tests.releases.stored import EXPERIMENTS, SAMPLES, VALUES
from tests.test_public_names import public_objects

HERE = Path(__file__).parent
PICKLES = sorted(HERE.glob("*/pickles/*.pickle"))
UNFINISHED = sorted(HERE.glob("*/unfinished/*.json"))


def name_of(path):
    return f"{path.parts[-3]}-{path.stem}"


def unpickled(path):
    return pickle.loads(path.read_bytes())


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("stored", UNFINISHED, ids=name_of)
def test_an_unfinished_run_resumes_to_the_counts_that_its_release_reached(stored, tmp_path):
    path = shutil.copy(stored, tmp_path)
    finished = fr.experiments.load(stored.parents[1] / "finished" / stored.name)
    assert 0 < fr.experiments.load(path).samples < finished.samples
    assert EXPERIMENTS[stored.stem](SAMPLES, out=path) == finished == fr.experiments.load(path)


def behaviour(value):
    if isinstance(value, fr.experiments.Result):
        return value, value.counts, str(value).splitlines()[-1]
    if isinstance(value, fr.diagrams.Diagram):
        return value, fr.hook_walk(value, 5, seed=1)
    if hasattr(value, "cdf"):
        return [round(float(x), 9) for x in (value.cdf(1.0), value.mean())]
    if isinstance(value, tuple) and isinstance(value[0], float):
        return type(value), [x and round(x, 9) for x in value]
    return type(value), value, repr(value), str(value)


@pytest.mark.parametrize("stored", PICKLES, ids=name_of)
def test_a_pickle_loads_as_the_value_that_was_stored(stored):
    loaded, expected = unpickled(stored), behaviour(VALUES[stored.stem]())
    assert behaviour(loaded) == expected
    assert behaviour(pickle.loads(pickle.dumps(loaded))) == expected


@pytest.mark.parametrize("stored", sorted(HERE.glob("*/public-names.pickle")))
def test_pickled_functions_and_classes_are_still_found(stored):
    assert unpickled(stored).items() <= dict(public_objects()).items()


@pytest.mark.parametrize("stored", sorted(HERE.glob("*/public-methods.pickle")))
def test_pickled_methods_are_still_found(stored):
    classes = dict(public_objects())
    for (owner, name), method in unpickled(stored).items():
        assert method == getattr(classes[owner], name)


def test_every_experiment_and_every_public_type_is_stored():
    """Sweeps and skew tableaux are newer than these releases, and are stored beside their tests."""
    experiments = {fr.experiments.load(path).experiment for path in UNFINISHED}
    assert experiments == set(fr.experiments.__all__) - {
        "Result",
        "Sweep",
        "load",
        "merge",
        "sweep",
    }
    values = list(map(unpickled, [*PICKLES, *HERE.parent.glob("*/saved/*.pickle")]))
    for name, kind in public_objects():
        assert not inspect.isclass(kind) or any(isinstance(v, kind) for v in values), name
