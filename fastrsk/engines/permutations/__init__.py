"""Runs the kernels of `kernels.permutations`, whose map has the mathematics.

`uniform` has a function for each kind of word: it allocates the batch, and fills it on threads.
`fill` picks the kernels for the share of one thread.
"""
