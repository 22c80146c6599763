package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.nodes.LabelBits;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the {@link Aggregates} of each scale, by Ward's (1963) merging of neighbours on filtered
 * noise. So it follows the strong edges, and leaves a loose node to itself.
 *
 * <p>A correlation moves by at most about the share of energy that the means lose. Merging stops
 * where that reaches a twentieth of the standard error, on probes that had no say in the merges.
 */
final class Aggregation {
  /** So many probes choose the merges, and as many measure their loss. */
  private static final int PROBES = 8;

  private static final int WIDTH = 2 * PROBES;
  private static final double SHARE_OF_THE_ERROR = 0.05;

  /** A finer scale has too few nodes to a wavelength. */
  private static final int FIRST_SCALE = 3;

  /** Aggregates are not worth their error unless they number at most this share of the nodes. */
  private static final double WORTHWHILE = 0.7;

  /** With under one pair in so many aggregates, as around hubs, the rounds would hardly end. */
  private static final int STALLED = 100;

  private final int[] ofNode;
  private int[] sizes;

  /** The two ends of each edge between aggregates. */
  private int[] ends;

  /** Each aggregate's mean of each probe. */
  private float[] means = {};

  private Aggregation(SparseMatrix laplacian) {
    ofNode = IntStream.range(0, laplacian.size()).toArray();
    sizes = new int[ofNode.length];
    Arrays.fill(sizes, 1);
    ends = EdgeEnds.of(laplacian);
  }

  /** Returns the aggregates of each scale, or none where it needs every node. */
  static List<Optional<Aggregates>> of(ShiftOperator operator, BandFilters filters) {
    int scales = filters.scales().count();
    List<BandValues> probes =
        scales > FIRST_SCALE ? filters.values(noise(operator.labels()), FIRST_SCALE) : List.of();
    Aggregation aggregation = new Aggregation(operator.real());
    List<Optional<Aggregates>> found = new ArrayList<>();
    for (int scale = 0; scale < scales; scale++) {
      double count = Math.max(1, filters.counts().degreesOfFreedom(scale));
      found.add(
          scale < FIRST_SCALE
              ? Optional.empty()
              : aggregation.at(probes, scale, SHARE_OF_THE_ERROR / Math.sqrt(count)));
    }
    return found;
  }

  private static List<double[]> noise(List<String> labels) {
    long[] keys = LabelBits.keys(labels);
    double norm = Math.sqrt(keys.length);
    return IntStream.range(0, WIDTH)
        .mapToLong(probe -> LabelBits.draw(0, probe))
        .mapToObj(
            draw ->
                Arrays.stream(keys).mapToDouble(key -> LabelBits.sign(key, draw) / norm).toArray())
        .toList();
  }

  /** Goes on from the finer scale's aggregates, until they lose this share of the energy. */
  private Optional<Aggregates> at(List<BandValues> probes, int scale, double share) {
    double allowed = share * PROBES - takeMeans(probes, scale);
    boolean suits = allowed >= 0;
    while (allowed > 0 && ends.length > 0) {
      Workers.stopIfInterrupted();
      allowed = mergeCheapest(allowed);
    }
    return suits && sizes.length <= WORTHWHILE * ofNode.length
        ? Optional.of(new Aggregates(ofNode.clone(), sizes))
        : Optional.empty();
  }

  /** Returns what the means lose of the measuring probes, each of which has the energy 1. */
  private double takeMeans(List<BandValues> probes, int scale) {
    means = new float[sizes.length * WIDTH];
    double[] values = new double[ofNode.length];
    double lost = 0;
    for (int probe = 0; probe < WIDTH; probe++) {
      probes.get(probe).values(scale, values);
      lost += Standardizer.normalize(values, 0) > 0 && probe >= PROBES ? 1 : 0;
      double[] sums = new double[sizes.length];
      for (int node = 0; node < values.length; node++) {
        sums[ofNode[node]] += values[node];
      }
      for (int one = 0; one < sums.length; one++) {
        means[one * WIDTH + probe] = (float) (sums[one] / sizes[one]);
        lost -= probe >= PROBES ? sums[one] * sums[one] / sizes[one] : 0;
      }
    }
    return lost;
  }

  /**
   * Merges the cheaper half of the pairs that are each other's nearest, and returns how much more
   * may be lost.
   */
  private double mergeCheapest(double allowed) {
    int[] nearest = new int[sizes.length];
    long[] pairs = mutualPairs(nearest, findNearest(nearest));
    int[] partners = IntStream.range(0, sizes.length).toArray();
    double left = allowed;
    for (int i = 0; i < (pairs.length + 1) / 2; i++) {
      int one = (int) pairs[i];
      left -= loss(one, nearest[one], PROBES);
      if (left < 0) {
        break;
      }
      partners[nearest[one]] = one;
    }
    merge(partners);
    return pairs.length * STALLED < partners.length ? 0 : left;
  }

  /** Notes the neighbour with which each aggregate merges most cheaply, and returns the costs. */
  private float[] findNearest(int[] nearest) {
    float[] costs = new float[sizes.length];
    Arrays.setAll(nearest, one -> one);
    Arrays.fill(costs, Float.POSITIVE_INFINITY);
    for (int edge = 0; edge < ends.length; edge += 2) {
      float cost = loss(ends[edge], ends[edge + 1], 0);
      for (int end = edge; end < edge + 2; end++) {
        if (cost < costs[ends[end]]) {
          costs[ends[end]] = cost;
          nearest[ends[end]] = ends[end ^ 1];
        }
      }
    }
    return costs;
  }

  /** Returns the pairs, cheapest first, with the earlier of each in the low bits. */
  private static long[] mutualPairs(int[] nearest, float[] costs) {
    long[] pairs = new long[nearest.length / 2];
    int count = 0;
    for (int one = 0; one < nearest.length; one++) {
      if (one < nearest[one] && nearest[nearest[one]] == one) {
        // The bits of a float that is not negative sort as it does.
        pairs[count++] = (long) Float.floatToIntBits(costs[one]) << Integer.SIZE | one;
      }
    }
    Arrays.sort(pairs, 0, count);
    return Arrays.copyOf(pairs, count);
  }

  /** Returns the energy that merging two aggregates takes from the probes from one on. */
  private float loss(int a, int b, int first) {
    float square = 0;
    for (int probe = first; probe < first + PROBES; probe++) {
      float difference = means[a * WIDTH + probe] - means[b * WIDTH + probe];
      square += difference * difference;
    }
    return square * ((float) sizes[a] * sizes[b] / (sizes[a] + sizes[b]));
  }

  /** Adds each aggregate to its partner, which is itself or an earlier one. */
  private void merge(int[] partners) {
    int[] renamed = new int[partners.length];
    int[] merged = new int[partners.length];
    int count = 0;
    for (int one = 0; one < partners.length; one++) {
      int target = partners[one] == one ? count++ : renamed[partners[one]];
      renamed[one] = target;
      merged[target] += sizes[one];
      float weight = (float) sizes[one] / merged[target];
      for (int probe = 0; probe < WIDTH; probe++) {
        int at = target * WIDTH + probe;
        means[at] = (1 - weight) * means[at] + weight * means[one * WIDTH + probe];
      }
    }
    sizes = Arrays.copyOf(merged, count);
    Arrays.setAll(ofNode, node -> renamed[ofNode[node]]);
    int kept = 0;
    for (int edge = 0; edge < ends.length; edge += 2) {
      ends[kept] = renamed[ends[edge]];
      ends[kept + 1] = renamed[ends[edge + 1]];
      kept += ends[kept] == ends[kept + 1] ? 0 : 2;
    }
    ends = Arrays.copyOf(ends, kept);
  }
}
