"""Panels of the report that several vessels have in common."""

from ..core.panels import Breakdown, Criteria, Curves, Panel, Response, Timeline
from ..disciplines.economics.cash_flow import discounted_flows

_SHIP = ("length_pp", "beam", "depth", "draught", "block_coefficient", "displacement", "blade_area_ratio")


def stability(scope: str = "") -> tuple[Panel, ...]:
    of, marks = f" of the {scope}" * bool(scope), ("deck_immersion_angle", "flooding_angle")
    return (
        Curves(f"Righting levers{of}", "righting_levers", "heel", ("gz",), marks=marks, scope=scope),
        Criteria(f"Criteria of stability{of}", "stability_rules", scope),
    )


def speed_power(*results: str) -> Response:
    held = (*_SHIP, *(f"{hull}.{name}" for hull in ("tug", "barge") for name in _SHIP))
    return Response("Speed and power", "speed", results or ("delivered_power", "ballast.delivered_power"), held)


def masses(cargo: str = "payload") -> Breakdown:
    groups = ("steel", "outfit", "machinery", "fuel", "stores")
    centres = {f"{group}_mass": f"{group}_kg" for group in groups} | {cargo: "cargo_kg", "total_mass": "kg"}
    return Breakdown(
        "Masses and their centres", "total_mass", (*(f"{g}_mass" for g in groups), cargo), centres, "ballast"
    )


GIRDER = (
    Curves(
        "Bending moment", "hull_girder", "position", ("bending_moment",), ("permissible_hogging", "permissible_sagging")
    ),
    Curves("Shear force", "hull_girder", "position", ("shear_force",), ("greatest_shear", "least_shear")),
)
COST = Breakdown(
    "A year's costs", "annual_cost", ("running_cost", "fuel_cost", "carbon_cost", "port_cost"), rest="capital charge"
)
CASH_FLOW = Timeline("Discounted cash flow, and its sum", discounted_flows, "Year", "USD")
