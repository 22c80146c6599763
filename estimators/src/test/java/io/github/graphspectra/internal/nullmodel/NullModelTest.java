package io.github.graphspectra.internal.nullmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.nodes.Places;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NullModelTest {
  private static Places places(double[][] points) {
    Labels labels = Labels.numbered(points.length);
    return Places.of(labels, labels, points[0].length, (row, axis) -> points[row][axis], false);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 2.5})
  void theConditionalTailMatchesADirectSimulation(double slope) {
    Random random = new Random(1);
    double[] sizes = {1, 1, 1, 2, 5, 20};
    int[] groupOf =
        IntStream.range(0, sizes.length)
            .flatMap(g -> IntStream.generate(() -> g).limit((int) sizes[g]))
            .toArray();
    double[] variances =
        IntStream.range(0, sizes.length).mapToDouble(g -> Math.pow(1 + g, -slope)).toArray();
    double total = SignalColumns.dot(variances, sizes);
    Arrays.setAll(variances, g -> variances[g] / total);
    double[] fixed = draw(groupOf, variances, random);
    double[] energies = new double[sizes.length];
    IntStream.range(0, fixed.length)
        .forEach(
            i -> energies[groupOf[i]] += fixed[i] * fixed[i] / SignalColumns.dot(fixed, fixed));

    double[] sorted = new double[400_000];
    Arrays.setAll(
        sorted, i -> -Math.abs(SignalColumns.correlation(fixed, draw(groupOf, variances, random))));
    Arrays.sort(sorted);
    ConditionalTail tail = new ConditionalTail(energies, variances, sizes);
    for (double chance : new double[] {0.9, 0.5, 0.05, 0.002}) {
      double r = sorted[(int) (chance * sorted.length)];
      // Three standard errors of the simulation, and 2% for the quadrature.
      double allowed = 2 + 300 / Math.sqrt(chance * sorted.length);
      assertThat(Math.exp(tail.logChance(r, 1, 1))).isCloseTo(chance, withinPercentage(allowed));
    }
  }

  private static double[] draw(int[] groupOf, double[] variances, Random random) {
    return Arrays.stream(groupOf)
        .mapToDouble(g -> Math.sqrt(variances[g]) * random.nextGaussian())
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 0.9, 0.999})
  void aFlatSpectrumGivesStudentsTestFarIntoTheTail(double r) {
    double student =
        Math.log(2 * TDistribution.of(99).survivalProbability(r * Math.sqrt(99 / (1 - r * r))));

    assertThat(CorrelationTail.logChance(r, 99)).isCloseTo(student, within(1e-9));
    assertThat(
            new ConditionalTail(new double[] {1}, new double[] {0.01}, new double[] {100})
                .logChance(r, 1, 1))
        .isCloseTo(student, within(0.01));
  }

  @Test
  void theShortcutsOfTheTailsChangeNoChance() {
    Random random = new Random(3);
    for (int trial = 0; trial < 2000; trial++) {
      double freedom = Math.pow(10, 1 + 5 * random.nextDouble());
      double t = 30 * Math.pow(random.nextDouble(), 3);
      double r = t / Math.sqrt(freedom + t * t);
      double student = Math.log(2 * TDistribution.of(freedom).survivalProbability(t));
      double spots = Math.pow(1000, random.nextDouble());
      double poisson =
          Math.log(
              RegularizedGamma.P.value(spots * spots / 1000 + r * spots, spots * spots / 1000));

      assertThat(CorrelationTail.logChance(r, freedom)).isCloseTo(student, within(1e-8));
      assertThat(CorrelationTail.orByCoincidence(student, r, spots, spots, 1000))
          .isCloseTo(Math.max(student, poisson), within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 30_000, 1_000_000})
  void theExpansionForManyDirectionsGivesStudentsTest(int directions) {
    ConditionalTail tail =
        new ConditionalTail(
            new double[] {1}, new double[] {1.0 / directions}, new double[] {directions});
    for (double t = 0.1; t < 8; t *= 1.5) {
      assertThat(tail.logChance(t / Math.sqrt(directions - 1 + t * t), 1, 1))
          .isCloseTo(
              Math.log(2 * TDistribution.of(directions - 1).survivalProbability(t)), within(0.01));
    }
  }

  @Test
  void degreesOfFreedomComeBackFromTheirPValueEvenWhereItUnderflows() {
    for (double freedom : new double[] {0.5, 7, 300, 1e6}) {
      for (double r : new double[] {1e-4, 0.3, 0.99}) {
        assertThat(CorrelationTail.degreesOfFreedom(r, CorrelationTail.logChance(r, freedom), 40))
            .isCloseTo(freedom, withinPercentage(1e-4));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 30, 74, 76, 200, 5000, 1e6})
  void theThresholdIsStudentsQuantile(double freedom) {
    for (double chance : new double[] {0.5, 0.05, 1e-6}) {
      double t = TDistribution.of(freedom).inverseSurvivalProbability(chance / 2);

      assertThat(CorrelationTail.threshold(chance, freedom))
          .isCloseTo(t / Math.sqrt(freedom + t * t), withinPercentage(1e-6));
    }
  }

  @Test
  void hopsAreCountedAroundARingAndNotBeyondIt() {
    SparseMatrix.Builder edges = SparseMatrix.builder(12);
    IntStream.range(0, 9).forEach(i -> edges.add(i, (i + 1) % 9, 1).add((i + 1) % 9, i, 1));
    edges.add(10, 11, 1).add(11, 10, 1);

    assertThat(new HopSearch(edges.build()).from(2))
        .containsExactly(2, 1, 0, 1, 2, 3, 4, 4, 3, -1, -1, -1);
  }

  @Test
  void lagsInHopsGiveTheAutocorrelationOfAWaveOnARing() {
    int nodes = 40;
    double[] wave =
        IntStream.range(0, nodes)
            .mapToDouble(i -> Math.cos(6 * Math.PI * i / nodes) * Math.sqrt(2.0 / nodes))
            .toArray();
    double[] features =
        new HopLags(Graphs.ring(nodes).laplacian().real(), IntStream.range(0, nodes).toArray())
            .features(wave);

    // A quarter of the ring holds four hops on either side.
    double expected =
        IntStream.rangeClosed(1, 4)
            .mapToDouble(hop -> 2 * Math.pow(Math.cos(6 * Math.PI * hop / nodes), 2) / nodes)
            .sum();
    assertThat(SignalColumns.dot(features, features)).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 5000})
  void patternsAreOrthonormalInEveryBasisAndFreeOfTheConstant(int nodes) {
    Places places = places(hemispheres(nodes, new Random(2)));
    Landmarks landmarks = new Landmarks(places);
    LinearAlgebra algebra = LinearAlgebra.preferred();
    int[] left = IntStream.range(0, nodes).filter(node -> node % 2 == 0).toArray();
    DenseMatrix constant = SignalColumns.unitConstant(nodes);
    SpatialPatterns patterns =
        PatternFinder.find(
            new SpaceGeometry(places, landmarks, MirrorPlane.find(landmarks), 1),
            constant,
            List.of(left),
            algebra,
            false);

    assertThat(patterns.count()).isEqualTo(Math.min(nodes - 1, 129));
    assertThat(patterns.coefficients(constant, algebra).data())
        .containsOnly(new double[] {0}, within(1e-8));
    assertThat(patterns.bases()).hasSize(2);
    for (PatternBasis basis : patterns.bases()) {
      DenseMatrix own =
          patterns.coefficients(
              SignalColumns.joined(
                  patterns
                      .columns(basis, IntStream.range(0, patterns.count()).toArray(), algebra)
                      .stream()
                      .map(column -> DenseMatrix.wrap(nodes, 1, column))
                      .toList()),
              algebra);
      for (int vector = 0; vector < patterns.count(); vector++) {
        double[] unit = new double[patterns.count()];
        unit[vector] = 1;
        assertThat(basis.turned(own.column(vector))).containsExactly(unit, within(1e-6));
      }
    }
  }

  /**
   * Two halves of an egg-shaped shell, across the second axis, that are nearly each other's image.
   */
  private static double[][] hemispheres(int nodes, Random random) {
    double[][] points = new double[nodes][];
    for (int node = 0; node < nodes; node += 2) {
      double along = random.nextDouble();
      double up = along * random.nextDouble();
      double out = 0.1 + Math.sqrt(up * (1 - along));
      points[node] = new double[] {along, 5 - out, up};
      points[node + 1] = new double[] {along + 0.01 * random.nextGaussian(), 5 + out, up};
    }
    return points;
  }

  @Test
  void aMirrorIsFoundBetweenHemispheresAndNotInARandomCloudOrABox() {
    Random random = new Random(3);
    Optional<MirrorPlane> found = MirrorPlane.find(new Landmarks(places(hemispheres(100, random))));
    assertThat(found.map(MirrorPlane::axis)).contains(1);

    for (int nodes : new int[] {30, 200, 2000}) {
      double[][] cloud = new double[nodes][];
      Arrays.setAll(cloud, node -> random.doubles(3).toArray());
      assertThat(MirrorPlane.find(new Landmarks(places(cloud)))).isEmpty();
    }
    double[][] box =
        IntStream.range(0, 128)
            .mapToObj(i -> new double[] {i >> 4, (i >> 2) & 3, i & 3})
            .toArray(double[][]::new);
    assertThat(MirrorPlane.find(new Landmarks(places(box)))).isEmpty();
  }
}
