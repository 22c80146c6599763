package io.github.graphspectra.internal.engine;

import io.github.graphspectra.matrix.DenseMatrix;
import java.util.List;

/**
 * Real columns after a bank of kernels, of whose last only the energy is wanted.
 *
 * @param bands g(S) times the columns, for each kernel g but the last
 * @param lastEnergies each column's ‖g(S)x‖², for the last
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
public record FilteredColumns(List<DenseMatrix> bands, double[] lastEnergies) {
  static FilteredColumns of(List<DenseMatrix> all) {
    DenseMatrix last = all.get(all.size() - 1);
    double[] energies = new double[last.columns()];
    for (int column = 0; column < energies.length; column++) {
      double[] values = last.column(column);
      energies[column] = SignalColumns.dot(values, values);
    }
    return new FilteredColumns(all.subList(0, all.size() - 1), energies);
  }
}
