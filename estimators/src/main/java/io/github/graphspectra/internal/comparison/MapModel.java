package io.github.graphspectra.internal.comparison;

import java.util.List;
import java.util.Optional;

/**
 * The null model of one map of the norm 1: all that a test needs of it beside the sums over nodes.
 *
 * @param spectra its spectrum in each of the graph's bases
 * @param likeliest the basis that suits it best
 * @param spots how many nodes it rests on, 1/Σx⁴
 * @param evenness their share of the nodes at which it varies: 1 for single counts, ⅓ for noise
 * @param hopLags at each level, its features at short range
 * @param symmetries at each scale, its correlation with its mirror image; 0 where none is measured
 * @param lagEnergies in each view, the product of its lag features with themselves
 * @param orientations the directions in which it varies; empty unless it is flat
 * @param turning their product with themselves
 * @param roughness its mean frequency, as a share of white noise's; NaN where there are places
 * @param plateau where it has one exact value
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
public record MapModel(
    List<MapSpectrum> spectra,
    int likeliest,
    double spots,
    double evenness,
    double[][] hopLags,
    double[] symmetries,
    double[] lagEnergies,
    double[] orientations,
    double turning,
    double roughness,
    Optional<Plateau> plateau) {
  /** Returns its spectrum in the basis that suits it best. */
  public MapSpectrum spectrum() {
    return spectra.get(likeliest);
  }

  /** Returns whether nothing was left of the map, so that it has no correlation. */
  public boolean isEmpty() {
    return Double.isInfinite(spots);
  }
}
