package io.github.graphspectra.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.InputException;
import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.comparison.Mirror;
import io.github.graphspectra.comparison.Samples;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.output.ResultTable;
import io.github.graphspectra.testing.Slow;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** On Spark's Kryo serializer, which a user's session may have and the command line's has not. */
class SparkComparisonTest {
  private static final int NODES = 480;
  private static final double ROUNDING = 1e-9;
  private static final Fixture DATA = new Fixture(NODES, 40);
  private static final Coordinates PLACES = Coordinates.of(DATA.places);
  private static final Comparison COMPARISON = Comparison.on(PLACES);
  private static final StructType COLUMNS =
      StructType.fromDDL("name string, values array<double>, nodes array<int>");
  private static SparkSession spark;

  @BeforeAll
  static void start() {
    spark = LocalSpark.start("KryoSerializer");
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static Maps maps(int from, int to) {
    Maps.Builder maps = Maps.builder(NODES);
    IntStream.range(from, to).forEach(map -> maps.add("g" + map, DATA.maps.get(map)));
    return maps.build();
  }

  /** Every other map is given as a sparse one, with its nodes from the last to the first. */
  private static Dataset<Row> rows(int from, int to) {
    int[] backwards = IntStream.range(0, NODES).map(node -> NODES - 1 - node).toArray();
    return rows(
        IntStream.range(from, to)
            .mapToObj(
                map ->
                    map % 2 == 0
                        ? RowFactory.create("g" + map, DATA.maps.get(map), null)
                        : RowFactory.create(
                            "g" + map,
                            Arrays.stream(backwards)
                                .mapToDouble(node -> DATA.maps.get(map)[node])
                                .toArray(),
                            backwards))
            .toArray(Row[]::new));
  }

  private static Dataset<Row> rows(Row... rows) {
    return spark.createDataFrame(List.of(rows), COLUMNS);
  }

  private static void assertSame(SparkResult onSpark, ComparisonResult expected)
      throws IOException {
    try (onSpark) {
      Cells.of(onSpark.pairs()).assertEquals(Cells.of(ResultTable.of(expected)), ROUNDING);
      Cells.of(onSpark.byScale()).assertEquals(Cells.of(ResultTable.byScale(expected)), ROUNDING);
      if (expected.samples().isPresent()) {
        Cells.of(onSpark.bySample())
            .assertEquals(Cells.of(ResultTable.bySample(expected)), ROUNDING);
      }
      assertThat(onSpark.strongest().toString()).isEqualTo(expected.toString());
      assertThat(onSpark.strongest().warnings()).isEqualTo(expected.warnings());
      assertThat(onSpark.strongest().longPairCount()).isEqualTo(expected.pairCount());
      assertThat(onSpark.strongest().pairs().get(0).valuesOfX())
          .isEqualTo(expected.pairs().get(0).valuesOfX());
      assertThat(onSpark.executors()).startsWith("1 executor on the backend ");
    }
    assertThat(spark.sparkContext().getPersistentRDDs().size()).isZero();
  }

  @Test
  void allPairsEqualThoseOfOneMachine() throws IOException {
    assertSame(SparkComparison.of(COMPARISON).among(rows(0, 40)), COMPARISON.among(maps(0, 40)));
  }

  @Test
  @Slow
  void theTopOfTwoSetsThatShareAMapEqualsThatOfOneMachine() throws IOException {
    Comparison top = COMPARISON.given(Maps.of(DATA.depth)).ranked().mirror(Mirror.X).top(7);

    assertSame(
        SparkComparison.of(top).between(rows(2, 40), rows(0, 3)),
        top.between(maps(2, 40), maps(0, 3)));
  }

  @Test
  @Slow
  void aStudyEqualsThatOfOneMachine() throws IOException {
    Comparison study =
        COMPARISON
            .given(Maps.of(DATA.depth))
            .samples(Samples.of(DATA.samples()).groups(DATA.groups()));

    assertSame(SparkComparison.of(study).among(rows(0, 9)), study.among(maps(0, 9)));
  }

  @Test
  @Slow
  void listedPairsEqualThoseOfOneMachineOnEveryKindOfGraph() throws IOException {
    List<Map.Entry<String, String>> pairs =
        List.of(Map.entry("g1", "g0"), Map.entry("g3", "g39"), Map.entry("g7", "g2"));
    Graph graph = NearestNeighbors.of(6).graph(PLACES);
    for (Comparison comparison :
        List.of(
            Comparison.on(graph).solver(Solver.EXACT),
            Comparison.on(graph.laplacian().withBackend("ejml")).betweenNodes().scales(3),
            Comparison.on(PLACES.geographic()))) {
      assertSame(
          SparkComparison.of(comparison).pairs(rows(0, 40), pairs),
          comparison.pairs(maps(0, 40), pairs));
    }
  }

  @Test
  @Slow
  void aBadMapOnAnExecutorIsAnInputException() {
    double[] gap = DATA.maps.get(0).clone();
    gap[5] = Double.NaN;
    Row good = RowFactory.create("a", DATA.maps.get(1), null);
    Map<Row, String> refusals =
        Map.of(
            RowFactory.create("b", gap, null), "The map 'b' has a missing or infinite value",
            RowFactory.create("b", new double[3], null), "The map 'b' has 3 values",
            RowFactory.create("b", new double[1], new int[] {NODES}),
                "The map 'b' must list different nodes",
            RowFactory.create("a", DATA.maps.get(2), null), "Two maps are named 'a'");

    refusals.forEach(
        (bad, message) ->
            assertThatThrownBy(() -> SparkComparison.of(COMPARISON).among(rows(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message));
    assertThatThrownBy(() -> SparkComparison.of(COMPARISON).among(rows(good).drop("values")))
        .hasMessageStartingWith("The maps need a column \"values\" of arrays of numbers");
  }

  @Test
  void anInterruptCancelsTheJob() throws InterruptedException {
    Thread caller = Thread.currentThread();
    CountDownLatch cancelled = new CountDownLatch(1);
    SparkListener listener =
        new SparkListener() {
          @Override
          public void onJobStart(SparkListenerJobStart event) {
            caller.interrupt();
          }

          @Override
          public void onJobEnd(org.apache.spark.scheduler.SparkListenerJobEnd event) {
            if (event.jobResult().toString().contains("cancelled")) {
              cancelled.countDown();
            }
          }
        };
    JavaRDD<Row> endless =
        rows(0, 2)
            .javaRDD()
            .coalesce(1)
            .map(
                row -> {
                  while (!TaskContext.get().isInterrupted()) {
                    Thread.sleep(10);
                  }
                  return row;
                });
    spark.sparkContext().addSparkListener(listener);

    assertThatThrownBy(
            () -> SparkComparison.of(COMPARISON).among(spark.createDataFrame(endless, COLUMNS)))
        .isInstanceOf(CancellationException.class);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(cancelled.await(60, TimeUnit.SECONDS)).isTrue();
    spark.sparkContext().removeSparkListener(listener);
  }
}
