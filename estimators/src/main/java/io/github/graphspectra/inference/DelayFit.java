package io.github.graphspectra.inference;

import java.util.Collection;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The delay and sign whose phases, 2πf·delay + (0 or π), best fit those of some cells. One phase
 * fits many delays, and only its slope across a range tells them apart.
 */
final class DelayFit {
  /** Delays are tried so many times within the shortest period. */
  private static final int TRIES_PER_PERIOD = 16;

  /** A fit that is worse than the best by less than this χ² is as good. */
  private static final double AS_GOOD = 9;

  /** Neighbouring frequencies overlap by about half, and neighbouring even bands by more. */
  private static final double OVERLAP = 2;

  /** A significant cell, whose phase has the variance 1/weight. */
  record PhaseCell(int band, int index, double frequency, double phase, double weight) {
    PhaseCell withPhase(double other) {
      return new PhaseCell(band, index, frequency, other, weight);
    }
  }

  /** y is {@code sign} times x, {@code delay} later. The score is Σ weight·cos(error). */
  record TriedDelay(double delay, int sign, double score) {}

  private final List<PhaseCell> cells;
  private final List<TriedDelay> candidates;
  private final double weight;
  private final double standardError;

  /** Tries delays up to {@code longest} either way. */
  DelayFit(List<PhaseCell> cells, double longest) {
    this.cells = cells;
    weight = cells.stream().mapToDouble(PhaseCell::weight).sum();
    Collection<PhaseCell> sums =
        cells.stream()
            .collect(Collectors.toMap(PhaseCell::index, cell -> cell, DelayFit::sum, TreeMap::new))
            .values();
    double step =
        1
            / (TRIES_PER_PERIOD
                * cells.stream().mapToDouble(PhaseCell::frequency).max().orElseThrow());
    int reach = (int) Math.ceil(longest / step);
    double[] scores =
        IntStream.rangeClosed(-reach, reach)
            .mapToDouble(i -> Math.abs(score(sums, i * step)))
            .toArray();
    List<TriedDelay> peaks =
        IntStream.range(0, scores.length)
            .filter(
                i ->
                    (i == 0 || scores[i] >= scores[i - 1])
                        && (i + 1 == scores.length || scores[i] > scores[i + 1]))
            .mapToObj(i -> refined(sums, (i - reach) * step))
            .toList();
    double best = peaks.stream().mapToDouble(TriedDelay::score).max().orElseThrow();
    double bands = (double) cells.size() / sums.size();
    double noise =
        OVERLAP * Math.min(bands, 2 * OVERLAP) * Math.max(1, 2 * (weight - best) / cells.size());
    candidates =
        peaks.stream()
            .filter(one -> 2 * (best - one.score()) / noise < AS_GOOD)
            .sorted(Comparator.comparingDouble(one -> Math.abs(one.delay())))
            .toList();
    standardError = Math.sqrt(noise / curvature(cells));
  }

  /** Returns the cell whose score at any delay is that of two cells of one frequency. */
  private static PhaseCell sum(PhaseCell a, PhaseCell b) {
    double real = a.weight() * Math.cos(a.phase()) + b.weight() * Math.cos(b.phase());
    double imaginary = a.weight() * Math.sin(a.phase()) + b.weight() * Math.sin(b.phase());
    return new PhaseCell(
        a.band(),
        a.index(),
        a.frequency(),
        Math.atan2(imaginary, real),
        Math.hypot(real, imaginary));
  }

  private static double score(Collection<PhaseCell> cells, double delay) {
    double score = 0;
    for (PhaseCell cell : cells) {
      score += cell.weight() * Math.cos(cell.phase() - 2 * Math.PI * cell.frequency() * delay);
    }
    return score;
  }

  private static double curvature(Collection<PhaseCell> cells) {
    return cells.stream()
        .mapToDouble(cell -> cell.weight() * Math.pow(2 * Math.PI * cell.frequency(), 2))
        .sum();
  }

  private static TriedDelay refined(Collection<PhaseCell> cells, double start) {
    int sign = score(cells, start) < 0 ? -1 : 1;
    double delay = start;
    for (int step = 0; step < 3; step++) {
      double slope = 0;
      for (PhaseCell cell : cells) {
        double angular = 2 * Math.PI * cell.frequency();
        slope += sign * cell.weight() * angular * Math.sin(cell.phase() - angular * delay);
      }
      delay += slope / curvature(cells);
    }
    return new TriedDelay(delay, sign, sign * score(cells, delay));
  }

  List<PhaseCell> cells() {
    return cells;
  }

  double weight() {
    return weight;
  }

  /** Returns the delays that fit about as well as the best, the shortest first. */
  List<TriedDelay> candidates() {
    return candidates;
  }

  double standardError() {
    return standardError;
  }

  /** Returns that of a cell's many delays which lies nearest to the fit. */
  double delayOf(PhaseCell cell) {
    TriedDelay best = candidates.get(0);
    double angular = 2 * Math.PI * cell.frequency();
    double error = cell.phase() - angular * best.delay() - (best.sign() < 0 ? Math.PI : 0);
    return best.delay() + Math.IEEEremainder(error, 2 * Math.PI) / angular;
  }

  /** Returns whether the phases stay within about 35 degrees of one delay's. */
  boolean fits() {
    return candidates.get(0).score() > 0.8 * weight;
  }

  /** Returns whether another fit tells the same story, to within half a step or their errors. */
  boolean agreesWith(DelayFit other, double interval) {
    TriedDelay own = candidates.get(0);
    TriedDelay theirs = other.candidates.get(0);
    return fits() == other.fits()
        && (!fits()
            || (own.sign() == theirs.sign()
                && Math.abs(own.delay() - theirs.delay())
                    <= Math.max(interval / 2, 2 * Math.hypot(standardError, other.standardError))));
  }

  /** Returns the least and the greatest of some figure of the cells. */
  IntSummaryStatistics range(ToIntFunction<PhaseCell> figure) {
    return cells.stream().mapToInt(figure).summaryStatistics();
  }
}
