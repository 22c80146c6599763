package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.nodes.Places;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The direction in which a flat map varies, patch by patch, from the structure tensor of one scale.
 * Maps that follow the same curved layers agree in it, which no lag can show. What all patches have
 * in common is left out, since straight layers are the lags' to see.
 */
public final class Orientations {
  /** Cells hold so many nodes, so that few are empty. */
  private static final int NODES_OF_A_CELL = 3;

  /** The scale has a wavelength of about so many cells, and a patch has so many along a side. */
  private static final int WAVELENGTH = 5;

  private static final int PATCH = 6;

  private final Cells cells;
  private final double[][] counts;
  private final int scale;

  private Orientations(Places places, Cells cells, double[] wavelengths) {
    this.cells = cells;
    double[] ones = new double[places.size()];
    Arrays.fill(ones, 1);
    counts = cells.sums(ones);
    double wanted = WAVELENGTH * cells.side() * places.unit();
    scale =
        IntStream.range(0, wavelengths.length)
            .boxed()
            .min(Comparator.comparingDouble(k -> Math.abs(Math.log(wavelengths[k] / wanted))))
            .orElseThrow();
  }

  /** Returns them for scales of these wavelengths, if the places span a plane. */
  public static Optional<Orientations> of(Places places, double[] wavelengths) {
    double wanted = Math.min(ModelConstants.LAG_CELLS, (double) places.size() / NODES_OF_A_CELL);
    int[] counts = Cells.evened(places, Cells.halvings(places, axes -> wanted), wanted);
    int[] sides = Arrays.stream(counts).filter(count -> count > 1).toArray();
    return sides.length == 2 && Math.max(sides[0], sides[1]) > PATCH + 1
        ? Optional.of(new Orientations(places, new Cells(places, counts, false), wavelengths))
        : Optional.empty();
  }

  /** Returns the scale at which maps are seen. */
  public int scale() {
    return scale;
  }

  /** Returns the features of a map's values at that scale. Two maps' product is at most 1. */
  public double[] features(double[] values) {
    double[][] sums = cells.sums(values);
    int across = sums[0].length / PATCH + 1;
    double[] energies = new double[across * (sums.length / PATCH + 1)];
    double[] features = new double[2 * energies.length];
    for (int row = 0; row + 1 < sums.length; row++) {
      for (int column = 0; column + 1 < sums[row].length; column++) {
        // Along the two diagonals of four cells. An empty one gives NaN.
        double a = mean(sums, row + 1, column + 1) - mean(sums, row, column);
        double b = mean(sums, row + 1, column) - mean(sums, row, column + 1);
        int patch = row / PATCH * across + column / PATCH;
        if (!Double.isNaN(a + b)) {
          energies[patch] += a * a + b * b;
          features[2 * patch] += a * a - b * b;
          features[2 * patch + 1] += 2 * a * b;
        }
      }
    }
    return turning(features, energies);
  }

  private double mean(double[][] sums, int row, int column) {
    return sums[row][column] / counts[row][column];
  }

  /** Takes the common direction out. Each patch then counts by its energy. */
  private static double[] turning(double[] tensors, double[] energies) {
    double total = Arrays.stream(energies).sum();
    double[] common = new double[2];
    for (int i = 0; i < tensors.length; i++) {
      common[i % 2] += tensors[i] / total;
    }
    Arrays.setAll(
        tensors,
        i ->
            energies[i / 2] == 0
                ? 0
                : (tensors[i] - common[i % 2] * energies[i / 2])
                    / Math.sqrt(energies[i / 2] * total));
    return tensors;
  }
}
