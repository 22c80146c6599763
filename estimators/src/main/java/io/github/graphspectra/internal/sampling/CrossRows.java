package io.github.graphspectra.internal.sampling;

import io.github.graphspectra.matrix.ComplexVector;

/** A cross-spectrum's figures. */
public record CrossRows(SpectrumRows rows, PowerRows x, PowerRows y, ComplexVector csd) {}
