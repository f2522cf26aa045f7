"""Long Monte Carlo runs, reduced to exact counts and sums in constant memory.

A result does not depend on how the work was split. Every experiment takes these options:

seed : int, SeedSequence, Generator or None
    None takes the seed of `out` if that exists, and else a fresh one. See `Result.seed`.
    Runs with one seed at different n are correlated: use different seeds for independent ones.
out : path
    Keep the result in this file, with a checkpoint every few seconds. The same call resumes from
    it, and one with more samples extends it.
workers : int
    Threads to use; by default, every core.
client : dask.distributed.Client
    Run on this cluster.
shard : (I, N)
    Draw only part I of N, for `merge`. I may run from 0 or from 1: part N is part 0.
start : int
    The number of the first sample.
progress : bool
    With False, a long run shows no progress bar on a terminal.
"""

from fastrsk.experiments._public import custom, domino, hookwalk, lis, lpp, shapes
from fastrsk.experiments._result import Result, load, merge

__all__ = ["Result", "custom", "domino", "hookwalk", "lis", "load", "lpp", "merge", "shapes"]
