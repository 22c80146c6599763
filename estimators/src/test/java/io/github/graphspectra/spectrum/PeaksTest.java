package io.github.graphspectra.spectrum;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.matrix.ComplexVector;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PeaksTest {
  @Test
  void peaksComeTallestFirstAndMayStandAtTheEnds() {
    assertThat(power(3, 1, 5, 2, 4).peaks()).containsExactly(2, 4, 0);
  }

  @Test
  void neitherARepeatedEigenvalueNorAnEmptyBandMakesAPeak() {
    assertThat(power(1, 2, NaN, 3, 3, 5, 5, NaN, 4, NaN).peaks()).containsExactly(5);
  }

  @Test
  void ripplesAreLeftOut() {
    assertThat(power(1, 0, 1e-5, 0).peaks()).containsExactly(0);
  }

  @Test
  void neighboursOfOppositeSignsAreBothPeaks() {
    assertThat(cross(1, 2, -3, -1).peaks()).containsExactly(2, 1);
  }

  @Test
  void roundingErrorHasNoPeaks() {
    assertThat(cross(1e-17, -2e-16, 0, 1e-16).peaks()).isEmpty();
  }

  private static CrossSpectrum cross(double... csd) {
    PowerSpectrum flat = power(9, 9, 9, 9);
    return CrossSpectrum.of(flat, flat, ComplexVector.of(csd));
  }

  private static PowerSpectrum power(double... psd) {
    double[] frequencies = IntStream.range(0, psd.length).asDoubleStream().toArray();
    return PowerSpectrum.of(ComplexVector.of(frequencies), psd);
  }
}
