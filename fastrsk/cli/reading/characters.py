"""Words in which each character is a letter, such as 31425 or abracadabra."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.fields import as_numbers
from fastrsk.cli.reading.lists.syntax import depth_gained
from fastrsk.cli.reading.request import Request, quote
from fastrsk.cli.reading.rows import Rows, one_row
from fastrsk.cli.reading.tables.lines import ASSIGNMENT, CAPTION, NUMBERING, without_comment

_PLAIN_WORDS = [re.compile(rf"[{letters}\n]*\n") for letters in ("0-9", "a-z", "A-Z")]
_LABEL = re.compile(rf"\s*(?!word:)({ASSIGNMENT}|{CAPTION}|{NUMBERING}|\[\d+\](?= +\"))")
# SageMath's two spellings of a word, a string, a bare word, or the punctuation of a list.
_TOKEN = re.compile(
    r"""word: (?P<numbers>-?\d+(?:,-?\d+)+)|word: (?P<sage>\w*)|"(?P<double>[^"]*)"|"""
    r"""(?<!\w)'(?P<single>[^']*)'|(?:c|Word|list|array)\(|(?P<bare>[^\W_]+)|[\s,;\[\](){}]|"""
    r"(?P<other>.)"
)
_KEY = re.compile(r'\s*\{\s*"([^"]*)"\s*:(?=\s*["\[])')
_SYMBOLS = re.compile(r"[^\w\s,;\"']+")


def _letters(text: str, request: Request) -> NDArray[np.int64]:
    """The letters keep the order of the characters."""
    codes = np.frombuffer(text.encode("utf-32-le"), np.uint32).astype(np.int64)
    if re.fullmatch("[0-9]*", text):
        return codes - ord("0")
    if re.fullmatch("[a-z]*|[A-Z]*", text):
        request.note("read the letters a, b, c, ... as 1, 2, 3, ...")
        return codes % 32
    if re.fullmatch("[0-9a-z]*|[0-9A-Z]*", text):
        request.note("among digits, read the letters a, b, c, ... as 10, 11, 12, ...")
        return np.where(codes <= ord("9"), codes - ord("0"), codes % 32 + 9)
    request.note("read characters as their Unicode numbers, in which capitals come first")
    return codes


def _words(text: str, number: int, depth: int, request: Request) -> list[NDArray[Any]]:
    """Of one line, on which `depth` brackets are open."""
    if (
        _SYMBOLS.fullmatch(text.strip())
        and not depth
        and not re.fullmatch(r"[\[{]|[\]})]", text.strip())
    ):
        return [_letters(text.strip(), request)]
    tokens = [token for token in _TOKEN.finditer(text) if token.lastgroup]
    for token in tokens:
        if token["other"] or (token["bare"] and text.startswith(("(", "["), token.end())):
            raise ValueError(
                f"line {number} has {quote(token[0])}: if that is a letter, put the word in quotes"
            )
    texts = [token[token.lastgroup or 0] for token in tokens]
    if len(texts) > 1 and all(len(item) == 1 for item in texts) and "word:" not in text:
        ends = [bool(re.search(r"[\])};]", text[a.end() : b.start()])) for a, b in pairwise(tokens)]
        words = "".join(item + "\n" * end for item, end in zip(texts, [*ends, False]))
        return [_letters(word, request) for word in words.split("\n")]
    is_listed = depth or re.search(r"[\[({]", text)
    if len(tokens) > 1 and not is_listed and any(token["bare"] for token in tokens):
        raise ValueError(
            f"line {number}, {quote(text)}, may be one word or several: put each on a line of its "
            "own or in quotes, or say --header or --index to skip labels"
        )
    return [
        as_numbers(item.split(","), number) if token["numbers"] else _letters(item, request)
        for token, item in zip(tokens, texts)
    ]


def _plain_lines(cursor: Cursor, request: Request) -> Rows | None:
    """Those that have arrived and are words in one alphabet, in bulk."""
    runs = [run[0] for form in _PLAIN_WORDS if (run := form.match(cursor.text, cursor.at))]
    text, line = max(runs, key=len, default=""), cursor.line
    if not text.strip():
        return None
    cursor.move_to(cursor.at + len(text))
    ends = np.flatnonzero(np.frombuffer(text.encode(), np.uint8) == ord("\n"))
    lengths = np.diff(ends, prepend=-1) - 1
    filled = np.flatnonzero(lengths)
    return Rows(_letters(text.replace("\n", ""), request), lengths[filled], line + filled)


def _pass_header(cursor: Cursor, request: Request) -> None:
    lines = ((number, without_comment(text).strip()) for number, text in cursor.lines_ahead())
    filled = (line for line in lines if line[1])
    (number, first), (_, second) = next(filled, (0, "")), next(filled, (0, ""))
    is_name = first.strip('"').isalpha() and second.strip('"').isdigit()
    is_setting = re.fullmatch(rf"{ASSIGNMENT} *\d\d?", first) and second and "=" not in second
    if request.header is None and (is_name or is_setting):
        finding = f"line {number}, {quote(first)}, is unlike the next"
        raise request.either(finding, "header", "to skip it", "if it is a word")
    if request.header and first:
        request.skip(number, "a title or header", first)
        cursor.pass_to_line(number + 1)


def read_characters(cursor: Cursor, request: Request) -> Iterator[Rows]:
    _pass_header(cursor, request)
    depth = opened = 0
    while cursor.fill_line() >= 0:
        if not request.index and (rows := _plain_lines(cursor, request)):
            yield rows
            continue
        number, text = cursor.line, cursor.take_line() or ""
        text = text if re.match(r"[^#%]*[\"']", text) else without_comment(text, rules=True)
        if label := _LABEL.match(text) or (request.index and re.match(r"\s*[^\s,;]+[\s,;]", text)):
            request.note_once("skipped the labels before the words", f"such as {quote(label[0])}")
            text = text[label.end() :]
        if key := _KEY.match(text):
            request.note_once("skipped the key of the words", quote(key[1]))
            text = "{" + text[key.end() :]
        for word in _words(text, number, depth, request):
            yield one_row(word, number)
        marks = (
            re.sub(r"\"[^\"]*\"|'[^']*'", "", text)
            if depth or re.search(r"[\w\"']|^\s*.\s*$", text)
            else ""
        )
        opened = opened if depth else number
        depth += depth_gained(marks)
        if depth < 0:
            raise ValueError(f"line {number} has a bracket that closes nothing")
    if depth:
        raise ValueError(f"line {opened} has a bracket that is not closed")
