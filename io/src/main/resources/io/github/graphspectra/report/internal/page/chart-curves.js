// Curves and their intervals as ECharts series.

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
const DENSE_CURVE = 1000;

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
  const renderItem = (_, api) => ({
    type: "group",
    children: intervalRuns(curve).map((run) => outline(run, api)),
  });
  return { type: "custom", clip: true, data: [[curve.x[0], axis.min]], renderItem };
}

function lineSeries(curve) {
  const color = HUES[curve.hue];
  const dense = curve.x.length > DENSE_CURVE;
  const data = curve.x.map((x, i) => [x, curve.y[i]]);
  if (curve.stroke === "DOTS") {
    const itemStyle = { color, opacity: 1 };
    return {
      type: "scatter",
      name: curve.name,
      data,
      itemStyle,
      symbolSize: dense ? 2.5 : 5.5,
      progressive: 0,
      z: 4,
    };
  }
  const lineStyle = {
    color,
    type: DASHES[curve.stroke],
    width: dense ? 1 : curve.stroke === "SOLID" ? 2 : 1.5,
  };
  return { type: "line", name: curve.name, data, lineStyle, itemStyle: { color }, symbol: "none" };
}

function mirrorImages(curve) {
  const y = curve.y.map((value) => value && -value);
  return curve.mirrored ? [lineSeries({ ...curve, name: "", y })] : [];
}

/** The stock icon of a line has a dot on it, which ours have not. */
function legendEntry({ name, stroke }) {
  return stroke === "DOTS" ? { name } : { name, itemStyle: { opacity: 0 } };
}

/** A value between two empty cells belongs to no line, and would vanish without a dot. */
function lonePoints(curve) {
  if (curve.dotted) return [lineSeries({ ...curve, name: "", stroke: "DOTS" })];
  const empty = (i) => (curve.y[i] ?? null) === null;
  const y = curve.y.map((value, i) => (empty(i - 1) && empty(i + 1) ? value : null));
  const needed = curve.stroke === "SOLID" && y.some((value) => value !== null);
  return needed ? [lineSeries({ ...curve, name: "", y, stroke: "DOTS" })] : [];
}
