package io.github.graphspectra.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArrayTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ring-csr.npz",
        "ring-csc.npz",
        "ring-coo.npz",
        "ring-dia.npz",
        "several.npz",
        "several.npz#ring",
        "several.mat",
        "several.mat#G.W"
      })
  void readsADirectedGraphTheRightWayRound(String name) {
    assertThat(new Opened("array/" + name).weights()).isEqualTo(Fixtures.RING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"several.npz#values/2", "several.mat#values/2"})
  void readsANamedArrayAndLeavesItsColumnsToBeChosen(String name) {
    Opened file = new Opened("array/" + name);
    assertThat(file.values()).isEqualTo(Fixtures.COUNTS);
    assertThat(file.file.selector()).isEqualTo("2");
  }

  @Test
  void readsASparseArrayAlongEitherSide() {
    Opened file = new Opened("array/counts.npz");
    MapTable table = file.maps().transposed().orElseThrow();
    assertThat(table.isSparse()).isTrue();
    assertThat(file.values(table, 3, 0)).isEqualTo(Fixtures.columns(Fixtures.COUNTS, 3, 0));
  }

  @Test
  void choosesAVariableOnlyWhereOneFits() {
    Opened mat = new Opened("array/several.mat");
    assertThat(mat.maps(NodeSet.unlabelled(12)).form()).endsWith("variable values");
    assertThat(mat.warnings()).hasSize(1);
    assertThatThrownBy(() -> new Opened("array/several.npz").maps(NodeSet.unlabelled(12)))
        .hasMessageContaining("ring, values");
    assertThatThrownBy(new Opened("array/several.mat#title")::graph)
        .hasMessageContaining("no such variable");
  }
}
