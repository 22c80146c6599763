package io.github.graphspectra.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.testing.StudentTests;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StudyTest {
  private final Random random = new Random(1);
  private final List<Cell> cells = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Cell(
      String sample, String subject, String group, double[] point, double x, double y) {}

  /** Adds noise with a correlation, at a level and a spread of its own, to the one unit square. */
  private void addSample(String subject, String group, int nodes, double r) {
    String sample = "s" + cells.size();
    double level = 10 * random.nextGaussian();
    double spread = Math.exp(random.nextGaussian());
    for (int node = 0; node < nodes; node++) {
      double x = random.nextGaussian();
      double y = r * x + Math.sqrt(1 - r * r) * random.nextGaussian();
      cells.add(
          new Cell(
              sample, subject, group, random.doubles(2).toArray(), level + spread * x, level + y));
    }
  }

  private List<String> column(Function<Cell, String> part) {
    return cells.stream().map(part).toList();
  }

  private Samples samples() {
    return Samples.of(column(Cell::sample)).subjects(column(Cell::subject));
  }

  private Comparison comparison() {
    return Comparison.on(Coordinates.of(cells.stream().map(Cell::point).toArray(double[][]::new)));
  }

  private Maps maps() {
    return Maps.of(
        cells.stream().mapToDouble(Cell::x).toArray(),
        cells.stream().mapToDouble(Cell::y).toArray());
  }

  private Relation pair(Samples samples) {
    return comparison().samples(samples).among(maps()).pairs().get(0);
  }

  /** Returns each subject's mean of Pearson's z over its samples. */
  private double[] fisher(Predicate<Cell> chosen) {
    Map<String, List<Double>> bySubject = new TreeMap<>();
    for (List<Cell> own :
        cells.stream().filter(chosen).collect(Collectors.groupingBy(Cell::sample)).values()) {
      double[] x = centred(own.stream().mapToDouble(Cell::x).toArray());
      double r = SignalColumns.correlation(x, centred(own.stream().mapToDouble(Cell::y).toArray()));
      bySubject
          .computeIfAbsent(own.get(0).subject, any -> new ArrayList<>())
          .add(Math.log((1 + r) / (1 - r)) / 2);
    }
    return bySubject.values().stream()
        .mapToDouble(own -> mean(own.stream().mapToDouble(z -> z).toArray()))
        .toArray();
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }

  private static double[] centred(double[] values) {
    double mean = mean(values);
    return Arrays.stream(values).map(value -> value - mean).toArray();
  }

  private static double squares(double[] values) {
    return SignalColumns.dot(centred(values), centred(values));
  }

  @Test
  void aBalancedStudyGivesStudentsTestsOnTheSubjectsMeans() {
    double[] relations = {0.1, 0.6, -0.2, 0.7, 0.5, 0.8};
    for (int sample = 0; sample < 2 * relations.length; sample++) {
      addSample(
          "d" + sample / 2, sample < relations.length ? "well" : "ill", 80, relations[sample / 2]);
    }

    Relation pair = pair(samples().groups(column(Cell::group)));

    double[] z = fisher(cell -> true);
    double error = Math.sqrt(squares(z) / 5 / 6);
    assertThat(pair.r()).isCloseTo(Math.tanh(mean(z)), within(1e-6));
    assertThat(pair.pValue()).isCloseTo(StudentTests.oneSample(z), within(1e-6));
    assertThat(pair.rLow()).isCloseTo(Math.tanh(mean(z) - 2.570582 * error), within(1e-6));
    double[] ill = fisher(cell -> cell.group.equals("ill"));
    double[] well = fisher(cell -> cell.group.equals("well"));
    PooledRelation pooled = pair.pooled(0).orElseThrow();
    assertThat(pooled.groupPValue()).isCloseTo(StudentTests.twoSamples(ill, well), within(1e-6));
    assertThat(pooled.byGroup().get(0).r()).isCloseTo(Math.tanh(mean(ill)), within(1e-6));
    assertThat(pooled.heterogeneity())
        .isBetween(0.9 * Math.sqrt(squares(z) / 5), Math.sqrt(squares(z) / 5));
  }

  @Test
  void manySectionsOfOneDonorAreNoReplicates() {
    IntStream.range(0, 10).forEach(section -> addSample("a", "", 60, 0.8));
    List.of("b", "c", "d").forEach(subject -> addSample(subject, "", 60, 0));

    assertThat(pair(Samples.of(column(Cell::sample))).pValue()).isLessThan(0.001);
    assertThat(pair(samples()).pValue()).isGreaterThan(0.1);
  }

  @Test
  void fewSubjectsAreSaidToLimitTheConclusion() {
    IntStream.range(0, 3).forEach(section -> addSample("a", "", 60, 0.5));

    assertThat(comparison().samples(samples()).among(maps()).doubts())
        .singleElement()
        .asString()
        .contains("one subject", "says nothing of others");
    assertThat(comparison().samples(Samples.of(column(Cell::sample))).among(maps()).warnings())
        .singleElement()
        .asString()
        .contains("With 3 subjects");
  }

  @Test
  void samplesOfUnlikeDensityMeetAtTheWavelengthOfTheirRelation() {
    for (int nodes : new int[] {380, 1500, 700, 380, 1000}) {
      String name = "s" + cells.size();
      double[] angles = random.doubles(12, 0, 2 * Math.PI).toArray();
      for (int node = 0; node < nodes; node++) {
        double[] at = random.doubles(2).toArray();
        double wave =
            Arrays.stream(angles)
                    .map(
                        turn ->
                            Math.cos(
                                2
                                        * Math.PI
                                        / 0.2
                                        * (at[0] * Math.cos(turn) + at[1] * Math.sin(turn))
                                    + 9 * turn))
                    .sum()
                / 5;
        cells.add(
            new Cell(
                name, name, "", at, wave + random.nextGaussian(), wave + random.nextGaussian()));
      }
    }

    Relation pair = pair(samples());

    ScaleRelation peak =
        pair.scales().stream()
            .filter(scale -> scale.pValue() < 1)
            .max(Comparator.comparingDouble(ScaleRelation::r))
            .orElseThrow();
    assertThat(peak.wavelength()).isBetween(0.2 / Math.sqrt(2), 0.2 * Math.sqrt(2));
    assertThat(pair.pooled(peak.scale()).orElseThrow().sampleCount()).isEqualTo(5);
    assertThat(pair.pooled(1).orElseThrow().sampleCount()).isLessThan(5);
  }

  @Test
  void aSampleThatIsTooSmallOrLacksAMapTakesNoPart() {
    IntStream.range(0, 4).forEach(subject -> addSample("d" + subject, "", 50, 0.5));
    double r = pair(samples()).r();
    addSample("tiny", "", 5, 0);
    addSample("blank", "", 50, 0);
    cells.replaceAll(
        c -> c.subject.equals("blank") ? new Cell(c.sample, c.subject, "", c.point, c.x, 0) : c);
    Collections.shuffle(cells, random);

    ComparisonResult result = comparison().samples(samples()).among(maps());

    assertThat(result.pairs().get(0).r()).isCloseTo(r, within(1e-6));
    assertThat(result.pairs().get(0).pooled(0).orElseThrow().sampleCount()).isEqualTo(4);
    assertThat(String.join("\n", result.warnings()))
        .contains("1 sample left out", "5 nodes are too few", "absent or constant");
  }

  @Test
  void everyWayOfListingPairsGivesOneResultForSparseMapsToo() {
    IntStream.range(0, 4).forEach(subject -> addSample("d" + subject, "", 50, 0.5));
    Collections.shuffle(cells, random);
    Maps two = maps();
    int[] backwards =
        IntStream.range(0, cells.size()).map(node -> cells.size() - 1 - node).toArray();
    double[] y = two.values(1);
    Maps three =
        Maps.builder(cells.size())
            .add("0", random.doubles(cells.size()).toArray())
            .add("1", two.values(0))
            .addSparse(
                "2", backwards, Arrays.stream(backwards).mapToDouble(node -> y[node]).toArray())
            .build();
    Comparison study = comparison().samples(samples());
    double expected = pair(samples()).r();

    for (ComparisonResult result :
        List.of(
            study.among(three),
            study.top(1).among(three),
            study.between(three, two),
            study.pairs(three, List.of(Map.entry("0", "1"), Map.entry("2", "1"))))) {
      assertThat(result.pairs().get(0).r()).isCloseTo(expected, within(1e-6));
      assertThat(result.pairs().get(0).pooled(0).orElseThrow().estimate().r())
          .isCloseTo(expected, within(1e-6));
    }
  }

  @Test
  void edgesBetweenSamplesAndACovariateOfTheSubjectAreLeftOut() {
    IntStream.range(0, 4).forEach(subject -> addSample("d" + subject, "", 40, 0.5));
    Maps age = Maps.of(cells.stream().mapToDouble(cell -> cell.subject.hashCode()).toArray());
    double[][] ring = new double[cells.size()][cells.size()];
    for (int node = 0; node < ring.length; node++) {
      ring[node][(node + 1) % ring.length] = ring[(node + 1) % ring.length][node] = 1;
    }

    ComparisonResult result =
        Comparison.on(Graph.undirected(ring)).given(age).samples(samples()).among(maps());

    assertThat(result.pairs().get(0).r())
        .isCloseTo(Math.tanh(mean(fisher(cell -> true))), within(1e-6));
    assertThat(result.pairs().get(0).pooled(1).orElseThrow().sampleCount()).isEqualTo(4);
    assertThat(String.join("\n", result.warnings()))
        .contains("4 edges between different samples", "Covariates act within a sample");
  }

  @Test
  void aFaultyDesignIsRefused() {
    Samples four = Samples.of(List.of("a", "a", "b", "c", "d"));

    assertThatThrownBy(() -> Samples.of(List.of("a", "")))
        .hasMessageContaining("index 1 has no sample");
    assertThatThrownBy(() -> four.subjects(List.of("1", "2")))
        .hasMessageContaining("one name for each node");
    assertThatThrownBy(() -> four.subjects(List.of("1", "2", "3", "4", "5")))
        .hasMessageContaining("\"a\" lies in 2 subjects");
    assertThatThrownBy(() -> four.groups(List.of("p", "p", "q", "q", "q")))
        .hasMessageContaining("\"p\" has only one subject");
    assertThatThrownBy(() -> four.groups(Collections.nCopies(5, "p")))
        .hasMessageContaining("the one group \"p\"");
    assertThatThrownBy(
            () ->
                four.groups(List.of("p", "p", "p", "q", "q"))
                    .subjects(List.of("1", "1", "2", "2", "3")))
        .hasMessageContaining("\"2\" lies in two groups");
  }
}
