package io.github.graphspectra.internal.comparison;

/**
 * A map, encoded once for all its pairs.
 *
 * @param values at each level, of the norm 1 or else zero
 * @param lags the lag features of those; empty without coordinates
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, never compared, and too large to copy.
record MapFeatures(MapModel model, double[][] values, float[][] lags) {}
