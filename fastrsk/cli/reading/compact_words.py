"""Notices where a file may need --characters, and refuses it where that is likely."""

import re
from collections.abc import Sequence

from fastrsk.cli.reading.lists.syntax import STRING
from fastrsk.cli.reading.request import Request, quote
from fastrsk.cli.reading.rows import Rows
from fastrsk.cli.reading.tables.lines import Line, without_comment

_IN_A_STRING = re.compile(r"""[\[(=:]\s*(["'])[^\W_]{2,}\1(?!:)|= *[^\W\d_]{2,}\s*\Z""")
_HINT = "to take each character as a letter"


def _is_compact_permutation(field: str) -> bool:
    return "".join(sorted(field)) in ("0123456789"[: len(field)], "123456789"[: len(field)])


def suspect_digits(data: Sequence[Line], index: int, request: Request) -> None:
    """A lone number on a line may be a word of digits."""
    lone = [line for line in data if line.width == 1 + index and line.fields[-1].isdigit()]
    lone = [line for line in lone if line.fields[-1].isascii()]
    fields = [line.fields[-1] for line in lone]
    if request.characters is not None or max(map(len, fields), default=0) < 2:
        return
    longest = max(lone, key=lambda line: len(line.fields[-1]))
    digits, length = "".join(fields), len(longest.fields[-1])
    is_padded = any(field[0] == "0" and len(field) > 1 for field in fields)
    is_even = len(digits) == length * len(fields) and length > 2
    if request.is_matrix:
        is_likely = is_padded or (is_even and len(fields) > 1 and max(digits) < "2")
    else:
        is_permutations = all(map(_is_compact_permutation, fields))
        is_likely = (
            is_padded
            or (is_even and (len(fields) == 1 or max(digits) < "5"))
            or (is_permutations and (length > 2 or len(fields) == 1))
            or length > 20
        )
    finding = f"line {longest.number} has {longest.fields[-1][:20]}, which may be a word of digits"
    if (is_likely and len(lone) == len(data)) or longest.label == "word:":
        raise request.either(finding, "characters", _HINT, "for a number")
    if is_even or (len(data) == 1 and not request.is_matrix):
        request.note(f"{finding}; it is read as a number", "--characters would split it")


def suspect_numbers(start: str, rows: Rows, request: Request) -> None:
    """In 123 132 or ["0110"], each number may be a word. `rows` are the first of the text."""
    fields = list(map(str, rows.numbers[:50].tolist()))
    if request.characters is not None or not fields:
        return
    is_padded = re.search(r"(?<![\w.+-])0\d\d+(?![\w.])", without_comment(start.partition("\n")[0]))
    if is_padded or all(len(field) > 2 and _is_compact_permutation(field) for field in fields):
        example = is_padded[0] if is_padded else fields[0]
        finding = f"numbers such as {example} may be words of digits; each is read as a letter"
        request.note(finding, "--characters would split them")


def with_hint(error: ValueError, start: str, request: Request) -> ValueError:
    """The refusal of a text that may have its words in strings."""
    if request.characters is not None or "--" in str(error) or not _IN_A_STRING.search(start):
        return error
    # Strings among many numbers are only names.
    if len(re.findall(r"\b\d+\b", re.sub(STRING, "", start))) > 2:
        return error
    return ValueError(f"{error}; say --characters {_HINT}")


def suspect_text(lines: Sequence[Line], request: Request) -> None:
    """Of a file that has no numbers."""
    words = [line for line in lines if re.fullmatch(r"(word: )?\"?\w+\"?", line.text.strip())]
    if words and not request.is_matrix and request.characters is None:
        raise ValueError(
            f"it has no line of numbers; line {words[0].number} has {quote(words[0].text)}: "
            f"say --characters {_HINT}"
        )
