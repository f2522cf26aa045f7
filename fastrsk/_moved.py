"""Where the contents of a released module are now.

A pickle names the module of its class or function, so that module must still open. Only pickles
come here: the project imports each name from its present home.
"""

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

# A public name is found in its namespace, wherever it moves next.
HOMES = {
    "fastrsk.algebra._polynomials": ["fastrsk.algebra"],
    "fastrsk.algebra._product": ["fastrsk.algebra"],
    "fastrsk.algebra._representations": ["fastrsk.algebra"],
    "fastrsk.algebra._strips": ["fastrsk.algebra"],
    "fastrsk.diagrams._counting": ["fastrsk", "fastrsk.diagrams"],
    "fastrsk.diagrams._diagram": ["fastrsk.diagrams"],
    "fastrsk.diagrams._domino": ["fastrsk.diagrams", "fastrsk.posets.domino"],
    "fastrsk.diagrams._generalized": ["fastrsk.diagrams", "fastrsk.posets.generalized"],
    "fastrsk.diagrams._graph": ["fastrsk.diagrams", "fastrsk.posets.graph"],
    "fastrsk.diagrams._labelling": ["fastrsk.diagrams"],
    "fastrsk.diagrams._ranks": ["fastrsk.diagrams"],
    "fastrsk.diagrams._young": ["fastrsk.diagrams", "fastrsk.posets.young"],
    "fastrsk.experiments._custom": ["fastrsk.experiments._studies.custom.study"],
    "fastrsk.experiments._domino": ["fastrsk.experiments._studies.domino"],
    "fastrsk.experiments._findings": ["fastrsk.experiments._machinery.findings"],
    "fastrsk.experiments._hook_walk": ["fastrsk.experiments._studies.hook_walk"],
    "fastrsk.experiments._last_passage": ["fastrsk.experiments._studies.last_passage"],
    "fastrsk.experiments._lis": ["fastrsk.experiments._studies.lis"],
    "fastrsk.experiments._public": ["fastrsk.experiments"],
    "fastrsk.experiments._record": ["fastrsk.experiments._machinery.record"],
    "fastrsk.experiments._shapes": ["fastrsk.experiments._studies.shapes"],
    "fastrsk.experiments._summary": ["fastrsk.experiments._machinery.summary"],
    "fastrsk.family._kinds": ["fastrsk.tableaux.family.kinds"],
    "fastrsk.family._records": ["fastrsk.family"],
    "fastrsk.family._tableau": ["fastrsk.family"],
    "fastrsk.insertion": [],
    "fastrsk.insertion.domino": ["fastrsk"],
    "fastrsk.insertion.lis": ["fastrsk"],
    "fastrsk.insertion.matrix": ["fastrsk"],
    "fastrsk.insertion.matrix_inverse": ["fastrsk"],
    "fastrsk.insertion.rsk": ["fastrsk"],
    "fastrsk.insertion.rsk_inverse": ["fastrsk"],
    "fastrsk.sample._permutations": ["fastrsk.sample"],
    "fastrsk.tableaux.operations": ["fastrsk"],
    "fastrsk.theory._airy": ["fastrsk.laws.airy"],
    "fastrsk.theory._lis_counts": ["fastrsk.theory"],
    "fastrsk.theory._plancherel": ["fastrsk.theory"],
    "fastrsk.walks": [],
    "fastrsk.walks.hook_walk": ["fastrsk"],
}
# A method is pickled under the class that defines it.
_RENAMED = {"TableauOperations": "Tableau"}


class _MovedModule(ModuleType):
    def __getattr__(self, name: str) -> Any:
        name = _RENAMED.get(name, name)
        if not name.startswith("__"):
            for home in map(importlib.import_module, HOMES[self.__name__]):
                if hasattr(home, name):
                    return getattr(home, name)
        raise AttributeError(f"module {self.__name__!r} has no attribute {name!r}")


class _Finder:
    """A finder and loader, as `importlib` defines them, of the modules in `HOMES`."""

    def find_spec(self, name: str, *_: Any) -> ModuleSpec | None:
        loader: Any = self
        return ModuleSpec(name, loader, is_package=True) if name in HOMES else None

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return _MovedModule(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        """It has no code."""


def install() -> None:
    """The finder comes last, so it costs other imports nothing."""
    sys.meta_path.append(_Finder())
