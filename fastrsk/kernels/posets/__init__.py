"""Standard tableaux of any diagram, as linear extensions of the poset of its cells.

The cells with the labels 1 to k form an ideal of the poset, so a standard tableau is a path through
the lattice of ideals, from the empty one to the whole. Count the paths from each ideal to the top.
The rank of a tableau is then the sum, over its steps, of the paths that branch off by an earlier
cell, and to unrank is to take the last branch that the rest of the rank can pay for.

    K. De Loof, H. De Meyer and B. De Baets, "Exploiting the lattice of ideals representation of a
    poset", 2006.
    J. G. Propp and D. B. Wilson, "Exact sampling with coupled Markov chains and applications to
    statistical mechanics", 1996.

==========  ======================================================================================
file        runs for
==========  ======================================================================================
ranking     `diagrams.rank` and `unrank`. It is driven by `posets.ranks`; the lattice comes from
            `posets.ideals`, once for each diagram.
sampling    `sample.skew_tableaux`, through `engines.tableaux.skew`. A shape with few ideals draws a
            rank. Any other needs no lattice: it is drawn by Propp and Wilson's coupling from the
            past, with a sample in each lane. The file says how, and defines its own words.
statistics  the experiment on hook walks, through `posets.statistics`: the sums of each cell's
            labels, the places of the largest, and how often each tableau came up. A tableau of a
            small diagram is counted as one word. Others are ranked with no search among covers,
            by a table of ideals and cells, which only diagrams with few tableaux can afford.
==========  ======================================================================================

labelling
    An array with the label of each cell, from 1. It is standard if each cell has a smaller label
    than the rest of its hook.
ideal
    A set of cells that can hold the labels 1 to k. Kernels know it only by its number.
cover
    A step from an ideal to one with one more cell.
"""
