"""RSK shapes of random matrices that are drawn row by row and never stored, a sample a lane."""

import numpy as np

from fastrsk.kernels.logarithm import logarithm, nearest_integer
from fastrsk.kernels.matrices.local_rule_in_lanes import insert_matrix_row
from fastrsk.runtime.cpu import LANES_32
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, fill, line, span, stopped
from fastrsk.runtime.streams import Stream, draw, open_streams
from fastrsk.runtime.vector import Vector, convert, iota, lane, reinterpret, splat, store

_ONE_BITS = 0x3FF0000000000000


@step
def draw_uniform(stream: Stream) -> tuple[Stream, Vector]:
    """A multiple of 2^-52 in (0, 1]."""
    stream, upper = draw(stream)
    stream, lower = draw(stream)
    fraction = convert(upper, np.int64) << 20 | convert(lower >> 12, np.int64)
    return stream, 2.0 - reinterpret(fraction | _ONE_BITS, np.float64)


@kernel
def shapes_of_random_matrices(
    key: Array,
    start: int,
    x: Array,
    y: Array,
    dual: bool,
    scratch: tuple[Array, Array],
    shapes: Array,
    meter: Array,
    stop: Array,
) -> None:
    """Entry (i, j) is geometric with ratio exp(x[i] + y[j]), or if `dual` 1 at odds x[i] y[j].

    `scratch` has the planes of a matrix row, and those of each row of P that `shapes` asks for.
    `meter` counts the rows of the matrices.
    """
    count, depth = shapes.shape
    matrix_row, p = scratch
    letters = span(matrix_row)
    for first in range(0, count, LANES_32):
        samples = min(LANES_32, count - first)
        stream = open_streams(key, iota(np.int64, LANES_32) + (start + first))
        fill(span(p), 0, p.size, 0)
        for i in range(len(x)):
            for j in range(len(y)):
                stream, uniform = draw_uniform(stream)
                if dual:
                    entry = convert(uniform > 1.0 / (1.0 + x[i] * y[j]), np.int64)
                else:
                    # The floor of log(uniform) / log(ratio) is geometric.
                    entry = nearest_integer(logarithm(uniform) * (1.0 / (x[i] + y[j])) - 0.5)
                store(letters, j * LANES_32, entry)
            for k in range(min(i + 1, depth)):
                columns = range(0 if dual else k, len(y))
                added = insert_matrix_row(
                    letters, line(p, k), splat(0, np.int64, LANES_32), columns, dual
                )
                for sample in range(samples):
                    shapes[first + sample, k] += lane(added, sample)
            meter[0] += samples
            if stopped(stop):
                return
