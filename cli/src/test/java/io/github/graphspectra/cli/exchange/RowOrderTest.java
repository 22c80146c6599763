package io.github.graphspectra.cli.exchange;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.Inputs;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A table of districts is sorted or filtered, and a graph and two signals are taken from it in
 * every way that Python and R allow. Each district has a mark of its own, as its value and as the
 * weight of its loop, so a wrong match shows.
 */
class RowOrderTest {
  private static final int DISTRICTS = 12;

  private enum Change {
    UNCHANGED,
    SORTED,
    FILTERED,
    BOTH
  }

  private enum Net {
    MATRIX,
    NEIGHBOURS,
    NETWORK,
    EDGES,
    WITH_OLD_NUMBERS,
    WITH_CODES,
    OF_THE_OLD_TABLE
  }

  private enum Form {
    ARRAY,
    RESET,
    WITH_OLD_NUMBERS,
    WITH_CODES,
    RESET_WITH_CODES,
    RESHUFFLED_WITH_CODES,
    STATED
  }

  @TempDir Path root;

  private final Random random = new Random(1);
  private int first;

  /** Takes the number of the first row, which is 0 in Python and 1 in R. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void rowsMatchRightlyOrAreRefused(int firstNumber) throws IOException {
    tryShare(0.15, firstNumber);
  }

  @Slow
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void everyCombinationMatchesRightlyOrIsRefused(int firstNumber) throws IOException {
    tryShare(1, firstNumber);
  }

  private void tryShare(double share, int firstNumber) throws IOException {
    first = firstNumber;
    for (Change change : Change.values()) {
      List<Integer> rows = rows(change);
      for (Net net : Net.values()) {
        for (Form x : Form.values()) {
          for (Form y : Form.values()) {
            if (canBeKnown(change, net, x, y) && random.nextDouble() < share) {
              String scenario = List.of(change, net, x, y).toString();
              boolean matched =
                  matches(scenario, graph(net, rows), values(x, rows), values(y, rows));
              assertThat(matched || !isPlain(change, net, x, y)).as(scenario).isTrue();
            }
          }
        }
      }
    }
  }

  /** Nothing can tell that an object has another order, if neither it nor its peers have labels. */
  private static boolean canBeKnown(Change change, Net net, Form x, Form y) {
    List<Form> forms = List.of(x, y);
    boolean keepNumbers =
        List.of(Form.WITH_OLD_NUMBERS, Form.WITH_CODES, Form.STATED).containsAll(forms);
    boolean isAlone = x == y || !forms.stream().allMatch(form -> form.name().endsWith("CODES"));
    if (forms.contains(Form.RESHUFFLED_WITH_CODES) && isAlone && net != Net.WITH_CODES) {
      return false;
    }
    // A user who states old numbers beside new ones has said what is meant.
    boolean isRenumbered = List.of(Net.NEIGHBOURS, Net.NETWORK, Net.EDGES).contains(net);
    boolean misstates = forms.contains(Form.STATED) && isRenumbered;
    return change == Change.UNCHANGED || (net == Net.OF_THE_OLD_TABLE ? keepNumbers : !misstates);
  }

  /** These calls leave no doubt, and must not be refused. */
  private static boolean isPlain(Change change, Net net, Form x, Form y) {
    List<Form> forms = List.of(x, y);
    List<Form> coded = List.of(Form.WITH_CODES, Form.RESET_WITH_CODES, Form.RESHUFFLED_WITH_CODES);
    boolean areCounted =
        change == Change.UNCHANGED
            ? !forms.contains(Form.RESHUFFLED_WITH_CODES) && !forms.contains(Form.STATED)
            : List.of(Form.ARRAY, Form.RESET, Form.RESET_WITH_CODES).containsAll(forms);
    return switch (net) {
      case MATRIX, NEIGHBOURS, NETWORK, EDGES -> areCounted;
      case WITH_OLD_NUMBERS ->
          x == Form.WITH_OLD_NUMBERS && List.of(x, Form.ARRAY, Form.WITH_CODES).contains(y);
      case WITH_CODES -> coded.containsAll(forms) || (x == Form.WITH_CODES && y == Form.ARRAY);
      case OF_THE_OLD_TABLE -> change == Change.SORTED && x == Form.STATED && y == x;
    };
  }

  private boolean matches(String scenario, Sent graph, Sent x, Sent y) throws IOException {
    Path folder = Files.createTempDirectory(root, "call");
    graph.write(folder.resolve("graph"));
    x.write(folder.resolve("x"));
    y.write(folder.resolve("y"));
    Inputs inputs;
    try {
      Handover.of(folder, new Arguments(List.of("--graph=graph"), List.of("graph", "x", "y")));
      inputs =
          InputReader.create()
              .read(folder.resolve("graph"), folder.resolve("x"), folder.resolve("y"));
    } catch (Objection.Raised | InputException refused) {
      return false;
    }
    Graph read = inputs.graph();
    for (Signals signals : inputs.signals()) {
      assertThat(signals.realizationCount()).as(scenario).isEqualTo(1);
      for (int node = 0; node < read.nodeCount(); node++) {
        assertThat(signals.get(node, 0)).as(scenario).isEqualTo(read.weights().get(node, node));
      }
    }
    return true;
  }

  private List<Integer> rows(Change change) {
    List<Integer> rows =
        IntStream.range(0, DISTRICTS).boxed().collect(toCollection(ArrayList::new));
    if (change == Change.FILTERED || change == Change.BOTH) {
      rows.removeAll(List.of(random.nextInt(4), 4 + random.nextInt(4)));
    }
    return change == Change.SORTED || change == Change.BOTH ? shuffled(rows) : rows;
  }

  private List<Integer> shuffled(List<Integer> rows) {
    List<Integer> moved = new ArrayList<>(rows);
    Collections.shuffle(moved, random);
    return moved;
  }

  private Sent graph(Net net, List<Integer> rows) {
    return switch (net) {
      case MATRIX -> ring(rows, Labelling.NONE, List.of());
      case NEIGHBOURS -> ring(rows, Labelling.DEFAULT, counted(rows));
      case NETWORK -> ring(rows, Labelling.NETWORK, counted(rows));
      case EDGES -> edges(rows);
      case WITH_OLD_NUMBERS -> ring(rows, labelling(rows), numbers(rows));
      case WITH_CODES ->
          ring(rows, Labelling.UNNAMED, rows.stream().map(row -> "" + code(row)).toList());
      case OF_THE_OLD_TABLE -> graph(Net.NEIGHBOURS, rows(Change.UNCHANGED));
    };
  }

  private static Sent ring(List<Integer> rows, Labelling labelling, List<String> labels) {
    int size = rows.size();
    List<double[]> columns = new ArrayList<>();
    for (int node = 0; node < size; node++) {
      double[] weights = new double[size];
      weights[node] = mark(rows.get(node));
      weights[(node + 1) % size] = 1;
      weights[(node + size - 1) % size] = 1;
      columns.add(weights);
    }
    return new Sent(false, labelling, labels, Collections.nCopies(size, ""), columns);
  }

  private Sent edges(List<Integer> rows) {
    int size = rows.size();
    List<double[]> columns =
        List.of(
            column(2 * size, edge -> first + edge % size),
            column(2 * size, edge -> first + (edge < size ? edge + 1 : edge) % size),
            column(2 * size, edge -> edge < size ? 1 : mark(rows.get(edge - size))));
    return new Sent(true, Labelling.NONE, List.of(), List.of("from", "to", "weight"), columns);
  }

  private Sent values(Form form, List<Integer> rows) {
    List<double[]> marks = List.of(column(rows.size(), row -> mark(rows.get(row))));
    double[] codes = column(rows.size(), row -> code(rows.get(row)));
    List<String> name = List.of("rate");
    return switch (form) {
      case ARRAY -> new Sent(false, Labelling.NONE, List.of(), name, marks);
      case RESET -> new Sent(true, unchanged(), counted(rows), name, marks);
      case WITH_OLD_NUMBERS ->
          numbers(rows).equals(counted(rows))
              ? values(Form.RESET, rows)
              : new Sent(true, Labelling.UNNAMED, numbers(rows), name, marks);
      case WITH_CODES -> values(Form.WITH_OLD_NUMBERS, rows).withFirst("FIPS", codes);
      case RESET_WITH_CODES -> values(Form.RESET, rows).withFirst("FIPS", codes);
      case RESHUFFLED_WITH_CODES -> values(Form.RESET_WITH_CODES, shuffled(rows));
      case STATED -> new Sent(true, Labelling.STATED, numbers(rows), name, marks);
    };
  }

  private Labelling unchanged() {
    return first == 0 ? Labelling.DEFAULT : Labelling.AUTOMATIC;
  }

  private Labelling labelling(List<Integer> rows) {
    return numbers(rows).equals(counted(rows)) ? Labelling.DEFAULT : Labelling.UNNAMED;
  }

  private List<String> numbers(List<Integer> rows) {
    return rows.stream().map(row -> "" + (first + row)).toList();
  }

  private List<String> counted(List<Integer> rows) {
    return numbers(IntStream.range(0, rows.size()).boxed().toList());
  }

  private static double[] column(int size, IntToDoubleFunction cell) {
    return IntStream.range(0, size).mapToDouble(cell).toArray();
  }

  private static int code(int district) {
    return 1001 + 2 * district;
  }

  private static double mark(int district) {
    return district + 0.5;
  }
}
