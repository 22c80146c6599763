package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.fft.ComplexGrid;
import io.github.graphspectra.internal.nodes.Places;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells whether a map's short waves are more than noise. The periodogram of noise is exponential,
 * so that in each octave its mean square is twice its squared mean. Layers and stripes raise that.
 */
final class FineDetail {

  private final Cells cells;
  private final double longest;

  /** The octave of each wave, counted from 1, or 0 for a long one; and the waves in each. */
  private final byte[][] octaves;

  private final int[] sizes = new int[Integer.SIZE];

  /** How many waves each column of half a transform stands for. */
  private final int[] copies;

  /** Looks at the waves that are shorter than this. */
  FineDetail(Places places, double longest) {
    this.longest = longest;
    cells = new Cells(places, Cells.halvings(places, axes -> places.size()), false);
    int[] rows = ComplexGrid.halfOf(cells.rowAxes());
    int[] opposites = ComplexGrid.opposites(cells.rowAxes());
    copies = Arrays.stream(rows).map(row -> row == opposites[row] ? 1 : 2).toArray();
    octaves = new byte[cells.lengths[0]][rows.length];
    for (int column = 0; column < octaves.length; column++) {
      for (int i = 0; i < rows.length; i++) {
        // Waves of a round length lie on the borders of octaves, where rounding must not decide.
        double cycles = (1 + 1e-6) * longest * wavenumber(rows[i] * octaves.length + column);
        octaves[column][i] = (byte) Math.max(0, 1 + Math.getExponent(cycles));
        sizes[octaves[column][i]] += copies[i];
      }
    }
  }

  private double wavenumber(int wave) {
    double square = 0;
    int rest = wave;
    for (int axis = 0; axis < cells.lengths.length; axis++) {
      int length = cells.lengths[axis];
      double cycles = Math.min(rest % length, length - rest % length);
      square += Math.pow(cycles / length / cells.sides[axis], 2);
      rest /= length;
    }
    return Math.sqrt(square);
  }

  /** Returns the length of the shortest waves that are more than noise, or infinity. */
  double shortestIn(double[] map) {
    ComplexGrid waves = cells.halfTransform(map);
    double[] sums = new double[sizes.length];
    double[] squares = new double[sizes.length];
    for (int row = 0; row < octaves.length; row++) {
      double[] re = waves.re()[row];
      double[] im = waves.im()[row];
      for (int wave = 0; wave < re.length; wave++) {
        double power = re[wave] * re[wave] + im[wave] * im[wave];
        sums[octaves[row][wave]] += copies[wave] * power;
        squares[octaves[row][wave]] += copies[wave] * power * power;
      }
    }
    return IntStream.range(1, sizes.length)
        .filter(
            octave ->
                sizes[octave] * squares[octave]
                    > 2 * ModelConstants.FINE_DETAIL * sums[octave] * sums[octave])
        .mapToDouble(octave -> Math.scalb(longest, -octave))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
