package io.github.graphspectra.internal.comparison;

/**
 * The sums over the nodes behind the test of one pair, at each level.
 *
 * @param products Σxy
 * @param squares Σx²y²
 * @param lags the product of the lag features
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
record PairSums(double[] products, double[] squares, double[] lags) {
  /** Sums them directly, which suits pairs that share few of their maps. */
  static PairSums of(MapFeatures x, MapFeatures y) {
    int levels = x.values().length;
    PairSums sums = new PairSums(new double[levels], new double[levels], new double[levels]);
    for (int level = 0; level < levels; level++) {
      sums.add(level, x.values()[level], y.values()[level]);
      sums.lags[level] = dot(x.lags()[level], y.lags()[level]);
    }
    return sums;
  }

  private void add(int level, double[] x, double[] y) {
    double sum = 0;
    double square = 0;
    for (int node = 0; node < x.length; node++) {
      double product = x[node] * y[node];
      sum += product;
      square += product * product;
    }
    products[level] = sum;
    squares[level] = square;
  }

  static double dot(float[] x, float[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += (double) x[i] * y[i];
    }
    return sum;
  }
}
