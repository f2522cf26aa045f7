"""The kinds of argument that commands share."""

import argparse
import contextlib
import re
import sys
from collections.abc import Callable, Sequence
from typing import Any, NoReturn

import fastrsk
from fastrsk.cli.numbers import parse_number

_MOST_PARTS = 10**7


def say(message: str) -> None:
    """A remark that nobody reads any more must not end the work."""
    with contextlib.suppress(OSError):
        print(f"fastrsk: {message}", file=sys.stderr)


class Parser(argparse.ArgumentParser):
    def __init__(self, *, examples: Sequence[str], **options: Any) -> None:
        super().__init__(
            epilog="examples:\n" + "\n".join(f"  fastrsk {example}" for example in examples),
            formatter_class=argparse.RawDescriptionHelpFormatter,
            # An abbreviation would stop working when a later flag came to share it.
            allow_abbrev=False,
            **options,
        )
        # So that -1,0,0 is a value and not a flag.
        self._negative_number_matcher = re.compile(r"-\.?\d")

    def error(self, message: str) -> NoReturn:
        raise ValueError(f"{message} (see {self.prog} --help)")


def add_command(
    commands: Any, name: str, run: Callable[[Any], None], summary: str, *examples: str
) -> argparse.ArgumentParser:
    description = f"{summary[0].upper()}{summary[1:]}."
    parser = commands.add_parser(name, help=summary, description=description, examples=examples)
    parser.set_defaults(command=run)
    return parser


def integer(text: str) -> int:
    """A whole number, such as 1000000, 1_000_000, 1e6 or 10^6."""
    power = re.fullmatch(r"(\d{1,3})(?:\^|\*\*)(\d{1,2})", text)
    number = (
        int(power[1]) ** int(power[2]) if power else parse_number(text.strip().replace("_", ""))
    )
    if not isinstance(number, int):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number")
    return number


def integers(text: str) -> list[int]:
    """Whole numbers between commas or spaces. 30x4 is 30, 30, 30, 30."""
    numbers: list[int] = []
    for item in re.findall(r"[^\s,()\[\]]+", text):
        value, repeats, times = item.partition("x")
        count = integer(times) if repeats else 1
        if not 0 <= count <= _MOST_PARTS:
            raise argparse.ArgumentTypeError(f"{item!r} must repeat 0 to {_MOST_PARTS} times")
        numbers += [integer(value)] * count
    return numbers


def _cartan(text: str) -> Any:
    if text[:1].isalpha():
        return text
    return [integers(row) for row in re.split(r";|/|\]\s*,?\s*\[", text)]


def add_workers(parser: Any) -> None:
    parser.add_argument(
        "--workers", type=integer, metavar="K", help="threads (default: every core)"
    )


def add_draws(parser: Any, samples: int | None) -> None:
    default = f" (default: {samples})" if samples else ""
    parser.add_argument(
        "--samples",
        type=integer,
        default=samples,
        required=not samples,
        metavar="COUNT",
        help=f"how many; 1e6 will do{default}",
    )
    parser.add_argument("--seed", type=integer, help="default: a fresh one, which is printed")
    parser.add_argument("--start", type=integer, default=0, help="the number of the first sample")
    add_workers(parser)


def add_n(parser: Any, meaning: str) -> None:
    parser.add_argument("--n", "-n", type=integer, required=True, help=meaning)


def add_core(parser: Any, default: int | None = 0) -> None:
    meaning = "start from the staircase (R, ..., 1)"
    parser.add_argument("--core", type=integer, default=default, metavar="R", help=meaning)


def add_weights(parser: Any) -> None:
    parser.add_argument("--rows", "--n", type=integer, required=True, help="rows of the matrix")
    parser.add_argument("--columns", type=integer, help="default: as many as rows")
    meaning = "a weight is k with probability (1 - q) q^k (default: 0.5)"
    parser.add_argument("--q", type=float, default=0.5, help=meaning)


def add_diagram(parser: Any) -> None:
    group = parser.add_argument_group("diagram")
    given, kind = (
        group.add_mutually_exclusive_group(required=True),
        group.add_mutually_exclusive_group(),
    )
    given.add_argument("--shape", type=integers, help="row lengths: 4,3,2,1; 30x4 is 4 rows of 30")
    meaning = "a name such as E7, or a matrix such as '2,-1;-1,2'"
    given.add_argument("--cartan", type=_cartan, help=meaning)
    group.add_argument("--weight", type=integers, help="with --cartan, in fundamental weights")
    kind.add_argument("--shifted", action="store_true", help="the shape is shifted")
    kind.add_argument("--domino", action="store_true", help="the shape is filled with dominoes")


def diagram_of(options: Any) -> Any:
    if (options.cartan is None) != (options.weight is None):
        raise ValueError("--cartan and --weight go together")
    diagrams = fastrsk.diagrams
    if options.cartan is None:
        build = diagrams.domino if options.domino else diagrams.young
        return (diagrams.shifted if options.shifted else build)(options.shape)
    if options.shifted or options.domino:
        raise ValueError("--shifted and --domino go with --shape, not with --cartan")
    return diagrams.generalized(options.cartan, options.weight)
