"""All that comes from a model's declaration. A new model joins these tests by itself."""

import json
import pickle
import pydoc
from collections import Counter
from functools import partial

import numpy as np
import pytest

import fastrsk as fr
from fastrsk import cli
from fastrsk.cli.parameters import example_flags
from fastrsk.experiments._machinery.findings import LEVEL
from fastrsk.models.model import MODELS, ShapeModel, WordModel, kinds_by_parameter, kinds_of, model
from fastrsk.models.parameters import ratio
from scripts import model_table
from tests.models.examples import experiment_on
from tests.naive import insertion as naive
from tests.processes import run_python

KINDS = [("lis", name) for name in kinds_of(WordModel)]
KINDS += [("shapes", name) for name in kinds_of(ShapeModel)]
# Where the example's parameters are far from those that the limit is for.
NEAR_A_LIMIT = {"mallows": {"q": 0.98}}


def test_every_sampler_has_a_model():
    samplers = {f"sample.{name}" for name in fr.sample.__all__} - {"sample.from_numpy"}
    assert {kind.sampler for kind in MODELS.values()} == samplers | {"hook_walk"}


@pytest.mark.parametrize(
    ("name", "arguments"),
    [("permuton", {"density": [[1, 2, 0], [3, 0, 1]]}), ("words", {"probabilities": [0.75, 0.25]})],
)
def test_a_model_that_prepares_its_weights_once_draws_as_its_sampler(name, arguments):
    expected = getattr(fr.sample, name)(40, 9, seed=1, start=3, **arguments)
    assert (MODELS[name](n=40, **arguments).draw(9, seed=1, start=3) == expected).all()


def test_the_docs_have_the_table_of_the_declarations():
    assert model_table.table() in model_table.PAGE.read_text(encoding="utf-8"), (
        "scripts/model-table"
    )


def test_kinds_that_share_a_flag_read_it_alike():
    for takers in kinds_by_parameter(ShapeModel).values():
        assert len({(p.form, p.form == "switch" and p.default) for p in takers.values()}) == 1


@pytest.mark.parametrize(("experiment", "name"), KINDS)
def test_a_kind_follows_its_declared_laws(experiment, name):
    result = experiment_on(experiment, name)(samples=20_000, seed=1)
    assert result.p_value > LEVEL if MODELS[name].exact_law else result.p_value is None
    for estimate in result.estimates.values():
        if estimate.exact is not None:
            assert abs(estimate.value - estimate.exact) <= 4.5 * estimate.error + 1e-9


@pytest.mark.parametrize("name", [name for name, k in kinds_of(ShapeModel).items() if k.exact_law])
def test_shapes_that_favour_a_long_first_row_are_rejected(name, monkeypatch):
    shapes = MODELS[name].shapes

    def biased(self, size, **options):
        both = shapes(self, 2 * size, **options | {"start": 2 * options["start"]})
        one, other = both[::2], both[1::2]
        swap = (np.arange(size) % 10 == 0) & (other[:, 0] > one[:, 0])
        return np.where(swap[:, None], other, one)

    monkeypatch.setattr(MODELS[name], "shapes", biased)
    assert experiment_on("shapes", name)(samples=20_000, seed=1).p_value < LEVEL


@pytest.mark.parametrize("name", [n for n, k in kinds_of(WordModel).items() if k.stores_words])
def test_the_shapes_of_a_kind_are_those_of_its_words(name):
    words = MODELS[name].example().words(200, seed=1).tolist()
    expected = Counter(" ".join(str(len(row)) for row in naive.rsk(word)[0]) for word in words)
    table = experiment_on("shapes", name, 20)(samples=200, seed=1).tables["shapes"]
    assert +Counter(dict(zip(table["shape"].tolist(), table["count"].tolist()))) == expected


@pytest.mark.parametrize("name", [name for name, k in kinds_of(ShapeModel).items() if k.limit_law])
def test_large_shapes_are_near_their_declared_limits(name):
    result = experiment_on("shapes", name, 3000)(samples=300, seed=1, **NEAR_A_LIMIT.get(name, {}))
    row, profile = result.estimates["mean of row 1"], result.tables["profile"]
    # These two limits lack the second term, which is -1.77 n^(1/6) for Plancherel shapes.
    margin = 0.12 if name in ("mallows", "permuton") else 0.04
    error = 3 * row.error if name == "partitions" else 0  # Its first row varies by a third.
    assert abs(row.value - row.limit) <= margin * row.limit + error
    assert profile.get("limit", profile["mean"]) == pytest.approx(profile["mean"], abs=0.03)


@pytest.mark.parametrize(("experiment", "name"), KINDS)
def test_a_kind_is_split_saved_resumed_and_pickled(experiment, name, tmp_path):
    run, out = partial(experiment_on(experiment, name), seed=3), tmp_path / "run.json"
    whole = run(samples=500, workers=1)
    assert fr.experiments.merge(run(samples=500, shard=(i, 3)) for i in range(3)) == whole
    run(samples=100, out=out)
    assert run(samples=500, out=out) == fr.experiments.load(out) == whole
    study = pickle.loads(pickle.dumps(whole._record.experiment))
    assert study.parameters() == whole.parameters


@pytest.mark.parametrize(("experiment", "name"), KINDS)
def test_a_kind_is_in_help_and_on_the_command_line(experiment, name, capsys):
    assert f'"{name}"' in pydoc.render_doc(getattr(fr.experiments, experiment))
    flags = f"{example_flags(MODELS[name])} --samples 50 --seed 1 --json"
    assert cli.main(f"{experiment} --kind {name} {flags}".split()) == 0
    expected = experiment_on(experiment, name, 20)(samples=50, seed=1)
    assert json.loads(capsys.readouterr().out) == expected.to_dict()


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize("size", [0, 100])
def test_the_sample_command_writes_what_the_model_draws(name, size, tmp_path):
    example, out = MODELS[name].example(), tmp_path / "x.npy"
    flags = f"{example_flags(MODELS[name])} --samples {size} --seed 3 --start 7"
    assert cli.main([*f"sample {name} {flags}".split(), "--out", str(out)]) == 0
    expected = example.as_array(example.draw(size, seed=3, start=7))
    np.testing.assert_array_equal(np.load(out), expected, strict=True)


def test_plancherel_tableaux_are_written_as_the_row_of_each_label():
    batch = fr.sample.plancherel_tableaux(9, 50, seed=1)
    for rows, T in zip(MODELS["plancherel-tableaux"](n=9).as_array(batch), batch):
        assert [
            (np.flatnonzero(rows == i) + 1).tolist() for i in range(max(rows) + 1)
        ] == T.tolist()


def test_a_file_holds_the_parameters_of_its_own_model_alone():
    saved = [
        fr.experiments.shapes(4, 1).parameters,
        fr.experiments.shapes(4, 1, letters=2).parameters,
        fr.experiments.shapes(4, 1, kind="domino-shapes", core=0).parameters,
        fr.experiments.lis(4, 1, kind="involutions", fixed_points=True).parameters,
    ]
    assert saved == [
        {"n": 4},
        {"n": 4, "kind": "words", "letters": 2},
        {"n": 4, "kind": "domino-shapes"},
        {"n": 4, "kind": "involutions", "letters": None, "strict": True},
    ]


@pytest.mark.parametrize(
    ("first", "second", "message"),
    [
        ({}, {"kind": "signed"}, "kind at its default, not 'signed'"),
        ({"kind": "domino-shapes", "core": 1}, {"kind": "domino-shapes"}, "core 1, not at its"),
        ({"kind": "domino-shapes"}, {"kind": "domino-shapes", "core": 1}, "default, not 1"),
    ],
)
def test_a_file_of_another_kind_or_parameter_is_refused(first, second, message, tmp_path):
    fr.experiments.shapes(4, 10, seed=1, out=tmp_path / "run.json", **first)
    with pytest.raises(ValueError, match=message):
        fr.experiments.shapes(4, 20, seed=1, out=tmp_path / "run.json", **second)


@pytest.mark.parametrize(
    ("arguments", "error", "message"),
    [
        (
            {"kind": "signed", "letters": 3},
            ValueError,
            "letters is for the kind words( or schur-weyl)?, not for",
        ),
        ({"fixed_points": False}, ValueError, "fixed_points is for the kind involutions"),
        ({"kind": "involutions", "fixed_points": "no"}, TypeError, "fixed_points must be True"),
        ({"letters": 0}, ValueError, "letters must be at least 1"),
        ({"kind": "lpp"}, ValueError, "kind must be one of"),
        ({"sed": 1}, TypeError, "sed is no option"),
        ({"n": 2**31, "kind": "signed"}, ValueError, "must be at most"),
    ],
)
@pytest.mark.parametrize("experiment", [fr.experiments.lis, fr.experiments.shapes])
def test_a_wrong_parameter_is_refused_by_name(experiment, arguments, error, message):
    with pytest.raises(error, match=message):
        experiment(**{"n": 4, "samples": 1} | arguments)


def test_one_declaration_reaches_both_experiments_and_the_shell(monkeypatch, tmp_path, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setitem(MODELS, "coins", None)
    del MODELS["coins"]

    @model("coins")
    class Coins(WordModel):
        summary, repeats_letters = "tosses of a coin that is 50% fair", True
        heads: float = ratio("the chance of the letter 2", 0.5)

        def draw(self, size, dtype=np.int64, **options):
            tosses = fr.sample.words(self.n, size, letters=2**30, **options)
            return (1 + (tosses <= self.heads * 2**30)).astype(dtype)

    assert fr.experiments.lis(30, 50, kind="coins", heads=1e-12, strict=False).counts == {30: 50}
    for command in "lis --weak --kind", "shapes --plot x.png --kind", "sample":
        out = "x.npy" if command == "sample" else f"{command[:3]}.json"
        assert cli.main(f"{command} coins --n 9 --heads 0.9 --samples 99 --out {out}".split()) == 0
        with pytest.raises(SystemExit):
            cli.main([command.split()[0], "--help"])
        assert "50% fair" in " ".join(capsys.readouterr().out.split())
    assert np.load("x.npy").mean() == pytest.approx(1.9, abs=0.05)
    result = fr.experiments.load("sha.json")
    assert (result.parameters, result.p_value) == ({"n": 9, "kind": "coins", "heads": 0.9}, None)
    assert result.tables["shapes"]["count"].sum() == 99
    with pytest.raises(ValueError, match="declared twice"):
        model("coins")(Coins)


@pytest.mark.parametrize("name", ["lis", "shapes", "hookwalk", "lpp", "domino", "custom"])
def test_help_of_each_experiment_has_the_shared_options(name):
    text = pydoc.render_doc(getattr(fr.experiments, name))
    for option in "seed", "start", "shard", "out", "workers", "client", "progress":
        assert f"    {option} : " in text


@pytest.mark.unchecked
def test_the_command_lines_help_waits_for_no_compiler():
    code = (
        "import sys, fastrsk.cli; fastrsk.cli.parser(); print({'numba', 'scipy'} & {*sys.modules})"
    )
    assert run_python(code).strip() == "set()"
