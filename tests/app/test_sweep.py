import pandas as pd
import pytest

import shipmdo

LINE = "sweep coal_bulker --driver slsqp --minimize transport_cost --set payload=50000 --out sweep --json"


def test_each_cell_equals_a_separate_run_and_an_infeasible_one_is_marked(cli, coal):
    # The budget is ample for a feasible cell, and cuts short the hopeless search of the others.
    line = f"{LINE} --vary fuel_price=200,900 --vary max_draught=16,5 --budget 80"
    outcome = cli(line)
    cells = outcome.json["cells"]
    assert [len(each["best"]) for each in cells] == [1, 0, 1, 0]
    assert "max_draught 5: No feasible design" in outcome.err
    alone = shipmdo.run(
        coal.changed(inputs={"payload": 50_000, "fuel_price": 900}, objectives={"transport_cost": "min"}), "slsqp"
    )
    assert cells[2]["best"][0]["values"]["speed"] == alone.best.speed[0] < cells[0]["best"][0]["values"]["speed"]
    assert pd.read_csv("sweep/sweep.csv")["speed [kn]"].notna().tolist() == [True, False, True, False]
    assert cli(f"{LINE} --vary fuel_price=200").status == 2
    assert cli(f"{line} --resume").json["cells"] == cells


def test_a_name_alone_gives_all_its_choices(cli):
    cells = cli(f"{LINE} --vary engine_type --budget 5").json["cells"]
    assert [each["inputs"]["engine_type"] for each in cells] == ["slow_speed", "medium_speed", "high_speed"]


@pytest.mark.parametrize(
    ("flag", "cause"),
    [("fuel_prize=1", "Did you mean"), ("fuel_price=1,-2", "at least 0"), ("fuel_price", "NAME=A,B,C")],
)
def test_bad_values_are_refused_before_any_cell(cli, tmp_path, flag, cause):
    assert cause in cli(f"{LINE} --vary {flag}").err
    assert not list(tmp_path.iterdir())
