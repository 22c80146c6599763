package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.engine.SignalColumns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Matérn spectra with a nugget, over some groups of patterns. */
final class MaternGrid {
  private static final double NO_ENERGY = 1e-200;

  /** The number of patterns in each group. */
  final double[] sizes;

  private final int patterns;

  /** Each spectrum, with a total of 1; its inverse; and its log-determinant. */
  private final double[][] shapes;

  private final double[][] inverses;
  private final double[] logDeterminants;

  /** Takes the rank of each group's first pattern, from 0, and then the number of patterns. */
  MaternGrid(int[] edges) {
    int groups = edges.length - 1;
    patterns = edges[groups];
    sizes = IntStream.range(0, groups).mapToDouble(g -> edges[g + 1] - edges[g]).toArray();
    double[] ranks =
        IntStream.range(0, groups).mapToDouble(g -> (edges[g] + edges[g + 1] + 1) / 2.0).toArray();
    List<double[]> all = new ArrayList<>();
    for (double knee : ModelConstants.KNEES) {
      for (double slope : ModelConstants.SLOPES) {
        double[] matern =
            Arrays.stream(ranks).map(rank -> Math.pow(1 + rank / knee, -slope)).toArray();
        for (double nugget : ModelConstants.NUGGETS) {
          double[] shape = new double[groups];
          Arrays.setAll(shape, g -> matern[g] + nugget * matern[groups - 1]);
          all.add(withTotal(shape, 1));
        }
      }
    }
    shapes = all.toArray(double[][]::new);
    inverses =
        all.stream().map(shape -> mapped(shape, value -> 1 / value)).toArray(double[][]::new);
    logDeterminants =
        all.stream()
            .mapToDouble(shape -> SignalColumns.dot(sizes, mapped(shape, Math::log)))
            .toArray();
  }

  /**
   * Returns the mean of the spectra, weighted by Whittle's likelihood of the groups' energies. Its
   * variances sum to as much.
   */
  FittedVariances fit(double[] energies) {
    double total = Arrays.stream(energies).sum();
    if (total < NO_ENERGY) {
      return new FittedVariances(new double[energies.length], 0);
    }
    double[] scores = new double[shapes.length];
    Arrays.setAll(
        scores,
        s ->
            -(logDeterminants[s]
                    + patterns * Math.log(SignalColumns.dot(inverses[s], energies) / patterns))
                / 2);
    double best = Arrays.stream(scores).max().orElseThrow();
    double[] fitted = new double[energies.length];
    for (int s = 0; s < shapes.length; s++) {
      double weight = Math.exp(ModelConstants.TEMPERING * (scores[s] - best));
      for (int g = 0; g < fitted.length; g++) {
        fitted[g] += weight * shapes[s][g];
      }
    }
    return new FittedVariances(withTotal(fitted, total), best);
  }

  /** Returns the variances scaled so that those of all patterns have this sum. */
  double[] withTotal(double[] variances, double total) {
    double factor = total < NO_ENERGY ? 0 : total / SignalColumns.dot(sizes, variances);
    return mapped(variances, variance -> factor * variance);
  }

  private static double[] mapped(double[] values, DoubleUnaryOperator function) {
    double[] results = new double[values.length];
    Arrays.setAll(results, i -> function.applyAsDouble(values[i]));
    return results;
  }
}
