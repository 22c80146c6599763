package io.github.graphspectra.benchmarks.jmh;

import java.util.Map;

/** The median seconds of a benchmark, and the figures it reported. */
public record Measurement(double seconds, Map<Figure, Double> figures) {
  /** Stands for a benchmark that was left out or failed. */
  public static final Measurement NONE = new Measurement(Double.NaN, Map.of());

  /** Returns a figure, or NaN if it was not reported. */
  public double get(Figure figure) {
    return figures.getOrDefault(figure, Double.NaN);
  }
}
