"""From bytes to pieces of plain text."""

import codecs
import io
import re
from collections.abc import Iterable, Iterator

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_PLAIN = (
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2212\ufe63", "-")
    | dict.fromkeys("\u201c\u201d", '"')
    | dict.fromkeys("\ufeff\u200b\u200e\u200f\u2060\x1a", "")
    | dict.fromkeys("\f\x85\u2028\u2029", "\n")
    | dict.fromkeys("\xa0\u2002\u2003\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("⎡⎢⎣⎛⎜⎝", "[")
    | dict.fromkeys("⎤⎥⎦⎞⎟⎠", "]")
    | {chr(0xFF00 + k): chr(0x20 + k) for k in range(1, 0x5F)}
)
_COLOUR = re.compile(r"\x1b\[[\d;]{0,30}[mK]")
_UNFINISHED_COLOUR = re.compile(r"\x1b(\[[\d;]{0,30})?\Z")
_OLD_CODE_PAGE = "fastrsk-cp1252"


def _as_old_code_page(error: UnicodeError) -> tuple[str, int]:
    """Old code pages agree on digits, so only titles and comments can come out wrong."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_OLD_CODE_PAGE, _as_old_code_page)


def _wide_encoding(start: bytes) -> str | None:
    encoding = next((name for mark, name in _MARKS.items() if start.startswith(mark)), None)
    if encoding is None and start[:200].count(0) > len(start[:200]) // 20:
        return "utf-16-le" if start[1:200:2].count(0) > start[:200:2].count(0) else "utf-16-be"
    return encoding


def _plain(text: str) -> str:
    if "\0" in text:
        raise ValueError("it is neither text nor a .npy file")
    for odd in "\f\x1a" if text.isascii() else _PLAIN:
        text = text.replace(odd, _PLAIN[odd])
    return _COLOUR.sub("", text) if "\x1b" in text else text


def decoded(start: bytes, rest: Iterable[bytes]) -> Iterator[str]:
    """Lines end in a newline, the last too, and look-alike characters are those of ASCII."""
    encoding = _wide_encoding(start)
    errors = "strict" if encoding else _OLD_CODE_PAGE
    characters = codecs.getincrementaldecoder(encoding or "utf-8")(errors)
    decoder = io.IncrementalNewlineDecoder(characters, translate=True)
    try:
        text = decoder.decode(start)
        for piece in rest:
            unfinished = _UNFINISHED_COLOUR.search(text, max(len(text) - 40, 0))
            cut = unfinished.start() if unfinished else len(text)
            yield _plain(text[:cut])
            text = text[cut:] + decoder.decode(piece)
        yield _plain(text + decoder.decode(b"", final=True)) + "\n"
    except UnicodeDecodeError:
        raise ValueError(
            f"it is not text: it starts as {encoding}, and does not go on so"
        ) from None
