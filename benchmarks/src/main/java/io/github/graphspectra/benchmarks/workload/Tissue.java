package io.github.graphspectra.benchmarks.workload;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.NearestNeighbors;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Cells in a square, with maps of noise. The first few of those share waves of the length 0.1. */
public final class Tissue {
  private static final int NEIGHBOURS = 6;
  private static final int HEADER_BYTES = 128;
  private static final int PLANE_WAVES = 20;
  private static final int PAIRS_WITH_WAVES = 10;
  private static final int GENES_WITH_WAVES = 5;
  private static final double MEAN_COUNT = 0.05;

  private final SplittableRandom random = new SplittableRandom(1);
  private final double[][] places;

  /** Scatters so many cells. */
  public Tissue(int cells) {
    places = new double[cells][];
    Arrays.setAll(places, cell -> random.doubles(2).toArray());
  }

  /** Writes the edges from each cell to its six nearest. */
  public Path writeEdges(Path file) throws IOException {
    InputFiles.writeEdges(NearestNeighbors.of(NEIGHBOURS).graph(Coordinates.of(places)), file);
    return file;
  }

  /** Writes the places of the cells. */
  public Path writePlaces(Path file) throws IOException {
    return writePlaces(places, file);
  }

  /** Writes any points in a plane, numbered from 1. */
  public static Path writePlaces(double[][] points, Path file) throws IOException {
    List<String> rows = new ArrayList<>(List.of("node,x,y"));
    for (double[] point : points) {
      rows.add(rows.size() + "," + point[0] + "," + point[1]);
    }
    return Files.write(file, rows);
  }

  /** Writes normal maps as a NumPy array with a row for each cell. */
  public Path writeMaps(int maps, Path file) throws IOException {
    double[][] waves = new double[PAIRS_WITH_WAVES][];
    Arrays.setAll(waves, pair -> waves());
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      out.write(header(places.length, maps));
      for (int cell = 0; cell < places.length; cell++) {
        ByteBuffer row = ByteBuffer.allocate(maps * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int map = 0; map < maps; map++) {
          double shared = map / 2 < waves.length ? 0.3 * waves[map / 2][cell] : 0;
          row.putDouble(shared + random.nextGaussian());
        }
        out.write(row.array());
      }
    }
    return file;
  }

  /** Writes sparse counts of the genes g1, g2 and so on, with the places, as an AnnData file. */
  public Path writeGenes(int genes, Path file) {
    double[] waves = waves();
    int[] starts = new int[places.length + 1];
    IntStream.Builder columns = IntStream.builder();
    IntStream.Builder counts = IntStream.builder();
    for (int cell = 0; cell < places.length; cell++) {
      starts[cell + 1] = starts[cell];
      for (int gene = 0; gene < genes; gene++) {
        int count =
            poisson(
                gene < GENES_WITH_WAVES ? MEAN_COUNT * Math.exp(0.7 * waves[cell]) : MEAN_COUNT);
        if (count > 0) {
          columns.add(gene);
          counts.add(count);
          starts[cell + 1]++;
        }
      }
    }
    try (WritableHdfFile root = HdfFile.write(file)) {
      WritableGroup matrix = root.putGroup("X");
      matrix.putAttribute("encoding-type", "csr_matrix");
      matrix.putAttribute("shape", new int[] {places.length, genes});
      matrix.putDataset("indptr", starts);
      matrix.putDataset("indices", columns.build().toArray());
      matrix.putDataset("data", counts.build().toArray());
      writeIndex(root.putGroup("obs"), "c", places.length);
      writeIndex(root.putGroup("var"), "g", genes);
      root.putGroup("obsm").putDataset("spatial", places);
    }
    return file;
  }

  private static void writeIndex(WritableGroup frame, String prefix, int count) {
    frame.putAttribute("encoding-type", "dataframe");
    frame.putAttribute("_index", "_index");
    frame.putDataset(
        "_index", IntStream.rangeClosed(1, count).mapToObj(i -> prefix + i).toArray(String[]::new));
  }

  private int poisson(double mean) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  /** Returns a sum of plane waves, with the variance 1. */
  private double[] waves() {
    double[] sum = new double[places.length];
    for (int wave = 0; wave < PLANE_WAVES; wave++) {
      double angle = random.nextDouble(2 * Math.PI);
      double phase = random.nextDouble(2 * Math.PI);
      double[] rates = {20 * Math.PI * Math.cos(angle), 20 * Math.PI * Math.sin(angle)};
      for (int cell = 0; cell < sum.length; cell++) {
        double turn = rates[0] * places[cell][0] + rates[1] * places[cell][1] + phase;
        sum[cell] += Math.cos(turn) * Math.sqrt(2.0 / PLANE_WAVES);
      }
    }
    return sum;
  }

  private static byte[] header(int rows, int columns) {
    String start = "\u0093NUMPY\1\0" + (char) (HEADER_BYTES - 10) + "\0";
    String text =
        start
            + "{'descr': '<f8', 'fortran_order': False, 'shape': (%s, %s)}"
                .formatted(rows, columns);
    return (text + " ".repeat(HEADER_BYTES - 1 - text.length()) + "\n")
        .getBytes(StandardCharsets.ISO_8859_1);
  }
}
