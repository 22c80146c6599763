package io.github.graphspectra.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.InputException;
import org.junit.jupiter.api.Test;

class ComplexVectorTest {
  @Test
  void cannotBeChangedThroughItsArrays() {
    double[] real = {3};
    ComplexVector vector = ComplexVector.of(real, new double[] {-4});
    real[0] = 0;
    vector.real()[0] = 0;
    vector.imaginary()[0] = 0;
    assertThat(vector.modulus(0)).isEqualTo(5);
  }

  @Test
  void anUndefinedEntryDoesNotMakeItComplex() {
    assertThat(ComplexVector.of(new double[2], new double[] {0, Double.NaN}).isReal()).isTrue();
    assertThat(ComplexVector.of(new double[2], new double[] {0, -1e-300}).isReal()).isFalse();
  }

  @Test
  void refusesPartsOfDifferentLengths() {
    assertThatThrownBy(() -> ComplexVector.of(new double[1], new double[2]))
        .isInstanceOf(InputException.class);
  }
}
