"""Jack-Plancherel, Schur-Weyl and uniform shapes, drawn one number at a time from their streams."""

import math
from fractions import Fraction

import numpy as np

from tests.naive import streams
from tests.naive.models import Dice, outcome, purpose, uniform
from tests.naive.shapes import conjugate


def fraction(words, word):
    return Fraction(word << 21 | next(words) >> 11, 2**53)


def moves_up(words, alpha, arm, leg):
    """A second word is drawn only where 32-bit floats leave a doubt."""
    word, total = next(words), np.float32(arm) * np.float32(alpha) + np.float32(leg)
    gap = np.float32((word >> 8) / 2**24) * total - np.float32(leg)
    share = fraction(words, word) if abs(gap) < total / 2**20 else Fraction(word, 2**32)
    return share * (Fraction(alpha) * arm + leg) < leg


def grown(n, first_move, move):
    """A move gives the next row and column from the cells of the arm and those of the leg."""
    rows, columns = [0] * (n + 1), [0] * (n + 1)
    for _ in range(n):
        i, j = first_move(columns[0], rows[0])
        while (rows[i], columns[j]) != (j, i):
            i, j = move([(i, x) for x in range(rows[i], j)], [(y, j) for y in range(columns[j], i)])
        rows[i], columns[j] = j + 1, i + 1
    return rows[: columns[0]]


def jack_plancherel(n, alpha, seed, sample):
    words = streams.stream(seed, purpose("jack-plancherel", n, alpha), sample)

    def move(arm, leg):
        cells = leg if moves_up(words, alpha, len(arm), len(leg)) else arm
        return cells[streams.below(words, len(cells))]

    def first_move(height, width):
        if not height:
            next(words), next(words)
        return height, width

    return grown(n, first_move, move)


def schur_weyl(n, letters, seed, sample, most=2**31 - 1):
    words = streams.stream(seed, purpose("schur-weyl", n, hex(letters)), sample)

    def first_move(height, width):
        row = min(streams.below(words, min(letters, most)), height)
        if row < height and letters > most and fraction(words, next(words)) >= most / letters:
            row = height
        return row, width

    return grown(n, first_move, lambda arm, leg: (leg + arm)[streams.below(words, len(leg + arm))])


def partition(n, blocks, seed, sample):
    dice, decay = Dice(seed, sample, "partitions", n), blocks.decay
    while True:
        size, coin = dice.bits(2)
        number = blocks.fewest + outcome(size, blocks.numbers)
        repeats = [outcome(bits, blocks.repeats) + 1 for bits in dice.bits(number)]
        parts = []
        for j, u in zip(repeats, dice.uniforms(number)):
            parts += [3 + int(-math.log(u) / (j * decay))] * j
        rest = n - sum(parts)
        most = math.exp(2 * decay - 1) / (2 * decay)
        if rest >= 0 and uniform(coin) * most < (rest // 2 + 1) * math.exp(-decay * rest):
            break
    words = streams.stream(seed, purpose("twos of partitions", n), sample)
    twos = streams.below(words, rest // 2 + 1)
    return list(conjugate(sorted(parts + [2] * twos + [1] * (rest - 2 * twos), reverse=True)))
