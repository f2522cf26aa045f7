import os

import numpy as np
import pytest
from hypothesis import HealthCheck, settings

import fastrsk
from fastrsk.runtime import cgroups, memory

os.environ.setdefault("MPLBACKEND", "Agg")

# No deadline: the first example pays for compilation.
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _names_for_examples(doctest_namespace):
    doctest_namespace.update(fr=fastrsk, np=np)


@pytest.fixture(scope="session")
def sage():
    return pytest.importorskip("sage.all__sagemath_combinat")


@pytest.fixture
def memory_of(monkeypatch):
    """`memory_of(size)` makes this a machine with so many bytes."""

    def limit(size):
        monkeypatch.setattr(cgroups, "memory_limits", lambda: [size])
        memory.memory_limit.cache_clear()

    yield limit
    memory.memory_limit.cache_clear()
