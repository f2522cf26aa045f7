from tests.naive import shapes, streams


def hook_edges(shape, shifted=False):
    """By the definitions of Frame, Robinson and Thrall, and of Sagan."""
    cells = shapes.cells(shape, shifted)
    return [
        (u, v)
        for u, (i, j) in enumerate(cells)
        for v, (a, b) in enumerate(cells)
        if (a == i and b > j) or (b == j and a > i) or (shifted and a == j + 1)
    ]


def walk(shape, rng, fair_coin=False):
    """The labels row by row. Choosing the arm or the leg by a fair coin is a known mistake."""
    cells, labels = shapes.cells(shape), {}
    while left := [cell for cell in cells if cell not in labels]:
        i, j = rng.choice(left)
        while True:
            arm, leg = (
                [c for c in left if c[0] == i and c[1] > j],
                [c for c in left if c[1] == j and c[0] > i],
            )
            if not arm + leg:
                break
            i, j = rng.choice(rng.choice([arm, leg]) if fair_coin and arm and leg else arm + leg)
        labels[i, j] = len(left)
    return [labels[cell] for cell in cells]


def _starts_by_blocks(outline, words, left, holds, shifted):
    side = 2
    while side < 64 and 5 * (len(outline) + outline[0]) * side < len(left):
        side *= 2
    corners = [(i, j) for i, j in shapes.cells(outline) if i % side == j % side == 0]
    blocks = [(i, j) for i, j in corners if i <= j or not shifted]
    while left:
        block, within = divmod(streams.below(words, len(blocks) * side**2), side**2)
        cell = blocks[block][0] + within // side, blocks[block][1] + within % side
        if not holds(*blocks[block]):
            blocks[block] = blocks[-1]
            blocks.pop()
        elif cell in left:
            yield cell


def _listed_starts(words, left):
    while left:
        yield left[streams.below(words, len(left))]


def _symmetric(shape):
    """The Young diagram that has a shifted one above its diagonal."""
    top = [part + i + 1 for i, part in enumerate(shape)]
    return top + [sum(part > j for part in top) for j in range(len(top), top[0])]


def seeded_walk(shape, seed, sample, small, shifted=False):
    """The walk on the rim, with the same draws as the kernels for small or for large shapes."""
    outline = _symmetric(shape) if shifted else shape
    cells = [(i, j) for i, j in shapes.cells(outline) if i < j or not shifted]
    left, words, labels, rim = list(cells), streams.stream(seed, "hook walk", sample), {}, []
    for i in reversed(range(len(outline))):
        rim += [("column", j) for j in range((*outline, 0)[i + 1], outline[i])] + [("row", i)]

    def ends_of(i, j):
        return [rim.index(("column", j)), rim.index(("row", i))]

    def holds(i, j):
        return ends_of(i, j) == sorted(ends_of(i, j))

    def diagonal(ends):
        return [len(rim) - 1 - end for end in ends] if shifted else []

    def exchange(low, high):
        rim[low], rim[high] = rim[high], rim[low]

    by_blocks = _starts_by_blocks(outline, words, left, holds, shifted)
    for start in _listed_starts(words, left) if small else by_blocks:
        ends = ends_of(*start)
        moves = streams.places_between(words, ends, small)
        while set(range(ends[0] + 1, ends[1])) - set(diagonal(ends)):
            if (place := next(moves)) not in diagonal(ends):
                ends[rim[place][0] == "row"] = place
        cell = rim[ends[1]][1], rim[ends[0]][1]
        exchange(*ends)
        if shifted:
            images = diagonal(ends)
            cell = min(cell, (rim[images[0]][1], rim[images[1]][1]))
            exchange(*images)
            if small and cell[1] == cell[0] + 1:
                exchange(*ends_of(cell[0], cell[0]))
        labels[cell] = len(left)
        left.remove(cell)
    return [labels[cell] for cell in cells]
