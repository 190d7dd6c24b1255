"""The plot of a run: its front over the cloud of evaluations, or for one objective its progress."""

import numpy as np
import plotly.graph_objects as go

from ..cases.designs import Designs
from ..cases.result import Result
from ..core.numerics import Array
from ..core.units import head

CLOUD = 5000  # evaluations drawn at most
PLOT_CONFIG = {"displaylogo": False, "showSendToCloud": False, "doubleClick": "autosize"}
_BLUE, _ORANGE, _GREY = "#0072B2", "#D55E00", "#B8C2CC"  # told apart by the colour-blind too


def search_figure(result: Result, best: Array, names: list[str]) -> go.Figure:
    """`best` are the evaluations to mark, and `names` what a pointer over them shows."""
    total, objectives = len(result.record), list(result.record.header.goal.objectives)
    numbers = np.unique(np.linspace(1, total, min(total, CLOUD)).astype(int))
    cloud, front = result.designs(numbers), result.designs(best)
    x, y = objectives[:2] if len(objectives) > 1 else ("evaluation", objectives[0])

    def place(designs: Designs, evaluations: Array, rows: Array | slice) -> dict[str, Array]:
        values = {"evaluation": evaluations, **designs.batch.values}
        return {"x": values[x][rows], "y": values[y][rows]}

    figure = go.Figure()
    violation = cloud.goal.violation(cloud.batch.values, cloud.batch.ok)
    for label, rows, marker in (
        ("Infeasible", cloud.batch.ok & (violation > 0.0), {"color": _ORANGE, "symbol": "x-thin", "line_width": 1}),
        ("Feasible", violation == 0.0, {"color": _GREY}),
    ):
        if rows.any():
            marker |= {"size": 5, "opacity": 0.6, "line_color": marker["color"]}
            figure.add_scatter(
                **place(cloud, numbers, rows), name=label, mode="markers", marker=marker, hoverinfo="skip"
            )
    if len(best):
        table = front.table()
        lines = (f"{label}: %{{customdata[{i}]:,.5~r}}" for i, label in enumerate(front.heads(names)))
        figure.add_scatter(
            **place(front, best, slice(None)),
            name="Pareto front" if len(objectives) > 1 else "Best",
            mode="markers",
            marker={"color": _BLUE, "size": 7 if len(best) > 1 else 12},
            customdata=list(zip(*(table[name] for name in names), strict=True)),
            hovertemplate="<br>".join(lines) + "<extra></extra>",
        )
    figure.update_layout(
        template="plotly_white",
        xaxis_title=head(x, result.units.get(x)),
        yaxis_title=head(y, result.units.get(y)),
        legend={"orientation": "h", "y": 1.08, "x": 0},
        margin={"l": 60, "r": 20, "t": 30, "b": 50},
        height=480,
        showlegend=True,
    )
    if len(objectives) > 1 and len(best) > 1:
        # The cloud reaches far from the front, so the view opens on the front; a double click shows all.
        for axis, values in place(front, best, slice(None)).items():
            if room := 0.3 * np.ptp(values):
                figure.layout[f"{axis}axis"].range = [values.min() - room, values.max() + room]
    return figure
