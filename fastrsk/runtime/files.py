"""Files that are written whole or not at all, and never over another run's data.

A lock keeps a second run from starting. Shared file systems may have no locks, or locks that hold
on one node only, so a writer also makes sure that the file is still as it last saw it.
"""

import contextlib
import errno
import hashlib
import os
import re
import secrets
import shutil
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import IO, TypeAlias

FilePath: TypeAlias = str | os.PathLike[str]

_BYTES_COMPARED = 2**20
# A turn lasts for one comparison and one rename, so one this old was left by a process that died.
_LONGEST_TURN_SECONDS = 10
_ABANDONED_DRAFT_SECONDS = 24 * 3600


def _beside(path: Path, suffix: str) -> Path:
    """A hidden name of this file's own, within any file system's limit on names."""
    name = os.fsencode(path.name)
    stem = path.name if len(name) <= 100 else hashlib.sha256(name).hexdigest()
    return path.with_name(f".{stem}.{suffix}")


def _refusal(code: int, path: FilePath, reason: str | None = None) -> OSError:
    return OSError(code, reason or os.strerror(code), os.fspath(path))


def require_writable(path: FilePath) -> Path:
    """The file that a path or link leads to, if a regular file can be put there."""
    real = Path(os.path.realpath(path))
    if not real.parent.is_dir():
        raise _refusal(errno.ENOENT, path, "Its folder does not exist")
    if real.exists() and not real.is_file():
        raise _refusal(errno.EISDIR if real.is_dir() else errno.EINVAL, path, "Not a regular file")
    if not os.access(real.parent, os.W_OK) or (real.exists() and not os.access(real, os.W_OK)):
        raise _refusal(errno.EACCES, path)
    return real


def _mark(path: Path) -> bytes | None:
    """What tells one writer's file from another's: its length and both its ends.

    Times and inodes would not do: scratch files get touched against purges, and inodes are reused.
    """
    try:
        with open(path, "rb") as file:
            head, size = file.read(_BYTES_COMPARED), file.seek(0, os.SEEK_END)
            file.seek(max(size - _BYTES_COMPARED, 0))
            return hashlib.sha256(b"%d %b%b" % (size, head, file.read())).digest()
    except (FileNotFoundError, PermissionError):
        return None


@contextlib.contextmanager
def _turn(real: Path) -> Iterator[None]:
    """One writer at a time: of those who make one folder, only one succeeds on any file system."""
    folder, patience = _beside(real, "turn"), time.monotonic() + _LONGEST_TURN_SECONDS
    while time.monotonic() < patience:
        try:
            folder.mkdir()
            break
        except FileExistsError:
            time.sleep(0.01)
    try:
        yield
    finally:
        with contextlib.suppress(OSError):
            folder.rmdir()


class Claim:
    """A file to be written, and what it held when it was claimed or last written."""

    def __init__(self, path: FilePath) -> None:
        self.path, self.real = path, require_writable(path)
        self._seen = self._sent = _mark(self.real)

    def replace_with(self, draft: Path) -> None:
        mark = _mark(draft)
        with contextlib.suppress(OSError):
            shutil.copymode(self.real, draft)
        with _turn(self.real):
            # An interrupt may have come between an earlier rename and the note of it.
            if _mark(self.real) not in (None, self._seen, self._sent):
                raise _refusal(errno.EAGAIN, self.path, "Another run wrote it meanwhile")
            self._sent = mark
            draft.replace(self.real)
            self._seen = mark


def _take_lock(file: IO[bytes], path: FilePath) -> bool:
    """Whether the file system has locks. One that has none may say so with any error at all."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        if error.errno in (errno.EAGAIN, errno.EWOULDBLOCK, errno.EACCES):
            raise _refusal(errno.EAGAIN, path, "In use by another run") from None
        return False
    return True


def _remove_drafts(real: Path, older_than: float) -> None:
    """Those of killed runs."""
    ours = re.compile(re.escape(_beside(real, "").name) + r"([0-9a-f]{16}-)?part")
    with contextlib.suppress(OSError):
        for name in filter(ours.fullmatch, os.listdir(real.parent)):
            if not older_than or time.time() - real.with_name(name).stat().st_mtime > older_than:
                real.with_name(name).unlink()


@contextlib.contextmanager
def claimed(path: FilePath) -> Iterator[Claim]:
    """Keep other writers off a file. The system lifts the lock when a process dies."""
    real = require_writable(path)
    lock = _beside(real, "lock")
    while True:
        with open(lock, "ab") as file:
            locked = _take_lock(file, path)
            # The last holder may have removed this lock file after it was opened here.
            try:
                if locked and not os.path.samestat(os.fstat(file.fileno()), lock.stat()):
                    continue
            except FileNotFoundError:
                continue
            try:
                _remove_drafts(real, older_than=0 if locked else _ABANDONED_DRAFT_SECONDS)
                yield Claim(path)
            finally:
                with contextlib.suppress(OSError):
                    lock.unlink()
            return


@contextlib.contextmanager
def replacing(target: Claim | FilePath) -> Iterator[IO[bytes]]:
    """A file that takes the place of a `claimed` one once it is whole and on the disk.

    A writer that has read the file passes its claim, so that a change since then is noticed.
    """
    claim = target if isinstance(target, Claim) else Claim(target)
    draft = _beside(claim.real, f"{secrets.token_hex(8)}-part")
    try:
        with open(draft, "xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        claim.replace_with(draft)
    except OSError as error:
        reason = error.strerror or str(error)
        raise _refusal(error.errno or errno.EIO, claim.path, reason) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def write_whole(claim: Claim, data: bytes) -> None:
    with replacing(claim) as file:
        file.write(data)
