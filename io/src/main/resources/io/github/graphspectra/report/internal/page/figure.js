// What charts and maps share. Users' text enters the page through textContent alone.

const INK = "#1c2430";
const MUTED = "#5a6675";
const RULE = "#dde2e8";
const FONT = getComputedStyle(document.body).fontFamily.replaceAll('"', "'");
const NARROW = 640;

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

function button(text, action) {
  const node = element("button", "", text);
  node.addEventListener("click", action);
  return node;
}

function formatNumber(value, digits = 4) {
  if (value === null) return "undefined";
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  const text = size !== 0 && (size < 1e-3 || size >= 1e5) ? rounded.toExponential() : `${rounded}`;
  return text.replace("e+", "e").replaceAll("-", "\u2212");
}

/** The least and greatest of the values that are defined; infinite when none is. */
function extent(values) {
  let low = Infinity;
  let high = -Infinity;
  for (const value of values) {
    if (value === null) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return [low, high];
}

function panelTitle(text, left, top, width) {
  const textStyle = { color: INK, fontSize: 13.5, fontWeight: 600, width, overflow: "truncate" };
  return { text, left, top, padding: 0, textStyle };
}

/** A drawing with its tools. A subclass gives layout(width), which has a height, and option(). */
class Figure {
  constructor(root, spec, renderer) {
    this.spec = spec;
    this.name = root.id;
    this.lead = element("div", "lead");
    this.tools = element("div", "tools", this.lead);
    this.surface = element("div", "surface");
    this.tooltip = element("div", "tooltip");
    this.tooltip.hidden = true;
    this.stage = element("div", "stage", this.surface, this.tooltip);
    this.surface.setAttribute("role", "img");
    this.surface.setAttribute("aria-label", root.querySelector("figcaption").textContent);
    this.stage.addEventListener("pointerleave", () => (this.tooltip.hidden = true));
    root.prepend(this.tools, this.stage);
    this.tools.append(
      button("Save PNG", () => this.savePng()),
      button("Save SVG", () => this.saveSvg()),
    );
    // Three pixels to one keep a canvas sharp on paper.
    this.echart = echarts.init(this.surface, null, {
      renderer,
      devicePixelRatio: 3,
      width: 1,
      height: 1,
    });
  }

  draw() {
    this.width = this.stage.clientWidth;
    this.frame = this.layout(this.width);
    this.echart.resize({ width: this.width, height: this.frame.height });
    this.paint(this.echart);
  }

  paint(echart) {
    const base = { animation: false, backgroundColor: "#fff", textStyle: { fontFamily: FONT } };
    echart.setOption({ ...base, ...this.option() }, true);
  }

  position(event) {
    const box = this.stage.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  }

  showTooltip([x, y], heading, rows) {
    const line = ([name, value]) =>
      element("div", "", element("span", "", name), element("span", "", value));
    this.tooltip.replaceChildren(element("b", "", heading), ...rows.map(line));
    this.tooltip.hidden = false;
    const { offsetWidth, offsetHeight } = this.tooltip;
    const left = x + 16 + offsetWidth > this.width ? x - 16 - offsetWidth : x + 16;
    this.tooltip.style.left = `${Math.max(0, left)}px`;
    this.tooltip.style.top = `${Math.max(0, Math.min(y + 12, this.frame.height - offsetHeight))}px`;
  }

  savePng() {
    this.save("canvas", "png", (copy) => copy.getDataURL({ pixelRatio: 3 }));
  }

  saveSvg() {
    this.save("svg", "svg", (copy) => {
      const text = new XMLSerializer().serializeToString(copy.getDom().querySelector("svg"));
      return `data:image/svg+xml;charset=utf-8,${encodeURIComponent(text)}`;
    });
  }

  save(renderer, extension, toUrl) {
    const size = { width: this.width, height: this.frame.height };
    const copy = echarts.init(element("div", ""), null, { renderer, ...size });
    this.paint(copy);
    const link = element("a", "");
    link.href = toUrl(copy);
    link.download = `${this.name}.${extension}`;
    link.click();
    copy.dispose();
  }
}
