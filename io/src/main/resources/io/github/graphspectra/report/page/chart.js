// Panels of curves on one linked frequency axis.

// After Okabe and Ito: these stay apart under every common colour blindness.
const HUES = {
  INK,
  GREY: "#8793a1",
  BLUE: "#0072b2",
  SKY: "#56b4e9",
  GREEN: "#00875f",
  AMBER: "#e69f00",
  VERMILION: "#d55e00",
  PURPLE: "#8c4a86",
};
const DASHES = { SOLID: "solid", DASHED: [6, 4], DOTTED: [1.5, 3] };
const DENSE_CURVE = 400;
const LOG_DECADES = 12;

/** A step of 1, 2 or 5 times a power of ten that cuts a span in at most the given parts. */
function roundStep(span, parts) {
  const power = 10 ** Math.floor(Math.log10(span / parts));
  return power * [1, 2, 5, 10].find((factor) => span / (factor * power) <= parts * 1.001);
}

/** The part of a curve within a window, and a point beyond each end to carry the line out. */
function visiblePart(curve, [from, to]) {
  const start = Math.max(0, curve.x.findLastIndex((x) => x <= from));
  const beyond = curve.x.findIndex((x) => x >= to);
  const end = beyond < 0 || curve.x.at(-1) <= to ? curve.x.length : beyond + 1;
  const part = (values) => values?.slice(start, end);
  return { ...curve, x: part(curve.x), y: part(curve.y), low: part(curve.low), high: part(curve.high) };
}

/** Fits the estimates. Intervals may widen the axis only so far, or they would flatten them. */
function linearAxis(curves) {
  const [low, high] = extent([0, ...curves.flatMap((curve) => curve.y)]);
  const [lowest, highest] = extent([low, high, ...curves.flatMap((c) => [c.low ?? [], c.high ?? []].flat())]);
  const slack = 0.5 * (high - low) || 1;
  const min = Math.max(lowest, low - slack);
  const max = Math.min(highest, high + slack);
  const interval = roundStep(max - min || 1, 4);
  const bottom = Math.floor(min / interval + 0.02) * interval;
  const top = Math.max(Math.ceil(max / interval - 0.02) * interval, bottom + interval);
  return { type: "value", min: bottom, max: top, interval };
}

/** A linear axis of exponents: the curves are transformed, so that zeros can rest on its floor. */
function logAxis(curves) {
  const positive = curves.flatMap((curve) => curve.y).filter((value) => value > 0);
  const [low, high] = positive.length ? extent(positive).map(Math.log10) : [0, 1];
  const max = Math.ceil(high + 0.1);
  const decades = Math.min(max - Math.floor(low), LOG_DECADES);
  const interval = Math.ceil(decades / 4);
  const format = (exponent) => formatNumber(10 ** exponent);
  return { type: "value", min: max - interval * Math.ceil(decades / interval), max, interval, format };
}

const FIXED_AXES = {
  UNIT: { type: "value", min: 0, max: 1, interval: 0.25 },
  ANGLE: {
    type: "value",
    min: -Math.PI,
    max: Math.PI,
    interval: Math.PI / 2,
    format: (angle) => ["\u2212\u03c0", "\u2212\u03c0/2", "0", "\u03c0/2", "\u03c0"][Math.round((2 * angle) / Math.PI) + 2],
  },
};

function inDecades(curve, floor) {
  const log = (values) => values?.map((v) => (v === null ? null : Math.log10(Math.max(v, 10 ** floor))));
  return { ...curve, y: log(curve.y), low: log(curve.low), high: log(curve.high) };
}

/** The runs of neighbouring points at which a curve has an interval. */
function intervalRuns(curve) {
  const runs = [[]];
  curve.x.forEach((x, i) => {
    if (curve.low[i] === null || curve.high[i] === null) runs.push([]);
    else runs.at(-1).push([x, curve.low[i], curve.high[i]]);
  });
  return runs.filter((run) => run.length);
}

function intervalSeries(curve, axis) {
  const clamp = (value) => Math.min(axis.max, Math.max(axis.min, value));
  const fill = HUES[curve.hue];
  const outline = (run, api) => {
    const edge = (side) => run.map((point) => api.coord([point[0], clamp(point[side])]));
    const style = { fill, stroke: fill, lineWidth: run.length > 1 ? 0 : 4, opacity: 0.15 };
    return { type: "polygon", shape: { points: [...edge(2), ...edge(1).reverse()] }, style };
  };
  const renderItem = (_, api) => ({ type: "group", children: intervalRuns(curve).map((run) => outline(run, api)) });
  return { type: "custom", clip: true, data: [[curve.x[0], axis.min]], renderItem };
}

function lineSeries(curve) {
  const color = HUES[curve.hue];
  const dense = curve.x.length > DENSE_CURVE;
  const data = curve.x.map((x, i) => [x, curve.y[i]]);
  if (curve.stroke === "DOTS") {
    const itemStyle = { color, opacity: 1 };
    return { type: "scatter", name: curve.name, data, itemStyle, symbolSize: dense ? 2.5 : 5.5, progressive: 0, z: 4 };
  }
  const lineStyle = { color, type: DASHES[curve.stroke], width: dense ? 1 : curve.stroke === "SOLID" ? 2 : 1.5 };
  return { type: "line", name: curve.name, data, lineStyle, itemStyle: { color }, symbol: "none" };
}

/** The stock icon of a line has a dot on it, which ours have not. */
function legendEntry({ name, stroke }) {
  return stroke === "DOTS" ? { name } : { name, itemStyle: { opacity: 0 } };
}

/** A value between two empty cells belongs to no line, and would vanish without a dot. */
function lonePoints(curve) {
  const empty = (i) => (curve.y[i] ?? null) === null;
  const y = curve.y.map((value, i) => (empty(i - 1) && empty(i + 1) ? value : null));
  const needed = curve.stroke === "SOLID" && y.some((value) => value !== null);
  return needed ? [lineSeries({ ...curve, name: "", y, stroke: "DOTS" })] : [];
}

class Chart extends Figure {
  constructor(root, spec) {
    super(root, spec, "svg");
    const [from, to] = extent(spec.panels.flatMap((panel) => panel.curves.flatMap((curve) => curve.x)));
    const margin = from < to ? 0 : Math.abs(from) / 2 || 1;
    // An axis that nearly reaches zero reads better from zero.
    this.whole = [from > 0 && from < 0.15 * to ? 0 : from - margin, to + margin];
    this.window = this.whole;
    this.logarithmic = false;
    this.picked = null;
    this.reset = button("Reset zoom", () => this.zoom(this.whole));
    this.reset.disabled = true;
    this.lead.append(element("span", "", "Hover for values, drag to zoom"));
    this.lead.after(this.reset, ...(spec.panels.some((panel) => panel.scale === "POWER") ? [this.logButton()] : []));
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
    const head = crowded && this.spec.panels.some((panel) => panel.curves.some((curve) => curve.name)) ? 54 : 36;
    const cell = width / columns;
    const grids = this.spec.panels.map((_, i) => ({
      left: (i % columns) * cell + 58,
      top: Math.floor(i / columns) * (head + height + 4) + head,
      width: cell - 58 - 14,
      height,
    }));
    return { grids, columns, head, height: rows * (head + height + 4) + 46 };
  }

  option() {
    const panels = this.spec.panels.map((panel, index) => this.panel(panel, index));
    const all = (key) => panels.flatMap((panel) => panel[key]);
    const parts = ["title", "legend", "xAxis", "yAxis", "series"].map((key) => [key, all(key)]);
    return { grid: this.frame.grids, ...Object.fromEntries(parts) };
  }

  visibleCurves(panel) {
    return panel.curves.filter((curve) => !curve.hidden).map((curve) => visiblePart(curve, this.window));
  }

  panel(panel, index) {
    const grid = this.frame.grids[index];
    let curves = this.visibleCurves(panel);
    const fitted = this.spec.oneScale ? this.spec.panels.flatMap((each) => this.visibleCurves(each)) : curves;
    const logarithmic = this.logarithmic && panel.scale === "POWER";
    const axis = FIXED_AXES[panel.scale] ?? (logarithmic ? logAxis(fitted) : linearAxis(fitted));
    if (logarithmic) curves = curves.map((curve) => inDecades(curve, axis.min));
    const series = [
      this.marks(index, !logarithmic && axis.min < 0),
      ...curves.filter((curve) => curve.low).map((curve) => intervalSeries(curve, axis)),
      ...curves.flatMap((curve) => [lineSeries(curve), ...lonePoints(curve)]),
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
    const place = this.frame.head < 50 ? { right: this.width - grid.left - grid.width } : { left: grid.left };
    const data = named.map(legendEntry);
    const look = { itemWidth: 26, itemHeight: 7, itemGap: 14, textStyle: { color: MUTED, fontSize: 12 } };
    return [{ ...place, top: grid.top - 20, padding: 0, selectedMode: false, data, ...look }];
  }

  frequencyAxis(index) {
    const lastRow = index >= this.spec.panels.length - this.frame.columns;
    const [min, max] = this.window;
    const formatter = (value) => formatNumber(value, 7);
    // The ends are wherever the data stop, and are labelled only at zero.
    const axisLabel = { show: lastRow, color: MUTED, formatter, showMinLabel: min === 0, showMaxLabel: false };
    return {
      type: "value",
      gridIndex: index,
      min,
      max,
      splitNumber: Math.max(3, Math.round(this.frame.grids[index].width / 110)),
      name: lastRow ? this.spec.axis : "",
      nameLocation: "middle",
      nameGap: 28,
      nameTextStyle: { color: INK, fontSize: 13 },
      axisLine: { show: true, onZero: false, lineStyle: { color: MUTED } },
      axisTick: { show: true, length: 4 },
      splitLine: { show: false },
      axisLabel,
    };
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
      const color = range.tag === this.picked ? "rgba(240,205,66,0.2)" : "rgba(90,102,117,0.07)";
      const itemStyle = { color, borderColor: color, borderWidth: 1 };
      const start = { xAxis: Math.max(range.from, from), itemStyle, label: label(range.tag, "insideTop") };
      return [start, { xAxis: Math.min(range.to, to) }];
    };
    const line = (mark) => ({
      xAxis: mark.at,
      lineStyle: { color: MUTED, type: DASHES.DOTTED },
      label: { ...label(mark.name, "insideEndBottom"), fontWeight: 400, align: "left", verticalAlign: "top", distance: [0, 0], padding: [0, 0, 0, 4] },
    });
    const zero = { yAxis: 0, lineStyle: { color: "#a7b0bc", type: "solid" }, label: { show: false } };
    return {
      type: "line",
      data: [],
      markArea: { silent: true, z: 1, data: this.spec.ranges.filter((r) => r.to >= from && r.from <= to).map(area) },
      markLine: { silent: true, z: 1, symbol: "none", precision: 20, data: [...this.spec.marks.map(line), ...(crossesZero ? [zero] : [])] },
    };
  }
}
