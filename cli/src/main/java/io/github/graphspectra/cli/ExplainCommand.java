package io.github.graphspectra.cli;

import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.MapOptions;
import io.github.graphspectra.cli.option.MirrorOption;
import io.github.graphspectra.cli.option.ModelOptions;
import io.github.graphspectra.cli.option.Order;
import io.github.graphspectra.cli.option.OutputOptions;
import io.github.graphspectra.cli.option.ReportOption;
import io.github.graphspectra.comparison.Explanation;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    customSynopsis =
        "graphspectra explain (--graph FILE | --coordinates FILE) --maps FILE... --by FILE... [OPTIONS]",
    description = "Find how much of each map some other maps explain, and which of them matter.",
    footer = {
      "%nExample:",
      "  graphspectra explain --coordinates parcels.csv --maps disorders.csv \\",
      "      --by receptors.csv --by-predictor shares.csv --report explain.html"
    })
final class ExplainCommand implements Runnable {
  private final CommonOptions common;

  @Mixin private final MapOptions input = new MapOptions();
  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final MirrorOption mirror = new MirrorOption();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final ReportOption report = new ReportOption();

  @Option(
      names = "--by",
      paramLabel = "FILE",
      arity = "1..*",
      required = true,
      order = Order.FIRST,
      description = "The predictors, which explain each of --maps together.")
  private List<Path> predictors = new ArrayList<>();

  @Option(
      names = "--by-predictor",
      paramLabel = "FILE",
      order = Order.OUTPUT,
      description = "Also write each predictor's coefficient, dominance and test.")
  private @Nullable Path byPredictorFile;

  @Option(
      names = "--by-scale",
      paramLabel = "FILE",
      order = Order.OUTPUT,
      description = "Also write each map's R-squared and test at each scale.")
  private @Nullable Path byScaleFile;

  ExplainCommand(CommonOptions common) {
    this.common = common;
  }

  @Override
  public void run() {
    MapJob.checkOutputs(common, output, "--by-predictor", "--by-scale");
    // Leaving a predictor out would change the question.
    common.given().ruleOut("--missing drop-realizations");
    MapInputs inputs = input.read(common, reader -> reader.with(predictors.toArray(Path[]::new)));
    MapJob job = new MapJob(common, model, inputs);
    Explanation explanation =
        job.comparison.mirror(mirror.axis()).explain(inputs.maps(), inputs.with().orElseThrow());
    job.noteMethod(
        "least squares",
        "overall and at",
        explanation.maps().get(0).scales().stream().map(Explanation.ScaleFit::wavelength).toList(),
        explanation.wavelengthUnit());
    job.noteMirror(explanation.mirror());
    job.conclude(explanation.solverDescription(), explanation.conclusion(), explanation.warnings());
    job.save(byScaleFile, () -> ResultTable.byScale(explanation));
    job.save(byPredictorFile, () -> ResultTable.byPredictor(explanation));
    job.report(report, graph -> Report.of(graph, explanation));
    output.write(ResultTable.of(explanation), common.terminal());
  }
}
