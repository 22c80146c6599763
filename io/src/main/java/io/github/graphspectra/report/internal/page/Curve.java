package io.github.graphspectra.report.internal.page;

import java.util.HashMap;
import java.util.Map;

/** Values over ascending frequencies, with a gap at each NaN. Instances are immutable. */
public final class Curve {
  /** How a curve is drawn. */
  public enum Stroke {
    SOLID,
    DASHED,
    DOTTED,
    DOTS
  }

  private final Map<String, Object> data;

  private Curve(Map<String, Object> data) {
    this.data = data;
  }

  /** Returns a solid line. */
  public static Curve of(String name, Hue hue, double[] frequencies, double[] values) {
    return new Curve(
            Map.of("name", name, "hue", hue.name(), "x", frequencies.clone(), "y", values.clone()))
        .stroke(Stroke.SOLID);
  }

  /** Returns this curve drawn another way. */
  public Curve stroke(Stroke stroke) {
    return with("stroke", stroke.name());
  }

  /** Returns this curve in a shaded band. */
  public Curve interval(double[] low, double[] high) {
    return with("low", low.clone()).with("high", high.clone());
  }

  /** Returns this curve with a dot at each value. */
  public Curve dotted() {
    return with("dotted", true);
  }

  /** Returns this curve with its mirror image below zero. */
  public Curve mirrored() {
    return with("mirrored", true);
  }

  /** Returns this curve as values that the tooltip lists, but that are not drawn. */
  public Curve hidden() {
    return with("hidden", true);
  }

  private Curve with(String key, Object value) {
    Map<String, Object> changed = new HashMap<>(data);
    changed.put(key, value);
    return new Curve(changed);
  }

  Map<String, Object> data() {
    return data;
  }
}
