"""Exact answers: symmetric polynomials, their coefficients, and representations.

Polynomials are `flint.fmpz_mpoly` in x1, x2, ..., and need the `algebra` extra, as does
`schur_value`. A sum in a basis is a dict from shapes or tableaux to ints.
"""

from fastrsk.algebra._bases import complete, elementary, monomial, power_sum
from fastrsk.algebra._characters import character, normalized_character
from fastrsk.algebra._domino_straightening import domino_action, domino_straighten
from fastrsk.algebra._expansion import expand
from fastrsk.algebra._littlewood_richardson import lr_coefficient, lr_tableaux, schur_product
from fastrsk.algebra._pieri import kostka, pieri, youngs_rule
from fastrsk.algebra._plactic import count_lis, greene_invariants, knuth_class, knuth_equivalent
from fastrsk.algebra._schur import alternant, schur
from fastrsk.algebra._semistandard import count_semistandard, semistandard_tableaux
from fastrsk.algebra._specht_matrices import domino_matrix, specht_matrix
from fastrsk.algebra._straightening import straighten
from fastrsk.algebra._values import schur_value

__all__ = [
    "alternant",
    "character",
    "complete",
    "count_lis",
    "count_semistandard",
    "domino_action",
    "domino_matrix",
    "domino_straighten",
    "elementary",
    "expand",
    "greene_invariants",
    "knuth_class",
    "knuth_equivalent",
    "kostka",
    "lr_coefficient",
    "lr_tableaux",
    "monomial",
    "normalized_character",
    "pieri",
    "power_sum",
    "schur",
    "schur_product",
    "schur_value",
    "semistandard_tableaux",
    "specht_matrix",
    "straighten",
    "youngs_rule",
]
