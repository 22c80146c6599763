package io.github.graphspectra.spectrum;

import static io.github.graphspectra.testing.Columns.assertClose;
import static io.github.graphspectra.testing.Fixtures.graph;
import static io.github.graphspectra.testing.Fixtures.signals;

import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.testing.ReferenceData;
import io.github.graphspectra.testing.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Against dense NumPy, which agrees with the authors' R code. */
class ReferenceSpectraTest {
  @ParameterizedTest
  @FieldSource("io.github.graphspectra.testing.Fixtures#BACKENDS")
  void brestMatchesOnEveryBackend(String backend) {
    assertBrest(backend, Solver.EXACT, 1e-9);
  }

  @Test
  void brestMatchesByChebyshev() {
    assertBrest("ejml", Solver.CHEBYSHEV, 1e-7);
  }

  private static void assertBrest(String backend, Solver solver, double tolerance) {
    Graph brest = graph("brest");
    var x = signals("brest/temperature.csv", brest).centered();
    var y = signals("brest/humidity.csv", brest).centered();
    var relative =
        WindowedFourier.on(brest.laplacian().withBackend(backend)).bands(40).solver(solver);
    assertMatches(relative.estimate(x, y), "brest-wgft-relative", tolerance);
    assertMatches(relative.rule(BandRule.PAPER).estimate(x, y), "brest-wgft-paper", tolerance);
  }

  @Test
  void brestHourlyPeriodogramMatches() {
    Graph brest = graph("brest");
    CrossSpectrum spectrum =
        Periodogram.on(brest.laplacian())
            .estimate(
                signals("brest/temperature-hourly.csv", brest).centered(),
                signals("brest/humidity-hourly.csv", brest).centered());
    assertMatches(spectrum, "brest-hourly-periodogram", 1e-9);
  }

  @Slow
  @ParameterizedTest
  @CsvSource({"seoul,EXACT", "seoul,CHEBYSHEV", "minnesota,EXACT", "minnesota,CHEBYSHEV"})
  void hiddenComponentMatches(String name, Solver solver) {
    Graph graph = graph(name);
    CrossSpectrum spectrum =
        WindowedFourier.on(graph.laplacian().withBackend("openblas"))
            .bands(100)
            .rule(BandRule.PAPER)
            .solver(solver)
            .estimate(signals(name + "/x.csv", graph), signals(name + "/y.csv", graph));
    assertMatches(spectrum, name + "-wgft-paper", 1e-7);
  }

  private static void assertMatches(CrossSpectrum spectrum, String name, double tolerance) {
    String file = "reference/" + name + ".csv";
    assertClose(spectrum.frequencies(), ReferenceData.column(file, "frequency"), tolerance);
    assertClose(spectrum.psdX(), ReferenceData.column(file, "psd_x"), tolerance);
    assertClose(spectrum.psdY(), ReferenceData.column(file, "psd_y"), tolerance);
    assertClose(spectrum.csd().real(), ReferenceData.column(file, "csd_re"), tolerance);
  }
}
