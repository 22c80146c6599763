package io.github.graphspectra.internal.nodes;

import io.github.graphspectra.InputException;
import io.github.graphspectra.matrix.ComplexMatrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** How the product of two filtered signals is spread over the nodes. */
public final class NodeShares {
  /** Shares are ranked at this precision, so that rounding does not order equal ones. */
  private static final double RANKING_STEP = 1e-12;

  /** On a smaller graph any pattern lies largely on two nodes. */
  private static final int FEWEST_NODES = 16;

  /** The exponents that a double can have. */
  private static final int OCTAVES = 1 << 11;

  private final double[] shares;
  private final List<String> labels;

  private NodeShares(double[] shares, List<String> labels) {
    this.shares = shares;
    this.labels = labels;
  }

  /** Takes each node's product. */
  public static NodeShares of(double[] products, List<String> labels) {
    double total = Arrays.stream(products).sum();
    double[] shares = new double[products.length];
    for (int node = 0; node < shares.length && total != 0; node++) {
      shares[node] = products[node] / total;
    }
    return new NodeShares(shares, labels);
  }

  /** Takes the filtered realizations of x and then of y, side by side. */
  public static NodeShares of(ComplexMatrix filtered, List<String> labels) {
    double[] real = filtered.real().data();
    return filtered.isReal()
        ? of(products(real, real, labels.size()), labels)
        : new NodeShares(complexShares(real, filtered.imaginary().data(), labels.size()), labels);
  }

  /** Returns the real part of each node's x conj(y), divided by the sum of that over the nodes. */
  private static double[] complexShares(double[] re, double[] im, int nodes) {
    double[] reRe = products(re, re, nodes);
    double[] imIm = products(im, im, nodes);
    double[] imRe = products(im, re, nodes);
    double[] reIm = products(re, im, nodes);
    double totalRe = Arrays.stream(reRe).sum() + Arrays.stream(imIm).sum();
    double totalIm = Arrays.stream(imRe).sum() - Arrays.stream(reIm).sum();
    double modulus = Math.max(Math.hypot(totalRe, totalIm), Double.MIN_NORMAL);
    double cos = totalRe / modulus;
    double sin = totalIm / modulus;
    double[] values = new double[reRe.length];
    Arrays.setAll(values, i -> (cos * (reRe[i] + imIm[i]) + sin * (imRe[i] - reIm[i])) / modulus);
    return values;
  }

  private static double[] products(double[] holdingX, double[] holdingY, int nodes) {
    double[] sums = new double[nodes];
    int half = holdingX.length / 2;
    for (int start = 0; start < half; start += sums.length) {
      for (int node = 0; node < sums.length; node++) {
        sums[node] += holdingX[start + node] * holdingY[half + start + node];
      }
    }
    return sums;
  }

  /** Returns the number of nodes. */
  public int size() {
    return shares.length;
  }

  /** Returns the shares, which sum to 1. */
  public double[] values() {
    return shares.clone();
  }

  /** Returns the labels of the nodes with the largest shares, largest first. */
  public List<String> leaders(int count) {
    if (count < 0) {
      throw new InputException("Cannot list " + count + " nodes; ask for 0 or more");
    }
    Comparator<Integer> weakestFirst =
        Comparator.<Integer>comparingDouble(node -> Math.rint(shares[node] / RANKING_STEP))
            .thenComparing(labels::get, Comparator.reverseOrder());
    PriorityQueue<Integer> best = new PriorityQueue<>(weakestFirst);
    double bar = Double.NEGATIVE_INFINITY;
    for (int node = 0; node < shares.length; node++) {
      if (shares[node] >= bar) {
        best.add(node);
        if (best.size() > count) {
          bar = shares[best.remove()] - RANKING_STEP;
        }
      }
    }
    return best.stream().sorted(weakestFirst.reversed()).map(labels::get).toList();
  }

  /** Returns how few nodes hold half of the positive shares, which negative ones would inflate. */
  public int holdingHalf() {
    // Whole octaves of shares are taken unsorted, so only the one that reaches the half is sorted.
    double[] sums = new double[OCTAVES];
    int[] counts = new int[OCTAVES];
    for (double share : shares) {
      if (share > 0) {
        sums[octave(share)] += share;
        counts[octave(share)]++;
      }
    }
    double missing = Arrays.stream(sums).sum() / 2 - RANKING_STEP;
    int count = 0;
    int octave = OCTAVES - 1;
    for (; missing > sums[octave]; octave--) {
      missing -= sums[octave];
      count += counts[octave];
    }
    double[] rest = inOctave(octave, counts[octave]);
    Arrays.sort(rest);
    for (int i = rest.length - 1; i >= 0 && missing > 0; i--, count++) {
      missing -= rest[i];
    }
    return count;
  }

  private double[] inOctave(int octave, int count) {
    double[] found = new double[count];
    for (int node = 0, next = 0; next < count; node++) {
      if (octave(shares[node]) == octave && shares[node] > 0) {
        found[next++] = shares[node];
      }
    }
    return found;
  }

  private static int octave(double share) {
    return Math.getExponent(share) + Double.MAX_EXPONENT;
  }

  /** Returns whether one or two nodes hold half. */
  public boolean isOnFewNodes() {
    double largest = 0;
    double second = 0;
    double positive = 0;
    for (double share : shares) {
      second = Math.max(second, Math.min(largest, share));
      largest = Math.max(largest, share);
      positive += Math.max(0, share);
    }
    return shares.length >= FEWEST_NODES
        && positive > 0
        && largest + second >= positive / 2 - RANKING_STEP;
  }
}
