"""The rank of a letter in its word: the number of smaller letters.

Letters that lie close together are counted. Others are put in order by their marks: a mark has the
leading bits of a letter, rounded to float32, and then its time. That makes short words a job for
NumPy's fastest sort, and long ones for three passes of a radix sort. Only letters with the same
leading bits can then be out of order, and those are compared exactly.
"""

from math import inf

from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, fill, line, span
from fastrsk.runtime.vector import pick, unlikely

# Insertion gives up after this many moves a letter, which take about as long as an exact sort.
_MOST_MOVES = 8
# A long word's marks have all 32 bits of the float, which are three digits, above their times.
LONG_TIME_BITS = 31
_DIGIT_BITS = 11
DIGITS = 2**_DIGIT_BITS


@step
def accumulate(counts: Span) -> None:
    """Replace each count by the sum of those before it."""
    total = 0
    for k in range(len(counts)):
        counts[k], total = total, total + counts[k]


@step
def count_smaller(keys: Span, low: int, counts: Span) -> None:
    """Fill `counts` with the rank of each key from `low` on."""
    fill(counts, 0, len(counts), 0)
    for k in range(len(keys)):
        counts[keys[k] - low] += 1
    accumulate(counts)


@step
def take_next(counts: Span, index: int) -> int:
    """A count before it is raised. On ranks this standardizes: equal keys are ranked in turn."""
    taken = counts[index]
    counts[index] = taken + 1
    return taken


@kernel
def least_and_greatest(letters: Array) -> tuple[int, int]:
    """Of an array of int64 that is not empty."""
    items = span(letters)
    low = high = items[0]
    for k in range(len(items)):
        low, high = min(low, items[k]), max(high, items[k])
    return low, high


@kernel
def mark(
    letters: Array, rounded: Array, bits: Array, lost: int, time_bits: int, marks: Array
) -> None:
    """Fill `marks`, with all but `lost` bits of each float. `bits` is `rounded` seen as int32.

    Distances from the first letter are rounded, so that an offset common to all costs no bits.
    """
    floats, signed = span(rounded), span(bits)
    for word in range(len(letters)):
        given, marked = line(letters, word), line(marks, word)
        origin = float(given[0]) if -inf < given[0] < inf else 0.0
        for time in range(len(given)):
            floats[time] = float(given[time]) - origin
        for time in range(len(given)):
            # From a sign and a size to an unsigned number, the same for -0.0 as for 0.0.
            size = signed[time] & (2**31 - 1)
            ordered = 2**31 - size if signed[time] < 0 else 2**31 + size
            marked[time] = ordered >> lost << time_bits | time


@step
def sort_by_digit(source: Span, shift: int, counts: Span, target: Span) -> None:
    fill(counts, 0, DIGITS, 0)
    for k in range(len(source)):
        counts[source[k] >> shift & (DIGITS - 1)] += 1
    accumulate(counts)
    for k in range(len(source)):
        target[take_next(counts, source[k] >> shift & (DIGITS - 1))] = source[k]


@kernel
def sort_long_marks(marks: Array, counts: Array, ordered: Array) -> None:
    """Fill `ordered`, and overwrite `marks`. There are DIGITS `counts`."""
    for word in range(len(marks)):
        source, target = line(marks, word), line(ordered, word)
        for shift in range(LONG_TIME_BITS, LONG_TIME_BITS + 32, _DIGIT_BITS):
            sort_by_digit(source, shift, span(counts), target)
            source, target = target, source


@step
def mend(letters: Span, marks: Span, times: int) -> bool:
    """Sort marks with the same leading bits by insertion, unless that takes too long."""
    moves = _MOST_MOVES * len(marks)
    for k in range(1, len(marks)):
        moving, place = marks[k], k
        if unlikely(marks[k - 1] ^ moving <= times):
            while place and letters[marks[place - 1] & times] > letters[moving & times]:
                marks[place] = marks[place - 1]
                place -= 1
            marks[place], moves = moving, moves - (k - place)
            if moves < 0:
                return False
    return True


@kernel
def order_by_marks(letters: Array, time_bits: int, marks: Array) -> bool:
    """Turn sorted marks into the times of the letters from the least, equal ones in turn.

    Returns False if a word's marks are too far out of order.
    """
    times = (1 << time_bits) - 1
    for word in range(len(letters)):
        marked, in_doubt = line(marks, word), False
        for k in range(1, len(marked)):
            in_doubt |= marked[k - 1] ^ marked[k] <= times
        if in_doubt and not mend(line(letters, word), marked, times):
            return False
    items = span(marks)
    for k in range(len(items)):
        items[k] &= times
    return True


@kernel
def rank_in_order(letters: Array, orders: Array, ranks: Array) -> None:
    """Fill `ranks`, given the times of the letters of each word from the least."""
    for word in range(len(letters)):
        given, order, found = line(letters, word), line(orders, word), line(ranks, word)
        rank, before = 0, given[order[0]]
        for k in range(len(order)):
            letter = given[order[k]]
            found[order[k]] = rank = pick(letter == before, rank, k)
            before = letter
