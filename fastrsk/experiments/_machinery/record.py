"""All that is known of a run, and its file format. docs/file-format.md describes it."""

import dataclasses
import hashlib
import json
from collections import Counter
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from fastrsk._version import __version__
from fastrsk.checks.scalars import as_integer
from fastrsk.experiments._machinery import sample_ranges
from fastrsk.experiments._machinery.experiment import Experiment
from fastrsk.experiments._machinery.fingerprints import Fingerprint
from fastrsk.experiments._machinery.summary import Summary
from fastrsk.runtime.seeds import STREAM_VERSION
from fastrsk.runtime.values import show

_Held = TypeVar("_Held")

FORMAT, SWEEP_FORMAT = "fastrsk result", "fastrsk sweep"
_VERSIONS = {FORMAT: 1, SWEEP_FORMAT: 1}
_IN_THE_WRONG_PLACE = {
    FORMAT: "holds a single result, and not a sweep; choose another file",
    SWEEP_FORMAT: "holds a sweep, and not a single result; choose another file, or sweep over a "
    "list of values (in the shell, one value and a comma is a list)",
}


def plain_seed(seed: np.random.SeedSequence) -> Any:
    """An int where that says it all."""
    entropy = np.asarray(seed.entropy, object).tolist()
    entropy = list(map(int, entropy)) if isinstance(entropy, list) else int(entropy)
    if isinstance(entropy, int) and not seed.spawn_key and seed.pool_size == 4:
        return entropy
    spawn_key = list(map(int, seed.spawn_key))
    return {"entropy": entropy, "spawn_key": spawn_key, "pool_size": seed.pool_size}


def seed_sequence(seed: Any) -> np.random.SeedSequence:
    return (
        np.random.SeedSequence(**seed) if isinstance(seed, dict) else np.random.SeedSequence(seed)
    )


@dataclasses.dataclass(eq=False)
class Record:
    experiment: Experiment
    seed: Any
    ranges: sample_ranges.Ranges = dataclasses.field(default_factory=list)
    summary: Summary = dataclasses.field(default_factory=Summary)
    stream_version: int = STREAM_VERSION
    package_version: str = __version__
    fingerprint: Fingerprint | None = None

    def add(self, ranges: sample_ranges.Ranges, summary: Summary) -> None:
        self.ranges = sample_ranges.joined([*self.ranges, *ranges])
        self.summary.add(summary)

    def samples(self) -> int:
        return sample_ranges.total(self.ranges)

    def difference(self, other: "Record") -> str | None:
        """What keeps the samples of two records apart, if anything does."""
        ours, theirs = (
            {"experiment": record.experiment.name}
            | record.experiment.parameters()
            | {"seed": record.seed, "stream version": record.stream_version}
            for record in (self, other)
        )
        # A parameter at its default may be left out.
        for key in sorted(ours | theirs, key=lambda key: (key != "experiment", key != "kind")):
            if ours.get(key) != theirs.get(key):
                shown = (show(x[key]) if key in x else "at its default" for x in (ours, theirs))
                return f"{key} {', not '.join(shown)}"
        return None

    def content(self) -> dict[str, Any]:
        """Everything that a run determines, whatever its release and however it was split."""
        counts = {
            name: [
                [list(key) if isinstance(key, tuple) else key, table[key]] for key in sorted(table)
            ]
            for name, table in sorted(self.summary.counts.items())
        }
        return {
            "experiment": self.experiment.name,
            "parameters": self.experiment.parameters(),
            "seed": self.seed,
            "stream_version": self.stream_version,
            "samples": sample_ranges.total(self.ranges),
            "ranges": list(map(list, self.ranges)),
            "counts": counts,
            "sums": {name: sums.tolist() for name, sums in sorted(self.summary.sums.items())},
        }

    def fields(self) -> dict[str, Any]:
        known = {} if self.fingerprint is None else {"fingerprint": self.fingerprint}
        return sealed(FORMAT, self.content() | known)

    def encode(self) -> bytes:
        return as_file({key: json.dumps(value) for key, value in self.fields().items()})


def sealed(form: str, content: dict[str, Any]) -> dict[str, Any]:
    """With the name and version of the format before it, and a checksum after it."""
    fields = {"format": form, "format_version": _VERSIONS[form], "package_version": __version__}
    fields |= content
    return fields | {"sha256": _checksum(fields)}


def as_file(texts: dict[str, str]) -> bytes:
    """From the JSON text of each field."""
    lines = (f"  {json.dumps(key)}: {text}" for key, text in texts.items())
    return ("{\n" + ",\n".join(lines) + "\n}\n").encode()


def _checksum(fields: dict[str, Any]) -> str:
    return hashlib.sha256(
        json.dumps(fields, sort_keys=True, separators=(",", ":")).encode()
    ).hexdigest()


def _integers(items: Any) -> Any:
    if not isinstance(items, list) or any(type(item) is not int for item in items):
        raise ValueError(f"{show(items)} is not a list of integers")
    return items


def _fingerprint(parts: Any) -> Fingerprint | None:
    if parts is not None and not all(isinstance(part, str) for part in parts.values()):
        raise ValueError(f"{show(parts)} is not a fingerprint")
    return parts


def _decode(fields: dict[str, Any]) -> Record:
    record = Record(
        Experiment.studies[fields["experiment"]](**fields["parameters"]),
        plain_seed(seed_sequence(fields["seed"])),
        sample_ranges.joined((start, stop) for start, stop in map(_integers, fields["ranges"])),
        stream_version=as_integer(fields["stream_version"], "stream_version"),
        package_version=str(fields["package_version"]),
        fingerprint=_fingerprint(fields.get("fingerprint")),
    )
    samples = sample_ranges.total(record.ranges)
    for name, pairs in fields["counts"].items():
        table: Counter[Any] = Counter()
        for key, count in pairs:
            value = key if type(key) is int else tuple(_integers(key))
            table[value] = as_integer(count, "a count", least=1)
        if table.total() != samples:
            raise ValueError(f"its counts of {show(name)} do not add up to {samples} samples")
        record.summary.counts[name] = table
    sums = {name: np.array(_integers(items), object) for name, items in fields["sums"].items()}
    record.summary.add(Summary(sums=sums))
    if any(fields[key] != value for key, value in record.content().items()):
        raise ValueError("its fields do not agree")
    if samples:
        record.experiment.require_whole(record.summary, samples)
    return record


def read_record(path: str) -> Record:
    return parse_record(Path(path).read_bytes(), path)


def parse_record(data: bytes, name: str) -> Record:
    return record_of(parse_json(data, name), name)


def record_of(fields: Any, name: str) -> Record:
    return unsealed(FORMAT, fields, name, _decode)


def parse_json(data: bytes, name: str) -> Any:
    try:
        return json.loads(data)
    except (ValueError, RecursionError) as error:
        raise ValueError(f"{name} is damaged, or is not a fastrsk result: {error}") from None


def format_of(fields: Any, name: str) -> str:
    if not isinstance(fields, dict) or fields.get("format") not in tuple(_VERSIONS):
        raise ValueError(f"{name} is not a result that fastrsk saved with --out or out=")
    return fields["format"]


def unsealed(form: str, fields: Any, name: str, decode: Callable[[Any], _Held]) -> _Held:
    """What `decode` makes of the fields, if they are whole and of this format."""
    if (found := format_of(fields, name)) != form:
        raise ValueError(f"{name} {_IN_THE_WRONG_PLACE[found]}")
    if fields.get("format_version") != _VERSIONS[form]:
        raise ValueError(
            f"{name} has format version {show(fields.get('format_version'))}, and this fastrsk "
            f"reads version {_VERSIONS[form]}; a newer fastrsk may open it"
        )
    try:
        if fields.pop("sha256") != _checksum(fields):
            raise ValueError("its checksum does not match")
        return decode(fields)
    except KeyError as error:
        raise ValueError(f"{name} is damaged: {error} is missing or unknown") from None
    except (ValueError, TypeError, AttributeError, OverflowError, RecursionError) as error:
        raise ValueError(f"{name} is damaged: {error}") from None
