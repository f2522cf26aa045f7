"""Spellings that no writer of `writers` has, and files that can be read in two ways."""

import re
import textwrap
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from tests.cli.reading.writers import r_blocks

pytestmark = pytest.mark.unchecked

W, V, M, N = [3, 1, 4], [2, 5, 1], [[3, 0], [2, 7]], [[5, 4], [6, 9]]


@pytest.mark.parametrize(
    ("command", "file", "right"),
    [
        ("rsk", "[ 1 .. 3 ]\n[ 5, 3 .. 1 ]\n[  ]", [[1, 2, 3], [5, 3, 1], []]),
        ("rsk", "list(1:3, 3:1, c(4L, 1:2))", [[1, 2, 3], [3, 2, 1], [4, 1, 2]]),
        ("rsk", "w = [1:2:5 2];", [[1, 3, 5, 2]]),
        ("rsk", "[ 3, 1\\\n4, \\\n 2 ]", [[3, 14, 2]]),
        ("rsk", "[- 3, 1, - 4]$", [[-3, 1, -4]]),
        ("rsk", "w = [3 1 ...\n 4]';", [W]),
        ("rsk", "UInt8[0x03, 0x01, 0x04]", [W]),
        ("rsk", "%3 = Vecsmall([3, 1, 4])", [W]),
        ("rsk", "Out[2]= {3, 1, \n \n>    4}", [W]),
        ("rsk", "(* saved *)\n{3.`, 1.`20., 4.*^0}", [W]),
        ("rsk --no-wrapped", "[[3], [1], [4]]", [[3], [1], [4]]),
        ("rsk", "w <-\n1:3", [[1, 2, 3]]),
        ("rsk", '"1 2 3" \n"2 3 1" ', [[1, 2, 3], [2, 3, 1]]),
        ("rsk", "    gap> w := [ 3, 1, 4 ];;", [W]),
        ("rsk", '["3 1 4", "2 5 1"]', [W, V]),
        ("rsk", "[3, 1, 4]\n2 5 1", [W, V]),
        ("rsk", "Perm([3, 1, 4])", [W]),
        ("rsk", "1 2 3\n2 1 3\n3 2 1", [[1, 2, 3], [2, 1, 3], [3, 2, 1]]),
        ("rsk", '"3",1,4\n"2",5,1', [W, V]),
        ("rsk", "7", [[7]]),
        *(("rsk", f"{name}([3, 1, 4])", [W]) for name in ("adjoint", "np.transpose", "deque")),
        ("rsk", "Vector[column](3, {1 = 3, 2 = 1, 3 = 4}, datatype = anything)", [W]),
        ("rsk", "w[9] = {3, 1, 4}\nw[4] = {2, 5, 1}", [W, V]),
        ("rsk", "0 1 2\n0 2 1", [[0, 1, 2], [0, 2, 1]]),
        ("rsk", "3,1,\n2,5,1", [[3, 1], V]),
        ("matrix", "array(1 .. 2, 1 .. 2,[(1, 1)=3,(2, 1)=2,(2, 2)=7])", M),
        ("matrix", "A(1,:) = [3 0]; A(2,:) = [2 7];", M),
        ("rsk --wrapped", "3 1\n4", [W]),
        ("rsk --wrapped", "[3 1\n 4 2]", [[3, 1, 4, 2]]),
        ("rsk --no-wrapped", "[3 1 4\n 2]", [W, [2]]),
        ("rsk --no-cycles", "[ (), (2,3) ]", [[], [2, 3]]),
        ("rsk --no-index", "1. 3 1\n2. 4 1", [[1, 3, 1], [2, 4, 1]]),
        ("matrix", "A = [...\n3 0; % first\n2 7 ...\n];", M),
        ("matrix", "[\n3 0\n2 7\n]", M),
        ("matrix", "[3, 0\n 2, 7]", M),
        ("matrix", "np.matrix('3 0; 2 7')", M),
        ("matrix", "matrix([3,0],[2,7])$", M),
        ("matrix", "matrix(c(3, 2, 0, 7), 2)", M),
        ("matrix", "structure(c(3, 2, 0, 7), .Dim = c(2L, 2L))", M),
        ("matrix", "<<3, 2> | <0, 7>>;", M),
        ("matrix", "<3, 0; 2, 7>", M),
        ("matrix", "⎡3  0⎤\n⎢    ⎥\n⎣2  7⎦", M),
        ("matrix", "     [3  0]\nA := [    ]\n     [2  7]", M),
        ("matrix", "[3|0]\n[-+-]\n[2|7]", M),
        ("matrix", "[3 0]\n\n[2 7]", M),
        ("matrix", "[3; 1; 4;;]", [[3], [1], [4]]),
        ("matrix", "{{1.125, 2}}", [[1.125, 2]]),
        ("matrix", "3.0D+00 0.0D+00\n2.0D+00 0.7D+01", M),
        ("matrix", "[[[3, 0], [2, 7]]]", [M]),
        ("matrix", "[\n[3 0]  [5 4]\n[2 7], [6 9]\n]", [M, N]),
        ("matrix", "[3 0]  [5 4]\n[2 7]  [6 9]", [M, N]),
        ("matrix", "A(:,:,1) = [3 0; 2 7];\nA(:,:,2) = [5 4; 6 9];", [M, N]),
        ("matrix --stack", "3 0\n2 7\n\n5 4\n6 9", [M, N]),
        ("matrix --no-stack", "3 0\n2 7\n\n5 4\n6 9", M + N),
        ("matrix --no-stack", "[[3, 0], [2, 7]]\n[[5, 4], [6, 9]]", M + N),
        ("matrix --characters", "30\n27", M),
        ("rsk --characters", "3 1 4\n2,5,1", [W, V]),
        ("rsk --characters", "[[3,1,4],[2,5,1]]", [W, V]),
        ("rsk --characters", "[word: 314, word: 2,15]", [W, [2, 15]]),
        ("rsk --characters --wrapped", "31\n4", [W]),
    ],
)
def test_a_form_with_nothing_to_skip_is_read_without_a_word(read, command, file, right):
    found = read(command, file)
    assert (found.numbers, found.error, found.notes) == (right, "", "")


@pytest.mark.parametrize(
    ("command", "file", "right", "note"),
    [
        ("rsk", "w = 3,1,4", [W], "'w ='"),
        ("rsk", "n = 3\nw = 3 1 4", [W], "'n = 3'"),
        ("rsk", "clc; n = 3; w = [3 1 4];\ndisp(w)", [W], "'disp(w)'"),
        ("rsk", "shape = (2, 1)\n3 1 4\n2 5 1", [W, V], "'shape = (2, 1)'"),
        ("rsk", "Row reading words\n3 1 4\n2 5 1", [W, V], "'Row reading words'"),
        ("rsk", "a b\n1 3 2", [[1, 3, 2]], "'a b'"),
        ("rsk", "Permutations, n=3\n1,2,3\n2,1,3", [[1, 2, 3], [2, 1, 3]], "n=3'"),
        ("rsk", "Trial 1:\na 3 1 4\nb 2 5 1", [W, V], "'Trial 1:'"),
        ("rsk", "dtype: int64\n3 1 4\n2 5 1", [W, V], "a title"),
        ("rsk", "shape: (2, 3)\nw: 3 1 4\nv: 2 5 1", [W, V], "a title"),
        ("rsk", "[[3], [1], [4]]", [[3], [1], [4]], "--wrapped would make them one word"),
        ("rsk --wrapped", "[[3]\n [1]\n [4]]", [W], "as one word"),
        ("rsk", '[1] "3" "1" "4"', [W], "such as [1]"),
        ("rsk", '["0110", "1001"]', [[110, 1001]], "--characters would"),
        ("rsk", "(1342)", [[1342]], "--characters would"),
        ("rsk", "   1  2  3\n1  3  1  4", [W], "an index"),
        ("rsk", '  "1" 3 1 4', [W], "an index"),
        ("rsk", "    sage: Word([3,1,4])\n    [3, 1, 4]", [W], "a command"),
        ("rsk", "Words of 3\n[[1]]\n[1] 3 1 4\n\n[[2]]\n[1] 2 5 1", [W, V], "'Words of 3'"),
        ("matrix", "Example 1\nOut[1]= {{3, 0}, {2, 7}}", M, "'Example 1'"),
        ("matrix", "Matrix 1\n     [,1] [,2]\n[1,]    3    0\n[2,]    2    7", M, "'Matrix 1'"),
        ("matrix", "A =\n\n 1 0 2\n 2 3 1\n 3 1 2", [[1, 0, 2], [2, 3, 1], [3, 1, 2]], "'A ='"),
        ("matrix", "3; 1; 4", [W], "in brackets it would be a column"),
        ("rsk --characters", "sage: w\nword: cad", [W], "a command"),
        ("rsk --characters", '{"words": ["314", "251"]}', [W, V], "'words'"),
        ("rsk --cycles", "Perm([[1,2]])\nPerm([])", [[2, 1], [1, 2]], "2 permutations"),
        ("rsk --cycles", "gap> a;\n(1,2)\ngap> b;\n()", [[2, 1], [1, 2]], "2 permutations"),
        ("rsk --cycles", "[(1, 3), (2, 4)]", [[3, 4, 1, 2]], "1 permutation"),
        ("rsk --cycles", "[(1, 2), (1, 3)]", [[2, 1, 3], [3, 2, 1]], "2 permutations"),
        ("rsk", "  0 1\n3 1 4\n2 5 1", [[0, 1], W, V], "--header would skip it"),
        ("rsk", "- 3 1 4\n- 2 5 1", [W, V], "such as '-'"),
        ("rsk", "(1) [3,1,4]\n(2) [2,5,1]", [W, V], "such as '(1)'"),
        ("rsk", "w1 [3,1,4]\nw2 [2,5,1]", [W, V], "such as 'w1'"),
        ("rsk", '[1] "3 1 4"\n[1] "2 5 1"', [W, V], "such as '[1]'"),
        ("rsk", str(pd.Series([W, V])), [W, V], "'dtype: object'"),
        ("rsk", 'id,word\n7,"3 1 4"\n9,"2 5 1"', [W, V], "--no-index would keep it"),
        ("rsk", "Word 1:\n3 1 4\nWord 2:\n2 5 1", [W, V], "'Word 2:'"),
        ("rsk", "Tableau([[3, 1, 4]])", [W], "the name 'Tableau'"),
        ("rsk", '{"w": [3, 1, 4], "tags": ["a"]}\n{"w": [], "tags": []}', [W, []], "key 'tags'"),
        ("rsk", "w = [3, 1, 4]\nv = [2, 5, 1]", [W, V], "--key NAME would choose one"),
        ("rsk", ">>> w = [3, 1, 4]\n>>> w\n[3, 1, 4]", [W], "line 2, a command"),
        ("rsk", "1 2 3 4\n3 1 4 2", [[1, 2, 3, 4], [3, 1, 4, 2]], "two-line notation"),
        ("rsk", "3\n3 1 4", [[3], W], "may be the length"),
        ("rsk", "0\n3\n1\n4", [[0, *W]], "as pandas heads a column"),
        ("rsk", "1 3 1 2\n2 2 3 1", [[1, 3, 1, 2], [2, 2, 3, 1]], "--index would skip it"),
        ("rsk", "9 2 4 7 1\n3 10 8 6 5", [[9, 2, 4, 7, 1], [3, 10, 8, 6, 5]], "--wrapped would"),
        ("rsk", "3, 1,\n4", [[3, 1], [4]], "--wrapped would"),
        ("rsk", " 0  1  2\n 3  1  4", [[0, 1, 2], W], "--header would skip it"),
        ("rsk", "0\n2\n0\n1", [[0, 2, 0, 1]], "as pandas heads a column"),
        ("rsk", '"1",3,1,4', [[1, *W]], "--index would skip it"),
        ("rsk", "V1 V2 V3\n1 3 1 4", [[1, *W]], "--index would skip it"),
        ("rsk", "## [1] 3 1 4\n2 5 1", [V], "line 1, a comment with numbers"),
        ("rsk", "Involution([3, 2, 1])", [[3, 2, 1]], "the name 'Involution'"),
        ("rsk", "list(`1` = c(3, 1, 4), `2` = c(2, 5, 1))", [W, V], "such as '`1`'"),
        (
            "rsk --key v",
            "# name: w\n# type: matrix\n 3\n# name: v\n# type: matrix\n 2 5 1",
            [V],
            "'w'",
        ),
        ("matrix", "  A\nA 3\nB 0\nC 4", [[3], [0], [4]], "an index"),
        ("matrix", "2 2\n3 0\n2 7", [[2, 2], *M], "may be the size"),
        ("matrix", "data.frame(a = c(3, 2), b = c(0, 7))", M, "such as 'a'"),
        ("matrix", "    a    b\n    __   __\n\n    3    0\n    2    7", M, "'a b'"),
        ("rsk", "123 132 213", [[123, 132, 213]], "--characters would"),
        ("rsk", "815\n907", [[815, 907]], "--characters would"),
        ("rsk", "[(), (2, 3)]", [[], [2, 3]], "--cycles would"),
        ("rsk --key v", "w = [3, x]\nv = [2, 5, 1]\nu = 3 1", [V], "the list of 'w'"),
        ("rsk --key v", '{"w": [3, 1, 4], "v": [2, 5, 1]}', [V], "the key 'w'"),
        ("rsk --no-header", "w = 3 1 4\n2 5 1", [W, V], "'w ='"),
        ("rsk --header --index", "[[0, 1, 2], [7, 3, 1, 4]]", [W], "the first row"),
        ("matrix", "No,Yes\n3,0\n2,7", M, "'No,Yes'"),
        ("matrix", "  A =\n3 0\n2 7", M, "'A ='"),
        ("matrix", "  A\n3 0\n2 7", M, "'A'"),
        *(("matrix", f"{title}\n3 0\n2 7", M, title) for title in ("(2x2)", "M(2,2)", "size: 2 2")),
        *(("matrix", f"{names}\n3,0\n2,7", M, names) for names in ("0-9,10-19", "x[0],x[1]")),
        ("matrix", "| a | b |\n|-|-|\n| 3 | 0 |\n| 2 | 7 |", M, "'| a | b |'"),
        ("matrix", ",10,20\na,3,0\nb,2,7", M, "',10,20'"),
        ("matrix", "a,b,c\n3,0,\n2,7,", M, "the empty columns"),
        ("matrix", "year,2019,2020\na,3,0", [[2019, 2020], [3, 0]], "--header would skip it"),
        ("matrix", '[["a", "b"], [3, 0], [2, 7]]', M, "a header"),
        ("matrix", "rbind(a=c(3, 0), b=c(2, 7))", M, "such as 'a'"),
        ("matrix", "   y\nx   1 2\n  1 3 0\n  2 2 7", M, "the name of an axis"),
        ("matrix", str(pd.DataFrame(M).rename_axis(index="x", columns="y")), M, "an axis"),
        ("matrix", str(pd.DataFrame(M).rename_axis(index="x")), M, "an index"),
        ("matrix", "2×2 SparseMatrixCSC{Int64, Int64} with 3 stored entries:\n3 ⋅\n2 7", M, "2×2"),
        ("matrix", "[3;0]\n[2;7]", M, "--stack would"),
        ("matrix", "[[3 0; 2 7], [5 4; 6 9]]", [M, N], "MATLAB would join them"),
        ("matrix", "3 0\n2 7\n\n5 4\n6 9\n3 0", [*M, *N, M[0]], "read as one matrix"),
        ("matrix", "Matrix([3, 0])", [[3, 0]], "SymPy would make it a column"),
        ("matrix", "[3, 0,\n 2, 7]", [[3, 0, 2, 7]], "as one row"),
        ("matrix", "5 1.2346e+05", [[5, 123460]], "may have been rounded"),
        ("matrix --key B", "A =\n3 0\n2 7\nB =\n5 4\n6 9", N, "another name: 'A'"),
        ("rsk --cycles", "e\n(1,2)", [[1, 2], [2, 1]], "2 permutations of 1 to 2"),
        ("rsk --cycles", "Permutation(1, 2)", [[0, 2, 1]], "of 0 to 2"),
        ("rsk --cycles", "[(1, 3), (2,)]", [[3, 2, 1]], "of 1 to 3"),
        ("rsk --cycles", "Group([ (1,2), (3,4) ])", [[2, 1, 3, 4], [1, 2, 4, 3]], "1 to 4"),
        (
            "rsk --cycles",
            "PermutationGroup([[(1,2),(3,4)], [(1,3)]])",
            [[2, 1, 4, 3], [3, 2, 1, 4]],
            "2",
        ),
        ("rsk --cycles", "(1,2)\n  (3,4)", [[2, 1, 4, 3]], "--no-wrapped would"),
        ("rsk --cycles --characters", "(132)(45)", [[3, 1, 2, 5, 4]], "1 to 5"),
        ("rsk --characters", "9a1", [[9, 10, 1]], "as 10, 11"),
        ("rsk --characters", "+-+\n---\n()", [[43, 45, 43], [45] * 3, [40, 41]], "Unicode"),
        ("rsk --characters", '"b a"', [[98, 32, 97]], "Unicode"),
        ("rsk --characters --header --index", ",w\n0,314", [W], "such as '0,'"),
    ],
)
def test_what_is_skipped_or_in_doubt_is_named(read, command, file, right, note):
    found = read(command, file)
    assert (found.numbers, found.error) == (right, "")
    assert note in found.notes


@pytest.mark.parametrize(
    ("command", "file", "flag"),
    [
        ("rsk", "[3 1\n 4 2]", "wrapped"),
        ("rsk", "31425\n25143", "characters"),
        ("rsk", "1121\n2113", "characters"),
        ("rsk", "word: 3,14\nword: 21", "characters"),
        ("rsk", "[ (1,2,3), (1,2) ]", "cycles"),
        ("rsk", "1. 3 1 4\n3. 2 5 1", "index"),
        ("rsk", "w = 3 1\n2 5 1", "header"),
        ("rsk", "0  1  2\n0  3  1  4\n1  2  5  1", "header"),
        ("rsk --cycles", "(132)(45)", "characters"),
        ("rsk --characters", "word\n314", "header"),
        ("matrix", "3 0\n2 7\n\n5 4\n6 9", "stack"),
        ("matrix", "3 0; 2 7\n5 4; 6 9", "stack"),
        ("matrix", "0110\n1001", "characters"),
    ],
)
def test_two_likely_readings_are_refused_and_the_flags_choose(read, command, file, flag):
    error = read(command, file).error
    assert f"say --{flag} " in error
    assert f"or --no-{flag} " in error
    one, other = (read(f"{command} --{no}{flag}", file).numbers for no in ("", "no-"))
    assert None is not one != other is not None


@pytest.mark.parametrize(
    ("command", "file", "error"),
    [
        *(("rsk", f"{first} 3\n1 2", "line 1, field 1") for first in ("1/2", "2+i", "1`4", "1//2")),
        ("rsk", "3 1 4#2 5", "field 3 is '4#2'"),
        ("rsk", '"3","1"4', "line 1, field"),
        ("rsk", 'x\n3\n""\n4', "line 3 has an empty field"),
        ("rsk", "0.10000000000000000001 0.1", "no float tells apart"),
        ("rsk", "word 3,1,4\nword 7,5,1", "whose number may be data"),
        ("rsk", "a,3,1\nb,2,5\nc,4,1;2", "line 3 has 'c,4,1' for an index"),
        ("rsk", "word: 3,x1,4\nword: 2,5,1", "line 1, field 2"),
        ("rsk", "The word is 3 1 4\n2 5 1", "line 1 has both words and a row of numbers"),
        ("rsk", "w = 3 1 4\nv = 2 5 1\n6 7\nu = 1 2", "line 3 has no label"),
        ("rsk", str(pd.Series([None, 3, 1])), "line 1, field 2 is 'NaN'"),
        ("rsk", str(pd.Series([None, 3, 1], list("abc"), "Int64")), "line 1, field 2 is '<NA>'"),
        ("rsk", "[1] NA  3\n[1] 1 2", "line 1 has 'NA'"),
        ("rsk", "<NA>\n3\n1", "line 1, field 1 is '<NA>'"),
        ("rsk", "1 2\n" + "-" * 1200 + " 3 1", "line 2, field 1"),
        ("rsk", "word: 3,1,4,...", "abridged"),
        ("rsk", str(np.arange(2000)), "abridged"),
        ("rsk", str(np.arange(2000) + 10**18), "abridged"),
        ("rsk", "{3, 1, <<91>>, 4}", "abridged"),
        ("rsk", str(pd.Series(range(100))), "abridged"),
        ("rsk", '[1] 3 1\n [ reached getOption("max.print") -- omitted 9 entries ]', "abridged"),
        ("rsk", "[1] 3 1\n[4] 2", "line 2 starts at [4], after 2 numbers"),
        ("rsk", "[3, 1 4]", "both commas and spaces"),
        ("rsk", "[3 - 1 4]", "may subtract"),
        ("rsk", "[3, 1', 4]", "has a prime"),
        ("rsk", "[3, [1, 4]]", "line 1 has '[1, 4]]' out of place"),
        ("rsk", "[[3, 1],\n [[4]]]", "line 2 has a list that is not as deep"),
        ("rsk", "[[[3, 1]]]", "a stack of matrices"),
        ("rsk", "[" * 2000, "nested too deeply"),
        ("rsk", "[ 1, 3 .. 6 ]", "passes 6"),
        ("rsk", "[3:1]", "never reaches 1"),
        ("rsk", "[1:999999999999999]", "would take"),
        ("rsk", "{1:3, 2:1}", "line 1"),
        *(("rsk", f"{call}([3, 1])", "not carried out") for call in ("sorted", "Reverse", "perms")),
        *(("rsk", f"{{3, 1}}{end}", "not carried out") for end in ("[[2]]", " // Reverse")),
        ("rsk", "adjoint([3 0; 2 7])", "not carried out"),
        ("rsk", "w(2) = 1\nw(1) = 3", "line 2 sets part 1 of w after part 2"),
        ("matrix", "A(1,:) = [3 0]; A(3,:) = [2 7];", "line 1 sets part 3 of A after part 1"),
        ("matrix", "A(:,:,2) =\n3 0\nA(:,:,1) =\n2 7", "line 3 sets part 1"),
        *(("matrix", f"{name}([[3, 0]])", "not carried out") for name in ("Symmetric", "IdMat")),
        ("matrix", '{"rows": 2, "data": [3, 0, 2, 7]}', "which may give its shape"),
        ("matrix", "2 3\n3 0 4\n2 7 1", "the size of the matrix: say --header"),
        ("matrix", 'structure(list(a = c(3, 0)), class = "pair")', "may change the numbers"),
        ("matrix", "structure(list(a = c(3, 0)))", "no data frame"),
        ("matrix", "Matrix(2, 2, {1 = 3})", "outside its size"),
        ("matrix", str(pd.DataFrame({"w": range(99)})), "abridged"),
        ("matrix", '2 x 2 sparse Matrix of class "dgCMatrix"\n\n[1,] 3 .', "writeMM"),
        ("matrix", "row_1,3,0row_2,2,7\nrow_3,5,4\nrow_4,6,9", "both words and a row of numbers"),
        ("rsk", "c(3, 1)[2]", "not carried out"),
        ("rsk", '{"word": [3, 1], "shape": [1, 1]}', "--key NAME"),
        ("rsk", '{"word": "3 1 4", "shape": [2, 1]}', "--key NAME"),
        ("rsk", '{"w": [null, 1]}', "'null'"),
        ("rsk", "w = [3, 1]\nP = [[1], [3]]", "--key NAME"),
        ("rsk", "sage: w = [3, 1, 2]\nsage: w.inverse()\n[2, 3, 1]", "line 1 has numbers that"),
        ("rsk", "Cycles[{{1, 3}}]", "say --cycles"),
        ("rsk", "Permutation([(1, 2), (3, 4)])", "say --cycles"),
        *(("rsk", file, "say --characters") for file in ('["abc"]', "w = '314';", "w = abc")),
        ("rsk", " 0 1\n0 3 0\n1 2 7", "say --header"),
        ("rsk", "[word: 314, word: 21]", "say --characters"),
        ("rsk --key v", "w = [3, 1]", "no list named 'v'"),
        ("rsk --key v", "3 1", "this is a table"),
        ("rsk --cycles", "(1,2)(2,3)", "must be disjoint"),
        ("rsk --cycles", "(1,2)( [...] )", "abridged"),
        ("rsk --cycles", "(1,2)\n3 1 2", "line 2 has '3 1 2', which is not a cycle"),
        ("rsk --cycles", "(1,999999999999999)", "would take"),
        ("rsk --characters", "314 251", "one word or several"),
        ("rsk --characters", "3-14", "put the word in quotes"),
        ("matrix", "A = [3 0 4\n     2 7];", "line 2 has 2 entries, but line 1 has 3"),
        ("matrix", "[3 0; 2]", "but its first row has 2"),
        *(("matrix", f"[3 0; 2 7]{mark}", "not carried out") for mark in "'~"),
        ("matrix", "t(matrix(1:4, 2))", "not carried out"),
        ("matrix", "[[3; 2] [0; 7]]", "made of blocks"),
        ("matrix", "[[3 0]\n[2 7], [5 4]\n[6 9]]", "with and without a comma"),
        ("matrix", "Matrix(2, 3, [[3, 0], [2, 7]])", "do not fit its size, 2 x 3"),
        ("matrix", "Matrix(1, 4, [[3, 0], [2, 7]])", "rows that do not fit"),
        ("matrix", "Matrix([[3, 0], [2, 7]], scan = columns)", "may change the numbers"),
        ("matrix", "matrix(GF(2), [[3, 0]])", "GF(...)"),
        ("matrix", "[[[3, 0]], [[2, 7], [5, 4]]]", "the matrices of a stack have one size"),
        ("matrix", "A =\n 1.0e+03 *\n 0.0030 1.2000", "line 2 has a scale factor"),
        ("matrix", "Columns 1 and 2:\n3 0\nColumn 4:\n5", "line 3 announces columns 4 to 4"),
        ("matrix", "3×2 Matrix{Int64}:\n 3 0\n 2 7", "announces the size 3×2"),
        ("matrix", "     [,1]\n[1,]    3\n[3,]    2", "labels do not go [1,], [2,]"),
        ("matrix", str(pd.DataFrame(np.ones((99, 99), int))), "abridged"),
        ("matrix", "# type: int32 matrix\n# ndims: 2\n 1 2\n 3\n 0", "save -ascii"),
        ("matrix", "%{\n[3 0]\n%}\n[2 7]", "a block of comments"),
        ("matrix", ",,a\n0,7,3\n1,9,2", "two columns of labels"),
        ("matrix", ",5,6\n7,3,0\n9,2,7", "say --header"),
    ],
)
def test_what_is_wrong_is_refused_with_its_reason(read, command, file, error):
    found = read(command, file)
    assert (found.numbers, found.notes) == (None, "")
    assert error in found.error


def test_numpy_wraps_a_word_of_any_length_and_it_stays_one_word(read):
    rng = np.random.default_rng(1)
    for n in range(1, 130):
        word = rng.permutation(n) * rng.choice([1, 7, 1000])
        assert read("rsk", str(word)).numbers == [word.tolist()]


@pytest.mark.parametrize("n", [40, 130, 20_000])
def test_a_permutation_that_is_broken_into_lines_is_noticed(read, n):
    word = np.random.default_rng(1).permutation(n).tolist()
    file = textwrap.fill(" ".join(map(str, word)), 30)
    assert "--wrapped would join them" in read("rsk", file).notes
    assert read("rsk --wrapped", file).numbers == [word]


def test_blocks_of_columns_are_plain_lines_if_there_is_no_header(read):
    file = r_blocks([[7] * 13])
    assert "--no-header would" in read("rsk", file).notes
    assert read("rsk --no-header", file).numbers == [[*range(1, 13)], [7] * 12, [13], [7]]


def test_names_among_numbers_do_not_suggest_characters(read):
    error = read("matrix", '[{"name": "ab", "x": 3}, {"x": 0}, {"x": 2}]').error
    assert "no list of numbers" in error
    assert "--characters" not in error


@pytest.mark.parametrize("width", [9, 12, 101, 2500])
@pytest.mark.parametrize("write", [pd.DataFrame.to_csv, pd.DataFrame.to_string])
def test_the_labels_of_a_wide_frame_are_skipped(read, write, width):
    matrix = np.random.default_rng(1).integers(2, 12, (3, width))
    for command in "rsk", "matrix":
        assert read(command, write(pd.DataFrame(matrix))).numbers == matrix.tolist()


def test_notes_are_few_however_much_is_skipped(read):
    found = read("rsk", "".join(f">>> w{k}\n[3, 1, 4]\n" for k in range(99)))
    assert (found.numbers, found.notes.count("\n")) == ([W] * 99, 21)
    assert found.notes.endswith("skipped more of the same kinds\n")


def test_no_pattern_repeats_a_group_possessively():
    """Python 3.11.2, which is Debian 12's, gets that wrong. An atomic group means the same."""
    possessive = re.compile(r"\)(?:[*+?]|\{[\d,]+\})\+")
    assert possessive.search("(?:ab)*" + "+")
    sources = list((Path(__file__).parents[3] / "fastrsk").rglob("*.py"))
    assert sources
    assert [path.name for path in sources if possessive.search(path.read_text("utf-8"))] == []


def test_the_spellings_in_the_manual_are_one_matrix(read):
    page = (Path(__file__).parents[3] / "docs" / "input-files.md").read_text()
    table = page.partition("| system |")[2].partition("\n\n")[0]
    spellings = re.findall(r"`(.*?)`", table.replace(r"\|", "|"))
    assert len(spellings) > 15
    assert [read("matrix", spelling).numbers for spelling in spellings] == [M] * len(spellings)
