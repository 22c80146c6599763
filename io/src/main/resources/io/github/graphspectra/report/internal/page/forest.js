// The forest plot of the picked pair: each sample's correlation, and the pooled ones.

const FOREST_TOP = 34;
const FOREST_BOTTOM = 44;
const FOREST_HEIGHT = 1300;
const SMALLEST_LABEL = 9;

class Forest extends Figure {
  constructor(root, spec) {
    super(root, spec, "svg");
    this.variants = new Map(spec.variants);
    this.absence = element("p", "absence", spec.otherwise);
    this.stage.after(this.absence);
    this.stage.addEventListener("pointermove", (event) => this.hover(this.position(event)));
  }

  pick(tag = this.spec.variants[0][0]) {
    this.chosen = this.variants.get(tag);
  }

  draw() {
    this.stage.hidden = this.tools.hidden = !this.chosen;
    this.absence.hidden = Boolean(this.chosen);
    if (this.chosen) super.draw();
  }

  /** The rows that have an estimate, each with its top and height. */
  layout(width) {
    const rows = this.spec.rows
      .map((row, place) => ({ ...row, values: this.chosen.values.slice(3 * place, 3 * place + 3) }))
      .filter((row) => row.values[0] !== null);
    const height = Math.max(3, Math.min(18, FOREST_HEIGHT / rows.length));
    let top = FOREST_TOP;
    for (const row of rows) {
      Object.assign(row, { top, height: row.pooled ? 28 : height });
      top += row.height;
    }
    return { rows, left: width < NARROW ? 120 : 210, height: top + FOREST_BOTTOM };
  }

  option() {
    const { rows, left } = this.frame;
    const [low, high] = extent([0, ...rows.flatMap((row) => row.values)]);
    const interval = roundStep(high - low || 1, 6);
    const axisLine = { onZero: false, lineStyle: { color: MUTED } };
    return {
      title: panelTitle(this.chosen.title, left, 6, this.width - left),
      grid: { left, right: 20, top: FOREST_TOP, bottom: FOREST_BOTTOM },
      xAxis: {
        type: "value",
        min: Math.floor(low / interval) * interval,
        max: Math.ceil(high / interval) * interval,
        interval,
        name: "Correlation",
        nameLocation: "middle",
        nameGap: 28,
        axisLine,
        axisLabel: { formatter: (value) => formatNumber(Math.abs(value) < 1e-9 ? 0 : value) },
        splitLine: { lineStyle: { color: RULE } },
      },
      yAxis: { type: "value", show: false, min: 0, max: 1 },
      series: {
        type: "custom",
        silent: true,
        data: [[0, 0]],
        renderItem: (_, api) => {
          const x = (value) => api.coord([value, 0])[0];
          const zero = { x1: x(0), x2: x(0), y1: FOREST_TOP, y2: this.frame.height - FOREST_BOTTOM };
          const children = rows.flatMap((row) => [...this.marks(row, x), ...this.label(row)]);
          children.unshift({ type: "line", shape: zero, style: { stroke: MUTED } });
          return { type: "group", children };
        },
      },
    };
  }

  marks({ values: [r, low, high], hue, pooled, top, height }, x) {
    const y = top + height / 2;
    const [from, to] = [x(low ?? r), x(high ?? r)];
    const fill = HUES[hue];
    if (pooled) {
      const corners = [
        [Math.min(from, x(r) - 1), y],
        [x(r), y - 7],
        [Math.max(to, x(r) + 1), y],
        [x(r), y + 7],
      ];
      return [{ type: "polygon", shape: { points: corners }, style: { fill } }];
    }
    return [
      { type: "line", shape: { x1: from, x2: to, y1: y, y2: y }, style: { stroke: fill } },
      { type: "circle", shape: { cx: x(r), cy: y, r: Math.min(3, height / 2) }, style: { fill } },
    ];
  }

  label({ name, pooled, top, height }) {
    const style = {
      text: name,
      x: this.frame.left - 8,
      y: top + height / 2,
      width: this.frame.left - 12,
      overflow: "truncate",
      align: "right",
      verticalAlign: "middle",
      fill: pooled ? INK : MUTED,
      fontFamily: FONT,
      fontSize: pooled ? 12.5 : Math.min(12, height - 1),
      fontWeight: pooled ? 600 : 400,
    };
    return height < SMALLEST_LABEL ? [] : [{ type: "text", style }];
  }

  hover([x, y]) {
    const row = this.frame.rows.find(({ top, height }) => y >= top && y < top + height);
    this.tooltip.hidden = !row;
    if (row) {
      const lines = ["r", "95% from", "to"].map((name, i) => [name, formatNumber(row.values[i], 3)]);
      this.showTooltip([x, y], row.name, lines);
    }
  }
}
