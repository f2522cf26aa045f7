"""What a model's declaration holds. An instance is the model at some values of its parameters."""

from __future__ import annotations

import dataclasses
import functools
import math
import operator
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, ClassVar, Self, TypeVar, dataclass_transform

import numpy as np
from numpy.typing import NDArray

import fastrsk
from fastrsk.checks.draws import Draws, as_draws
from fastrsk.checks.scalars import as_choice
from fastrsk.models.parameters import REQUIRED, Parameter, sample_size
from fastrsk.runtime.progress import gauged
from fastrsk.runtime.seeds import Seed
from fastrsk.runtime.values import show

if TYPE_CHECKING:
    from fastrsk.models.measures import Measure

_Kind = TypeVar("_Kind", bound="Model")

MODELS: dict[str, type[Model]] = {}


@dataclasses.dataclass(kw_only=True)
class Model:
    """Anything that `fastrsk sample` can draw. Its fields are its parameters."""

    name: ClassVar[str]
    # The command of `fastrsk sample`, if it is longer than the name, which then serves too.
    long_name: ClassVar[str] = ""
    summary: ClassVar[str]
    # The public function that draws it, as it is named after `fastrsk.`
    sampler: ClassVar[str]
    # The laws that its reports show, in words.
    exact_law: ClassVar[str] = ""
    limit_law: ClassVar[str] = ""
    # Whether a batch is padded with zeros to its longest sample.
    is_padded: ClassVar[bool] = False

    def __post_init__(self) -> None:
        for name, parameter in self.parameters().items():
            value = getattr(self, name)
            if value is not parameter.default:
                setattr(self, name, parameter.check(value, name))

    @classmethod
    def parameters(cls) -> dict[str, Parameter]:
        return {field.name: field.metadata["parameter"] for field in dataclasses.fields(cls)}

    @classmethod
    def example(cls) -> Self:
        return cls(**{name: parameter.example for name, parameter in cls.parameters().items()})

    def arguments(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in self.parameters()}

    def chosen_arguments(self) -> dict[str, Any]:
        """What a file holds. Defaults are left out, so a new option leaves files as they are."""
        defaults = {name: parameter.default for name, parameter in self.parameters().items()}
        return {name: value for name, value in self.arguments().items() if value != defaults[name]}

    def sampler_arguments(self) -> dict[str, Any]:
        return self.arguments()

    @functools.cached_property
    def _for_sampler(self) -> dict[str, Any]:
        """A long list becomes an array once, and not for each batch."""
        given = self.sampler_arguments().items()
        return {name: np.array(x) if isinstance(x, list) else x for name, x in given}

    def draw(self, size: int, **options: Any) -> Any:
        """A batch, given the `seed`, `start` and `workers` of a sampler."""
        sampler = operator.attrgetter(self.sampler)(fastrsk)
        return sampler(**self._for_sampler, size=size, **options)

    def as_array(self, batch: Any) -> NDArray[Any]:
        """A batch with a sample a row, for a .npy file."""
        return getattr(batch, "entries", batch)


@dataclasses.dataclass(kw_only=True)
class ShapeModel(Model):
    """A kind of `experiments.shapes`: each sample is a shape, or has one, of `cells()` cells."""

    is_padded = True
    # The kind that its experiment draws unless it is told another.
    default_kind: ClassVar[str] = "plancherel"
    # Whether its statistics come from whole words, which take memory in proportion to n.
    stores_words: ClassVar[bool] = False

    n: int = sample_size("the number of cells")

    def title(self) -> str:
        """What is drawn, at these parameters."""
        chosen = self.chosen_arguments().items()
        shown = (f"{key} = {x if isinstance(x, str) else show(x)}" for key, x in chosen)
        return ", ".join([self.summary, *shown])

    def cells(self) -> int:
        return self.n

    def usual_rows(self) -> int:
        """Of a shape that is drawn without a word. It sizes the pieces of a run."""
        return 2 * math.isqrt(self.cells())

    def shapes(self, size: int, **options: Any) -> NDArray[np.int64]:
        return self.draw(size, **options)

    def measure(self) -> Measure:
        """What is known of the shapes; by default, nothing."""
        from fastrsk.models.measures import Measure

        return Measure()


@dataclasses.dataclass(kw_only=True)
class WordModel(ShapeModel):
    """A kind of `experiments.lis` too. Its shapes are those of RSK, and `draw` takes a `dtype`."""

    is_padded = False
    default_kind = "permutations"
    stores_words = True
    # If `lis` needs no word, the largest n that it takes.
    longest_unstored: ClassVar[int] = 0

    n: int = sample_size("the length of a permutation or word")

    @property
    def repeats_letters(self) -> bool:
        return False

    def largest_letter(self) -> int:
        return self.n

    def words(self, size: int, **options: Any) -> NDArray[Any]:
        """The words whose subsequences and shapes are studied, in the narrowest type."""
        from fastrsk.tableaux.packing import narrowest

        return self.draw(size, dtype=narrowest(-self.n - 1, self.largest_letter()), **options)

    def lis(self, size: int, strict: bool, decreasing: bool, **options: Any) -> NDArray[np.int64]:
        words, workers = self.words(size, **options), options["workers"]
        return fastrsk.lis(words, strict=strict, decreasing=decreasing, workers=workers)

    def shapes(self, size: int, **options: Any) -> NDArray[np.int64]:
        # Insertion takes nearly all the time, so it alone moves the progress bar.
        with gauged(None):
            words = self.words(size, **options)
        return fastrsk.rsk_shape(words, workers=options["workers"])


@dataclasses.dataclass(kw_only=True)
class CountedModel(WordModel):
    """Its sampler takes no n, which is the sum of its other parameter and so may be left out."""

    n: int = sample_size("the length, which need not be given", default=None)

    def __post_init__(self) -> None:
        super().__post_init__()
        [(name, counts)] = self.sampler_arguments().items()
        if self.n not in (None, sum(counts)):
            raise ValueError(f"n is {show(self.n)}, but the {name} add up to {sum(counts)}")
        self.n = sum(counts)

    def sampler_arguments(self) -> dict[str, Any]:
        return {name: value for name, value in self.arguments().items() if name != "n"}


def for_engine(
    size: int, seed: Seed, start: int = 0, workers: int | None = None
) -> tuple[Draws, int | None]:
    """The last two arguments of an engine that draws, from the options of a sampler."""
    return as_draws(size, seed, start), workers


@dataclass_transform(kw_only_default=True)
def model(name: str) -> Callable[[type[_Kind]], type[_Kind]]:
    """Declare a model. Results are saved under its name, so a released one never changes."""

    def declare(kind: type[_Kind]) -> type[_Kind]:
        if name in MODELS:
            raise ValueError(f"the model {name!r} is declared twice")
        kind.name, MODELS[name] = name, dataclasses.dataclass(kw_only=True)(kind)
        return kind

    return declare


def kinds_of(base: type[_Kind]) -> dict[str, type[_Kind]]:
    return {name: kind for name, kind in MODELS.items() if issubclass(kind, base)}


def kinds_by_parameter(base: type[Model]) -> dict[str, dict[str, Parameter]]:
    """For each parameter but n, the kinds that take it, and how each declares it."""
    takers: dict[str, dict[str, Parameter]] = {}
    for kind, declared in kinds_of(base).items():
        for name, parameter in declared.parameters().items():
            if name != "n":
                takers.setdefault(name, {})[kind] = parameter
    return takers


def model_of(base: type[_Kind], kind: str, n: int | None, arguments: Mapping[str, Any]) -> _Kind:
    """The model that a user asks for. An argument that is None counts as not given."""
    kinds, takers = kinds_of(base), kinds_by_parameter(base)
    declared = kinds[as_choice(kind, "kind", kinds)]
    for name, value in arguments.items():
        if name not in takers:
            raise TypeError(f"{name} is no option, and no parameter of any kind")
        if value is not None and kind not in takers[name]:
            raise ValueError(f"{name} is for the kind {' or '.join(takers[name])}, not for {kind}")
    given = {name: value for name, value in {"n": n, **arguments}.items() if value is not None}
    for name, parameter in declared.parameters().items():
        if parameter.default is REQUIRED and name not in given:
            raise ValueError(f"{name} must be given for the kind {kind}")
    return declared(**given)
