package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.fft.ComplexGrid;
import io.github.graphspectra.internal.nodes.Places;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A grid of cells over the places, in which maps are summed for a Fourier transform. */
final class Cells {
  private static final int MOST_AXES = 3;

  /** A line of places would else get a grid of millions of rows, with one cell in each. */
  private static final int MOST_ALONG_AN_AXIS = 1 << 13;

  /** The length of the transform along each axis that has several cells. The first has columns. */
  final int[] lengths;

  /** The side of a cell along each of those. */
  final double[] sides;

  private final int columns;
  private final int[] cellOfNode;

  /**
   * Takes the number of cells along each axis of the places.
   *
   * @param padded whether a transform is at least twice as long, so that no lag wraps around
   */
  Cells(Places places, int[] counts, boolean padded) {
    int[] axes = IntStream.range(0, counts.length).filter(axis -> counts[axis] > 1).toArray();
    lengths =
        Arrays.stream(axes)
            .map(axis -> (padded ? 4 : 2) * Integer.highestOneBit(counts[axis] - 1))
            .toArray();
    double[] extents = extents(places);
    sides = Arrays.stream(axes).mapToDouble(axis -> extents[axis] / counts[axis]).toArray();
    columns = counts[axes[0]];
    cellOfNode = new int[places.size()];
    for (int i = axes.length - 1; i >= 0; i--) {
      double low = places.range(axes[i]).getMin();
      for (int node = 0; node < cellOfNode.length; node++) {
        // A lattice puts nodes on the borders of cells, where rounding must not decide.
        int cell = (int) ((places.get(node, axes[i]) - low) / sides[i] + 1e-6);
        cellOfNode[node] =
            cellOfNode[node] * (i == 0 ? columns : lengths[i])
                + Math.min(counts[axes[i]] - 1, cell);
      }
    }
  }

  /**
   * Returns counts that are powers of two, by halving the longest side until there are enough
   * cells.
   *
   * @param wanted the number of cells, from the number of axes that have several
   */
  static int[] halvings(Places places, IntToDoubleFunction wanted) {
    double[] extents = extents(places);
    int[] counts = new int[extents.length];
    Arrays.fill(counts, 1);
    for (int cells = 1, split = 0;
        cells * Math.sqrt(2) <= wanted.applyAsDouble(split);
        cells *= 2) {
      int longest = -1;
      for (int axis = 0; axis < extents.length; axis++) {
        if ((split < MOST_AXES || counts[axis] > 1)
            && (longest < 0
                || extents[axis] / counts[axis]
                    > (1 + 1e-6) * extents[longest] / counts[longest])) {
          longest = axis;
        }
      }
      if (counts[longest] == MOST_ALONG_AN_AXIS) {
        break;
      }
      split += counts[longest] == 1 ? 1 : 0;
      counts[longest] *= 2;
    }
    return counts;
  }

  /**
   * Returns the counts for about so many cells with equal sides, along the axes that have several.
   */
  static int[] evened(Places places, int[] counts, double cells) {
    double[] extents = extents(places);
    double[] logs =
        IntStream.range(0, counts.length)
            .filter(axis -> counts[axis] > 1)
            .mapToDouble(axis -> Math.log(extents[axis]))
            .toArray();
    double side = Math.exp((Arrays.stream(logs).sum() - Math.log(cells)) / logs.length);
    return IntStream.range(0, counts.length)
        .map(axis -> counts[axis] > 1 ? (int) Math.ceil(extents[axis] / side - 1e-6) : 1)
        .toArray();
  }

  private static double[] extents(Places places) {
    double[] extents = new double[places.axisCount()];
    for (int axis = 0; axis < extents.length; axis++) {
      DoubleSummaryStatistics range = places.range(axis);
      extents[axis] = range.getMax() - range.getMin();
    }
    return extents;
  }

  /** Returns the geometric mean of a cell's sides. */
  double side() {
    return Math.exp(Arrays.stream(sides).map(Math::log).average().orElseThrow());
  }

  /** Returns the number of a node's cell in the grid of the transform. */
  int paddedPlace(int node) {
    return cellOfNode[node] / columns * lengths[0] + cellOfNode[node] % columns;
  }

  /** Returns the axes of the rows. */
  int[] rowAxes() {
    return Arrays.copyOfRange(lengths, 1, lengths.length);
  }

  /** Returns the transform of two maps' sums, as its real and its imaginary part. */
  ComplexGrid transform(double[] re, double[] im) {
    ComplexGrid grid = ComplexGrid.zeros(rowAxes(), new int[] {lengths[0]}, columns);
    fill(re, grid.re());
    if (im.length > 0) {
      fill(im, grid.im());
    }
    return grid.transformed();
  }

  /** Returns {@linkplain ComplexGrid#transformedAsReal half the transform} of one map, unpadded. */
  ComplexGrid halfTransform(double[] map) {
    int half = columns / 2;
    int shift = Integer.numberOfTrailingZeros(columns);
    ComplexGrid grid = ComplexGrid.zeros(rowAxes(), new int[] {columns}, half);
    double[][][] halves = {grid.re(), grid.im()};
    for (int node = 0; node < map.length; node++) {
      int cell = cellOfNode[node];
      halves[(cell >> (shift - 1)) & 1][cell >> shift][cell & (half - 1)] += map[node];
    }
    return grid.transformedAsReal();
  }

  /** Returns a map's sum in each cell, by rows. */
  double[][] sums(double[] map) {
    double[][] sums = new double[ComplexGrid.volume(rowAxes())][columns];
    fill(map, sums);
    return sums;
  }

  private void fill(double[] map, double[][] sums) {
    double[] flat = new double[sums.length * columns];
    for (int node = 0; node < map.length; node++) {
      flat[cellOfNode[node]] += map[node];
    }
    for (int row = 0; row < sums.length; row++) {
      System.arraycopy(flat, row * columns, sums[row], 0, columns);
    }
  }
}
