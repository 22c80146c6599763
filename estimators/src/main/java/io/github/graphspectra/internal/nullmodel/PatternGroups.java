package io.github.graphspectra.internal.nullmodel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The patterns in groups that share a variance, and the groups in sets that each get a spectrum:
 * the smooth patterns, or the even and the odd ones, and last any for the levels of the pieces.
 */
public final class PatternGroups {
  /** The first pattern of each group, and the first group of each set; each ends with the count. */
  private final int[] starts;

  private final int[] setStarts;
  private final List<SpectrumFit> fits = new ArrayList<>();
  private final boolean mirrored;

  PatternGroups(List<PrincipalAxes> sets, boolean mirrored) {
    this.mirrored = mirrored;
    List<Integer> all = new ArrayList<>(List.of(0));
    setStarts = new int[sets.size() + 1];
    for (int set = 0; set < sets.size(); set++) {
      PrincipalAxes axes = sets.get(set);
      int first = all.get(all.size() - 1);
      List<Integer> edges = new ArrayList<>(List.of(0));
      for (int edge = 0; edge < axes.count(); ) {
        int grown =
            edge < ModelConstants.SINGLE_PATTERNS
                ? edge
                : (int) (ModelConstants.GROUP_GROWTH * edge);
        edge = axes.endOfTie(grown + 1);
        edges.add(edge);
        all.add(first + edge);
      }
      fits.add(new SpectrumFit(edges.stream().mapToInt(edge -> edge).toArray()));
      setStarts[set + 1] = all.size() - 1;
    }
    starts = all.stream().mapToInt(start -> start).toArray();
  }

  /** Returns the number of groups. */
  public int count() {
    return starts.length - 1;
  }

  /** Returns the number of patterns in a group. */
  public int size(int group) {
    return starts[group + 1] - starts[group];
  }

  /** Returns the first pattern of each set, and then the number of patterns. */
  public int[] firstOfEachSet() {
    return Arrays.stream(setStarts).map(group -> starts[group]).toArray();
  }

  /** Returns the sum, over each group, of a value of each pattern. */
  public double[] sums(IntToDoubleFunction value) {
    double[] sums = new double[count()];
    for (int group = 0; group < sums.length; group++) {
      for (int pattern = starts[group]; pattern < starts[group + 1]; pattern++) {
        sums[group] += value.applyAsDouble(pattern);
      }
    }
    return sums;
  }

  /** Returns each pattern's value, from an array that starts with one for each group. */
  public double[] byPattern(double[] ofGroups) {
    double[] values = new double[starts[count()]];
    for (int group = 0; group < count(); group++) {
      Arrays.fill(values, starts[group], starts[group + 1], ofGroups[group]);
    }
    return values;
  }

  /** Fits each set its spectrum, for a map with these energies in the groups. */
  public FittedVariances fit(double[] energies) {
    double[] variances = new double[count()];
    double logLikelihood = 0;
    for (int set = 0; set < fits.size(); set++) {
      FittedVariances own =
          fits.get(set).fit(Arrays.copyOfRange(energies, setStarts[set], setStarts[set + 1]));
      System.arraycopy(own.variances(), 0, variances, setStarts[set], own.variances().length);
      logLikelihood += own.logLikelihood();
    }
    return new FittedVariances(variances, logLikelihood);
  }

  /**
   * Returns a map's correlation with its mirror image on the finest patterns, if that is positive.
   */
  public double symmetry(double[] variances) {
    int shared = mirrored ? Math.min(setStarts[1], setStarts[2] - setStarts[1]) : 0;
    if (shared == 0) {
      return 0;
    }
    double even = variances[shared - 1];
    double odd = variances[setStarts[1] + shared - 1];
    return even > odd ? (even - odd) / (even + odd) : 0;
  }
}
