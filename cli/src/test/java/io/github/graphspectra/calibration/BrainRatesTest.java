package io.github.graphspectra.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.comparison.Mirror;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.nodes.Components;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.Inputs;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.io.MapReader;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.ReferenceData;
import io.github.graphspectra.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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
    return (Effort.FULL ? Stream.of("aparc", "schaefer_400") : Stream.of("schaefer_400"))
        .flatMap(atlas -> Cortex.smoothness(1, 2, 3).mapToObj(alpha -> Arguments.of(atlas, alpha)));
  }

  @ParameterizedTest
  @MethodSource("atlases")
  void onParcelsThatTouch(String atlas, double alpha) throws IOException {
    Path[] annotations = both("fsa5_%s_" + atlas + ".annot").toArray(Path[]::new);
    Network.Site site = site(MapReader.of(InputReader.create()).parcels(annotations));
    check(
        "both " + atlas + ", alpha " + alpha,
        site,
        Cortex.drawMirrored(site.coordinates(), alpha, MAPS, new Random(1)));
  }

  static Stream<Arguments> surfaces() {
    return (Effort.FULL ? Stream.of(false, true) : Stream.of(false))
        .flatMap(
            exact -> Cortex.smoothness(0.5, 1, 2, 3).mapToObj(alpha -> Arguments.of(exact, alpha)));
  }

  /** A symmetric template has one hemisphere's exact image for the other. */
  @ParameterizedTest
  @MethodSource("surfaces")
  void onTheVerticesOfBothHemispheres(boolean exact, double alpha) throws IOException {
    Network.Site site = exact ? withImage(Cortex.site()) : site(MapReader.of(InputReader.create()));
    DenseMatrix maps = Cortex.drawMirrored(site.coordinates(), alpha, MAPS, new Random(1));
    String name = (exact ? "both exact" : "both vertices") + ", alpha " + alpha;
    if (exact || alpha >= 1) {
      check(name, site, maps);
    } else {
      // A known failure, which the manual states: rough maps are alike across folds.
      CompareRatesTest.assertLevel(
          CompareRatesTest.measure(name, site.placed(), maps), 8, 0.5, MAPS);
    }
  }

  /** Half of the nodes then only repeat the others. */
  @Test
  void symmetryOfTheFinestDetailHalvesItsDegreesOfFreedom() {
    Path egg = Path.of("../formats/src/test/resources/cifti/L.midthickness.surf.gii");
    Inputs read = InputReader.create().read(egg, new Path[0]);
    Network.Site site = withImage(new Network.Site(read.graph(), read.coordinates().orElseThrow()));
    Random random = new Random(3);
    double[][] maps = new double[2][600];
    for (int map = 0; map < 2; map++) {
      double[] noise = DoubleStream.generate(random::nextGaussian).limit(300).toArray();
      double[] detail = read.graph().laplacian().real().times(noise);
      double[] others = DoubleStream.generate(random::nextGaussian).limit(600).toArray();
      for (int node = 0; node < 600; node++) {
        maps[map][node] = detail[node % 300] + others[node] / 10;
      }
    }
    ToDoubleFunction<Mirror> finest =
        mirror ->
            site.placed()
                .mirror(mirror)
                .among(Maps.of(maps))
                .pairs()
                .get(0)
                .scales()
                .get(0)
                .degreesOfFreedom();
    assertThat(finest.applyAsDouble(Mirror.X) / finest.applyAsDouble(Mirror.NONE))
        .isBetween(0.45, 0.6);
  }

  private static Network.Site withImage(Network.Site left) {
    int count = left.graph().nodeCount();
    SparseMatrix.Builder edges = SparseMatrix.builder(2 * count);
    left.graph()
        .weights()
        .forEach((i, j, weight) -> edges.add(i, j, weight).add(count + i, count + j, weight));
    double[][] points = new double[2 * count][3];
    for (int node = 0; node < points.length; node++) {
      for (int axis = 0; axis < 3; axis++) {
        points[node][axis] =
            (axis == 0 && node >= count ? -1 : 1) * left.coordinates().get(node % count, axis);
      }
    }
    return new Network.Site(
        Graph.undirected(edges.build(), Labels.numbered(2 * count)), Coordinates.of(points));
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
