package io.github.graphspectra.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A forest plot: rows of estimates with their intervals, of which each tag has its own. */
public final class Forest {
  private final List<Object> rows = new ArrayList<>();
  private final List<Object> variants = new ArrayList<>();

  /** Adds a row. A pooled one is drawn as a diamond. */
  public Forest row(String name, Hue hue, boolean pooled) {
    rows.add(Map.of("name", name, "hue", hue.name(), "pooled", pooled));
    return this;
  }

  /** Adds what a tag shows: an estimate and the two ends of its interval for each row. */
  public Forest variant(String tag, String title, double[] values) {
    variants.add(List.of(tag, Map.of("title", title, "values", values.clone())));
    return this;
  }

  Map<String, Object> data() {
    return Map.of("rows", rows, "variants", variants);
  }
}
