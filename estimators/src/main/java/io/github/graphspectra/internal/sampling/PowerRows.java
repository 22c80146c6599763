package io.github.graphspectra.internal.sampling;

import java.util.function.UnaryOperator;

/** A power spectrum's figures. A power at or below its floor is lost in approximation error. */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
public record PowerRows(SpectrumRows rows, double[] psd, double[] noiseFloor) {
  PowerRows with(UnaryOperator<SpectrumRows> change) {
    return new PowerRows(change.apply(rows), psd, noiseFloor);
  }
}
