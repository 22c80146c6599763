package io.github.graphspectra.inference;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.internal.job.Lazy;
import java.util.ArrayList;
import java.util.List;

/** What an analysis comes to, in plain words. Immutable. */
public final class Conclusion {
  private final Notice headline;
  private final Lazy<List<Notice>> findings;
  private final List<Notice> doubts;
  private final Notice assumption;

  /** Takes the four parts, and keeps its own copies of the lists. */
  public Conclusion(
      Notice headline, List<Notice> findings, List<Notice> doubts, Notice assumption) {
    this(headline, settled(List.copyOf(findings)), doubts, assumption);
  }

  /** A finding may cost a graph filter, which a reader of the other parts need not pay. */
  Conclusion(Notice headline, Lazy<List<Notice>> findings, List<Notice> doubts, Notice assumption) {
    this.headline = headline;
    this.findings = findings;
    this.doubts = List.copyOf(doubts);
    this.assumption = assumption;
  }

  private static Lazy<List<Notice>> settled(List<Notice> findings) {
    return new Lazy<>(() -> findings);
  }

  /** Returns the verdict, which promises no error rate if there is a doubt. */
  public Notice headline() {
    return headline;
  }

  /** Returns the strongest results, the strongest first, without the headline or the doubts. */
  public List<Notice> findings() {
    return findings.get();
  }

  /** Returns what speaks against the verdict and could not be corrected. */
  public List<Notice> doubts() {
    return doubts;
  }

  /** Returns what the tests assume. Where nothing could be tested, it may repeat the headline. */
  public Notice assumption() {
    return assumption;
  }

  List<String> lines() {
    List<Notice> lines = new ArrayList<>(List.of(headline));
    lines.addAll(findings());
    doubts.forEach(doubt -> lines.add(doubt.after("Doubt: ")));
    return Notices.from(lines);
  }

  /** Returns the headline, the findings and the doubts, a line for each. */
  @Override
  public String toString() {
    return String.join("\n", lines());
  }
}
