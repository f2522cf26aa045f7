"""Rim hooks, cores and quotients.

Row i of a shape is a bead at length - 1 - i, and every place below the last row's is taken. A rim
hook of k cells is a move of a bead by k, so the places that agree mod k form k runners. The core
has every bead at the bottom of its runner, and the quotient reads each runner as a shape.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from fastrsk.checks.scalars import as_integer
from fastrsk.checks.sequences import as_items
from fastrsk.checks.shapes import as_shape, as_shapes, is_batch_of_shapes
from fastrsk.kernels.abacus import slide_beads
from fastrsk.partitions._lattice import Shape
from fastrsk.runtime.memory import require_memory
from fastrsk.runtime.pool import Stop, run_chunks
from fastrsk.runtime.values import show


def beads(shape: Sequence[int], rows: int = 0) -> list[int]:
    """The places of at least `rows` beads, from the top."""
    return [part - 1 - i for i, part in enumerate([*shape, *[0] * (rows - len(shape))])]


def shape_of_beads(places: Iterable[int]) -> Shape:
    return tuple(
        filter(None, (place + 1 + i for i, place in enumerate(sorted(places, reverse=True))))
    )


def _slide(shape: Shape, k: int) -> list[tuple[int, int]]:
    """Each bead's place, from the bottom, and where it stops."""
    seen: Counter[int] = Counter()
    slides = []
    for place in reversed(beads(shape)):
        slides.append((place, (place + len(shape)) % k - len(shape) + k * seen[place % k]))
        seen[place % k] += 1
    return slides


def _slide_batch(shapes: Any, k: int, runners: int, workers: int | None) -> tuple[Any, Any]:
    """The cores, and the quotients if `runners` is k and not 0."""
    parts, _ = as_shapes(shapes, "shape")
    count, rows = parts.shape
    # No rim hook is longer than the first hook.
    k = runners or min(k, int(parts.max(initial=0)) + rows + 1)
    require_memory(8 * count * rows * (runners + 1) + 16 * k, f"{k} runners", "pass fewer shapes")
    cores, quotients = np.empty_like(parts), np.zeros((count, runners, rows), np.int64)

    def work(first: int, last: int, stop: Stop) -> None:
        some = slice(first, last)
        slide_beads(parts[some], k, np.empty((2, k), np.int64), cores[some], quotients[some])
        cores[some] = np.sort(cores[some])[:, ::-1] + np.arange(1, rows + 1)

    run_chunks(work, count, 30 * rows + 10, workers)
    return cores[:, : cores.any(axis=0).sum()], quotients[..., : quotients.any(axis=(0, 1)).sum()]


def core(shape: ArrayLike, k: int, *, workers: int | None = None) -> Any:
    """What is left when no more rim hooks of k cells can be removed.

    A batch, with a shape a row, gives an array that is padded with zeros.

    >>> core((6, 3, 3, 3), 2)
    (2, 1)
    """
    k = as_integer(k, "k", least=1)
    if is_batch_of_shapes(shape):
        return _slide_batch(shape, k, 0, workers)[0]
    return shape_of_beads(stop for _, stop in _slide(as_shape(shape), k))


def quotient(shape: ArrayLike, k: int, *, workers: int | None = None) -> Any:
    """The k shapes whose cells stand for the rim hooks of k cells, in SageMath's order.

    A batch, with a shape a row, gives an array (size, k, rows) that is padded with zeros.

    >>> quotient((6, 3, 3, 3), 2)
    ((2,), (2, 1, 1))
    """
    k = as_integer(k, "k", least=1)
    require_memory(80 * k, f"a quotient of {show(k)} shapes", "use a smaller k")
    if is_batch_of_shapes(shape):
        return _slide_batch(shape, k, k, workers)[1]
    runners: list[list[int]] = [[] for _ in range(k)]
    for place, stop in reversed(_slide(as_shape(shape), k)):
        runners[place % k].append((place - stop) // k)
    return tuple(tuple(filter(None, runner)) for runner in runners)


def top_beads(shape: Shape, k: int) -> list[int]:
    """The place of the top bead on each runner of a k-core."""
    tops = {place % k: place for place in reversed(beads(shape, len(shape) + k))}
    return [tops[runner] for runner in range(k)]


def join_runners(shape: Shape, quotients: NDArray[Any]) -> NDArray[Any]:
    """The padded shapes with one core and the quotients of an array (size, k, rows)."""
    count, k, rows = quotients.shape
    tops = top_beads(shape, k)
    lowest = min(tops) - k * rows
    runners = []
    for runner, top in enumerate(tops):
        places = np.tile(np.arange(top, lowest - 1, -k).astype(quotients.dtype), (count, 1))
        places[:, :rows] += k * quotients[:, runner]
        runners.append(places)
    shapes = np.sort(np.hstack(runners))[:, ::-1] + np.arange(1, 1 - lowest)
    return shapes[:, : np.count_nonzero(shapes.any(axis=0))]


def from_core_quotient(core: ArrayLike, quotient: Sequence[ArrayLike]) -> Shape:
    """The shape with this k-core and k-quotient, where k is the number of shapes in `quotient`.

    >>> from_core_quotient((3, 2, 1), [(2, 1, 1), (3, 2)])
    (7, 4, 4, 4, 2, 2, 1)
    """
    inner = as_shape(core, "core")
    given = as_items(quotient, "quotient", "a sequence of shapes")
    shapes = [as_shape(shape, f"quotient[{e}]") for e, shape in enumerate(given)]
    k = as_integer(len(shapes), "the number of shapes in quotient", least=1)
    if any(place != stop for place, stop in _slide(inner, k)):
        raise ValueError(f"core is {show(inner)}, which is not a {k}-core")
    padded = np.zeros((1, k, max(map(len, shapes))), object)
    for runner, shape in zip(padded[0], shapes):
        runner[: len(shape)] = shape
    return tuple(map(int, join_runners(inner, padded)[0]))


def is_decomposable(shape: ArrayLike, k: int) -> bool:
    """Whether the shape can be cut into rim hooks of k cells: whether its k-core is empty."""
    return not core(as_shape(shape), k)


def bead_moves(shape: Shape, step: int) -> list[tuple[int, int, Shape]]:
    """For each bead that can move by `step`, from the top: its place, the beads that it passes,
    and the new shape.
    """
    places = beads(shape, len(shape) + max(step, 0))
    taken = set(places)
    return [
        (
            place,
            sum(min(place, place + step) < other < max(place, place + step) for other in places),
            shape_of_beads(taken ^ {place, place + step}),
        )
        for place in places
        if place + step not in taken and place + step >= -len(places)
    ]


def remove_rim_hook(shape: ArrayLike, k: int) -> list[tuple[Shape, int]]:
    """Each shape with one rim hook of k cells less, and that hook's height: its rows less one.

    >>> remove_rim_hook((3, 3), 2)
    [((2, 2), 1), ((3, 1), 0)]
    """
    return [
        (new, height)
        for _, height, new in bead_moves(as_shape(shape), -as_integer(k, "k", least=1))
    ]


def add_rim_hook(shape: ArrayLike, k: int) -> list[tuple[Shape, int]]:
    """Each shape with one rim hook of k <= 10^4 cells more, and that hook's height."""
    k = as_integer(k, "k", least=1, most=10**4)
    return [(new, height) for _, height, new in bead_moves(as_shape(shape), k)]
