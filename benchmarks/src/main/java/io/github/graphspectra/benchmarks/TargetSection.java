package io.github.graphspectra.benchmarks;

import io.github.graphspectra.benchmarks.Baseline.Python;
import io.github.graphspectra.benchmarks.workload.GraphSource;
import io.github.graphspectra.benchmarks.workload.InputFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** The speed targets of small jobs. */
final class TargetSection {
  private static final String OPENBLAS = "openblas";

  private final BenchmarkOptions settings;
  private final Path scratch;

  /** Commands that take a second or two are cheap to repeat, and noisy. */
  private final int shortRounds;

  private final Targets targets = Targets.titled("Targets. Times are in seconds.");

  TargetSection(BenchmarkOptions settings, Path scratch) {
    this.settings = settings;
    this.scratch = scratch;
    shortRounds = settings.rounds() + 2;
  }

  TimingTable measure() throws IOException, InterruptedException {
    demo();
    loops();
    if (settings.backends().contains(OPENBLAS)) {
      againstEigen();
    }
    Optional<Python> python = Baseline.findPython();
    if (python.isPresent()) {
      minnesota(python.get());
    }
    return targets.table();
  }

  private void demo() throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    double bare = new Command(java, "-version").median(3 * shortRounds).seconds();
    Command demo = new Command(settings.launcher(), "demo", "--out-dir", scratch.resolve("demo"));
    targets.atMost(15, "demo / java -version", demo.median(shortRounds).seconds(), bare);
  }

  private void loops() {
    targets.atLeast(
        2,
        "The recurrence on a road graph: scalar / vector loops",
        LoopsSection.seconds("road", "recurrence", false, settings.rounds()),
        LoopsSection.seconds("road", "recurrence", true, settings.rounds()));
  }

  private void againstEigen() {
    GraphSource graph = settings.isFull() ? settings.minnesota() : new GraphSource("sensor:1000");
    double eigen = BackendSection.trial("eigen", graph, OPENBLAS).cold(shortRounds).seconds();
    double checks = BackendSection.trial("checks", graph, OPENBLAS).cold(shortRounds).seconds();
    double robust = BackendSection.trial("robust", graph, OPENBLAS).cold(1).seconds();
    targets.atMost(0.05, graph.label() + ": our checks / OpenBLAS's eigen", checks, eigen - checks);
    targets.atMost(40, graph.label() + ": robust cross-spectrum / eigen", robust, eigen);
  }

  private void minnesota(Python python) throws IOException, InterruptedException {
    GraphSource graph = settings.minnesota();
    InputFiles files = InputFiles.write(graph.load(), scratch);
    Baseline scipy = Baseline.run(python, settings.baseline(), "exact", files, shortRounds);
    Command.Timing run = Baseline.analyze(settings.launcher(), files).median(shortRounds);
    targets.atLeast(
        3,
        graph.label() + ": " + python.scipy() + " / whole command",
        scipy.wholeSeconds(),
        run.seconds());
    double gap = scipy.csdGap(run.output());
    targets
        .table()
        .add(
            graph.label() + ": gap between the CSDs / their peak",
            "",
            "",
            gap,
            "<= 1e-7",
            Targets.verdict(gap <= 1e-7));
    if (settings.backends().contains(OPENBLAS)) {
      double exact = BackendSection.trial("wgftExact", graph, OPENBLAS).cold(shortRounds).seconds();
      targets.atMost(
          1.15,
          graph.label() + ": exact solver / " + python.scipy(),
          exact,
          scipy.computeSeconds());
    }
  }
}
