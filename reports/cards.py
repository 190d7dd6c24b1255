"""A card is one piece of a page: a figure or a table under a title. A figure is plotly's JSON, for speed."""

import html
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..core.units import written
from .tables import cell

Table = Mapping[str, list[Any]]
Figure = dict[str, Any]
Units = Mapping[str, str | None]

# Okabe and Ito's colours, which the colour-blind can tell apart.
BLUE, ORANGE, GREEN, PINK, SKY, RED, YELLOW = (
    "#0072B2",
    "#E69F00",
    "#009E73",
    "#CC79A7",
    "#56B4E9",
    "#D55E00",
    "#F0E442",
)
COLOURS, INK, GREY = (BLUE, ORANGE, GREEN, PINK, SKY, RED, YELLOW), "#1d2733", "#9aa5b1"
_WORDS = {
    word: word.upper() for word in ("npv", "gm", "gz", "kg", "kb", "bm", "bml", "lcb", "lcg", "lcf", "eedi", "cii")
}
_WORDS |= {"co2": "CO2", "cvar": "CVaR", "pp": "b.p.", "wl": "on waterline"}
_MOST_ROWS = 1000


@dataclass(frozen=True)
class Card:
    title: str
    figure: Figure | None = None
    heads: Sequence[str] = ()
    rows: Sequence[Sequence[str]] = ()
    numeric: Sequence[int] = ()
    flagged: Mapping[int, str] = field(default_factory=dict)  # rows that stand out: "broken", "binding" or "total"
    note: str = ""
    wide: bool = False


def label(name: str, units: Units | None = None) -> str:
    """A variable's name for a reader who has never seen it, with its unit if `units` has one."""
    text = " ".join(_WORDS.get(word, word) for word in name.replace(".", " ").replace("_", " ").split())
    unit = written((units or {}).get(name))
    return text[:1].upper() + text[1:] + f" [{unit}]" * bool(unit)


def plain(text: str) -> str:
    """Plotly reads tags in any text, and fields such as %{x} in some."""
    return html.escape(text, quote=False).replace("%{", "%\u200b{")


def numbers(values: Any, figures: int = 5) -> list[Any]:
    """As short JSON: so many figures, and null for what is not finite."""
    values = np.asarray(values, dtype=float)
    if figures < 17:
        with np.errstate(all="ignore"):
            digits = np.nan_to_num(figures - 1 - np.floor(np.log10(np.abs(values))), posinf=0.0).clip(-22, 22)
            up, down = 10.0 ** digits.clip(0), 10.0 ** (-digits).clip(0)  # Whole powers of ten are exact.
            values = np.round(values * up / down) * down / up
    return np.where(np.isfinite(values), values, None).tolist()  # type: ignore


def figure(traces: Iterable[dict[str, Any]], x: str = "", y: str = "", height: int = 320, **layout: Any) -> Figure:
    """In the style of the page. `xaxis` and `yaxis` add to that style."""
    axis = {"gridcolor": "#e8ecf0", "zerolinecolor": "#c5cdd6", "automargin": True, "exponentformat": "B"}
    axes = {
        name: axis | {"title": {"text": plain(title), "standoff": 8}} | layout.pop(name, {})
        for name, title in (("xaxis", x), ("yaxis", y))
    }
    style = {
        "height": height,
        "font": {"family": "system-ui, sans-serif", "size": 12, "color": INK},
        "colorway": list(COLOURS),
        "plot_bgcolor": "white",
        "margin": {"l": 10, "r": 14, "t": 10, "b": 10},
        "legend": {"orientation": "h", "x": 0, "y": 1.01, "yanchor": "bottom"},
    }
    return {"data": list(traces), "layout": style | axes | layout}


def line(x: Any, y: Any, name: str = "", **more: Any) -> dict[str, Any]:
    return {"type": "scatter", "mode": "lines", "x": numbers(x), "y": numbers(y), "name": plain(name), **more}


def uprights(marks: Mapping[str, float]) -> dict[str, Any]:
    """The layout of a dotted line at each of some values of x, with its name along it."""
    dotted = {"type": "line", "y0": 0, "y1": 1, "yref": "paper", "line": {"color": INK, "dash": "dot", "width": 1}}
    named = {"y": 0.01, "yref": "paper", "yanchor": "bottom", "xanchor": "right", "textangle": -90, "showarrow": False}
    named |= {"font": {"size": 10}, "bgcolor": "rgba(255,255,255,0.7)"}
    return {
        "shapes": [dotted | {"x0": float(at), "x1": float(at)} for at in marks.values()],
        "annotations": [named | {"x": float(at), "text": plain(name)} for name, at in marks.items()],
    }


def table_card(title: str, table: Table, units: Units, note: str = "", figures: int = 4) -> Card:
    table = {name: cells for name, cells in table.items() if any(each is not None for each in cells)}
    count = len(next(iter(table.values()), ()))
    rows = zip(*(cells[:_MOST_ROWS] for cells in table.values()), strict=True)
    return Card(
        title,
        heads=[label(name, units) for name in table],
        rows=[[cell(value, figures) for value in row] for row in rows],
        numeric=[i for i, cells in enumerate(table.values()) if not any(isinstance(c, str | bool) for c in cells)],
        note=f"{note} These are the first {_MOST_ROWS:,} of {count:,} rows." if count > _MOST_ROWS else note,
        wide=len(table) > 5,
    )


def rows_of(table: Table) -> list[dict[str, Any]]:
    return [dict(zip(table, cells, strict=True)) for cells in zip(*table.values(), strict=True)]
