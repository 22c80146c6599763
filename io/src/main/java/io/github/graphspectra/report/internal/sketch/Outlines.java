package io.github.graphspectra.report.internal.sketch;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rings in the unit square, made light enough for a page. Their points are moved to a grid, which
 * keeps a shared border shared, as thinning each ring alone would not.
 */
final class Outlines {
  static final int MAX_POINTS = 120_000;

  private static final int COARSEST_STEP = 32;
  private static final int TRIANGLE = 6;

  private Outlines() {}

  /** Returns the rings of each dot on the finest grid that keeps them within the limit. */
  static List<List<int[]>> snapped(List<List<Points>> rings) {
    for (int step = 1; step <= COARSEST_STEP; step *= 2) {
      List<List<int[]>> snapped = snapped(rings, step);
      if (snapped.stream().flatMap(List::stream).mapToLong(ring -> ring.length / 2).sum()
          <= MAX_POINTS) {
        return snapped;
      }
    }
    return List.of();
  }

  private static List<List<int[]>> snapped(List<List<Points>> rings, int step) {
    return rings.stream()
        .map(
            own ->
                own.stream()
                    .map(ring -> moves(ring, step))
                    .filter(moves -> moves.length >= TRIANGLE)
                    .toList())
        .toList();
  }

  /** Returns the move from the origin to the first point, and from each point to the next. */
  private static int[] moves(Points ring, int step) {
    int[] x = Arrays.stream(ring.x).mapToInt(value -> snap(value, step)).toArray();
    int[] y = Arrays.stream(ring.y).mapToInt(value -> snap(value, step)).toArray();
    IntStream.Builder moves = IntStream.builder();
    for (int i = 0; i < x.length; i++) {
      if (i == 0) {
        moves.add(x[0]).add(y[0]);
      } else if (x[i] != x[i - 1] || y[i] != y[i - 1]) {
        moves.add(x[i] - x[i - 1]).add(y[i] - y[i - 1]);
      }
    }
    return moves.build().toArray();
  }

  private static int snap(double value, int step) {
    return step * (int) Math.round(value * Sketch.OUTLINE_GRID / step);
  }
}
