"""The rules that every registered model keeps, tried in a vessel that has its slot."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import shipmdo
from shipmdo.cases.loader import BUNDLED
from shipmdo.core.slots import SLOTS
from shipmdo.core.slots import slot as slot_of
from shipmdo.core.variables import variable

MODELS = [(slot.name, name) for slot in SLOTS.values() for name in slot.models]
HOSTS = [shipmdo.load_case(name) for name in ("coal_bulker", *BUNDLED)]
HOSTS.insert(1, HOSTS[0].changed(models={"hydrostatics": "sections"}))


def case_with(slot, name):
    """The model in the first vessel that has its slot."""
    host, key = next((host, key) for host in HOSTS for key in host.wiring.models if key.split(".")[-1] == slot)
    table = {"resistance_table": Path(__file__).parent.parent / "data" / "kcs_tank_test.csv"}
    return host.changed(models={key: name}, inputs=table if name == "table" else {})


@pytest.fixture(params=MODELS, ids="=".join)
def case(request):
    return case_with(*request.param)


def numbers(table):
    return table.select_dtypes("number").reset_index(drop=True)


def test_partials_and_totals_agree_with_finite_differences(case):
    problem = case.problem()
    problem.setup()
    problem.run_model()
    results = [name for name in case.wiring.outputs if variable(name).is_number]
    inputs = [name for name, value in case.inputs.items() if value and not variable(name).choices]
    inputs = [name for name in inputs if not variable(name).integer]
    totals = problem.compute_totals(results, inputs, return_format="array")
    baseline = np.array([case.inputs[name] for name in inputs])
    # One-sided, since some inputs stand at an end of their range.
    side = np.array([-1 if case.inputs[name] == variable(name).least else 1 for name in inputs])
    shifted = baseline * (1 - np.vstack([np.zeros(len(inputs)), 1e-6 * np.diag(side), 2e-6 * np.diag(side)]))
    table = shipmdo.evaluate(case, dict(zip(inputs, shifted.T, strict=True)))[results].to_numpy()
    here, near, far = table[0], table[1 : len(inputs) + 1], table[len(inputs) + 1 :]
    stepped = ((3 * here - 4 * near + far) / 2e-6).T * side
    size = np.maximum(np.abs(here), 1.0)[:, None]
    np.testing.assert_allclose(totals * baseline / size, stepped / size, atol=2e-5, rtol=1e-4)


def test_a_design_is_the_same_alone_and_beside_a_failed_one(case):
    varied = next(iter(case.free), "speed")
    values = case.inputs[varied] * np.array([0.9, np.nan, 1.05])
    together = shipmdo.evaluate(case, {varied: values})
    assert together.status.tolist() == ["ok", "failed", "ok"]
    assert together.loc[1, [name for name in case.wiring.outputs if name in together]].isna().all()
    alone = shipmdo.evaluate(case, {varied: values[2]})
    pd.testing.assert_frame_equal(numbers(together[2:]), numbers(alone), rtol=1e-10, atol=1e-10)


@pytest.mark.parametrize(("slot", "name"), [model for model in MODELS if SLOTS[model[0]].calibrates])
def test_a_calibration_factor_scales_what_it_says(slot, name):
    case = case_with(slot, name)
    factor = next(name for name in case.inputs if name.split(".")[-1] == f"{slot}_factor")
    problem = case.changed(inputs={factor: 0.9}).problem()
    problem.setup()
    problem.run_model()
    part = next(part for part in case.wiring.parts if factor in part.needs)
    result = part.factors[f"{slot}_factor"][0]
    files = {own: case.wiring.content(name) for own, name in part.names.items() if name in case.wiring.files}
    inputs = {own: problem.get_val(name) for own, name in part.names.items() if own not in files}
    raw = part.discipline(files=files).calculate(inputs)
    np.testing.assert_allclose(problem.get_val(part.names[result]), 0.9 * raw[result], rtol=1e-9)
    assert SLOTS[slot].models[name].source


@pytest.mark.parametrize("name", BUNDLED)
def test_every_model_of_a_slot_fits_every_vessel_that_has_it(name):
    case = shipmdo.load_case(name)
    # These two are asked of the user, since no default would be honest.
    given = {"resistance_table": Path(__file__).parent.parent / "data" / "kcs_tank_test.csv", "installed_power": 2000}
    for key in case.wiring.models:
        for model in slot_of(key).models.keys() - {case.wiring.models[key]}:
            inputs = {
                each: given[own] for each in case.settable - case.free.keys() if (own := each.split(".")[-1]) in given
            }
            assert case.changed(models={key: model}, inputs=inputs).wiring.models[key] == model
