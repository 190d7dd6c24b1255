"""report.html: one file, which works offline."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ..cases.result import Result, load_run
from ..core.files.export import replacing
from ..core.front import spread
from ..core.units import written
from .plots import CLOUD, PLOT_CONFIG, search_figure
from .tables import cell, design_rows, headline, particulars, warning_counts

_PLOTTED, _LISTED = 400, 40  # designs of a front


def report(result: Result | str | Path) -> Path:
    """Write report.html into the folder of a run, given as a result or by its folder, and return its path."""
    result = result if isinstance(result, Result) else load_run(result)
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
        plot=figure.to_html(full_html=False, include_plotlyjs=True, div_id="search", config=PLOT_CONFIG),
    )
    file = result.folder / "report.html"
    with replacing(file) as draft:
        draft.write_text(page, encoding="utf-8")
    return file
