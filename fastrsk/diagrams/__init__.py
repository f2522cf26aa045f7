"""Diagrams, which are cells with hooks, and their standard tableaux.

`young`, `shifted` and `domino` make one from a shape, `generalized` and `from_reduced_word` from a
root system, and `from_graph` from any hooks. `fastrsk.hook_walk` draws its standard tableaux,
`fastrsk.count_standard` counts them, and `standard_tableaux`, `rank` and `unrank` list them. Row
lengths will do wherever a Young diagram is expected.

`skew` makes one from two shapes. Its tableaux are counted and listed in the same way, and drawn by
`fastrsk.sample.skew_tableaux`.
"""

from fastrsk.diagrams._enumeration import rank, standard_tableaux, unrank
from fastrsk.diagrams._graphs import from_graph
from fastrsk.diagrams._hooks import hook_lengths
from fastrsk.diagrams._probability import walk_probability
from fastrsk.diagrams._shapes import domino, shifted, skew, young
from fastrsk.diagrams._weights import from_reduced_word, generalized, reduced_words
from fastrsk.posets.counting import log_count_standard
from fastrsk.posets.diagram import Diagram
from fastrsk.posets.labelling import DiagramTableau, DiagramTableauBatch
from fastrsk.posets.skew import SkewTableauBatch

__all__ = [
    "Diagram",
    "DiagramTableau",
    "DiagramTableauBatch",
    "SkewTableauBatch",
    "domino",
    "from_graph",
    "from_reduced_word",
    "generalized",
    "hook_lengths",
    "log_count_standard",
    "rank",
    "reduced_words",
    "shifted",
    "skew",
    "standard_tableaux",
    "unrank",
    "walk_probability",
    "young",
]
