package io.github.graphspectra.benchmarks.workload;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.NearestNeighbors;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Cells in a square, each joined to its six nearest, with maps of white noise, in one folder. */
public record TissueFiles(Path folder) {
  private static final int NEIGHBOURS = 6;
  private static final int HEADER_BYTES = 128;

  /** Writes the edge list, and the maps as a NumPy array with a row for each cell. */
  public static TissueFiles write(int cells, int maps, Path folder) throws IOException {
    TissueFiles files = new TissueFiles(Files.createDirectories(folder));
    SplittableRandom random = new SplittableRandom(1);
    double[][] places = new double[cells][];
    Arrays.setAll(places, cell -> random.doubles(2).toArray());
    InputFiles.writeEdges(
        NearestNeighbors.of(NEIGHBOURS).graph(Coordinates.of(places)), files.edges());
    try (OutputStream out = Files.newOutputStream(files.maps())) {
      out.write(header(cells, maps));
      for (int cell = 0; cell < cells; cell++) {
        ByteBuffer row = ByteBuffer.allocate(maps * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        while (row.hasRemaining()) {
          row.putDouble(random.nextGaussian());
        }
        out.write(row.array());
      }
    }
    return files;
  }

  /** Returns the edge list. */
  public Path edges() {
    return folder.resolve("edges.csv");
  }

  /** Returns the maps' file. */
  public Path maps() {
    return folder.resolve("maps.npy");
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
