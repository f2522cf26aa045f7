"""The one place that sets JIT options."""

import functools
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any, NoReturn

import numba

from fastrsk.runtime.cache import KernelCache
from fastrsk.runtime.errors import JitDisabledError

# No `parallel`: it aborts on concurrent calls and after a fork. No `fastmath`: floats must round
# alike on every machine.
_OPTIONS = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True}
_POLL_SECONDS = 0.05


class _Compiler(threading.Thread):
    """Signals are handled on the main thread, and LLVM's callbacks swallow what a handler raises.

    So kernels compile here. It is no daemon, since LLVM must not be at work as the process exits.
    """

    def __init__(self, compile_: Callable[[], Any]) -> None:
        super().__init__(daemon=False)
        self._compile, self.outcome = compile_, Future[Any]()

    def run(self) -> None:
        try:
            self.outcome.set_result(self._compile())
        except BaseException as error:
            self.outcome.set_exception(error)


def _compile_aside(compile_: Callable[[Any], Any], signature: Any) -> Any:
    # A kernel that another one calls compiles within it, where Numba's lock is already held.
    if isinstance(threading.current_thread(), _Compiler):
        return compile_(signature)
    compiler = _Compiler(functools.partial(compile_, signature))
    try:
        compiler.start()
    except RuntimeError:  # The interpreter is exiting, or has no thread to give.
        return compile_(signature)
    while not compiler.outcome.done():
        wait([compiler.outcome], _POLL_SECONDS)
    return compiler.outcome.result()


def _refusing(function: Callable[..., Any]) -> Any:
    def refuse(*_: Any) -> NoReturn:
        raise JitDisabledError(
            "NUMBA_DISABLE_JIT is set, but fastrsk's kernels are written in vector instructions "
            "and cannot run as plain Python; unset it"
        )

    refuse.__dict__["py_func"] = function
    return refuse


def kernel(function: Callable[..., Any]) -> Any:
    """Compile a function that Python calls, on first use, and keep it on disk."""
    if numba.config.DISABLE_JIT:
        return _refusing(function)
    dispatcher = numba.njit(function, _nrt=True, forceinline=False, **_OPTIONS)
    if function.__module__.startswith("fastrsk.kernels."):
        dispatcher._cache = KernelCache(function)
        dispatcher.compile = functools.partial(_compile_aside, dispatcher.compile)
    return dispatcher


def step(function: Callable[..., Any]) -> Any:
    """Compile a piece of a kernel. It is inlined, cannot allocate, and Python cannot call it."""
    return numba.njit(function, _nrt=False, forceinline=True, no_cpython_wrapper=True, **_OPTIONS)
