package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.nullmodel.LagGrid;
import io.github.graphspectra.internal.wording.Remedies;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps panels of features for later tiles: in the heap while there is room, and then in a scratch
 * file. The system removes that file however the process ends.
 */
final class FeatureStore implements AutoCloseable {
  /** A panel whose values are in the file from a position on. */
  private record Spilled(List<MapModel> models, long position) {}

  private final GraphModel graph;
  private final Map<Integer, List<MapFeatures>> inHeap = new HashMap<>();
  private final Map<Integer, Spilled> inFile = new HashMap<>();
  private final Path folder = Path.of(System.getProperty("java.io.tmpdir"));
  private int room;
  private @Nullable FileChannel file;

  /** Holds so many maps in the heap. */
  FeatureStore(GraphModel graph, int room) {
    this.graph = graph;
    this.room = room;
  }

  void put(int panel, List<MapFeatures> maps) {
    if (maps.size() <= room) {
      room -= maps.size();
      inHeap.put(panel, maps);
      return;
    }
    try {
      FileChannel channel = channel();
      inFile.put(
          panel, new Spilled(maps.stream().map(MapFeatures::model).toList(), channel.size()));
      channel.position(channel.size());
      ByteBuffer buffer = buffer();
      for (MapFeatures map : maps) {
        for (int level = 0; level < graph.levels(); level++) {
          buffer.clear().asDoubleBuffer().put(map.values()[level]);
          lagsIn(buffer).put(map.lags()[level]);
          while (buffer.hasRemaining()) {
            channel.write(buffer);
          }
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  List<MapFeatures> get(int panel) {
    Spilled spilled = inFile.get(panel);
    if (spilled == null) {
      return Objects.requireNonNull(inHeap.get(panel));
    }
    try {
      FileChannel channel = channel().position(spilled.position());
      ByteBuffer buffer = buffer();
      List<MapFeatures> maps = new ArrayList<>();
      for (MapModel model : spilled.models()) {
        maps.add(read(model, channel, buffer));
      }
      return maps;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private MapFeatures read(MapModel model, FileChannel channel, ByteBuffer buffer)
      throws IOException {
    MapFeatures map =
        new MapFeatures(
            model, new double[graph.levels()][graph.nodes], new float[graph.levels()][lagCount()]);
    for (int level = 0; level < graph.levels(); level++) {
      for (buffer.clear(); buffer.hasRemaining(); ) {
        if (channel.read(buffer) < 0) {
          throw new EOFException("it was cut short");
        }
      }
      buffer.clear().asDoubleBuffer().get(map.values()[level]);
      lagsIn(buffer).get(map.lags()[level]);
    }
    return map;
  }

  void remove(int panel) {
    room += Optional.ofNullable(inHeap.remove(panel)).map(List::size).orElse(0);
    inFile.remove(panel);
  }

  private int lagCount() {
    return graph.lags.map(LagGrid::size).orElse(0);
  }

  private ByteBuffer buffer() {
    return ByteBuffer.allocate(graph.nodes * Double.BYTES + lagCount() * Float.BYTES)
        .order(ByteOrder.nativeOrder());
  }

  private FloatBuffer lagsIn(ByteBuffer buffer) {
    return buffer.asFloatBuffer().position(graph.nodes * Double.BYTES / Float.BYTES);
  }

  private FileChannel channel() throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile(folder, "graphspectra-", ".features"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    return file;
  }

  private InputException failure(IOException cause) {
    Workers.stopIfInterrupted();
    return new InputException(
        Notice.of(
            "The filtered maps do not fit in memory, and their scratch file in %s failed (%s)"
                .formatted(folder, cause.getMessage()),
            Remedy.of("free some space there"),
            Remedy.of("name another folder in the property java.io.tmpdir"),
            Remedies.LARGER_HEAP),
        cause);
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
