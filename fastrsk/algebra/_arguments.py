"""Checks of arguments that only this package takes."""

from numpy.typing import ArrayLike

from fastrsk.checks.arrays import as_numbers
from fastrsk.checks.places import refuse_first
from fastrsk.checks.scalars import as_integer
from fastrsk.checks.sequences import length_of, refuse_skew
from fastrsk.checks.shapes import as_shape
from fastrsk.shapes.lattice import Shape


def as_composition(parts: ArrayLike, name: str) -> list[int]:
    """Whole numbers from 0, of any size and in any order: a weight, or exponents."""
    numbers = as_numbers(parts, name, ("position",), unbounded=True)
    refuse_first(numbers < 0, numbers, name, ("position",), "parts must not be negative")
    return numbers.tolist()


def as_shape_or_row(shape: ArrayLike) -> Shape:
    """A number k stands for the shape (k,)."""
    refuse_skew(shape, "shape")
    return as_shape([as_integer(shape, "shape")] if length_of(shape) is None else shape)
