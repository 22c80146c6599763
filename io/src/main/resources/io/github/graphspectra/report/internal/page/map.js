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
  const diverges = layer.tag !== "" || (least < 0 && greatest > 0) || low === high;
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

/** The rings of each node as points in the unit square, from their moves on a grid. */
function outlineRings({ outlines = [], outlineGrid }) {
  const ring = (moves) => {
    let [x, y] = [0, 0];
    return Array.from({ length: moves.length / 2 }, (_, i) => [
      (x += moves[2 * i]) / outlineGrid,
      (y += moves[2 * i + 1]) / outlineGrid,
    ]);
  };
  return outlines.map((rings) => rings.map(ring));
}

/** Whether a ray from the point crosses the rings an odd number of times. */
function encloses(rings, [x, y]) {
  const crossings = (ring) =>
    ring.filter(([x1, y1], i) => {
      const [x0, y0] = ring.at(i - 1);
      return y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0);
    }).length;
  return rings.reduce((count, ring) => count + crossings(ring), 0) % 2 === 1;
}

/** The dots of a body from behind and, under those, from in front; in each view the nearest last. */
function twoViews({ x, y, depths, sizes }) {
  const [across, up] = [extent(x)[1], extent(y)[1]];
  const [far, near] = extent(depths);
  const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
  const [middle, usualSize] = [mean(depths), mean(sizes)];
  // A view reaches halfway in at its centre and right through at its rim, so that it keeps the
  // body's outline, but a hole such as the medial wall does not show the far side from within.
  const reach = (node) => ((2 * x[node]) / across - 1) ** 2 + ((2 * y[node]) / up - 1) ** 2;
  const shown = (side) => (node) =>
    (2 * side * (middle - depths[node])) / (near - far) <= reach(node) ** 2;
  const mark = (node, x, y) => ({
    node,
    x,
    y,
    size: Math.max(1, Math.sqrt(sizes[node] / usualSize)),
  });
  const nodes = depths.map((_, node) => node).sort((a, b) => depths[a] - depths[b]);
  const behind = nodes.filter(shown(-1)).reverse();
  return [
    ...behind.map((node) => mark(node, across - x[node], y[node] + 1.1 * up)),
    ...nodes.filter(shown(1)).map((node) => mark(node, x[node], y[node])),
  ];
}

class GraphMap extends Figure {
  constructor(root, spec) {
    super(root, spec, spec.x.length <= VECTOR_NODES ? "svg" : "canvas");
    this.rings = outlineRings(spec);
    this.isBody = spec.depths?.length > 0;
    this.marks = this.isBody
      ? twoViews(spec)
      : spec.x.map((x, node) => ({ node, x, y: spec.y[node] }));
    const points = [...this.marks.map(({ x, y }) => [x, y]), ...this.rings.flat(2)];
    this.size = [0, 1].map((axis) => extent(points.map((point) => point[axis]))[1]);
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
    const [across, up] = this.size;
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
      (Math.max(drawnWidth, 80) * Math.max(drawnHeight, 80)) / this.marks.length,
    );
    // The dots of a body overlap, so that its near side hides its far side.
    const fitting = this.isBody
      ? 2 * spacing
      : Math.min(0.55 * spacing, 0.85 * scale * typicalEdge(this.spec));
    const dot = Math.min(15, Math.max(4.2, fitting));
    return { boxes, cell, scale, dot, height: Math.ceil(this.layers.length / columns) * rowHeight };
  }

  place(box, x, y) {
    return [box.left + x * this.frame.scale, box.bottom - y * this.frame.scale];
  }

  pixel(box, node) {
    return this.place(box, this.spec.x[node], this.spec.y[node]);
  }

  option() {
    const { boxes, cell, height } = this.frame;
    const title = (layer, i) => ({
      ...panelTitle(layer.title, boxes[i].centre, boxes[i].top - 34, cell - 16),
      textAlign: "center",
    });
    const hasAreas = this.rings.length > 0;
    const fills = this.layers.map((layer, i) =>
      hasAreas ? this.areas(layer, boxes[i]) : this.nodes(layer, boxes[i]),
    );
    // One grid in pixels lies under every layer, which keeps the graph's proportions.
    return {
      grid: { left: 0, right: 0, top: 0, bottom: 0 },
      xAxis: { show: false, min: 0, max: this.width },
      yAxis: { show: false, min: 0, max: height, inverse: true },
      title: this.layers.map(title),
      series: hasAreas || this.isBody ? fills : [this.edges(), ...fills],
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

  /** The colour of each node in a layer. */
  colouring(layer) {
    const { min, max, colours } = colourScale(layer);
    const share = (node) => (layer.values[node] - min) / (max - min);
    return (node) => echarts.color.lerp(Math.min(1, Math.max(0, share(node))), colours);
  }

  areas(layer, box) {
    const colour = this.colouring(layer);
    const path = (ring) =>
      `M${ring.map(([x, y]) => this.place(box, x, y).map((v) => v.toFixed(2))).join("L")}Z`;
    const lineWidth = Math.min(0.6, 8 / Math.sqrt(this.rings.length));
    const area = ({ dataIndex }) => ({
      type: "path",
      shape: { pathData: this.rings[dataIndex].map(path).join("") },
      style: { fill: colour(dataIndex), stroke: MUTED, lineWidth, lineJoin: "round" },
    });
    return {
      type: "custom",
      data: this.rings.map((_, node) => this.pixel(box, node)),
      renderItem: area,
      progressive: 0,
      silent: true,
    };
  }

  nodes(layer, box) {
    const colour = this.colouring(layer);
    // In the plane, the strongest values are drawn last, on top.
    const strength = ({ node }) => Math.abs(layer.values[node]);
    const order = this.isBody
      ? this.marks
      : [...this.marks].sort((a, b) => strength(a) - strength(b));
    const color = ({ dataIndex }) => colour(order[dataIndex].node);
    const outline =
      this.frame.dot > 6
        ? { borderColor: MUTED, borderWidth: 0.6 }
        : { borderColor: "rgba(90,102,117,0.4)", borderWidth: 0.25 };
    const itemStyle = { color, opacity: 1, ...(this.isBody ? {} : outline) };
    return {
      type: "scatter",
      data: order.map(({ x, y }) => this.place(box, x, y)),
      symbolSize: (_, { dataIndex }) => this.frame.dot * (order[dataIndex].size ?? 1),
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

  /** The node whose area holds a pixel, or null. */
  areaAt([x, y]) {
    const { boxes, scale } = this.frame;
    const points = boxes.map((box) => [(x - box.left) / scale, (box.bottom - y) / scale]);
    const node = this.rings.findIndex((rings) => points.some((point) => encloses(rings, point)));
    return node < 0 ? null : node;
  }

  /** The node nearest to a pixel, or null. On a body it is the one on top. */
  dotAt([x, y]) {
    let nearest = null;
    let distance = this.isBody ? this.frame.dot / 2 : Math.max(12, this.frame.dot);
    for (const box of this.frame.boxes) {
      for (const mark of this.marks) {
        const [markX, markY] = this.place(box, mark.x, mark.y);
        const gap = Math.hypot(markX - x, markY - y);
        if (gap < distance) [nearest, distance] = [mark.node, this.isBody ? distance : gap];
      }
    }
    return nearest;
  }

  hover([x, y]) {
    const nearest = this.rings.length ? this.areaAt([x, y]) : this.dotAt([x, y]);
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
