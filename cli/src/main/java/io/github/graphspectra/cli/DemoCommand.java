package io.github.graphspectra.cli;

import io.github.graphspectra.cli.analysis.Data;
import io.github.graphspectra.cli.analysis.Estimate;
import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.ReportFile;
import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.report.Report;
import io.github.graphspectra.simulation.StationaryProcess.Sample;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.PowerSpectrum;
import io.github.graphspectra.spectrum.WindowedFourier;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    customSynopsis = "graphspectra demo [--out-dir DIR] [OPTIONS]",
    description = "Find a weak shared component under strong separate ones, on built-in data.",
    footer = {"%nExample:", "  graphspectra demo --out-dir first-look"})
final class DemoCommand implements Runnable {
  private static final String SPECTRUM = "spectrum.csv";
  private static final String REPORT = "report.html";
  private static final String COMPARISON = "compare.html";
  private static final int SENSORS = 300;
  private static final int BANDS = 40;

  private final CommonOptions common;

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description =
          "The folder for spectrum.csv, report.html and compare.html. Default: graphspectra-demo.")
  private Path folder = Path.of("graphspectra-demo");

  DemoCommand(CommonOptions common) {
    this.common = common;
  }

  @Override
  public void run() {
    common.outputs().prepareFolder(folder, SPECTRUM, REPORT, COMPARISON);
    Graph graph = Graphs.sensor(SENSORS, common.seed());
    ShiftOperator operator = common.configure(graph.laplacian());
    // This analysis needs no backend, so it uses one only if that is named.
    Solver solver = common.backend().isPresent() ? Solver.EXACT : Solver.CHEBYSHEV;
    Sample sample = DemoSignals.draw(operator, solver, common.seed());
    Data data = new Data(graph, operator, "laplacian", sample.x(), Optional.of(sample.y()));
    Estimate estimate =
        Estimate.inBands(data, WindowedFourier.on(operator).bands(BANDS).solver(solver));
    CrossSpectrum spectrum = (CrossSpectrum) estimate.spectrum();

    ResultTable.of(spectrum).write(folder.resolve(SPECTRUM));
    estimate
        .report()
        .title("A weak shared component on a sensor network")
        .coordinates(Graphs.sensorCoordinates(SENSORS, common.seed()))
        .detail("Seed", Long.toString(common.seed()))
        .command(common.commandLine())
        .write(folder.resolve(REPORT));
    common.terminal().print(story(spectrum, operator.highestFrequency()));
    common.terminal().note("Wrote " + folder.resolve(SPECTRUM) + " and " + folder.resolve(REPORT));
    compareMaps();
  }

  private void compareMaps() {
    Graph graph = Graphs.sensor(DemoMaps.NODES, common.seed());
    Coordinates places = Graphs.sensorCoordinates(DemoMaps.NODES, common.seed());
    ComparisonResult result =
        Comparison.on(common.configure(graph.laplacian()))
            .coordinates(places)
            .solver(Solver.EXACT)
            .among(DemoMaps.draw(places, common.seed()));
    Report report =
        Report.of(graph, result)
            .title("Eight generated maps on a sensor network")
            .coordinates(places)
            .detail("Maps", DemoMaps.STORY);
    ReportFile.write(report, List.of(), folder.resolve(COMPARISON), common);
  }

  /** Says what was hidden, and then what the estimate shows, whether or not that is it. */
  static String story(CrossSpectrum spectrum, double highestFrequency) {
    double planted = DemoSignals.SHARED_PLACE * highestFrequency;
    int peak = spectrum.peaks()[0];
    double at = spectrum.frequencies()[peak];
    Uncertainty uncertainty = Uncertainty.at(Uncertainty.DEFAULT_CONFIDENCE);
    double q = uncertainty.qValues(spectrum)[peak];
    boolean found =
        Math.abs(at - planted) <= DemoSignals.WIDTH * highestFrequency
            && q <= 1 - uncertainty.confidence();
    return """
        Two signals, x and y, were generated on a network of %s sensors. Each has a strong component
        of its own. Both share one with 1/%s of that power, hidden at the graph frequency %s.

        The power spectra peak at the strong components: x at %s, y at %s.
        The cross-spectrum peaks at %s, with a coherence of %s (q = %s).
        %s
        """
        .formatted(
            SENSORS,
            DemoSignals.OWN_AMPLITUDE * DemoSignals.OWN_AMPLITUDE,
            Wording.frequency(planted),
            tallest(spectrum.x()),
            tallest(spectrum.y()),
            Wording.frequency(at),
            Wording.number(spectrum.coherence()[peak]),
            Wording.number(q),
            found
                ? "The cross-spectrum found the hidden shared component."
                : "With this seed, the cross-spectrum missed the hidden shared component.");
  }

  private static String tallest(PowerSpectrum power) {
    return Wording.frequency(power.frequencies()[power.peaks()[0]]);
  }
}
