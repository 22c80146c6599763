package io.github.graphspectra.spectrum;

import static io.github.graphspectra.testing.Columns.assertClose;
import static io.github.graphspectra.testing.Fixtures.circulant;
import static io.github.graphspectra.testing.Fixtures.noise;
import static io.github.graphspectra.testing.Fixtures.randomGraph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.github.graphspectra.InputException;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.GraphBuilder;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.testing.Advised;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WindowedFourierTest {
  @Property(tries = 60, seed = "1")
  void solversAgreeOnAnyGraph(
      @ForAll @IntRange(min = 2, max = 40) int nodes,
      @ForAll @IntRange(min = 1, max = 11) int realizations,
      @ForAll @IntRange(min = 1, max = 60) int bands,
      @ForAll boolean directed,
      @ForAll BandRule rule,
      @ForAll long seed) {
    ShiftOperator operator = randomGraph(nodes, directed, seed).magneticLaplacian();
    WindowedFourier wgft =
        WindowedFourier.on(operator)
            .bands(rule == BandRule.OCTAVE ? 1 + bands % 4 : bands)
            .rule(rule);
    Signals x = noise(nodes, realizations, seed + 1);
    Signals y = noise(nodes, realizations, seed + 2);

    CrossSpectrum exact = wgft.solver(Solver.EXACT).estimate(x, y);
    CrossSpectrum chebyshev = wgft.solver(Solver.CHEBYSHEV).estimate(x, y);

    assertClose(chebyshev.frequencies(), exact.frequencies(), 1e-10);
    assertClose(chebyshev.psdX(), exact.psdX(), 1e-7);
    assertClose(chebyshev.psdY(), exact.psdY(), 1e-7);
    assertClose(chebyshev.csd().real(), exact.csd().real(), 1e-7);
    assertClose(chebyshev.csd().imaginary(), exact.csd().imaginary(), 1e-7);
    assertClose(wgft.solver(Solver.CHEBYSHEV).estimate(y).psd(), exact.psdY(), 1e-7);
  }

  @ParameterizedTest
  @EnumSource(Solver.class)
  void oneCosineOnARingGivesItsClosedForm(Solver solver) {
    int nodes = 64;
    double[] x = new double[nodes];
    Arrays.setAll(x, i -> Math.cos(2 * Math.PI * 10 * i / nodes));

    PowerSpectrum spectrum =
        WindowedFourier.on(ring(nodes).laplacian()).bands(16).solver(solver).estimate(x);

    double[] expected = new double[16];
    Arrays.setAll(expected, k -> nodes / 2.0 * ringKernel(k, 10, nodes) / ringWeight(k, nodes));
    assertClose(spectrum.psd(), expected, 1e-10);
  }

  @Test
  void probesEstimateTheTraceWithinTheirStatedError() {
    int nodes = 6000;
    double[] impulse = new double[nodes];
    impulse[0] = Math.sqrt(nodes);

    // On a ring an impulse has the same power, 1, at every frequency.
    PowerSpectrum spectrum =
        WindowedFourier.on(ring(nodes).laplacian())
            .bands(16)
            .solver(Solver.CHEBYSHEV)
            .estimate(impulse);

    for (int band = 0; band < 16; band++) {
      double error = Math.sqrt(2 / spectrum.sampling(band).traceDegreesOfFreedom());
      assertThat(error).isBetween(0.003, 0.02);
      assertThat(spectrum.psd()[band]).isCloseTo(1, within(4 * error));
    }
  }

  private static double ringKernel(int band, int mode, int nodes) {
    double eigenvalue = 2 - 2 * Math.cos(2 * Math.PI * mode / nodes);
    return Math.exp(-2 * Math.pow((eigenvalue - (band + 1) * 0.25) / 0.5, 2));
  }

  private static double ringWeight(int band, int nodes) {
    double sum = 0;
    for (int mode = 0; mode < nodes; mode++) {
      sum += ringKernel(band, mode, nodes);
    }
    return sum;
  }

  private static Graph ring(int nodes) {
    GraphBuilder ring = Graph.builder();
    for (int i = 0; i < nodes; i++) {
      ring.edge("n" + i, "n" + (i + 1) % nodes);
    }
    return ring.build();
  }

  @ParameterizedTest
  @EnumSource(Solver.class)
  void emptyBandsHaveNoValuesAndAWarning(Solver solver) {
    Graph pair = Graph.builder().edge("a", "b").build();

    CrossSpectrum spectrum =
        WindowedFourier.on(pair.laplacian())
            .bands(40)
            .solver(solver)
            .estimate(noise(2, 3, 1), noise(2, 3, 2));

    assertThat(spectrum.psdX()[20]).isNaN();
    assertThat(spectrum.coherence()[20]).isNaN();
    assertThat(spectrum.psdX()[39]).isPositive();
    assertThat(spectrum.warnings()).anyMatch(warning -> warning.contains("hold no eigenvalue"));
  }

  @ParameterizedTest
  @EnumSource(Solver.class)
  void coherenceIsUndefinedWhereAPowerIsLostInError(Solver solver) {
    double[] x = new double[64];
    Arrays.setAll(x, i -> Math.cos(2 * Math.PI * i / 64));

    double[] coherence =
        WindowedFourier.on(ring(64).laplacian())
            .bands(20)
            .solver(solver)
            .estimate(x, x)
            .coherence();

    assertThat(coherence[0]).isCloseTo(1, within(1e-9));
    assertThat(coherence[19]).isNaN();
  }

  @Test
  void stepWidthAndKernelCanBeSet() {
    WindowedFourier boxes =
        WindowedFourier.on(ring(4).laplacian())
            .step(2)
            .width(1)
            .kernel(t -> Math.abs(t) < 1 ? 1 : 0);

    PowerSpectrum spectrum = boxes.estimate(new double[] {1, -1, 1, -1});

    assertThat(boxes.solverFor(1)).isEqualTo(Solver.EXACT);
    assertClose(spectrum.frequencies(), new double[] {2, 4}, 1e-12);
    assertClose(spectrum.psd(), new double[] {0, 4}, 1e-12);
    assertThatThrownBy(() -> boxes.solver(Solver.CHEBYSHEV).estimate(new double[4]))
        .isInstanceOf(InputException.class)
        .extracting(Advised::text, STRING)
        .contains("SOLVER exact");
  }

  @Test
  void bandWeightsAreComputedOnceForAnyNumberOfRealizations() {
    List<String> started = new ArrayList<>();
    ShiftOperator heard =
        ring(50)
            .laplacian()
            .withProgress(
                (stage, done, total) -> {
                  if (done == 0) {
                    started.add(stage);
                  }
                });
    WindowedFourier wgft = WindowedFourier.on(heard).bands(8).solver(Solver.CHEBYSHEV);

    wgft.estimate(noise(50, 1, 1));
    wgft.estimate(noise(50, 3, 2));

    assertThat(started).containsOnlyOnce("Band weights");
  }

  @Test
  void autoSparesASlowBackendALargeSparseGraph() {
    ShiftOperator operator = ring(2642).laplacian().withBackend("commonsmath");
    assertThat(WindowedFourier.on(operator).bands(100).solverFor(1)).isEqualTo(Solver.CHEBYSHEV);
  }

  @Test
  void aBasisTooLargeForMemoryIsRefused() {
    WindowedFourier exact = WindowedFourier.on(ring(40_000).laplacian()).solver(Solver.EXACT);
    assertThatThrownBy(() -> exact.estimate(new double[40_000]))
        .isInstanceOf(InputException.class)
        .extracting(Advised::text, STRING)
        .contains("SOLVER chebyshev");
  }

  @Test
  void badSettingsAndSignalsAreRefused() {
    WindowedFourier wgft = WindowedFourier.on(ring(5).laplacian());
    assertThatThrownBy(() -> wgft.bands(0)).extracting(Advised::text, STRING).contains("BANDS");
    assertThatThrownBy(() -> wgft.width(Double.NaN)).hasMessageContaining("band width");
    assertThatThrownBy(() -> wgft.step(1e-9).estimate(new double[5]))
        .extracting(Advised::text, STRING)
        .contains("BAND_STEP");
    assertThatThrownBy(() -> wgft.estimate(new double[4])).hasMessageContaining("5 nodes");
    assertThatThrownBy(() -> wgft.estimate(noise(5, 2, 1), noise(5, 3, 1)))
        .hasMessageContaining("x has 2 realizations and y has 3");
    assertThatThrownBy(() -> WindowedFourier.on(circulant(5, 1).laplacian()))
        .extracting(Advised::text, STRING)
        .contains("SYMMETRIZE", "OPERATOR magnetic");
  }

  @Test
  void workReportsProgressAndStopsWhenInterrupted() {
    List<Long> left = new ArrayList<>();
    ShiftOperator heard =
        ring(50).laplacian().withProgress((stage, done, total) -> left.add(total - done));
    WindowedFourier.on(heard).solver(Solver.CHEBYSHEV).estimate(noise(50, 1, 1));
    assertThat(left).hasSizeGreaterThan(10).endsWith(0L);

    ShiftOperator interrupted =
        ring(50)
            .laplacian()
            .withThreads(1)
            .withProgress((stage, done, total) -> Thread.currentThread().interrupt());
    try {
      assertThatThrownBy(
              () ->
                  WindowedFourier.on(interrupted)
                      .solver(Solver.CHEBYSHEV)
                      .estimate(noise(50, 1, 1)))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
