"""Exact and limit laws to hold simulations against."""

from fastrsk.theory._last_passage import last_passage_pmf
from fastrsk.theory._limits import limit_route, limit_shape, limit_surface
from fastrsk.theory._lis_law import lis_counts, lis_logpmf, lis_pmf
from fastrsk.theory._plancherel_measure import plancherel_probability
from fastrsk.theory._tracy_widom import tracy_widom

__all__ = [
    "last_passage_pmf",
    "limit_route",
    "limit_shape",
    "limit_surface",
    "lis_counts",
    "lis_logpmf",
    "lis_pmf",
    "plancherel_probability",
    "tracy_widom",
]
