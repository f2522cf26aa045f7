"""The refusals that callers within fastrsk must tell from those of bad input."""


class LimitError(ValueError):
    """Input that is past one of fastrsk's limits, and may well be valid."""


class TooLargeError(LimitError, MemoryError):
    """A result that cannot fit in memory."""


class JitDisabledError(RuntimeError):
    """A kernel was called while Numba's compiler is switched off."""
