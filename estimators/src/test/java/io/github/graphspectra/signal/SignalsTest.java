package io.github.graphspectra.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.github.graphspectra.testing.Advised;
import org.junit.jupiter.api.Test;

class SignalsTest {
  private final Signals signals = Signals.of(new double[][] {{1, 3}, {5, 11}});

  @Test
  void centresOverNodesOrRealizations() {
    assertThat(signals.centered().toMatrix().data()).containsExactly(-2, 2, -4, 4);
    assertThat(signals.centered(Centering.REALIZATIONS).toMatrix().data())
        .containsExactly(-1, -3, 1, 3);
    assertThat(signals.toMatrix().data()).containsExactly(1, 5, 3, 11);
  }

  @Test
  void aConstantCentresToExactlyZero() {
    assertThat(Signals.of(new double[] {0.1, 0.1, 0.1}).centered().realization(0)).containsOnly(0);
  }

  @Test
  void badValuesAreRefusedWithTheirPlace() {
    assertThatThrownBy(() -> Signals.of(new double[][] {{1, 2}, {3, 4}, {5, Double.NaN}}))
        .hasMessageContaining("Realization 2 has the value NaN at node 3");
    assertThatThrownBy(() -> Signals.of(new double[] {1e200})).hasMessageContaining("larger unit");
    assertThatThrownBy(() -> Signals.of(new double[] {1, 2}).centered(Centering.REALIZATIONS))
        .extracting(Advised::text, STRING)
        .contains("CENTER nodes");
  }
}
