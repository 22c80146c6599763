package io.github.graphspectra.output;

import io.github.graphspectra.InputException;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Explanation;
import io.github.graphspectra.comparison.MapModule;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.comparison.ScaleRelation;
import io.github.graphspectra.comparison.Survey;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.inference.Delays;
import io.github.graphspectra.inference.StationarityLevel;
import io.github.graphspectra.inference.Uncertainty;
import io.github.graphspectra.internal.job.Operands;
import io.github.graphspectra.io.internal.edge.ListedOrder;
import io.github.graphspectra.io.internal.value.Readings;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import io.github.graphspectra.output.internal.AtomicFile;
import io.github.graphspectra.output.internal.ComparisonRows;
import io.github.graphspectra.output.internal.RowWriter;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.JointSpectrum;
import io.github.graphspectra.spectrum.PowerSpectrum;
import io.github.graphspectra.spectrum.Spectrum;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A spectrum, a test, a graph or signals as a table, to be written as CSV or JSON. Immutable.
 *
 * <p>Numbers are written in full precision. In CSV, a label that a spreadsheet would run as a
 * formula gets an apostrophe, which reading takes off again.
 *
 * <pre>{@code
 * ResultTable.of(spectrum).write(Path.of("spectrum.csv"));
 * }</pre>
 */
public final class ResultTable {
  interface RowSource {
    void writeTo(RowWriter out) throws IOException;
  }

  private interface CellValues {
    double at(int row, int column);
  }

  private final List<String> names;
  private final RowSource rows;

  ResultTable(List<String> names, RowSource rows) {
    this.names = names;
    this.rows = rows;
  }

  /** Returns {@linkplain #of(Spectrum, Uncertainty) a spectrum's table} with 95% intervals. */
  public static ResultTable of(Spectrum spectrum) {
    return of(spectrum, Uncertainty.at(Uncertainty.DEFAULT_CONFIDENCE));
  }

  /**
   * Returns a row for each band or eigenvalue, ascending.
   *
   * <p>The columns are {@code frequency}, {@code psd_x}, {@code dof}, {@code psd_x_low} and {@code
   * psd_x_high}, and {@code frequency_im} if an eigenvalue is complex. A cross-spectrum adds {@code
   * psd_y}, {@code csd_re}, {@code csd_im}, {@code coherence}, {@code psd_y_low}, {@code
   * psd_y_high}, {@code csd_se}, {@code coherence_low}, {@code coherence_high}, {@code p_value},
   * {@code q_value}, {@code gain} and {@code phase}. Last comes {@code wavelength}, if the spectrum
   * has them.
   */
  public static ResultTable of(Spectrum spectrum, Uncertainty uncertainty) {
    Map<String, double[]> columns = SpectrumColumns.of(spectrum, uncertainty);
    return new ResultTable(
        List.copyOf(columns.keySet()),
        out -> {
          for (int row = 0; row < spectrum.size(); row++) {
            for (double[] column : columns.values()) {
              out.number(column[row]);
            }
            out.endRow();
          }
        });
  }

  /**
   * Returns a row for each pair of maps, with the columns {@code x, y, r, n_effective, p_value,
   * q_value, scale_p_value, scale_q_value, best_scale, best_wavelength, best_r, r_low, r_high}.
   * Samples add {@code samples, heterogeneity}, and groups {@code group_p_value, group_q_value} and
   * {@code r_GROUP} for each.
   */
  public static ResultTable of(ComparisonResult result) {
    return of(ComparisonRows.PAIRS, result);
  }

  private static ResultTable of(ComparisonRows table, ComparisonResult result) {
    return new ResultTable(
        table.names(result.samples()), out -> table.write(result.pairs(), result.samples(), out));
  }

  /**
   * Returns a row for each pair and scale: {@code x, y, scale, frequency, wavelength, r, dof,
   * p_value}. Samples add the columns from {@code r_low} on that a pair has.
   */
  public static ResultTable byScale(ComparisonResult result) {
    return of(ComparisonRows.BY_SCALE, result);
  }

  /** Returns a row for each map and scale: {@code map, scale, frequency, wavelength, power}. */
  public static ResultTable byScale(Survey survey) {
    return new ResultTable(SurveyRows.OF_SCALES, out -> SurveyRows.scales(survey, out));
  }

  /** Returns a row for each map and scale: {@code map, scale, wavelength, r_squared, p_value}. */
  public static ResultTable byScale(Explanation explanation) {
    return new ResultTable(
        ExplanationRows.OF_SCALES, out -> ExplanationRows.scales(explanation, out));
  }

  /**
   * Returns a row for each map and predictor: {@code map, predictor, coefficient, dominance,
   * p_value, q_value}.
   */
  public static ResultTable byPredictor(Explanation explanation) {
    return new ResultTable(
        ExplanationRows.OF_PREDICTORS, out -> ExplanationRows.predictors(explanation, out));
  }

  /** Returns the modules' scores, with the columns {@code node, module_1, module_2} and so on. */
  public static ResultTable scores(Survey survey) {
    List<double[]> scores = survey.modules().stream().map(MapModule::scores).toList();
    return labelled(
        Labels.of(survey.labels()),
        IntStream.rangeClosed(1, scores.size()).mapToObj(module -> "module_" + module).toList(),
        (node, module) -> scores.get(module)[node]);
  }

  /**
   * Returns each sample's own correlations: {@code x, y, sample, subject, group, scale, wavelength,
   * r, dof}. The scale is empty for the whole maps.
   *
   * @throws InputException if the comparison has no samples
   */
  public static ResultTable bySample(ComparisonResult result) {
    return of(ComparisonRows.BY_SAMPLE, result);
  }

  /**
   * Returns the local correlations, {@code x, y, node, scale, r}, which are computed as they are
   * written.
   */
  public static ResultTable byNode(ComparisonResult result) {
    return new ResultTable(List.of("x", "y", "node", "scale", "r"), out -> writeLocal(result, out));
  }

  private static void writeLocal(ComparisonResult result, RowWriter out) throws IOException {
    List<String> labels = result.labels();
    for (Relation pair : result.pairs()) {
      for (ScaleRelation scale : pair.scales()) {
        double[] local = pair.localCorrelation(scale.scale());
        for (int node = 0; node < local.length; node++) {
          out.text(pair.x())
              .text(pair.y())
              .text(labels.get(node))
              .count(scale.scale())
              .number(local[node])
              .endRow();
        }
      }
    }
  }

  /**
   * Returns a row for each map, the most structured first: {@code map, spatial_share, morans_i,
   * best_scale, best_wavelength, p_value, q_value, module}.
   */
  public static ResultTable of(Survey survey) {
    return new ResultTable(SurveyRows.OF_MAPS, out -> SurveyRows.maps(survey, out));
  }

  /** Returns a row for each map: {@code map, r_squared, chance_r_squared, p_value, q_value}. */
  public static ResultTable of(Explanation explanation) {
    return new ResultTable(ExplanationRows.OF_MAPS, out -> ExplanationRows.maps(explanation, out));
  }

  /**
   * Returns a row for each band and time frequency: {@code frequency, time_frequency, period,
   * psd_x, psd_y, csd_re, csd_im, coherence, phase, delay, delay_se, dof, p_value, q_value}, and
   * any {@code wavelength}.
   */
  public static ResultTable of(Delays delays) {
    JointRows rows = JointRows.of(delays);
    return new ResultTable(rows.names(), rows::writeTo);
  }

  /** Returns those of these rows and columns that x has alone. */
  public static ResultTable of(JointSpectrum<PowerSpectrum> power) {
    JointRows rows = JointRows.of(power);
    return new ResultTable(rows.names(), rows::writeTo);
  }

  /** Returns a row for each level, with the columns {@code pair,level,p_value}. */
  public static ResultTable of(List<StationarityLevel> levels) {
    List<StationarityLevel> copy = List.copyOf(levels);
    return new ResultTable(
        List.of("pair", "level", "p_value"),
        out -> {
          for (StationarityLevel level : copy) {
            out.text(level.pair()).number(level.level()).number(level.pValue()).endRow();
          }
        });
  }

  /**
   * Returns the edge list {@code source,target,weight}. An undirected edge is listed once, and a
   * node with no edges as a loop of weight 0, so that it is read back. Where the edges alone would
   * be read back with the nodes in another order, such a loop on every node comes first.
   */
  public static ResultTable of(Graph graph) {
    return new ResultTable(List.of("source", "target", "weight"), out -> writeEdges(graph, out));
  }

  /** Returns a row for each node, with the columns {@code node,r1,r2} and so on. */
  public static ResultTable of(Signals signals, Graph graph) {
    Operands.require(graph.nodeCount(), signals);
    return labelled(
        graph.labels(), Readings.numberedNames(signals.realizationCount()), signals::get);
  }

  /** Returns a row for each label, with the column {@code node} and then these. NaN is a gap. */
  public static ResultTable of(List<String> labels, List<String> columnNames, DenseMatrix values) {
    if (labels.size() != values.rows() || columnNames.size() != values.columns()) {
      throw new InputException(
          "There are %s labels and %s column names for a %s; give one for each row and column"
              .formatted(labels.size(), columnNames.size(), values));
    }
    if (Arrays.stream(values.data()).anyMatch(Double::isInfinite)) {
      throw new InputException("The values hold an infinity; make it NaN to write an empty cell");
    }
    return labelled(Labels.of(labels), columnNames, values.copy()::get);
  }

  private static ResultTable labelled(Labels labels, List<String> columnNames, CellValues cells) {
    List<String> names = Stream.concat(Stream.of("node"), columnNames.stream()).toList();
    return new ResultTable(
        names,
        out -> {
          for (int row = 0; row < labels.size(); row++) {
            out.text(labels.get(row));
            for (int column = 0; column < names.size() - 1; column++) {
              out.number(cells.at(row, column));
            }
            out.endRow();
          }
        });
  }

  private static void writeEdges(Graph graph, RowWriter out) throws IOException {
    SparseMatrix weights = graph.weights();
    BitSet reached = new BitSet();
    weights.forEach((source, target, weight) -> reached.set(target));
    if (!ListedOrder.isImplied(graph)) {
      for (String label : graph.labels()) {
        out.text(label).text(label).number(0).endRow();
      }
      reached.set(0, graph.nodeCount());
    }
    for (int node = 0; node < graph.nodeCount(); node++) {
      String source = graph.labels().get(node);
      if (weights.rowStart(node) == weights.rowStart(node + 1) && !reached.get(node)) {
        out.text(source).text(source).number(0).endRow();
      }
      for (int entry = weights.rowStart(node); entry < weights.rowStart(node + 1); entry++) {
        if (graph.isDirected() || weights.column(entry) >= node) {
          String target = graph.labels().get(weights.column(entry));
          out.text(source).text(target).number(weights.value(entry)).endRow();
        }
      }
    }
  }

  /**
   * Writes the table in the format that the file's extension names, whole or not at all.
   *
   * @throws InputException if the extension is neither .csv nor .json, or writing fails
   */
  public void write(Path file) {
    TableFormat format = TableFormat.of(file);
    AtomicFile.writeText(file, out -> write(out, format));
  }

  /** Writes the table and flushes the writer, which stays open. */
  public void write(Writer out, TableFormat format) throws IOException {
    RowWriter writer =
        switch (format) {
          case CSV -> new CsvRows(names, out);
          case JSON -> new JsonRows(names, out);
        };
    rows.writeTo(writer);
    writer.finish();
  }
}
