"""Private: arithmetic of shapes that are already checked.

One shape is a tuple of Python ints of any size. A batch is an int64 array with a shape a line,
padded with zeros, and goes to the file of the same name in `kernels.shapes`, which has the map.

=======================  ====================================================================
lattice                  Young's lattice: conjugates, containment and dominance
padding                  the zeros that end the shapes of a batch
enumeration              partitions, and the strips that fit a shape, one at a time
counting                 the number of partitions, of all or of those within a box
abacus                   beads, rim hooks, cores and quotients
hook_formula             the logarithm of the number of standard tableaux
products                 exact products of many factors, for hook and dimension formulas
murnaghan_nakayama       exact characters of the symmetric group
characters               the normalized character of one cycle
littlewood_richardson    products of Schur functions
statistics               rims, and sums over diagonals and over hooks, for experiments
=======================  ====================================================================
"""
