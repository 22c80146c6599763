package io.github.graphspectra.io.internal.source;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.Categories;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Warns where a file names samples whose positions overlap, so that one graph would mix them.
 * Fields of view that tile a section do not overlap.
 */
public final class StackedSamples {
  private static final Pattern NAMES =
      Pattern.compile(
          "(library|sample|image|section|slide|slice|fov|roi|batch|patient|donor)(id|name|number|nb)?|origident");

  /** Two like samples in one place give a half, and a tile of a hundred nodes about a tenth. */
  private static final double MIXED = 0.25;

  /** A smaller sample may look mixed by its border alone. */
  private static final int FEWEST_NODES = 30;

  private static final int NODES_OF_A_CELL = 2;
  private static final int MOST_AXES = 3;

  private StackedSamples() {}

  /** Returns whether a column may name samples, or is the one that the user gave for them. */
  public static boolean mayBeNamedBy(String column, Source source) {
    return NAMES.matcher(column.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "")).matches()
        || source.peek(Hint.SAMPLES).filter(column::equalsIgnoreCase).isPresent();
  }

  /**
   * Warns of the column with the most samples that overlap, within any that the user has given.
   *
   * @param columns those that {@linkplain #mayBeNamedBy may name samples}
   * @param positions a row for each of their rows, with NaN where it has no position
   * @return whether the samples are seen to, by this warning or by the user
   */
  public static boolean check(Source source, List<Categories> columns, DenseMatrix positions) {
    Optional<String> given = source.peek(Hint.SAMPLES);
    Optional<Categories> within =
        columns.stream()
            .filter(column -> given.filter(column.name()::equalsIgnoreCase).isPresent())
            .findFirst();
    if (given.isPresent() && within.isEmpty()) {
      return true;
    }
    Lazy<long[]> cells = new Lazy<>(() -> cells(positions, within));
    Optional<Categories> stacked =
        columns.stream()
            .filter(column -> column.levels().size() > 1)
            .sorted(Comparator.comparingInt(column -> -column.levels().size()))
            .filter(column -> overlap(column, cells.get()))
            .findFirst();
    stacked.ifPresent(
        column ->
            source.warn(
                "its column %s names %s whose positions overlap%s. In one graph, their differences would pass for relations"
                    .formatted(
                        Wording.quote(column.name()),
                        Wording.count(column.levels().size(), "sample"),
                        within
                            .map(own -> " within those of " + Wording.quote(own.name()))
                            .orElse("")),
                Remedy.of("name that column as the samples", Setting.SAMPLES),
                Remedy.of("take one sample at a time")));
    return stacked.isPresent() || given.isPresent();
  }

  /** Returns each row's cell in a grid, of which each given sample has its own, or −1. */
  private static long[] cells(DenseMatrix positions, Optional<Categories> within) {
    int axes = Math.min(MOST_AXES, positions.columns());
    double rows = (double) positions.rows() / within.map(own -> own.levels().size()).orElse(1);
    int side = (int) Math.ceil(Math.pow(rows / NODES_OF_A_CELL, 1.0 / axes));
    long[] cells = new long[positions.rows()];
    within.ifPresent(own -> Arrays.setAll(cells, own::code));
    for (int axis = 0; axis < axes; axis++) {
      double[] along = positions.column(axis);
      DoubleSummaryStatistics range =
          Arrays.stream(along).filter(Double::isFinite).summaryStatistics();
      double width = (range.getMax() - range.getMin()) / side;
      Arrays.setAll(
          cells,
          row ->
              cells[row] < 0 || Double.isNaN(along[row])
                  ? -1
                  : cells[row] * side
                      + Math.min(side - 1, (int) ((along[row] - range.getMin()) / width)));
    }
    return cells;
  }

  /** Returns whether the nodes of some sample share their cells with many of other samples. */
  private static boolean overlap(Categories samples, long[] cells) {
    int count = samples.levels().size();
    long[] keys =
        IntStream.range(0, cells.length)
            .filter(row -> cells[row] >= 0 && samples.code(row) >= 0)
            .mapToLong(row -> cells[row] * count + samples.code(row))
            .sorted()
            .toArray();
    int[] withCompany = new int[count];
    double[] strangers = new double[count];
    for (int from = 0, end; from < keys.length; from = end) {
      end = endOfRun(keys, from, count);
      for (int own = from, next; own < end && end - from > 1; own = next) {
        next = endOfRun(keys, own, 1);
        int sample = (int) (keys[own] % count);
        withCompany[sample] += next - own;
        strangers[sample] += (next - own) * (end - from - (next - own)) / (end - from - 1.0);
      }
    }
    return IntStream.range(0, count)
        .anyMatch(
            sample ->
                withCompany[sample] >= FEWEST_NODES
                    && strangers[sample] > MIXED * withCompany[sample]);
  }

  private static int endOfRun(long[] sorted, int from, int divisor) {
    int end = from;
    while (end < sorted.length && sorted[end] / divisor == sorted[from] / divisor) {
      end++;
    }
    return end;
  }
}
