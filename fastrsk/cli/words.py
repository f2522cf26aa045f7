"""The command that applies RSK to the words in a file, a piece at a time."""

import json
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from typing import IO, TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

import fastrsk as fr
from fastrsk.cli import arguments
from fastrsk.cli.inputs import add_input, request_of
from fastrsk.cli.outputs import add_plot, check_outputs, each_regardless, save_plot
from fastrsk.cli.pairs import as_text, drawn, parts

if TYPE_CHECKING:
    from fastrsk.cli.reading import Words

# A round limit. More output than this waits in a temporary file.
_BYTES_HELD = 1 << 22


def _results(options: Any, words: Any) -> NDArray[Any]:
    """For a batch of words of one length: each one's LIS, or a record of its shape and tableaux."""
    common: Any = {"workers": options.workers} | (
        {"core": options.core or 0} if options.domino else {}
    )
    if options.lis:
        return np.asarray(fr.lis(words, strict=not options.weak, **common))
    if options.shapes:
        shape_of: Any = fr.rsk_domino_shape if options.domino else fr.rsk_shape
        return np.array([{"shape": parts(shape)} for shape in shape_of(words, **common).tolist()])
    insertion: Any = fr.rsk_domino if options.domino else fr.rsk
    pairs = zip(*insertion(words, **common))
    return np.array([{"P": P, "Q": Q, "shape": list(P.shape)} for P, Q in pairs])


def _batches(words: "Words") -> Iterator[tuple[NDArray[np.int64], NDArray[Any]]]:
    """The words of each length, with their places in the piece."""
    letters, lengths = words.rows.numbers, words.rows.lengths
    if len(lengths) and lengths.min() == lengths.max():
        yield np.arange(len(lengths)), letters.reshape(len(lengths), lengths[0])
    elif len(lengths):
        starts, order = lengths.cumsum() - lengths, lengths.argsort(kind="stable")
        for places in np.split(order, np.flatnonzero(np.diff(lengths[order])) + 1):
            yield places, letters[starts[places, None] + np.arange(lengths[places[0]])]


def _applied(
    apply: Callable[[Any], NDArray[Any]], batch: NDArray[Any], lines: NDArray[np.int64], place: str
) -> NDArray[Any]:
    """A batch that is refused is halved: its words may need different types, or one is at fault."""
    try:
        return apply(batch)
    except (ValueError, TypeError) as error:
        if len(batch) == 1:
            reason = str(error).replace("sample 0, ", "").split(" ", 1)[-1]
            raise ValueError(f"{place} {lines[0]} {reason}") from None
    halves = zip(np.array_split(batch, 2), np.array_split(lines, 2))
    return np.concatenate([_applied(apply, *half, place) for half in halves])


def _in_order(options: Any, words: "Words") -> NDArray[Any]:
    apply, lines = partial(_results, options), words.rows.lines
    results = np.empty(len(lines), np.int64 if options.lis else object)
    for places, batch in _batches(words):
        results[places] = _applied(apply, batch, lines[places], words.place)
    return results


def _written(results: NDArray[Any], before: int, options: Any) -> str:
    """The output for these words, after `before` others."""
    if options.lis:
        # The lengths are few, so each is spelled once.
        lengths, form = np.unique(results), '{{"lis": {}}}' if options.json else "{}\n"
        spelled = np.array(list(map(form.format, lengths.tolist())), object)
        items = spelled[lengths.searchsorted(results)].tolist()
    elif options.json:
        items = [json.dumps(record, default=lambda pair: pair.tolist()) for record in results]
    else:
        items = [as_text(record, "word", k, drawn) for k, record in enumerate(results, before + 1)]
    return ", ".join([""] * bool(before) + items) if options.json else "".join(items)


def _panels(result: Any, word: Any, options: Any) -> list[Any]:
    if options.lis:
        return [partial(fr.plot.lis, word, strict=not options.weak)]
    if "P" not in result:
        return [partial(fr.plot.shape, result["shape"], russian=True)]
    draw = fr.plot.tableau if sum(result["shape"]) <= 400 else fr.plot.heat_map
    return [partial(draw, result[name]) for name in "PQ"]


def _print(output: IO[str], options: Any) -> None:
    output.seek(0)
    sys.stdout.write("[" * options.json)
    shutil.copyfileobj(output, sys.stdout)
    sys.stdout.write("]\n" * options.json)


def _rsk(options: Any) -> None:
    from fastrsk.cli.reading import read_words

    if options.core is not None and not options.domino:
        raise ValueError("--core goes with --domino")
    if options.weak > options.lis or (options.lis and options.domino):
        raise ValueError("--weak goes with --lis, and --lis does not go with --domino")
    check_outputs([options.file], options.plot)
    _results(options, np.empty((0, 0), np.int64))
    count, panels = 0, []
    # Nothing is printed until the whole file has been accepted.
    with tempfile.SpooledTemporaryFile(_BYTES_HELD, "w+", encoding="utf-8") as output:
        for words in read_words(options.file, request_of(options, is_matrix=False)):
            results = _in_order(options, words)
            output.write(_written(results, count, options))
            count += len(results)
            if options.plot and count == len(results) == 1:
                panels = _panels(results[0], words.rows.numbers, options)
        if options.plot and count != 1:
            raise ValueError(f"--plot draws one word, and {options.file} has {count}")
        each_regardless(
            partial(_print, output, options),
            partial(save_plot, options.plot, panels) if panels else None,
        )


def add_commands(commands: Any) -> None:
    parser = arguments.add_command(
        commands,
        "rsk",
        _rsk,
        "P and Q of each word in a table, a nested list or a system's printing",
        "rsk words.txt",
        "rsk words.txt --lis --json",
        "rsk words.txt --domino --core 1",
    )
    add_input(parser, "text, CSV, JSON, .npy or .npz", "cycles")
    only = parser.add_mutually_exclusive_group()
    only.add_argument("--shapes", "--shape", action="store_true", help="print only the shapes")
    only.add_argument("--lis", action="store_true", help="print only the LIS lengths")
    parser.add_argument("--weak", action="store_true", help="with --lis, letters may repeat")
    parser.add_argument("--domino", action="store_true", help="domino insertion; minus is a bar")
    meaning = "start from the staircase (R, ..., 1)"
    parser.add_argument("--core", type=arguments.integer, metavar="R", help=meaning)
    add_plot(parser, "the result for one word")
