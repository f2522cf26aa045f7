"""The limits that pictures draw, and their names."""

import numpy as np
import pytest

import fastrsk as fr


def names(ax):
    return [text.get_text() for text in ax.get_legend().get_texts()] if ax.get_legend() else []


@pytest.mark.parametrize(
    ("given", "parameter", "name"),
    [
        ({}, {}, "Logan-Shepp-Vershik-Kerov curve"),
        ({"measure": "jack-plancherel", "alpha": 2}, {"alpha": 2}, "Jack-Plancherel curve, α = 2"),
        ({"measure": "schur-weyl", "letters": 5}, {"ratio": 2}, "Biane's curve, √n / letters = 2"),
        ({"measure": "partitions"}, {}, "Vershik's curve"),
    ],
)
def test_a_shape_has_the_curve_of_its_measure(ax, given, parameter, name):
    u, v = fr.plot.shape([20] * 5, russian=True, ax=ax, **given).lines[-1].get_xydata().T / 10
    measure = given.get("measure", "plancherel")
    assert v == pytest.approx(fr.theory.limit_shape(u, measure=measure, **parameter))
    assert np.trapezoid(v - abs(u), u) / 2 == pytest.approx(1, abs=0.08)
    assert names(ax) == [name]


@pytest.mark.parametrize(
    ("given", "name"),
    [
        ({"kind": "matchings"}, "Logan"),
        ({"kind": "jack-plancherel", "alpha": 0.5}, "Jack"),
        ({"kind": "schur-weyl", "letters": 3}, "Biane"),
        ({"kind": "words", "letters": 3}, "Biane"),
        ({"kind": "partitions"}, "Vershik"),
    ],
)
def test_a_profile_names_its_curve(ax, given, name):
    fr.plot.profile(fr.experiments.shapes(60, 20, seed=1, **given), ax=ax)
    assert names(ax)[-1].startswith(name)


def test_a_parameter_of_another_measure_is_refused():
    with pytest.raises(ValueError, match="letters is for the measure schur-weyl"):
        fr.plot.shape([2, 1], letters=2)


@pytest.mark.parametrize("of_means", [False, True])
def test_a_square_has_the_level_curves_of_the_surface(ax, of_means):
    if of_means:
        fr.plot.cell_means(fr.experiments.hookwalk((8,) * 8, 50, seed=1), ax=ax)
    else:
        fr.plot.heat_map(fr.hook_walk((8,) * 8, seed=1), ax=ax)
    for tenths, line in enumerate(ax.lines[:9], 1):
        points = np.clip(line.get_xydata().T / 8, 0, 1)
        assert fr.theory.limit_surface(*points) == pytest.approx(tenths / 10, abs=1e-6)
    assert names(ax)[0] == "Pittel-Romik limit"
    assert (ax.get_xlim(), ax.get_ylim()) == ((0, 8), (8, 0))


def test_other_tableaux_have_no_level_curves(ax):
    fr.plot.heat_map([[1, 2], [3, 4]], limit=False, ax=ax)
    for T in [[1, 1], [2, 2]], [[1, 2, 3], [4, 5, 6]], [[1, 2], [3]]:
        fr.plot.heat_map(T, ax=ax)
    for diagram in (3, 3), fr.diagrams.shifted((2, 1)), fr.diagrams.domino((2, 2)):
        fr.plot.cell_means(fr.experiments.hookwalk(diagram, 5, seed=1), ax=ax)
    fr.plot.cell_means(fr.experiments.hookwalk((2, 2), 5, seed=1), limit=False, ax=ax)
    ax.figure.set_layout_engine("none")
    assert not any("Pittel" in line.get_label() for line in ax.lines)


def test_bumping_routes_are_drawn_beside_their_limits(ax):
    T = fr.sample.plancherel_tableaux(400, seed=1)
    low, high, *limits = fr.plot.bumping_routes(T, [100, 300], ax=ax).lines
    for letter, route, limit in zip((100, 300), (low, high), limits, strict=True):
        assert (route.get_xydata()[:, ::-1] - 0.5 == T.insert(letter)[1]).all()
        x, y = limit.get_xydata()[:-1].T / 20
        assert x == pytest.approx(fr.theory.limit_route(letter / 400, y))
    assert names(ax) == ["bumping route", "Romik-Śniady limit"]
