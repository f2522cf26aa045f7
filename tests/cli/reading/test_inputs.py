"""The files in `inputs`, each of which release 97dfdd6 misread or refused."""

import json
from pathlib import Path

import pytest

from tests.naive import insertion as naive

pytestmark = pytest.mark.unchecked

INPUTS = Path(__file__).parent / "inputs"
M, W, V = [[3, 0, 4], [2, 7, 1], [5, 4, 2]], [3, 1, 4, 2, 5], [2, 5, 1, 4, 3]
S3 = [[1, 2, 3], [1, 3, 2], [2, 1, 3], [2, 3, 1], [3, 1, 2], [3, 2, 1]]
ONE_WORD = "as one word of 5 letters"

# The command, the reading or None for a refusal, and what stderr must say.
CASES = [
    ("matrix matlab_lines.m", M, ""),
    ("matrix matlab_col.m", [[3], [1], [4]], ""),
    ("matrix np_3d.txt", [M, M], ""),
    ("matrix one_percent.mtx", [[0, 5], [7, 0]], ""),
    ("matrix mma_sci.dat", [[1000, 2000], [3, 4], [5, 6]], ""),
    ("matrix mma_sci.txt", [[1000, 2], [3, 4]], ""),
    *((f"matrix {name}", M, "") for name in ("matlab_lit.txt", "gap_assign.g", "maple.txt")),
    *((f"matrix {name}", M, "") for name in ("sympy_pp.txt", "savetxt.txt.gz")),
    ("matrix json_obj.json", M, "the key 'matrix'"),
    ("matrix r_print_m.txt", M, "such as '[1,]'"),
    ("matrix upper_symmetric.mtx", [[0, 5], [5, 0]], ""),
    ("matrix padded_real.mtx", [[1, 0], [0, 3]], ""),
    *((f"rsk {name}", [W], ONE_WORD) for name in ("column.txt", "savetxt_w.txt", "pd_series.csv")),
    ("rsk column.txt --no-wrapped", [[letter] for letter in W], ""),
    ("rsk bfile.txt", [[1, 3], [2, 1], [3, 4], [4, 1], [5, 5]], "--index would read that one"),
    ("rsk bfile.txt --index", [[3, 1, 4, 1, 5]], ONE_WORD),
    ("rsk pd_print_w.txt", [W, V], "skipped the first column"),
    ("rsk numbered.txt", [W, V], "such as '1.'"),
    ("rsk sage_words2.txt", [[3, 1, 14, 2, 5], [2, 15, 1, 4, 3]], "such as 'word:'"),
    ("rsk r_c.txt", [W], ""),
    ("rsk r_print_wrap.txt", [W], "such as [1]"),
    ("rsk primed.txt", None, "has a prime"),
    ("rsk gap_cycles_list.txt", None, "say --cycles"),
    ("rsk gap_cycles_list.txt --cycles", S3, "6 permutations of 1 to 3"),
    ("rsk gap_cycle1.txt", [[1, 3, 4, 2]], "--cycles would"),
    ("rsk gap_cycle1.txt --no-cycles", [[1, 3, 4, 2]], ""),
    ("rsk gap_cycle1.txt --cycles", [[3, 1, 4, 2]], "1 permutation of 1 to 4"),
    *((f"rsk {name}.txt", None, "say --characters") for name in ("compact", "compact0", "letters")),
    ("rsk compact.txt --characters", [W], ""),
    ("rsk compact.txt --no-characters", [[31425]], ""),
    ("rsk compact0.txt --characters", [[0, 1, 1, 0], [1, 0, 0, 1]], ""),
    ("rsk letters.txt --characters", [[1, 2, 18, 1, 3, 1, 4, 1, 2, 18, 1]], "a, b, c"),
]


@pytest.mark.parametrize(("command", "right", "said"), CASES, ids=[case[0] for case in CASES])
def test_an_input_has_its_right_reading(shell, command, right, said):
    name, file, *flags = command.split()
    ran = shell(f"{name} f --json {' '.join(flags)}", (INPUTS / file).read_bytes())
    assert said in ran.err if said else not ran.err
    if right is None:
        assert (ran.status, ran.out) == (2, "")
        return
    found = json.loads(ran.out)
    found, right = ([found], [right]) if isinstance(found, dict) else (found, right)
    plain = naive.rsk if name == "rsk" else naive.rsk_matrix
    assert [(pair["P"], pair["Q"]) for pair in found] == list(map(plain, right))


def test_every_input_has_a_case():
    assert {case[0].split()[1] for case in CASES} == {path.name for path in INPUTS.iterdir()}
