// Draws every figure from the JSON inside it, and keeps the figures in step.

const KINDS = {
  chart: Chart,
  charts: ChosenChart,
  map: GraphMap,
  maps: ChosenMap,
  heat: HeatMap,
  forest: Forest,
};
const specOf = (root) => JSON.parse(root.querySelector("script").textContent);
const figures = [...document.querySelectorAll("figure")].map(
  (root) => new KINDS[root.className](root, specOf(root)),
);
const tables = [...document.querySelectorAll(".sortable")].map(
  (root) => new SortableTable(root, specOf(root)),
);

function pickRange(tag) {
  tables.forEach((table) => table.pick(tag));
  for (const figure of figures) {
    figure.pick(tag);
    figure.draw();
  }
}

function fitFigures() {
  figures
    .filter((figure) => figure.width !== figure.stage.clientWidth)
    .forEach((figure) => figure.draw());
}

function setPrinting(printing) {
  document.body.classList.toggle("printing", printing);
  fitFigures();
}

pickRange(
  document.querySelector("button[data-tag]")?.dataset.tag ??
    figures.find((figure) => figure.variants)?.variants.keys().next().value,
);
// The figures' own height may have brought a scroll bar, which narrows the page.
fitFigures();
addEventListener("resize", fitFigures);
addEventListener("beforeprint", () => setPrinting(true));
addEventListener("afterprint", () => setPrinting(false));
