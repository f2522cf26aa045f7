"""A grid of numbers as the value of a flag."""

import argparse
import os
from typing import Any

from fastrsk.cli.arguments import reals


def grid(text: str) -> Any:
    """Rows that slashes or semicolons part, such as 2,1/1,2; or a file that holds a matrix."""
    if os.path.isfile(text):
        from fastrsk.cli.reading import read_matrix
        from fastrsk.cli.reading.request import Request

        try:
            return read_matrix(text, Request(is_matrix=True, real=True, has_flags=False))
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from None
    try:
        return [reals(row) for row in text.replace(";", "/").split("/")]
    except argparse.ArgumentTypeError:
        message = f"{text!r} is neither a file nor rows of numbers, such as 2,1/1,2"
        raise argparse.ArgumentTypeError(message) from None
