package io.github.graphspectra.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.testing.Advised;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Every reading option against every format: it changes the result as it says, or is refused. */
class OptionsAndFormatsTest extends ReadingTest {
  private static final double[][] PATH = {{0, 2, 0}, {2, 0, 3}, {0, 3, 0}};
  private static final double[][] SIGNAL = {{3, 0.5}, {1, 1.5}, {2, 4.5}};
  private static final String TABLES = "list table xlsx";

  /** What an option does to a graph or to signals, in the formats that can use it. */
  private record Effect(
      String name,
      UnaryOperator<InputReader> option,
      String selector,
      String formats,
      Predicate<Inputs> isSeen) {
    Effect(
        String name, UnaryOperator<InputReader> option, String formats, Predicate<Inputs> isSeen) {
      this(name, option, "", formats, isSeen);
    }
  }

  private static Predicate<Inputs> startsWith(double... firstNode) {
    return inputs -> Arrays.equals(values(inputs, 0)[0], firstNode);
  }

  private Map<String, Path> graphs() throws IOException {
    Map<String, Path> files = new LinkedHashMap<>();
    files.put("list", file("from,to,weight~1,2,2~2,3,3"));
    files.put("table", file(",1,2,3~1,0,2,0~2,2,0,3~3,0,3,0"));
    files.put(
        "xlsx",
        file(
            Exports.xlsx(
                Map.of(
                    "s",
                    List.of(
                        List.of("from", "to", "weight"), List.of(1, 2, 2), List.of(2, 3, 3))))));
    files.put("mtx", file("%%MatrixMarket matrix coordinate real symmetric~3 3 2~2 1 2~3 2 3"));
    files.put("mat", file(Exports.mat(Map.of("A", PATH), false)));
    files.put("npy", file(Exports.npy(PATH, false)));
    files.put(
        "rows",
        file(Exports.npy(new double[][] {{1, 2, 2}, {2, 3, 3}, {3, 4, 0}, {4, 5, 0}}, false)));
    files.put(
        "gml",
        file("graph [ edge [ source 1 target 2 weight 2 ] edge [ source 2 target 3 weight 3 ] ]"));
    String edge = "<edge source='%s' target='%s'><data key='weight'>%2$s</data></edge>";
    files.put(
        "graphml",
        file(
            "<?xml version='1.0' encoding='UTF-8'?><graphml><graph>"
                + edge.formatted(1, 2)
                + edge.formatted(2, 3)
                + "</graph></graphml>"));
    return files;
  }

  private Map<String, Path> signals() throws IOException {
    Map<String, Path> files = new LinkedHashMap<>();
    files.put("table", file("node,p,q~1,3,0.5~2,1,1.5~3,2,4.5"));
    files.put(
        "xlsx",
        file(
            Exports.xlsx(
                Map.of(
                    "s",
                    List.of(
                        List.of("node", "p", "q"),
                        List.of(1, 3, 0.5),
                        List.of(2, 1, 1.5),
                        List.of(3, 2, 4.5))))));
    files.put("mtx", file("%%MatrixMarket matrix array real general~3 2~3~1~2~0.5~1.5~4.5"));
    files.put("mat", file(Exports.mat(Map.of("x", SIGNAL), false)));
    files.put("npy", file(Exports.npy(SIGNAL, false)));
    return files;
  }

  @Test
  void ofGraphs() throws IOException {
    String all = String.join(" ", graphs().keySet());
    Predicate<Inputs> isPath =
        inputs -> weights(inputs.graph())[1][0] == 2 && weights(inputs.graph())[1][2] == 3;
    List<Effect> effects =
        List.of(
            new Effect(
                "WEIGHT_COLUMN",
                reader -> reader.weightColumn("none"),
                all,
                inputs -> inputs.graph().weights().largestModulus() == 1),
            new Effect(
                "WEIGHT_COLUMN",
                reader -> reader.weightColumn("weight"),
                "list xlsx gml graphml",
                isPath),
            new Effect(
                "WEIGHT_COLUMN", reader -> reader.weightColumn("3"), "list xlsx rows", isPath),
            new Effect("WEIGHT_COLUMN", reader -> reader.weightColumn("zinc"), "", isPath),
            new Effect(
                "EDGE_COLUMNS",
                reader -> reader.edgeColumns("2", "1").directed(true),
                "list xlsx rows",
                inputs -> weights(inputs.graph())[1][0] == 2 && weights(inputs.graph())[0][1] == 0),
            new Effect("EDGE_COLUMNS", reader -> reader.edgeColumns("from", "zinc"), "", isPath),
            new Effect(
                "DISTANCES",
                reader -> reader.distances(true),
                all,
                inputs -> weights(inputs.graph())[1][0] > weights(inputs.graph())[1][2]),
            new Effect(
                "DIRECTED",
                reader -> reader.directed(true),
                all,
                inputs -> inputs.graph().isDirected()),
            new Effect(
                "SYMMETRIZE",
                reader -> reader.directed(true).symmetrize(true),
                all,
                inputs -> !inputs.graph().isDirected()),
            new Effect("SUM_REPEATED", reader -> reader.sumRepeated(true), all, isPath),
            new Effect(
                "GRAPH_LAYOUT",
                reader -> reader.graphLayout(GraphLayout.MATRIX),
                "table mtx mat npy",
                isPath),
            new Effect(
                "ENCODING", reader -> reader.encoding(ISO_8859_1), "list table mtx gml", isPath),
            new Effect(
                "DECIMAL",
                reader -> reader.decimalMark(DecimalMark.POINT),
                TABLES + " mtx",
                isPath),
            new Effect("LABEL_COLUMN", reader -> reader.labelColumn("1"), "", isPath),
            new Effect("LAYOUT", reader -> reader.layout(SignalLayout.ROWS), "", isPath),
            new Effect("EXTRA_NODES", reader -> reader.extraNodes(ExtraNodes.DROP), "", isPath),
            new Effect("zinc", reader -> reader, "#zinc", "", isPath),
            new Effect("#2", reader -> reader, "#2", "", isPath));
    check(effects, graphs(), (reader, file) -> reader.across(List.of(file)).read(file));
    Map<String, Path> fixed = graphs();
    fixed.keySet().removeAll(List.of("table", "mat", "npy"));
    check(
        List.of(
            new Effect(
                "GRAPH_LAYOUT",
                reader -> reader.graphLayout(GraphLayout.EDGES),
                "list xlsx rows gml graphml",
                isPath)),
        fixed,
        InputReader::read);
  }

  @Test
  void ofSignals() throws IOException {
    String all = String.join(" ", signals().keySet());
    Predicate<Inputs> isSame = startsWith(3, 0.5);
    List<Effect> effects =
        List.of(
            new Effect("LABEL_COLUMN", reader -> reader.labelColumn("p"), TABLES, startsWith(1.5)),
            new Effect("LABEL_COLUMN", reader -> reader.labelColumn("2"), TABLES, startsWith(1.5)),
            new Effect("LABEL_COLUMN", reader -> reader.labelColumn("zinc"), "", isSame),
            new Effect("LAYOUT", reader -> reader.layout(SignalLayout.ROWS), all, isSame),
            new Effect(
                "LAYOUT", reader -> reader.layout(SignalLayout.UNLABELLED_ROWS), all, isSame),
            new Effect("LAYOUT", reader -> reader.layout(SignalLayout.COLUMNS), "", isSame),
            new Effect(
                "LAYOUT", reader -> reader.layout(SignalLayout.UNLABELLED_COLUMNS), "", isSame),
            new Effect("LAYOUT", reader -> reader.layout(SignalLayout.LONG), "", isSame),
            new Effect("ENCODING", reader -> reader.encoding(ISO_8859_1), "table mtx", isSame),
            new Effect(
                "DECIMAL",
                reader -> reader.decimalMark(DecimalMark.POINT),
                TABLES + " mtx",
                isSame),
            new Effect("EXTRA_NODES", reader -> reader.extraNodes(ExtraNodes.DROP), all, isSame),
            new Effect("zinc", reader -> reader, "#zinc", "", isSame),
            new Effect("q", reader -> reader, "#q", TABLES, startsWith(0.5)),
            new Effect(
                "2",
                reader -> reader,
                "#2",
                all,
                inputs -> startsWith(3).or(startsWith(0.5)).test(inputs)));
    Path graph = graphs().get("npy");
    check(
        effects,
        signals(),
        (reader, file) -> reader.across(List.of(graph, file)).read(graph, file));
  }

  private static void check(
      List<Effect> effects,
      Map<String, Path> files,
      BiFunction<InputReader, Path, Inputs> reading) {
    List<String> faults = new ArrayList<>();
    for (Effect effect : effects) {
      files.forEach(
          (format, file) -> {
            boolean applies = List.of(effect.formats().split(" ")).contains(format);
            try {
              Inputs inputs =
                  reading.apply(effect.option().apply(READER), Path.of(file + effect.selector()));
              if (!applies || !effect.isSeen().test(inputs)) {
                faults.add(effect.name() + " was ignored for " + format);
              }
            } catch (InputException refusal) {
              String message = Advised.text(refusal);
              if (applies
                  || !message.contains(effect.name())
                  || !message.contains(file.toString())) {
                faults.add(effect.name() + " for " + format + ": " + message);
              }
            }
          });
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void anOptionNeedSuitOnlyOneFileOfSeveralCalls() throws IOException {
    Path graph = graphs().get("npy");
    Path text = signals().get("table");
    Path array = signals().get("npy");
    InputReader mixed = READER.decimalMark(DecimalMark.COMMA).across(List.of(graph, text));
    assertThat(mixed.readTable(text, mixed.read(graph).graph()).columnNames())
        .containsExactly("p", "q");
    InputReader binary = READER.decimalMark(DecimalMark.COMMA).across(List.of(graph, array));
    Graph read = binary.read(graph).graph();
    assertRefused(() -> binary.readTable(array, read), "decimal mark would be ignored");
  }
}
