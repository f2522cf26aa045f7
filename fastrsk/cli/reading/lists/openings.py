"""Recognizes a line that opens a list, and the label before it."""

import re
from collections.abc import Sequence

from fastrsk.cli.reading.lists.names import OPERATIONS, SEQUENCES, WRAPPERS
from fastrsk.cli.reading.lists.objects import OPENING
from fastrsk.cli.reading.lists.syntax import CALL, COMMENT, depth_gained
from fastrsk.cli.reading.request import Request
from fastrsk.cli.reading.tables.lines import ASSIGNMENT, CAPTION, NAME, NUMBERING, Line, sketch
from fastrsk.cli.reading.tables.titles import SIZE_NAME, counts_from

# An `index` could be data, and is a label only if all of them count up.
LABEL = (
    rf"(?:(?:local|const|let|var) )?(?P<assignment>{ASSIGNMENT})|return\b"
    rf"|(?P<caption>{CAPTION}|(?!(?:{OPERATIONS.pattern.removeprefix('(?i)')}) ){NAME}(?= +[\[{{]))"
    rf"|(?P<numbering>{NUMBERING}|(?:[a-z]\)|[-*•])(?= ))"
    r"""|(?P<index>\d+(?=[,;\t ])|\(\d+\)(?= )|\[\d+\](?= ))[,;\t ](?= *["\[({])"""
)
# Statements that neither hold a list nor change one.
_SCALAR = rf"""{ASSIGNMENT}[ \t]*(?:[\w.+-]+|"[^"\d]*"|'[^'\d]*')"""
_COMMAND = (
    r"clc|clear(?: \w+)?|close all|format \w+|end|restart|dtype: object|Name: \w+, dtype: object"
    r"|(?:import|using) [A-Za-z][\w., ]*|from [\w.]+ import [\w*, ]+"
    r"|(?:library|with|disp|display|print|println|show|Print|Display)[(\[][^\W\d]\w*[)\]]"
)
WITHOUT_A_LIST = rf"(?:{_SCALAR}|{_COMMAND})[ \t]*(?:;;?|:(?!\d)|(?=\n|$|{COMMENT}))"

# Brackets before a string or a call; an object; brackets before a number; Maple's <; a range.
_BRACKETS = (
    rf"""["']?(?:[\[({{]\s*(?:[\[({{][\s\[({{]*)?(?:["']|{CALL})|{OPENING.pattern}"""
    r"|(?![\[(]\d+ ?[x×] ?\d+[\])])[\[({][^A-Za-z]*(?:\d|$)|<[<\s]*-?\d[^A-Za-z]*[,|;])"
    r'|(?<=\] )"-?\d+[ ,]'
    r"|(?<=[=-] )\d+:\d+;?\s*$"
)
_OPENS_LIST = re.compile(
    rf"\s*(?:{WITHOUT_A_LIST}\s*)*(?:(?:{LABEL})\s*)?(?:{_BRACKETS}|(?P<call>{CALL})(?P<rest>.*))"
)
_NUMBER = re.compile(r"(?<![\w.])\d+")


def opens_list(text: str) -> re.Match[str] | None:
    """f(1),f(2) may be a header and Matrix(3,3) a title, so a call must show a list."""
    found = _OPENS_LIST.match(text)
    if not found or not found["call"]:
        return found
    name, rest = re.split(r"[^\w.]", found["call"])[0].rpartition(".")[2], found["rest"]
    is_size = "matrix" in name.lower() and re.fullmatch(r"\d+ ?[x×,] ?\d+\)\s*", rest)
    if is_size or re.match(r"\w+[)\]][\s,;|]+\w", rest):
        return None
    has_list = re.search(r"[\[{(]\s*(-?\d|[\[{(]|$)", rest)
    is_known = WRAPPERS.fullmatch(name) or SEQUENCES.fullmatch(name) or name == "structure"
    is_filled = re.match(r"\s*(-?\d|[\"')]|$|\w+ ?=)", rest) and " " not in found["call"]
    return found if has_list or (is_known and is_filled) else None


def _is_title(match: re.Match[str], later: Sequence[Line], request: Request) -> bool:
    """Such as shape: (3, 3) above lines without a label."""
    text, following = match.string, opens_list(later[-1].text) if later else None
    if not later or depth_gained(text) or request.header is False or request.key:
        return False
    if SIZE_NAME.match(text.lstrip()) and (label := match["assignment"] or match["caption"]):
        is_labelled_alike = later[-1].text.lstrip().startswith(label)
    elif match["caption"]:
        is_labelled_alike = bool(later[-1].label or (following and following["caption"]))
    else:
        return False
    numbers = _NUMBER.findall(text, max(match.end("caption"), match.end("assignment")))
    return not is_labelled_alike and (len(numbers) < 3 or bool(request.header))


def find_first_list(head: Sequence[tuple[int, str]], request: Request) -> int | None:
    """Its place among the first lines that are not blank."""
    # R writes 1:5 for an identity. Above a table it may be a time.
    if head and re.fullmatch(r"1:\d+|\d+:1", head[-1][1].strip()) and len(head) <= 2:
        return len(head) - 1
    for place, (_, text) in enumerate(head):
        if match := opens_list(text):
            later = [sketch(text, number) for number, text in head[place + 1 : place + 3]]
            if not _is_title(match, later, request):
                return place
    return None


def has_index(head: Sequence[tuple[int, str]], request: Request) -> bool:
    """Whether the lists have a number before them, which is a label."""
    matches = [match for _, text in head if (match := opens_list(text))]
    numbers = [match["index"].strip("()[]") for match in matches if match["index"]]
    # R starts each line that it prints with [1].
    is_counted = counts_from(numbers) in (0, 1) or all('[1] "' in m.string for m in matches)
    if request.index is not None:
        return bool(numbers) and request.index
    is_one_of_many = len(matches) == 1 and matches[0].string.count("] [") > 1
    return len(numbers) == len(matches) and is_counted and not is_one_of_many
