"""A place in a text that arrives in pieces."""

import re
from collections.abc import Iterable, Iterator

# Bounds: a pattern that fails has seen so much of the text, and one that matches so much beyond it.
_LOOKAHEAD, _MARGIN = 1 << 16, 200


class Cursor:
    """`text[at:]` is what has arrived and is not yet read. The last piece ends in a newline."""

    def __init__(self, pieces: Iterable[str], line: int = 1) -> None:
        self.text, self.at, self.line = "", 0, line
        self._pieces: Iterator[str] | None = iter(pieces)
        self._dropped = self._line_start = 0

    @property
    def offset(self) -> int:
        return self._dropped + self.at

    @property
    def column(self) -> int:
        return self.offset - self._line_start

    def _extend(self, characters: int = 0, lines: int = 0) -> None:
        """Have so many characters and whole lines ahead, if the text has them."""
        parts = [self.text[self.at :]]
        characters, lines = characters - len(parts[0]), lines and lines - parts[0].count("\n")
        while self._pieces and (characters > 0 or lines > 0):
            if (piece := next(self._pieces, None)) is None:
                self._pieces = None
            else:
                parts.append(piece)
                characters, lines = characters - len(piece), lines and lines - piece.count("\n")
        if len(parts) > 1:
            self.text, self.at, self._dropped = "".join(parts), 0, self.offset

    def fill(self) -> None:
        if self._pieces and len(self.text) - self.at < _LOOKAHEAD:
            self._extend(_LOOKAHEAD)

    def fill_line(self) -> int:
        """Returns where the line ends, or -1 at the end of the text."""
        if (end := self.text.find("\n", self.at)) < 0:
            self._extend(lines=1)
            end = self.text.find("\n", self.at)
        return end

    def move_to(self, end: int, line: int | None = None) -> None:
        if (newline := self.text.rfind("\n", self.at, end)) >= 0:
            self.line = line or self.line + self.text.count("\n", self.at, end)
            self._line_start = self._dropped + newline + 1
        self.at = end

    def peek(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        self.fill()
        while (found := pattern.match(self.text, self.at)) and self._pieces:
            if found.end() + _MARGIN <= len(self.text):
                break
            self._extend(2 * (len(self.text) - self.at))
        return found

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := self.peek(pattern):
            self.move_to(found.end())
        return found

    def take_text(self, text: str) -> bool:
        self.fill()
        if found := self.text.startswith(text, self.at):
            self.move_to(self.at + len(text))
        return found

    def ahead(self, characters: int = _LOOKAHEAD) -> str:
        self.fill()
        return self.text[self.at : self.at + characters]

    def since(self, offset: int) -> str | None:
        """What has been read from `offset` on, if it is still held."""
        return self.text[offset - self._dropped : self.at] if offset >= self._dropped else None

    def lines_ahead(self) -> Iterator[tuple[int, str]]:
        """Numbered lines, which stay unread."""
        passed, number = 0, self.line
        while True:
            if (end := self.text.find("\n", self.at + passed)) < 0:
                self._extend(lines=number - self.line + 1)
                if (end := self.text.find("\n", self.at + passed)) < 0:
                    return
            line = self.text[self.at + passed : end]
            yield number, line
            passed, number = passed + len(line) + 1, number + 1

    def take_line(self) -> str | None:
        if (end := self.fill_line()) < 0:
            return None
        line = self.text[self.at : end]
        self.move_to(end + 1, self.line + 1)
        return line

    def pass_to_line(self, number: int) -> None:
        """Of a line that has been seen ahead."""
        while self.line < number:
            self.take_line()

    def lines(self) -> Iterator[tuple[int, str]]:
        while (line := self.take_line()) is not None:
            yield self.line - 1, line


def over_lines(lines: Iterable[tuple[int, str]]) -> Cursor:
    """A cursor over some lines of a file, which keep their numbers."""
    numbered = list(lines)
    first = last = numbered[0][0] if numbered else 1
    parts = []
    for number, line in numbered:
        parts.append("\n" * (number - last) + line)
        last = number + line.count("\n")
    return Cursor(["".join(parts) + "\n"], first)
