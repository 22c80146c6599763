// A table that the reader can sort and search. A click on a row, or Enter, picks its tag.

class SortableTable {
  constructor(root, { headers, rows }) {
    const isNumeric = headers.map((_, i) => rows.some((row) => typeof row[i + 1] === "number"));
    this.rows = rows.map(([tag, ...cells]) => this.row(tag, cells, isNumeric));
    this.headers = headers.map((name, i) =>
      element("th", isNumeric[i] ? "number" : "", button(name, () => this.sort(i))),
    );
    this.body = element("tbody", "", ...this.rows.map((row) => row.node));
    this.count = element("span", "");
    const search = element("input", "");
    search.type = "search";
    search.placeholder = "Search the names";
    search.setAttribute("aria-label", search.placeholder);
    search.addEventListener("input", () => this.filter(search.value));
    const head = element("thead", "", element("tr", "", ...this.headers));
    root.append(
      element("div", "tools", element("div", "lead", search, this.count)),
      element("div", "scroller", element("table", "", head, this.body)),
    );
    this.filter("");
  }

  row(tag, cells, isNumeric) {
    const text = (cell) =>
      typeof cell !== "number" ? (cell ?? "") : formatNumber(cell, Math.abs(cell) < 10 ? 2 : 3);
    const shown = cells.map((cell, i) => element("td", isNumeric[i] ? "number" : "", text(cell)));
    const node = element("tr", "", ...shown);
    node.dataset.tag = tag;
    node.tabIndex = 0;
    node.addEventListener("click", () => pickRange(tag));
    node.addEventListener("keydown", (event) => event.key === "Enter" && pickRange(tag));
    return { tag, cells, node, names: cells.slice(0, 2).join("\n").toLowerCase() };
  }

  /** Keeps the rows whose names hold every word. */
  filter(query) {
    const words = query.toLowerCase().split(/\s+/);
    this.rows.forEach((row) => (row.node.hidden = !words.every((word) => row.names.includes(word))));
    const shown = this.rows.filter((row) => !row.node.hidden).length;
    this.count.textContent = `${shown} of ${this.rows.length} shown. Click a row to see it below.`;
  }

  /** Empty cells stay last in either direction. */
  sort(column) {
    const sign = this.headers[column].getAttribute("aria-sort") === "ascending" ? -1 : 1;
    this.headers.forEach((header) => header.removeAttribute("aria-sort"));
    this.headers[column].setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const order = (a, b) =>
      a === null || b === null
        ? (a === null) - (b === null)
        : sign * (typeof a === "number" ? a - b : compareTexts(a, b));
    const sorted = [...this.rows].sort((a, b) => order(a.cells[column], b.cells[column]));
    this.body.replaceChildren(...sorted.map((row) => row.node));
  }

  pick(tag) {
    this.rows.forEach((row) => row.node.classList.toggle("picked", row.tag === tag));
  }
}

/** A text that starts with a number, such as a wavelength, goes by that. */
function compareTexts(a, b) {
  return parseFloat(a) - parseFloat(b) || a.localeCompare(b, "en", { numeric: true });
}
