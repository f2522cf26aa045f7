"""The two hook walks of Greene, Nijenhuis and Wilf.

The hook of a cell is the cell itself with those to its right and those below it.

**A uniform standard tableau of a given diagram.** Start at a uniform cell, and move to a uniform
other cell of its hook until there is none. That corner gets the largest label and is removed. Do
the same with what remains. Sagan showed that the walk is uniform on shifted diagrams too, and
Nakada and Okamura on generalized ones. Source: C. Greene, A. Nijenhuis and H. S. Wilf, "A
probabilistic proof of a formula for the number of Young tableaux of a given shape", 1979.

**A Plancherel shape**, by the same authors' second walk. It runs outside the shape, with hooks that
point left and up, from a cell beyond all rows and columns to a cell that can be added. Adding it is
one step of the Plancherel growth process.

===================  ====================================  ========================================
file                 runs for                              why
===================  ====================================  ========================================
`graphs`             generalized diagrams, graphs          they have no rim; the plain walk, so
                                                           read it first
`single_hook`        one row, one column or one hook       the odds of its two corners are known
`small_diagrams`     other Young and shifted diagrams of   twice the lanes and no gather, but
                     under 2^15 cells, within 200 x 800    each walk scans the rows and the rim
`large_diagrams`     larger ones; a batch of shapes        a move is one gather at any size
`scalar_diagrams`    either, too few to fill a vector      idle lanes cost as much as busy ones
`small_plancherel`   Plancherel shapes to 20000 cells      as `small_diagrams`
`large_plancherel`   larger ones                           as `large_diagrams`
`scalar_plancherel`  either, too few to fill a vector      as `scalar_diagrams`
`growth_tableaux`    Plancherel tableaux, after growth     the walk finds diagonals, not cells
`scalar_walk`        both scalar kernels                   their walk
`bit_rims`           both small kernels                    their rims
`indexed_rims`       large and scalar diagrams             their rims, and where walks start
`byte_rims`          large and scalar Plancherel shapes    their rims
`lanes`              both large kernels                    their groups of samples
===================  ====================================  ========================================

`engines.hook_walks` makes the choice. Small and large kernels use random numbers differently, so
that choice is part of what a seed means. A scalar kernel draws as the one that it stands in for.

Words
-----
rim
    The boundary of a shape, read from the bottom left: a *step* right for each column and a step
    up for each row. As *digits*, up is 1 and right is 0.
place
    The position of a step on the rim.
low, high
    The places of a cell's row and column, the lesser first. Their difference is its hook length,
    and each place between them stands for one other cell of its hook.
move
    From one cell of a walk to the next: a uniform place between `low` and `high` replaces the one
    whose step is of its kind. Once they are neighbours, exchanging them removes or adds the cell.
cell number
    Cells count from 0, row by row. `labels[sample, cell]` is the result.
lane, plane
    A sample has one lane of each vector. A plane holds one quantity for all lanes.
word, half
    32 random bits from the sample's stream, and 16 of them.
"""
