package io.github.graphspectra.benchmarks;

import io.github.graphspectra.benchmarks.Baseline.Python;
import io.github.graphspectra.benchmarks.workload.GraphSource;
import io.github.graphspectra.benchmarks.workload.InputFiles;
import io.github.graphspectra.benchmarks.workload.Tissue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Whole commands at the size of a genome. A quick run has a tenth of the nodes and genes. */
final class GenomeSection {
  private static final int MAPS = 256;
  private static final int SCALES = 8;
  private static final String GRAM =
      "import numpy, time; x = numpy.random.default_rng(1).random((%s, %s), 'f4');"
          + " start = time.perf_counter(); x.T @ x; print(time.perf_counter() - start)";

  private final BenchmarkOptions settings;
  private final Path scratch;
  private final int cells;
  private final Targets targets = Targets.titled("A genome on one machine. Times are in seconds.");

  GenomeSection(BenchmarkOptions settings, Path scratch) {
    this.settings = settings;
    this.scratch = scratch;
    cells = settings.typicalNodes() / 10;
  }

  TimingTable measure() throws IOException, InterruptedException {
    Optional<Python> python = Baseline.findPython();
    if (python.isPresent()) {
      tissue(python.get());
      allPairs(python.get());
      road(python.get());
    }
    oneGene();
    return targets.table();
  }

  private void tissue(Python python) throws IOException, InterruptedException {
    Tissue tissue = new Tissue(cells);
    Path edges = tissue.writeEdges(scratch.resolve("edges.csv"));
    Path maps = tissue.writeMaps(MAPS, scratch.resolve("maps.npy"));
    Path output = scratch.resolve("correlations.npy");
    targets.atLeast(
        7,
        "%s maps on %s cells: %s / compare".formatted(MAPS, cells, python.scipy()),
        seconds(
            new Command(python.command(), settings.compareBaseline(), edges, maps, SCALES, output)),
        seconds(
            new Command(
                settings.launcher(),
                "compare",
                "--graph=" + edges,
                "--coordinates=" + tissue.writePlaces(scratch.resolve("places.csv")),
                "--maps=" + maps,
                "--scales=" + SCALES)));
  }

  private void allPairs(Python python) throws IOException, InterruptedException {
    int genes = cells * 6 / 100;
    Path file = genes(cells, genes);
    Command compare =
        new Command(
            settings.launcher(),
            "compare",
            "--coordinates=" + file,
            "--maps=" + file,
            "--top=1000");
    targets.atMost(
        25,
        "All pairs of %s genes on %s cells: compare / NumPy's X'X in floats"
            .formatted(genes, cells),
        compare.withJavaOptions("-Xmx12g").median(1).seconds(),
        Double.parseDouble(
            new Command(python.command(), "-c", GRAM.formatted(cells, genes)).run().output()));
  }

  private void road(Python python) throws IOException, InterruptedException {
    GraphSource graph = new GraphSource("road:" + 10 * cells);
    InputFiles files = InputFiles.write(graph.load(), scratch);
    targets.atLeast(
        8,
        graph.label() + ": " + python.scipy() + " / analyze",
        Baseline.run(python, settings.baseline(), "chebyshev", files, settings.rounds())
            .wholeSeconds(),
        seconds(Baseline.analyze(settings.launcher(), files).withJavaOptions("-Xmx1g")));
  }

  private void oneGene() throws IOException, InterruptedException {
    Path file = genes(2 * cells, 500);
    String name = "One gene against 500 on %s cells".formatted(2 * cells);
    double seconds = oneGene(settings.launcher(), file);
    if (settings.release().isPresent()) {
      targets.atLeast(
          10, name + ": the release / compare", oneGene(settings.release().get(), file), seconds);
    }
    targets.atMost(
        15,
        name + " / on a tenth of them",
        seconds,
        oneGene(settings.launcher(), genes(cells / 5, 500)));
    targets.atMost(
        15, name + " / against 50", seconds, oneGene(settings.launcher(), genes(2 * cells, 50)));
  }

  private double oneGene(Path launcher, Path file) throws IOException, InterruptedException {
    return seconds(
        new Command(
                launcher,
                "compare",
                "--coordinates=" + file,
                "--maps=" + file + "#g1",
                "--with=" + file)
            .withJavaOptions("-Xmx2g"));
  }

  private Path genes(int cellCount, int geneCount) {
    return new Tissue(cellCount)
        .writeGenes(geneCount, scratch.resolve("%sx%s.h5ad".formatted(cellCount, geneCount)));
  }

  private double seconds(Command command) throws IOException, InterruptedException {
    return command.median(settings.rounds()).seconds();
  }
}
