import shutil
from pathlib import Path

import numpy as np
import pytest
import trimesh

import shipmdo

DESIGNS = {
    "cargo": {
        "length_pp": 220,
        "beam": 32,
        "depth": 19,
        "draught": 13.5,
        "block_coefficient": 0.86,
        "midship_coefficient": 0.995,
        "lcb": 2.8,
    },
    "tug": {
        "length_pp": 25,
        "beam": 8,
        "depth": 3.8,
        "draught": 2.7,
        "block_coefficient": 0.52,
        "midship_coefficient": 0.86,
        "lcb": -1.5,
    },
    "barge": {
        "length_pp": 55,
        "beam": 11,
        "depth": 2.6,
        "draught": 1.5,
        "block_coefficient": 0.88,
        "midship_coefficient": 0.99,
        "lcb": 1.0,
    },
    "series60": {"length_pp": 150, "beam": 22, "depth": 13, "draught": 9, "block_coefficient": 0.77, "lcb": 1.5},
}


def case_of(form, **more):
    return shipmdo.load_case("stability").changed(
        inputs={"hull_form": form, **DESIGNS[form], "kg": DESIGNS[form]["depth"] / 2} | more
    )


@pytest.mark.parametrize("form", DESIGNS)
def test_an_exported_hull_is_watertight_and_has_the_coefficients_asked_for(form):
    case = case_of(form)
    ship, hull = shipmdo.evaluate(case).iloc[0], shipmdo.design_hull(case)
    for name in ("hull.stl", "hull.csv", "hull.xlsx"):
        hull.save(name)
        again = shipmdo.load_hull(name).stability(draught=ship.draught, kg=ship.kg)
        assert again["volume"] / (ship.length_pp * ship.beam * ship.draught) == pytest.approx(
            ship.block_coefficient, rel=0.002
        )
        assert max(again["sectional_areas"]) / (ship.beam * ship.draught) == pytest.approx(
            ship.midship_coefficient, rel=0.002
        )
        assert 100 * again["lcb"] / ship.length_pp - 50 == pytest.approx(ship.lcb, abs=0.05)
        assert (again["gm"], again["max_gz"], again["wetted_surface"]) == pytest.approx(
            (ship.gm, ship.max_gz, ship.wetted_surface), rel=0.015
        )
    mesh = trimesh.load("hull.stl")
    assert mesh.is_watertight and mesh.is_winding_consistent and mesh.volume > 0


@pytest.mark.parametrize("form", DESIGNS)
@pytest.mark.parametrize(("name", "reach"), [("block_coefficient", 0.02), ("lcb", 1.0)])
def test_a_hull_varies_smoothly(form, name, reach):
    table = shipmdo.evaluate(case_of(form), {name: DESIGNS[form][name] + np.linspace(-reach, reach, 201)})
    for result in ("bm", "wetted_surface", "area_to_30"):
        assert np.abs(np.diff(table[result], 2)).max() < 2e-6 * table[result].mean()


@pytest.mark.parametrize("form", DESIGNS)
def test_derivatives_through_the_equilibrium_agree_with_finite_differences(form):
    problem = case_of(form, trim=0.2).problem()
    problem.setup()
    problem.run_model()
    inputs, results = [*DESIGNS[form], "kg", "trim"], ["gz", "gm", "max_gz_angle", "flooding_angle", "weather_margin"]
    checks = problem.check_totals(results, inputs, form="central", step=1e-6, step_calc="rel_avg", out_stream=None)
    for check in checks.values():
        np.testing.assert_allclose(check.get("J_fwd", check.get("J_rev")), check["J_fd"], rtol=2e-3, atol=2e-4)


def test_designs_that_have_no_hull_fail_alone_and_one_without_gm_is_only_infeasible():
    table = shipmdo.evaluate(
        case_of("cargo"), {"lcb": [2, 20, 2, 2], "draught": [13, 13, 20, 13], "kg": [9, 9, 9, 13.5]}
    )
    assert table.status.tolist() == ["ok", "failed", "failed", "ok"]
    assert "cannot meet" in table.reason[1]
    assert "above the deck" in table.reason[2]
    assert table.gm[3] < 0 < table.loll_angle[3] < 30
    assert not table.feasible[3]


def test_a_run_keeps_its_parent_hull_and_its_curves(cli):
    Path("work").mkdir()
    shutil.copy(Path(shipmdo.__file__).parent / "geometry" / "series60.csv", "work/parent.csv")
    cli("init stability work/case.toml")
    Path("work/case.toml").write_text(
        Path("work/case.toml").read_text().replace('"cargo"', '"parent.csv"').replace("0.76", "0.8")
    )
    (best,) = cli("run work/case.toml --out run --json").json["best"]
    assert best["tables"]["righting_levers"]["heel"][-1] == 90
    with Path("work/parent.csv").open("a") as file:
        file.write("\n")
    assert "content of hull_form" in cli("run work/case.toml --out run --resume").err
    shutil.rmtree("work")
    assert shipmdo.load_run("run").tables(1)["righting_levers"].gz.max() > best["values"]["max_gz"]
    assert cli("export run --hull best.stl").status == 0
    assert shipmdo.load_hull("best.stl").hydrostatics(7.5)["displacement"] == pytest.approx(
        best["values"]["displacement"], rel=2e-3
    )


def test_one_word_swaps_the_coal_carriers_hydrostatics(coal):
    case = coal.changed(objectives={"transport_cost": "min"})
    coarse, fine = (
        shipmdo.run(each, "slsqp").best.iloc[0] for each in (case, case.changed(models={"hydrostatics": "sections"}))
    )
    assert fine.transport_cost == pytest.approx(coarse.transport_cost, rel=0.01)
    assert fine.gm == pytest.approx(coarse.gm, rel=0.1)
