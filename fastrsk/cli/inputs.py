"""The file that a command reads, and the flags that choose between two readings of it."""

import dataclasses
from typing import TYPE_CHECKING, Any

from fastrsk.cli import arguments

if TYPE_CHECKING:
    from fastrsk.cli.reading.request import Request

# What --NAME and --no-NAME say.
_CHOICES = {
    "header": (
        "the first line is labels, whatever it looks like",
        "the first line is data, whatever it looks like",
    ),
    "index": (
        "the first column is labels, whatever it looks like",
        "the first column is data, whatever it looks like",
    ),
    "wrapped": (
        "a word or a row goes on from line to line, up to its closing bracket",
        "each line is a word or a row, even in brackets or with one number",
    ),
    "characters": (
        "each character is a letter or an entry, as in 31425 or abracadabra",
        "31425 is one number",
    ),
    "cycles": ("read cycle notation, such as (1,3,4,2)(5,6)", "(1,3,4,2) is a word"),
    "stack": ("blank lines part several matrices", "all rows are one matrix"),
}


def add_input(parser: Any, formats: str, own_choice: str) -> None:
    """`own_choice` is the pair of flags that only this command has."""
    meaning = f"{formats}, also in .gz; - is standard input"
    parser.add_argument("file", metavar="FILE", help=meaning)
    parser.add_argument("--json", action="store_true", help="print JSON")
    arguments.add_workers(parser)
    group = parser.add_argument_group("where the file can be read in two ways")
    for name in "header", "index", "wrapped", "characters", own_choice:
        either = group.add_mutually_exclusive_group()
        for flag, value, meaning in zip((name, f"no-{name}"), (True, False), _CHOICES[name]):
            either.add_argument(
                f"--{flag}", dest=name, action="store_const", const=value, help=meaning
            )
    meaning = "read only this variable, key of JSON, or array of an .npz file"
    group.add_argument("--key", metavar="NAME", help=meaning)


def request_of(options: Any, *, is_matrix: bool) -> "Request":
    from fastrsk.cli.reading.request import Request

    names = {field.name for field in dataclasses.fields(Request)}
    return Request(is_matrix, **{name: getattr(options, name) for name in names & {*vars(options)}})
