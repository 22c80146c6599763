// The graph, drawn once for each layer of values on its nodes.

// ColorBrewer's colour-blind-safe schemes RdBu, PuOr and YlGnBu.
const PALETTES = {
  signed: ["#2166ac", "#67a9cf", "#d1e5f0", "#f7f7f7", "#fddbc7", "#ef8a62", "#b2182b"],
  shared: ["#542788", "#998ec3", "#d8daeb", "#f7f7f7", "#fee0b6", "#f1a340", "#b35806"],
  ordered: ["#ffffcc", "#c7e9b4", "#7fcdbb", "#41b6c4", "#1d91c0", "#225ea8", "#0c2c84"],
};
const VECTOR_NODES = 600;

/** The palette and its ends. The most extreme hundredth saturates, or it would pale all the rest. */
function colourScale(layer) {
  const sorted = Float64Array.from(layer.values).sort();
  const tail = Math.floor(sorted.length / 200);
  const [least, greatest] = [sorted[0], sorted.at(-1)];
  const trimmed = [sorted[tail], sorted.at(-1 - tail)];
  const [low, high] =
    trimmed[1] - trimmed[0] > 1e-3 * (greatest - least) ? trimmed : [least, greatest];
  const reach = Math.max(-low, high) || 1;
  const diverges = layer.tag !== "" || (least <= 0 && greatest >= 0) || low === high;
  const [min, max] = diverges ? [-Math.abs(reach), Math.abs(reach)] : [low, high];
  const colours = PALETTES[layer.tag !== "" ? "shared" : diverges ? "signed" : "ordered"];
  const text = [
    (greatest > max ? "\u2265 " : "") + formatNumber(max, diverges ? 2 : 4),
    (least < min ? "\u2264 " : "") + formatNumber(min, diverges ? 2 : 4),
  ];
  return { min, max, colours, text };
}

/** The median length of an edge, which a dot should not cover; infinite without edges. */
function typicalEdge({ x, y, ends }) {
  const length = (_, i) =>
    Math.hypot(x[ends[2 * i]] - x[ends[2 * i + 1]], y[ends[2 * i]] - y[ends[2 * i + 1]]);
  const lengths = Float64Array.from({ length: ends.length / 2 }, length).sort();
  return lengths[lengths.length >> 1] ?? Infinity;
}

class GraphMap extends Figure {
  constructor(root, spec) {
    super(root, spec, spec.x.length <= VECTOR_NODES ? "svg" : "canvas");
    this.choices = spec.layers
      .filter((layer) => layer.tag !== "")
      .map((layer) => {
        const choice = button(layer.choice, () => pickRange(layer.tag));
        choice.dataset.tag = layer.tag;
        return choice;
      });
    if (this.choices.length) this.lead.append(element("span", "", "Range"), ...this.choices);
    this.pick(this.choices[0]?.dataset.tag);
    this.stage.addEventListener("pointermove", (event) => this.hover(this.position(event)));
  }

  pick(tag) {
    this.layers = this.spec.layers.filter((layer) => layer.tag === "" || layer.tag === tag);
    this.choices.forEach((choice) =>
      choice.setAttribute("aria-pressed", choice.dataset.tag === tag),
    );
  }

  layout(width) {
    const columns =
      width < NARROW ? 1 : this.layers.length === 4 ? 4 : Math.min(3, this.layers.length);
    const cell = width / columns;
    const [across, up] = [extent(this.spec.x)[1], extent(this.spec.y)[1]];
    const scale = Math.min((cell - 40) / (across || 1e-9), 400 / (up || 1e-9));
    const [drawnWidth, drawnHeight] = [across * scale, up * scale];
    const rowHeight = drawnHeight + 92;
    const boxes = this.layers.map((_, i) => ({
      centre: ((i % columns) + 0.5) * cell,
      left: (i % columns) * cell + (cell - drawnWidth) / 2,
      top: Math.floor(i / columns) * rowHeight + 44,
      bottom: Math.floor(i / columns) * rowHeight + 44 + drawnHeight,
    }));
    const spacing = Math.sqrt(
      (Math.max(drawnWidth, 80) * Math.max(drawnHeight, 80)) / this.spec.x.length,
    );
    const dot = Math.min(
      15,
      Math.max(4.2, Math.min(0.55 * spacing, 0.85 * scale * typicalEdge(this.spec))),
    );
    return { boxes, cell, scale, dot, height: Math.ceil(this.layers.length / columns) * rowHeight };
  }

  pixel(box, node) {
    return [
      box.left + this.spec.x[node] * this.frame.scale,
      box.bottom - this.spec.y[node] * this.frame.scale,
    ];
  }

  option() {
    const { boxes, cell, height } = this.frame;
    const title = (layer, i) => ({
      ...panelTitle(layer.title, boxes[i].centre, boxes[i].top - 34, cell - 16),
      textAlign: "center",
    });
    // One grid in pixels lies under every layer, which keeps the graph's proportions.
    return {
      grid: { left: 0, right: 0, top: 0, bottom: 0 },
      xAxis: { show: false, min: 0, max: this.width },
      yAxis: { show: false, min: 0, max: height, inverse: true },
      title: this.layers.map(title),
      series: [this.edges(), ...this.layers.map((layer, i) => this.nodes(layer, boxes[i]))],
      graphic: this.layers.map((layer, i) => this.colourBar(colourScale(layer), boxes[i])),
    };
  }

  edges() {
    const { ends } = this.spec;
    const segments = (box) =>
      ends.flatMap((node, i) =>
        i % 2 ? [this.pixel(box, node), [null, null]] : [this.pixel(box, node)],
      );
    const lineStyle = {
      color: "#aeb7c2",
      width: Math.min(1, this.frame.dot / 9),
      opacity: ends.length > 16000 ? 0.5 : 0.9,
    };
    return {
      type: "line",
      data: this.frame.boxes.flatMap(segments),
      symbol: "none",
      lineStyle,
      silent: true,
      z: 1,
    };
  }

  nodes(layer, box) {
    const { min, max, colours } = colourScale(layer);
    const colour = (value) =>
      echarts.color.lerp(Math.min(1, Math.max(0, (value - min) / (max - min))), colours);
    // The strongest values are drawn last, on top.
    const order = layer.values
      .map((_, node) => node)
      .sort((a, b) => Math.abs(layer.values[a]) - Math.abs(layer.values[b]));
    const color = ({ dataIndex }) => colour(layer.values[order[dataIndex]]);
    const outline =
      this.frame.dot > 6
        ? { borderColor: MUTED, borderWidth: 0.6 }
        : { borderColor: "rgba(90,102,117,0.4)", borderWidth: 0.25 };
    const itemStyle = { color, opacity: 1, ...outline };
    return {
      type: "scatter",
      data: order.map((node) => this.pixel(box, node)),
      symbolSize: this.frame.dot,
      itemStyle,
      progressive: 0,
      silent: true,
      z: 2,
    };
  }

  colourBar({ colours, text: [high, low] }, box) {
    const half = Math.min(65, this.frame.cell / 5);
    const colorStops = colours.map((color, i) => ({ offset: i / (colours.length - 1), color }));
    const fill = { type: "linear", x: 0, y: 0, x2: 1, y2: 0, colorStops };
    const end = (text, x, align) => ({
      type: "text",
      x,
      style: { text, align, verticalAlign: "middle", fill: MUTED, font: `11.5px ${FONT}` },
    });
    const bar = {
      type: "rect",
      shape: { x: -half, y: -4, width: 2 * half, height: 8 },
      style: { fill, stroke: RULE },
    };
    return {
      type: "group",
      x: box.centre,
      y: box.bottom + 28,
      silent: true,
      children: [bar, end(low, -half - 7, "right"), end(high, half + 7, "left")],
    };
  }

  hover([x, y]) {
    let nearest = null;
    let distance = Math.max(12, this.frame.dot);
    for (const box of this.frame.boxes) {
      this.spec.x.forEach((_, node) => {
        const [nodeX, nodeY] = this.pixel(box, node);
        const gap = Math.hypot(nodeX - x, nodeY - y);
        if (gap < distance) [nearest, distance] = [node, gap];
      });
    }
    this.tooltip.hidden = nearest === null;
    if (nearest === null) return;
    const rows = this.layers.map((layer) => [layer.title, formatNumber(layer.values[nearest])]);
    const others = this.spec.sizes[nearest] - 1;
    this.showTooltip(
      [x, y],
      this.spec.labels[nearest] + (others ? ` and ${others} nearby` : ""),
      rows,
    );
  }
}
