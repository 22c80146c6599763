package io.github.graphspectra.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Collects panels of curves that share one frequency axis. */
public final class Chart {
  /** What a panel's values are, which decides its axis. */
  public enum Scale {
    /** Not negative; the reader may switch to a logarithmic axis. */
    POWER,
    /** Of either sign. */
    SIGNED,
    /** From 0 to 1. */
    UNIT,
    /** In radians, from -pi to pi. */
    ANGLE
  }

  private final String axis;
  private final int columns;
  private final List<Object> panels = new ArrayList<>();
  private final List<Object> ranges = new ArrayList<>();
  private final List<Object> marks = new ArrayList<>();
  private boolean oneScale;

  /** Starts a chart with a name for its frequency axis, and so many panels in a row. */
  public Chart(String axis, int columns) {
    this.axis = axis;
    this.columns = columns;
  }

  /** Gives every panel the same vertical axis, so that they can be compared by eye. */
  public Chart withOneScale() {
    oneScale = true;
    return this;
  }

  /** Adds a panel. */
  public Chart panel(String title, Scale scale, List<Curve> curves) {
    List<?> data = curves.stream().map(Curve::data).toList();
    panels.add(Map.of("title", title, "scale", scale.name(), "curves", data));
    return this;
  }

  /** Shades a range in every panel. A click on it picks the map layer with the same tag. */
  public Chart range(String tag, double from, double to) {
    ranges.add(Map.of("tag", tag, "from", from, "to", to));
    return this;
  }

  /** Draws a named line through every panel. */
  public Chart mark(String name, double frequency) {
    marks.add(Map.of("name", name, "at", frequency));
    return this;
  }

  Map<String, Object> data() {
    return Map.of(
        "axis",
        axis,
        "columns",
        columns,
        "oneScale",
        oneScale,
        "panels",
        panels,
        "ranges",
        ranges,
        "marks",
        marks);
  }
}
