package io.github.graphspectra.spectrum;

import static io.github.graphspectra.testing.Fixtures.circulant;
import static io.github.graphspectra.testing.Fixtures.noise;
import static io.github.graphspectra.testing.Fixtures.randomGraph;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class PeriodogramTest {
  @ParameterizedTest
  @FieldSource("io.github.graphspectra.testing.Fixtures#BACKENDS")
  void onADirectedCycleItIsTheClassicalCrossPeriodogram(String backend) {
    for (int nodes : new int[] {3, 8, 17, 60}) {
      double[] x = noise(nodes, 1, 1).realization(0);
      double[] y = noise(nodes, 1, 2).realization(0);

      CrossSpectrum spectrum =
          Periodogram.on(circulant(nodes, 1).adjacency().withBackend(backend)).estimate(x, y);

      for (int row = 0; row < nodes; row++) {
        // The shift x_n → x_n+1 has the eigenvalue exp(iω) on the vector exp(iωn).
        double omega =
            Math.atan2(spectrum.imaginaryFrequencies()[row], spectrum.frequencies()[row]);
        double[] a = dft(x, omega);
        double[] b = dft(y, omega);
        assertThat(spectrum.csd().real(row))
            .isCloseTo((a[0] * b[0] + a[1] * b[1]) / nodes, within(1e-10));
        assertThat(spectrum.csd().imaginary(row))
            .isCloseTo((a[1] * b[0] - a[0] * b[1]) / nodes, within(1e-10));
      }
    }
  }

  private static double[] dft(double[] values, double omega) {
    double[] sum = new double[2];
    for (int n = 0; n < values.length; n++) {
      sum[0] += values[n] * Math.cos(omega * n);
      sum[1] -= values[n] * Math.sin(omega * n);
    }
    return sum;
  }

  @Property(tries = 40, seed = "2")
  void powersAddUpToTheEnergy(
      @ForAll @IntRange(min = 2, max = 30) int nodes, @ForAll boolean directed, @ForAll long seed) {
    Signals x = noise(nodes, 3, seed);
    double[] psd =
        Periodogram.on(randomGraph(nodes, directed, seed).magneticLaplacian()).estimate(x).psd();
    double energy = Arrays.stream(x.toMatrix().data()).map(value -> value * value).sum() / 3;
    assertThat(Arrays.stream(psd).sum()).isCloseTo(energy, within(1e-10 * energy));
  }

  @Test
  void coherenceOfOneRealizationIsUndefined() {
    Periodogram periodogram = Periodogram.on(randomGraph(20, false, 3).laplacian());
    double[] coherence = periodogram.estimate(noise(20, 1, 1), noise(20, 1, 2)).coherence();
    assertThat(Arrays.stream(coherence).allMatch(Double::isNaN)).isTrue();
  }

  @Test
  void gainAndPhaseAreThoseOfTheFilterAndUndefinedWhereCentringLeftNothing() {
    Signals x = noise(20, 5, 1).centered();
    DenseMatrix y = x.toMatrix();
    y.scale(-3);

    CrossSpectrum spectrum =
        Periodogram.on(randomGraph(20, false, 3).laplacian()).estimate(x, Signals.of(y));

    assertThat(spectrum.coherence()[0]).isNaN();
    assertThat(spectrum.gain()[0]).isNaN();
    for (int row = 1; row < 20; row++) {
      assertThat(spectrum.gain()[row]).isCloseTo(3, within(1e-12));
      assertThat(spectrum.phase()[row]).isEqualTo(Math.PI);
    }
  }
}
