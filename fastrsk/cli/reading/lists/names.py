"""The names that may stand before a list, by what they do to it."""

import re

TYPE = r"u?int\d*|Int\d*|UInt\d*|[fF]loat\d*|BigInt|Any|Integer|Real|double|single"
# Their arguments are the items.
SEQUENCES = re.compile(rf"c|list|List|rbind|vertcat|Vector|Matrix|Array|{TYPE}")
# They leave the numbers of a list as they are.
WRAPPERS = re.compile(
    r"(?i)(as)?(nd|contiguous)?array|(as|immutable|mutable)?(dense)?matrix|mat|matrixform"
    r"|tableform|grid|vector|vec|vecsmall|col|list|tuple|deque|tensor|dataframe|series|word"
    rf"|(signed)?permutation|perm(list)?|{TYPE}"
)
# Classes and calls that show a list as it is. Their names are skipped with a note.
LIKELY_WRAPPERS = re.compile(
    r"(?!.*(Matri|Mat$|Permutations|Group))[A-Z]\w*|print|println|disp|rsk|lis"
)
# They leave a word as it is.
TRANSPOSITIONS = re.compile(r"(?i)t|transpose|adjoint")
# They change a list, or make another.
OPERATIONS = re.compile(
    r"(?i)t|.*(transp|rev|sort|inv(?!olution)|flip|rot|roll|shuffl|sampl|reshape|diag|zeros|"
    r"ones|rand|sum|triu|tril|repeat|repmat|tile|kron|[hd]stack|column_stack|hcat|horzcat|permute|"
    r"sparse|range|conjugate|complement|flatten|ravel|unique|adjoint|symmetric|hermitian|"
    r"triangular|toeplitz|hankel|circulant|accumul).*|set|abs|exp|log|rep|seq|eye|cat|rest|most"
)
