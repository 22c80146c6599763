package io.github.graphspectra.internal.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.graph.Labels;
import java.util.List;
import org.junit.jupiter.api.Test;

class LabelBitsTest {
  @Test
  void integersHaveTheKeysOfTheirSpellings() {
    Labels integers = Labels.ofIntegers(new long[] {-12, 0, 7, 1_000_000_000_000L});
    assertThat(LabelBits.keys(integers))
        .containsExactly(LabelBits.keys(List.of("-12", "0", "7", "1000000000000")));
  }
}
