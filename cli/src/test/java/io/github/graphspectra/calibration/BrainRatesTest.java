package io.github.graphspectra.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.internal.nodes.Components;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.io.MapReader;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.ReferenceData;
import io.github.graphspectra.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** False alarms on the graphs that the readers make of a brain's own files. */
@Slow
class BrainRatesTest {
  private static final int MAPS = Effort.FULL ? 100 : 20;

  @TempDir Path folder;

  private static List<Path> both(String pattern) {
    return Stream.of("lh", "rh")
        .map(side -> ReferenceData.path("data/atlas/" + pattern.formatted(side)))
        .toList();
  }

  private Network.Site site(MapReader reader) throws IOException {
    Path any = Files.writeString(folder.resolve("any.txt"), "0.5\n".repeat(2 * 10_242));
    MapInputs read = reader.graph(both("fsa5_%s.gii")).maps(any).read();
    return new Network.Site(read.graph(), read.coordinates().orElseThrow());
  }

  private static void check(String name, Network.Site site, DenseMatrix maps) {
    CompareRates rates = CompareRatesTest.measure(name, site.placed(), maps);
    CompareRatesTest.assertLevel(rates, 6.5, 0.25, MAPS);
    assertThat(rates.power()).isGreaterThan(12);
  }

  static Stream<Arguments> atlases() {
    return (Effort.FULL ? Stream.of("aparc", "schaefer_400", "") : Stream.of("schaefer_400"))
        .flatMap(atlas -> Cortex.smoothness(1, 2, 3).mapToObj(alpha -> Arguments.of(atlas, alpha)));
  }

  /** No atlas stands for all the vertices. */
  @ParameterizedTest
  @MethodSource("atlases")
  void onParcelsThatTouch(String atlas, double alpha) throws IOException {
    MapReader reader = MapReader.of(InputReader.create());
    Network.Site site =
        site(
            atlas.isEmpty()
                ? reader
                : reader.parcels(both("fsa5_%s_" + atlas + ".annot").toArray(Path[]::new)));
    check(
        "both " + atlas + ", alpha " + alpha,
        site,
        Cortex.drawMirrored(site.coordinates(), alpha, MAPS, new Random(1)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 10})
  void whereEachStructureHasItsOwnLevel(double spread) {
    Path files = Path.of("../formats/src/test/resources/cifti");
    MapInputs read =
        MapReader.of(InputReader.create())
            .graph(
                Stream.of("L", "R")
                    .map(side -> files.resolve(side + ".midthickness.surf.gii"))
                    .toList())
            .maps(files.resolve("maps.dscalar.nii"))
            .read();
    Network.Site site = new Network.Site(read.graph(), read.coordinates().orElseThrow());
    Random random = new Random(2);
    DenseMatrix maps = MapKind.SHORT_RANGE.draw(site, MAPS, random);
    for (int[] structure : Components.of(read.graph().weights())) {
      for (int map = 0; map < MAPS; map++) {
        double level = spread * random.nextGaussian();
        for (int node : structure) {
          maps.set(node, map, maps.get(node, map) + level);
        }
      }
    }
    check("structures, spread " + spread, site, maps);
  }
}
