// Panels of curves on one linked frequency axis.

class Chart extends Figure {
  constructor(root, spec) {
    super(root, placed(spec), "svg");
    this.whole = wholeWindow(this.spec);
    this.window = this.whole;
    this.logarithmic = false;
    this.picked = null;
    this.reset = button("Reset zoom", () => this.zoom(this.whole));
    this.reset.disabled = true;
    this.lead.append(element("span", "", "Hover for values, drag to zoom"));
    this.lead.after(
      this.reset,
      ...(spec.panels.some((panel) => panel.scale === "POWER") ? [this.logButton()] : []),
    );
    followPointer(this);
  }

  logButton() {
    const toggle = button("Log power", () => {
      this.logarithmic = !this.logarithmic;
      toggle.setAttribute("aria-pressed", this.logarithmic);
      this.draw();
    });
    toggle.setAttribute("aria-pressed", false);
    return toggle;
  }

  zoom(window) {
    this.window = window;
    this.reset.disabled = window === this.whole;
    this.draw();
  }

  pick(tag) {
    this.picked = tag;
  }

  layout(width) {
    const columns = width < NARROW ? 1 : this.spec.columns;
    const rows = Math.ceil(this.spec.panels.length / columns);
    const height = rows === 1 ? 230 : rows === 2 ? 150 : 112;
    const crowded = columns > 1 || width < NARROW;
    const head =
      crowded && this.spec.panels.some((panel) => panel.curves.some((curve) => curve.name))
        ? 54
        : 36;
    const cell = width / columns;
    const grids = this.spec.panels.map((_, i) => ({
      left: (i % columns) * cell + 58,
      top: Math.floor(i / columns) * (head + height + 4) + head,
      width: cell - 58 - 14,
      height,
    }));
    const foot = hasTwoLines(this.spec) ? 62 : 46;
    return { grids, columns, head, height: rows * (head + height + 4) + foot };
  }

  option() {
    const panels = this.spec.panels.map((panel, index) => this.panel(panel, index));
    const all = (key) => panels.flatMap((panel) => panel[key]);
    const parts = ["title", "legend", "xAxis", "yAxis", "series"].map((key) => [key, all(key)]);
    return { grid: this.frame.grids, ...Object.fromEntries(parts) };
  }

  visibleCurves(panel) {
    return panel.curves
      .filter((curve) => !curve.hidden)
      .map((curve) => visiblePart(curve, this.window));
  }

  panel(panel, index) {
    const grid = this.frame.grids[index];
    let curves = this.visibleCurves(panel);
    const fitted = this.spec.oneScale
      ? this.spec.panels.flatMap((each) => this.visibleCurves(each))
      : curves;
    const logarithmic = this.logarithmic && panel.scale === "POWER";
    const axis = FIXED_AXES[panel.scale] ?? (logarithmic ? logAxis(fitted) : linearAxis(fitted));
    if (logarithmic) curves = curves.map((curve) => inDecades(curve, axis.min));
    const series = [
      this.marks(index, !logarithmic && axis.min < 0),
      ...curves.filter((curve) => curve.low).map((curve) => intervalSeries(curve, axis)),
      ...curves.flatMap((curve) => [lineSeries(curve), ...lonePoints(curve)]),
      ...curves.flatMap(mirrorImages),
    ];
    const legend = this.legend(curves, grid);
    const room = legend.length && this.frame.head < 50 ? grid.width / 2 : grid.width;
    return {
      title: panelTitle(panel.title, grid.left, grid.top - this.frame.head + 14, room),
      legend,
      xAxis: this.frequencyAxis(index),
      yAxis: this.valueAxis(axis, index),
      series: series.map((one) => ({ ...one, xAxisIndex: index, yAxisIndex: index, silent: true })),
    };
  }

  legend(curves, grid) {
    const named = curves.filter((curve) => curve.name);
    if (!named.length) return [];
    const place =
      this.frame.head < 50 ? { right: this.width - grid.left - grid.width } : { left: grid.left };
    const data = named.map(legendEntry);
    const look = {
      itemWidth: 26,
      itemHeight: 7,
      itemGap: 14,
      textStyle: { color: MUTED, fontSize: 12 },
    };
    return [{ ...place, top: grid.top - 20, padding: 0, selectedMode: false, data, ...look }];
  }

  frequencyAxis(index) {
    const lastRow = index >= this.spec.panels.length - this.frame.columns;
    const { width } = this.frame.grids[index];
    return { ...frequencyAxis(this.spec, this.window, width, lastRow), gridIndex: index };
  }

  valueAxis({ format, ...axis }, index) {
    const plain = (value) => formatNumber(Math.abs(value) < axis.interval / 1e6 ? 0 : value);
    return {
      ...axis,
      gridIndex: index,
      axisLine: { show: false },
      axisTick: { show: false },
      splitLine: { lineStyle: { color: "#e9edf1" } },
      axisLabel: { color: MUTED, fontSize: 11.5, formatter: format ?? plain },
    };
  }

  /** The shaded ranges and the marked frequencies, which are named in the first row alone. */
  marks(index, crossesZero) {
    const label = (text, position) => ({
      show: index < this.frame.columns,
      formatter: () => text,
      position,
      rotate: 0,
      color: INK,
      fontSize: 12,
      fontWeight: 700,
    });
    const [from, to] = this.window;
    const area = (range) => {
      const color = range.tag === this.picked ? "rgba(240,205,66,0.15)" : "rgba(90,102,117,0.07)";
      const itemStyle = { color, borderColor: color, borderWidth: range.tag ? 1 : 0 };
      const start = {
        xAxis: Math.max(range.from, from),
        itemStyle,
        label: label(range.tag, "insideTop"),
      };
      return [start, { xAxis: Math.min(range.to, to) }];
    };
    const line = (mark) => ({
      xAxis: mark.at,
      lineStyle: { color: MUTED, type: DASHES.DOTTED },
      label: {
        ...label(mark.name, "insideEndBottom"),
        fontWeight: 400,
        align: "left",
        verticalAlign: "top",
        distance: [0, 0],
        padding: [0, 0, 0, 4],
      },
    });
    const zero = {
      yAxis: 0,
      lineStyle: { color: "#a7b0bc", type: "solid" },
      label: { show: false },
    };
    return {
      type: "line",
      data: [],
      markArea: {
        silent: true,
        z: 1,
        data: this.spec.ranges.filter((r) => r.to >= from && r.from <= to).map(area),
      },
      markLine: {
        silent: true,
        z: 1,
        symbol: "none",
        precision: 20,
        data: [...this.spec.marks.map(line), ...(crossesZero ? [zero] : [])],
      },
    };
  }
}
