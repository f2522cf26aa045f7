"""Shares a batch among threads, and between a kernel in lanes and its scalar twin.

A vector takes as long with one busy lane as with all. The two kernels give the same samples, so
those that would leave a vector mostly idle are drawn one by one.
"""

from collections.abc import Callable
from typing import NamedTuple

from fastrsk.runtime.pool import Result, Stop, run_chunks, thread_count

# A second kernel costs a call, and a compilation the first time. A tenth is a round figure.
_WORTH_ANOTHER_KERNEL = 0.9


class Pace(NamedTuple):
    """What samples cost, and how many go side by side."""

    a_sample: float  # in the scalar kernel
    a_group: float  # in lanes, however few
    a_lane: float  # on top of that, busy or not
    vector: int  # lanes come in multiples of this
    group: int  # the most samples in a group

    def cost(self, count: int, in_lanes: int) -> float:
        groups, lanes = -(-in_lanes // self.group), -(-in_lanes // self.vector) * self.vector
        return groups * self.a_group + lanes * self.a_lane + (count - in_lanes) * self.a_sample

    def in_lanes(self, count: int) -> int:
        """How many of `count` samples to draw in lanes: none, all, or the whole vectors."""
        whole = count - count % self.vector
        none, every, mixed = self.cost(count, 0), self.cost(count, count), self.cost(count, whole)
        if mixed < _WORTH_ANOTHER_KERNEL * min(none, every):
            return whole
        return count if every < none else 0


def run_groups(
    work: Callable[[int, int, bool, Stop], Result], count: int, pace: Pace, workers: int | None
) -> list[Result]:
    """Call `work(first, last, in_lanes, stop)` on ranges that cover 0..count-1, as `run_chunks`."""

    def share_out(first: int, last: int, stop: Stop) -> list[Result]:
        middle = first + pace.in_lanes(last - first)
        ranges = (first, middle, True), (middle, last, False)
        return [work(begin, end, lanes, stop) for begin, end, lanes in ranges if begin < end]

    group = min(-(-count // thread_count(workers)), pace.group) if count > 1 else 1
    in_lanes = pace.in_lanes(group)
    cost = pace.cost(group, in_lanes) / group
    chunks = run_chunks(share_out, count, cost, workers, multiple=group if in_lanes else 1)
    return [result for chunk in chunks for result in chunk]
