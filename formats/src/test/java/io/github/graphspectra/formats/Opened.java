package io.github.graphspectra.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import io.github.graphspectra.matrix.SparseMatrix;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.IntStream;

/** A file in the hands of the one format that recognizes it, with no rule of io applied. */
final class Opened {
  static final NodeSet NO_NODES = NodeSet.unlabelled(0);

  private final List<Notice> notices = new ArrayList<>();
  final Source file;

  /** Has only the methods of the SPI, so that our formats can do no more than another's. */
  private final InputFile plain;

  Opened(String fixture) {
    this(Fixtures.path(fixture));
  }

  Opened(Path path) {
    file = new Source(path, notices);
    plain =
        (InputFile)
            Proxy.newProxyInstance(
                InputFile.class.getClassLoader(), new Class<?>[] {InputFile.class}, this::forward);
  }

  private Object forward(Object proxy, Method method, Object[] arguments) throws Throwable {
    try {
      return method.invoke(file, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  List<FileFormat> formats() {
    return ServiceLoader.load(FileFormat.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(format -> file.guard(() -> format.recognizes(plain)))
        .toList();
  }

  private FileFormat format() {
    List<FileFormat> formats = formats();
    assertThat(formats).hasSize(1);
    return formats.get(0);
  }

  GraphData graph() {
    return file.guard(() -> format().graph(plain)).orElseThrow();
  }

  Positions positions() {
    return positions(NO_NODES);
  }

  Positions positions(NodeSet known) {
    return file.guard(() -> format().positions(plain, known)).orElseThrow();
  }

  MapTable maps() {
    return maps(NO_NODES);
  }

  MapTable maps(NodeSet known) {
    return anyMaps(known).orElseThrow();
  }

  /** Returns nothing where the format leaves the file to the reader of tables. */
  Optional<MapTable> anyMaps(NodeSet known) {
    return file.guard(() -> format().maps(plain, known));
  }

  /** Returns some maps as {@code [node][map]}, or all if none is chosen. */
  double[][] values(MapTable table, int... chosen) {
    int[] maps = chosen.length > 0 ? chosen : IntStream.range(0, table.names().size()).toArray();
    double[][] values = new double[table.nodes().size()][maps.length];
    return file.guard(
        () -> {
          table.read(maps, (row, map, value) -> values[row][map] += value);
          return values;
        });
  }

  double[][] values() {
    return values(maps());
  }

  double[][] weights() {
    return graph().weights().toDense().toRows();
  }

  /**
   * Returns each entry above the diagonal as "0-1", after checking that it has its mirror image.
   */
  List<String> edges() {
    SparseMatrix weights = graph().weights();
    List<String> edges = new ArrayList<>();
    weights.forEach(
        (from, to, weight) -> {
          assertThat(List.of(weight, weights.get(to, from))).containsOnly(1.0);
          if (from <= to) {
            edges.add(from + "-" + to);
          }
        });
    return edges;
  }

  List<String> warnings() {
    return Notices.from(notices);
  }
}
