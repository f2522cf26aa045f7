"""NumPy's files, and the sparse arrays that SciPy keeps in them."""

import contextlib
import io
import tokenize
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any

import numpy as np

from fastrsk.cli.reading.request import Request, quote

_DAMAGE = (
    *(ValueError, TypeError, SyntaxError, EOFError, MemoryError, OverflowError, LookupError),
    *(tokenize.TokenError, zipfile.BadZipFile, zlib.error, RuntimeError, OSError, AttributeError),
)
_SPARSE_MEMBERS = {"format", "shape", "data"}


@contextlib.contextmanager
def _loading(suffix: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except _DAMAGE as error:
        raise ValueError(f"not a {suffix} file of numbers: {error}") from None


def _not_vast_and_empty(array: Any, data: bytes) -> Any:
    if not array.nbytes and max(array.shape, default=0) > max(len(data), 10**6):
        raise ValueError(f"the array has shape {array.shape}, but no entries")
    return array


def read_npy(data: bytes, request: Request) -> Any:
    if request.key is not None:
        raise ValueError("--key chooses by name, and a .npy file has no names")
    file = io.BytesIO(data)
    with _loading(".npy"):
        array = np.load(file, allow_pickle=False)
    if data.startswith(np.lib.format.MAGIC_PREFIX, file.tell()):
        raise ValueError("it has several arrays, one after the other; stack them, or use np.savez")
    return _not_vast_and_empty(array, data)


def _sparse(data: bytes) -> Any:
    from scipy import sparse

    with _loading(".npz"):
        array = sparse.load_npz(io.BytesIO(data))
        # SciPy's conversions trust the indices.
        if hasattr(array, "check_format"):
            array.check_format(full_check=True)
        return array.tocoo()


def _chosen(names: list[str], request: Request) -> str:
    listed = ", ".join(map(quote, names[:10]))
    if request.key is None and len(names) > 1:
        how = "choose one with --key NAME" if request.has_flags else "save one alone"
        raise ValueError(f"it has the arrays {listed}: {how}")
    if request.key is not None and request.key not in names:
        raise ValueError(f"it has no array {quote(request.key)}, but {listed}")
    return request.key or names[0]


def read_npz(data: bytes, request: Request) -> Any:
    try:
        members = zipfile.ZipFile(io.BytesIO(data)).namelist()
    except _DAMAGE:
        members = []
    if not members or not all(member.endswith(".npy") for member in members):
        if {"xl/workbook.xml", "content.xml"} & set(members):
            raise ValueError("it is a spreadsheet; save it as CSV")
        raise ValueError(
            "it is an archive, a spreadsheet or a damaged .npz file; unpack it, or save it as CSV"
        )
    names = [member.removesuffix(".npy") for member in members]
    if request.key is None and set(names) > _SPARSE_MEMBERS:
        return _sparse(data)
    name = _chosen(names, request)
    with _loading(".npz"):
        array = np.load(io.BytesIO(data), allow_pickle=False)[name]
        if not isinstance(array, np.ndarray):
            raise ValueError(f"{quote(name)} is no array")
    return _not_vast_and_empty(array, data)
