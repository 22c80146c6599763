package io.github.graphspectra.benchmarks;

import io.github.graphspectra.benchmarks.Baseline.Python;
import io.github.graphspectra.benchmarks.jmh.ChebyshevBenchmark;
import io.github.graphspectra.benchmarks.jmh.Measurement;
import io.github.graphspectra.benchmarks.jmh.Trial;
import io.github.graphspectra.benchmarks.workload.GraphSource;
import io.github.graphspectra.benchmarks.workload.InputFiles;
import io.github.graphspectra.benchmarks.workload.TissueFiles;
import io.github.graphspectra.spectrum.BandRule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoublePredicate;

/** The project's speed targets, each as the ratio of two times from this one run. */
final class TargetSection {
  private static final String SMALL_HEAP = "-Xmx1g";
  private static final String OPENBLAS = "openblas";
  private static final int MAPS = 256;
  private static final int SCALES = 7;

  private final BenchmarkOptions settings;
  private final Path scratch;

  /** Commands that take a second or two are cheap to repeat, and noisy. */
  private final int shortRounds;

  private final TimingTable table =
      new TimingTable(
          "Targets. Times are in seconds.",
          "Ratio",
          "Numerator",
          "Denominator",
          "Measured",
          "Target",
          "Met");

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
      road(python.get());
      tissue(python.get());
    } else {
      System.err.println("Install SciPy for the python3 on the path, to compare with it");
    }
    return table;
  }

  private void demo() throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    double bare = new Command(java, "-version").median(3 * shortRounds).seconds();
    Command demo = new Command(settings.launcher(), "demo", "--out-dir", scratch.resolve("demo"));
    atMost(15, "demo / java -version", demo.median(shortRounds).seconds(), bare);
  }

  private void loops() {
    atLeast(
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
    atMost(0.05, graph.label() + ": our checks / OpenBLAS's eigen", checks, eigen - checks);
    atMost(40, graph.label() + ": robust cross-spectrum / eigen", robust, eigen);
  }

  private void minnesota(Python python) throws IOException, InterruptedException {
    GraphSource graph = settings.minnesota();
    InputFiles files = InputFiles.write(graph.load(), scratch);
    Baseline scipy = Baseline.run(python, settings.baseline(), "exact", files, shortRounds);
    Command.Timing run = analyze(files).median(shortRounds);
    atLeast(
        3,
        graph.label() + ": " + python.scipy() + " / whole command",
        scipy.wholeSeconds(),
        run.seconds());
    double gap = scipy.csdGap(run.output());
    table.add(
        graph.label() + ": gap between the CSDs / their peak",
        "",
        "",
        gap,
        "<= 1e-7",
        verdict(gap <= 1e-7));
    if (settings.backends().contains(OPENBLAS)) {
      double exact = BackendSection.trial("wgftExact", graph, OPENBLAS).cold(shortRounds).seconds();
      atMost(
          1.15,
          graph.label() + ": exact solver / " + python.scipy(),
          exact,
          scipy.computeSeconds());
    }
  }

  private void road(Python python) throws IOException, InterruptedException {
    GraphSource graph = new GraphSource("road:" + settings.typicalNodes());
    InputFiles files = InputFiles.write(graph.load(), scratch);
    Baseline scipy =
        Baseline.run(python, settings.baseline(), "chebyshev", files, settings.rounds());
    double whole = analyze(files).withJavaOptions(SMALL_HEAP).median(settings.rounds()).seconds();
    Measurement compute =
        new Trial(ChebyshevBenchmark.class, "moments")
            .with("graph", graph.text())
            .with("threads", Runtime.getRuntime().availableProcessors())
            .with("bands", Baseline.BANDS)
            .with("rule", BandRule.PAPER)
            .withJvmOption(SMALL_HEAP)
            .cold(settings.rounds());
    String name =
        graph.label() + (settings.typicalNodes() < 1_000_000 ? " (targets are for a million)" : "");
    atLeast(10, name + ": " + python.scipy() + " / whole command", scipy.wholeSeconds(), whole);
    atLeast(
        20,
        name + ": " + python.scipy() + " / computation",
        scipy.computeSeconds(),
        compute.seconds());
    atMost(
        2,
        name + ": reading / " + python.scipy(),
        ReadingSection.trial(files).cold(1).seconds(),
        scipy.readSeconds());
    Command compare =
        new Command(
            settings.launcher(),
            "compare",
            "--graph=" + files.edges(),
            "--maps=" + files.x(),
            "--with=" + files.y());
    atMost(8, name + ": compare of two maps / analyze", compare.median(1).seconds(), whole);
  }

  private void tissue(Python python) throws IOException, InterruptedException {
    int cells = settings.typicalNodes() / 10;
    TissueFiles files = TissueFiles.write(cells, MAPS, scratch);
    Command scipy =
        new Command(
            python.command(),
            settings.compareBaseline(),
            files.edges(),
            files.maps(),
            SCALES,
            scratch.resolve("correlations.npy"));
    Command compare =
        new Command(
            settings.launcher(),
            "compare",
            "--graph=" + files.edges(),
            "--maps=" + files.maps(),
            "--scales=" + SCALES);
    atLeast(
        5,
        "%s maps on %s cells: %s / compare".formatted(MAPS, cells, python.scipy()),
        scipy.median(settings.rounds()).seconds(),
        compare.median(settings.rounds()).seconds());
  }

  private Command analyze(InputFiles files) {
    return new Command(
        settings.launcher(),
        "analyze",
        "--graph=" + files.edges(),
        "--x=" + files.x(),
        "--y=" + files.y(),
        "--bands=" + Baseline.BANDS,
        "--band-rule=paper",
        "--center=none");
  }

  private void atLeast(Number target, String name, double numerator, double denominator) {
    addRatio(name, numerator, denominator, ">= " + target, ratio -> ratio >= target.doubleValue());
  }

  private void atMost(Number target, String name, double numerator, double denominator) {
    addRatio(name, numerator, denominator, "<= " + target, ratio -> ratio <= target.doubleValue());
  }

  private void addRatio(
      String name, double numerator, double denominator, String target, DoublePredicate met) {
    double ratio = numerator / denominator;
    table.add(name, numerator, denominator, ratio, target, verdict(met.test(ratio)));
  }

  private static String verdict(boolean met) {
    return met ? "yes" : "no";
  }
}
