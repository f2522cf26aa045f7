"""RSK of a word by its growth diagram, an epoch of times after another.

A letter has no row before its time. So the stream of an epoch has only the letters that have come
by its end, and only from the least that it brings: half of a random word, and few of a sorted one.
"""

from fastrsk.kernels.words.local_rule import (
    BLOCK,
    CLOCKS,
    NO_CROSS,
    ROWS_IN_A_BYTE,
    STREAM,
    TIME_ROWS,
    advance,
    clear_array,
    epoch_length,
    slot,
    strip_length,
)
from fastrsk.kernels.words.ranks import count_smaller, take_next
from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, fill, line, part, span
from fastrsk.runtime.vector import count_ones

# The lines of the kernel's scratch.
LINES = 7
_RANKS, _PLACES, _LETTER_ROWS, _TIME_ROWS, _PRESENT, _COUNTS, _WIDE_TAPE = range(LINES)


@step
def find_places(ranks: Span, present: Span, before: Span, places: Span) -> int:
    """Add ranks to the set `present`, of 16 bits an item, and find how many of it are below each.

    Returns the least of these places.
    """
    for t in range(len(ranks)):
        present[ranks[t] >> 4] |= 1 << (ranks[t] & 15)
    total = 0
    for k in range(len(present)):
        before[k], total = total, total + count_ones(present[k])
    for t in range(len(ranks)):
        k, lower = ranks[t] >> 4, (1 << (ranks[t] & 15)) - 1
        places[t] = place = before[k] + count_ones(present[k] & lower)
        total = min(total, place)
    return total


@step
def lay_out(tape: Span, letter_rows: Span, places: Span, least: int) -> None:
    """The stream is `letter_rows` backwards, spread out to leave a 0 at each of the new places."""
    size = len(letter_rows)
    stream = part(tape, STREAM, size)
    fill(stream, 0, size, 1)
    for t in range(len(places)):
        stream[size - 1 - places[t] + least] = 0
    old = 0
    for k in range(size - 1, -1, -1):
        is_old = stream[k]
        stream[k] = letter_rows[old] * is_old
        old += is_old


@step
def sweep(tape: Span, size: int, places: Span, least: int, crosses: Span, time_rows: Span) -> None:
    """Take a stream past one strip, and fill the rows of its times."""
    strip = strip_length(tape)
    clear_array(tape)
    fill(tape, TIME_ROWS, TIME_ROWS + strip, -1)
    fill(crosses, 0, strip, NO_CROSS)
    for t in range(len(places)):
        crosses[slot(tape, t)] = places[t] - least + t
    for first in range(0, size + strip - 1, BLOCK):
        for k in range(strip):
            tape[CLOCKS + k] = min((crosses[k] - first) & NO_CROSS, BLOCK)
        advance(tape, size - first, min(size + strip - 1 - first, BLOCK), False)
    for t in range(len(places)):
        time_rows[t] = tape[TIME_ROWS + slot(tape, t)]


@step
def grow(
    tape: Span, letter_rows: Span, places: Span, least: int, spare: Span, time_rows: Span, most: int
) -> int:
    """Pass an epoch, and return the greatest row of its times.

    If that exceeds `most`, then rows may have wrapped, and `letter_rows` is left as it was.
    """
    size, strip, height = len(letter_rows), strip_length(tape), 0
    lay_out(tape, letter_rows, places, least)
    for first in range(0, len(places), strip):
        count = min(strip, len(places) - first)
        sweep(tape, size, part(places, first, count), least, spare, part(time_rows, first, count))
    for t in range(len(places)):
        height = max(height, time_rows[t])
    for k in range(size if height <= most else 0):
        letter_rows[k] = tape[STREAM + size - 1 - k]
    return height


@step
def find_rows(n: int, lines: Array, byte_tape: Span) -> int:
    """From the ranks, find the row of each rank and each time. Returns the number of rows."""
    present, spare = part(line(lines, _PRESENT), 0, (n + 15) >> 4), line(lines, _COUNTS)
    fill(present, 0, len(present), 0)
    height, epoch = 0, epoch_length(n)
    for start in range(0, n, epoch):
        count = min(epoch, n - start)
        places = part(line(lines, _PLACES), 0, count)
        least = find_places(part(line(lines, _RANKS), start, count), present, spare, places)
        letter_rows = part(line(lines, _LETTER_ROWS), least, start + count - least)
        time_rows = part(line(lines, _TIME_ROWS), start, count)
        reached = height
        if height <= ROWS_IN_A_BYTE:
            reached = grow(byte_tape, letter_rows, places, least, spare, time_rows, ROWS_IN_A_BYTE)
        if reached > ROWS_IN_A_BYTE:
            reached = grow(line(lines, _WIDE_TAPE), letter_rows, places, least, spare, time_rows, n)
        height = max(height, reached)
    return height


@step
def find_cells(rows: Span, shape: Span, cursors: Span) -> None:
    """Replace each row, from 1, by the next cell of that row."""
    done = 0
    for i in range(len(shape)):
        cursors[i + 1], done = done, done + shape[i]
    for k in range(len(rows)):
        rows[k] = take_next(cursors, rows[k])


@kernel
def rsk_by_growth(
    letters: Array, keys: Array, low: int, spread: int, lines: Array, byte_tape: Array, out: Array
) -> int:
    """Fill `out`, at first 0, with the shapes, and with P and Q if it has three planes.

    Keys are from `low` to `low + spread`. Returns the most rows that any word has. `byte_tape` and
    each of the LINES of `lines`, which is uint16, have max(n, spread) + TAPE_ROOM items.
    """
    count, n = keys.shape
    ranks, counts = line(lines, _RANKS), line(lines, _COUNTS)
    letter_rows = part(line(lines, _LETTER_ROWS), 0, n)
    time_rows = part(line(lines, _TIME_ROWS), 0, n)
    most_rows = 0
    for word in range(count):
        given = line(keys, word)
        count_smaller(given, low, part(counts, 0, spread + 1))
        for time in range(n):
            ranks[time] = take_next(counts, given[time] - low)
        shape = part(span(out), word * n, find_rows(n, lines, span(byte_tape)))
        most_rows = max(most_rows, len(shape))
        for time in range(n):
            shape[time_rows[time] - 1] += 1
        if len(out) > 1:
            p, q = (
                part(span(out), (count + word) * n, n),
                part(span(out), (2 * count + word) * n, n),
            )
            find_cells(letter_rows, shape, counts)
            find_cells(time_rows, shape, counts)
            for time in range(n):
                p[letter_rows[ranks[time]]], q[time_rows[time]] = letters[word, time], time + 1
    return most_rows
