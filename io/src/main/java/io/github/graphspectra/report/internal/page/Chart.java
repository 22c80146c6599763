package io.github.graphspectra.report.internal.page;

import java.util.ArrayList;
import java.util.HashMap;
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
    /** From −1 to 1. */
    CORRELATION,
    /** In radians, from -pi to pi. */
    ANGLE
  }

  private final String axis;
  private final int columns;
  private final List<Object> panels = new ArrayList<>();
  private final List<Object> ranges = new ArrayList<>();
  private final List<Object> marks = new ArrayList<>();
  private final Map<String, Object> settings = new HashMap<>(Map.of("oneScale", false));

  /** Starts a chart with a name for its frequency axis, and so many panels in a row. */
  public Chart(String axis, int columns) {
    this.axis = axis;
    this.columns = columns;
  }

  /** Gives every panel the same vertical axis, so that they can be compared by eye. */
  public Chart withOneScale() {
    settings.put("oneScale", true);
    return this;
  }

  /** Makes the frequency axis logarithmic, with a tick at each scale from the finest. */
  public Chart byScales(double finest) {
    settings.put("finest", finest);
    return this;
  }

  /** Labels a chart {@linkplain #byScales by scales} with these names, the finest scale's first. */
  public Chart scaleNames(List<String> names) {
    settings.put("scaleNames", names);
    return this;
  }

  /** Labels the frequency axis with wavelengths too, which are known at these frequencies. */
  public Chart wavelengths(double[] frequencies, double[] lengths, String unit) {
    settings.put(
        "wavelengths", Map.of("x", frequencies.clone(), "y", lengths.clone(), "unit", unit));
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
    Map<String, Object> data = new HashMap<>(settings);
    data.putAll(
        Map.of(
            "axis", axis, "columns", columns, "panels", panels, "ranges", ranges, "marks", marks));
    return data;
  }
}
