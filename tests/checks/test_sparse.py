import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra import numpy as arrays
from scipy import sparse

import fastrsk as fr

FORMATS = "coo", "csr", "csc", "bsr", "lil", "dia", "dok"
DENSE = np.array([[1, 0, 2, 0], [0, 3, 0, 4], [5, 0, 0, 6], [0, 7, 8, 0]])
FUNCTIONS = fr.rsk_matrix, fr.rsk_matrix_shape, fr.last_passage_path, fr.plot.last_passage


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize("kind", [sparse.coo_array, sparse.coo_matrix])
@given(arrays.arrays(int, st.sampled_from([(2, 6), (6, 4), (1, 1)]), elements=st.integers(0, 2)))
def test_every_format_is_read_as_its_dense_matrix(kind, form, dense):
    in_blocks = form == "bsr" and dense.size > 1
    a = kind(dense).tobsr((2, 2)) if in_blocks else kind(dense).asformat(form)
    assert fr.rsk_matrix(a) == fr.rsk_matrix(dense)
    assert np.array_equal(fr.rsk_matrix_inverse(*fr.rsk_matrix(a), form="dense"), dense)


DAMAGE = [
    (
        "coo",
        "a.col[3] = 10**9",
        "1000000000 at stored entry 3: that is no index of one of its 4 col",
    ),
    ("coo", "a.row -= 1", "-1 at stored entry 0: that is no index of one of its 4 rows"),
    ("coo", "a.row[7] = 4", "4 at stored entry 7"),
    ("coo", "a.data = a.data[:-1]", r"the lengths \(8, 8, 7\)"),
    ("coo", "a.coords = a.row + 0.5, a.col", "whole number"),
    ("coo", "a.data = np.ma.masked_equal(a.data, 3)", "masked"),
    *[
        (form, *damage)
        for form in ("csr", "csc", "bsr")
        for damage in [
            ("a.indices[1] = 10**9", "no index"),
            ("a.indices[0] = -1", "no index"),
            ("a.indptr[1] = 10**9", "indptr must rise"),
            ("a.indptr[-1] = 10**9", "indptr must rise"),
            ("a.indptr[0] = -5", "indptr must rise"),
            ("a.indptr = a.indptr[:-1]", "indptr has"),
            ("a.data = a.data[:1]", "indptr must rise"),
        ]
    ],
    ("lil", "a.rows[0][1] = 10**9", "no index"),
    ("lil", "a.rows[0].extend([1] * 10**5)", "differ in length"),
    ("dia", "a.offsets = a.offsets[:-1]", "a line for each offset"),
    ("dok", "a._dict.update({(9, 0): 1})", "no index"),
]


@pytest.mark.parametrize(("form", "damage", "message"), DAMAGE)
def test_a_matrix_whose_arrays_were_changed_is_refused(form, damage, message):
    a = sparse.coo_array(DENSE).asformat(form)
    exec(damage, {"a": a, "np": np})
    for function in FUNCTIONS:
        with pytest.raises(ValueError, match=message):
            function(a)
