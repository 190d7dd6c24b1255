"use strict";
// The plot, the parallel coordinates, the table and the selected designs, all linked.

const LISTED = 200;
const SELECTED = ["#D55E00", "#009E73"];

class Explorer {
  constructor(designs) {
    this.designs = designs;
    this.selected = [designs.evaluations.indexOf(designs.chosen)].filter((row) => row >= 0);
    this.ranges = {};
    const [objective, sense] = Object.entries(designs.objectives)[0];
    this.order = { name: objective, sign: sense === "min" ? 1 : -1 };
    this.parallel = designs.headline.filter((name) => designs.varies(name));
  }

  async open() {
    const { designs } = this;
    const first = ["evaluation", ...designs.headline];
    const names = [...first, ...Object.keys(designs.columns).filter((name) => !first.includes(name) && designs.varies(name))];
    ["x", "y"].forEach((id, axis) => {
      byId(id).append(...names.map((name) => new Option(designs.columns[name].label, name)));
      byId(id).value = designs.axes[axis];
      byId(id).onchange = () => this.drawCloud();
    });
    const count = (kind) => designs.kinds.filter((each) => each >= kind).length;
    byId("listed").value = count(BEST) > 1 ? BEST : count(FEASIBLE) > 1 ? FEASIBLE : FAILED;
    byId("listed").onchange = () => ((this.ranges = {}), this.drawParallel(), this.drawCloud(), this.drawTable());
    byId("whole").onchange = () => this.drawCloud();
    byId("everything").onchange = () => this.drawSelected();
    byId("comparing").onchange = ({ target }) => target.checked || this.select(this.selected[0]);
    byId("download-table").onclick = () => save("designs.csv", designs.csv(this.listed()));
    await Promise.all([this.drawCloud(), this.drawParallel()]);
    byId("cloud").on("plotly_click", ({ points, event }) => this.select(this.meant(points[0], event), event?.shiftKey));
    byId("parallel").on?.("plotly_restyle", () => this.brush());
    this.drawTable();
    this.drawSelected();
  }

  select(row, beside) {
    const two = (beside || byId("comparing").checked) && this.selected.length && row !== this.selected[0];
    this.selected = two ? [this.selected[0], row] : [row];
    this.drawCloud();
    this.drawParallel();
    this.drawTable();
    this.drawSelected();
    return this.drawShips();
  }

  // The cloud crowds up to the front, so a click on a best design's marker is for that design.
  meant({ customdata, xaxis, yaxis }, { pointerX, pointerY } = {}) {
    const { designs } = this;
    const offset = (axis, id, row) => axis._offset + axis.l2p(designs.number(byId(id).value, row));
    const distance = (row) => Math.hypot(offset(xaxis, "x", row) - pointerX, offset(yaxis, "y", row) - pointerY);
    const near = designs.rows.filter((row) => designs.kinds[row] === BEST && this.passes(row) && distance(row) < 6);
    return near.sort((a, b) => distance(a) - distance(b))[0] ?? customdata;
  }

  brush() {
    const ranges = byId("parallel").data[0].dimensions.map(({ constraintrange }, axis) => [this.parallel[axis], constraintrange]);
    this.ranges = Object.fromEntries(ranges.filter(([, range]) => range?.length));
    this.drawCloud();
    this.drawTable();
  }

  candidates() {
    return this.designs.rows.filter((row) => this.designs.kinds[row] >= Number(byId("listed").value));
  }

  passes(row) {
    const within = (value, range) => (Array.isArray(range[0]) ? range : [range]).some(([low, high]) => value >= low && value <= high);
    return Object.entries(this.ranges).every(([name, range]) => within(this.designs.number(name, row), range));
  }

  listed() {
    const { name, sign } = this.order;
    const key = (row) => (this.designs.number(name, row) === null ? Number.MAX_VALUE : sign * this.designs.number(name, row));
    return this.candidates().filter((row) => this.passes(row)).sort((a, b) => key(a) - key(b));
  }

  ticks(name) {
    const { choices } = this.designs.columns[name];
    return choices.length ? { tickvals: choices.map((_, index) => index), ticktext: choices.map(plain) } : {};
  }

  // The cloud reaches far from the designs that matter, so the view opens on those.
  view(name) {
    const { designs } = this;
    const of = (kind) => designs.rows.filter((row) => designs.kinds[row] >= kind).map((row) => designs.number(name, row)).filter((value) => value !== null);
    const values = of(BEST).length > 2 ? of(BEST) : of(FEASIBLE);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const room = (of(BEST).length > 2 ? 0.3 : 0.08) * (high - low);
    const objectives = [byId("x").value, byId("y").value].every((axis) => axis in designs.objectives || of(BEST).length <= 2);
    return byId("whole").checked || !objectives || name === "evaluation" || values.length < 3 || !(room > 0) ? { autorange: true } : { range: [low - room, high + room] };
  }

  drawCloud() {
    const { designs } = this;
    const [x, y] = [byId("x").value, byId("y").value];
    const placed = (row) => designs.number(x, row) !== null && designs.number(y, row) !== null;
    const trace = (rows, name, marker, more) => ({
      mode: "markers",
      name,
      marker,
      x: rows.map((row) => designs.number(x, row)),
      y: rows.map((row) => designs.number(y, row)),
      customdata: rows,
      text: rows.map((row) => [...new Set(["evaluation", x, y, ...designs.free.slice(0, 4)])].map((each) => plain(`${designs.columns[each].label}: ${shown(designs.value(each, row))}`)).join("<br>")),
      hoverinfo: "text",
      ...more,
    });
    const traces = Object.entries(designs.markers).map(([name, marker], kind) => {
      const rows = designs.rows.filter((row) => designs.kinds[row] === kind && placed(row) && this.passes(row));
      return trace(rows, kind === BEST && Object.keys(designs.objectives).length > 1 ? "Pareto front" : name, marker);
    });
    const rings = this.selected.map((row, place) => trace([row], `Selected ${"AB"[place]}`, { symbol: "circle-open", size: 18, color: SELECTED[place], line: { width: 3 } }, { hoverinfo: "skip" }));
    const lost = designs.rows.filter((row) => designs.kinds[row] === FAILED && !placed(row)).length;
    byId("unplaced").textContent = lost ? `${shown(lost)} failed designs have no results; they show when both axes are free variables.` : "";
    const layout = structuredClone(designs.layout);
    for (const [axis, name] of [[layout.xaxis, x], [layout.yaxis, y]]) {
      Object.assign(axis, this.view(name), this.ticks(name));
      axis.title.text = plain(designs.columns[name].label);
    }
    Object.assign(layout, { showlegend: true, hovermode: "closest", uirevision: `${x} ${y} ${byId("whole").checked}` });
    return Plotly.react(byId("cloud"), [...traces, ...rings], layout, PLOT);
  }

  drawParallel() {
    const { designs } = this;
    const rows = this.candidates().filter((row) => designs.kinds[row] !== FAILED && !this.selected.includes(row));
    rows.push(...this.selected.filter((row) => designs.kinds[row] !== FAILED));
    const useless = this.parallel.length < 2 || rows.length < 2;
    byId("parallel").parentElement.hidden = byId("brushing").hidden = useless;
    if (this.parallel.length < 2) return;
    const dimensions = this.parallel.map((name) => ({
      label: plain(designs.columns[name].label).match(/\S.{0,10}(?= |$)|\S+/g).join("<br>"),
      values: rows.map((row) => designs.number(name, row)),
      constraintrange: this.ranges[name],
      tickformat: rows.some((row) => Math.abs(designs.number(name, row)) >= 1e4) ? ".4~s" : ".4~r",
      ...this.ticks(name),
    }));
    const colours = ["#8fb9d8", ...SELECTED];
    const line = { color: rows.map((row) => this.selected.indexOf(row) + 1), cmin: 0, cmax: 2, colorscale: colours.map((colour, place) => [place / 2, colour]) };
    const { font } = designs.layout;
    byId("parallel").style.minWidth = `${80 * dimensions.length}px`;
    const layout = { font, height: 320, margin: { l: 50, r: 50, t: 24, b: 70 } };
    return Plotly.react(byId("parallel"), [{ type: "parcoords", dimensions, line, labelside: "bottom", labelfont: { size: 11 }, rangefont: { color: "rgba(0,0,0,0)", size: 1 } }], layout, { ...PLOT, displayModeBar: false });
  }

  drawTable() {
    const { designs, order } = this;
    const [names, rows] = [["evaluation", ...designs.headline], this.listed()];
    const heads = names.map((name) => {
      const sort = () => ((this.order = { name, sign: order.name === name ? -order.sign : 1 }), this.drawTable());
      const ariaSort = order.name === name ? (order.sign > 0 ? "ascending" : "descending") : null;
      return element("th", { className: "number", ariaSort }, element("button", { onclick: sort }, designs.columns[name].label));
    });
    const lines = rows.slice(0, LISTED).map((row) => {
      const cells = names.map((name) => element("td", { className: "number" }, shown(designs.value(name, row))));
      const onclick = (event) => this.select(row, event.shiftKey);
      const onkeydown = (event) => event.key === "Enter" && onclick(event);
      return element("tr", { className: ["", "a", "b"][this.selected.indexOf(row) + 1], tabIndex: 0, onclick, onkeydown }, ...cells, element("td", {}, designs.status(row)));
    });
    byId("designs").tHead.replaceChildren(element("tr", {}, ...heads, element("th", {}, "Status")));
    byId("designs").tBodies[0].replaceChildren(...lines);
    byId("count").textContent = rows.length > LISTED ? `The first ${LISTED} of ${shown(rows.length)}; the file has them all.` : `${rows.length} listed`;
  }

  drawSelected() {
    const { designs, selected } = this;
    const names = new Set([...designs.headline, ...(byId("everything").checked ? Object.keys(designs.columns).slice(1) : [])]);
    const two = selected.length === 2;
    const line = (title, label, cells, last) => element("tr", { title: title ?? "" }, element("td", {}, label), ...cells, ...(two ? [element("td", { className: "number" }, last ?? "")] : []));
    const heads = selected.map((row, place) => {
      const name = `${"AB"[place]}: evaluation ${shown(designs.evaluations[row])}, ${designs.evaluations[row] === designs.chosen && designs.kinds[row] === BEST ? "recommended" : designs.status(row)}`;
      return element("th", { className: `number ${"ab"[place]}` }, name);
    });
    const lines = [...names].map((name) => {
      const [a, b] = selected.map((row) => designs.value(name, row));
      const change = typeof a === "number" && typeof b === "number" && a ? `${b >= a ? "+" : ""}${((100 * (b - a)) / Math.abs(a)).toFixed(1)}%` : "";
      const cells = selected.map((row) => element("td", { className: "number" }, shown(designs.value(name, row))));
      return line(designs.columns[name].meaning, designs.columns[name].label, cells, change);
    });
    if (selected.some((row) => designs.remarks(row).length)) {
      lines.push(line("", "Remarks", selected.map((row) => element("td", { className: "remarks" }, ...designs.remarks(row).map((text) => element("p", {}, text))))));
    }
    const buttons = selected.map((row) => {
      const onclick = () => save(`design-${designs.evaluations[row]}.toml`, designs.caseFile(row));
      return element("td", { className: "number" }, element("button", { className: "download-design", onclick, disabled: !designs.caseFile(row) }, "Download as a case file"));
    });
    byId("selected").tHead.replaceChildren(element("tr", {}, element("th", {}), ...heads, ...(two ? [element("th", { className: "number" }, "B against A")] : [])));
    byId("selected").tBodies[0].replaceChildren(...lines, Object.assign(line("", "", buttons), { className: "actions" }));
  }

  drawShips() {
    const ships = byId("ships");
    ships.querySelectorAll(".js-plotly-plot").forEach((plot) => Plotly.purge(plot));
    ships.className = this.selected.length === 2 ? "two" : "";
    ships.replaceChildren(
      ...this.selected.map((row, place) => {
        const number = this.designs.evaluations[row];
        const ship = element("div", { className: "ab"[place] });
        ship.dataset.evaluation = number;
        // The cards were escaped when the page was written.
        if (this.designs.ships[number]) ship.innerHTML = this.designs.ships[number].cards;
        else ship.append(element("p", { className: "caption" }, `The page has drawings and curves of few designs. For this one, use shipmdo.figures(run, ${number}) in Python, or shipmdo export with --evaluation ${number}.`));
        return ship;
      }),
    );
    return drawFigures(ships);
  }
}

const explore = (data) => data.evaluations.length && new Explorer(new Designs(data)).open();
