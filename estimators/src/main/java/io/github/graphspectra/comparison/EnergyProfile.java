package io.github.graphspectra.comparison;

/**
 * Where a map of the norm 1 has its energy, in terms whose products for two maps sum to the
 * variance of their correlation.
 *
 * @param onModes its amplitude on each of the graph's lowest modes
 * @param inBands E/√n for the energy E that is left in each band, of n eigenvalues
 * @param onPatterns its amplitude on each of the {@link CellPatterns}
 * @param leaks for each scale, the terms for what slopes at coarser scales may have put there; none
 *     if the map has no energy at that scale
 * @param roughness its mean frequency, as a share of white noise's
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
record EnergyProfile(
    double[] onModes, double[] inBands, double[] onPatterns, double[][] leaks, double roughness) {
  /** Returns whether nothing was left of the map, so that it has no correlation. */
  boolean isEmpty() {
    return Double.isNaN(roughness);
  }
}
