"""Compressed files and archives, and files that take many pieces."""

import gzip
import io
import json
import sys
import tracemalloc
import zipfile
from types import SimpleNamespace

import numpy as np
import pytest
from scipy import sparse

import fastrsk as fr
from fastrsk.cli import words as command
from fastrsk.cli.reading import contents, rows, scanner
from tests.cli.reading.test_commands_on_files import saved

pytestmark = pytest.mark.unchecked

M = [[3, 0], [2, 7]]


def zipped(*names):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name in names:
            archive.writestr(name, "3 0")
    return file.getvalue()


@pytest.mark.parametrize(
    ("flags", "file"),
    [
        ("", gzip.compress(b"3 0\n") + gzip.compress(b"2 7")),
        ("", gzip.compress(str(M).encode("utf-16"))),
        ("", gzip.compress(saved(np.save, M))),
        ("", gzip.compress(b"%%MatrixMarket matrix array integer general\n2 2\n3\n2\n0\n7")),
        ("", saved(np.savez, M)),
        ("", saved(np.savez_compressed, weights=M)),
        (" --key b", saved(np.savez, a=[1], b=M)),
        *(("", saved(sparse.save_npz, kind(M))) for kind in (sparse.csc_array, sparse.coo_matrix)),
    ],
    ids=range(9),
)
def test_a_container_is_known_by_its_bytes(read, flags, file):
    assert read("matrix" + flags, file).numbers == M


OUTSIDE = {"format": b"csr", "shape": [1, 1], "data": [1], "indices": [10**9], "indptr": [0, 1]}


@pytest.mark.parametrize(
    ("command", "file", "error"),
    [
        ("rsk", gzip.compress(b"3 0\n" * 99)[:-9], "a damaged .gz file"),
        ("rsk", gzip.compress(b"3 0")[:-8] + bytes(8), "a damaged .gz file"),
        ("rsk", zipped("xl/workbook.xml"), "a spreadsheet; save it as CSV"),
        ("rsk", zipped("words.txt"), "unpack it"),
        ("rsk", zipped("w.npy"), "not a .npz file of numbers"),
        ("rsk", b"MATLAB 5.0 MAT-file", "writematrix"),
        ("rsk", saved(np.savez, w=[1], v=[2]), "'w', 'v': choose one with --key NAME"),
        ("rsk --key u", saved(np.savez, w=[1]), "no array 'u', but 'w'"),
        ("rsk", saved(np.savez, [None]), "not a .npz file of numbers"),
        ("rsk", saved(np.save, [1]) * 2, "several arrays"),
        ("rsk --cycles", saved(np.save, [1]), "--cycles is for text"),
        ("rsk", saved(sparse.save_npz, sparse.csr_array(M)), "a sparse matrix"),
        ("matrix", saved(np.savez, **OUTSIDE), "not a .npz file of numbers"),
    ],
    ids=range(13),
)
def test_a_container_that_cannot_be_read_says_what_to_do(read, command, file, error):
    assert error in read(command, file).error


def test_standard_input_may_be_compressed(shell, monkeypatch):
    monkeypatch.setattr(sys, "stdin", SimpleNamespace(buffer=io.BytesIO(gzip.compress(b"3 1 2"))))
    assert shell("rsk - --lis").out == "2\n"


def as_lines(words):
    return "".join(" ".join(map(str, word)) + "\n" for word in words)


@pytest.fixture
def small_pieces(monkeypatch):
    def shrink():
        monkeypatch.setattr(contents, "PIECE_BYTES", 300)
        monkeypatch.setattr(scanner, "LEAST_CHARACTERS", 0)
        monkeypatch.setattr(rows, "_NUMBERS_AT_ONCE", 1)
        monkeypatch.setattr(command, "_BYTES_HELD", 10)

    return shrink


@pytest.mark.parametrize("flags", ["", "--json", "--lis", "--lis --json", "--shapes", "--domino"])
def test_the_output_does_not_show_the_pieces(shell, small_pieces, flags):
    rng = np.random.default_rng(1)
    words = [rng.permutation(n) + 1 for n in rng.integers(2, 6, 60)]
    # A line with another separator ends a run of the kernel, and so a piece.
    file = "".join(as_lines([word]).replace(" ", " ,"[k % 7 == 6]) for k, word in enumerate(words))
    whole = shell(f"rsk f {flags}", file).out
    small_pieces()
    assert shell(f"rsk f {flags}").out == whole
    if flags == "--lis --json":
        assert json.loads(whole) == [{"lis": fr.lis(word)} for word in words]


@pytest.mark.parametrize("last", ["2 x", "2 0.5"])
def test_a_fault_in_the_last_piece_is_named_and_nothing_is_printed(shell, small_pieces, last):
    small_pieces()
    ran = shell("rsk f --domino --shapes", "Title\n" + "3 1\n" * 300 + last)
    assert (ran.status, ran.out, ran.err.count("\n")) == (2, "", 1)
    assert "line 302" in ran.err


def test_words_that_need_different_types_are_read_together(shell):
    file = f"{2**64 - 1} 1\n-1 2\n0.5 {2**53 + 1}\n{2**53 + 1} {2**53}"
    assert shell("rsk f --lis", file).out == "1\n2\n2\n1\n"


@pytest.mark.parametrize("write", [as_lines, json.dumps])
def test_the_memory_of_lis_does_not_grow_with_the_file(shell, monkeypatch, tmp_path, write):
    monkeypatch.setattr(contents, "PIECE_BYTES", 1 << 16)
    words, peaks = fr.sample.permutations(100, 1000, seed=1).tolist(), []
    for copies in 1, 4, 24:
        (tmp_path / "f").write_text(write(words * copies))
        tracemalloc.start()
        assert shell("rsk f --lis").out.count("\n") == 1000 * copies
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] < 1.2 * peaks[1]
