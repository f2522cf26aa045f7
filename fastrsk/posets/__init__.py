"""Private: diagrams as posets of cells, whose linear extensions are their standard tableaux.

The functions that users call are in `fastrsk.diagrams`, but for the two of `counting`, which
engines and laws need. Pickles hold the names of the classes' attributes.

===========================  =====================================================================
file                         has
===========================  =====================================================================
diagram                      `Diagram`: what each kind must say of its cells and hooks
young, domino                the kinds that are given by a shape: Young, shifted and domino
skew                         a shape less a smaller one, and the batch of its tableaux
graph, generalized, cartan   those that list their hooks: any acyclic graph, and sets of roots
labelling                    the tableaux of diagrams that have no type of their own in `tableaux`
description                  a diagram as plain data, for saved results
counting                     the hook formula, and counts for graphs, where it fails
aitken                       the determinant that counts the tableaux of a skew shape
ideals, ranks                the lattice of ideals, and the driver of `kernels.posets.ranking`
statistics                   tallies of labellings, for experiments
marginals                    the exact law of the cell that has a given label
===========================  =====================================================================

A *labelling* is a tableau as an array with the label of each cell. The *cohook* of a cell is the
other cells that have it in their hooks.
"""
