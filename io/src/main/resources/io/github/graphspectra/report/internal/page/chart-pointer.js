// The pointer over a chart: hovering reads values, dragging zooms, and a click picks a range.

const DRAG_PIXELS = 6;

function nearestIndex(values, target) {
  let best = 0;
  values.forEach((value, i) => {
    if (Math.abs(value - target) < Math.abs(values[best] - target)) best = i;
  });
  return best;
}

/** Every curve's value at its point nearest to a frequency. */
function readings(spec, frequency) {
  const all = spec.panels.flatMap((panel) => panel.curves.map((curve) => ({ panel, curve })));
  const curves = all.filter(({ curve }) => curve.x.length);
  const nearest = curves.map(({ curve }) => curve.x[nearestIndex(curve.x, frequency)]);
  const at = nearest[nearestIndex(nearest, frequency)];
  const rows = curves.map(({ panel, curve }) => {
    const i = nearestIndex(curve.x, frequency);
    const name = curve.name ? `${panel.title}: ${curve.name}` : panel.title;
    const known = curve.low && curve.low[i] !== null;
    const interval = known
      ? ` (${formatNumber(curve.low[i], 3)} to ${formatNumber(curve.high[i], 3)})`
      : "";
    const elsewhere = curve.x[i] === at ? "" : ` at ${formatNumber(curve.x[i])}`;
    return [name, formatNumber(curve.y[i]) + interval + elsewhere];
  });
  return { at, rows };
}

function followPointer(chart) {
  const cursor = element("div", "cursor");
  cursor.hidden = true;
  chart.stage.append(cursor);
  let anchor = null;

  const columnAt = (x) =>
    chart.frame.grids.findLast((grid) => grid.left <= x + 30) ?? chart.frame.grids[0];
  const within = (grid, x) => Math.min(grid.left + grid.width, Math.max(grid.left, x));
  const frequencyAt = (grid, x) => {
    const [from, to] = chart.window;
    return from + ((within(grid, x) - grid.left) / grid.width) * (to - from);
  };
  const pixelOf = (grid, frequency) => {
    const [from, to] = chart.window;
    return within(grid, grid.left + ((frequency - from) / (to - from)) * grid.width);
  };
  const cover = (grid, a, b) => {
    const top = chart.frame.grids[0].top;
    const place = {
      left: Math.min(a, b),
      width: Math.abs(a - b),
      top,
      height: grid.top + grid.height - top,
    };
    Object.entries(place).forEach(([side, pixels]) => (cursor.style[side] = `${pixels}px`));
    cursor.classList.toggle("selecting", a !== b);
    cursor.hidden = false;
  };

  chart.stage.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    [anchor] = chart.position(event);
    chart.stage.setPointerCapture(event.pointerId);
  });
  chart.stage.addEventListener("pointermove", (event) => {
    const [x, y] = chart.position(event);
    const grid = columnAt(anchor ?? x);
    if (anchor !== null) {
      chart.tooltip.hidden = true;
      cover(grid, within(grid, anchor), within(grid, x));
      return;
    }
    const { at, rows } = readings(chart.spec, frequencyAt(grid, x));
    cover(grid, pixelOf(grid, at), pixelOf(grid, at));
    const [frequency, wavelength] = frequencyTexts(chart.spec, at, 5);
    const heading = chart.spec.scaleNames
      ? frequency.replace("\n", ", ")
      : `Frequency ${frequency}${wavelength && `, wavelength ${wavelength}`}`;
    chart.showTooltip([x, y], heading, rows);
  });
  chart.stage.addEventListener("pointerup", (event) => {
    if (anchor === null) return;
    const grid = columnAt(anchor);
    const [left, right] = extent([anchor, chart.position(event)[0]].map((x) => within(grid, x)));
    anchor = null;
    cursor.hidden = true;
    if (right - left > DRAG_PIXELS) {
      chart.zoom([frequencyAt(grid, left), frequencyAt(grid, right)]);
      return;
    }
    const [from, to] = [frequencyAt(grid, left - 2), frequencyAt(grid, right + 2)];
    const range = chart.spec.ranges.find((one) => one.tag && one.from <= to && from <= one.to);
    if (range) pickRange(range.tag);
  });
  chart.stage.addEventListener("pointercancel", () => (anchor = null));
  chart.stage.addEventListener("pointerleave", () => (cursor.hidden = true));
  chart.stage.addEventListener("dblclick", () => chart.zoom(chart.whole));
}
