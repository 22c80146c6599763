package io.github.graphspectra.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.Slow;
import io.github.graphspectra.testing.StudentTests;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tests over subjects, on sections whose z is drawn directly, beside Student's. */
@Slow
class PooledRatesTest {
  private static final int STUDIES = 20_000;
  private static final double BETWEEN_SECTIONS = 0.05;

  /** Smooth maps have this many times the variance of noise on as many nodes. */
  private static final double SMOOTHNESS = 3;

  private final Random random = new Random(1);

  /** The shares of p-values below 0.05: ours and Student's, pooled and then between groups. */
  private double[] rates(int[] sizes, int mostSections, double[] spreads, double[] means) {
    int subjects = sizes[0] + sizes[1];
    double[] rates = new double[4];
    for (int study = 0; study < STUDIES; study++) {
      List<Optional<Effect>> samples = new ArrayList<>();
      List<List<Integer>> ofSubjects = new ArrayList<>();
      double[] z = new double[subjects];
      for (int subject = 0; subject < subjects; subject++) {
        int group = subject < sizes[0] ? 0 : 1;
        double own = means[group] + spreads[group] * random.nextGaussian();
        int sections = 1 + random.nextInt(mostSections);
        ofSubjects.add(IntStream.range(samples.size(), samples.size() + sections).boxed().toList());
        for (int section = 0; section < sections; section++) {
          double nominal = 1 / (100 * Math.pow(30, random.nextDouble()));
          double value =
              own
                  + Math.sqrt(BETWEEN_SECTIONS * BETWEEN_SECTIONS + SMOOTHNESS * nominal)
                      * random.nextGaussian();
          samples.add(Optional.of(new Effect(value, SMOOTHNESS * nominal, nominal)));
          z[subject] += value / sections;
        }
      }
      List<Integer> all = IntStream.range(0, subjects).boxed().toList();
      PooledLevel level =
          new PooledLevel(
              new Design(
                  ofSubjects, List.of(all.subList(0, sizes[0]), all.subList(sizes[0], subjects))),
              samples);
      double[] pValues = {
        Math.exp(level.test().logChance()),
        StudentTests.oneSample(z),
        level.groupPValue(),
        StudentTests.twoSamples(
            Arrays.copyOf(z, sizes[0]), Arrays.copyOfRange(z, sizes[0], subjects))
      };
      Arrays.setAll(rates, test -> rates[test] + (pValues[test] < 0.05 ? 100.0 / STUDIES : 0));
    }
    return rates;
  }

  @ParameterizedTest
  @CsvSource({
    "2,1,1,0.1",
    "2,1,10,0.1",
    "2,1,10,0.3",
    "2,2,1,0.1",
    "2,2,10,0.3",
    "2,3,10,0.1",
    "3,3,1,0.1",
    "4,4,10,0.1",
    "6,6,1,0.3",
    "6,6,10,0.03",
    "15,15,1,0.1",
    "15,15,10,0.1",
    "15,15,10,0.3"
  })
  void holdTheirLevelAndMatchStudentsPower(int first, int second, int mostSections, double spread) {
    int[] sizes = {first, second};
    double[] spreads = {spread, spread};
    int subjects = first + second;
    double error = Math.hypot(spread, 0.1 / Math.sqrt(mostSections / 2.0)) / Math.sqrt(subjects);
    double shift = error * TDistribution.of(subjects - 1).inverseSurvivalProbability(0.025);

    double[] alarms = rates(sizes, mostSections, spreads, new double[2]);
    double[] pooled = rates(sizes, mostSections, spreads, new double[] {shift, shift});
    double[] apart = rates(sizes, mostSections, spreads, new double[] {shift, -shift});

    Effort.report(
        "| %d + %d | 1-%d | %.2f | %.1f | %.0f (%.0f) | %.1f | %.0f (%.0f) |",
        first,
        second,
        mostSections,
        spread,
        alarms[0],
        pooled[0],
        pooled[1],
        alarms[2],
        apart[2],
        apart[3]);
    assertThat(Math.max(alarms[0], alarms[2])).isLessThanOrEqualTo(7);
    assertThat(pooled[0]).isGreaterThan(pooled[1] - 3);
    assertThat(apart[2]).isGreaterThanOrEqualTo(second < 2 ? 0 : apart[3] - 3);
  }

  @ParameterizedTest
  @CsvSource({"3,12", "5,25"})
  void aSmallGroupThatVariesMoreIsNoDifference(int small, int large) {
    double[] alarms = rates(new int[] {small, large}, 10, new double[] {0.3, 0.1}, new double[2]);

    Effort.report("| %d + %d | %.1f | %.1f |", small, large, alarms[2], alarms[3]);
    assertThat(alarms[2]).isLessThanOrEqualTo(7);
  }
}
