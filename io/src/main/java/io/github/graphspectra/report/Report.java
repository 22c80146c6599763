package io.github.graphspectra.report;

import static io.github.graphspectra.internal.wording.Wording.count;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Explanation;
import io.github.graphspectra.comparison.Survey;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.inference.Delays;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.job.Operands;
import io.github.graphspectra.report.internal.page.Page;
import io.github.graphspectra.report.internal.sketch.Sketch;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.JointSpectrum;
import io.github.graphspectra.spectrum.PowerSpectrum;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds one HTML file that works offline: the findings in plain words, the spectra with their
 * uncertainty, the graph coloured by the signals and by what they share, and how it was all
 * computed. Every text stays text, whatever it contains. A large graph or spectrum is thinned, so
 * that the file stays under 5 MB, or 10 MB for a comparison.
 *
 * <p>A report is a builder: its methods change it, and it is not for sharing between threads.
 */
public final class Report {
  private final Graph graph;
  private final Analysis analysis;

  private final Map<String, String> details = new LinkedHashMap<>();
  private String title;
  private Notices warnings = Notices.from();
  private Function<Notice, String> wording = Notice::toString;
  private List<String> names = List.of("x", "y");
  private Uncertainty uncertainty = Uncertainty.at(Uncertainty.DEFAULT_CONFIDENCE);
  private @Nullable Coordinates coordinates;
  private String command = "";

  private Report(Graph graph, Analysis analysis, String title) {

    this.graph = graph;
    this.analysis = analysis;
    this.title = title;
  }

  /** Starts the report of a power spectrum, with the signals that it was estimated from. */
  public static Report of(Graph graph, Signals x, PowerSpectrum spectrum) {
    Operands.require(graph.nodeCount(), x);
    return new Report(graph, new PowerAnalysis(x, spectrum), "Power spectrum");
  }

  /** Starts the report of a cross-spectrum, with the operator and signals that it came from. */
  public static Report of(
      Graph graph, ShiftOperator operator, Signals x, Signals y, CrossSpectrum spectrum) {
    Operands.require(operator.size(), x, y);
    Operands.require(graph.nodeCount(), x);
    return new Report(
        graph, new CrossAnalysis(operator, x, y, spectrum), "Cross-spectral analysis");
  }

  /** Starts the report of a comparison of maps on this graph. It keeps the strongest pairs. */
  public static Report of(Graph graph, ComparisonResult result) {
    requireNodes(graph, result.labels());
    return new Report(graph, new ComparisonAnalysis(result), "Comparison of maps");
  }

  /** Starts the report of a survey on this graph. It keeps the most structured maps. */
  public static Report of(Graph graph, Survey survey) {
    requireNodes(graph, survey.labels());
    return new Report(graph, new SurveyAnalysis(survey), "Survey of maps");
  }

  /** Starts the report of an explanation on this graph. */
  public static Report of(Graph graph, Explanation explanation) {
    requireNodes(graph, explanation.labels());
    return new Report(graph, new ExplanationAnalysis(explanation), "Maps explained by predictors");
  }

  private static void requireNodes(Graph graph, List<String> labels) {
    if (!graph.labels().equals(labels)) {
      throw new InputException(
          "The maps were compared on other nodes than this graph's; give the graph that was used");
    }
  }

  /** Starts the report of the delays between two series on this graph. */
  public static Report of(Graph graph, Delays delays) {
    return new Report(
        graph,
        new JointAnalysis(delays.spectrum(), Optional.of(delays)),
        "Delays by scale and period");
  }

  /** Starts the report of one series' joint power. */
  public static Report of(Graph graph, JointSpectrum<PowerSpectrum> power) {
    return new Report(
        graph, new JointAnalysis(power, Optional.empty()), "Power by scale and period");
  }

  /** Sets the heading. */
  public Report title(String text) {
    title = text;
    return this;
  }

  /** Says what x is, such as "temperature" or the name of its file. */
  public Report nameOfX(String name) {
    names = List.of(name, names.get(1));
    return this;
  }

  /** Says what y is. */
  public Report nameOfY(String name) {
    names = List.of(names.get(0), name);
    return this;
  }

  /** Draws the nodes at their first two coordinates, matched by label, instead of in a layout. */
  public Report coordinates(Coordinates positions) {
    coordinates = positions;
    return this;
  }

  /** Sets the confidence of the intervals, and 1 minus the level of the tests; by default 0.95. */
  public Report confidence(double level) {
    uncertainty = Uncertainty.at(level);
    return this;
  }

  /** Adds warnings to those of the spectrum, such as those from reading the files. */
  public Report warnings(List<String> more) {
    warnings = warnings.union(more);
    return this;
  }

  /** Sets how warnings and doubts are worded, so that a front end can name its own options. */
  public Report wording(Function<Notice, String> words) {
    wording = words;
    return this;
  }

  /** Adds a row to the closing table, such as the estimator or the seed, or replaces its value. */
  public Report detail(String name, String value) {
    details.put(name, value);
    return this;
  }

  /** Sets the command or the code that runs the analysis again. */
  public Report command(String text) {
    command = text;
    return this;
  }

  /**
   * Writes the file, whole or not at all. Each range that is mapped costs a filter of x and y.
   *
   * @throws InputException if a node has no coordinates, or the file cannot be written
   */
  public void write(Path file) {
    Coordinates places = analysis.hasOneSpace() ? coordinates : null;
    Lazy<Sketch> sketch =
        new Lazy<>(() -> places == null ? Sketch.of(graph) : Sketch.of(graph, places));
    Notices all = warnings.union(analysis.warnings());
    Page page = new Page(title, subtitle(), wording);
    analysis.describe(page, new Presentation(names, uncertainty, sketch, all));
    page.provenance(facts(), command).write(file);
  }

  private String subtitle() {
    List<String> parts = new ArrayList<>();
    List<String> symbols = analysis.symbols();
    for (int i = 0; i < symbols.size(); i++) {
      if (!names.get(i).equals(symbols.get(i))) {
        parts.add(symbols.get(i) + ": " + names.get(i));
      }
    }
    parts.add(count(graph.nodeCount(), "node"));
    parts.add(count(graph.edgeCount(), graph.isDirected() ? "directed edge" : "edge"));
    parts.add(analysis.extent());
    return String.join(" · ", parts);
  }

  private Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>(details);
    analysis.facts(uncertainty).forEach(facts::putIfAbsent);
    return facts;
  }
}
