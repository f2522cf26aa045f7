"""Arithmetic of partitions in bulk: the abacus, hook lengths, and the Littlewood-Richardson rule.

**The abacus** (James and Kerber, "The representation theory of the symmetric group", 1981). Row i
of a shape, from 0, is a bead at the place length - 1 - i. A hook of length h is a bead with a gap h
places below it, and moving the bead there removes a rim hook. Sliding every bead down in steps of k
leaves the k-core, and how far each one went is the k-quotient.

**The hook length formula** (Frame, Robinson and Thrall, "The hook graphs of the symmetric group",
1954). A shape of n cells has n! over the product of its hook lengths standard tableaux.

**Frobenius's formula** (Ivanov and Olshanski, "Kerov's central limit theorem for the Plancherel
measure on Young diagrams", 2002). The character of one k-cycle is a signed sum of the dimensions of
the shapes with a rim hook less. Over the shape's own dimension, each is a product over the beads.

**The Littlewood-Richardson rule** (Littlewood and Richardson, "Group characters and algebra",
1934). To multiply s_a by s_b, add to the shape a horizontal strip of b_1 ones, then of b_2 twos,
and so on, with no more of a letter down to any row than there are of the last letter above that
row. Each way to do so gives one term.

=======================  =========================================================================
file                     runs for, and why
=======================  =========================================================================
abacus                   `partitions.core` and `quotient` of a batch; one shape stays in Python,
                         where its parts may have any size. Also the dominoes of a domino tableau
                         that was drawn or unranked as its quotient.
characters               `algebra.normalized_character`: a step for each rim hook and row. It marks
                         the shapes whose terms cancel, and its driver does those in integers.
hook_formula             `diagrams.log_count_standard`: a step for each row and corner, however
                         long the rows are.
littlewood_richardson    `algebra.schur_product` and `lr_coefficient`: tableaux that can go on in
                         the same ways are counted together, and never listed.
rims                     experiments on shapes: a small shape as one word, to be counted; and sums
                         over hooks, 64 hooks at a time and a shape in each lane.
statistics               experiments on shapes: sums in integers, so that pieces merge exactly.
=======================  =========================================================================

Each is driven by the file of the same name in `fastrsk.shapes`, and `rims` by `statistics`. The one
switch is there: the hooks of long shapes with few rows are summed by pairs of rows, not by rims.

Words
-----
shape     a partition; in a batch, one line of an array, padded with zeros
place     a position on the abacus, which holds a bead or is a gap
runner    the places that agree mod k
rim       the beads of a shape's rows that have cells, as a bit set; a short one is one word
move      of a bead along its runner
content   of a cell, its column less its row; a diagonal is the cells of one content
strip     a horizontal one: cells added to a shape, no two in a column

`littlewood_richardson` defines its own: head, state, group, block and transition.
"""
