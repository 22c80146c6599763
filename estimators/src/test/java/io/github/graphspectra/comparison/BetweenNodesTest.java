package io.github.graphspectra.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BetweenNodesTest {
  private static final int NODES = 300;

  private final Random random = new Random(1);
  private final double[][] points =
      Stream.generate(() -> random.doubles(2).toArray()).limit(NODES).toArray(double[][]::new);
  private final Graph graph = NearestNeighbors.of(6).graph(Coordinates.of(points));
  private final Comparison comparison = Comparison.on(graph).coordinates(Coordinates.of(points));

  private double[] noise() {
    return DoubleStream.generate(random::nextGaussian).limit(NODES).toArray();
  }

  private static double[] sum(double[] a, double[] b) {
    return IntStream.range(0, NODES).mapToDouble(node -> a[node] + b[node]).toArray();
  }

  private static Maps types(String column, int count, IntUnaryOperator typeOfNode) {
    int[] types = IntStream.range(0, NODES).map(typeOfNode).toArray();
    Maps.Builder maps = Maps.builder(NODES);
    for (int type : IntStream.range(0, count).toArray()) {
      maps.add(
          column + type, Arrays.stream(types).mapToDouble(own -> own == type ? 1 : 0).toArray());
    }
    return maps.build();
  }

  @Test
  void takesTheFinestScalesFloorOutOfPearsonsCorrelation() {
    double[] x = noise();
    double[] y = sum(x, noise());
    ShiftOperator laplacian = graph.laplacian();
    double[] eigenvalues = laplacian.basis().frequencies().real();
    DenseMatrix vectors = laplacian.basis().vectors().real();
    double product = 0;
    double finest = 0;
    double trace = 0;
    double[] energies = new double[2];
    for (int mode = 1; mode < NODES; mode++) {
      double a = SignalColumns.dot(vectors.column(mode), x);
      double b = SignalColumns.dot(vectors.column(mode), y);
      double t = eigenvalues[mode] / eigenvalues[NODES - 1];
      double squaredKernel = Math.pow(t * Math.exp(1 - t), 4);
      product += a * b;
      finest += squaredKernel * a * b;
      trace += squaredKernel;
      energies[0] += a * a;
      energies[1] += b * b;
    }

    Relation pair = comparison.betweenNodes().among(Maps.of(x, y)).pairs().get(0);

    double expected =
        (product - (NODES - 1) * finest / trace) / Math.sqrt(energies[0] * energies[1]);
    assertThat(pair.r()).isCloseTo(expected, within(1e-9));
    assertThat(pair.scales().get(0).r()).isNaN();
  }

  @Test
  void aSharedDepthIsNoRelationAndALigandNextDoorIs() {
    double[] depth = noise();
    double[] ligand = noise();
    double[] receptor = graph.weights().times(ligand);
    Maps maps = Maps.of(sum(depth, noise()), sum(depth, noise()));

    assertThat(comparison.among(maps).pairs().get(0).pValue()).isLessThan(1e-9);
    Relation shared = comparison.betweenNodes().among(maps).pairs().get(0);
    assertThat(Math.min(shared.pValue(), shared.scalePValue())).isGreaterThan(0.05);
    Relation nextDoor = comparison.betweenNodes().among(Maps.of(ligand, receptor)).pairs().get(0);
    assertThat(nextDoor.r()).isPositive();
    assertThat(nextDoor.pValue()).isLessThan(1e-4);
  }

  @Test
  void typesThatShareARegionLieTogetherLocallyToo() {
    Maps maps = types("type=", 3, node -> points[node][0] < 0.4 ? random.nextInt(2) : 2);

    ComparisonResult result = comparison.pairs(maps, List.of(Map.entry("type=0", "type=1")));

    Relation pair = result.pairs().get(0);
    assertThat(pair.isBetweenNodes()).isTrue();
    assertThat(pair.r()).isPositive();
    assertThat(result.assumption()).contains("exclude each other in bulk");
    int coarsest = pair.scales().size();
    assertThat(Arrays.stream(pair.localCorrelation(coarsest)).filter(Double::isFinite).sum())
        .isPositive();
  }

  @Test
  void onlyTheCategoriesOfOneColumnAreBetweenNodesUnasked() {
    Maps ofA = types("a=", 2, node -> random.nextInt(3));
    Maps measures = Maps.builder(NODES).add("a=x", noise()).add("a=y", noise()).build();

    assertThat(comparison.between(ofA, ofA).pairs()).allMatch(Relation::isBetweenNodes);
    assertThat(comparison.between(ofA, types("b=", 2, node -> random.nextInt(3))).pairs())
        .noneMatch(Relation::isBetweenNodes);
    assertThat(comparison.among(measures).pairs()).noneMatch(Relation::isBetweenNodes);
  }

  @Test
  void categoriesThatAreGivenLoseOneByThemselves() {
    Maps all = types("type=", 3, node -> node % 3);
    Maps maps = Maps.of(noise(), noise());

    assertThat(comparison.given(all).among(maps).pairs().get(0).r())
        .isEqualTo(
            comparison.given(types("t", 2, node -> node % 3)).among(maps).pairs().get(0).r());
    assertThatThrownBy(() -> comparison.given(types("t", 3, node -> node % 3)).among(maps))
        .hasMessageContaining("collinear");
  }
}
