package io.github.graphspectra.internal.nullmodel;

/**
 * A spectrum that was fitted to a map.
 *
 * @param variances of one coefficient in each group
 * @param logLikelihood Whittle's, of the likeliest spectrum that was tried
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
public record FittedVariances(double[] variances, double logLikelihood) {}
