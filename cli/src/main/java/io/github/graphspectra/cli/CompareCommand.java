package io.github.graphspectra.cli;

import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.MapOptions;
import io.github.graphspectra.cli.option.Order;
import io.github.graphspectra.cli.option.OutputOptions;
import io.github.graphspectra.cli.option.ReportFile;
import io.github.graphspectra.cli.option.Values;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.cli.terminal.UsageException;
import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Mirror;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.comparison.ScaleRelation;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.report.Report;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    customSynopsis =
        "graphspectra compare (--graph FILE | --coordinates FILE) --maps FILE... [OPTIONS]",
    description =
        "Find which maps are related, at what scale, and whether that is more than chance.",
    footer = {
      "%nExamples:",
      "  graphspectra compare --coordinates places.csv --maps rates.csv --report report.html",
      "  graphspectra compare --graph edges.csv --maps genes.csv#Penk --with genes.csv \\",
      "      --given depth.csv --top 20 --out pairs.csv --by-scale scales.csv",
      "  graphspectra compare --coordinates cells.csv#x,y --maps cells.csv#type \\",
      "      --samples cells.csv#image --subjects cells.csv#donor --groups cells.csv#stage"
    })
final class CompareCommand implements Runnable {
  /** About 4 GB of CSV. */
  private static final long MOST_LOCAL_ROWS = 100_000_000;

  private final CommonOptions common;
  private final Terminal terminal;

  @Mixin private final MapOptions input = new MapOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Option(
      names = "--rank",
      order = Order.SIGNALS,
      description = "Turn each map and covariate into normal scores first.")
  private boolean rank;

  @Option(
      names = "--between-nodes",
      order = Order.METHOD,
      description =
          "Leave out what two maps share at the same node. Default: only for the categories of one column.")
  private boolean betweenNodes;

  @Option(
      names = "--top",
      paramLabel = "N",
      converter = Values.Count.class,
      order = Order.OUTPUT,
      description = "Keep only the N strongest pairs. Their q-values still allow for all.")
  private @Nullable Integer top;

  @Option(
      names = "--by-scale",
      paramLabel = "FILE",
      order = Order.OUTPUT,
      description = "Also write each pair's correlation and test at each scale.")
  private @Nullable Path byScaleFile;

  @Option(
      names = "--by-sample",
      paramLabel = "FILE",
      order = Order.OUTPUT,
      description = "Also write each sample's own correlations, overall and at each scale.")
  private @Nullable Path bySampleFile;

  @Option(
      names = "--local",
      paramLabel = "FILE",
      order = Order.OUTPUT,
      description = "Also write each pair's correlation around each node, at each scale.")
  private @Nullable Path localFile;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      order = Order.OUTPUT,
      description = "Also write charts and findings as one .html file.")
  private @Nullable Path reportFile;

  @Option(
      names = "--scales",
      paramLabel = "K",
      converter = Values.Count.class,
      order = Order.METHOD,
      description = "Use the K finest scales, up to 12. Default: all that can be tested, up to 9.")
  private @Nullable Integer scales;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      order = Order.METHOD,
      description = "exact, chebyshev (no eigenvectors), or auto (default), the faster.")
  private Solver solver = Solver.AUTO;

  @Option(
      names = "--mirror",
      paramLabel = "AXIS",
      order = Order.METHOD,
      description =
          "x, y, z or none: the axis across which maps may be symmetric. Default: auto, from 3-D coordinates.")
  private Mirror mirror = Mirror.AUTO;

  CompareCommand(CommonOptions common) {
    this.common = common;
    terminal = common.terminal();
  }

  @Override
  public void run() {
    output.check(common.outputs());
    common.outputs().checkTable("--by-scale");
    common.outputs().checkTable("--by-sample");
    common.outputs().checkTable("--local");
    common.outputs().checkPage("--report");
    if (input.hasSamples()) {
      common
          .given()
          .refuse("cannot go with --samples; compare one sample alone for its own", "--local");
    } else if (bySampleFile != null) {
      throw new UsageException(
          "--by-sample needs samples; name their column with --samples FILE#COLUMN");
    }
    MapInputs inputs = input.read(common);
    checkSizeOfLocal(inputs);
    terminal.working("Preparing the graph");
    ShiftOperator laplacian = common.configure(inputs.graph().laplacian());
    ComparisonResult result = compare(configured(Comparison.on(laplacian), inputs), inputs);

    Map<String, String> account = account(result, laplacian);
    account.forEach((name, value) -> terminal.note(name + ": " + value));

    terminal.conclude(result.conclusion());
    terminal.warn(result.warnings());

    if (byScaleFile != null) {
      OutputOptions.save(ResultTable.byScale(result), byScaleFile, terminal);
    }
    if (bySampleFile != null) {
      OutputOptions.save(ResultTable.bySample(result), bySampleFile, terminal);
    }
    if (localFile != null) {
      OutputOptions.save(ResultTable.byNode(result), localFile, terminal);
    }
    if (reportFile != null) {
      Report report = Report.of(inputs.graph(), result);
      inputs.coordinates().ifPresent(report::coordinates);
      account.forEach(report::detail);
      ReportFile.write(report, inputs.summary(), reportFile, common);
    }
    output.write(ResultTable.of(result), terminal);
  }

  private void checkSizeOfLocal(MapInputs inputs) {
    long maps = inputs.maps().count();
    long all =
        inputs
            .with()
            .map(others -> maps * others.count())
            .orElse(inputs.pairs().isEmpty() ? maps * (maps - 1) / 2 : inputs.pairs().size());
    long pairs = top == null ? all : Math.min(all, top);
    if (localFile != null
        && pairs > 1
        && (double) pairs * inputs.graph().nodeCount() > MOST_LOCAL_ROWS / 8.0) {
      throw new UsageException(
          "--local would write a row for each scale of %s at %s; keep fewer pairs with --top or --pairs"
              .formatted(
                  Wording.count(pairs, "pair"), Wording.count(inputs.graph().nodeCount(), "node")));
    }
  }

  private Comparison configured(Comparison plain, MapInputs inputs) {
    Comparison comparison = plain.solver(solver).mirror(mirror);
    comparison = inputs.coordinates().map(comparison::coordinates).orElse(comparison);
    comparison = inputs.given().map(comparison::given).orElse(comparison);
    comparison = inputs.samples().map(comparison::samples).orElse(comparison);
    comparison = betweenNodes ? comparison.betweenNodes() : comparison;
    comparison = rank ? comparison.ranked() : comparison;
    comparison = scales == null ? comparison : comparison.scales(scales);
    return top == null ? comparison : comparison.top(top);
  }

  private static ComparisonResult compare(Comparison comparison, MapInputs inputs) {
    if (inputs.with().isPresent()) {
      return comparison.between(inputs.maps(), inputs.with().get());
    }
    return inputs.pairs().isEmpty()
        ? comparison.among(inputs.maps())
        : comparison.pairs(inputs.maps(), inputs.pairs());
  }

  private Map<String, String> account(ComparisonResult result, ShiftOperator laplacian) {
    List<ScaleRelation> all = result.pairs().get(0).scales();
    double finest = all.get(0).wavelength();
    String lengths =
        Double.isNaN(finest)
            ? ""
            : ", with "
                + Wording.wavelengths(
                    finest, all.get(all.size() - 1).wavelength(), result.wavelengthUnit());
    Map<String, String> account = new LinkedHashMap<>();
    account.put(
        "Method",
        "correlation%s overall and at %s%s"
            .formatted(
                rank ? " of normal scores" : "", Wording.count(all.size(), "scale"), lengths));
    result.samples().ifPresent(samples -> account.put("Study", samples.toString()));
    if (result.pairs().stream().anyMatch(Relation::isBetweenNodes)) {
      account.put("Between nodes", betweenNodes ? "all pairs" : "the categories of one column");
    }
    if (result.mirror() != Mirror.NONE) {
      account.put(
          "Mirror", "maps may be symmetric across the axis " + Values.word(result.mirror()));
    }
    account.put(
        "Solver",
        result.solverDescription() + ", on the backend " + laplacian.algebra().backendName());
    return account;
  }
}
