package io.github.graphspectra.inference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.JointWelch;
import io.github.graphspectra.spectrum.WindowedFourier;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.Simulation;
import io.github.graphspectra.testing.Slow;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Delays of every length against segments of 32 steps. */
class LongDelaysTest {
  private static final int NODES = 30;
  private static final int STEPS = 200;
  private static final ShiftOperator SENSORS = Simulation.Network.SENSOR.laplacian(NODES);
  private static final JointWelch WELCH =
      JointWelch.on(WindowedFourier.on(SENSORS).bands(4).solver(Solver.EXACT));
  private static final Pattern CERTAIN =
      Pattern.compile("y (?:rises|falls) (?:as|([\\d.]+) steps? (after|before)) x rises\\.");
  private static final Pattern DOUBTED =
      Pattern.compile("y (follows|leads) x by about (\\d+) steps");

  /** The signal's memory, and the noise in y. */
  private enum Kind {
    WHITE(0, 0.5),
    WEAK(0, 3),
    RED(0.8, 0.5),
    SLOW(0.97, 1),
    SMOOTH(0.85, 1),
    OSCILLATING(0, 1),
    SPARSE(0, 0.1),
    DAILY_CYCLE(0.5, 0.5),
    HEAVY_TAILED(0, 0.5);

    final double memory;
    final double noise;

    Kind(double memory, double noise) {
      this.memory = memory;
      this.noise = noise;
    }
  }

  private enum Outcome {
    FOUND,
    DOUBTED,
    MISSED,
    WRONG,
    WRONG_DOUBT
  }

  private static Signals series(Kind kind, Simulation simulation, int steps) {
    DenseMatrix values = simulation.signals(Simulation.Colour.WHITE, steps, kind.memory).toMatrix();
    double[] all = values.data();
    for (int i = 2 * NODES; i < all.length; i++) {
      all[i] =
          switch (kind) {
            case SMOOTH -> 0.85 * all[i - NODES] + 0.15 * all[i];
            case OSCILLATING -> 1.54 * all[i - NODES] - 0.9 * all[i - 2 * NODES] + 0.25 * all[i];
            case SPARSE -> all[i] > 2 ? 10 * (all[i] - 2) : 0;
            case DAILY_CYCLE -> all[i] + 3 * Math.cos(Math.PI * Math.floorDiv(i, NODES) / 12);
            case HEAVY_TAILED -> Math.exp(1.5 * all[i]) / 5;
            default -> all[i];
          };
    }
    return Signals.of(values);
  }

  private static Delays delays(JointWelch welch, Kind kind, int delay, boolean related, long seed) {
    Simulation simulation = new Simulation(SENSORS, seed);
    Signals whole = series(kind, simulation, 3 * STEPS);
    Signals late =
        (related ? whole : series(kind, simulation, 3 * STEPS))
            .realizations(STEPS - delay, 2 * STEPS - delay);
    Signals noise = simulation.signals(Simulation.Colour.WHITE, STEPS, 0);
    return Delays.find(
        welch.estimate(
            whole.realizations(STEPS, 2 * STEPS), Simulation.sum(1, late, kind.noise, noise)));
  }

  /** A delay is wrong if it is stated without any doubt, and is off by over 1.5 steps and 15%. */
  private static Outcome outcome(Delays delays, int delay) {
    String findings = String.join("\n", delays.findings());
    double tolerance = Math.max(1.5, 0.15 * Math.abs(delay));
    List<Boolean> stated =
        CERTAIN
            .matcher(findings)
            .results()
            .map(
                one ->
                    one.group(1) == null
                        ? 0
                        : Double.parseDouble(one.group(1))
                            * (one.group(2).equals("after") ? 1 : -1))
            .map(steps -> Math.abs(steps - delay) <= tolerance)
            .toList();
    List<Boolean> doubted =
        DOUBTED
            .matcher(findings)
            .results()
            .map(one -> Integer.parseInt(one.group(2)) * (one.group(1).equals("follows") ? 1 : -1))
            .map(steps -> Math.abs(steps - delay) <= tolerance)
            .toList();
    if (!doubted.isEmpty()) {
      return doubted.get(0) ? Outcome.DOUBTED : Outcome.WRONG_DOUBT;
    }
    return stated.contains(false)
        ? Outcome.WRONG
        : stated.isEmpty() ? Outcome.MISSED : Outcome.FOUND;
  }

  private static Map<Outcome, Integer> outcomes(Kind kind, int shortest, int longest, int runs) {
    SplittableRandom random = new SplittableRandom(shortest);
    Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    for (int run = 0; run < runs; run++) {
      int delay = random.nextInt(shortest, longest + 1) * (random.nextBoolean() ? 1 : -1);
      counts.merge(
          outcome(delays(WELCH, kind, delay, true, random.nextLong()), delay), 1, Integer::sum);
    }
    return counts;
  }

  @Slow
  @ParameterizedTest
  @EnumSource(names = {"EXACT", "CHEBYSHEV"})
  void theDoubtGivesTheDelayAndASegmentThatFindsIt(Solver solver) {
    JointWelch welch = JointWelch.on(WindowedFourier.on(SENSORS).bands(4).solver(solver));
    for (int delay : new int[] {20, -45}) {
      Delays doubted = delays(welch, Kind.RED, delay, true, 1);
      assertThat(outcome(doubted, delay)).isEqualTo(Outcome.DOUBTED);
      assertThat(
              Arrays.stream(doubted.resolvedDelays())
                  .flatMapToDouble(Arrays::stream)
                  .filter(Double::isFinite)
                  .count())
          .isZero();
      Remedy remedy = Notices.copyOf(doubted.doubts()).all().get(0).remedies().get(0);
      JointWelch longer = welch.segment(Integer.parseInt(remedy.value()));
      assertThat(outcome(delays(longer, Kind.RED, delay, true, 1), delay)).isEqualTo(Outcome.FOUND);
    }
  }

  @Test
  void everyDelayIsFoundOrDoubted() {
    assertThat(outcomes(Kind.RED, 0, 7, 8)).containsOnlyKeys(Outcome.FOUND);
    assertThat(outcomes(Kind.RED, 8, 32, 20)).containsOnlyKeys(Outcome.FOUND, Outcome.DOUBTED);
    assertThat(outcomes(Kind.RED, 33, 130, 8)).containsOnlyKeys(Outcome.DOUBTED);
  }

  @Test
  void aSteepSpectrumDoesNotShortenTheDelay() {
    assertThat(outcome(delays(WELCH, Kind.SMOOTH, 7, true, 1), 7)).isEqualTo(Outcome.FOUND);
    assertThat(delays(WELCH, Kind.SMOOTH, 7, true, 1).resolvedDelays()[2][1]).isBetween(6.0, 8.0);
  }

  @Slow
  @ParameterizedTest
  @EnumSource
  void ratesOfWrongDelaysAndNeedlessDoubts(Kind kind) {
    int runs = Effort.FULL ? 200 : 40;
    for (int[] range : new int[][] {{0, 7}, {8, 15}, {16, 32}, {33, 130}}) {
      Map<Outcome, Integer> counts = outcomes(kind, range[0], range[1], runs);
      Effort.report("%s, delays of %s to %s steps: %s", kind, range[0], range[1], counts);
      assertThat(counts).doesNotContainKey(Outcome.WRONG);
      assertThat(counts.getOrDefault(Outcome.WRONG_DOUBT, 0))
          .isLessThanOrEqualTo(range[0] == 0 ? 0 : runs / 20);
      assertThat(counts.getOrDefault(Outcome.MISSED, 0))
          .isLessThanOrEqualTo(kind == Kind.OSCILLATING ? runs / 4 : runs / 20);
    }
    int doubts = 0;
    for (int run = 0; run < runs; run++) {
      doubts +=
          delays(WELCH, kind, 0, false, run).doubts().stream().anyMatch(DOUBTED.asPredicate())
              ? 1
              : 0;
    }
    Effort.report("%s, unrelated: %s doubts in %s runs", kind, doubts, runs);
    assertThat(doubts).isLessThanOrEqualTo(runs * 3 / 100);
  }
}
