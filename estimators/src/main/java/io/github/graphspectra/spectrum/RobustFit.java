package io.github.graphspectra.spectrum;

import io.github.graphspectra.internal.robust.HuberSolution;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A robust spectrum, and how the fit went. A power spectrum takes one fit; a cross-spectrum takes
 * three, of p_X, p_Y and p_XY. Immutable.
 *
 * @param <S> a power spectrum or a cross-spectrum
 */
public final class RobustFit<S extends Spectrum> {
  private static final List<String> SIGNALS = List.of("x", "y");

  private final S spectrum;
  private final List<String> labels;
  private final List<HuberSolution> solutions;

  /**
   * How far the fit of one signal's power trusted one node.
   *
   * @param signal "x" or "y"
   * @param node the node's index, from 0
   * @param label the node's label
   * @param weight the mean of min(1, cutoff / |residual|) over the node's covariances: 1 is full
   *     trust, and a node far below the others is suspect
   */
  public record NodeWeight(String signal, int node, String label, double weight) {}

  RobustFit(S spectrum, List<String> labels, List<HuberSolution> solutions) {
    this.spectrum = spectrum;
    this.labels = labels;
    this.solutions = solutions;
  }

  /** Returns the spectrum. It carries a warning if a fit did not converge. */
  public S spectrum() {
    return spectrum;
  }

  /** Returns whether every fit converged. */
  public boolean converged() {
    return solutions.stream().allMatch(HuberSolution::converged);
  }

  /** Returns the iterations of all the fits together. */
  public int iterations() {
    return solutions.stream().mapToInt(HuberSolution::iterations).sum();
  }

  /** Returns the cutoff of each fit: of p_X, and then for a cross-spectrum of p_Y and p_XY. */
  public double[] cutoffs() {
    return solutions.stream().mapToDouble(HuberSolution::cutoff).toArray();
  }

  /**
   * Returns up to {@code count} nodes for each signal, those of x first and the lowest weight
   * first. Nodes that kept their full weight are left out.
   */
  public List<NodeWeight> mostDownWeighted(int count) {
    return IntStream.range(0, Math.min(SIGNALS.size(), solutions.size()))
        .boxed()
        .flatMap(signal -> lowestWeights(signal, count).stream())
        .toList();
  }

  private List<NodeWeight> lowestWeights(int signal, int count) {
    List<Double> weights = solutions.get(signal).nodeWeights();
    return IntStream.range(0, labels.size())
        .mapToObj(i -> new NodeWeight(SIGNALS.get(signal), i, labels.get(i), weights.get(i)))
        .filter(node -> node.weight() < 1)
        .sorted(Comparator.comparingDouble(NodeWeight::weight).thenComparing(NodeWeight::label))
        .limit(count)
        .toList();
  }
}
