import io
import json

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import io as scipy_io
from scipy import sparse

from tests.naive import insertion as naive

WORDS = [[3, -1, 2], [20, 10]]
MATRIX = [[2, 1, 0], [0, 0, 1], [3, 1, 0]]
CLEAN = "3 -1 2\n20 10\n"
REALS = np.array([[0.5, 1.25], [2, 0.25]])


def saved(write, *arguments, **options):
    file = io.BytesIO()
    write(file, *arguments, **options)
    return file.getvalue()


@pytest.mark.parametrize(
    "file",
    [
        *(
            CLEAN.encode(code)
            for code in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
        ),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\n\n \n", "  # note\n")),
        *(CLEAN.replace(" ", gap) for gap in (",", ", ", ";", "\t", "   ", "\u00a0", " ;\t", "|")),
        CLEAN.replace("-", "\u2212"),
        "# café\n3 \u20131 2\n20 10".encode("cp1252"),
        "3.0 -1.0e0 +2\n2e+01 1.000000000000000000e+01",
        "3,-1,2\n,,\n20,10,\n",
        'sep=;\n"3";"-1";"2"\n"20";"10"',
        "[3, -1, 2]\n(20, 10)",
        "[[3, -1, 2], [20, 10]]",
        "words = [\n  [3, -1,\n   2],\n  [20, 10],\n]",
        "[ 3 -1\n  2]\n[20 10]",
        "array([ 3, -1,  2], dtype=int8)\n[np.int64(20), np.int64(10)]",
        '"[3, -1, 2]"\n"[20, 10]"',
        '"3 -1 2"\n"20 10"',
        "#### words\n```text\n" + CLEAN + "```",
        "3\t-1 2\n20 10",
    ],
)
def test_a_file_as_people_save_it_reads_as_a_clean_one(shell, file):
    ran = shell("rsk f --json", file)
    assert [(word["P"], word["Q"]) for word in json.loads(ran.out)] == list(map(naive.rsk, WORDS))
    assert ran.err == ""


@pytest.mark.parametrize(
    "file",
    [
        "My words\n" + CLEAN,
        "Run 5, 2024-01-31\n\nw1 w2 w3\n" + CLEAN,
        "Words of run 5\n" + CLEAN,
        "(from the notebook)\n[3, -1, 2]\n[20, 10]",
        "a,b,c\n3,-1,2\n20,10,",
        ",0,1,2\n0,3,-1,2.0\n1,20,10,\n",
        "name,a,b,c\nfirst,3,-1,2\nsecond,20,10",
    ],
)
def test_titles_headers_and_indexes_are_skipped_aloud(shell, file):
    ran = shell("rsk f --json", file)
    assert ran.out == shell("rsk f --json", CLEAN).out
    assert "skipped line 1" in ran.err


@pytest.mark.parametrize(
    ("file", "message"),
    [
        ("1 2\n3 x 4", "line 2, field 2 is 'x'"),
        ("3 1 x 2\n1 2 3", "line 1, field 3 is 'x'"),
        ("3 x\n1 2", "line 1, field 2 is 'x'"),
        ("nan nan\n1 2", "line 1, field 1 is 'nan'"),
        ("1 2\n\n1 2.5", "line 3 has 2.5 at position 1"),
        ("1 2\n1 " + "9" * 30, "line 2 has 9"),
        ("1.00000000000000000001 2", "line 1, field 1"),
        ("a,b,c\n#DIV/0!,1,2\n3,4,5", "line 2, field 1 is '#DIV/0!'"),
        ("1,2,#N/A", "field 3 is '#N/A'"),
        ("a,b,c\nabout 3,1,2\n3,4,5", "line 2, field 1"),
        ("1,,2", "line 1, field 2 is empty"),
        ("1,5;2,5", "ambiguous"),
        ("1,000 2,000", "ambiguous"),
        ('5,"1,234"', "ambiguous"),
        ("5,1,000", "digit groups"),
        ("999 1.000", "thousands"),
        ("(1,2)(3,4)", "cycle notation"),
        ("[1, 2\n", "not closed"),
        ("[1, 2] 3", "outside the brackets"),
        ("[1 2 ... 9]", "'...'"),
        ("", "no line of numbers"),
        (b"PK\x03\x04", "save it as CSV"),
        (saved(np.save, np.array([[1, 2], [3, 0.5]])), "row 1 has 0.5"),
        (saved(np.save, np.zeros((2, 2, 2))), "shape (2, 2, 2)"),
        (saved(np.save, np.array([1, None])), "not a .npy file of numbers"),
    ],
)
def test_what_is_wrong_or_ambiguous_is_named(shell, file, message):
    ran = shell("rsk f", file)
    assert (ran.status, ran.out, ran.err.count("\n")) == (2, "", 1)
    assert message in ran.err


def test_large_letters_and_empty_words_are_exact(shell):
    words = json.loads(shell("rsk f --json", "[9007199254740993.0, 9007199254740992]\n[]").out)
    assert [word["P"] for word in words] == [[[2**53], [2**53 + 1]], []]


@pytest.mark.parametrize(
    ("flags", "file"),
    [
        ("", "[2 1 0]\n[0 0 1]\n[3 1 0]"),
        ("", repr(np.array(MATRIX, float))),
        ("", saved(np.savetxt, MATRIX, header="weights")),
        ("", saved(np.save, np.array(MATRIX, ">i2", order="F"))),
        ("", saved(scipy_io.mmwrite, np.array(MATRIX))),
        ("", saved(scipy_io.mmwrite, sparse.coo_array(np.array(MATRIX, float)))),
        ("", pd.DataFrame(MATRIX).to_csv()),
        ("", pd.DataFrame(MATRIX).to_csv(sep="\t")),
        ("", pd.DataFrame(MATRIX, index=list("xyz"), columns=list("abc")).to_csv(sep=";")),
        ("", pd.DataFrame(MATRIX, index=list("xyz")).to_csv(header=False)),
        ("", pd.DataFrame(MATRIX, index=[7, 5, 9]).to_csv(index_label="id")),
        ("--index", '"V1" "V2" "V3"\n"1" 2 1 0\n"2" 0 0 1\n"3" 3 1 0'),
        ("--header --index", str(pd.DataFrame(MATRIX))),
        ("--header", pd.DataFrame(MATRIX).to_csv(index=False)),
        ("--header", "Title\n" + pd.DataFrame(MATRIX).to_csv(index=False)),
        ("--index", pd.DataFrame(MATRIX).to_csv(header=False)),
    ],
)
def test_a_matrix_as_programs_save_it(shell, flags, file):
    found = json.loads(shell(f"matrix f --json {flags}", file).out)
    assert (found["P"], found["Q"]) == naive.rsk_matrix(MATRIX)


@pytest.mark.parametrize("layout", [np.array, sparse.coo_array])
def test_a_symmetric_matrix_market_file(shell, layout):
    matrix = [[1, 2, 0], [2, 0, 4], [0, 4, 3]]
    file = saved(scipy_io.mmwrite, layout(matrix), symmetry="symmetric")
    assert json.loads(shell("matrix f --json", file).out)["P"] == naive.rsk_matrix(matrix)[0]


def test_labels_that_are_numbers_are_never_read_in_silence(shell):
    table = pd.DataFrame(MATRIX)
    for flag, file in ("header", table.to_csv(index=False)), ("index", table.to_csv(header=False)):
        assert f"say --{flag}" in shell("matrix f", file).err
        assert shell(f"matrix f --no-{flag}").err == ""
    ran = shell("matrix f", "1,2,3\n4,5,6")
    assert (ran.status, "read as data" in ran.err) == (0, True)


@pytest.mark.parametrize(
    ("flags", "file", "message"),
    [
        ("", "5 2\n3", "line 2 has 1 entries, but line 1 has 2"),
        ("", "5 2\n3 -4", "f has -4 at row 1, column 1"),
        ("--dual", "1 0\n0 2", "f has 2 at row 1, column 1"),
        ("", "%%MatrixMarket matrix coordinate integer general\n2 2 1\n1 1 1.5", "line 3 has 1.5"),
        ("", "%%MatrixMarket matrix coordinate integer general\n2 2 1\n3 1 1", "outside"),
        ("", "%%MatrixMarket matrix coordinate integer general\n2 2 2\n1 1 1", "promises 2"),
        ("", "%%MatrixMarket matrix array complex general\n1 1\n1 1", "word 4"),
        ("--json", "1e30 0", "add --runs"),
        ("", "5 2\n3 0.5", "0.5 at row 1, column 1: it must be a whole number, unless --real"),
        ("", "%%MatrixMarket matrix array real general\n1 1\n1.5", "--real takes fractions"),
        ("--real", "%%MatrixMarket matrix coordinate real general\n2 2 1\n1.5 1 1", "line 3 has"),
        ("--real", "5 2\n3 -0.5", "f has -0.5 at row 1, column 1"),
        ("--real --dual", "1 0", "does not go with --dual"),
    ],
)
def test_a_bad_matrix_is_refused_with_its_place(shell, flags, file, message):
    ran = shell(f"matrix f {flags}", file)
    assert (ran.status, message in ran.err) == (2, True)


@pytest.mark.parametrize(
    "file",
    [
        "0.5, 1.25\n2, 0.25",
        saved(np.savetxt, REALS),
        saved(np.save, REALS),
        saved(scipy_io.mmwrite, REALS),
        saved(scipy_io.mmwrite, sparse.coo_array(REALS)),
        pd.DataFrame(REALS).to_csv(),
    ],
)
def test_a_real_matrix_gives_its_shape(shell, file):
    assert shell("matrix f --real", file).out == "2.75 1.25\n"
    assert json.loads(shell("matrix f --real --rows 1 --json").out) == {"shape": [2.75]}


def test_huge_entries_are_exact(shell):
    assert shell("matrix f", "5 1e30\n2 0").out.splitlines()[2] == f"1^7 2^{10**30 - 2}"
    assert json.loads(shell("matrix f --json --shape").out) == {"shape": [10**30 + 5, 2]}


INTACT = [
    b"Title\n,0,1\n0,3,1\n1,2,2\n",
    b"[[3, 1],\n [2, 2]] # c",
    "3;1\r\n2;2".encode("utf-16"),
    saved(np.save, np.array(MATRIX, np.int8)),
    saved(scipy_io.mmwrite, sparse.coo_array(MATRIX)),
    saved(scipy_io.mmwrite, np.array(MATRIX)),
]
SCRAPS = st.binary(max_size=3) | st.text("0123456789-.e,;\t \n[]()\"'#", max_size=6).map(str.encode)


@settings(max_examples=300)
@given(
    st.sampled_from(INTACT),
    st.lists(st.tuples(st.integers(0, 140), st.integers(0, 4), SCRAPS), max_size=3),
)
@pytest.mark.checked
def test_any_damage_gives_a_result_or_one_line(shell, file, edits):
    for place, cut, scrap in edits:
        place %= len(file) + 1
        file = file[:place] + scrap + file[place + cut :]
    for command in "rsk f", "matrix f --shape":
        ran = shell(command, file)
        assert ran.err.count("error:") == (ran.status == 2)
        assert all(line.startswith("fastrsk: ") for line in ran.err.splitlines())


def test_a_density_is_read_from_a_file_or_from_its_flag(shell):
    command = "lis --kind permuton --n 9 --samples 5 --json --density"
    for density in "f", "2.5,1/0,3":
        ran = shell(f"{command} {density}", "low,high\n2.5,1\n0,3\n")
        assert json.loads(ran.out)["density"] == [[2.5, 1], [0, 3]]
    ran = shell(f"{command} f", "0,1,2\n5,1,1\n")
    assert ran.status == 2
    assert "as labels do: remove it" in ran.err
