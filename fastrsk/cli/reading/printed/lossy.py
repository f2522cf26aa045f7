"""Refuses what looks like a table, but does not show just the data, or not as a table."""

import re

_ABRIDGED = "the printing is abridged: write all of it to a file"
_FORMS = {
    r"[ \t]*%\{[ \t]*$": "opens a block of comments, which may hold numbers: remove it",
    r"[ \t]*(1\.0+e[+-]\d+ \*|Common scale factor is .*)[ \t]*$": (
        "has a scale factor, so the entries are rounded: save them with writematrix or csvwrite"
    ),
    r"# (type: (?!matrix$|bool matrix$).*\n# (ndims|rows|nnz|size|base|length)|ndims:).*": (
        "shows that Octave saved no plain table: use save -ascii or csvwrite"
    ),
    r"# \S+ (with )?[\d,]+ more (row|variable).*": f"shows that {_ABRIDGED}",
    r".*\[ ?reached .*max.*omitted.*": f"shows that {_ABRIDGED}",
    r"[ \t]*(\[ *\d+ x \d+ +Matrix *\]|\d+ x \d+ .*'\.str\(\)'.*)": f"shows that {_ABRIDGED}",
    r"\.\.+( +\.\.\.?)+ *$": f"shows that {_ABRIDGED}",
    r"\d+ x \d+ sparse Matrix of class .*": "heads a sparse matrix: save it with writeMM",
    r"<.* sparse (array|matrix) of d?type .*": "heads a sparse matrix: save it with save_npz",
    r"[ \t]*\\(left[(\[]\\)?begin\{(array|\w?matrix)\}.*": "is LaTeX: save the numbers as CSV",
}


def refuse_lossy(text: str, line: int) -> None:
    """`text` starts on `line`."""
    for form, reason in _FORMS.items():
        if found := re.search(f"^{form}", text, re.MULTILINE):
            raise ValueError(f"line {line + text.count(chr(10), 0, found.start())} {reason}")
