"""Inverse RSK of a pair by its growth diagram, from the last epoch to the first.

Times and letters both come from the greatest. Where they meet with equal rows both go down by 1,
and where that leaves 0 is a cross. The letters that have found their times then leave the stream.
"""

from fastrsk.kernels.words.local_rule import (
    BLOCK,
    CLOCKS,
    LETTER_ROWS,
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

# The lines of the kernel's scratch. `_CELLS` has where in P each letter of the stream is.
LINES = 6
_CELLS, _PLACES, _LETTER_ROWS, _TIME_ROWS, _COUNTS, _WIDE_TAPE = range(LINES)


@step
def sweep_back(tape: Span, size: int, time_rows: Span, since: Span, places: Span) -> None:
    """Take a stream past one strip until each of its times has found the place of its letter."""
    strip, count = strip_length(tape), len(time_rows)
    clear_array(tape)
    fill(since, 0, strip, 0)
    for t in range(count):
        tape[TIME_ROWS + slot(tape, t)] = time_rows[count - 1 - t]
    left, searching = size, 1
    while searching and left + count > 0:
        steps = min(left + count, BLOCK)
        advance(tape, left, steps, True)
        left, searching = left - steps, 0
        for k in range(strip):
            since[k], tape[CLOCKS + k] = since[k] + tape[CLOCKS + k], 0
            searching |= tape[TIME_ROWS + k]
    for t in range(count):
        places[count - 1 - t] = left + t + since[slot(tape, t)]
    # No time is left to change the letters that are still in the array.
    for t in range(strip):
        tape[STREAM + left + t] = tape[LETTER_ROWS + slot(tape, t)]


@step
def shrink(
    tape: Span, letter_rows: Span, cells: Span, time_rows: Span, spare: Span, places: Span
) -> None:
    """Undo an epoch: fill `places` with the cells of its letters, and close up the others."""
    size, strip = len(letter_rows), strip_length(tape)
    stream = part(tape, STREAM, size)
    for k in range(size):
        stream[k] = letter_rows[k]
    for end in range(len(places), 0, -strip):
        first = max(end - strip, 0)
        rows, found = part(time_rows, first, end - first), part(places, first, end - first)
        sweep_back(tape, size, rows, spare, found)
    kept = size
    for t in range(len(places)):
        kept, places[t] = min(kept, places[t]), cells[places[t]]
    for k in range(kept, size):
        row = stream[k]
        letter_rows[kept], cells[kept] = row, cells[k]
        kept += row != 0


@step
def read_rows(keys: Span, low: int, labels: Span, shape: Span, lines: Array) -> bool:
    """Find the row of each rank and each time, or return False if Q is not standard.

    Rows are read from the bottom, which ranks equal letters from left to right.
    """
    n, cells, counts = len(keys), line(lines, _CELLS), line(lines, _COUNTS)
    letter_rows, time_rows = line(lines, _LETTER_ROWS), line(lines, _TIME_ROWS)
    fill(time_rows, 0, n, 0)
    end = n
    for i in range(len(shape) - 1, -1, -1):
        for cell in range(end - shape[i], end):
            if not 0 < labels[cell] <= n or time_rows[labels[cell] - 1]:
                return False
            rank = take_next(counts, keys[cell] - low)
            cells[rank], letter_rows[rank], time_rows[labels[cell] - 1] = cell, i + 1, i + 1
        end -= shape[i]
    return True


@kernel
def unbump_by_growth(
    p: Array,
    keys: Array,
    low: int,
    spread: int,
    q: Array,
    shapes: Array,
    lines: Array,
    byte_tape: Array,
    words: Array,
) -> bool:
    """Fill `words`, or return False if a Q does not have each of 1..n.

    The keys are those of P. They and the scratch are as for `rsk_by_growth`.
    """
    count, n = words.shape
    cells, counts, epoch = line(lines, _CELLS), line(lines, _COUNTS), epoch_length(n)
    for word in range(count):
        entries, labels, shape = line(p, word), line(q, word), line(shapes, word)
        count_smaller(line(keys, word), low, part(counts, 0, spread + 1))
        if not read_rows(line(keys, word), low, labels, shape, lines):
            return False
        # The time at which the rows outgrow a byte.
        too_tall = n + 1
        if len(shape) > ROWS_IN_A_BYTE and shape[ROWS_IN_A_BYTE]:
            above = 0
            for i in range(ROWS_IN_A_BYTE):
                above += shape[i]
            too_tall = labels[above]
        for end in range(n, 0, -epoch):
            start = max(end - epoch, 0)
            letter_rows = part(line(lines, _LETTER_ROWS), 0, end)
            time_rows = part(line(lines, _TIME_ROWS), start, end - start)
            places = part(line(lines, _PLACES), 0, end - start)
            if end < too_tall:
                shrink(span(byte_tape), letter_rows, cells, time_rows, counts, places)
            else:
                shrink(line(lines, _WIDE_TAPE), letter_rows, cells, time_rows, counts, places)
            for t in range(end - start):
                words[word, start + t] = entries[places[t]]
    return True
