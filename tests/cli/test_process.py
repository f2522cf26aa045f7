"""The command under a shell that closes its streams, and under signals."""

import os
import signal
import subprocess
import sys
import time
import warnings

import pytest

import fastrsk as fr
from fastrsk.cli import bench

pytestmark = pytest.mark.unchecked
LIS = "lis --n 9 --samples 99 --csv t.csv --plot t.png --out t.json"


def in_shell(line, folder, stdout=subprocess.PIPE):
    (folder / "f").write_text("title\n2 1\n3 4\n")
    (folder / "w").write_text("2 1\n")
    command = "sh", "-c", f'"$0" -m fastrsk {line}', sys.executable
    return subprocess.run(command, cwd=folder, stdout=stdout, stderr=subprocess.PIPE, text=True)


def written(folder):
    return sorted(path.suffix for path in folder.glob("t.*") if path.stat().st_size)


@pytest.mark.parametrize(
    ("line", "files"),
    [
        (LIS, [".csv", ".json", ".png"]),
        ("rsk w --plot t.png", [".png"]),
        ("matrix f --plot t.png 2>&1", [".png"]),
    ],
)
def test_files_are_written_when_the_reader_has_left(line, files, tmp_path):
    reader, pipe = os.pipe()
    os.close(reader)
    ran = in_shell(line, tmp_path, pipe)
    os.close(pipe)
    assert (ran.returncode, ran.stderr, written(tmp_path)) == (141, "", files)


def test_a_closed_stream_is_the_null_device(tmp_path):
    ran = in_shell(f"{LIS} >&-", tmp_path)
    assert (ran.returncode, ran.stderr, len(written(tmp_path))) == (0, "", 3)
    assert in_shell("rsk f --lis 2>&-", tmp_path).stdout == "1\n2\n"
    ran = in_shell("rsk - <&-", tmp_path)
    assert (ran.returncode, ran.stderr.count("\n")) == (2, 1)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
def test_a_report_that_cannot_be_printed_gets_one_line(tmp_path):
    ran = in_shell(f"{LIS} >/dev/full", tmp_path)
    assert (ran.returncode, ran.stderr.count("\n"), len(written(tmp_path))) == (2, 1, 3)


def in_a_finalizer(number):
    class Finalized:
        def __del__(self):
            signal.raise_signal(number)

    Finalized()
    for _ in range(6000):
        time.sleep(0.01)
    print("went on")


def in_an_import(number):
    try:
        signal.raise_signal(number)
    except KeyboardInterrupt:
        raise ImportError("initialization failed") from None


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
@pytest.mark.parametrize("where", [in_a_finalizer, in_an_import])
def test_a_signal_stops_the_command_wherever_it_arrives(where, number, shell, monkeypatch):
    monkeypatch.setattr(bench, "_bench", lambda _: where(number))
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        ran = shell("bench")
    finally:
        signal.signal(signal.SIGINT, before)
    assert (ran.status, ran.out, ran.err) == (128 + number, "", "fastrsk: stopped\n")


def test_a_warning_is_one_line(shell, monkeypatch):
    monkeypatch.setattr(bench, "_bench", lambda _: warnings.warn(fr.__name__, stacklevel=1))
    assert shell("bench").err == "fastrsk: warning: fastrsk\n"
