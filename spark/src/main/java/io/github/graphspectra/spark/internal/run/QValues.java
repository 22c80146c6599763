package io.github.graphspectra.spark.internal.run;

import io.github.graphspectra.internal.significance.FalseDiscoveries;
import io.github.graphspectra.spark.internal.transport.Jobs;
import io.github.graphspectra.spark.internal.transport.Partitions;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Benjamini and Hochberg's q-values of p-values that lie in many parts, exactly, and without
 * collecting them. They are shuffled into ranges. The driver hears only each range's size and its
 * least q-value, which are all that the other ranges need. The q-values then return to their parts.
 */
@SuppressWarnings("serial") // Spark serializes lambdas, which here call code that is not public.
final class QValues {
  /** About so many p-values are in a range, which one task sorts. */
  static final int RANGE = 1 << 20;

  /** The ranges are cut at so many sampled p-values each. */
  private static final int SAMPLES_OF_A_RANGE = 64;

  private static final String STAGE = "Adjusting p-values";

  /** Those p-values of one part that lie in one range, ascending, and later their q-values. */
  static final class Slice implements Serializable {
    private static final long serialVersionUID = 1;

    private final int part;
    private final int family;
    private final int range;
    private final double[] pValues;
    private final double[] qValues;

    private Slice(int part, int family, int range, double[] pValues, double[] qValues) {
      this.part = part;
      this.family = family;
      this.range = range;
      this.pValues = pValues;
      this.qValues = qValues;
    }

    private Slice adjusted(FalseDiscoveries all) {
      return new Slice(
          part, family, range, pValues, Arrays.stream(pValues).map(all::qValue).toArray());
    }
  }

  private QValues() {}

  /**
   * Returns the slices of each part in that part's partition.
   *
   * @param parts one in each partition, with the ascending p-values of each family
   * @param range about how many p-values a task may hold
   */
  static JavaRDD<Slice> of(Jobs jobs, JavaRDD<double[][]> parts, int range) {
    double[][] bounds = bounds(jobs, parts, range);
    int[] familyOfRange =
        IntStream.range(0, bounds.length)
            .flatMap(family -> IntStream.generate(() -> family).limit(bounds[family].length + 1L))
            .toArray();
    JavaRDD<List<Slice>> ranges =
        Partitions.routed(
                parts
                    .mapPartitionsWithIndex(
                        (part, own) -> slices(part, own.next(), bounds).iterator(), false)
                    .mapToPair(slice -> new Tuple2<>(slice.range, slice)),
                familyOfRange.length)
            .glom();

    List<Integer> sizes = jobs.collect(STAGE, ranges.map(slices -> pValues(slices).length));
    long[] below = new long[familyOfRange.length];
    long[] tests = new long[bounds.length];
    for (int own = 0; own < below.length; own++) {
      below[own] = tests[familyOfRange[own]];
      tests[familyOfRange[own]] += sizes.get(own);
    }
    List<Double> least =
        jobs.collect(
            STAGE,
            ranges.map(slices -> slices.isEmpty() ? 1 : within(slices, below, tests, 1).qValue(0)));
    double[] ceilings = new double[below.length];
    for (int own = ceilings.length - 1; own >= 0; own--) {
      boolean isLast = own + 1 == ceilings.length || familyOfRange[own + 1] != familyOfRange[own];
      ceilings[own] = isLast ? 1 : Math.min(ceilings[own + 1], least.get(own + 1));
    }

    return Partitions.routed(
        ranges
            .filter(slices -> !slices.isEmpty())
            .flatMapToPair(
                slices -> {
                  FalseDiscoveries all =
                      within(slices, below, tests, ceilings[slices.get(0).range]);
                  return slices.stream()
                      .map(slice -> new Tuple2<>(slice.part, slice.adjusted(all)))
                      .iterator();
                }),
        parts.getNumPartitions());
  }

  /** Returns the q-values of each of so many families, from the slices of one part. */
  static List<FalseDiscoveries> ofPart(Iterator<Slice> slices, int families) {
    List<Slice> ascending =
        Partitions.stream(slices).sorted(Comparator.comparingInt(slice -> slice.range)).toList();
    return IntStream.range(0, families)
        .mapToObj(family -> ascending.stream().filter(slice -> slice.family == family).toList())
        .map(own -> FalseDiscoveries.known(pValues(own), joined(own, slice -> slice.qValues)))
        .toList();
  }

  /** Returns the p-values between the ranges of each family. */
  private static double[][] bounds(Jobs jobs, JavaRDD<double[][]> parts, int range) {
    int stride = Math.max(1, range / SAMPLES_OF_A_RANGE);
    List<double[][]> samples =
        jobs.collect(
            STAGE,
            parts.mapPartitionsWithIndex(
                (part, own) -> {
                  // Like parts would otherwise all give the same quantiles.
                  int first = new SplittableRandom(part).nextInt(stride);
                  return Stream.<double[][]>of(
                          Stream.of(own.next())
                              .map(family -> every(stride, first, family))
                              .toArray(double[][]::new))
                      .iterator();
                },
                false));
    double[][] bounds = new double[samples.get(0).length][];
    Arrays.setAll(
        bounds,
        family -> {
          double[] sorted =
              samples.stream()
                  .flatMapToDouble(part -> Arrays.stream(part[family]))
                  .sorted()
                  .toArray();
          return every(range / stride, range / stride, sorted);
        });
    return bounds;
  }

  private static double[] every(int stride, int first, double[] values) {
    return IntStream.iterate(first, at -> at < values.length, at -> at + stride)
        .mapToDouble(at -> values[at])
        .toArray();
  }

  private static List<Slice> slices(int part, double[][] families, double[][] bounds) {
    List<Slice> slices = new ArrayList<>();
    for (int family = 0, range = 0; family < families.length; family++) {
      double[] sorted = families[family];
      for (int bound = 0, from = 0; bound <= bounds[family].length; bound++, range++) {
        int to =
            bound == bounds[family].length ? sorted.length : cut(sorted, bounds[family], bound);
        if (to > from) {
          slices.add(
              new Slice(part, family, range, Arrays.copyOfRange(sorted, from, to), new double[0]));
        }
        from = to;
      }
    }
    return slices;
  }

  /**
   * Ties, of which the smallest p-value may have millions, are shared among the ranges they span.
   */
  private static int cut(double[] sorted, double[] bounds, int bound) {
    double value = bounds[bound];
    int first = countBelow(sorted, value);
    long ties = (long) countBelow(sorted, Math.nextUp(value)) - first;
    int firstBound = countBelow(bounds, value);
    int equalBounds = countBelow(bounds, Math.nextUp(value)) - firstBound;
    return first + (int) (ties * (bound - firstBound + 1) / (equalBounds + 1));
  }

  private static int countBelow(double[] sorted, double value) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static FalseDiscoveries within(
      List<Slice> range, long[] below, long[] tests, double ceiling) {
    Slice any = range.get(0);
    return FalseDiscoveries.inRange(pValues(range), below[any.range], tests[any.family], ceiling);
  }

  private static double[] pValues(List<Slice> slices) {
    return joined(slices, slice -> slice.pValues);
  }

  private static double[] joined(List<Slice> slices, Function<Slice, double[]> values) {
    return slices.stream().map(values).flatMapToDouble(Arrays::stream).toArray();
  }
}
