package io.github.graphspectra.internal.chebyshev;

import java.util.ArrayList;
import java.util.List;

/** Panels that one thread uses again and again, since fresh memory is slow to touch. */
public final class PanelSpace {
  private final int rows;
  private final List<float[]> panels = new ArrayList<>();

  /** Allocates nothing yet. */
  public PanelSpace(int rows) {
    this.rows = rows;
  }

  /** Returns a range of the panels, with whatever they last held. */
  float[][] panels(int from, int to) {
    while (panels.size() < to) {
      panels.add(FloatPanel.allocate(rows));
    }
    return panels.subList(from, to).toArray(float[][]::new);
  }
}
