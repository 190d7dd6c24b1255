import numpy as np
import openmdao.api as om
import pandas as pd
import pytest

import shipmdo
from shipmdo import Domain, NSGA2Driver, RandomSearchDriver, SLSQPDriver

NAMES = ["random_search", "slsqp", "nsga2"]
KINDS = [RandomSearchDriver, SLSQPDriver, NSGA2Driver]


def solve(model, driver):
    problem = om.Problem(model, driver, reports=False)
    problem.setup()
    return problem, problem.run_driver().success


def model_of(*equations, **variables):
    model = om.Group()
    model.add_subsystem("all", om.ExecComp(list(equations), **variables), promotes=["*"])
    return model


class Cliff(om.ExplicitComponent):
    """A bowl at x = 1, from which the first full step of a descent falls into designs that fail."""

    def setup(self):
        self.add_input("x", -3.0)
        self.add_output("f")
        self.declare_partials("f", "x", method="cs")

    def compute(self, inputs, outputs):
        if inputs["x"].real > 5:
            raise om.AnalysisError("no answer")
        outputs["f"] = np.nan if inputs["x"].real > 1.5 else (inputs["x"] - 1) ** 2


@pytest.mark.parametrize("driver", [RandomSearchDriver(budget=600), SLSQPDriver(starts=1), NSGA2Driver(budget=600)])
def test_failed_designs_neither_stop_a_search_nor_win_it(driver):
    model = om.Group()
    model.add_subsystem("cliff", Cliff(), promotes=["*"])
    model.add_design_var("x", lower=-4, upper=20)
    model.add_objective("f")
    problem, success = solve(model, driver)
    assert success
    assert problem["x"] == pytest.approx(1, abs=0.01)


@pytest.mark.parametrize("kind", KINDS)
def test_a_front_with_a_closed_form(kind):
    model = model_of("f = x**2 + y**2", "g = -((x - 2)**2 + y**2)")
    model.add_design_var("x", lower=-3, upper=3)
    model.add_design_var("y", lower=-1, upper=1)
    model.add_objective("f")
    model.add_objective("g", scaler=-1)
    driver = kind(budget=3000)
    solve(model, driver)
    x, y = driver.best["x"], driver.best["y"]
    assert (x.min(), x.max()) == pytest.approx((0, 2), abs=0.05)
    assert np.diff(np.sort(x)).max() < 0.35
    assert np.median(np.abs(y)) < 0.03


@pytest.mark.parametrize("kind", KINDS)
def test_steps_and_choices_on_a_plain_model(kind):
    model = model_of("f = (n - 3.3)**2 + (c - 6)**2 + (x - n / 10)**2")
    for name in "ncx":
        model.add_design_var(name, lower=0, upper=10)
    model.add_objective("f")
    problem, _ = solve(model, kind(budget=2000, domains={"n": Domain(0, 10, step=1), "c": Domain(choices=(9, 5, 1))}))
    assert [problem[name][0] for name in "ncx"] == pytest.approx([3, 5, 0.3], abs=0.01)


def test_slsqp_takes_units_scalers_equalities_and_no_bounds():
    model = model_of("f = x**2 + y**2", "h = x + y", x={"units": "m"}, y={"units": "m"}, h={"units": "m"})
    model.add_design_var("x", units="cm", ref=50)
    model.add_design_var("y")
    model.add_objective("f", ref=1e6)
    model.add_constraint("h", equals=400, units="cm", scaler=3)
    problem, success = solve(model, SLSQPDriver())
    assert success
    assert (problem["x"][0], problem["y"][0]) == pytest.approx((2, 2), abs=1e-5)


def test_further_starts_find_the_deeper_well():
    found = []
    for starts in (1, 3):
        model = model_of("f = -exp(-(x - 1)**2) - 2 * exp(-(x + 5)**2)", x=0.8)
        model.add_design_var("x", lower=-7, upper=3)
        model.add_objective("f")
        found.append(solve(model, SLSQPDriver(starts=starts))[0]["x"][0])
    assert found[0] > 0 > found[1]


@pytest.mark.parametrize("kind", KINDS)
def test_with_nothing_feasible_the_model_stands_at_the_closest_design(kind):
    model = model_of("f = x", "g = x")
    model.add_design_var("x", lower=0, upper=2)
    model.add_objective("f")
    model.add_constraint("g", lower=5)
    problem, success = solve(model, kind(budget=500))
    assert not success
    assert problem["x"] == pytest.approx(2, abs=1e-3)


def test_a_driver_on_a_vessel_sees_what_was_set_on_the_problem(coal):
    problem = coal.problem(objective="transport_cost")
    problem.driver = RandomSearchDriver(budget=1000)
    problem.setup()
    problem.set_val("fuel_price", 1500)
    problem.run_driver()
    exact = shipmdo.run(coal.changed(inputs={"fuel_price": 1500}, objectives={"transport_cost": "min"}), "slsqp").best
    assert problem["speed"][0] == pytest.approx(exact.speed[0], abs=0.02)


@pytest.mark.parametrize("name", NAMES)
def test_steps_and_choices_on_a_vessel_match_enumeration(coal, name):
    engines = ["high_speed", "slow_speed", "medium_speed"]
    free = {"speed": {"min": 6, "max": 16, "step": 1}, "engine_type": {"choices": engines}}
    case = coal.changed(inputs={"payload": 50_000}, free=free, objectives={"npv": "max"})
    grid = shipmdo.evaluate(case, {"speed": np.repeat(np.arange(6, 17), 3), "engine_type": engines * 11})
    result = shipmdo.run(case, name, budget=300)
    columns = ["speed", "engine_type"]
    assert result.best[columns].iloc[0].tolist() == grid.loc[grid.npv.idxmax(), columns].tolist()
    assert set(result.evaluations.speed) <= set(range(6, 17))


@pytest.mark.parametrize("name", NAMES)
def test_a_limit_binds_and_is_never_overstepped(coal, name):
    case = coal.changed(inputs={"max_draught": 11}, objectives={"npv": "max"})
    assert 10.99 < shipmdo.run(case, name, budget=1500).best.draught[0] <= 11 + 1e-7


@pytest.mark.parametrize("name", NAMES)
def test_every_recorded_row_is_what_eval_gives(coal, name):
    rows = shipmdo.run(coal, name, budget=70).evaluations
    again = shipmdo.evaluate(coal, rows[["payload", "speed"]])
    columns = rows.columns[6:]
    pd.testing.assert_frame_equal(rows[columns], again[columns], rtol=1e-9, atol=1e-9)


class Counted(om.ExplicitComponent):
    def setup(self):
        self.add_discrete_input("n", 1)
        self.add_input("x", 0.0)
        self.add_output("f")
        self.declare_partials("f", "x", method="cs")

    def compute(self, inputs, outputs, discrete_inputs, discrete_outputs):
        outputs["f"] = (inputs["x"] - 0.5) ** 2 + abs(discrete_inputs["n"] - 4)


@pytest.mark.parametrize("kind", KINDS)
def test_openmdaos_own_discrete_variables_and_recorder(kind):
    model, driver = om.Group(), kind(budget=400)
    model.add_subsystem("counted", Counted(), promotes=["*"])
    model.add_design_var("n", lower=0, upper=6)
    model.add_design_var("x", lower=-1, upper=1)
    model.add_objective("f")
    driver.add_recorder(om.SqliteRecorder("./cases.sql"))
    problem, _ = solve(model, driver)
    problem.cleanup()
    assert (problem["n"], problem["x"][0]) == pytest.approx((4, 0.5), abs=0.05)
    assert len(om.CaseReader("cases.sql").list_cases(out_stream=None)) > driver.iter_count
