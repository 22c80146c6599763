package io.github.graphspectra.comparison;

import io.github.graphspectra.fourier.Solver;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pairs of a {@link Comparison}, and what can be said of them. Immutable. */
public final class ComparisonResult {
  private static final int MOST_DESCRIBED = 5;

  private final Groundwork ground;
  private final boolean oneSet;
  private final Ranking.Ranked ranked;
  private final List<String> warnings;
  private final List<String> doubts;

  ComparisonResult(
      Groundwork ground, boolean oneSet, Ranking.Ranked ranked, List<String> warnings) {
    this.ground = ground;
    this.oneSet = oneSet;
    this.ranked = ranked;
    this.warnings = warnings;
    doubts = ComparisonFindings.doubts(ranked, ground);
  }

  /** Returns the pairs, by the smaller of their two p-values. A constant map's come last. */
  public List<Relation> pairs() {
    return ranked.pairs();
  }

  /** Returns the number of pairs that were compared, which is more if only the top were kept. */
  public int pairCount() {
    return ranked.all();
  }

  /** Returns whether x and y come from one set of maps, and not from two. */
  public boolean isWithinOneSet() {
    return oneSet;
  }

  /**
   * Returns "km" for geographic coordinates, and "" where wavelengths are in the coordinates' unit.
   */
  public String wavelengthUnit() {
    return ground.wavelengthUnit();
  }

  /** Returns the label of each node, in the order of the maps' values. */
  public List<String> labels() {
    return ground.operator.labels();
  }

  /** Returns the solver that was used; never AUTO. */
  public Solver solver() {
    return ground.engine.isExact() ? Solver.EXACT : Solver.CHEBYSHEV;
  }

  /** Returns a headline, and then a line for each of the five strongest related pairs. */
  public List<String> findings() {
    return Stream.concat(
            Stream.of(ComparisonFindings.headline(ranked, doubts.isEmpty())),
            pairs().stream()
                .filter(
                    pair -> pair.qValue() <= Ranking.LEVEL || pair.scaleQValue() <= Ranking.LEVEL)
                .limit(MOST_DESCRIBED)
                .map(Relation::toString))
        .toList();
  }

  /** Returns what speaks against the findings and could not be corrected, each with what to do. */
  public List<String> doubts() {
    return doubts;
  }

  /** Returns in one line what the tests allow for, and what they do not. */
  public String assumption() {
    return ComparisonFindings.assumption(ground.settings.covariates().names());
  }

  /** Returns what else the reader should know; the inputs' warnings are among them. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return Stream.concat(findings().stream(), doubts.stream().map(doubt -> "Doubt: " + doubt))
        .collect(Collectors.joining("\n"));
  }
}
