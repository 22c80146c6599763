package io.github.graphspectra.internal.nullmodel;

import java.util.Arrays;
import java.util.Optional;

/**
 * Fits the variances of a set of patterns: a smooth spectrum, pooled with the observed energies.
 */
final class SpectrumFit {
  private final MaternGrid ofAll;

  /**
   * A small graph has a pattern for each node. The fine ones show how the nodes are spaced, and are
   * so many that they would bend the spectrum of the broad ones, on which chance depends.
   */
  private final Optional<MaternGrid> ofBroad;

  /** Takes the rank of each group's first pattern, from 0, and then the number of patterns. */
  SpectrumFit(int[] edges) {
    ofAll = new MaternGrid(edges);
    int broad = (int) Arrays.stream(edges).filter(edge -> edge < ModelConstants.PATTERNS).count();
    ofBroad =
        broad < ofAll.sizes.length
            ? Optional.of(new MaternGrid(Arrays.copyOf(edges, broad + 1)))
            : Optional.empty();
  }

  /** Fits the energies of the groups. The variances sum to as much. */
  FittedVariances fit(double[] energies) {
    FittedVariances whole = ofAll.fit(energies);
    double[] smooth = whole.variances();
    ofBroad
        .map(grid -> grid.fit(Arrays.copyOf(energies, grid.sizes.length)).variances())
        .ifPresent(broad -> System.arraycopy(broad, 0, smooth, 0, broad.length));
    double prior = ModelConstants.PRIOR_PATTERNS;
    double[] pooled = new double[energies.length];
    Arrays.setAll(pooled, g -> (prior * smooth[g] + energies[g]) / (prior + ofAll.sizes[g]));
    return new FittedVariances(
        ofAll.withTotal(pooled, Arrays.stream(energies).sum()), whole.logLikelihood());
  }
}
