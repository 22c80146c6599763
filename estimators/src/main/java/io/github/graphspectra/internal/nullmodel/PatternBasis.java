package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.Optional;

/**
 * An orthonormal basis of the {@link SpatialPatterns}, in which a map's coefficients may be
 * independent.
 *
 * @param rotation its vectors as combinations of the patterns; none if it is the patterns
 *     themselves
 */
public record PatternBasis(Optional<DenseMatrix> rotation, PatternGroups groups) {
  /** Returns coefficients in this basis, from those on the patterns. */
  public double[] turned(double[] coefficients) {
    if (rotation.isEmpty()) {
      return coefficients;
    }
    double[] turned = new double[rotation.get().columns()];
    Arrays.setAll(turned, vector -> SignalColumns.dot(rotation.get().column(vector), coefficients));
    return turned;
  }

  /** Returns coefficients on the patterns, from those in this basis. */
  public double[] turnedBack(double[] coefficients) {
    if (rotation.isEmpty()) {
      return coefficients;
    }
    double[] back = new double[rotation.get().rows()];
    for (int vector = 0; vector < coefficients.length; vector++) {
      SignalColumns.addTo(back, coefficients[vector], rotation.get().column(vector));
    }
    return back;
  }
}
