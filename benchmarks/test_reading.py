"""Text files of 100 MB, beside np.loadtxt on the same numbers."""

import gzip
import json
import os
import re
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from functools import partial

import numpy as np
import pytest

import fastrsk as fr
from benchmarks.measure import megabytes, seconds
from fastrsk.cli import main

MEGABYTES = 100


def words(n, size):
    return fr.sample.permutations(n, size, seed=1).tolist()


def lines(rows, form="{}", separator=" ", start=""):
    return start + "".join(
        form.format(separator.join(map(str, row)), k=k) + "\n" for k, row in enumerate(rows)
    )


def spelled(rows, form):
    return [[form % number for number in row] for row in rows]


def reals(n, size):
    return np.random.default_rng(1).exponential(size=(size, n)).tolist()


def in_full_lines(text):
    return re.sub(r"(.{60,77}) ", "\\1\n  ", text)


def pandas_header(n):
    return "," + ",".join(map(str, range(n))) + "\n"


# About 2 MB of each form, and the options of np.loadtxt.
TABLES = {
    "words of 5": (lambda: lines(words(5, 200_000)), {}),
    "words of 100": (lambda: lines(words(100, 7000)), {}),
    "words of 10^5": (lambda: lines(words(10**5, 3)), {}),
    "one word in a line": (lambda: lines(words(300_000, 1)).replace("\n", " "), {}),
    "one word in a column": (lambda: lines(words(300_000, 1), separator="\n"), {}),
    "CRLF and tabs": (lambda: lines(words(100, 7000), "{}\r", "\t"), {}),
    "pandas' CSV": (
        lambda: lines(words(100, 7000), "{k},{}", ","),
        {"delimiter": ",", "skiprows": 1},
    ),
    "a comment on each line": (lambda: lines(words(100, 7000), "{} # sample {k}"), {}),
    "comments between lines": (lambda: lines(words(20, 30_000), "# sample {k}\n{}"), {}),
    "np.savetxt": (lambda: lines(spelled(words(100, 800), "%.18e")), {"dtype": float}),
    "reals of 19 digits": (lambda: lines(spelled(reals(100, 800), "%.18e")), {"dtype": float}),
    "reals of 5 digits": (lambda: lines(spelled(reals(100, 3000), "%.4f")), {"dtype": float}),
}
LISTS = {
    "a list on each line": lambda rows: lines(rows, "[{}]", ", "),
    "JSON in one line": json.dumps,
    "JSON lines": lambda rows: lines(rows, '{{"id": {k}, "word": [{}]}}', ", "),
    "MATLAB": lambda rows: lines(rows, "{};", start="A = [\n") + "];",
    "SageMath's words": lambda rows: lines(rows, "word: {}", ","),
    "GAP's full lines": lambda rows: in_full_lines(json.dumps(rows).replace("[", "[ ")),
    "NumPy's scalars": lambda rows: lines(spelled(rows, "np.int64(%d)"), "[{}]", ", "),
    "R's vectors": lambda rows: "".join(
        f"{f'[{k + 1}]':>5} {' '.join(map(str, row[k : k + 25]))}\n"
        for row in rows
        for k in range(0, len(row), 25)
    ),
}
UNHURRIED = {
    "a transcript": (lambda rows: lines(rows, "sage: w\n[{}]", ", "), []),
    "cycles": (lambda rows: lines(rows, "({})", ","), ["--cycles"]),
}


def filled(path, name, size=MEGABYTES):
    text = TABLES[name][0]()
    header = pandas_header(100) * (name == "pandas' CSV")
    path.write_text(header + text * round(size * 10**6 / len(text)), newline="")
    return path


def quietly(*arguments):
    with open(os.devnull, "w") as null, redirect_stdout(null), redirect_stderr(null):
        assert main([*map(str, arguments), "--workers", "1"]) == 0


def compare(race, hold, what, command, rival):
    ours, theirs = race(partial(quietly, *command), partial(seconds, rival, 0), rounds=2)
    hold(f"{what}, to the time of np.loadtxt", ours / theirs, most=3, speed=False)
    hold(f"{what}, seconds", ours)


@pytest.mark.parametrize("name", TABLES)
def test_the_lis_of_a_table_takes_at_most_three_loads(name, tmp_path, race, hold):
    path = filled(tmp_path / "words.txt", name)
    rival = partial(np.loadtxt, path, **{"dtype": np.int64} | TABLES[name][1])
    compare(race, hold, f"rsk --lis, {name}", ["rsk", path, "--lis"], rival)


@pytest.mark.parametrize("name", ["words of 100", "np.savetxt", "reals of 19 digits"])
def test_the_time_of_a_matrix_takes_at_most_three_loads(name, tmp_path, race, hold):
    path = filled(tmp_path / "matrix.txt", name)
    rival = partial(np.loadtxt, path, **{"dtype": np.int64} | TABLES[name][1])
    command = ["matrix", path, "--rows", 1, *["--real"] * ("reals" in name)]
    compare(race, hold, f"matrix --rows 1, {name}", command, rival)


@pytest.mark.parametrize("name", LISTS)
def test_lists_take_at_most_three_loads_of_a_table_as_large(name, tmp_path, race, hold):
    rows, path = words(100, 7000), tmp_path / "lists.txt"
    path.write_text(LISTS[name](rows * round(MEGABYTES * 10**6 / len(LISTS[name](rows)))))
    rival = partial(np.loadtxt, filled(tmp_path / "words.txt", "words of 100"), np.int64)
    compare(race, hold, f"rsk --lis, {name}", ["rsk", path, "--lis"], rival)


@pytest.mark.parametrize("name", UNHURRIED)
def test_the_rate_of_forms_that_python_parses(name, tmp_path, hold):
    write, flags = UNHURRIED[name]
    (path := tmp_path / "words.txt").write_text(write(words(20, 20_000)))
    call = partial(quietly, "rsk", path, "--lis", *flags)
    call()
    hold(f"rsk --lis, {name}, MB a second", path.stat().st_size / 1e6 / seconds(call, 0))


def test_a_compressed_file_takes_at_most_three_loads(tmp_path, race, hold):
    path = tmp_path / "words.txt.gz"
    path.write_bytes(gzip.compress(filled(tmp_path / "words.txt", "words of 100").read_bytes(), 1))
    rival = partial(np.loadtxt, path, np.int64)
    compare(race, hold, "rsk --lis, .gz", ["rsk", path, "--lis"], rival)


def test_the_whole_process_takes_at_most_three_loads(tmp_path, race, hold):
    path = filled(tmp_path / "words.txt", "words of 100")
    run = partial(subprocess.run, check=True, stdout=subprocess.DEVNULL)
    command = [sys.executable, "-m", "fastrsk", "rsk", path, "--lis", "--workers", "1"]
    rival = partial(np.loadtxt, path, np.int64)
    ours, theirs = race(partial(run, command), partial(seconds, rival, 0), rounds=3)
    what = "rsk --lis with the start of Python, to the time of np.loadtxt without"
    hold(what, ours / theirs, most=3, speed=False)


@pytest.mark.parametrize("name", ["words of 5", "words of 100", "np.savetxt"])
def test_the_memory_of_lis_does_not_grow_with_the_file(name, tmp_path, hold):
    call = "quietly('rsk', {!r}, '--lis')"
    setup = "from benchmarks.test_reading import quietly\n"
    setup += call.format(str(filled(tmp_path / "small.txt", name, 4)))
    for size in 20, 200:
        peak, added = megabytes(setup, call.format(str(filled(tmp_path / "f.txt", name, size))))
        hold(f"MB added by {size} MB of {name}", added, most=50, speed=False)
    hold(f"MB of the process on 200 MB of {name}", peak)
