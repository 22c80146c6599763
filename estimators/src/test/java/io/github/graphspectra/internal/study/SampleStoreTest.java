package io.github.graphspectra.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.internal.comparison.Correlation;
import io.github.graphspectra.internal.comparison.TestedPair;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleStoreTest {
  private static TestedPair pair(double r) {
    return TestedPair.of(
        List.of(new Correlation(r, 0, 10), new Correlation(-r, 0, 20)),
        false,
        false,
        0,
        Optional.empty());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e9, 200})
  void givesBackWhatWasPutFromTheHeapOrFromDisk(double budget) {
    try (SampleStore store = new SampleStore(3, 4, 1, budget)) {
      for (int sample = 0; sample < 3; sample++) {
        SampleFigures figures = new SampleFigures(4, 1, budget);
        for (int slot = 0; slot < 4 && sample != 1; slot++) {
          figures.put(slot, pair(sample + slot / 4.0));
        }
        store.put(sample, figures.bytes());
      }

      assertThat(store.read(1, 2)[1])
          .containsExactly(-0.5f, 20, 0.5f, 10, 0, 0, 0, 0, -2.5f, 20, 2.5f, 10);
    }
  }
}
