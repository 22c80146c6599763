package io.github.graphspectra.benchmarks.workload;

import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.graph.Coordinates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Images of cell types in one coordinate range, of twelve donors in three groups. */
public record Cohort(int images) {
  private static final int TYPES = 16;
  private static final int DONORS = 12;
  private static final int GROUPS = 3;

  /** One image's cells. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Image(double[][] places, int[] types) {
    static Image of(int number) {
      SplittableRandom random = new SplittableRandom(number);
      double[][] places = new double[random.nextInt(1000, 3000)][];
      Arrays.setAll(places, cell -> random.doubles(2).toArray());
      return new Image(places, random.ints(places.length, 0, TYPES).toArray());
    }
  }

  /** Writes the columns cell, image, donor, group, x, y and type. */
  public Path write(Path file) throws IOException {
    List<String> rows = new ArrayList<>(List.of("cell,image,donor,group,x,y,type"));
    for (int number = 0; number < images; number++) {
      Image image = Image.of(number);
      for (int cell = 0; cell < image.types.length; cell++) {
        double[] place = image.places[cell];
        rows.add(
            "%s,%s,%s,%s,%s,%s,t%s"
                .formatted(
                    rows.size(),
                    number,
                    number % DONORS,
                    number % GROUPS,
                    place[0],
                    place[1],
                    image.types[cell]));
      }
    }
    return Files.write(file, rows);
  }

  /** Compares the types in each of so many images by a call of its own, and prints the seconds. */
  public static void main(String[] args) {
    long nanoseconds = 0;
    for (int number = 0; number < Integer.parseInt(args[0]); number++) {
      Image image = Image.of(number);
      Maps.Builder maps = Maps.builder(image.types.length);
      for (int type : IntStream.range(0, TYPES).toArray()) {
        maps.add(
            "type=t" + type,
            Arrays.stream(image.types).mapToDouble(own -> own == type ? 1 : 0).toArray());
      }
      long start = System.nanoTime();
      Comparison.on(Coordinates.of(image.places)).among(maps.build());
      nanoseconds += System.nanoTime() - start;
    }
    System.out.println(nanoseconds / 1e9);
  }
}
