package io.github.graphspectra.inference;

import java.util.List;

/** A confidence interval for each row of a spectrum. Both ends are NaN where there is none. */
public final class Intervals {
  private final List<Bounds> rows;

  Intervals(List<Bounds> rows) {
    this.rows = rows;
  }

  /** Returns the lower ends. */
  public double[] low() {
    return rows.stream().mapToDouble(Bounds::low).toArray();
  }

  /** Returns the upper ends. */
  public double[] high() {
    return rows.stream().mapToDouble(Bounds::high).toArray();
  }

  record Bounds(double low, double high) {
    static final Bounds UNDEFINED = new Bounds(Double.NaN, Double.NaN);

    Bounds times(double factor) {
      return new Bounds(low * factor, high * factor);
    }

    Bounds including(double value) {
      return new Bounds(Math.min(low, value), Math.max(high, value));
    }
  }
}
