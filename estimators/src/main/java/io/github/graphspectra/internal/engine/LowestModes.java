package io.github.graphspectra.internal.engine;

import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;

/**
 * An operator's lowest frequencies, ascending, and their orthonormal vectors. No repeated frequency
 * is cut in two, and its members are exactly equal, so a caller can pool them.
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, never compared, and too large to copy.
public record LowestModes(double[] frequencies, DenseMatrix vectors) {
  /** Frequencies that differ by this share of the highest one kept are taken as one. */
  private static final double REPEATED = 1e-6;

  /** Keeps up to {@code count} of some ascending modes. */
  public static LowestModes lowest(int count, double[] frequencies, DenseMatrix vectors) {
    int last = frequencies.length - 1;
    double gap =
        Math.max(
            REPEATED * (frequencies[Math.min(count, last)] - frequencies[0]),
            Clusters.REPEATED * Math.abs(frequencies[last]));
    List<Clusters.Run> runs = Clusters.of(ComplexVector.of(frequencies), gap);
    int kept = runs.stream().mapToInt(Clusters.Run::to).filter(end -> end <= count).max().orElse(0);
    return new LowestModes(
        Arrays.copyOf(Clusters.averaged(frequencies, runs), kept), vectors.columnRange(0, kept));
  }
}
