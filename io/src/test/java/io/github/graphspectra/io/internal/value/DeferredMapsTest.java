package io.github.graphspectra.io.internal.value;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.matrix.SparseMatrix;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeferredMapsTest {
  private static final int NODES = 100;
  private static final int MAPS = 600;

  /** The number of maps that each pass has asked for. */
  private final List<Integer> passes = new ArrayList<>();

  private final MapTable table =
      new MapTable() {
        @Override
        public String form() {
          return "test";
        }

        @Override
        public NodeSet nodes() {
          return NodeSet.unlabelled(NODES);
        }

        @Override
        public List<String> names() {
          return Collections.nCopies(MAPS, "");
        }

        @Override
        public void read(int[] maps, SparseMatrix.EntryVisitor visitor) {
          passes.add(maps.length);
          for (int place = 0; place < maps.length; place++) {
            for (int node = 0; node < NODES; node++) {
              visitor.visit(node, place, maps[place] == 7 ? Double.NaN : 1000 * maps[place] + node);
            }
          }
        }
      };

  private DeferredMaps deferred(long bytes) {
    Source source = new Source(Path.of("maps"), new ArrayList<>());
    return new DeferredMaps(table, IntStream.range(0, MAPS).toArray(), false, source, bytes);
  }

  @Test
  void onePassFindsAllGaps() {
    DeferredMaps maps = deferred(1 << 20);

    assertThat(IntStream.range(0, MAPS).filter(maps::mayHaveGaps)).containsExactly(7);
    assertThat(passes).hasSize(1);
  }

  @Test
  void mapsThatAreReadInTurnTakeFewPassesAndLittleMemory() {
    DeferredMaps maps = deferred(100 * NODES * 12);

    for (int map = 8; map < MAPS; map++) {
      assertThat(maps.get(3, map)).isEqualTo(1000 * map + 3);
    }

    assertThat(passes).hasSizeLessThan(10).allMatch(count -> count <= 101);
    passes.clear();
    assertThat(maps.get(5, MAPS - 1)).isEqualTo(1000 * (MAPS - 1) + 5);
    assertThat(passes).isEmpty();
    assertThat(maps.get(5, 20)).isEqualTo(20_005);
    assertThat(passes).containsExactly(1);
  }
}
