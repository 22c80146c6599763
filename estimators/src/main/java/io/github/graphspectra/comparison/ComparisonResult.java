package io.github.graphspectra.comparison;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.inference.Conclusion;
import io.github.graphspectra.internal.comparison.Ranked;
import io.github.graphspectra.internal.comparison.RankedPair;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The pairs of a {@link Comparison}, and what can be said of them. Immutable. */
public final class ComparisonResult {
  private final Run run;
  private final List<Relation> pairs;
  private final long pairCount;
  private final Conclusion conclusion;
  private final List<String> warnings;

  ComparisonResult(Run run, Ranked ranked, List<Notice> doubts, Notices warnings) {
    this.run = run;
    pairs = ranked.pairs().stream().map(run).toList();
    pairCount = ranked.all();
    List<Notice> all = new ArrayList<>(ComparisonDoubts.ofInputs(warnings, ranked.plateau()));
    this.warnings = ComparisonDoubts.without(all, warnings);
    all.addAll(doubts);
    conclusion = ComparisonFindings.conclusion(run, ranked, pairs, all);
  }

  /** Returns the pairs, by their smallest p-value. A constant map's come last. */
  public List<Relation> pairs() {
    return pairs;
  }

  /**
   * Returns the number of pairs that were compared, which is more if only the top were kept.
   *
   * @throws ArithmeticException if a cluster compared more than an int can count
   */
  public int pairCount() {
    return Math.toIntExact(pairCount);
  }

  /** Returns the same number, however large it is. */
  public long longPairCount() {
    return pairCount;
  }

  /**
   * Returns plain data that make a relation of any pair, but for its maps' values.
   *
   * @hidden for a cluster, which holds the pairs that are not kept here
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public Function<RankedPair, Relation> relations() {
    return run.withoutGraphModel();
  }

  /** Returns the samples that were pooled, if there were any. */
  public Optional<Samples> samples() {
    return run.settings().samples;
  }

  /** Returns whether x and y come from one set of maps, and not from two. */
  public boolean isWithinOneSet() {
    return run.pairs().isOneSet();
  }

  /**
   * Returns the {@linkplain io.github.graphspectra.graph.Coordinates#unit() unit} of the
   * coordinates, or "".
   */
  public String wavelengthUnit() {
    return run.wavelengthUnit();
  }

  /** Returns the label of each node, in the order of the maps' values. */
  public List<String> labels() {
    return run.settings().operator.labels();
  }

  /** Returns the solver that was used; never AUTO. */
  public Solver solver() {
    return run.method().solver();
  }

  /** Returns the solver in a few words, with any precision and shortcut that the default chose. */
  public String solverDescription() {
    return run.method().description();
  }

  /** Returns the axis across which maps were taken to be symmetric, or NONE; never AUTO. */
  public Mirror mirror() {
    return run.method().mirror();
  }

  /** Returns the headline, the findings, the doubts and the assumption. */
  public Conclusion conclusion() {
    return conclusion;
  }

  /**
   * Returns a headline, a line for each of the five strongest related pairs, and one on a strong
   * correlation that is no finding.
   */
  public List<String> findings() {
    return Notices.from(conclusion.headline()).union(Notices.from(conclusion.findings()));
  }

  /** Returns what speaks against the findings and could not be corrected, each with what to do. */
  public List<String> doubts() {
    return Notices.from(conclusion.doubts());
  }

  /** Returns in one line what the tests allow for, and what they do not. */
  public String assumption() {
    return conclusion.assumption().toString();
  }

  /** Returns what else the reader should know; the inputs' warnings are among them. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return conclusion.toString();
  }
}
