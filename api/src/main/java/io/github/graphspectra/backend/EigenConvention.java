package io.github.graphspectra.backend;

import java.util.Arrays;
import java.util.Comparator;

/** Gives any backend's eigenpairs the same order and signs, in place. */
final class EigenConvention {
  /**
   * The first entry above this share of the largest is made positive. The largest itself will not
   * do, since symmetric graphs have ties that rounding breaks; nor will a round share like 1/2.
   */
  private static final double LEADING_SHARE = 0.4321;

  private EigenConvention() {}

  static void impose(Eigenpairs pairs) {
    double[] values = pairs.values();
    double[] vectors = pairs.vectors().data();
    sort(values, vectors);
    for (int start = 0; start < vectors.length; start += values.length) {
      orient(vectors, start, start + values.length);
    }
  }

  /** Follows the cycles of the permutation, so that no second N x N matrix is needed. */
  private static void sort(double[] values, double[] vectors) {
    int size = values.length;
    double[] unsorted = values.clone();
    Integer[] sources = new Integer[size];
    Arrays.setAll(sources, i -> i);
    Arrays.sort(sources, Comparator.comparingDouble(i -> unsorted[i]));
    Arrays.setAll(values, i -> unsorted[sources[i]]);
    double[] held = new double[size];
    for (int first = 0; first < size; first++) {
      if (sources[first] == first) {
        continue;
      }
      System.arraycopy(vectors, first * size, held, 0, size);
      int target = first;
      for (int source = sources[first]; source != first; source = sources[target]) {
        System.arraycopy(vectors, source * size, vectors, target * size, size);
        sources[target] = target;
        target = source;
      }
      System.arraycopy(held, 0, vectors, target * size, size);
      sources[target] = target;
    }
  }

  private static void orient(double[] vectors, int from, int to) {
    double threshold = LEADING_SHARE * Magnitude.largest(vectors, from, to);
    int leading = from;
    while (Math.abs(vectors[leading]) < threshold) {
      leading++;
    }
    if (vectors[leading] < 0) {
      for (int i = from; i < to; i++) {
        vectors[i] = -vectors[i];
      }
    }
  }
}
