"""Runs a kernel's own source as plain Python, so that a small first call waits for no compiler.

A kernel is interpreted only while it is neither in memory nor in the cache, and only until it has
used its allowance of operations. Whatever goes beyond that, or is not known here to mean the same
as in Numba, raises: the call's writes are then undone, and the kernel is compiled.

==============  ==============================================================================
`first_calls`   the choice between interpreting and compiling; read it first
`functions`     rewrites a function so that its integers wrap, and its operations are counted
`memory`        arrays and spans that read as in Numba, and whose writes can be undone
`lanes`         the vector type and its primitives, on NumPy arrays
==============  ==============================================================================
"""
