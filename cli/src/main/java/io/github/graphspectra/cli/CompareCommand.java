package io.github.graphspectra.cli;

import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.MapOptions;
import io.github.graphspectra.cli.option.MirrorOption;
import io.github.graphspectra.cli.option.ModelOptions;
import io.github.graphspectra.cli.option.Order;
import io.github.graphspectra.cli.option.OutputOptions;
import io.github.graphspectra.cli.option.PairOptions;
import io.github.graphspectra.cli.option.ReportOption;
import io.github.graphspectra.cli.option.Values;
import io.github.graphspectra.cli.terminal.UsageException;
import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.comparison.ScaleRelation;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.report.Report;
import java.nio.file.Path;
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

  @Mixin private final MapOptions input = new MapOptions();
  @Mixin private final PairOptions pairing = new PairOptions();
  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final MirrorOption mirror = new MirrorOption();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final ReportOption report = new ReportOption();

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

  CompareCommand(CommonOptions common) {
    this.common = common;
  }

  @Override
  public void run() {
    MapJob.checkOutputs(common, output, "--by-scale", "--by-sample", "--local");
    if (pairing.hasSamples()) {
      common
          .given()
          .refuse("cannot go with --samples; compare one sample alone for its own", "--local");
    } else if (bySampleFile != null) {
      throw new UsageException(
          "--by-sample needs samples; name their column with --samples FILE#COLUMN");
    }
    MapInputs inputs = input.read(common, reader -> pairing.addTo(reader, common.given()));
    checkSizeOfLocal(inputs);
    MapJob job = new MapJob(common, model, inputs);
    ComparisonResult result = compare(configured(job.comparison), inputs);
    summarize(job, result);
    job.save(byScaleFile, () -> ResultTable.byScale(result));
    job.save(bySampleFile, () -> ResultTable.bySample(result));
    job.save(localFile, () -> ResultTable.byNode(result));
    job.report(report, graph -> Report.of(graph, result));
    output.write(ResultTable.of(result), common.terminal());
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

  private Comparison configured(Comparison plain) {
    Comparison comparison = (betweenNodes ? plain.betweenNodes() : plain).mirror(mirror.axis());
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

  private void summarize(MapJob job, ComparisonResult result) {
    job.noteMethod(
        "correlation",
        "overall and at",
        result.pairs().get(0).scales().stream().map(ScaleRelation::wavelength).toList(),
        result.wavelengthUnit());
    result.samples().ifPresent(samples -> job.note("Study", samples.toString()));
    if (result.pairs().stream().anyMatch(Relation::isBetweenNodes)) {
      job.note("Between nodes", betweenNodes ? "all pairs" : "the categories of one column");
    }
    job.noteMirror(result.mirror());
    job.conclude(result.solverDescription(), result.conclusion(), result.warnings());
  }
}
