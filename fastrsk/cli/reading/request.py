"""What the user has said of a file, and what they will be told of it."""

import dataclasses
from collections.abc import Sequence

_MOST_NOTES = 20


def quote(text: str) -> str:
    """A short, printable piece of the user's text."""
    return repr(" ".join(text[:400].split())[:40])


def no_numbers(lines: Sequence[tuple[int, str]] = ()) -> ValueError:
    """The refusal of a file with only these lines."""
    last = [f"; line {number} is {quote(text)}" for number, text in lines[-1:]]
    return ValueError("it has no line of numbers" + "".join(last))


@dataclasses.dataclass
class Request:
    """A choice is None until a flag makes it, and each has the name of its flag."""

    is_matrix: bool
    header: bool | None = None
    index: bool | None = None
    wrapped: bool | None = None
    stack: bool | None = None
    cycles: bool | None = None
    characters: bool | None = None
    key: str | None = None
    real: bool = False
    # A file that is the value of a flag has no flags of its own.
    has_flags: bool = True
    # A dict keeps them in order, and each once.
    notes: dict[str, None] = dataclasses.field(default_factory=dict)

    def note(self, finding: str, hint: str = "") -> None:
        """`hint` names the flag for another reading."""
        if len(self.notes) >= _MOST_NOTES and finding.startswith("skipped"):
            finding, hint = "skipped more of the same kinds", ""
        self.notes[finding + f"; {hint}" * bool(hint and self.has_flags)] = None

    def note_once(self, finding: str, example: str) -> None:
        if not any(note.startswith(finding) for note in self.notes):
            self.note(f"{finding}, {example}")

    def skip(self, line: int, what: str, text: str) -> None:
        self.note(f"skipped line {line}, {what}: {quote(text)}")

    def either(self, finding: str, flag: str, so: str, otherwise: str) -> ValueError:
        """The refusal of two likely readings."""
        if not self.has_flags:
            return ValueError(f"{finding}: remove it, or if it is data, save the numbers as .npy")
        return ValueError(f"{finding}: say --{flag} {so}, or --no-{flag} {otherwise}")

    def without_labels(self) -> "Request":
        """For a part of the file that is known to hold only numbers. It shares the notes."""
        return dataclasses.replace(self, header=False, index=False, characters=False)
