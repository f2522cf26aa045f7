"""The command that applies RSK to the matrix, or the stack of them, in a file."""

import json
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

import fastrsk as fr
from fastrsk.cli import arguments
from fastrsk.cli.inputs import add_input, request_of
from fastrsk.cli.outputs import add_plot, check_outputs, each_regardless, save_plot
from fastrsk.cli.pairs import as_text, drawn, parts

_MOST_CELLS_PRINTED = 10**4
_MOST_CELLS_IN_JSON = 10**7


def _runs(tableau: Any) -> list[list[list[int]]]:
    rows: list[list[list[int]]] = [[] for _ in tableau.shape]
    for row, letter, count in zip(*(column.tolist() for column in tableau._runs())):
        rows[row].append([letter, count])
    return rows


def _drawn_by_runs(tableau: Any) -> str:
    rows = (" ".join(f"{letter}^{count}" for letter, count in row) for row in _runs(tableau))
    return "\n".join(rows) or "(empty)"


def _matrix(options: Any) -> None:
    from fastrsk.cli.reading import read_matrix

    if options.real and (options.dual or options.runs):
        raise ValueError("--real gives only a shape, and does not go with --dual or --runs")
    check_outputs([options.file], options.plot)
    matrix = read_matrix(options.file, request_of(options, is_matrix=True))
    stacked, common = np.ndim(matrix) == 3, {"dual": options.dual, "workers": options.workers}
    if options.plot and (stacked or options.dual):
        raise ValueError("--plot draws one matrix, and does not go with --dual")
    try:
        if options.shapes or options.real or options.rows is not None:
            shapes = fr.rsk_matrix_shape(matrix, rows=options.rows, real=options.real, **common)
            records: list[Any] = [
                {"shape": parts(shape)} for shape in np.atleast_2d(shapes).tolist()
            ]
        else:
            pair = fr.rsk_matrix(matrix, **common)
            pairs = zip(*pair) if stacked else [pair]
            records = [{"P": P, "Q": Q, "shape": list(P.shape)} for P, Q in pairs]
    except (ValueError, TypeError) as error:
        if not str(error).startswith("a "):
            raise
        reason = str(error)[1:].replace("real=True", "--real")
        raise ValueError(f"{options.file}{reason} (counting from 0)") from None
    panels = [partial(fr.plot.last_passage, matrix, real=options.real)] if options.plot else []
    each_regardless(
        partial(_print_matrices, records, stacked, options),
        partial(save_plot, options.plot, panels) if panels else None,
    )


def _print_matrices(records: Sequence[dict[str, Any]], stacked: bool, options: Any) -> None:
    cells = max((sum(record["shape"]) for record in records if "P" in record), default=0)
    if not options.json:
        by_runs = options.runs or cells > _MOST_CELLS_PRINTED
        draw = _drawn_by_runs if by_runs else drawn
        for k, record in enumerate(records, 1):
            print(as_text(record, "matrix", k if stacked else None, draw), end="")
    elif cells > _MOST_CELLS_IN_JSON and not options.runs:
        raise ValueError(f"P and Q have {cells} cells each: add --runs or --shape")
    else:
        expand = _runs if options.runs else lambda tableau: tableau.tolist()
        print(json.dumps(records if stacked else records[0], default=expand))


def add_commands(commands: Any) -> None:
    parser = arguments.add_command(
        commands,
        "matrix",
        _matrix,
        "P and Q of a matrix of natural numbers",
        "matrix matrix.csv",
        "matrix matrix.csv --rows 1 --plot geodesic.png",
        "matrix matrix.csv --real",
    )
    add_input(parser, "text, CSV, JSON, Matrix Market, .npy or .npz", "stack")
    parser.add_argument("--dual", action="store_true", help="the dual correspondence, for 0 and 1")
    parser.add_argument(
        "--shape", "--shapes", dest="shapes", action="store_true", help="print only the shape"
    )
    meaning = "only the first K rows of the shape; 1 gives the last-passage time"
    parser.add_argument("--rows", type=arguments.integer, metavar="K", help=meaning)
    meaning = "entries may be fractions; print only the shape, in floats"
    parser.add_argument("--real", action="store_true", help=meaning)
    meaning = "give rows as letter^count, as is done anyway for large tableaux in text"
    parser.add_argument("--runs", action="store_true", help=meaning)
    add_plot(parser, "a geodesic")
