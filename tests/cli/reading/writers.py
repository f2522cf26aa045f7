"""Small writers of each form. Each takes a list of rows, or a stack, and returns text."""

import json
import textwrap
from functools import partial

import numpy as np
import pandas as pd
import pytest
from hypothesis import strategies as st


def join(row, separator=" "):
    return separator.join(map(str, row))


def nested(items, brackets="[]", separator=", ", pad=""):
    if not isinstance(items, list):
        return str(items)
    inner = separator.join(nested(item, brackets, separator, pad) for item in items)
    return f"{brackets[0]}{pad}{inner}{pad}{brackets[1]}"


def each(form, separator=" ", end="\n"):
    def write(rows):
        lines = (form.format(join(row, separator), k=k) for k, row in enumerate(rows, 1))
        return end.join(lines)

    return write


def aligned(rows, gap=" "):
    width = max(len(str(entry)) for row in rows for entry in row)
    return [gap.join(str(entry).rjust(width) for entry in row) for row in rows]


def filled(text, indent="  "):
    return textwrap.fill(text, 40, subsequent_indent=indent, break_on_hyphens=False)


def by_columns(rows):
    return join(np.ravel(rows, "F"), "L, ") + "L"


def blocks(rows, width=4):
    return [(k, [row[k : k + width] for row in rows]) for k in range(0, len(rows[0]), width)]


def r_vector(word):
    return "\n".join(f"{f'[{k + 1}]':>4} {join(row)}" for k, (row,) in blocks([word]))


def r_matrix(rows):
    lines = []
    for k, block in blocks(rows):
        headings = [f"[,{k + j + 1}]" for j in range(len(block[0]))]
        labels = ["", *(f"[{i + 1},]" for i in range(len(rows)))]
        lines += [f"{label:>5} {row}" for label, row in zip(labels, aligned([headings, *block]))]
    return "\n".join(lines)


def r_table(rows):
    header = join(f'"V{j + 1}"' for j in range(len(rows[0])))
    return header + "\n" + each('"{k}" {}')(rows)


def r_frame(rows):
    columns = (f"V{j} = c({join(column, ', ')})" for j, column in enumerate(zip(*rows), 1))
    settings = f'class = "data.frame", row.names = c(NA, -{len(rows)}L)'
    return f"structure(list({join(columns, ', ' + chr(10))}), {settings})"


def r_blocks(rows, heading="{}", label=""):
    """On a console of 80 characters. An entry has at most five."""
    labels = [label.format(k).ljust(bool(label) * 2) for k in range(1, len(rows) + 1)]
    lines = []
    for k, block in blocks(rows, 12):
        headings = [heading.format(k + j + 1) for j in range(len(block[0]))]
        for name, row in zip([" " * len(labels[0]), *labels], [headings, *block]):
            lines.append(name + "".join(f"{entry:>6}" for entry in row))
    return "\n".join(lines)


def octave_save(stack):
    size = f"# rows: {len(stack[0])}\n# columns: {len(stack[0][0])}"
    return pages("# name: a{}\n# type: matrix\n" + size, each(" {}"))(stack)


def matlab_display(rows):
    parts = []
    for k, block in blocks(rows):
        last = k + len(block[0])
        parts += [f"  Columns {k + 1} through {last}" if last > k + 1 else f"  Column {last}"]
        parts += ["\n".join("    " + line for line in aligned(block, "    "))]
    return "\n\n".join(["A =", *parts[len(parts) == 2 :]])


def sympy_pprint(rows):
    lines = aligned(rows, "  ")
    return f"\n[{' ' * len(lines[0])}]\n".join(f"[{line}]" for line in lines)


def maple_entries(rows):
    entries = (f"({i + 1}, {j + 1}) = {x}" for (i, j), x in np.ndenumerate(rows) if x)
    size = join(np.shape(rows), ", ")
    return f"Matrix({size}, {{{join(entries, ', ')}}}, datatype = anything, shape = [])"


def frame(rows):
    return pd.DataFrame(rows, columns=[f"c{j}" for j in range(len(rows[0]))])


def pages(form, write):
    return lambda stack: "\n\n".join(
        f"{form.format(k)}\n{write(m)}" for k, m in enumerate(stack, 1)
    )


semicolons = each("{}", end="; ")

# Rows of any lengths.
RAGGED = {
    "spaces": each("{}"),
    "CSV": each("{}", ","),
    "tabs": each("{}", "\t"),
    "comments": each("# row {k}\n{} % the end"),
    "quoted": each('"{}"', '","'),
    "named": each("row_{k},{}", ","),
    "numbered": each("{k}. {}"),
    "assigned": each("w{k} = {}", ","),
    "SageMath's words": each("word: {}", ","),
    "Python's lists": each("[{}]", ", "),
    "Python's tuples": lambda rows: repr(list(map(tuple, rows))),
    "NumPy's scalars": lambda rows: "\n".join(str(list(np.array(row))) for row in rows),
    "NumPy's rows": lambda rows: "\n".join(str(np.array(row)) for row in rows),
    "NumPy's arrays": lambda rows: repr(list(map(np.array, rows))),
    "IPython": lambda rows: f"In [1]: rows\nOut[1]: {rows}",
    "JSON": json.dumps,
    "JSON with indents": lambda rows: json.dumps({"seed": 1, "rows": rows}, indent=1),
    "JSON lines": each('{{"id": {k}, "row": [{}]}}', ", "),
    "lists in CSV": lambda rows: pd.DataFrame({"w": rows}).to_csv(),
    "Mathematica": lambda rows: filled(f"Out[3]= {nested(rows, '{}')}"),
    "Mathematica's FullForm": lambda rows: nested(rows).replace("[", "List["),
    "GAP": lambda rows: filled(f"m := {nested(rows, pad=' ')};;"),
    "GAP's prompt": lambda rows: f"gap> m := {nested(rows)};\n{nested(rows, pad=' ')}",
    "SageMath": each("sage: Word([{}])", ", "),
    "R's list": lambda rows: f"x <- list({each('c({})', ', ', ', ')(rows)})",
    "R's vectors": lambda rows: "\n".join(map(r_vector, rows)),
    "R's printed list": pages("[[{}]]", r_vector),
    "Julia's vectors": lambda rows: (
        f"{len(rows)}-element Vector{{Vector{{Int64}}}}:\n{each(' [{}]', ', ')(rows)}"
    ),
    "rows and semicolons": semicolons,
}
RECTANGULAR = RAGGED | {
    "MATLAB": lambda rows: f"[{semicolons(rows)}]",
    "MATLAB on lines": lambda rows: f"A = [{each('{}', end=chr(10) + '     ')(rows)}];",
    "MATLAB with dots": lambda rows: f">> A = [{each('{}', ', ', '; ...' + chr(10))(rows)}];",
    "MATLAB's display": matlab_display,
    "Julia's display": lambda rows: (
        f"{join(np.shape(rows), '×')} Matrix{{Int64}}:\n " + "\n ".join(aligned(rows, "  "))
    ),
    "Maple": lambda rows: f"> M := Matrix({join(np.shape(rows), ', ')}, {rows}):",
    "Maple's angles": lambda rows: f"<{each('<{}>', ' | ', ', ')(rows)}>",
    "Maple's entries": maple_entries,
    "SageMath's matrix": lambda rows: f"matrix(ZZ, {len(rows)}, {np.ravel(rows).tolist()})",
    "SageMath's printing": lambda rows: "\n".join(f"[{line}]" for line in aligned(rows)),
    "SymPy's printing": sympy_pprint,
    "R's dput": lambda rows: filled(
        f"structure(c({by_columns(rows)}), dim = c({join(np.shape(rows), 'L, ')}L))"
    ),
    "R's matrix": lambda rows: (
        f"matrix(c({join(np.ravel(rows), ', ')}), ncol = {len(rows[0])}, byrow = TRUE)"
    ),
    "R's cbind": lambda rows: f"cbind({each('c({})', ', ', ', ')(np.transpose(rows))})",
    "R's printing": r_matrix,
    "R's dput of a frame": r_frame,
    "R's write.table": r_table,
    "NumPy's printing": lambda rows: np.array2string(np.array(rows), 30),
    "NumPy's floats": lambda rows: repr(np.array(rows, np.float32)),
    "np.savetxt": lambda rows: each("{}")([[f"{x:.18e}" for x in row] for row in rows]),
    "pandas' CSV": lambda rows: pd.DataFrame(rows).to_csv(),
    "pandas' printing": lambda rows: pd.DataFrame(rows).to_string(),
    "pandas' blocks": lambda rows: frame(rows).to_string(line_width=30, show_dimensions=True),
    "pandas' JSON": lambda rows: frame(rows).to_json(orient="split"),
}
STACKS = {
    "JSON": json.dumps,
    "NumPy's printing": lambda stack: str(np.array(stack)),
    "NumPy's arrays": lambda stack: repr(list(map(np.array, stack))),
    "Mathematica": lambda stack: nested(stack, "{}"),
    "one on each line": lambda stack: "\n".join(map(str, stack)),
    "MATLAB's cells": lambda stack: "{" + ", ".join(f"[{semicolons(m)}]" for m in stack) + "}",
    "MATLAB's pages": pages("A(:,:,{}) =", each("   {}")),
    "Julia": lambda stack: "[" + ";;; ".join(map(semicolons, stack)) + "]",
    "Octave's variables": octave_save,
    "R's pages": pages(", , {}\n", r_matrix),
    "R's array": lambda stack: (
        f"array(c({by_columns(np.moveaxis(stack, 0, 2))}), "
        f"c({join(np.moveaxis(stack, 0, 2).shape, ', ')}))"
    ),
}
ONE_WORD = {
    "a column": lambda word: join(word, "\n"),
    "a column with a header": lambda word: pd.Series(word, name="w").to_csv(index=False),
    "a Series in CSV": lambda word: pd.Series(word).to_csv(),
    "a printed Series": lambda word: str(pd.Series(word, name="w")),
    "MATLAB's column": lambda word: f"w = [{join(word, '; ')}];",
    "Julia's vector": lambda word: f"{len(word)}-element Vector{{Int64}}:\n " + join(word, "\n "),
    "Maple's vector": lambda word: f"Vector[row]({len(word)}, {word})",
    "Maple's lprint": lambda word: (
        f"Vector({len(word)}, {{{each('({k}) = {}', end=', ')([[x] for x in word])}}})"
    ),
    "R's write.csv": lambda word: '"","x"\n' + each('"{k}",{}')([[x] for x in word]),
}


def _lists(items, size):
    return st.lists(items, min_size=size, max_size=size)


def matrices(entries, height, width):
    return _lists(_lists(entries, width), height)


# Numbers that count up may be labels, which has its own tests.
ENTRIES = st.sampled_from([2, 4, 7, 9, 13, 40, 58, 365, 1200])
LETTERS = ENTRIES | st.sampled_from([-1, -3, -26])
WORD = st.lists(LETTERS, min_size=2, max_size=14)
WORDS = st.lists(WORD, min_size=2, max_size=6)
SIDES = st.integers(2, 6), st.integers(2, 13)
MATRIX = st.tuples(*SIDES).flatmap(lambda sides: matrices(ENTRIES, *sides))
STACK = st.tuples(*SIDES).flatmap(
    lambda sides: st.lists(matrices(ENTRIES, *sides), min_size=2, max_size=5)
)
WIDE = st.tuples(st.integers(1, 4), st.integers(13, 30)).flatmap(
    lambda sides: matrices(ENTRIES, *sides)
)
BLOCKS = {
    "R's numbered blocks": r_blocks,
    "R's named blocks": partial(r_blocks, heading="X{}"),
    "R's table in blocks": partial(r_blocks, label="{}"),
}

# The command, the name of the form, its writer and what it writes.
FORMS = [
    *(("rsk", name, write, WORDS) for name, write in RAGGED.items()),
    *(("rsk", name, write, MATRIX) for name, write in RECTANGULAR.items() if name not in RAGGED),
    *(("matrix", name, write, MATRIX) for name, write in RECTANGULAR.items()),
    *((command, *form, WIDE) for command in ("rsk", "matrix") for form in BLOCKS.items()),
    *(("matrix", f"stack in {name}", write, STACK) for name, write in STACKS.items()),
    *(
        ("rsk", name, lambda words, write=write: write(words[0]), WORD.map(lambda word: [word]))
        for name, write in ONE_WORD.items()
    ),
]
each_form = pytest.mark.parametrize(
    ("command", "write", "values"),
    [pytest.param(command, *rest, id=f"{command}-{name}") for command, name, *rest in FORMS],
)
