"""Runs the kernels of `kernels.hook_walks`, whose map has the mathematics.

=====================  ========================================================================
file                   job
=====================  ========================================================================
`standard_tableaux`    `fastrsk.hook_walk`, and the choice of kernel for a diagram
`drivers`              the scratch, the cost and the threads of each kernel that it may choose
`plancherel`           Plancherel shapes and tableaux, and domino shapes as pairs of those
`groups`               which samples go in lanes, which one by one, and on which thread
=====================  ========================================================================

A cost is the nanoseconds of one sample, and only decides how a batch is cut up for threads and
kernels, never its samples. What is called measured was timed on one thread of an AMD Zen 4 with
AVX-512.
"""
