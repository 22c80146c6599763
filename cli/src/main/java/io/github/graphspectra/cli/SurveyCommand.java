package io.github.graphspectra.cli;

import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.MapOptions;
import io.github.graphspectra.cli.option.ModelOptions;
import io.github.graphspectra.cli.option.Order;
import io.github.graphspectra.cli.option.OutputOptions;
import io.github.graphspectra.cli.option.ReportOption;
import io.github.graphspectra.cli.option.SamplesOption;
import io.github.graphspectra.comparison.Survey;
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
        "graphspectra survey (--graph FILE | --coordinates FILE) --maps FILE... [OPTIONS]",
    description =
        "Find which maps have spatial structure, at what scale, and which belong together.",
    footer = {
      "%nExample:",
      "  graphspectra survey --coordinates tissue.h5ad --maps tissue.h5ad \\",
      "      --normalize-counts --out genes.csv --scores modules.csv --report survey.html"
    })
final class SurveyCommand implements Runnable {
  private final CommonOptions common;

  @Mixin private final MapOptions input = new MapOptions();
  @Mixin private final SamplesOption samples = new SamplesOption();
  @Mixin private final ModelOptions model = new ModelOptions();
  @Mixin private final OutputOptions output = new OutputOptions();
  @Mixin private final ReportOption report = new ReportOption();

  @Option(
      names = "--by-scale",
      paramLabel = "FILE",
      order = Order.OUTPUT,
      description = "Also write each map's power at each scale, which is 1 for noise.")
  private @Nullable Path byScaleFile;

  @Option(
      names = "--scores",
      paramLabel = "FILE",
      order = Order.OUTPUT,
      description = "Also write each module's score at every node.")
  private @Nullable Path scoresFile;

  SurveyCommand(CommonOptions common) {
    this.common = common;
  }

  @Override
  public void run() {
    MapJob.checkOutputs(common, output, "--by-scale", "--scores");
    MapInputs inputs = input.read(common, samples::addTo);
    MapJob job = new MapJob(common, model, inputs);
    Survey survey = job.comparison.survey(inputs.maps());
    job.noteMethod(
        "Moran's I",
        "and power at",
        survey.maps().get(0).scales().stream().map(Survey.Power::wavelength).toList(),
        survey.wavelengthUnit());
    survey
        .samples()
        .ifPresent(all -> job.note("Study", Wording.count(all.names().size(), "sample")));
    job.conclude(survey.solverDescription(), survey.conclusion(), survey.warnings());
    job.save(byScaleFile, () -> ResultTable.byScale(survey));
    job.save(scoresFile, () -> ResultTable.scores(survey));
    job.report(report, graph -> Report.of(graph, survey));
    output.write(ResultTable.of(survey), common.terminal());
  }
}
