"""Ships, cargoes, routes, engines and plans."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision, down_revision = "1", None


def _columns(kind: Any, names: str, nullable: bool = False) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=nullable) for name in names.split()]


def _link(name: str, target: str, nullable: bool = False) -> sa.Column[Any]:
    return sa.Column(name, sa.Integer, sa.ForeignKey(f"{target}.id"), nullable=nullable, index=True)


def _table(name: str, *items: Any) -> None:
    op.create_table(name, sa.Column("id", sa.Integer, primary_key=True), *items)


def upgrade() -> None:
    _table(
        "ships",
        *_columns(sa.Text, "ship"),
        *_columns(sa.Double, "length_pp beam depth draught block_coefficient lightship_mass"),
        *_columns(sa.Double, "lightship_kg lightship_lcg accommodation_aft_end accommodation_fore_end"),
        sa.UniqueConstraint("ship"),
    )
    _table(
        "spaces",
        _link("ship_id", "ships"),
        *_columns(sa.Text, "space hold kind"),
        *_columns(sa.Double, "aft_end fore_end width floor height deck_load"),
        *_columns(sa.Double, "volume hatch_length hatch_width", nullable=True),
        *_columns(sa.Boolean, "tight_floor nitrate_fit"),
        sa.UniqueConstraint("ship_id", "space"),
    )
    _table(
        "tanks",
        _link("ship_id", "ships"),
        *_columns(sa.Text, "tank kind"),
        *_columns(sa.Double, "aft_end fore_end width floor height density parts mass consumption"),
        *_columns(sa.Double, "volume", nullable=True),
        sa.UniqueConstraint("ship_id", "tank"),
    )
    _table("packings", *_columns(sa.Text, "packing"), sa.UniqueConstraint("packing"))
    _table(
        "cargoes",
        _link("packing_id", "packings", nullable=True),
        *_columns(sa.Text, "cargo"),
        *_columns(sa.Double, "rate"),
        *_columns(sa.Double, "stowage_factor unit_mass unit_length unit_width unit_height un_number", nullable=True),
        *_columns(sa.Double, "transport_index", nullable=True),
        *_columns(sa.Boolean, "shielded"),
        *_columns(sa.Text, "hazard_class subsidiary_classes stowage_category groups keep_from", nullable=True),
        sa.UniqueConstraint("cargo"),
    )
    _table(
        "rates",
        _link("ship_id", "ships"),
        _link("cargo_id", "cargoes"),
        _link("space_id", "spaces"),
        *_columns(sa.Double, "rate"),
        sa.UniqueConstraint("ship_id", "cargo_id", "space_id"),
    )
    _table("routes", *_columns(sa.Text, "route"), sa.UniqueConstraint("route"))
    _table(
        "calls",
        _link("route_id", "routes"),
        *_columns(sa.Integer, "position"),
        *_columns(sa.Text, "port"),
        *_columns(sa.Double, "distance"),
        *_columns(sa.Double, "max_draught gangs", nullable=True),
        sa.UniqueConstraint("route_id", "port"),
    )
    _table(
        "engines",
        *_columns(sa.Text, "maker model"),
        *_columns(sa.Double, "power_kw"),
        *_columns(sa.Double, "rpm dry_mass_kg length_mm width_mm height_mm sfoc_g_kwh", nullable=True),
        *_columns(sa.Text, "source duty note", nullable=True),
        sa.UniqueConstraint("maker", "model"),
    )
    _table(
        "plans",
        _link("ship_id", "ships"),
        _link("route_id", "routes"),
        *_columns(sa.Text, "plan"),
        sa.UniqueConstraint("plan"),
    )
    _table(
        "lots",
        _link("plan_id", "plans"),
        _link("cargo_id", "cargoes"),
        _link("load_call_id", "calls", nullable=True),
        _link("discharge_call_id", "calls", nullable=True),
        *_columns(sa.Text, "lot"),
        *_columns(sa.Double, "mass units", nullable=True),
        *_columns(sa.Boolean, "optional"),
        *_columns(sa.Double, "freight"),
        sa.UniqueConstraint("plan_id", "lot"),
    )
    _table(
        "plan_rows",
        _link("plan_id", "plans"),
        _link("lot_id", "lots", nullable=True),
        _link("space_id", "spaces", nullable=True),
        _link("tank_id", "tanks", nullable=True),
        *_columns(sa.Double, "leg mass units", nullable=True),
        sa.CheckConstraint(
            "(lot_id IS NOT NULL AND space_id IS NOT NULL AND tank_id IS NULL AND leg IS NULL)"
            " OR (lot_id IS NULL AND space_id IS NULL AND tank_id IS NOT NULL AND leg IS NOT NULL)",
            name="ck_plan_rows_cargo_or_ballast",
        ),
        sa.UniqueConstraint("lot_id", "space_id"),
        sa.UniqueConstraint("plan_id", "tank_id", "leg"),
    )
