package io.github.graphspectra.internal.nullmodel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sums pair by pair, which suits few nodes. */
final class DirectLagSums implements LagSums {
  /** The nodes by their place in the padded grid, and those places. A difference names one lag. */
  private final int[] order;

  private final int[] places;

  DirectLagSums(Cells cells, int nodes) {
    order =
        IntStream.range(0, nodes)
            .boxed()
            .sorted(Comparator.comparingInt(cells::paddedPlace))
            .mapToInt(node -> node)
            .toArray();
    places = Arrays.stream(order).map(cells::paddedPlace).toArray();
  }

  @Override
  public int count() {
    return places[places.length - 1] - places[0] + 1;
  }

  @Override
  public List<IntToDoubleFunction> of(double[] x, double[] y) {
    double[] first = inOrder(x);
    double[] second = y.length == 0 ? first : inOrder(y);
    double[] sums = new double[2 * count()];
    for (int i = 0; i < places.length; i++) {
      addPairs(i, first, second, sums);
    }
    return List.of(lag -> sums[2 * lag], lag -> sums[2 * lag + 1]);
  }

  private double[] inOrder(double[] map) {
    double[] values = new double[order.length];
    Arrays.setAll(values, i -> map[order[i]]);
    return values;
  }

  private void addPairs(int i, double[] x, double[] y, double[] sums) {
    int from = places[i];
    double ofX = x[i];
    double ofY = y[i];
    for (int j = i + 1; j < places.length; j++) {
      int slot = 2 * (places[j] - from);
      sums[slot] += ofX * x[j];
      sums[slot + 1] += ofY * y[j];
    }
  }
}
