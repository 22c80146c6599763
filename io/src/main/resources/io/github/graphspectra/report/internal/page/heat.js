// A grid of coloured cells, with a switch between its layers. A click picks a cell's tag.

const LABEL_FONT = 12;
const LONGEST_LABEL = 170;

class HeatMap extends Figure {
  constructor(root, spec) {
    super(root, spec, spec.rows.length * spec.columns.length <= 2500 ? "svg" : "canvas");
    this.switches = spec.layers.map((layer, i) => button(layer.name.replace("wavelength ", ""), () => this.show(i)));
    if (spec.layers.length > 1) this.lead.append(element("span", "", "Scale"), ...this.switches);
    this.select(0);
    this.stage.addEventListener("pointermove", (event) => this.hover(this.position(event)));
    this.stage.addEventListener("click", (event) => {
      const cell = this.cellAt(this.position(event));
      if (cell) pickRange(cell.tag);
    });
  }

  select(index) {
    this.layer = this.spec.layers[index];
    this.cells = this.layer.cells.map(([row, column, thousandths, marked, tag, note]) => {
      return { row, column, value: thousandths / 1000, marked, tag, note };
    });
    this.switches.forEach((one, i) => one.setAttribute("aria-pressed", i === index));
    // Weak correlations would all be white on the full range.
    const reach = Math.max(0.1, extent(this.cells.map((cell) => Math.abs(cell.value)))[1]);
    this.reach = Math.ceil(10 * reach) / 10;
  }

  show(index) {
    this.select(index);
    this.draw();
  }

  pick(tag) {
    this.picked = tag;
  }

  layout(width) {
    const { rows, columns, axes } = this.spec;
    const widest = (names) =>
      Math.min(LONGEST_LABEL, extent(names.map((name) => 0.6 * LABEL_FONT * name.length))[1]);
    const left = widest(rows) + (axes ? 44 : 16);
    const room = (width - left - 90) / columns.length;
    const across = axes ? room : Math.min(room, Math.max(15, Math.min(64, 640 / columns.length)));
    const up = axes ? Math.max(7, Math.min(46, 340 / rows.length)) : Math.min(across, 46);
    const slanted = !axes && widest(columns) > across;
    const grid = {
      left: left + (room - across) * columns.length * 0.45,
      top: 34,
      width: across * columns.length,
      height: up * rows.length,
    };
    const foot = axes ? 54 : slanted ? 0.72 * widest(columns) + 30 : 30;
    return { grid, across, up, slanted, height: Math.max(grid.top + grid.height + foot, 150) };
  }

  colour(value) {
    const share = this.spec.signed ? (1 + value / this.reach) / 2 : value / this.reach;
    return echarts.color.lerp(share, this.palette());
  }

  palette() {
    return PALETTES[this.spec.signed ? "signed" : "ordered"];
  }

  option() {
    const { grid, slanted, up } = this.frame;
    const axis = (data, name, nameGap, label) => ({
      type: "category",
      data,
      name,
      nameGap,
      nameLocation: "middle",
      nameTextStyle: { color: INK, fontSize: 13 },
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: {
        color: this.spec.axes ? MUTED : INK,
        fontSize: Math.min(LABEL_FONT, this.spec.axes ? LABEL_FONT : up),
        interval: this.spec.axes ? "auto" : 0,
        width: LONGEST_LABEL,
        overflow: "truncate",
        ...label,
      },
    });
    const [ofRows, ofColumns] = this.spec.axes ?? [];
    const title = [this.spec.quantity, this.layer.name].filter(Boolean).join(": ");
    return {
      title: panelTitle(title, grid.left, 8, this.width - grid.left),
      grid,
      xAxis: axis(this.spec.columns, ofColumns, 30, { rotate: slanted ? 45 : 0 }),
      yAxis: { ...axis(this.spec.rows, ofRows, grid.left - 20), inverse: true },
      series: [
        {
          type: "custom",
          data: [[0, 0]],
          renderItem: () => ({ type: "group", children: this.shapes() }),
          silent: true,
        },
      ],
      graphic: [this.colourBar()],
    };
  }

  shapes() {
    const { grid, across, up } = this.frame;
    const gap = Math.min(across, up) > 12 ? 1 : 0;
    const box = ({ row, column }) => ({
      x: grid.left + column * across,
      y: grid.top + row * up,
      width: across - gap,
      height: up - gap,
    });
    const rect = (shape, style) => ({ type: "rect", shape, style });
    const dot = (cell) => {
      const { x, y, width, height } = box(cell);
      const r = Math.max(1.1, Math.min(3.5, across / 6, up / 6));
      const fill = Math.abs(cell.value) > 0.62 * this.reach ? "#fff" : INK;
      return { type: "circle", shape: { cx: x + width / 2, cy: y + height / 2, r }, style: { fill } };
    };
    const picked = this.cells.filter((cell) => cell.tag === this.picked);
    const outlines = this.spec.axes
      ? picked.slice(0, 1).map((cell) => ({ ...box(cell), x: grid.left, width: grid.width }))
      : picked.map(box);
    return [
      rect({ x: grid.left, y: grid.top, width: grid.width - gap, height: grid.height - gap }, { fill: RULE }),
      ...this.cells.map((cell) => rect(box(cell), { fill: this.colour(cell.value) })),
      ...this.cells.filter((cell) => cell.marked).map(dot),
      ...outlines.map((shape) => rect(shape, { fill: "none", stroke: INK, lineWidth: 2 })),
    ];
  }

  colourBar() {
    const { grid } = this.frame;
    const height = Math.min(160, Math.max(grid.height, 90));
    const colours = this.palette();
    const colorStops = colours.map((color, i) => ({ offset: i / (colours.length - 1), color }));
    const fill = { type: "linear", x: 0, y: 1, x2: 0, y2: 0, colorStops };
    const low = this.spec.signed ? -this.reach : 0;
    const label = (share) => ({
      type: "text",
      x: 16,
      y: height * (1 - share),
      style: {
        text: formatNumber(low + share * (this.reach - low), 2),
        verticalAlign: "middle",
        fill: MUTED,
        font: `11.5px ${FONT}`,
      },
    });
    const bar = { type: "rect", shape: { width: 10, height }, style: { fill, stroke: RULE } };
    const children = [bar, ...[0, 0.5, 1].map(label)];
    return { type: "group", x: grid.left + grid.width + 22, y: grid.top, silent: true, children };
  }

  cellAt([x, y]) {
    const { grid, across, up } = this.frame;
    const [row, column] = [(y - grid.top) / up, (x - grid.left) / across].map(Math.floor);
    return this.cells.find((cell) => cell.row === row && cell.column === column);
  }

  hover(point) {
    const cell = this.cellAt(point);
    this.tooltip.hidden = !cell;
    this.stage.style.cursor = cell ? "pointer" : "";
    if (!cell) return;
    const heading = `${this.spec.rows[cell.row]} \u00b7 ${this.spec.columns[cell.column]}`;
    const value = [formatNumber(cell.value), cell.note].filter(Boolean).join(", ");
    this.showTooltip(point, heading, [[this.spec.quantity, value]]);
  }
}
