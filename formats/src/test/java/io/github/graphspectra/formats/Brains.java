package io.github.graphspectra.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.io.MapReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code src/test/python/make_subject.py} writes. */
final class Brains {
  static final int VERTICES = 300;
  static final int WALL = 20;
  static final String SURFACES = "cifti/L.midthickness.surf.gii cifti/R.midthickness.surf.gii";

  private static final int PARCEL = 14;

  private Brains() {}

  /** The sides 0 and 1 are the hemispheres, and 2 is the voxels. */
  static double value(int side, int vertex, int column) {
    return (7 * vertex + 11 * side + (column + 1) * vertex * vertex) % 97 / 8.0;
  }

  /** Returns a map on both hemispheres, without the medial wall. */
  static double[] cortex(int column) {
    return IntStream.range(0, 2 * VERTICES)
        .filter(node -> node % VERTICES >= WALL)
        .mapToDouble(node -> value(node / VERTICES, node % VERTICES, column))
        .toArray();
  }

  static double[] parcelMeans(double[] cortex) {
    return IntStream.range(0, cortex.length / PARCEL)
        .mapToDouble(
            parcel -> Arrays.stream(cortex, PARCEL * parcel, PARCEL * (parcel + 1)).sum() / PARCEL)
        .toArray();
  }

  static Path[] paths(String fixtures) {
    return Stream.of(fixtures.split(" ", -1)).map(Fixtures::path).toArray(Path[]::new);
  }

  static MapReader reader(String graph) {
    return MapReader.of(InputReader.create()).graph(List.of(paths(graph)));
  }

  static double[] column(MapInputs inputs, String name) {
    assertThat(inputs.maps().names()).contains(name);
    return inputs.maps().values(inputs.maps().names().indexOf(name));
  }
}
