"""A vessel's panels as figures."""

import html
from collections.abc import Mapping
from typing import Any

import numpy as np
import plotly.graph_objects as go
from plotly.subplots import make_subplots

from ..cases.designs import known_units
from ..core.panels import Blocks, Curves
from ..core.units import head

Table = Mapping[str, list[Any]]
COLOURS = ("#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#F0E442", "#999999")  # Okabe and Ito's
_LAYOUT = {"template": "plotly_white", "legend": {"orientation": "h"}, "margin": {"l": 60, "r": 20, "t": 30, "b": 50}}


def plain(text: str) -> str:
    """Plotly reads tags in any text."""
    return html.escape(text, quote=False)


def curves_figure(panel: Curves, tables: Mapping[str, Table]) -> go.Figure:
    figure, units = go.Figure(), known_units()
    found = {name.rpartition(".")[0]: table for name, table in tables.items() if name.rpartition(".")[2] == panel.table}
    for scope, table in found.items():
        for line in panel.lines:
            figure.add_scatter(x=table[panel.x], y=table[line], name=plain(scope or line), mode="lines")
    for table in list(found.values())[:1]:
        for place, limit in enumerate(panel.limits):
            dashed = {"color": "#444", "dash": "dash", "width": 1}
            figure.add_scatter(x=table[panel.x], y=table[limit], name="limit", line=dashed, showlegend=not place)
    titles = {"xaxis_title": head(panel.x, units[panel.x]), "yaxis_title": head(panel.lines[0], units[panel.lines[0]])}
    return figure.update_layout(**_LAYOUT, **titles, colorway=COLOURS, height=380, legend_y=1.12)


def blocks_figure(panel: Blocks, table: Table) -> go.Figure:
    rows = [dict(zip(table, cells, strict=True)) for cells in zip(*table.values(), strict=True)]
    views, groups = (list(dict.fromkeys(filter(None, table[name]))) for name in ("view", "group"))
    figure = make_subplots(len(views), 1, subplot_titles=list(map(plain, views)), vertical_spacing=0.25 / len(views))
    span, seen = np.ptp([*table["left"], *table["right"]]), set()
    for row in rows:
        left, right, bottom, top, group = (row[name] for name in ("left", "right", "bottom", "top", "group"))
        colour, place = group and COLOURS[groups.index(group) % len(COLOURS)], views.index(row["view"]) + 1
        figure.add_scatter(
            x=[left, right, right, left, left],
            y=[bottom, bottom, top, top, bottom],
            mode="lines",
            line={"color": "#1d2733", "width": 0.7},
            fill="toself",
            fillcolor=colour or "rgba(0,0,0,0)",
            opacity=0.6 if group else 1.0,
            name=plain(group or ""),
            text=plain(row["label"]),
            hoverinfo="text",
            legendgroup=group,
            showlegend=bool(group) and group not in seen,
            row=place,
            col=1,
        )
        seen.add(group)
        if group and top - bottom > 0.8 and right - left > 0.006 * span * len(row["label"]):
            middle = {"x": (left + right) / 2.0, "y": (bottom + top) / 2.0}
            figure.add_annotation(**middle, text=plain(row["label"]), showarrow=False, font_size=10, row=place, col=1)
    figure.update_xaxes(showgrid=False, zeroline=False).update_yaxes(showgrid=False, zeroline=False, ticksuffix=" m")
    return figure.update_layout(**_LAYOUT, height=60 + 290 * len(views), legend_title=panel.legend)
