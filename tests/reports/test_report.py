import re
from pathlib import Path

import shipmdo
from shipmdo.reports.plots import search_figure


def test_the_page_is_self_contained_and_keeps_a_title_as_text(cli):
    cli("init coal_bulker mine.toml")
    text = re.sub('title = ".*"', 'title = "<script>alert(1)</script>"', Path("mine.toml").read_text())
    Path("mine.toml").write_text(text)
    result = shipmdo.run(shipmdo.load_case("mine.toml"), budget=300, out="run")
    assert not Path("run/report.html").exists()
    page = shipmdo.report(result).read_text(encoding="utf-8")
    assert "<script>alert(1)" not in page
    assert "&lt;script&gt;alert(1)" in page
    assert not re.search(r"<script[^>]* src=", page)


def test_the_plot_shows_the_front(coal):
    result = shipmdo.run(coal, budget=300)
    front = search_figure(result, result.best.evaluation.to_numpy(), ["payload"]).data[-1]
    assert (list(front.x), list(front.y)) == (result.best.transport_cost.tolist(), result.best.npv.tolist())
