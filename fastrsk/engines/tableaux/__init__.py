"""Runs those kernels of `kernels.tableaux` that draw; the types in `tableaux` run the others.

`hook_content` draws uniform semistandard tableaux. `skew` draws uniform standard tableaux of a skew
shape, on `kernels.posets.sampling`.
"""
