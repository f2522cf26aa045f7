"""The limits that Linux's control groups put on this process: a container's, or a batch job's.

A limit may be set on the process's own group or on any group above it, and the least one holds.
"""

import contextlib
import functools
import math
import re
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

_ROOT = Path("/")


def _words(path: Path) -> list[str]:
    return path.read_text().split()


def _lines(name: str) -> list[str]:
    try:
        return (_ROOT / "proc" / "self" / name).read_text(errors="surrogateescape").splitlines()
    except OSError:
        return []


def _mounts(controller: str) -> Iterator[tuple[str, str]]:
    """The group at the top of each mount of a hierarchy, and where it is. Version 2's is ""."""
    yield "/", f"/sys/fs/cgroup/{controller}"
    for line in _lines("mountinfo"):
        match line.split():
            case [_, _, _, top, place, *_, "-", "cgroup2", _, _] if not controller:
                yield top, place
            case [_, _, _, top, place, *_, "-", "cgroup", _, options]:
                if controller in options.split(","):
                    yield top, place


def _folders(controller: str) -> Iterator[Path]:
    """Those of this process's groups and their ancestors, in both versions. Some do not exist."""
    groups = {"": "/", controller: "/"}
    for line in _lines("cgroup"):
        if found := re.fullmatch(r"\d+:([^:]*):(/.*)", line):
            groups |= {name: found[2] for name in found[1].split(",") if name in groups}
    for hierarchy, group in groups.items():
        for top, place in _mounts(hierarchy):
            own = PurePosixPath(group if PurePosixPath(group).is_relative_to(top) else top)
            below = own.relative_to(top)
            yield from (_ROOT / place.lstrip("/") / step for step in (below, *below.parents))


def memory_limits() -> Iterator[int]:
    """In bytes. A group with no limit says "max", or gives a number beyond any machine."""
    for folder in _folders("memory"):
        for name in "memory.max", "memory.limit_in_bytes":
            with contextlib.suppress(OSError, ValueError):
                yield int((folder / name).read_text())


@functools.cache
def core_limits() -> tuple[int, ...]:
    """Quotas of processor time, rounded up to whole cores. No quota is "max" or -1."""
    limits = []
    for folder in _folders("cpu"):
        for names in ["cpu.max"], ["cpu.cfs_quota_us", "cpu.cfs_period_us"]:
            with contextlib.suppress(OSError, ValueError):
                quota, period = (int(word) for name in names for word in _words(folder / name))
                if quota > 0 and period > 0:
                    limits.append(math.ceil(quota / period))
    return tuple(limits)
