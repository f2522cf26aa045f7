"""The kernel and the cutting into pieces change nothing of what the plain parsers read."""

import itertools
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fastrsk.cli.reading import contents, cursor, scanner
from fastrsk.cli.reading.cursor import Cursor
from fastrsk.cli.reading.fields import as_number
from fastrsk.cli.reading.scanner import Punctuation, Scanner, Step
from fastrsk.cli.reading.styles import Styles
from tests.cli.reading.writers import RECTANGULAR, STACKS, each, each_form

LINES = Punctuation([], [Step(" ")], [Step("\n")])


@pytest.fixture
def scanned(monkeypatch):
    """The kernel runs on any text. The list has how many numbers it has read, call by call."""
    counts, scan = [], scanner.scan_rows

    def counting(*arguments):
        result = scan(*arguments)
        counts.append(result[3])
        return result

    monkeypatch.setattr(scanner, "LEAST_CHARACTERS", 0)
    monkeypatch.setattr(scanner, "scan_rows", counting)
    return counts


@pytest.fixture
def read_both_ways(read, scanned, monkeypatch):
    def run(command, text, piece=97):
        with monkeypatch.context() as plain:
            plain.setattr(scanner, "LEAST_CHARACTERS", 2**62)
            expected = read(command, text)
        with monkeypatch.context() as small:
            small.setattr(contents, "PIECE_BYTES", piece)
            assert read(command, text) == expected
        return expected

    return run


def check_field(field):
    """Returns whether the kernel took it."""
    reader, styles = Scanner(place := Cursor([f"{field} 7\n"])), Styles()
    place.fill()
    if not (rows := reader.scan(LINES)):
        return False
    styles.see([field, "7"], 1)
    assert rows.numbers.tolist() == [as_number(field), 7]
    assert reader.styles.first_lines.tolist() == styles.first_lines.tolist()
    return True


def test_every_short_field_is_read_alike_or_left_to_the_parser(scanned):
    for size in range(1, 6):
        for field in map("".join, itertools.product("025.e-", repeat=size)):
            is_plain = as_number(field) is not None and abs(as_number(field)) < 2**62
            is_left = len(field) == 3 and field.isdigit() and field[0] == "0"
            assert check_field(field) == (is_plain and not is_left), field


@pytest.mark.parametrize(
    ("field", "is_taken"),
    [
        *((str(number), True) for number in (10**18 - 1, 10**18, 2**63 - 9, -(2**63) + 9)),
        *((str(number), False) for number in (2**63, -(2**63) - 1, 10**19, 2**64 + 5)),
        *(("9.2e18", True), ("9.3e18", False), ("1e999", False), ("0e999", True)),
        *(("1.234e3", True), ("1.234e4", True), ("1.23e4", True), ("+1.250", True)),
        *(("0.9007199254740991", True), ("0.9007199254740993", True), ("1e-22", True)),
        *(("1e-23", True), ("1e-400", False), ("1.000000000000000001", False)),
        *(("0.9999999999999999999", False), ("0.1234567890123456789", True)),
        *(("0.12345678901234567891", False), ("3." + "0" * 90, True), ("3." + "0" * 200, False)),
    ],
)
def test_both_sides_of_each_limit_of_the_kernel(scanned, field, is_taken):
    assert check_field(field) == is_taken


@settings(max_examples=300)
@given(st.integers(-(10**19) + 1, 10**19 - 1), st.integers(-30, 3))
def test_a_decimal_is_rounded_to_the_nearest_float(scanned, mantissa, exponent):
    field, exact = f"{mantissa}e{exponent}", mantissa * Fraction(10) ** exponent
    if check_field(field):
        assert as_number(field) == (exact if exact.denominator == 1 else float(exact))
    else:
        assert float(exact).is_integer()


@pytest.mark.checked
@each_form
@settings(max_examples=2)
@given(st.data(), st.integers(0, 2**32))
def test_each_form_and_its_damage_read_alike(read_both_ways, command, write, values, data, seed):
    written, rng = data.draw(values), np.random.default_rng(seed)
    text, slips = write(written * 3), ["", *"03 \n,;.-[]#x"]
    read_both_ways(command, text)
    for place, cut, slip in rng.integers([len(text), 2, len(slips)], size=(4, 3)):
        read_both_ways(command, text[:place] + slips[slip] + text[place + cut :])


IN_BULK = [
    *("spaces", "CSV", "tabs", "quoted", "named", "numbered", "assigned", "SageMath's words"),
    *("Python's lists", "Python's tuples", "NumPy's arrays", "JSON", "JSON with indents"),
    *("JSON lines", "lists in CSV", "MATLAB", "MATLAB on lines", "SageMath's printing"),
    *("R's write.table", "np.savetxt", "pandas' CSV", "pandas' printing"),
    *("NumPy's scalars", "GAP", "Mathematica", "R's vectors"),
]


@pytest.mark.parametrize(
    ("write", "shape"),
    [
        *((RECTANGULAR[name], (400, 7)) for name in IN_BULK),
        *((RECTANGULAR[name], (2, 3000)) for name in ("spaces", "JSON", "MATLAB")),
        *((RECTANGULAR[name], (2, 3000)) for name in ("NumPy's scalars", "R's vectors")),
        *((STACKS[name], (200, 2, 3)) for name in ("JSON", "Mathematica", "one on each line")),
        (each("c({}L)", "L, "), (400, 7)),
        (RECTANGULAR["Julia's display"], (400, 7)),
        (RECTANGULAR["R's dput"], (400, 7)),
        (STACKS["JSON"], (200, 1, 3)),
        (STACKS["JSON"], (3, 900, 3)),
    ],
)
def test_the_kernel_reads_most_of_a_long_file(read_both_ways, scanned, monkeypatch, write, shape):
    monkeypatch.setattr(cursor, "_LOOKAHEAD", 2000)
    written = np.random.default_rng(1).integers(2, 99, shape).tolist()
    assert read_both_ways("matrix", write(written), piece=1001).numbers == written
    assert sum(scanned) > 0.85 * np.prod(shape)


@pytest.mark.parametrize(
    "odd",
    [
        "5 1e30",
        "0.5 9007199254740993",
        "5 1.000",
        "5 000",
        "5 1.2346e9",
        "x 1",
        "# c",
        "5,6",
        "5 é",
        "1 .. 3",
    ],
)
@pytest.mark.parametrize("form", ["{}", "[{}]"])
def test_an_odd_line_among_plain_ones_reads_alike(read_both_ways, odd, form):
    lines = ["13 2"] * 40 + [odd] + ["4 17"] * 40
    found = read_both_ways("rsk", "\n".join(map(form.format, lines)))
    assert found.numbers[-1] == [4, 17] if found.numbers else "line 4" in found.error


@pytest.mark.checked
@pytest.mark.parametrize("name", ["GAP", "Mathematica", "NumPy's scalars", "R's vectors"])
def test_a_slip_anywhere_after_many_rows_reads_alike(read_both_ways, name):
    text = RECTANGULAR[name](np.random.default_rng(1).integers(2, 99, (30, 5)).tolist())
    for place, slip in itertools.product(range(len(text) - 90, len(text)), ["", "\n", "}", "7"]):
        read_both_ways("matrix", text[:place] + slip + text[place + 1 :])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("piece", [1, 2, 3, 7])
def test_a_piece_may_end_within_a_character_a_line_end_or_a_colour(read_both_ways, encoding, piece):
    text = "\x1b[1;32m3\x1b[0m \u22121 2\r\n" * 40
    found = read_both_ways("rsk", text.encode(encoding), piece)
    assert (found.numbers, found.lines) == ([[3, -1, 2]] * 40, list(range(1, 41)))
