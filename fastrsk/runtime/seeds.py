"""From a user's seed to the key of a sampler's streams."""

import hashlib
import secrets
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from fastrsk.runtime.values import exact_index, show

STREAM_VERSION = 1

Seed: TypeAlias = int | np.integer | np.random.SeedSequence | np.random.Generator | None


def fresh_seed() -> int:
    """A seed to report. Its 53 bits survive tools that read JSON numbers as floats."""
    return secrets.randbits(53)


def as_seed_sequence(seed: Seed) -> np.random.SeedSequence:
    """A fixed source of entropy. A Generator is advanced, and None asks the operating system."""
    if isinstance(seed, np.random.SeedSequence):
        return seed
    if seed is None:
        return np.random.SeedSequence()
    if isinstance(seed, np.random.Generator):
        return np.random.SeedSequence(int.from_bytes(seed.bytes(16), "little"))
    entropy = exact_index(seed)
    if entropy is None:
        raise TypeError(
            f"seed must be an int, a SeedSequence, a Generator or None, not {show(seed)}"
        )
    if entropy < 0:
        raise ValueError(f"seed must not be negative, but is {show(entropy)}")
    return np.random.SeedSequence(entropy)


def stream_key(sequence: np.random.SeedSequence, purpose: str) -> NDArray[np.uint32]:
    """Four words that key a sampler. Different purposes give independent streams from one seed."""
    label = np.frombuffer(hashlib.sha256(purpose.encode()).digest(), "<u4", 4)
    return sequence.generate_state(4) ^ label
