package io.github.graphspectra.spark;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Maps on scattered cells in 8 samples of 2 groups. The first few share a wave, and one is flat.
 */
public final class Fixture {
  public final double[][] places;
  public final List<double[]> maps = new ArrayList<>();
  public final double[] depth;

  private final Random random = new Random(1);

  public Fixture(int nodes, int count) {
    places = new double[nodes][];
    Arrays.setAll(places, node -> random.doubles(2).toArray());
    double[] shared = wave(0.2);
    for (int map = 0; map < count - 1; map++) {
      double[] own = wave(0.1 + 0.5 * random.nextDouble());
      double weight = map < 6 ? 1 : 0;
      Arrays.setAll(
          own,
          node ->
              own[node] + random.nextGaussian() + weight * (node % 8 < 4 ? 2 : 0.3) * shared[node]);
      maps.add(own);
    }
    maps.add(new double[nodes]);
    depth = wave(0.5);
  }

  private double[] wave(double length) {
    double[] sum = new double[places.length];
    for (int wave = 0; wave < 10; wave++) {
      double angle = random.nextDouble(2 * Math.PI);
      double phase = random.nextDouble(2 * Math.PI);
      for (int node = 0; node < sum.length; node++) {
        double along = Math.cos(angle) * places[node][0] + Math.sin(angle) * places[node][1];
        sum[node] += Math.cos(2 * Math.PI * along / length + phase) / 2;
      }
    }
    return sum;
  }

  public List<String> samples() {
    return IntStream.range(0, places.length).mapToObj(node -> "s" + node % 8).toList();
  }

  public List<String> groups() {
    return IntStream.range(0, places.length).mapToObj(node -> node % 8 < 4 ? "a" : "b").toList();
  }

  /**
   * Writes cells.csv with x, y, image, stage, depth and type, and maps.csv with g0, g1 and so on.
   */
  public void writeTo(Path folder) throws IOException {
    List<String> cells = new ArrayList<>(List.of("node,x,y,image,stage,depth,type"));
    List<String> values = new ArrayList<>();
    values.add(
        "node"
            + IntStream.range(0, maps.size())
                .mapToObj(map -> ",g" + map)
                .collect(Collectors.joining()));
    List<String> samples = samples();
    List<String> groups = groups();
    for (int node = 0; node < places.length; node++) {
      cells.add(
          "c%s,%s,%s,%s,%s,%s,%s"
              .formatted(
                  node,
                  places[node][0],
                  places[node][1],
                  samples.get(node),
                  groups.get(node),
                  depth[node],
                  "ABC".charAt(random.nextInt(3))));
      StringBuilder row = new StringBuilder("c" + node);
      for (double[] map : maps) {
        row.append(',').append((float) map[node]);
      }
      values.add(row.toString());
    }
    Files.write(folder.resolve("cells.csv"), cells);
    Files.write(folder.resolve("maps.csv"), values);
  }

  /**
   * Writes sparse counts as Matrix Market, with a row for each node, and then some more entries.
   */
  public void writeCounts(Path file, String... more) throws IOException {
    List<String> entries = new ArrayList<>(List.of(more));
    for (int map = 0; map < maps.size(); map++) {
      for (int node = 0; node < places.length; node++) {
        long count = Math.round(maps.get(map)[node] - 0.5);
        if (count > 0) {
          entries.add((node + 1) + " " + (map + 1) + " " + count);
        }
      }
    }
    entries.add(0, "%%MatrixMarket matrix coordinate real general");
    entries.add(1, places.length + " " + maps.size() + " " + (entries.size() - 1));
    Files.write(file, entries);
  }

  /** Writes the maps as a NumPy array of floats, with a row for each node. */
  public void writeArray(Path file, boolean byColumns) throws IOException {
    String text =
        "{'descr': '<f4', 'fortran_order': %s, 'shape': (%s, %s)}"
            .formatted(byColumns ? "True" : "False", places.length, maps.size());
    ByteBuffer bytes =
        ByteBuffer.allocate(128 + 4 * places.length * maps.size()).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put("\u0093NUMPY\1\0v\0%-117s\n".formatted(text).getBytes(StandardCharsets.ISO_8859_1));
    for (int at = 0; at < places.length * maps.size(); at++) {
      int map = byColumns ? at / places.length : at % maps.size();
      bytes.putFloat((float) maps.get(map)[byColumns ? at % places.length : at / maps.size()]);
    }
    Files.write(file, bytes.array());
  }
}
