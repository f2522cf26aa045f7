"""Each form reads back as what was written, and damage to it is never read in silence."""

import re
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.cli.reading.writers import BLOCKS, each_form, join

pytestmark = pytest.mark.unchecked

NUMERAL = re.compile(r"(?:- ?)?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,3})?")
SLIPS = ["", *"0179 \n,;.-[](){}'\"x=|<>&"]


@each_form
@settings(max_examples=12)
@given(st.data())
def test_a_form_reads_back_as_what_was_written(read, command, write, values, data):
    written = data.draw(values)
    found = read(command, write(written))
    assert (found.numbers, found.error) == (written, "")


def flat(numbers):
    return [x for item in numbers for x in flat(item)] if isinstance(numbers, list) else [numbers]


def longest_common(first, second):
    lengths = [0] * (len(second) + 1)
    for item in first:
        above = list(lengths)
        for k, other in enumerate(second, 1):
            lengths[k] = above[k - 1] + 1 if item == other else max(above[k], lengths[k - 1])
    return lengths[-1]


def says(text, written, found):
    """Whether a reading invents nothing, and keeps in order what one character cannot touch."""
    numerals = [*NUMERAL.findall(text), *re.findall(r"\d+", text), "0"]
    spelled = {abs(Fraction(numeral.replace(" ", ""))) for numeral in numerals}
    spelled |= {float(number) for number in spelled if number < 2**53}
    # A comment that has lost its line end takes a row with it.
    touched = 2 + max(map(len, written)) * bool(re.search(r"[#%].*\d -?\d", text))
    is_kept = longest_common(flat(written), flat(found)) >= len(flat(written)) - touched
    return is_kept and all(abs(number) in spelled for number in flat(found))


def all_numbers(text):
    """Numbered headings that are out of line or of order are numbers like any others."""
    return [float(numeral.replace(" ", "")) for numeral in NUMERAL.findall(text)]


def check_damage(read, command, written, text, is_blocks):
    found = read(command, text)
    if found.numbers is None:
        assert re.search(r"lines? \d", found.error), (text, found.error)
    elif not (is_blocks and flat(found.numbers) == all_numbers(text)):
        assert says(text, written, found.numbers), (text, found)


@each_form
@settings(max_examples=3)
@given(st.data(), st.randoms(use_true_random=False))
def test_one_damaged_character_is_read_as_it_stands_or_refused_with_its_line(
    read, command, write, values, data, random
):
    written = data.draw(values)
    text, rng = write(written), np.random.default_rng(random.getrandbits(32))
    for place, cut, slip in rng.integers([len(text), 2, len(SLIPS)], size=(15, 3)):
        damaged = text[:place] + SLIPS[slip] + text[place + cut :]
        check_damage(read, command, written, damaged, is_blocks=write in BLOCKS.values())


@pytest.mark.parametrize("found", [[[4, 2, 5]], [[5, 2, 4, 1, 3, 6]], [[3, 1, 4, 2, 5, 6, 8]]])
def test_the_check_of_damage_rejects_loss_disorder_and_invention(found):
    assert says("3 1 4 2 5 6", [[3, 1, 4, 2, 5, 6]], [[3, 1, 4], [2, 5, 6]])
    assert not says("3 1 4 2 5 6", [[3, 1, 4, 2, 5, 6]], found)


def cycles_of(word):
    cycles, seen = [], set()
    for point in range(1, len(word) + 1):
        cycle = []
        while point not in seen:
            seen.add(point)
            cycle, point = [*cycle, point], word[point - 1]
        cycles += [cycle] * bool(cycle)
    return cycles


def side_by_side(separator):
    return lambda cycles: "".join(f"({join(cycle, separator)})" for cycle in cycles)


CYCLE_WRITERS = [
    lambda found: "\n".join(map(side_by_side(","), found)),
    lambda found: "\n".join(f"p{k} = {side_by_side(' ')(c)}" for k, c in enumerate(found)),
    lambda found: "[ " + ",\n  ".join(map(side_by_side(","), found)) + " ]",
    lambda found: "\n".join(f"Permutation({list(map(tuple, cycles))})" for cycles in found),
    lambda found: "\n".join(map(str, found)),
    lambda found: (
        "{"
        + ", ".join(f"Cycles<{c}>" for c in found).translate(str.maketrans("[]<>", "{}[]"))
        + "}"
    ),
]
PERMUTATIONS = st.integers(2, 11).flatmap(
    lambda n: st.lists(st.permutations(range(1, n + 1)), min_size=1, max_size=4)
)


@pytest.mark.parametrize("write", CYCLE_WRITERS)
@settings(max_examples=30)
@given(PERMUTATIONS, st.integers(0), st.integers(0, 1), st.sampled_from(SLIPS))
def test_cycles_read_back_and_their_damage_gives_permutations_or_a_line(
    read, write, words, place, cut, slip
):
    text = write(list(map(cycles_of, words)))
    assert read("rsk --cycles", text).numbers == words
    place %= len(text)
    found = read("rsk --cycles", text[:place] + slip + text[place + cut :])
    assert found.numbers or re.search(r"line \d", found.error)
    for word in found.numbers or []:
        assert sorted(word) == list(range(min(word), max(word) + 1))


@pytest.mark.parametrize("form", ["{}", "word: {}", "'{}'", 'w = Word("{}")'])
@pytest.mark.parametrize(("alphabet", "first"), [("0123456789", 0), ("abcdefghij", 1)])
@settings(max_examples=15)
@given(st.lists(st.lists(st.integers(0, 9), min_size=1), min_size=1))
def test_words_of_characters_read_back(read, form, alphabet, first, words):
    text = "\n".join(form.format("".join(alphabet[k] for k in word)) for word in words)
    expected = [[k + first for k in word] for word in words]
    assert read("rsk --characters", text).numbers == expected
