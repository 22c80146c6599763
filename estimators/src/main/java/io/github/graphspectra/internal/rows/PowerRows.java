package io.github.graphspectra.internal.rows;

import java.util.function.UnaryOperator;

/** A power spectrum's figures. A power at or below its floor is lost in approximation error. */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
public record PowerRows(SpectrumRows rows, double[] psd, double[] noiseFloor) {
  public PowerRows with(UnaryOperator<SpectrumRows> change) {
    return new PowerRows(change.apply(rows), psd, noiseFloor);
  }
}
