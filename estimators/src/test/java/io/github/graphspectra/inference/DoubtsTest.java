package io.github.graphspectra.inference;

import static io.github.graphspectra.testing.Columns.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.WindowedFourier;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.Rate;
import io.github.graphspectra.testing.Simulation;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtsTest {
  private static final ShiftOperator SENSORS = Simulation.Network.SENSOR.laplacian(300);

  private static SharedComponents find(Signals x, Signals y, Solver solver) {
    return SharedComponents.find(
        WindowedFourier.on(SENSORS).solver(solver).estimate(x, y), SENSORS, x, y);
  }

  private static Signals withSpike(Signals signals, int node) {
    DenseMatrix values = signals.toMatrix();
    for (int column = 0; column < values.columns(); column++) {
      values.set(node, column, 40 * Math.cos(column * column));
    }
    return Signals.of(values).centered();
  }

  @ParameterizedTest
  @CsvSource({"1,EXACT", "1,CHEBYSHEV", "30,EXACT", "30,CHEBYSHEV"})
  void aSpikeAtOneNodeIsADoubtAndNoFinding(int realizations, Solver solver) {
    SharedComponents shared =
        find(
            withSpike(Fixtures.noise(300, realizations, 1), 16),
            withSpike(Fixtures.noise(300, realizations, 2), 16),
            solver);
    assertThat(shared.components()).isEmpty();
    assertThat(shared.doubts()).isNotEmpty().allMatch(doubt -> doubt.contains("the node 17,"));
    assertThat(shared.headline()).doesNotContain("false discovery rate");
    assertThat(shared.findings()).contains("Doubt: " + shared.doubts().get(0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 30})
  void bothSolversCorrectAlike(int realizations) {
    double[] sizes =
        Arrays.stream(Fixtures.noise(300, 1, 3).realization(0)).map(Math::exp).toArray();
    Signals[] pair = new Signals[2];
    for (int i = 0; i < 2; i++) {
      DenseMatrix values = Fixtures.noise(300, realizations, 4 + i).toMatrix();
      values.scaleRows(sizes);
      pair[i] = Signals.of(values).centered();
    }
    CrossSpectrum exact =
        WindowedFourier.on(SENSORS).solver(Solver.EXACT).estimate(pair[0], pair[1]);
    CrossSpectrum chebyshev =
        WindowedFourier.on(SENSORS).solver(Solver.CHEBYSHEV).estimate(pair[0], pair[1]);
    assertThat(Uncertainty.assumption(exact))
        .contains("corrected")
        .isEqualTo(Uncertainty.assumption(chebyshev));
    assertClose(Uncertainty.at(0.95).pValues(chebyshev), Uncertainty.at(0.95).pValues(exact), 1e-3);
  }

  @Test
  void independentRealizationsWithASharedVarianceAreNotCalledCorrelated() {
    Rate warned = new Rate();
    WindowedFourier estimator = WindowedFourier.on(SENSORS).solver(Solver.EXACT);
    for (int run = 0; run < 100; run++) {
      DenseMatrix values = Fixtures.noise(300, 30, run).toMatrix();
      values.scaleRows(
          Arrays.stream(Fixtures.noise(300, 1, ~run).realization(0)).map(Math::exp).toArray());
      warned.count(!estimator.estimate(Signals.of(values).centered()).warnings().isEmpty());
    }
    Effort.report("shared variance: serial warning in %.0f%%", warned.percent());
    assertThat(warned.percent()).isLessThanOrEqualTo(5);
  }

  @Test
  void findingsUseTheSignalsNames() {
    Simulation.Pair pair = new Simulation(SENSORS, 1).pair(Simulation.Colour.WHITE, 1, -0.8, 0);
    List<String> findings = find(pair.x(), pair.y(), Solver.EXACT).named("heat", "damp").findings();
    assertThat(findings.get(0))
        .startsWith("heat and damp share")
        .contains("false discovery rate of 5%");
    assertThat(findings.get(1)).contains("damp falls where heat rises");
  }
}
