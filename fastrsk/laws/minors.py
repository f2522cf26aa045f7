"""The law of the first particle of a determinantal process, at the cost of one determinant.

No particle is on the first k places with the probability det(I - K) over them, and elimination
without pivoting gives all those minors. It works on K, and not on I - K, so that a small
probability is a product and never a difference.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

# A round size, below which halving costs more calls than it saves.
_SMALL = 32


def hazards(kernel: NDArray[Any]) -> NDArray[Any]:
    """The chance of a particle on each place, if none is on those before: 1 less the pivot."""
    size = len(kernel)
    if size <= _SMALL:
        rest = kernel.copy()
        for k in range(size - 1):
            column = rest[k + 1 :, k] / (1 - rest[k, k])
            rest[k + 1 :, k + 1 :] += np.outer(column, rest[k, k + 1 :])
        return rest.diagonal()
    head, tail = slice(size // 2), slice(size // 2, None)
    solved = np.linalg.solve(np.eye(size // 2) - kernel[head, head], kernel[head, tail])
    rest = kernel[tail, tail] + kernel[tail, head] @ solved
    return np.concatenate([hazards(kernel[head, head]), hazards(rest)])


def gaps(chances: NDArray[Any]) -> NDArray[Any]:
    """The probabilities of no particle on the first 0, 1, 2, ... places, from their `hazards`."""
    return np.cumprod(np.append(1, 1 - chances))
