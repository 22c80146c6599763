package io.github.graphspectra.cli;

import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.ModelOptions;
import io.github.graphspectra.cli.option.OutputOptions;
import io.github.graphspectra.cli.option.ReportFile;
import io.github.graphspectra.cli.option.ReportOption;
import io.github.graphspectra.cli.option.Values;
import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.Mirror;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.inference.Conclusion;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.report.Report;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps that the commands on maps share, from reading their files to their summary. */
final class MapJob {
  final MapInputs inputs;

  /** With the user's settings, and all that was read but the maps. */
  final Comparison comparison;

  private final CommonOptions common;
  private final ModelOptions model;
  private final String backend;
  private final Map<String, String> account = new LinkedHashMap<>();

  MapJob(CommonOptions common, ModelOptions model, MapInputs inputs) {
    this.common = common;
    this.model = model;
    this.inputs = inputs;
    common.terminal().working("Preparing the graph");
    ShiftOperator laplacian = common.configure(inputs.graph().laplacian());
    backend = laplacian.algebra().backendName();
    comparison = model.on(laplacian, inputs);
  }

  /** Refuses, before any work, an output that cannot be written. */
  static void checkOutputs(CommonOptions common, OutputOptions output, String... tables) {
    output.check(common.outputs());
    Stream.of(tables).forEach(common.outputs()::checkTable);
    common.outputs().checkPage("--report");
  }

  /** Notes a statistic that is taken at the scales of these wavelengths, the finest first. */
  void noteMethod(String statistic, String where, List<Double> wavelengths, String unit) {
    double finest = wavelengths.get(0);
    note(
        "Method",
        "%s %s %s%s"
            .formatted(
                model.describe(statistic),
                where,
                Wording.count(wavelengths.size(), "scale"),
                Double.isNaN(finest)
                    ? ""
                    : ", with "
                        + Wording.wavelengths(
                            finest, wavelengths.get(wavelengths.size() - 1), unit)));
  }

  void noteMirror(Mirror mirror) {
    if (mirror != Mirror.NONE) {
      note("Mirror", "maps may be symmetric across the axis " + Values.word(mirror));
    }
  }

  /** Adds a line to the summary and to the report. */
  void note(String name, String value) {
    account.put(name, value);
    common.terminal().note(name + ": " + value);
  }

  void conclude(String solver, Conclusion conclusion, List<String> warnings) {
    note("Solver", solver + ", on the backend " + backend);
    common.terminal().conclude(conclusion);
    common.terminal().warn(warnings);
  }

  /** Writes a table, if its file was named. */
  void save(@Nullable Path file, Supplier<ResultTable> table) {
    if (file != null) {
      OutputOptions.save(table.get(), file, common.terminal());
    }
  }

  /** Writes the report, if its file was named. */
  void report(ReportOption option, Function<Graph, Report> start) {
    if (option.file().isPresent()) {
      Report report = start.apply(inputs.graph());
      inputs.coordinates().ifPresent(report::coordinates);
      account.forEach(report::detail);
      ReportFile.write(report, inputs.summary(), option.file().get(), common);
    }
  }
}
