"""Kernels compile on a thread of their own, so that Ctrl-C is never lost.

A signal's handler runs on the main thread, in whatever Python code that is in. While it compiles,
that is often a callback from LLVM, which swallows what the handler raises.
"""

import functools
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any

from numba.core import event
from numba.core.compiler_lock import global_compiler_lock

_POLL_SECONDS = 0.05


def _is_exiting() -> bool:
    """Whether the process waits for nothing but compilers."""
    others = (thread for thread in threading.enumerate() if not isinstance(thread, _Compiler))
    return all(thread.daemon or not thread.is_alive() for thread in others)


class _Compiler(threading.Thread, event.Listener):
    """It is no daemon, since LLVM must not be at work as the process exits. So that the exit is not
    held up, it gives up between two of Numba's passes, unless it was started by an exit handler.
    """

    def __init__(self, compile_: Callable[[], Any]) -> None:
        super().__init__(daemon=False)
        self._compile, self._may_give_up = compile_, not _is_exiting()
        self.outcome = Future[Any]()

    def on_start(self, _: Any) -> None:
        if threading.current_thread() is self and self._may_give_up and _is_exiting():
            raise SystemExit

    def on_end(self, _: Any) -> None:
        pass

    def run(self) -> None:
        try:
            with event.install_listener("numba:run_pass", self):
                self.outcome.set_result(self._compile())
        except BaseException as error:
            self.outcome.set_exception(error)


def compile_aside(compile_: Callable[[Any], Any], signature: Any) -> Any:
    # Within another compilation, of a kernel or of a user's, this thread holds Numba's one lock.
    if global_compiler_lock.is_locked():
        return compile_(signature)
    compiler = _Compiler(functools.partial(compile_, signature))
    try:
        compiler.start()
    except RuntimeError:  # The interpreter is exiting, or has no thread to give.
        return compile_(signature)
    while not compiler.outcome.done():
        wait([compiler.outcome], _POLL_SECONDS)
    return compiler.outcome.result()
