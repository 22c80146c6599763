package io.github.graphspectra.internal.rows;

import io.github.graphspectra.matrix.ComplexVector;
import java.util.function.UnaryOperator;

/** A cross-spectrum's figures. */
public record CrossRows(
    SpectrumRows rows, PowerRows x, PowerRows y, ComplexVector csd, ModelCheck check) {
  /** Returns these figures with the corrections that a check of the model calls for. */
  public CrossRows checkedBy(ModelCheck made) {
    UnaryOperator<SpectrumRows> corrected = one -> one.keeping(made.kept());
    return new CrossRows(corrected.apply(rows), x.with(corrected), y.with(corrected), csd, made);
  }

  public CrossRows with(UnaryOperator<SpectrumRows> change) {
    return new CrossRows(change.apply(rows), x, y, csd, check);
  }

  /** Returns the degrees of freedom that a row's test uses. */
  public double degreesOfFreedom(int row) {
    return rows.counts().get(row).effective();
  }

  /** Returns whether both signals have power in a row, and it has a count. */
  public boolean isResolved(int row) {
    return x.psd()[row] > x.noiseFloor()[row]
        && y.psd()[row] > y.noiseFloor()[row]
        && degreesOfFreedom(row) > 0;
  }

  public double coherence(int row) {
    return Math.min(1, csd.modulus(row) / x.psd()[row] * (csd.modulus(row) / y.psd()[row]));
  }

  public int size() {
    return csd.size();
  }
}
