"""Decides, for a call that finds its kernel uncompiled, whether to interpret it."""

import contextlib
import functools
import os
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from fastrsk.runtime.interpreter.functions import Interpreter
from fastrsk.runtime.interpreter.memory import Writes, as_operand, undo

# The operations that each kernel may spend in a process. Measured on an AMD Zen 4: they take 0.3 to
# 0.4 seconds, and a compilation from one to ten.
ALLOWANCE = 0 if os.environ.get("FASTRSK_INTERPRET") == "0" else 250_000


@contextlib.contextmanager
def always_compiling() -> Iterator[None]:
    global ALLOWANCE
    before, ALLOWANCE = ALLOWANCE, 0
    try:
        yield
    finally:
        ALLOWANCE = before


def interpret_first_calls(dispatcher: Any) -> None:
    """Numba asks `_compile_for_args` for a function whenever it has none for the arguments' types.

    So a compiled kernel pays nothing for this.
    """
    compile_for, interpreter = dispatcher._compile_for_args, Interpreter()

    def interpret(*arguments: Any) -> Any:
        writes: Writes = []
        try:
            with np.errstate(all="ignore"):
                return interpreter.run(dispatcher, as_operand(arguments, writes), ALLOWANCE)
        except Exception:
            undo(writes)
        return compile_for(*arguments)(*arguments)

    @functools.wraps(compile_for)
    def function_for(*arguments: Any) -> Callable[..., Any]:
        if interpreter.spent < ALLOWANCE:
            signature = tuple(map(dispatcher.typeof_pyval, arguments))
            if not dispatcher._cache.holds(signature, dispatcher.targetctx):
                return interpret
        return compile_for(*arguments)

    dispatcher._compile_for_args = function_for
