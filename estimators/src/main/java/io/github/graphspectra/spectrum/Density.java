package io.github.graphspectra.spectrum;

import io.github.graphspectra.chebyshev.Interval;

/**
 * A spread over the frequencies within an interval, as weights for summing smooth functions of the
 * frequency. The Chebyshev solver's weights can be negative.
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, never compared, and too large to copy.
record Density(Interval interval, double[] frequencies, double[] weights) {}
