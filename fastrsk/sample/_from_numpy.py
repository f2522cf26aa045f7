"""Samplers of a user's own, from a function of a NumPy generator."""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.checks.draws import SAMPLE_LIMIT, Size, as_draws
from fastrsk.checks.scalars import as_function, as_integer
from fastrsk.checks.sequences import length_of
from fastrsk.runtime.pool import Stop, check_stop, run_chunks
from fastrsk.runtime.seeds import Seed
from fastrsk.runtime.values import show

# These set the default block, so they are part of the definition of the stream. A generator takes
# as long to make as 1000 numbers to draw, and a small sample may come of a large calculation.
_ITEMS_A_BLOCK, _LARGEST_BLOCK = 2**16, 64
_USE_RNG = "draw must take all its randomness from the generator that it is given"


def _same(left: NDArray[Any], right: NDArray[Any]) -> bool:
    return np.array_equal(left, right, equal_nan=left.dtype.kind in "fcmM")


class NumpySampler:
    """Block b holds the samples from b * block on, and is drawn whole by its own generator."""

    def __init__(self, draw: Callable[..., Any], block: int | None) -> None:
        self.draw, self.given_block = draw, block

    def _drawn(self, entropy: Any, number: int, size: int) -> NDArray[Any]:
        sequence = np.random.SeedSequence(entropy, spawn_key=(number,))
        bits = np.random.PCG64(sequence)
        state, batch = bits.state, self.draw(np.random.Generator(bits), size)
        if length_of(batch) != size:
            raise ValueError(
                f"draw gave {show(batch)} for size={size}: it must give so many samples"
            )
        if np.ma.is_masked(batch) or hasattr(getattr(batch, "dtype", None), "categories"):
            raise TypeError("draw must give a plain array, with no mask and no categories")
        try:
            samples = np.asarray(batch)
        except ValueError:
            raise ValueError("draw must give samples of one shape, as an array has them") from None
        unused = bits.state == state and not sequence.n_children_spawned
        if unused and not _same(samples[1:], samples[:-1]):
            raise ValueError(f"{_USE_RNG}, but it does not use that")
        return samples

    @functools.cached_property
    def _example(self) -> NDArray[Any]:
        example = self._drawn(0, 0, 2).copy()
        if not _same(example, self._drawn(0, 0, 2)):
            raise ValueError(f"{_USE_RNG}, but the same generator gave other samples")
        return example[0, ...]

    @property
    def block(self) -> int:
        fitting = min(max(_ITEMS_A_BLOCK // max(self._example.size, 1), 1), _LARGEST_BLOCK)
        return self.given_block or 1 << fitting.bit_length() - 1

    def __call__(
        self, size: Size = None, *, seed: Seed = None, start: int = 0, workers: int | None = None
    ) -> Any:
        draws, example, block = as_draws(size, seed, start), self._example, self.block
        draws._replace(number=draws.number + block).require_memory(example.nbytes, "samples")
        key, out = draws.key("from numpy"), np.empty((draws.number, *example.shape), example.dtype)
        blocks = range(draws.start // block, -(-(draws.start + draws.number) // block))

        def work(first: int, last: int, stop: Stop) -> None:
            for number in blocks[first:last]:
                samples, offset = self._drawn(key, number, block), number * block - draws.start
                if samples.shape[1:] != example.shape or not np.can_cast(samples.dtype, out.dtype):
                    raise ValueError(
                        f"draw gave samples of shape {example.shape} and type {example.dtype}, and "
                        f"then of {samples.shape[1:]} and {samples.dtype}: they must be all alike"
                    )
                out[max(offset, 0) : offset + block] = samples[max(-offset, 0) : len(out) - offset]
                check_stop(stop)

        # Small blocks spend their time in Python, where threads only get in each other's way.
        cost = 10 * block * example.size
        run_chunks(work, len(blocks) if draws.number else 0, cost if cost > 10**5 else 0, workers)
        return draws.unwrap(out)


def from_numpy(
    draw: Callable[[np.random.Generator, int], Any], *, block: int | None = None
) -> Callable[..., Any]:
    """A sampler like fastrsk's own, from a function that draws with a NumPy generator.

    Sample k depends only on the seed and k, so `experiments.custom` can split, stop, resume and
    merge a run of it.

    Parameters
    ----------
    draw : function
        `draw(rng, size)` gives an array of `size` independent samples along its first axis, all of
        one shape and type. It takes all its randomness from `rng`, a `numpy.random.Generator`, and
        may be called from several threads at once.
    block : int, optional
        The `size` that `draw` is given. By default it is a power of two from 1 to 64, at which a
        block holds up to 65536 numbers; two trial calls with a size of 2 find it. A larger one is
        faster for tiny samples. Another block gives other samples.

    Returns
    -------
    function
        `sampler(size=None, *, seed=None, start=0, workers=None)`, with the arguments that every
        sampler in `fastrsk.sample` has.

    Notes
    -----
    Each block has a PCG64 generator of its own, keyed by the seed and the block's number. NumPy may
    change what a generator's methods draw from one of its versions to the next. Two samplers with
    one seed share their random numbers, so give them different seeds to make them independent.

    Examples
    --------
    >>> walks = from_numpy(lambda rng, size: rng.standard_normal((size, 1000)).cumsum(axis=1))
    >>> np.array_equal(walks(100, seed=1)[70:], walks(30, seed=1, start=70))
    True
    >>> round(fr.experiments.custom(fr.lis, walks, 5000, seed=1).mean, -1)
    90.0
    """
    block = None if block is None else as_integer(block, "block", least=1, most=SAMPLE_LIMIT)
    return NumpySampler(as_function(draw, "draw", "rng", "size"), block)
