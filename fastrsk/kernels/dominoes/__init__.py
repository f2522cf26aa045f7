"""Domino insertion: the Robinson-Schensted correspondence for signed permutations.

To insert the letter x, keep the dominoes with smaller labels. Add x as a horizontal domino at the
end of the first row, or if it is barred as a vertical one at the foot of the first column. Then put
the larger dominoes back in order. One whose cells are free stays. One that has lost a cell turns
about the other. One that has lost both goes to the end of the next row if it is horizontal, and of
the next column if it is vertical. The shape ends up larger by one domino, which Q records.

The correspondence is Barbasch and Vogan's, this rule is Garfinkle's, and van Leeuwen added the
core. Source: M. Shimozono and D. E. White, "A color-to-spin domino Schensted algorithm", 2001.

The rule looks at every larger domino. The sweeps do so too, for a vector of words at once and with
no branch. The grids visit only the dominoes that move, which are O(√n) for a letter of a random
word.

=================  =============================  ==================================================
file               runs for                       why
=================  =============================  ==================================================
`sweeps`           the next two                   the local rule on a vector of words; read it first
`sweep_insertion`  batches up to n = 2047, and    O(n) a letter, shared by up to 64 words
                   any short word
`sweep_deletion`   their inverse                  the same rule, with the sweeps the other way
`moves`            the next two                   the grid, and one move on it; read it first
`insertion`        long words, small batches,     makes moves until the gap leaves the old shape
                   `dominoes.insert`
`deletion`         their inverse, and `delete`    the same moves, on the tableau turned half round
`standardization`  every word                     the others take only signed permutations
=================  =============================  ==================================================

A sweep's lane is a byte for shapes of up to 125 rows and columns, and two bytes up to 32765.
Insertion finds out which words outgrow it, and `engines.dominoes` does those again. For the shape
alone on the core 0 or 1, it takes Schensted's shape of the doubled word in place of the grids.

Words
-----
barred
    Negative, of a letter. Its *label* in the tableau is its absolute value.
core
    The staircase at the top left, which no domino covers.
tile
    Where a domino lies: the row and column of its top left cell, and 1 if it is vertical.
line, place
    A row or a column, and a position in it. Line 2a is row a, and line 2a + 1 is column a. A
    domino lies `along` one line and `across` two others.
grid, layout
    The label of each cell, stored both by rows and by columns; and where each line is stored.
gap
    The two cells that the dominoes put back so far cover, but did not cover before.
move
    Putting back the next domino that the gap overlaps.
slot, sweep
    Where a domino is kept, in the order of the labels; and one pass over the slots.
lane
    In a sweep, one word's part of a vector. On the grids, one of the words that take turns, a move
    each.
"""
