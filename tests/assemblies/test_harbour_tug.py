from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import shipmdo

CASE = shipmdo.load_case("harbour_tug")
PORT = "class,calls,pull [tf],hours,tariff,waiting_cost\nferry,1000,50,1,2000,100\n"


@pytest.mark.parametrize("steel", ["itemised", "watson"])
def test_the_mass_table_adds_up_to_the_floating_tug(cli, steel):
    values = cli(f"eval harbour_tug --model tug_steel={steel} --table mass_table --out masses.xlsx --json").json[
        "designs"
    ][0]["values"]
    table = pd.read_excel("masses.xlsx")
    mass = table["item_mass [t]"]
    assert len(table) == 15 + 13 + 5 + 1
    buoyancy = 1.025 * values["length_pp"] * values["beam"] * values["draught"] * 0.525
    assert (mass.sum(), mass[:15].sum(), mass[:28].sum()) == pytest.approx(
        (buoyancy, values["steel_mass"], values["lightship_mass"])
    )
    assert (mass * table["item_z [m]"]).sum() / mass.sum() == pytest.approx(values["kg"])
    assert table["item_arrival_mass [t]"][28] == pytest.approx(0.1 * mass[28])


def test_the_trim_is_that_of_the_exported_hull():
    tug = shipmdo.evaluate(CASE).iloc[0]
    rest = shipmdo.design_hull(CASE).equilibrium(
        tug.arrival_mass, tug.length_pp * (0.5 + tug.arrival_lcg / 100), tug.arrival_kg
    )
    assert (rest["draught"], rest["trim"]) == pytest.approx((tug["arrival.draught"], tug["arrival.trim"]), abs=0.01)


def test_every_tug_of_the_series_and_every_modern_one_floats_and_holds_its_engines():
    random = np.random.default_rng(1)
    designs = {name: random.uniform(*domain.bounds, 400) for name, domain in CASE.free.items()}
    designs |= {"length_beam_ratio": random.uniform(2.0, 3.8, 400), "fleet_size": random.integers(1, 13, 400)}
    table = shipmdo.evaluate(CASE, designs)
    assert table.status.eq("ok").all()
    np.testing.assert_allclose(table.lightship_mass + table.deadweight, table.displacement, rtol=1e-9)
    assert (table.engine_room_length > table.needed_engine_room_length - 1e-6).all()
    extrapolated = table.warnings.fillna("").str.contains(
        "length_beam_ratio is outside 2.8 to 3.8, the range of the tug_steel"
    )
    assert extrapolated.equals(table.length_beam_ratio < 2.8)


def test_the_criteria_against_a_cash_flow_year_by_year():
    tug = shipmdo.evaluate(CASE, {"fleet_size": 4}).iloc[0]
    single = shipmdo.evaluate(CASE, {"fleet_size": 1}).ship_price[0]
    assert tug.investment == pytest.approx(4 * 0.95**2 * single)
    flows = 0.8 * (tug.annual_income - tug.operating_cost) / 1.1 ** np.arange(1, 21)
    assert (tug.npv, tug.profitability_index) == pytest.approx(
        (flows.sum() - tug.investment, flows.sum() / tug.investment)
    )
    assert np.ceil(tug.payback_time) == np.argmax(flows.cumsum() > tug.investment) + 1
    assert tug.cost_per_job * 3700 * (1.1 ** -np.arange(1, 21)).sum() == pytest.approx(tug.total_cost)


def test_a_project_that_never_pays_back_has_no_payback_time_and_cannot_win(cli):
    design = cli("eval harbour_tug --set tariff_level=0.2 --json").json["designs"][0]
    assert (design["status"], design["values"]["payback_time"], design["feasible"]) == ("ok", None, False)
    cli("init harbour_tug port.toml")
    text = (
        Path("port.toml")
        .read_text()
        .replace("[inputs]", 'waive = ["npv_margin", "profitability_index_margin"]\n[inputs]')
    )
    Path("port.toml").write_text(text)
    outcome = cli("run port.toml --set tariff_level=0.2 --minimize payback_time --budget 300")
    assert outcome.status == 1
    assert "no payback_time" in outcome.err


def test_a_port_that_no_fleet_can_serve_says_what_is_short(cli):
    Path("port.csv").write_text(PORT.replace(",50,", ",500,").replace("2000", "90000"))
    outcome = cli("run harbour_tug --set port=port.csv --budget 600")
    assert outcome.status == 1
    assert "team_pull" in outcome.err and "against a limit of 4,903 kN" in outcome.err


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [("1000", "-1", "line 2: calls"), ("hours", "huors", "Did you mean hours"), ("1000", "0", "some calls")],
)
def test_a_bad_port_is_refused(old, new, cause):
    Path("port.csv").write_text(PORT.replace(old, new))
    with pytest.raises(shipmdo.InputError, match=cause):
        CASE.changed(inputs={"port": "port.csv"})


def test_nsga2_finds_the_fleet_of_an_exhaustive_search():
    case = CASE.changed(inputs={name: CASE.inputs[name] for name in list(CASE.free)[:3]})
    power, size = (axis.ravel() for axis in np.meshgrid(np.linspace(700, 5000, 87), np.arange(2, 13)))
    grid = shipmdo.evaluate(case, {"installed_power": power, "fleet_size": size})
    exhaustive, found = grid.loc[grid.npv[grid.feasible].idxmax()], shipmdo.run(case, "nsga2", budget=1000).best.iloc[0]
    assert found.fleet_size == exhaustive.fleet_size
    assert found.npv > 0.998 * exhaustive.npv


def test_open_propellers_pull_less_and_the_towing_criteria_are_an_option():
    ducted = shipmdo.evaluate(CASE).iloc[0]
    bare = shipmdo.evaluate(CASE.changed(models={"propeller": "b_series", "stability_rules": "harbour_towing"})).iloc[0]
    assert 0.6 < bare.bollard_pull / ducted.bollard_pull < 0.8
    assert "arrival.self_tripping_margin" in bare and "self_tripping_margin" not in ducted
