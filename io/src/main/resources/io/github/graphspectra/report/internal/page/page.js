// Draws every figure from the JSON inside it, and keeps the figures in step.

const figures = [...document.querySelectorAll("figure")].map((root) => {
  const spec = JSON.parse(root.querySelector("script").textContent);
  return root.className === "map" ? new GraphMap(root, spec) : new Chart(root, spec);
});

function pickRange(tag) {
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

pickRange(document.querySelector("button[data-tag]")?.dataset.tag);
// The figures' own height may have brought a scroll bar, which narrows the page.
fitFigures();
addEventListener("resize", fitFigures);
addEventListener("beforeprint", () => setPrinting(true));
addEventListener("afterprint", () => setPrinting(false));
