package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.fft.FastFourier;
import io.github.graphspectra.internal.nodes.Places;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Clifford, Richardson and Hémon's (1989) variance of a correlation, with a class for each lag
 * vector between the cells of a grid. It sees what has a direction or one wavelength. A map's
 * features are its sums of products at each lag, so that the variance is their dot product.
 */
public final class LagGrid {
  private static final int MOST_AXES = 3;

  /** At least twice the cells along each axis that has several, so that no lag wraps around. */
  private final int[] lengths;

  private final int volume;
  private final int[] cellOfNode;

  /** Of each lag and its opposite, one; and what turns its sum into a feature. */
  private final int[] lags;

  private final double[] factors;
  private final double noise;
  private final double noiseOfFineCells;

  /** Lays a grid over the places. */
  public LagGrid(Places places) {
    int nodes = places.size();
    List<DoubleSummaryStatistics> ranges =
        IntStream.range(0, places.axisCount()).mapToObj(places::range).toList();
    double[] extents =
        ranges.stream().mapToDouble(range -> range.getMax() - range.getMin()).toArray();
    int[] halved = halvings(extents, nodes);
    double wanted =
        cellsWanted(nodes, (int) Arrays.stream(halved).filter(count -> count > 1).count());
    // Powers of two suit the transform. Where cells are few, it matters more that they are even.
    int[] counts = wanted < ModelConstants.LAG_CELLS ? evened(halved, extents, wanted) : halved;
    int[] axes = IntStream.range(0, counts.length).filter(axis -> counts[axis] > 1).toArray();
    lengths =
        Arrays.stream(axes).map(axis -> 4 * Integer.highestOneBit(counts[axis] - 1)).toArray();
    volume = Arrays.stream(lengths).reduce(1, (a, b) -> a * b);
    cellOfNode = new int[nodes];
    for (int i = axes.length - 1; i >= 0; i--) {
      DoubleSummaryStatistics range = ranges.get(axes[i]);
      int count = counts[axes[i]];
      for (int node = 0; node < nodes; node++) {
        double share =
            (places.get(node, axes[i]) - range.getMin()) / (range.getMax() - range.getMin());
        // A lattice puts nodes on the borders of cells, where rounding must not decide.
        cellOfNode[node] =
            cellOfNode[node] * lengths[i] + Math.min(count - 1, (int) (share * count + 1e-6));
      }
    }

    double[] ones = SignalColumns.filled(nodes, 1);
    double[] pairs = products(ones, ones)[0];
    lags =
        IntStream.range(0, volume)
            .filter(lag -> pairs[lag] > 0.5 && lag <= opposite(lag))
            .toArray();
    factors =
        Arrays.stream(lags)
            .mapToDouble(lag -> Math.sqrt((lag == 0 ? 1 : 2) / Math.rint(pairs[lag])))
            .toArray();
    noise = 4.0 * lags.length / nodes / nodes;
    noiseOfFineCells = noise * Math.max(0, 1 - nodes / wanted);
  }

  private static double cellsWanted(int nodes, int axes) {
    double wellFilled = (double) nodes * nodes / (1 << axes) / ModelConstants.PAIRS_PER_LAG;
    return Math.min(ModelConstants.LAG_CELLS, Math.max(nodes, wellFilled));
  }

  /** Returns about so many cells with equal sides, along the axes that have several. */
  private static int[] evened(int[] counts, double[] extents, double cells) {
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

  /** Halves the longest side of the cells until there are enough of them. */
  private static int[] halvings(double[] extents, int nodes) {
    int[] counts = new int[extents.length];
    Arrays.fill(counts, 1);
    for (int cells = 1, split = 0; ; cells *= 2) {
      if (cells * Math.sqrt(2) > cellsWanted(nodes, split)) {
        return counts;
      }
      int longest = -1;
      for (int axis = 0; axis < extents.length; axis++) {
        if ((split < MOST_AXES || counts[axis] > 1)
            && (longest < 0
                || extents[axis] / counts[axis]
                    > (1 + 1e-6) * extents[longest] / counts[longest])) {
          longest = axis;
        }
      }
      split += counts[longest] == 1 ? 1 : 0;
      counts[longest] *= 2;
    }
  }

  /** Returns the number of features. */
  public int size() {
    return lags.length;
  }

  /** Returns what the sampling noise in a map's features adds to their product with themselves. */
  public double noise() {
    return noise;
  }

  /** Returns the part of that which comes from having more cells than nodes. */
  public double noiseOfFineCells() {
    return noiseOfFineCells;
  }

  /** Returns the features of some maps of the norm 1. */
  public float[][] features(double[][] maps) {
    float[][] features = new float[maps.length][lags.length];
    for (int first = 0; first < maps.length; first += 2) {
      int[] both = {first, Math.min(first + 1, maps.length - 1)};
      double[][] sums = products(maps[both[0]], maps[both[1]]);
      for (int one = 0; one < both.length; one++) {
        for (int i = 0; i < lags.length; i++) {
          features[both[one]][i] = (float) (factors[i] * sums[one][lags[i]]);
        }
      }
    }
    return features;
  }

  /** Returns each of two maps' Σxᵢxⱼ over i ≠ j at each lag, as the two parts of one transform. */
  private double[][] products(double[] x, double[] y) {
    double[] re = new double[volume];
    double[] im = new double[volume];
    for (int node = 0; node < x.length; node++) {
      re[cellOfNode[node]] += x[node];
      im[cellOfNode[node]] += y[node];
    }
    transform(re, im);
    double[][] powers = new double[2][volume];
    for (int wave = 0; wave < volume; wave++) {
      int other = opposite(wave);
      powers[0][wave] =
          (square(re[wave] + re[other]) + square(im[wave] - im[other])) / (4.0 * volume);
      powers[1][wave] =
          (square(im[wave] + im[other]) + square(re[wave] - re[other])) / (4.0 * volume);
    }
    transform(powers[0], powers[1]);
    powers[0][0] -= SignalColumns.dot(x, x);
    powers[1][0] -= SignalColumns.dot(y, y);
    return powers;
  }

  private static double square(double value) {
    return value * value;
  }

  private int opposite(int index) {
    int opposite = 0;
    int stride = 1;
    for (int length : lengths) {
      int mask = (length - 1) * stride;
      opposite |= -(index & mask) & mask;
      stride *= length;
    }
    return opposite;
  }

  private void transform(double[] re, double[] im) {
    int stride = 1;
    for (int length : lengths) {
      FastFourier fourier = new FastFourier(length);
      double[] lineRe = new double[length];
      double[] lineIm = new double[length];
      for (int line = 0; line < volume / length; line++) {
        int start = line / stride * stride * length + line % stride;
        for (int i = 0; i < length; i++) {
          lineRe[i] = re[start + i * stride];
          lineIm[i] = im[start + i * stride];
        }
        fourier.apply(lineRe, lineIm);
        for (int i = 0; i < length; i++) {
          re[start + i * stride] = lineRe[i];
          im[start + i * stride] = lineIm[i];
        }
      }
      stride *= length;
    }
  }
}
