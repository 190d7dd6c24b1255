"""The tables in the database. They follow from the forms, so a new field there needs a migration."""

from collections.abc import Iterator
from typing import Any

import sqlalchemy as sa

from .kinds import KINDS, PLAN_ROWS, Kind

METADATA = sa.MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_N_name)s",
        "ix": "ix_%(table_name)s_%(column_0_name)s",
    }
)
_TYPES = {"text": sa.Text, "words": sa.Text, "number": sa.Double, "flag": sa.Boolean}


def _columns(kind: Kind) -> Iterator[sa.Column[Any]]:
    yield sa.Column("id", sa.Integer, primary_key=True)
    if kind.ordered:
        yield sa.Column("position", sa.Integer, nullable=False)
    for field in kind.form.fields:
        optional = not field.required and field.default is None
        links = [link for link in kind.links if link.field == field.name]
        for link in links:
            target = sa.ForeignKey(f"{link.target.name}.id")
            yield sa.Column(link.column, sa.Integer, target, nullable=optional or bool(link.when), index=True)
        if not links:
            yield sa.Column(field.name, _TYPES[field.kind], nullable=optional)


def _constraints(kind: Kind) -> list[sa.Constraint]:
    if kind is not PLAN_ROWS:
        columns = {link.field: link.column for link in kind.links}
        return [sa.UniqueConstraint(*(columns.get(name, name) for name in kind.form.key))]
    cargo = "lot_id IS NOT NULL AND space_id IS NOT NULL AND tank_id IS NULL AND leg IS NULL"
    ballast = "lot_id IS NULL AND space_id IS NULL AND tank_id IS NOT NULL AND leg IS NOT NULL"
    return [
        sa.UniqueConstraint("lot_id", "space_id"),
        sa.UniqueConstraint("plan_id", "tank_id", "leg"),
        sa.CheckConstraint(f"({cargo}) OR ({ballast})", name="ck_plan_rows_cargo_or_ballast"),
    ]


TABLES = {kind: sa.Table(kind.name, METADATA, *_columns(kind), *_constraints(kind)) for kind in KINDS}
