// Figures that show whatever the reader picked last, in a heat map or a table.

class ChosenChart extends Chart {
  constructor(root, { variants }) {
    super(root, variants[0][1]);
    this.variants = new Map(variants);
  }

  pick(tag) {
    if (this.variants.has(tag)) this.spec = placed(this.variants.get(tag));
  }
}

class ChosenMap extends GraphMap {
  constructor(root, spec) {
    super(root, spec);
    this.absence = element("p", "absence", spec.otherwise);
    this.stage.after(this.absence);
  }

  pick(tag = this.spec.variants[0][0]) {
    const layers = new Map(this.spec.variants).get(tag);
    this.isAbsent = !layers;
    this.layers = layers ?? this.layers;
  }

  draw() {
    this.stage.hidden = this.tools.hidden = this.isAbsent;
    this.absence.hidden = !this.isAbsent;
    if (!this.isAbsent) super.draw();
  }
}
