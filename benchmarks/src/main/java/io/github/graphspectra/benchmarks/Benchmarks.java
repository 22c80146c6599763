package io.github.graphspectra.benchmarks;

import io.github.graphspectra.InputException;
import io.github.graphspectra.benchmarks.workload.GraphSource;
import io.github.graphspectra.benchmarks.workload.InputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark command. Progress goes to standard error, and the tables to standard output. */
@CommandLine.Command(
    name = "benchmarks/run",
    description =
        "Times the backends, the Chebyshev solver and the readers, and compares with SciPy.",
    sortOptions = false)
public final class Benchmarks implements Callable<Integer> {
  enum Section {
    BACKENDS,
    CHEBYSHEV,
    GENOME,
    GROWTH,
    KERNELS,
    LOOPS,
    MAPS,
    READING,
    SIZES,
    SPARK,
    STUDY,
    TARGETS
  }

  @Parameters(
      paramLabel = "SECTION",
      description =
          "backends, chebyshev, genome, growth, kernels, loops, maps, reading, sizes, spark, study or targets; all by default.")
  private List<Section> sections = List.of(Section.values());

  @Mixin private BenchmarkOptions settings = new BenchmarkOptions();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private Benchmarks() {}

  /** Runs the command. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (error, command, parsed) -> {
                  boolean badInput = error instanceof IllegalArgumentException;
                  System.err.println(error instanceof InputException ? error.getMessage() : error);
                  return badInput ? 2 : 1;
                })
            .execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("graphspectra-benchmarks");
    List<TimingTable> tables = new ArrayList<>();
    try {
      for (Section section : sections) {
        tables.add(measure(section, scratch));
      }
    } finally {
      if (!tables.isEmpty()) {
        report(tables);
      }
      delete(scratch);
    }
    return 0;
  }

  @CommandLine.Command(
      name = "road-graph",
      description = "Writes edges.csv, x.csv and y.csv of a road-like graph.")
  void writeRoadGraph(
      @Parameters(paramLabel = "NODES") int nodes, @Parameters(paramLabel = "DIR") Path folder)
      throws IOException {
    InputFiles.write(new GraphSource("road:" + nodes).load(), folder);
  }

  private TimingTable measure(Section section, Path scratch)
      throws IOException, InterruptedException {
    return switch (section) {
      case BACKENDS -> new BackendSection(settings).measure();
      case CHEBYSHEV -> new ChebyshevSection(settings).measure();
      case GENOME -> new GenomeSection(settings, scratch).measure();
      case GROWTH -> new GrowthSection(settings).measure();
      case KERNELS -> new KernelSection(settings).measure();
      case LOOPS -> LoopsSection.measure(settings);
      case READING -> ReadingSection.measure(settings, scratch);
      case SIZES -> SizesSection.measure(settings, scratch);
      case MAPS -> new MapsSection(settings, scratch).measure();
      case SPARK -> SparkSection.measure(settings, scratch);
      case STUDY -> StudySection.measure(settings, scratch);
      case TARGETS -> new TargetSection(settings, scratch).measure();
    };
  }

  private void report(List<TimingTable> tables) throws IOException {
    System.out.println("\n" + machine());
    tables.forEach(table -> System.out.print("\n" + table));
    Path folder = Files.createDirectories(settings.outDir());
    TimingJson.write(machine(), tables, folder.resolve("results.json"));
    Files.writeString(folder.resolve("results.html"), TimingPage.of(machine(), tables));
    System.err.println("Wrote results.json and results.html in " + folder);
  }

  private static String machine() {
    return "%s %s, %s cores, Java %s, heap up to %s GB."
        .formatted(
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            Runtime.getRuntime().availableProcessors(),
            System.getProperty("java.version"),
            TimingTable.text(Runtime.getRuntime().maxMemory() / 1e9));
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
