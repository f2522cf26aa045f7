"""RSK of words: check the input, choose a kernel of `kernels.words`, and wrap its result.

===================  =====================================================================
`rsk`                `fastrsk.rsk` and `fastrsk.rsk_shape`
`rsk_inverse`        `fastrsk.rsk_inverse`
`insertion`          cuts a batch of words into chunks, and runs a kernel on each
`reverse_insertion`  the same for pairs of tableaux
`choice`             which kernel is the fastest, and where each threshold comes from
`growth`             a chunk, or a whole brief call, through growth diagrams
`long_word`          one long word, on a pipeline of threads; a tall shape, as a transpose
`long_word_inverse`  the same backwards
`coding`             from letters to the keys that kernels compare, and back
`ranking`            the keys of floats and of integers that lie far apart
`footprint`          the memory that all this takes
===================  =====================================================================

The costs that go to `run_chunks` and `run_stoppable` are estimates in nanoseconds. They only size
the threads' chunks, and decide whether a call is long enough to watch for Ctrl-C.
"""
