"""Private: the fastrsk command."""

import argparse
import sys
import warnings
from collections.abc import Sequence

from fastrsk._version import __version__
from fastrsk.cli import bench, compiling, experiments, matrices, results, sample, words
from fastrsk.cli.arguments import Parser, say
from fastrsk.cli.process import Interrupts, discard_unwritten, prepare_streams
from fastrsk.runtime.errors import JitDisabledError

_REFUSALS = (
    ValueError,
    TypeError,
    OSError,
    ImportError,
    MemoryError,
    OverflowError,
    JitDisabledError,
)


def parser() -> argparse.ArgumentParser:
    top = Parser(
        prog="fastrsk",
        description="Fast, exact and reproducible Young tableaux.",
        examples=["lis --n 1000 --samples 1e6 --seed 1", "rsk --help"],
    )
    top.add_argument("--version", action="version", version=f"fastrsk {__version__}")
    commands = top.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for module in experiments, results, words, matrices, sample, compiling, bench:
        module.add_commands(commands)
    return top


def _one_line(error: BaseException) -> str:
    if isinstance(error, OSError) and error.filename:
        return f"{error.filename}: {error.strerror}"
    return " ".join(str(error).split()) or type(error).__name__


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status: 2 for bad input, and 128 + a signal's number."""
    prepare_streams()
    options, interrupts = argparse.Namespace(), Interrupts()
    try:
        with interrupts.raised(), warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: say(f"warning: {message}")
            parser().parse_args(argv, options)
            options.command(options)
            sys.stdout.flush()
    except BrokenPipeError:
        return 141
    except KeyboardInterrupt:
        kept = getattr(options, "resumes", False) and options.out
        say("stopped" + f"; the same command resumes from {kept}" * bool(kept))
        return 128 + interrupts.signal
    except _REFUSALS as error:
        say(f"error: {_one_line(error)}")
        return 2
    finally:
        discard_unwritten()
    return 0
