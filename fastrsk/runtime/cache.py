"""The on-disk cache of compiled kernels.

Numba's own cache misses a change to a callee in another file, ignores NUMBA_BOUNDSCHECK, needs a
writable folder at import, and shares an index file between processes. Here each compiled signature
is one file, named by a hash of all that went into it and moved into place whole.
"""

import contextlib
import functools
import hashlib
import importlib.resources
import os
import pickle
import re
import shutil
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from importlib.resources.abc import Traversable
from pathlib import Path
from typing import Any

import llvmlite
import numba
import numpy as np
from numba import config

from fastrsk.runtime.cpu import VECTOR_BYTES

_PACKAGE = Path(__file__).parent.parent
_DIGEST_BYTES = hashlib.sha256().digest_size
_NUMBA_FLAGS = "BOUNDSCHECK", "OPT", "DEBUGINFO_DEFAULT"
_UNUSED_SECONDS = 30 * 24 * 3600


def _modules(folder: Traversable, package: str) -> Iterator[tuple[str, bytes]]:
    for entry in sorted(folder.iterdir(), key=lambda entry: entry.name):
        if entry.is_dir() and entry.name != "__pycache__":
            yield from _modules(entry, f"{package}.{entry.name}")
        elif entry.name.endswith((".py", ".pyc")):
            yield f"{package}.{entry.name.removesuffix('.py')}", entry.read_bytes()


def _sources() -> dict[str, bytes]:
    """Empty if the code cannot be read, as in a frozen program. In a zip file it can."""
    try:
        top = importlib.resources.files("fastrsk")
        floors = [dict(_modules(top / name, f"fastrsk.{name}")) for name in ("runtime", "kernels")]
    except (OSError, ValueError):
        return {}
    return floors[0] | floors[1] if all(floors) else {}


def _fingerprint() -> str:
    versions = sys.version, numba.__version__, llvmlite.__version__, np.__version__
    flags = [repr(getattr(config, name, None)) for name in _NUMBA_FLAGS]
    digest = hashlib.sha256(repr((versions, flags, VECTOR_BYTES)).encode())
    for module, source in SOURCES.items():
        digest.update(module.encode() + source)
    return digest.hexdigest()[:24]


# Read at import, so that they describe the code in memory even if the files change afterwards.
SOURCES = _sources()
_FINGERPRINT = _fingerprint()


def _roots() -> list[Path]:
    if chosen := os.environ.get("FASTRSK_CACHE_DIR"):
        return [Path(chosen)]
    homes = config.CACHE_DIR, os.environ.get("XDG_CACHE_HOME"), os.path.expanduser("~/.cache")
    roots = [Path(home, "fastrsk") for home in homes if home and not home.startswith("~")]
    return [*roots, _PACKAGE / "__pycache__"]


def _remove_unused(root: Path) -> None:
    for other in root.iterdir():
        ours = re.fullmatch("kernels-[0-9a-f]{24}", other.name)
        if ours and time.time() - other.stat().st_mtime > _UNUSED_SECONDS:
            shutil.rmtree(other, ignore_errors=True)


@functools.cache
def cache_folder() -> Path | None:
    """The folder for this build's kernels, or None if they cannot be kept."""
    for root in _roots() if SOURCES else ():
        folder = root / f"kernels-{_FINGERPRINT}"
        with contextlib.suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            folder.touch()
            _remove_unused(root)
        if os.path.isdir(folder):
            return folder
    return None


class KernelCache:
    """Stands in for a Numba dispatcher's cache.

    Any failure to read or write is only a miss, also the loss of one of the private functions of
    Numba that this rests on.
    """

    cache_path = None

    def __init__(self, function: Callable[..., Any]) -> None:
        self._name = f"{function.__module__}.{function.__qualname__}"

    def _path(self, signature: Any, codegen: Any) -> Path | None:
        folder = cache_folder()
        variant = hashlib.sha256(repr((signature, codegen.magic_tuple())).encode()).hexdigest()
        return folder and folder / f"{self._name}-{variant[:24]}"

    def holds(self, signature: Any, target_context: Any) -> bool:
        with contextlib.suppress(Exception):
            path = self._path(signature, target_context.codegen())
            return path is not None and path.exists()
        return False

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        with contextlib.suppress(Exception):
            from numba.core.compiler import CompileResult

            path = self._path(sig, target_context.codegen())
            stored = path.read_bytes() if path else b""
            checksum, payload = stored[:_DIGEST_BYTES], stored[_DIGEST_BYTES:]
            if hashlib.sha256(payload).digest() == checksum:
                target_context.refresh()
                return CompileResult._rebuild(target_context, *pickle.loads(payload))
        return None

    def save_overload(self, sig: Any, cres: Any) -> None:
        with contextlib.suppress(Exception):
            from numba.core.serialize import dumps

            path = self._path(sig, cres.codegen)
            if path is None or cres.library.has_dynamic_globals:
                return
            payload = dumps(cres._reduce())
            with tempfile.TemporaryDirectory(dir=path.parent) as scratch:
                whole = Path(scratch, path.name)
                whole.write_bytes(hashlib.sha256(payload).digest() + payload)
                whole.replace(path)
