"""Figures that are drawings of a ship: her lines, and blocks such as cargo in her holds."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from ..core.numerics import Array
from ..geometry.sections import Sections
from .cards import BLUE, COLOURS, GREY, INK, SKY, Figure, Table, figure, line, numbers, plain, rows_of

_STATIONS, _POINTS = 31, 28  # drawn at most
_TO_SCALE = {"scaleanchor": "x", "showgrid": False, "zeroline": False}


def _some(count: int, most: int) -> Array:
    return np.unique(np.linspace(0, count - 1, min(count, most)).round().astype(int))


def _joined(curves: Iterable[Array]) -> Array:
    """One trace for many curves, with a gap after each."""
    return np.round(np.concatenate([np.append(curve, np.nan) for curve in curves]), 2)


class HullDrawing:
    def __init__(self, hulls: Sections, row: int, draught: float) -> None:
        stations = _some(hulls.x.shape[1], _STATIONS)
        points = np.linspace(0, hulls.counts[stations] - 1, min(hulls.y.shape[2], _POINTS)).T.round().astype(int)
        self.x, self.draught = hulls.x[row, stations], draught
        self.y, self.z = (np.take_along_axis(each[row, stations], points, axis=1) for each in (hulls.y, hulls.z))

    def _drawn(self, x: Iterable[Array], z: Iterable[Array], colour: str, width: float) -> dict[str, Any]:
        return line(_joined(x), _joined(z), line={"color": colour, "width": width}, hoverinfo="x+y")

    def _waterline(self, low: float, high: float) -> dict[str, Any]:
        reach = 0.03 * (high - low)
        return line([low - reach, high + reach], [self.draught] * 2, line={"color": SKY, "width": 2}, hoverinfo="y")

    def body_plan(self) -> Figure:
        sides = np.where(self.x < self.x.mean(), -1.0, 1.0)[:, None]
        traces = [self._waterline(-self.y.max(), self.y.max()), self._drawn(sides * self.y, self.z, INK, 0.8)]
        layout = {"showlegend": False, "xaxis": {"showgrid": False}, "yaxis": _TO_SCALE}
        return figure(traces, "Afterbody [m]  |  Forebody [m]", "Height [m]", **layout)

    def _buttock(self, offset: float) -> Array:
        """The height at which each station first reaches so far out."""
        reach = np.maximum.accumulate(self.y, axis=1) + 1e-9 * np.arange(self.y.shape[1])
        return np.array([np.interp(offset, y, z, right=np.nan) for y, z in zip(reach, self.z, strict=True)])

    def profile(self) -> Figure:
        keel, deck = self.z.min(axis=1), self.z.max(axis=1)
        buttocks = [self._buttock(share * self.y.max()) for share in (0.2, 0.45, 0.7, 0.9)]
        outline = self._drawn([np.r_[self.x, self.x[::-1], self.x[0]]], [np.r_[keel, deck[::-1], keel[0]]], INK, 1.4)
        stations = self._drawn(np.column_stack([self.x, self.x]), np.column_stack([keel, deck]), "#d5dbe2", 0.6)
        traces = [
            stations,
            self._drawn([self.x] * 4, buttocks, BLUE, 0.9),
            self._waterline(self.x[0], self.x[-1]),
            outline,
        ]
        layout = {"showlegend": False, "xaxis": {"showgrid": False, "zeroline": False}, "yaxis": _TO_SCALE}
        return figure(traces, "From the after perpendicular [m]", height=210, **layout)

    def view(self) -> Figure:
        y, z = np.hstack([-self.y[:, ::-1], self.y]), np.hstack([self.z[:, ::-1], self.z])
        y, z, x = np.vstack([0 * y[0], y, 0 * y[0]]), np.vstack([z[0], z, z[-1]]), np.r_[self.x[0], self.x, self.x[-1]]
        water = float(np.clip((self.draught - z.min()) / np.ptp(z), 0.01, 0.99))
        skin = {
            "type": "surface",
            **{name: numbers(np.round(each, 2)) for name, each in (("x", x[:, None] + 0 * y), ("y", y), ("z", z))},
            "colorscale": [[0, "#b5533c"], [water - 0.01, "#b5533c"], [water, "#5d7f9c"], [1, "#7f9cb4"]],
            "showscale": False,
            "hoverinfo": "skip",
            "contours": {name: {"highlight": False} for name in "xyz"},
            "lighting": {"ambient": 0.62, "diffuse": 0.65, "specular": 0.25},
            "lightposition": {"x": 2000, "y": -3000, "z": 1500},
        }
        sizes = {name: float(3.0 * np.ptp(each) / np.ptp(x)) for name, each in (("x", x), ("y", y), ("z", z))}
        scene = {f"{name}axis": {"visible": False} for name in "xyz"}
        scene |= {
            "aspectmode": "manual",
            "aspectratio": sizes,
            "camera": {"eye": {"x": 1.9, "y": -1.75, "z": 0.4}, "center": {"x": 0.4}},
        }
        return figure([skin], scene=scene, margin=dict.fromkeys("lrtb", 0))


def blocks_figure(table: Table, view: str) -> Figure:
    groups = list(dict.fromkeys(filter(None, table["group"])))
    span, traces, labels, seen = np.ptp([*table["left"], *table["right"]]), [], [], set()
    for row in (row for row in rows_of(table) if row["view"] == view):
        left, right, bottom, top, group = (row[name] for name in ("left", "right", "bottom", "top", "group"))
        fill = (
            {"fill": "toself", "fillcolor": COLOURS[groups.index(group) % len(COLOURS)], "opacity": 0.62}
            if group
            else {}
        )
        look = {"line": {"color": INK if group or not row["label"] else GREY, "width": 0.8}, **fill}
        listed = {"legendgroup": plain(group or ""), "showlegend": bool(group) and group not in seen}
        corners = [left, right, right, left, left], [bottom, bottom, top, top, bottom]
        traces.append(line(*corners, group or "", text=plain(row["label"]), hoverinfo="text", **look, **listed))
        seen.add(group)
        if group and top - bottom > 0.04 * max(table["top"]) and right - left > 0.005 * span * len(row["label"]):
            labels.append(((left + right) / 2.0, (bottom + top) / 2.0, plain(row["label"])))
    x, y, texts = zip(*labels, strict=True) if labels else ((), (), ())
    words = {"mode": "text", "text": list(texts), "textfont": {"size": 10}, "hoverinfo": "skip", "showlegend": False}
    bare = {"showgrid": False, "zeroline": False, "ticksuffix": " m"}
    return figure([*traces, line(x, y, meta="labels") | words], height=360, xaxis=bare, yaxis=bare)
