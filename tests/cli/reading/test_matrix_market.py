import io

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.io import mmread

pytestmark = pytest.mark.unchecked


@st.composite
def files(draw):
    """Also with entries twice, above the diagonal, negative or not whole."""
    layout = draw(st.sampled_from(["coordinate", "array"]))
    field = draw(
        st.sampled_from(["integer", "real", "complex", "pattern"][: 3 + (layout[0] == "c")])
    )
    symmetry = draw(st.sampled_from(["general", "symmetric", "hermitian", "skew-symmetric"]))
    m = draw(st.integers(1, 3))
    n = draw(st.integers(1, 3)) if symmetry == "general" else m
    values = {
        "integer": ["0", "3", "007", "12", "-3"],
        "real": ["0.0", "1.000", "2e1", "3", "0.5", "-1."],
        "complex": ["3 0", "0 0", "2.0 0.0", "1 1"],
        "pattern": [""],
    }[field]
    if layout == "coordinate":
        places = draw(st.lists(st.tuples(st.integers(1, m), st.integers(1, n)), max_size=4))
        lines = [f"{i} {j} {draw(st.sampled_from(values))}".strip() for i, j in places]
        size = f"{m} {n} {len(lines)}"
    else:
        counts = {"general": m * n, "skew-symmetric": m * (m - 1) // 2}
        lines = [
            draw(st.sampled_from(values)) for _ in range(counts.get(symmetry, m * (m + 1) // 2))
        ]
        size = f"{m} {n}"
    banner = f"{draw(st.sampled_from(['%%', '%']))}MatrixMarket matrix {layout} {field} {symmetry}"
    return "\n".join([banner, "% a comment", size, *lines, ""])


@settings(max_examples=400)
@given(files())
def test_it_agrees_with_scipy_wherever_that_gives_natural_numbers(read, file):
    matrix = mmread(io.BytesIO(file.encode()))
    matrix = matrix.toarray() if hasattr(matrix, "toarray") else matrix
    found = read("matrix", file)
    if np.array_equal(matrix, np.floor(abs(matrix))):
        assert found.numbers == matrix.real.tolist()
    else:
        assert (found.numbers, found.error[:5]) == (None, "line ")


BANNER = "%%MatrixMarket matrix coordinate integer general\n"


@pytest.mark.parametrize(
    ("file", "right"),
    [
        (BANNER + "1 1 1\n1 1 1e2", [[100]]),
        (BANNER + "1 1 1\n1 1 3 ", [[3]]),
        (BANNER + f"1 1 2\n1 1 {2**63}\n1 1 1", [[2**63 + 1]]),
        (BANNER + f"1 1 2\n1 1 {2**62}\n1 1 {2**62}", [[2**63]]),
        (BANNER.replace("integer", "real") + "1 1 1\n1 1 9007199254740993", [[2**53 + 1]]),
        (BANNER.replace("integer", "real") + "1 1 1\n1 1 1.0D+02", [[100]]),
        ("%%MatrixMarket matrix array integer general\n0 2", []),
        (f"\x1b[1m{BANNER[:-1]}\x1b[0m\n1 1 1\n1 1 3", [[3]]),
        ("% saved today\n" + BANNER.replace("Market", " Markt") + "1 1 1\n1 1 3", [[3]]),
    ],
)
def test_it_reads_what_scipy_rounds_cuts_short_or_fails_on(read, file, right):
    assert read("matrix", file).numbers == right


@pytest.mark.parametrize(
    ("file", "error"),
    [
        (BANNER + "1 1 1\n1 1 3 9", "line 3 has 4 numbers, not 3"),
        (BANNER + "1 1 1\n1 1 3x", "line 3, field 3"),
        (BANNER.replace("integer", "pattern") + "1 1 1\n1 1 3", "line 3 has 3 numbers, not 2"),
        ("%%MatrixMarket matrix array integer symmetric\n2 2\n1\n2", "promises 3 entries"),
        ("%%MatrixMarket matrix array integer symmetric\n2 1\n1\n2", "cannot have"),
    ],
)
def test_it_refuses_what_scipy_would_drop_or_make_up(read, file, error):
    assert error in read("matrix", file).error
