package io.github.graphspectra.benchmarks;

import io.github.graphspectra.benchmarks.workload.Tissue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The commands around {@code compare}, each against it. A quick run has a tenth of the nodes. */
record MapsSection(BenchmarkOptions settings, Path scratch) {
  TimingTable measure() throws IOException, InterruptedException {
    Targets targets = Targets.titled("Surveys and surrogates. Times are in seconds.");
    int cells = settings.typicalNodes() / 5;
    Path genes = new Tissue(cells).writeGenes(500, scratch.resolve("genes.h5ad"));
    targets.atMost(
        1,
        "500 genes on %s cells, in a 2 GB heap: survey / compare of one gene with the rest"
            .formatted(cells),
        seconds("survey", "--coordinates=" + genes, "--maps=" + genes),
        seconds("compare", "--coordinates=" + genes, "--maps=" + genes + "#g1", "--with=" + genes));
    int nodes = settings.typicalNodes() / 1000 * 32;
    Tissue tissue = new Tissue(nodes);
    String places = "--coordinates=" + tissue.writePlaces(scratch.resolve("places.csv"));
    String maps = "--maps=" + tissue.writeMaps(2, scratch.resolve("two.npy"));
    double compare = seconds("compare", places, maps);
    for (String file : List.of("nulls.npy", "nulls.csv")) {
      targets.atMost(
          10,
          "1,000 surrogates on %s nodes, into %s / compare of two maps".formatted(nodes, file),
          seconds(
              "surrogates", places, maps + "#1", "--count=1000", "--out=" + scratch.resolve(file)),
          compare);
    }
    return targets.table();
  }

  private double seconds(String... arguments) throws IOException, InterruptedException {
    return new Command(
            Stream.concat(Stream.of(settings.launcher()), Stream.of(arguments)).toArray())
        .withJavaOptions("-Xmx2g")
        .median(settings.rounds())
        .seconds();
  }
}
