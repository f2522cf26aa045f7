"""Opens a file, compressed or not, as an array or as text."""

import contextlib
import gzip
import io
import os
import stat
import sys
import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np

from fastrsk.cli.reading.arrays import read_npy, read_npz
from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.decoding import decoded
from fastrsk.cli.reading.request import Request
from fastrsk.runtime.progress import progress_bar

# A round estimate: enough to hide the cost of a call.
PIECE_BYTES = 1 << 20

_GZIP, _ZIP = b"\x1f\x8b", b"PK\x03\x04"
_UNREAD = {
    (b"\xd0\xcf\x11\xe0",): "it is a spreadsheet; save it as CSV",
    (b"BZh9", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd", b"7z\xbc\xaf"): "it is an archive; unpack it",
    (b"MATLAB 5.0 MAT", b"MATLAB 7.3 MAT"): "it is a MAT-file; save it as CSV with writematrix",
    (b"Octave-1-",): "it is a file of Octave's own; save it as CSV with csvwrite",
    (b"RDX3\nX", b"RDX2\nX", b"X\n\0\0\0"): "it is a file of R's own; save it as CSV",
}


class _Metered(io.RawIOBase):
    """Moves a bar as the file is read, and can look at the start even of a pipe."""

    def __init__(self, file: Any, bar: Any) -> None:
        self._file, self._bar = file, bar
        self.start = self._unread = file.read(len(_GZIP))

    def read(self, size: int = -1) -> bytes:
        given, self._unread = self._unread[:size], self._unread[size:]
        given += self._file.read(size - len(given))
        self._bar.update(len(given))
        return given


def _size(file: Any) -> int | None:
    with contextlib.suppress(OSError, AttributeError):
        status = os.fstat(file.fileno())
        if stat.S_ISREG(status.st_mode):
            return status.st_size
    return None


def _pieces(file: Any, bar: Any) -> Iterator[bytes]:
    metered = _Metered(file, bar)
    source: Any = gzip.GzipFile(fileobj=metered) if metered.start == _GZIP else metered
    try:
        # The first piece must show the encoding.
        yield source.read(max(PIECE_BYTES, 200))
        while piece := source.read(PIECE_BYTES):
            yield piece
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise ValueError(f"it is a damaged .gz file: {error}") from None


@contextlib.contextmanager
def opened(path: str, request: Request) -> Iterator[Any]:
    """A `Cursor` for text, and else a NumPy or a sparse array."""
    with contextlib.ExitStack() as stack:
        file = sys.stdin.buffer if path == "-" else stack.enter_context(open(path, "rb"))
        pieces = _pieces(file, stack.enter_context(progress_bar(_size(file), unit="B")))
        start = next(pieces)
        for marks, refusal in _UNREAD.items():
            if start.startswith(marks):
                raise ValueError(refusal)
        if start.startswith(np.lib.format.MAGIC_PREFIX):
            yield read_npy(b"".join([start, *pieces]), request)
        elif start.startswith(_ZIP):
            yield read_npz(b"".join([start, *pieces]), request)
        else:
            yield Cursor(decoded(start, pieces))
