"""Random shapes under the Jack-Plancherel, the Schur-Weyl and the uniform measure.

**Growth.** A shape gains a cell at a time, by the second hook walk of Greene, Nijenhuis and Wilf:
from a cell outside the shape, move to another cell of its hook, which points left and up, until the
cell can be added. With uniform moves from beyond all rows and columns, that is Plancherel growth.

- If a cell of the arm weighs α and one of the leg 1, the shape has the Jack-Plancherel measure.
  Source: S. V. Kerov, "Anisotropic Young diagrams and Jack symmetric functions", 2000.
- If the walk starts in a uniform one of the first k rows, beyond all columns, the shape has the
  Schur-Weyl measure on k letters. For that is the first hook walk on what the shape leaves of a
  rectangle of k endless rows, which multiplies the chance of a cell by 1 + content / k.

**Uniform partitions.** If the multiplicity of each part i is geometric with ratio x^i, all
partitions of one size are equally likely. Draw those of the parts from 3 on, and accept them in
proportion to the chance that ones and twos make up the rest. Source: R. Arratia and S. DeSalvo,
"Probabilistic divide-and-conquer: a new exact simulation method, with integer partitions as an
example", 2016.

=================  ====================================  ==========================================
file               runs for                              why
=================  ====================================  ==========================================
`walk`             both kernels of growth                one move, in any number of lanes
`growth_in_lanes`  a batch                               a move is one gather
`scalar_growth`    too few samples to fill a vector      idle lanes cost as much as busy ones
`partitions`       uniform partitions                    O(√n) draws a trial, and O(n^¼) trials
=================  ====================================  ==========================================

The two kernels of growth give the same samples. `hook_walks` has those of the Plancherel measure,
whose rims of bits and bytes cannot weigh a move or find a row.

Words
-----
arm, leg
    Of a cell outside the shape: the other such cells to its left, and those above it.
left, top
    The length of a cell's row, and the height of its column. Its arm and leg begin there.
width, height
    The length of a shape's first row, and of its first column.
lengths
    A shape as a table: `room` lengths of rows, and then a ring of the heights of columns. A column
    that has all k rows is never in a hook, so a later one takes its place in the ring.
"""
