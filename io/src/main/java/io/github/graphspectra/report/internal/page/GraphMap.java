package io.github.graphspectra.report.internal.page;

import io.github.graphspectra.report.internal.sketch.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Collects layers of values on the nodes, each of which colours its own copy of the graph. */
public final class GraphMap {
  /** Keeps the page small whatever the labels hold. */
  private static final int MAX_LABEL_LENGTH = 60;

  private final Sketch sketch;
  private final List<Object> layers = new ArrayList<>();

  /** Starts a map with no layers. */
  public GraphMap(Sketch sketch) {
    this.sketch = sketch;
  }

  /** Adds a layer that is always shown, with a value for each node of the graph. */
  public GraphMap layer(String title, double[] values) {
    return choice("", "", title, values);
  }

  /** Adds a layer that is shown once the reader picks its button, or its range in a chart. */
  public GraphMap choice(String tag, String button, String title, double[] values) {
    double[] means = sketch.means(node -> values[node]);
    layers.add(Map.of("tag", tag, "choice", button, "title", title, "values", means));
    return this;
  }

  List<Object> layers() {
    return layers;
  }

  String omissions() {
    return sketch.omissions();
  }

  Map<String, Object> data() {
    return Map.of(
        "x", sketch.x(),
        "y", sketch.y(),
        "depths", sketch.depths(),
        "outlines", sketch.outlines(),
        "outlineGrid", Sketch.OUTLINE_GRID,
        "labels", sketch.labels().stream().map(GraphMap::shortened).toList(),
        "sizes", sketch.sizes(),
        "ends", sketch.lineEnds(),
        "layers", layers);
  }

  private static String shortened(String label) {
    return label.codePointCount(0, label.length()) <= MAX_LABEL_LENGTH
        ? label
        : label.substring(0, label.offsetByCodePoints(0, MAX_LABEL_LENGTH - 1)) + "…";
  }
}
