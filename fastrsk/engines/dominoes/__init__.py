"""Runs the kernels of `kernels.dominoes`, whose map has the mathematics and the words.

=========  ============================================================================
file       job
=========  ============================================================================
`rsk`      `fastrsk.rsk_domino`, its shape and its inverse
`words`    their work on threads; standardizes words, as the kernels take permutations
`choice`   which kernel takes which words, and what to do with those that outgrow it
`sweeps`   gives the kernels with a word in each lane their arrays
`steps`    one letter, on the grids: `fastrsk.dominoes.insert` and `delete`
`grids`    lays out the grids and calls a kernel, again if a shape outgrows its grid
`hints`    the types of what stands for a domino tableau, or for a batch
=========  ============================================================================

A cost is in nanoseconds. It decides which kernel runs and how a batch is cut up for threads, never
a result. What is called measured was timed on one thread of an AMD Zen 4 with AVX-512.
"""
