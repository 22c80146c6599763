package io.github.graphspectra.inference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.internal.significance.FalseDiscoveries;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.Rate;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Holds tests and intervals against the truth, in the rows with 8 degrees of freedom or more. */
final class Calibration {
  private static final Uncertainty UNCERTAINTY = Uncertainty.at(0.95);

  final Rate falseAlarms = new Rate();
  final Rate falseDiscoveries = new Rate();
  final Rate power = new Rate();
  final Rate coherence = new Rate();

  void addIndependent(CrossSpectrum spectrum) {
    double[] p = UNCERTAINTY.pValues(spectrum);
    for (int row : rows(spectrum)) {
      falseAlarms.count(p[row] < 0.05);
    }
    falseDiscoveries.count(Arrays.stream(FalseDiscoveries.qValues(p)).anyMatch(q -> q <= 0.05));
  }

  void addCoherent(CrossSpectrum spectrum, double[] truePower, double trueCoherence) {
    Intervals ofPower = UNCERTAINTY.power(spectrum.x());
    Intervals ofCoherence = UNCERTAINTY.coherence(spectrum);
    double[][] ends = {ofPower.low(), ofPower.high(), ofCoherence.low(), ofCoherence.high()};
    for (int row : rows(spectrum)) {
      power.count(ends[0][row] <= truePower[row] && truePower[row] <= ends[1][row]);
      coherence.count(ends[2][row] <= trueCoherence && trueCoherence <= ends[3][row]);
    }
  }

  private static int[] rows(CrossSpectrum spectrum) {
    double[] counts = spectrum.degreesOfFreedom();
    double[] coherence = spectrum.coherence();
    return IntStream.range(0, counts.length)
        .filter(row -> counts[row] >= 8 && !Double.isNaN(coherence[row]))
        .toArray();
  }

  void verify(String name) {
    Effort.report(
        "%-40s false alarms %.1f%%, any q <= 0.05 %.1f%%, coverage: power %.1f%%, coherence %.1f%%",
        name,
        falseAlarms.percent(),
        falseDiscoveries.percent(),
        power.percent(),
        coherence.percent());
    assertThat(falseAlarms.percent()).as("false alarms").isBetween(3.0, 7.0);
    assertThat(falseDiscoveries.percent()).as("runs with a discovery").isLessThanOrEqualTo(10);
    assertThat(power.percent()).as("coverage of the power").isBetween(93.0, 97.0);
    assertThat(coherence.percent()).as("coverage of the coherence").isBetween(93.0, 97.0);
  }
}
