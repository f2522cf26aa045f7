"""Runs an experiment piece by piece, here or on a cluster, with checkpoints."""

import contextlib
import os
import time
from typing import Any

from fastrsk.checks.draws import SAMPLE_LIMIT
from fastrsk.checks.scalars import as_flag, as_integer, as_path
from fastrsk.experiments._machinery import sample_ranges
from fastrsk.experiments._machinery.cluster import require_client, run_on_cluster
from fastrsk.experiments._machinery.experiment import Experiment
from fastrsk.experiments._machinery.joining import require_other_samples, require_part
from fastrsk.experiments._machinery.pieces import Pieces, run_here
from fastrsk.experiments._machinery.record import Record, plain_seed, read_record, seed_sequence
from fastrsk.experiments._machinery.user_experiment import UserExperiment
from fastrsk.runtime.files import Claim, FilePath, claimed, write_whole
from fastrsk.runtime.pool import run_watched, thread_count
from fastrsk.runtime.progress import advance, progress_bar
from fastrsk.runtime.seeds import Seed, as_seed_sequence, fresh_seed
from fastrsk.runtime.values import show

CHECKPOINT_SECONDS = 2.0


def _wanted(samples: int, start: int, shard: Any) -> sample_ranges.Ranges:
    samples = as_integer(samples, "samples", least=1, most=SAMPLE_LIMIT)
    start = as_integer(start, "start", most=SAMPLE_LIMIT - samples)
    if shard is not None and (not isinstance(shard, tuple | list) or len(shard) != 2):
        raise TypeError(f"shard must be a pair (I, N), not {show(shard)}")
    index, shards = shard or (0, 1)
    shards = as_integer(shards, "the number of shards", least=1)
    index = as_integer(index, "the index of the shard", most=shards) % shards
    return sample_ranges.joined(
        [(start + samples * index // shards, start + samples * (index + 1) // shards)]
    )


def _open_record(
    experiment: Experiment,
    seed: Seed,
    out: str | None,
    wanted: sample_ranges.Ranges,
    threads: int,
    progress: bool,
) -> tuple[Record, bool]:
    """The run so far, and whether the file already holds just that."""
    stored = read_record(out) if out is not None and os.path.exists(out) else None
    if seed is not None:
        record = Record(experiment, plain_seed(as_seed_sequence(seed)))
    else:
        record = Record(experiment, stored.seed if stored else fresh_seed())
    record.fingerprint = experiment.fingerprint
    if stored is None or out is None:
        return record, False
    if isinstance(experiment, UserExperiment):
        experiment.update_parameters(stored)
    require_part(out, stored, record, wanted)
    if sample_ranges.without(wanted, stored.ranges):
        require_other_samples(out, stored, record)
    if isinstance(experiment, UserExperiment):
        experiment.require_same_samples(stored, out, threads, progress)
    record.add(stored.ranges, stored.summary)
    return record, stored.fingerprint == record.fingerprint


class _Checkpoints:
    def __init__(self, record: Record, lock: Any, claim: Claim | None, is_saved: bool) -> None:
        self._record, self._lock, self._claim = record, lock, claim
        self._saved = record.ranges if is_saved else None
        self._due = 0.0

    def save(self) -> None:
        began = time.monotonic()
        with self._lock:
            ranges = self._record.ranges
            if self._claim is None or ranges == self._saved:
                return
            data = self._record.encode()
        write_whole(self._claim, data)
        # A large summary is saved less often, so that saving stays a small part of the run.
        pause = max(CHECKPOINT_SECONDS, 20 * (time.monotonic() - began))
        self._saved, self._due = ranges, began + pause

    def save_if_due(self) -> None:
        if time.monotonic() >= self._due:
            self.save()


def run(
    experiment: Experiment,
    samples: int,
    seed: Seed,
    start: int,
    shard: tuple[int, int] | None,
    out: FilePath | None,
    workers: int | None,
    client: Any,
    progress: bool,
) -> tuple[Record, int, float]:
    """The record, how many of its samples were drawn now, and in how many seconds."""
    wanted, threads = _wanted(samples, start, shard), thread_count(workers)
    progress = as_flag(progress, "progress")
    if shard is not None and seed is None:
        raise ValueError("a shard needs a seed, the same for all shards, or they cannot be merged")
    if client is not None:
        require_client(client)
        if isinstance(experiment, UserExperiment):
            experiment.require_fit_for_cluster(sample_ranges.total(wanted))
    out = None if out is None else as_path(out, "out")
    with contextlib.nullcontext() if out is None else claimed(out) as claim:
        record, is_saved = _open_record(experiment, seed, out, wanted, threads, progress)
        pieces = Pieces(record, wanted)
        checkpoints = _Checkpoints(record, pieces.lock, claim, is_saved)
        before, began = sample_ranges.total(record.ranges), time.perf_counter()
        checkpoints.save()
        with progress_bar(sample_ranges.total(wanted), before, wanted=progress) as bar:

            def tick() -> None:
                advance(bar, pieces.done())
                checkpoints.save_if_due()

            try:
                if client is None:
                    run_here(experiment, seed_sequence(record.seed), pieces, threads, tick)
                else:
                    job = client, experiment, seed_sequence(record.seed), pieces
                    run_watched(lambda stop: run_on_cluster(*job, stop), 1, tick)
            finally:
                checkpoints.save()
        return (record, sample_ranges.total(record.ranges) - before, time.perf_counter() - began)
