"""The published generators on Python integers, and each sampler drawn one number at a time."""

import numpy as np

from fastrsk.runtime.seeds import stream_key
from tests.naive.insertion import first_row

MASK = 2**32 - 1


def philox(counter, key):
    (a, b, c, d), (k, m) = counter, key
    for _ in range(10):
        left, right = a * 0xD2511F53, c * 0xCD9E8D57
        a, b, c, d = right >> 32 ^ b ^ k, right & MASK, left >> 32 ^ d ^ m, left & MASK
        k, m = (k + 0x9E3779B9) & MASK, (m + 0xBB67AE85) & MASK
    return [a, b, c, d]


def xoshiro(state):
    def rotated(x, by):
        return (x << by | x >> 32 - by) & MASK

    s = list(state)
    while True:
        yield (rotated((s[0] + s[3]) & MASK, 7) + s[0]) & MASK
        shifted = s[1] << 9 & MASK
        s[2] ^= s[0]
        s[3] ^= s[1]
        s[1] ^= s[2]
        s[0] ^= s[3]
        s[2] ^= shifted
        s[3] = rotated(s[3], 11)


def stream(seed, purpose, sample, substream=0):
    key = stream_key(np.random.SeedSequence(seed), purpose).tolist()
    counter = sample & MASK, sample >> 32, key[2], (key[3] + substream) & MASK
    return xoshiro(philox(counter, key[:2]))


def below(words, bound):
    for word in words:
        if word * bound & MASK >= 2**32 % bound:
            return word * bound >> 32


def permutation(n, seed, sample, purpose="permutations"):
    words, result = stream(seed, purpose, sample), []
    for time in range(n):
        result.append(time + 1)
        place = below(words, time + 1)
        result[time], result[place] = result[place], result[time]
    return result


def lis_by_ranks(n, seed, sample):
    words, ranks = stream(seed, "lis", sample), []
    for bound in range(1, n + 1, 2):
        ranks += divmod(below(words, bound * (bound + 1)), bound + 1)
    by_value = []
    for time, rank in enumerate(ranks[:n]):
        by_value.insert(rank, time)
    return len(first_row(by_value))


def lis_by_keys(n, seed, sample):
    streams = [stream(seed, "lis", sample, substream) for substream in range(8)]
    words = np.array([[next(s) for s in streams] for _ in range(n // 4 + 1)], "<u4")
    return len(first_row((words.view("<i8").ravel()[:n] & ~1).tolist(), strict=False))


def places_between(words, ends, halves):
    """Moves of a walk until its two `ends`, which the caller updates, are neighbours.

    Small shapes use each half of a word for one move.
    """
    while ends[1] - ends[0] > 1:
        word = next(words)
        size, pieces = (2**16, [word & 0xFFFF, word >> 16]) if halves else (2**32, [word])
        for piece in pieces:
            bound = ends[1] - ends[0] - 1
            if bound and piece * bound % size >= size % bound:
                yield ends[0] + 1 + piece * bound // size


def plancherel_rows(n, seed, sample, halves=True):
    """The row of each new cell. `ups` has the places on the rim of the first n + 2 rows' ends."""
    words, ups, rows = stream(seed, "plancherel", sample), list(range(-1, -n - 4, -1)), []
    first, last = -2, 1
    for _ in range(n):
        ends = [first, last]
        for place in places_between(words, ends, halves):
            ends[place not in ups] = place
        rows.append(ups.index(ends[0]))
        ups[rows[-1]] += 1
        first, last = min(first, ends[0] - 1), max(last, ends[1] + 1)
    return rows


def weights(x, y, dual, seed, sample):
    words = stream(seed, "weights", sample)

    def entry(q):
        uniform = 1 - (next(words) << 20 | next(words) >> 12) / 2**52
        if dual:
            return int(uniform > 1 / (1 + q))
        return int(np.log(uniform) / np.log(q)) if q else 0

    return [[entry(a * b) for b in y] for a in x]


def letters(n, alphabet, seed, sample, purpose="words"):
    words = stream(seed, purpose, sample)
    return [below(words, alphabet) + 1 for _ in range(n)]


def signed_permutation(n, seed, sample):
    sides = letters(n, 2, seed, sample, "signs")
    plain = permutation(n, seed, sample, "signed permutations")
    return [letter if side == 1 else -letter for letter, side in zip(plain, sides)]


def involution(n, fixed_points, seed, sample):
    words, chances = stream(seed, "involutions", sample), [0.0]
    for m in range(1, n + 1):
        chances.append(fixed_points / (1 + (m - 1) * chances[-1]))
    free, result = list(range(1, n + 1)), {}
    while free:
        fraction = (below(words, 2**27) << 26 | below(words, 2**26)) / 2**53
        stays = fraction < chances[len(free)]
        letter = partner = free.pop()
        if not stays:
            place = below(words, len(free))
            partner, free[place] = free[place], free[-1]
            free.pop()
        result[letter], result[partner] = partner, letter
    return [result[letter] for letter in sorted(result)]
