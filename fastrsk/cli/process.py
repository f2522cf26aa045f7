"""What a shell or a batch system may do to the process: close its streams, and send it signals."""

import _thread
import contextlib
import os
import signal
import sys
import threading
from collections.abc import Iterator
from typing import Any, NoReturn

_RETRY_SECONDS = 0.02


def prepare_streams() -> None:
    """A closed stream becomes the null device, or a file that we open would get its descriptor."""
    for name, mode in ("stdin", "r"), ("stdout", "w"), ("stderr", "w"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode))  # noqa: SIM115
    if hasattr(sys.stdout, "reconfigure"):
        sys.stdout.reconfigure(errors="replace")


def discard_unwritten() -> None:
    """Python flushes once more on the way out, and would complain of the same failure again."""
    for stream in sys.stdout, sys.stderr:
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


class Interrupts:
    """Ctrl-C and SIGTERM both raise KeyboardInterrupt, on whose way out a checkpoint is saved.

    It is raised in whatever code is running. A finalizer or a callback swallows it, and then it is
    raised again. An import may turn it into another error, and then it is turned back.
    """

    def __init__(self) -> None:
        self.signal: int = signal.SIGINT
        self._received = False
        self._retries: list[threading.Timer] = []
        self._report_swallowed = sys.unraisablehook

    def _raise(self, number: int, _: Any) -> NoReturn:
        self.signal, self._received = number, True
        raise KeyboardInterrupt

    def _swallowed(self, event: Any) -> None:
        if not isinstance(event.exc_value, KeyboardInterrupt):
            return self._report_swallowed(event)
        self._retries.append(threading.Timer(_RETRY_SECONDS, _thread.interrupt_main, [self.signal]))
        self._retries[-1].start()

    @contextlib.contextmanager
    def raised(self) -> Iterator[None]:
        if threading.current_thread() is not threading.main_thread():
            yield
            return
        # A shell has its background jobs ignore Ctrl-C.
        heeded = [signal.SIGINT] * (signal.getsignal(signal.SIGINT) != signal.SIG_IGN)
        before = {
            number: signal.signal(number, self._raise) for number in [*heeded, signal.SIGTERM]
        }
        sys.unraisablehook = self._swallowed
        try:
            yield
        except Exception as error:
            # A checkpoint that could not be saved on the way out must still be reported.
            if not self._received or isinstance(error, OSError):
                raise
        finally:
            for retry in self._retries:
                retry.cancel()
            sys.unraisablehook = self._report_swallowed
            for number, handler in before.items():
                signal.signal(number, handler or signal.SIG_DFL)
        if self._received:
            raise KeyboardInterrupt
