import numpy as np
import pytest
from numba.core import config

from fastrsk.runtime import vector as v
from fastrsk.runtime.jit import kernel
from fastrsk.runtime.span import part, span


@kernel
def arithmetic(a, b, out):
    x, y, cells = v.load(span(a), 0, 16), v.load(span(b), 0, v.fewer(32, 16)), span(out)
    v.store(cells, 0, x * y + 3 - (x >> 1))
    v.store(cells, 16, v.select(x < y, ~x, x ^ y))
    v.store(cells, 32, v.minimum(x, y) | v.maximum(x, 1))
    v.store(cells, 48, v.shift_in(x, y))
    low, high = v.interleave(x, y)
    v.store(cells, 64, low)
    v.store(cells, 80, high)
    even, odd = v.deinterleave(x, y)
    v.store(cells, 96, even + v.hidden(1))
    v.store(cells, 112, odd)
    return v.count_greater(x, y), v.bits(x >= y)


@kernel
def access(array, how, index):
    cells = span(array)
    v.prefetch(cells, index << 40)
    if how == 0:
        return v.lane(v.load(cells, index, 8), 7)
    if how == 1:
        v.store(cells, index, v.splat(1, cells, 8))
        return cells[7]
    if how == 2:
        return v.lane(v.gather(cells, v.iota(np.int32, 8) + index), 7)
    return len(part(cells, index, 8)) if how == 3 else cells[index + 7]


@kernel
def shift_four_and_eight(items, out):
    a, cells = span(items), span(out)
    v.store(cells, 0, v.shift_in(v.load(a, 0, 4), v.load(a, 8, 4)))
    v.store(cells, 4, v.pinned(v.shift_in(v.load(a, 0, 8), v.load(a, 8, 8))))


def test_wide_lanes_shift_within_and_across_registers():
    out = np.empty(12, np.int64)
    shift_four_and_eight(np.arange(16), out)
    assert out.tolist() == [3, 8, 9, 10, *range(7, 15)]


@kernel
def lane_counts(array):
    return v.lanes_of(span(array)), v.pinned_lanes_of(span(array))


def test_lanes_fill_a_register_and_pinned_ones_at_most_256_bits():
    assert lane_counts(np.empty(1, np.int16)) == (v.VECTOR_BYTES // 2, min(v.VECTOR_BYTES // 2, 16))


@pytest.mark.parametrize("dtype", [np.uint8, np.int16, np.int32, np.int64])
def test_lanes_behave_as_numpy_arrays_do(dtype):
    limits = np.iinfo(dtype)
    a, b = np.random.default_rng(0).integers(limits.min, limits.max, (2, 16), dtype)
    out = np.empty((8, 16), dtype)
    greater, at_least = arithmetic(a, b, out)
    assert (out[0] == a * b + 3 - (a >> 1)).all()
    assert (out[1] == np.where(a < b, ~a, a ^ b)).all()
    assert (out[2] == np.minimum(a, b) | np.maximum(a, 1)).all()
    assert (out[3] == np.append(a[-1:], b[:-1])).all()
    assert (out[4:6].ravel() == np.column_stack([a, b]).ravel()).all()
    assert (out[6:] == [np.append(a, b)[::2] + 1, np.append(a, b)[1::2]]).all()
    assert (greater, at_least) == ((a > b).sum(), (a >= b) @ 2 ** np.arange(16))


@pytest.mark.parametrize(("how", "expected"), list(enumerate([9, 1, 9, 8, 9])))
def test_bounds_checks_cover_loads_stores_gathers_parts_and_items(how, expected):
    array = np.arange(10, dtype=np.int32)
    assert access(array, how, 2) == expected
    for outside in (3, -8) if config.BOUNDSCHECK else ():
        with pytest.raises(IndexError):
            access(array, how, outside)


@kernel
def remainders(a, b, out):
    for at in range(0, len(out), 16):
        v.store(span(out), at, v.load(span(a), at, 16) % v.load(span(b), at, 16))


def test_remainders_of_16_bits_are_exact_on_both_sides_of_a_multiple():
    divisors = np.arange(2**16, dtype=np.uint16).clip(1)
    last_multiple, out = (2**16 - 1) // divisors * divisors, np.empty_like(divisors)
    for dividends in (-divisors, last_multiple, last_multiple - 1, divisors[::-1].copy()):
        remainders(dividends, divisors, out)
        assert (out == dividends % divisors).all()
