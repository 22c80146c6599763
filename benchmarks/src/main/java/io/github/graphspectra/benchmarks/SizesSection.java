package io.github.graphspectra.benchmarks;

import io.github.graphspectra.benchmarks.workload.InputFiles;
import io.github.graphspectra.benchmarks.workload.Tissue;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.NearestNeighbors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * That no graph small enough for exact counts of its scales is much slower than one just too large.
 */
final class SizesSection {
  private static final int[] SIZES = {6000, 400, 1000, 2000, 3500, 5000};

  private SizesSection() {}

  static TimingTable measure(BenchmarkOptions settings, Path scratch)
      throws IOException, InterruptedException {
    TimingTable table =
        new TimingTable(
            "Whole commands on two maps, in seconds, and over the time on 6,000 nodes. The target is at most 2.",
            "Points",
            "Nodes",
            "compare",
            "Ratio of compare",
            "analyze, octave",
            "Ratio of analyze");
    for (String kind : List.of("uniform", "cloud")) {
      double[] first = {};
      for (int nodes : SIZES) {
        double[] seconds = time(points(kind, nodes), settings, scratch);
        first = first.length == 0 ? seconds : first;
        table.add(
            kind, nodes, seconds[0], seconds[0] / first[0], seconds[1], seconds[1] / first[1]);
      }
    }
    return table;
  }

  private static double[][] points(String kind, int nodes) {
    SplittableRandom random = new SplittableRandom(nodes);
    double[][] points = new double[nodes][];
    Arrays.setAll(
        points,
        node ->
            kind.equals("cloud")
                ? new double[] {random.nextGaussian(), random.nextGaussian()}
                : random.doubles(2).toArray());
    return points;
  }

  private static double[] time(double[][] points, BenchmarkOptions settings, Path scratch)
      throws IOException, InterruptedException {
    InputFiles files =
        InputFiles.write(NearestNeighbors.of(6).graph(Coordinates.of(points)), scratch);
    Path places = Tissue.writePlaces(points, scratch.resolve("places.csv"));
    Command compare =
        new Command(
            settings.launcher(),
            "compare",
            "--coordinates=" + places,
            "--maps=" + files.x(),
            "--with=" + files.y());
    Command analyze =
        new Command(
            settings.launcher(),
            "analyze",
            "--graph=" + files.edges(),
            "--x=" + files.x(),
            "--y=" + files.y(),
            "--band-rule=octave");
    return new double[] {
      compare.median(settings.rounds()).seconds(), analyze.median(settings.rounds()).seconds()
    };
  }
}
