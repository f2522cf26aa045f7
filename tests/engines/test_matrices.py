from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays
from scipy import sparse

import fastrsk as fr
from fastrsk.engines.matrices import dense as dense_matrix
from fastrsk.engines.matrices import sparse as sparse_matrix
from fastrsk.runtime.progress import Gauge, gauged
from tests.naive import insertion as naive

MATRICES = arrays(
    int,
    array_shapes(min_dims=2, max_dims=2, max_side=22),
    elements=st.integers(0, 3),
    fill=st.nothing(),
)
EXAMPLE = [[2, 1, 0], [0, 0, 1], [3, 1, 0]]


def dense(a):
    return a.toarray() if sparse.issparse(a) else a


def check(a, dual=False, **options):
    P, Q = fr.rsk_matrix(a, dual=dual, **options)
    assert (P.tolist(), Q.tolist()) == naive.rsk_matrix(dense(a).tolist(), dual)
    back = fr.rsk_matrix_inverse(P, Q, dual=dual, **options)
    assert sparse.issparse(back) == sparse.issparse(a)
    assert np.array_equal(dense(back), dense(a))
    assert tuple(fr.rsk_matrix_shape(a, dual=dual)) == P.shape
    assert tuple(fr.rsk_matrix_shape(a, dual=dual, rows=2)) == (*P.shape, 0, 0)[:2]


def test_the_worked_example():
    P, Q = fr.rsk_matrix(EXAMPLE)
    assert (P, Q) == ([[1, 1, 1, 1, 1, 2], [2, 3]], [[1, 1, 1, 2, 3, 3], [3, 3]])
    assert (P.weight, Q.weight) == ((5, 2, 1), (3, 1, 4))
    assert P.gelfand_tsetlin() == [[6, 2, 0], [6, 1], [5]]
    assert {P} == {fr.Tableau(P.tolist())}


@pytest.mark.parametrize(
    ("shape", "values", "dual"),
    [((2, 3), 3, False), ((3, 3), 2, False), ((3, 3), 2, True), ((4, 2), 2, True)],
)
def test_all_small_matrices_alone_and_stacked(shape, values, dual):
    stack = np.array(list(product(range(values), repeat=shape[0] * shape[1]))).reshape(-1, *shape)
    P, Q = fr.rsk_matrix(stack, dual=dual)
    assert list(zip(P.tolist(), Q.tolist())) == [naive.rsk_matrix(a, dual) for a in stack.tolist()]
    assert np.array_equal(fr.rsk_matrix_inverse(P, Q, dual=dual), stack)
    assert np.array_equal(fr.rsk_matrix_shape(stack, dual=dual), P.shapes)
    assert np.array_equal(Q.weights, stack.sum(axis=2))
    for a in stack:
        check(a, dual)


@given(MATRICES, st.booleans())
def test_any_matrix(a, dual):
    check(a % 2 if dual else a, dual)


@given(MATRICES)
def test_transposing_swaps_p_and_q(a):
    assert fr.rsk_matrix(a.T) == fr.rsk_matrix(a)[::-1]
    assert np.array_equal(fr.rsk_matrix_inverse(*fr.rsk_matrix(a)[::-1]), a.T)


@pytest.mark.parametrize(
    ("method", "dual"),
    [("dense", False), ("word", False), ("runs", False), ("dense", True), ("word", True)],
)
@given(MATRICES)
def test_each_method_for_sparse_matrices(method, dual, monkeypatch, a):
    monkeypatch.setattr(sparse_matrix, "choose_method", lambda *_: method)
    check(sparse.csr_array(a // 3 if dual else a // 2 * a), dual)


@pytest.mark.parametrize("dual", [False, True])
def test_tiles_on_threads_and_tall_matrices(dual, monkeypatch):
    monkeypatch.setattr(dense_matrix, "_TILE_STEPS", 1)
    monkeypatch.setattr(dense_matrix, "_TILE_BYTES", 1)
    for shape in [(45, 61), (70, 33), (80, 2), (81, 2), (2, 90)]:
        check(np.random.default_rng(0).integers(0, 2, shape), dual, workers=3)


@pytest.mark.parametrize(
    "scale", [2**31 // 42, 2**31 // 42 + 1, 10**12, 2**63 // 42, 2**63 // 42 + 1, 10**30]
)
def test_scaling_a_matrix_scales_its_pattern_at_every_width(scale):
    small = np.random.default_rng(1).integers(2, 4, (9, 6, 8))
    stack = small.astype(object) * scale
    P, Q = fr.rsk_matrix(stack)
    assert P[0] == fr.rsk_matrix(stack[0])[0]
    assert Q[0].gelfand_tsetlin() == [
        [scale * part for part in line] for line in fr.rsk_matrix(small[0])[1].gelfand_tsetlin()
    ]
    assert fr.rsk_matrix_inverse(P, Q).tolist() == stack.tolist()
    assert fr.rsk_matrix_inverse(P[0], Q[0]).tolist() == stack[0].tolist()
    assert fr.rsk_matrix_shape(stack[0], rows=1)[0] == naive.last_passage(stack[0].tolist())


def check_patterns(a):
    P, Q = fr.rsk_matrix(a)
    assert (P.gelfand_tsetlin(), Q.gelfand_tsetlin()) == naive.matrix_patterns(a.tolist())
    assert np.array_equal(fr.rsk_matrix_inverse(P, Q), a)
    return P._stored.dtype.itemsize


@pytest.mark.parametrize("total", [2**15, 2**16 - 1, 2**16])
@pytest.mark.parametrize("side", [1, 3, 37])
def test_counts_have_16_bits_just_if_the_sums_of_all_rows_and_columns_do(total, side):
    rng, identity = np.random.default_rng(side), np.eye(side, dtype=int)
    weights = rng.multinomial(total, [0.1] * 10)
    # Every row and column of this one has the same sum, so its first row is far longer.
    magic = sum(weight * rng.permutation(identity) for weight in weights)
    one_column = np.column_stack([magic[0], identity])
    for a in (magic, total * identity, total * identity[::-1], one_column, one_column.T):
        largest_sum = max(*a.sum(axis=0), *a.sum(axis=1))
        assert check_patterns(a) == (2 if largest_sum < 2**16 else 4)


@given(MATRICES, st.sampled_from([1, 900, 3000, 20_000, 2**30]))
def test_any_matrix_of_large_entries(a, scale):
    check_patterns(a * scale + a[::-1, ::-1])


@pytest.mark.parametrize("dual", [False, True])
@pytest.mark.parametrize("in_lanes", [False, True])
def test_a_stack_in_lanes_or_one_by_one_equals_its_matrices(in_lanes, dual, monkeypatch):
    monkeypatch.setattr(dense_matrix, "_suits_lanes", lambda *_: in_lanes)
    stack = np.random.default_rng(4).integers(0, 2 if dual else 9, (19, 21, 18))
    P, Q = fr.rsk_matrix(stack, dual=dual)
    assert list(zip(P, Q)) == [fr.rsk_matrix(a, dual=dual) for a in stack]
    assert np.array_equal(fr.rsk_matrix_inverse(P, Q, dual=dual), stack)


def test_the_meter_counts_each_random_matrix_once():
    with gauged(gauge := Gauge(100)):
        fr.sample.last_passage([0.5] * 5, [0.5] * 7, 19)
    assert gauge.samples_done() == 19


@pytest.mark.parametrize("largest", [10**6, 2**62])
def test_runs_of_huge_lengths(largest, monkeypatch):
    monkeypatch.setattr(sparse_matrix, "choose_method", lambda *_: "runs")
    rng = np.random.default_rng(2)
    a = rng.integers(0, largest, (12, 1100)) * (rng.random((12, 1100)) < 0.3)
    P, Q = fr.rsk_matrix(sparse.coo_matrix(a))
    assert fr.rsk_matrix(a) == (P, Q)
    assert np.array_equal(fr.rsk_matrix_inverse(P, Q).toarray(), a)


def test_ties_give_a_symmetric_matrix():
    T = [[1, 1, 1, 1, 2, 2, 2, 2, 3], [3, 3, 3, 4, 4, 4, 5, 5, 5], [4], [5]]
    a = fr.rsk_matrix_inverse(T, fr.Tableau(T))
    assert np.array_equal(a, a.T)
    assert fr.rsk_matrix(a) == (T, T)
    batch = fr.TableauBatch.from_tableaux([T, [[1]]])
    assert np.array_equal(fr.rsk_matrix_inverse(batch, batch)[0], a)


def test_biwords_and_repeated_sparse_entries():
    top, bottom = [3, 1, 3, 10**12], [1, 2, 1, 2]
    P, Q = fr.rsk_matrix(bottom, labels=top)
    assert (P, Q) == ([[1, 1, 2], [2]], [[1, 3, 10**12], [3]])
    assert fr.rsk_matrix_inverse(P, Q).tolist() == [[1, 3, 3, 10**12], [2, 1, 1, 2]]
    repeated = sparse.coo_array((np.array([100, 100], np.int8), ([0, 0], [1, 1])))
    assert fr.rsk_matrix_shape(repeated).tolist() == [200]


@pytest.mark.parametrize("shape", [(0, 0), (0, 3), (3, 0), (2, 3), (0, 2, 2), (5, 0, 2), (5, 2, 2)])
@pytest.mark.parametrize("dual", [False, True])
def test_empty_and_zero_matrices(shape, dual):
    a = np.zeros(shape, int)
    assert np.array_equal(fr.rsk_matrix_inverse(*fr.rsk_matrix(a, dual=dual), dual=dual), a)
    if len(shape) == 2:
        check(sparse.coo_array(a), dual)


@given(
    MATRICES, st.sampled_from([np.asarray, sparse.csr_array, lambda a: a.astype(object) * 10**20])
)
def test_the_geodesic_collects_the_last_passage_time(a, form):
    path = fr.last_passage_path(form(a))
    assert set(map(tuple, np.diff(path, axis=0))) <= {(0, 1), (1, 0)}
    assert path[[0, -1]].tolist() == [[0, 0], [len(a) - 1, a.shape[1] - 1]]
    assert a[tuple(path.T)].sum() == naive.last_passage(a.tolist())


def test_a_huge_tableau_prints_short_and_is_not_expanded():
    P, _ = fr.rsk_matrix([[10**15, 1], [3, 10**15]])
    assert len(repr(P)) + len(str(P)) < 300
    for expand in (P.tolist, P.latex, lambda: fr.Tableau(P), lambda: fr.rsk_inverse(P, P)):
        with pytest.raises(ValueError, match="PB"):
            expand()


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: fr.rsk_matrix([[1, 0], [0, -1]]), "-1 at row 1, column 1"),
        (lambda: fr.rsk_matrix([[2**63 - 1, -(2**63)]]), "-9223372036854775808 at row 0, column 1"),
        (lambda: fr.rsk_matrix([[[0, 0.5]]]), "0.5 at sample 0, row 0, column 1"),
        (lambda: fr.rsk_matrix([[0, 2]], dual=True), "2 at row 0, column 1"),
        (lambda: fr.rsk_matrix(sparse.csr_array([[0, 2]]), dual=True), "2 at row 0, column 1"),
        (lambda: fr.rsk_matrix(sparse.csr_array([[0], [1.5]])), "1.5 at row 1, column 0"),
        (lambda: fr.rsk_matrix(sparse.csr_array([[0], [-1]])), "-1 at row 1, column 0"),
        (lambda: fr.rsk_matrix([1, 2]), "2 or 3-dimensional"),
        (lambda: fr.rsk_matrix([1, 0], labels=[1, 1]), "0 at position 1"),
        (lambda: fr.rsk_matrix_inverse([[1, 1]], [[1], [2]]), "shape"),
        (lambda: fr.rsk_matrix_inverse([[0]], [[1]]), "count from 1"),
        (lambda: fr.rsk_matrix_inverse([[1, 1]], [[1, 1]], dual=True), "rows must increase"),
        (lambda: fr.rsk_matrix_inverse(*fr.rsk_matrix([[1], [1]], dual=True)), "dual=True"),
        (lambda: fr.rsk_matrix_inverse([[10**9]], [[10**9]]), 'form="sparse"'),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.unchecked
def test_agrees_with_sagemath(sage):
    for a in np.random.default_rng(3).integers(0, 4, (20, 5, 7)):
        for b, rule in ((a, sage.RSK.rules.RSK), (a % 2, sage.RSK.rules.dualRSK)):
            expected = [list(map(list, T)) for T in sage.RSK(b.tolist(), insertion=rule)]
            assert list(fr.rsk_matrix(b, dual=b is not a)) == expected
        P = fr.rsk_matrix(a + 1)[0]
        assert P.gelfand_tsetlin() == list(sage.Tableau(P.tolist()).to_Gelfand_Tsetlin_pattern())


def test_runs_that_splinter_on_an_antidiagonal_are_given_up_for_the_local_rule(monkeypatch):
    found, by_runs = [], sparse_matrix.tableaux_by_runs

    def watched(*arguments):
        found.append(by_runs(*arguments))
        return found[-1]

    monkeypatch.setattr(sparse_matrix, "tableaux_by_runs", watched)
    rng = np.random.default_rng(1)
    values = rng.integers(10**9, 2 * 10**9, 1000)
    for columns in rng.permutation(1000), np.arange(1000)[::-1]:
        a = sparse.coo_array((values, (np.arange(1000), columns)))
        assert fr.rsk_matrix(a) == fr.rsk_matrix(a.toarray())
    assert [pair is None for pair in found] == [False, True]
