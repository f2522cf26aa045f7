from types import SimpleNamespace

import numpy as np
import pytest

from fastrsk.cli.reading import read_matrix, read_words
from fastrsk.cli.reading.request import Request


def request_of(command):
    """Of a command such as "rsk --no-header --key w"."""
    name, *flags = command.split(" --")
    choices = {}
    for flag in flags:
        choice, _, value = flag.partition(" ")
        choices[choice.removeprefix("no-")] = value or not choice.startswith("no-")
    return Request(name == "matrix", **choices)


@pytest.fixture
def read(tmp_path, capsys):
    """What a command takes from a file: `numbers`, or None and an `error`; and the `notes`."""
    path = tmp_path / "f"

    def run(command, file):
        path.write_bytes(file.encode() if isinstance(file, str) else file)
        request, numbers, lines, error = request_of(command), [], [], ""
        try:
            if request.is_matrix:
                matrix = read_matrix(str(path), request)
                numbers = (matrix.toarray() if hasattr(matrix, "toarray") else matrix).tolist()
            for rows, _ in [] if request.is_matrix else read_words(str(path), request):
                words = np.split(rows.numbers, rows.lengths.cumsum()[:-1])
                numbers += [word.tolist() for word in words]
                lines += rows.lines.tolist()
        except ValueError as refusal:
            numbers, lines, error = None, [], str(refusal).removeprefix(f"{path}: ")
        notes = capsys.readouterr().err
        return SimpleNamespace(numbers=numbers, lines=lines, notes=notes, error=error)

    return run
