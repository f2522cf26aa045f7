"""The processor that kernels are compiled for. It sets their speed, never their results."""

from llvmlite import binding
from numba.core import config


def _features() -> set[str]:
    if config.CPU_FEATURES is not None:
        return set(config.CPU_FEATURES.split(","))
    try:
        return set(binding.get_host_cpu_features().flatten().split(","))
    except RuntimeError:
        return set()


def _vector_bytes() -> int:
    features = _features() if config.ENABLE_AVX else set()
    if "+avx512bw" in features:
        return 64
    return 32 if "+avx2" in features else 16


# Tests make vectors wider than registers, to run the lanes of another processor.
REGISTER_BYTES = VECTOR_BYTES = _vector_bytes()
LANES_16 = VECTOR_BYTES // 2
LANES_32 = VECTOR_BYTES // 4
# AVX-512 applies a mask to any operation for nothing. Elsewhere a `select` costs an operation.
FREE_MASKS = VECTOR_BYTES == 64
HAS_AVX2 = VECTOR_BYTES >= 32
