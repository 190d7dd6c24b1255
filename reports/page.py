"""report.html: one file, which works offline."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..cases.designs import Designs
from ..cases.result import Result, StudyResult, load_run
from ..core.files.export import replacing
from ..core.front import spread
from ..core.numerics import Array
from ..core.panels import Blocks, Curves
from ..core.units import head, written
from .panels import blocks_figure, curves_figure
from .plots import CLOUD, PLOT_CONFIG, search_figure
from .tables import cell, design_rows, headline, particulars, warning_counts

_PLOTTED, _LISTED = 400, 40  # designs of a front


def report(result: Result | str | Path) -> Path:
    """Write report.html into the folder of a run, given as a result or by its folder, and return its path."""
    result = result if isinstance(result, Result) else load_run(result)
    if isinstance(result, StudyResult):
        return _study_page(result)
    header = result.record.header
    numbers, costs = result.record.best()
    listed = result.designs(numbers[spread(costs, _LISTED)])
    objects, names = list(listed.objects()), headline(listed, header.facts["headline"])
    figure = search_figure(result, numbers[spread(costs, _PLOTTED)], names)
    pages = Environment(loader=FileSystemLoader(Path(__file__).parent), autoescape=True, undefined=StrictUndefined)
    page = pages.get_template("report.html").render(
        facts=header.facts,
        objectives=header.goal.objectives,
        evaluations=len(result.record),
        cloud=CLOUD,
        failures=result.record.failures(),
        front=len(numbers),
        shortfall="" if len(numbers) else result.shortfall(),
        notes=[*result.bounds_reached(objects), *warning_counts(listed)],
        best=design_rows(listed, objects, names),
        particulars=particulars(listed, objects[0], names, header.facts["estimated"]) if len(objects) == 1 else [],
        inputs=[[c.name, cell(c.value), written(c.unit), c.meaning] for c in header.columns if c.role == "fixed"],
        panels=list(_panels(result, listed, numbers)),
        notice=result.case.assembly.notice,
        plot=figure.to_html(full_html=False, include_plotlyjs=True, div_id="search", config=PLOT_CONFIG),
    )
    file = result.folder / "report.html"
    with replacing(file) as draft:
        draft.write_text(page, encoding="utf-8")
    return file


def _panels(result: Result, designs: Designs, numbers: Array) -> Iterator[dict[str, Any]]:
    """Of the first best design."""
    for tables in result.recompute_tables(numbers[:1]).values():
        for panel in result.case.assembly.panels:
            if isinstance(panel, Curves | Blocks):
                drawn = (
                    curves_figure(panel, tables)
                    if isinstance(panel, Curves)
                    else blocks_figure(panel, tables[panel.table])
                )
                yield {
                    "title": panel.title,
                    "plot": drawn.to_html(full_html=False, include_plotlyjs=False, config=PLOT_CONFIG),
                }
            elif table := tables.get(panel.table):
                rows = [list(map(cell, row)) for row in zip(*table.values(), strict=True)]
                yield {"title": panel.title, "plot": "", "heads": designs.heads(table), "rows": rows}


def _study_page(result: StudyResult) -> Path:
    pages = Environment(loader=FileSystemLoader(Path(__file__).parent), autoescape=True, undefined=StrictUndefined)
    tables = {
        name: (
            [head(key, result.units.get(key)) for key in columns],
            [list(map(cell, row)) for row in zip(*columns.values(), strict=True)][:1000],
        )
        for name, columns in result.findings().items()
    }
    file = result.folder / "report.html"
    with replacing(file) as draft:
        draft.write_text(
            pages.get_template("study.html").render(facts=result.record.header.facts, tables=tables), encoding="utf-8"
        )
    return file
