package io.github.graphspectra.internal.sampling;

/** A power spectrum's figures. A power at or below its floor is lost in approximation error. */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
public record PowerRows(SpectrumRows rows, double[] psd, double[] noiseFloor) {}
