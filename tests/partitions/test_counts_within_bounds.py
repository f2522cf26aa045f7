"""The number of partitions with at most so many rows and columns."""

import itertools
import math

import pytest

from fastrsk.partitions import count, of_size


def test_it_counts_what_of_size_lists():
    bounds = [None, 0, 1, 2, 3, 5, 11, 13, 10**30]
    for n, rows, columns in itertools.product(range(17), bounds, bounds):
        box = {"rows": rows, "columns": columns}
        assert count(n, **box) == len(list(of_size(n, **box)))


def test_a_box_holds_a_binomial_number_of_partitions():
    assert sum(count(n, rows=17, columns=20) for n in range(342)) == math.comb(37, 17)


@pytest.mark.parametrize(("rows", "columns"), [(40, 300), (163, 170), (164, 170), (900, 1500)])
def test_a_partition_fills_its_last_row_or_does_not(rows, columns):
    filled = count(3000 - rows, rows=rows, columns=columns - 1)
    shorter = count(3000, rows=rows - 1, columns=columns)
    assert count(3000, rows=rows, columns=columns) == filled + shorter


def test_three_rows_give_the_integer_nearest_to_a_square_over_twelve():
    assert count(10**5, rows=3) == round((10**5 + 3) ** 2 / 12)


@pytest.mark.parametrize("name", ["rows", "columns"])
def test_a_negative_bound_is_refused(name):
    with pytest.raises(ValueError, match=f"{name} must not be negative"):
        count(5, **{name: -1})
