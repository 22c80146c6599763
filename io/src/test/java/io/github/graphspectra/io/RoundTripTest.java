package io.github.graphspectra.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.GraphBuilder;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.io.jgrapht.JGraphTGraphs;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.signal.Signals;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.gml.GmlExporter;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random graphs and signals, written in each form, read back to the last bit. */
class RoundTripTest extends ReadingTest {
  private static final List<String> WORDS =
      List.of("a", "Zoë ", "서울", "St. Ives, ", "\"q\" ", "#", "x;y", "😀", "O'Neil-");

  private Random random;
  private List<String> labels;
  private double[][] weights;
  private double[][] values;

  static IntStream seeds() {
    return IntStream.range(0, 30);
  }

  /** Every tenth case outgrows the sample from which a table's layout is worked out. */
  private void generate(int seed) {
    random = new Random(31L * seed * seed + seed);
    int size = seed % 10 == 9 ? 130 : 5 + random.nextInt(20);
    labels = new ArrayList<>();
    for (int node = 0; node < size; node++) {
      labels.add(
          seed % 3 == 0
              ? WORDS.get(random.nextInt(WORDS.size())) + node
              : Long.toString(seed % 3 == 1 ? node + 1 : 3_000_000_007L * node));
    }
    weights = new double[size][size];
    values = new double[size][1 + random.nextInt(4)];
    for (int node = 0; node < size; node++) {
      for (int other :
          new int[] {(node + 1) % size, (node + 1 + random.nextInt(size - 1)) % size}) {
        weights[node][other] = Math.exp(10 * random.nextGaussian());
        weights[other][node] = weights[node][other];
      }
      Arrays.setAll(values[node], unused -> random.nextGaussian());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void labelledGraphs(int seed) throws IOException {
    generate(seed);
    List<List<Object>> list = new ArrayList<>(List.of(List.of("source", "target", "weight")));
    graph()
        .weights()
        .forEach((i, j, weight) -> list.add(List.of(labels.get(i), labels.get(j), weight)));
    Collections.shuffle(list.subList(1, list.size()), random);
    Path written = folder.resolve("written.csv");
    ResultTable.of(graph()).write(written);
    List<byte[]> forms =
        List.of(
            Exports.text(list, random),
            Exports.text(table("", labels, labels, weights), random),
            Exports.xlsx(Map.of("edges", list)),
            Files.readAllBytes(written),
            graphMl(),
            gml());
    for (byte[] form : forms) {
      assertSameGraph(GraphFiles.read(file(form)));
    }
    assertSameGraph(JGraphTGraphs.from(jgrapht()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void matrices(int seed) throws IOException {
    generate(seed);
    List<byte[]> forms =
        List.of(
            Exports.text(bare(weights), random),
            Exports.npy(weights, random.nextBoolean()),
            Exports.mat(Map.of("W", weights), random.nextBoolean()),
            matrixMarket(true),
            matrixMarket(false));
    for (byte[] form : forms) {
      assertThat(weights(GraphFiles.read(file(form)))).isDeepEqualTo(weights);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void signals(int seed) throws IOException {
    generate(seed);
    List<String> times = IntStream.range(0, values[0].length).mapToObj(time -> "t" + time).toList();
    double[][] transposed = DenseMatrix.ofRows(values).transposed().toRows();
    List<List<Object>> rows = table("node", labels, times, values);
    Collections.shuffle(rows.subList(1, rows.size()), random);
    List<List<Object>> tall = new ArrayList<>(List.of(List.of("node", "time", "value")));
    for (int time = 0; time < times.size(); time++) {
      for (int node = 0; node < labels.size(); node++) {
        tall.add(List.of(labels.get(node), times.get(time), values[node][time]));
      }
    }
    Path written = folder.resolve("written.csv");
    ResultTable.of(Signals.of(values), graph()).write(written);
    List<byte[]> forms =
        List.of(
            Exports.text(rows, random),
            Exports.text(table("", times, labels, transposed), random),
            Exports.text(tall, random),
            Exports.text(bare(values), random),
            Exports.xlsx(Map.of("x", rows)),
            Exports.npy(transposed, random.nextBoolean()),
            Exports.mat(Map.of("x", values), random.nextBoolean()),
            Files.readAllBytes(written));
    for (byte[] form : forms) {
      assertThat(SignalFiles.read(file(form), graph()).toMatrix().toRows()).isDeepEqualTo(values);
    }
  }

  @Test
  void writtenLabelsStayTextAndReadBackTheSame() throws IOException {
    List<String> awkward =
        List.of(
            "=1+1",
            "+1",
            "-x",
            "@SUM(A1)",
            "\tx",
            "'=1+1",
            "'t Zand",
            "7.0",
            "7",
            " a ",
            "a\nb",
            "#1",
            "NA",
            "-3",
            "node",
            "{'a'",
            "alone");
    GraphBuilder builder = Graph.builder().node("alone");
    for (int i = 2; i < awkward.size(); i++) {
      builder.edge(awkward.get(i - 2), awkward.get(i - 1));
    }
    Graph graph = builder.build();
    Path edges = folder.resolve("edges.csv");
    Path x = folder.resolve("x.csv");
    ResultTable.of(graph).write(edges);
    ResultTable.of(Signals.of(new double[awkward.size()]), graph).write(x);
    assertThat(Files.readString(edges) + Files.readString(x))
        .contains("'=1+1")
        .doesNotContainPattern("(?m)(^|,)\"?([=+@\t]|-x)");
    assertThat(READER.read(edges, x).graph().labels()).containsExactlyInAnyOrderElementsOf(awkward);
  }

  private Graph graph() {
    return Graph.undirected(Graph.undirected(weights).weights(), Labels.of(labels));
  }

  private void assertSameGraph(Graph read) {
    assertThat(read.labels()).containsExactlyInAnyOrderElementsOf(labels);
    int[] order = labels.stream().mapToInt(read.labels()::indexOf).toArray();
    assertThat(weights(read.subgraph(order))).isDeepEqualTo(weights);
  }

  private static List<List<Object>> bare(double[][] cells) {
    return Arrays.stream(cells)
        .<List<Object>>map(row -> new ArrayList<>(Arrays.stream(row).boxed().toList()))
        .toList();
  }

  private static List<List<Object>> table(
      String corner, List<String> down, List<String> across, double[][] cells) {
    List<List<Object>> rows = new ArrayList<>(bare(cells));
    rows.add(0, new ArrayList<>(across));
    for (int row = 0; row < rows.size(); row++) {
      rows.get(row).add(0, row == 0 ? corner : down.get(row - 1));
    }
    return rows;
  }

  private byte[] matrixMarket(boolean coordinate) throws IOException {
    boolean general = random.nextBoolean();
    List<String> entries = new ArrayList<>();
    for (int column = 0; column < weights.length; column++) {
      for (int row = general ? 0 : column; row < weights.length; row++) {
        if (!coordinate || weights[row][column] != 0) {
          entries.add(
              (coordinate ? (row + 1) + " " + (column + 1) + " " : "") + weights[row][column]);
        }
      }
    }
    String banner =
        "%%MatrixMarket matrix "
            + (coordinate ? "coordinate" : "array")
            + (general ? " real general" : " real symmetric");
    String size = weights.length + " " + weights.length + (coordinate ? " " + entries.size() : "");
    return Exports.encode(banner + "\n" + size + "\n" + String.join("\n", entries), random);
  }

  private SimpleWeightedGraph<String, DefaultWeightedEdge> jgrapht() {
    var graph = new SimpleWeightedGraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    labels.forEach(graph::addVertex);
    graph()
        .weights()
        .forEach(
            (i, j, weight) -> {
              if (i < j) {
                graph.setEdgeWeight(graph.addEdge(labels.get(i), labels.get(j)), weight);
              }
            });
    return graph;
  }

  private byte[] graphMl() throws IOException {
    GraphMLExporter<String, DefaultWeightedEdge> exporter = new GraphMLExporter<>(label -> label);
    exporter.setExportEdgeWeights(true);
    StringWriter text = new StringWriter();
    exporter.exportGraph(jgrapht(), text);
    return Exports.encode(text.toString(), random);
  }

  private byte[] gml() throws IOException {
    GmlExporter<String, DefaultWeightedEdge> exporter = new GmlExporter<>();
    exporter.setParameter(GmlExporter.Parameter.EXPORT_EDGE_WEIGHTS, true);
    exporter.setParameter(GmlExporter.Parameter.EXPORT_VERTEX_LABELS, true);
    exporter.setVertexAttributeProvider(
        label -> Map.of("label", DefaultAttribute.createAttribute(label.replace("\"", "&quot;"))));
    StringWriter text = new StringWriter();
    exporter.exportGraph(jgrapht(), text);
    return Exports.encode(text.toString(), random);
  }
}
