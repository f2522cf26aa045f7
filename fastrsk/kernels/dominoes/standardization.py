"""Between signed words and signed permutations.

Among equal letters the barred come first, from right to left, and then the others from left to
right.
"""

from fastrsk.runtime.jit import kernel, step
from fastrsk.runtime.span import Array, Span, fill, line, span
from fastrsk.runtime.vector import pick


@kernel
def are_permutations(words: Array, scratch: Array) -> bool:
    """Whether no word repeats a label. The labels are 1..n, and `scratch` has n + 1 bytes."""
    seen = span(scratch)
    for k in range(len(words)):
        word, all_seen = line(words, k), 1
        fill(seen, 0, len(seen), 0)
        for time in range(len(word)):
            seen[abs(word[time])] = 1
        for label in range(1, len(seen)):
            all_seen &= seen[label]
        if not all_seen:
            return False
    return True


@step
def bucket(letter: int) -> int:
    return 2 * abs(letter) - (letter < 0)


@step
def standardize_word(word: Span, labels: Span, ranks: Span) -> None:
    fill(ranks, 0, len(ranks), 0)
    for time in range(len(word)):
        ranks[bucket(word[time])] += 1
    # A barred letter counts down from its last rank, and any other up from the next.
    total = 0
    for barred in range(1, len(ranks), 2):
        last = total + ranks[barred]
        total = last + ranks[barred + 1]
        ranks[barred], ranks[barred + 1] = -last, last + 1
    for time in range(len(word)):
        letter = word[time]
        rank = word[time] = ranks[bucket(letter)]
        ranks[bucket(letter)], labels[abs(rank) - 1] = rank + 1, abs(letter)


@kernel
def standardize(words: Array, labels: Array, scratch: Array) -> None:
    """Standardize in place by counting, and fill `labels` with those of each word in order.

    `scratch` has one item more than twice the largest label.
    """
    for k in range(len(words)):
        standardize_word(line(words, k), line(labels, k), span(scratch))


@kernel
def destandardize(permutations: Array, labels: Array, words: Array) -> None:
    """The inverse of `standardize`."""
    for k in range(len(words)):
        ranks, in_order, word = line(permutations, k), line(labels, k), line(words, k)
        for time in range(len(word)):
            label = in_order[abs(ranks[time]) - 1]
            word[time] = pick(ranks[time] < 0, -label, label)
