package io.github.graphspectra.prediction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.github.graphspectra.InputException;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Centering;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.Periodogram;
import io.github.graphspectra.testing.Advised;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.Fixtures;
import io.github.graphspectra.testing.Rate;
import io.github.graphspectra.testing.Simulation;
import io.github.graphspectra.testing.Simulation.Colour;
import io.github.graphspectra.testing.Simulation.Network;
import io.github.graphspectra.testing.Simulation.Pair;
import io.github.graphspectra.testing.Slow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WienerPredictorTest {
  /** Returns the values with noise added, and a share of them hidden. */
  private static double[][] readings(Signals y, double hidden, double noise, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] values = y.toMatrix().toRows();
    for (double[] row : values) {
      Arrays.setAll(
          row,
          r -> random.nextDouble() < hidden ? Double.NaN : row[r] + noise * random.nextGaussian());
    }
    return values;
  }

  /** The root mean square error, and how often ±1.96 standard errors cover the truth. */
  private record Score(double error, double coverage) {
    static Score mean(List<Score> scores) {
      return new Score(
          scores.stream().mapToDouble(Score::error).average().orElseThrow(),
          scores.stream().mapToDouble(Score::coverage).average().orElseThrow());
    }

    static Score of(Prediction prediction, Signals truth) {
      Rate covered = new Rate();
      double squares = 0;
      int count = 0;
      for (int node = 0; node < truth.nodeCount(); node++) {
        for (int r = 0; r < truth.realizationCount(); r++) {
          double error = prediction.values().get(node, r) - truth.get(node, r);
          if (error != 0) {
            covered.count(Math.abs(error) <= 1.96 * prediction.standardErrors().get(node, r));
            squares += error * error;
            count++;
          }
        }
      }
      return new Score(Math.sqrt(squares / count), covered.percent());
    }
  }

  @Test
  void oneRealizationMayBeAPlainArray() {
    WienerPredictor predictor = WienerPredictor.on(Graphs.path(3).laplacian());
    Signals past = Fixtures.noise(3, 30, 1);
    double[] x = {1, -2, 0.5};
    double[] y = {0.3, Double.NaN, 2};
    double[][] column = {{0.3}, {Double.NaN}, {2}};
    WienerModel alone = predictor.train(past);
    WienerModel joint = predictor.train(Fixtures.noise(3, 30, 2), past);
    assertThat(alone.predict(y).values().realization(0))
        .isEqualTo(alone.predict(column).values().realization(0));
    assertThat(joint.predict(x, y).values().realization(0))
        .isEqualTo(joint.predict(Signals.of(x), column).values().realization(0));
  }

  @Slow
  @Test
  void temperatureImprovesTheHumidityOfBrest() {
    Graph graph = Fixtures.graph("brest");
    Signals temperature = Fixtures.signals("brest/temperature-hourly.csv", graph);
    Signals humidity = Fixtures.signals("brest/humidity-hourly.csv", graph);
    WienerPredictor predictor = WienerPredictor.on(graph.laplacian());
    WienerModel alone = predictor.train(humidity.realizations(0, 372));
    WienerModel joint =
        predictor.train(temperature.realizations(0, 372), humidity.realizations(0, 372));
    Signals later = humidity.realizations(372, 744);
    Signals laterTemperature = temperature.realizations(372, 744);
    List<Score> own = new ArrayList<>();
    List<Score> both = new ArrayList<>();
    // The gain depends on which readings are hidden, by about 1.3 points, so it is averaged.
    for (int seed = 0; seed < 20; seed++) {
      double[][] readings = readings(later, 0.3, 0, seed);
      own.add(Score.of(alone.predict(readings), later));
      both.add(Score.of(joint.predict(laterTemperature, readings), later));
    }

    DoubleSummaryStatistics gains =
        IntStream.range(0, own.size())
            .mapToDouble(i -> 100 - 100 * both.get(i).error / own.get(i).error)
            .summaryStatistics();
    Effort.report("Brest: alone %s, with temperature %s", Score.mean(own), Score.mean(both));
    Effort.report("Brest: percent gained %s", gains);
    assertThat(gains.getAverage()).isGreaterThanOrEqualTo(15);
    assertThat(alone.predict(later.toMatrix().toRows()).warnings())
        .singleElement()
        .asString()
        .contains("correlated");
  }

  @Slow
  @ParameterizedTest
  @CsvSource({
    "SENSOR,RED,100,0,EXACT", "GRID,HEAT,10,0,EXACT", "BLOCKS,WHITE,5,0.5,EXACT",
    "SENSOR,RED,1,1,EXACT", "SENSOR,RED,100,0,CHEBYSHEV", "GRID,HEAT,10,0.1,CHEBYSHEV",
    "BLOCKS,WHITE,5,0.5,CHEBYSHEV"
  })
  void standardErrorsCoverTheTruth(
      Network network, Colour colour, int realizations, double noise, Solver solver) {
    ShiftOperator operator = network.laplacian(300);
    Simulation simulation = new Simulation(operator, 11);
    double coverage = 0;
    for (int run = 0; run < 4; run++) {
      Pair past = simulation.pair(colour, realizations, 0.7, 0);
      Pair now = simulation.pair(colour, 20, 0.7, 0);
      double[][] readings = readings(now.y(), 0, noise, run);
      IntStream.range(0, 300)
          .filter(n -> n * 37 % 100 < 30)
          .forEach(n -> Arrays.fill(readings[n], Double.NaN));
      WienerModel model =
          WienerPredictor.on(operator).noise(noise).solver(solver).train(past.x(), past.y());
      coverage += Score.of(model.predict(now.x(), readings), now.y()).coverage / 4;
    }
    Effort.report(
        "%s %s %s R=%d noise %.1f: coverage %.1f%%",
        solver, network, colour, realizations, noise, coverage);
    assertThat(coverage).isBetween(93.0, 97.0);
  }

  @Test
  void solversPredictAboutEquallyWell() {
    ShiftOperator operator = Network.SENSOR.laplacian(300);
    Simulation simulation = new Simulation(operator, 12);
    Pair past = simulation.pair(Colour.RED, 60, 0.7, 0);
    Pair now = simulation.pair(Colour.RED, 6, 0.7, 0);
    double[][] readings = readings(now.y(), 0.3, 0, 1);
    double[] errors =
        Stream.of(Solver.EXACT, Solver.CHEBYSHEV)
            .map(solver -> WienerPredictor.on(operator).solver(solver).train(past.x(), past.y()))
            .mapToDouble(model -> Score.of(model.predict(now.x(), readings), now.y()).error)
            .toArray();

    Effort.report("RMSE %.3f exact, %.3f by Chebyshev filters", errors[0], errors[1]);
    assertThat(errors[1] / errors[0]).isCloseTo(1, within(0.05));
  }

  /** Conditions the joint covariance of x and y directly, with another library's inverse. */
  @ParameterizedTest
  @CsvSource({"undirected,0", "undirected,0.4", "cycle,0.4", "magnetic,0.4"})
  void isTheGaussianConditionalMean(String kind, double noise) {
    ShiftOperator operator =
        switch (kind) {
          case "cycle" -> Graphs.directedCycle(8).laplacian();
          case "magnetic" -> Fixtures.randomGraph(8, true, 2).magneticLaplacian();
          default -> Fixtures.randomGraph(8, false, 2).laplacian();
        };
    Signals x = Fixtures.noise(8, 60, 1).centered(Centering.REALIZATIONS);
    Signals y = Simulation.sum(1, x, 1, Fixtures.noise(8, 60, 2)).centered(Centering.REALIZATIONS);
    RealMatrix joint = jointCovariance(operator, Periodogram.on(operator).estimate(x, y));
    int[] known = {0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 14};
    int[] wanted = IntStream.range(8, 16).toArray();
    RealMatrix read = joint.getSubMatrix(known, known);
    IntStream.range(8, known.length).forEach(i -> read.addToEntry(i, i, noise * noise));
    RealMatrix weights = joint.getSubMatrix(wanted, known).multiply(MatrixUtils.inverse(read));
    RealMatrix error =
        joint
            .getSubMatrix(wanted, wanted)
            .subtract(weights.multiply(joint.getSubMatrix(known, wanted)));
    double[] values = Fixtures.noise(known.length, 1, 3).realization(0);
    double[][] readings = readings(Signals.of(new double[8]), 1, 0, 1);
    IntStream.range(8, known.length).forEach(i -> readings[known[i] - 8][0] = values[i]);

    Prediction prediction =
        WienerPredictor.on(operator)
            .noise(noise)
            .train(x, y)
            .predict(Signals.of(Arrays.copyOf(values, 8)), readings);

    assertThat(prediction.values().realization(0))
        .containsExactly(weights.operate(values), within(1e-10));
    for (int node = 0; node < 8; node++) {
      assertThat(Math.pow(prediction.standardErrors().get(node, 0), 2))
          .isCloseTo(error.getEntry(node, node), within(1e-10));
    }
  }

  private static RealMatrix jointCovariance(ShiftOperator operator, CrossSpectrum spectrum) {
    Function<ComplexVector, DenseMatrix> covariance = p -> operator.basis().synthesize(p).real();
    RealMatrix joint = MatrixUtils.createRealMatrix(16, 16);
    joint.setSubMatrix(covariance.apply(ComplexVector.of(spectrum.psdX())).toRows(), 0, 0);
    joint.setSubMatrix(covariance.apply(ComplexVector.of(spectrum.psdY())).toRows(), 8, 8);
    joint.setSubMatrix(covariance.apply(spectrum.csd()).toRows(), 0, 8);
    joint.setSubMatrix(covariance.apply(spectrum.csd()).transposed().toRows(), 8, 0);
    return joint.scalarMultiply(61.0 / 59);
  }

  @Test
  void fillsAGraphTooLargeForItsCovarianceMatrix() {
    ShiftOperator operator = Graphs.grid(200, 200).laplacian();
    Signals x = Fixtures.noise(40_000, 2, 1);
    Signals y = Simulation.sum(2, x, 0.1, Fixtures.noise(40_000, 2, 2));
    double[][] readings = readings(y.realizations(1, 2), 0.3, 0, 1);

    Signals filled =
        WienerPredictor.on(operator)
            .train(x.realizations(0, 1), y.realizations(0, 1))
            .predict(x.realizations(1, 2), readings)
            .values();

    double squares = Simulation.sum(1, filled, -1, y.realizations(1, 2)).energy();
    assertThat(Math.sqrt(squares / (0.3 * 40_000))).isCloseTo(0.1, within(0.005));
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "CHEBYSHEV"})
  void copesWithNoGapsOnlyGapsAndAPerfectPredictor(Solver solver) {
    Signals past = Fixtures.noise(34, 30, 1);
    Signals now = Fixtures.noise(34, 2, 2);
    WienerPredictor predictor = WienerPredictor.on(Graphs.karate().laplacian()).solver(solver);

    Prediction complete = predictor.train(past).predict(now.toMatrix().toRows());
    Prediction copied = predictor.train(past, past).predict(now, readings(now, 1, 0, 1));

    assertThat(complete.values().toMatrix().data()).containsExactly(now.toMatrix().data());
    assertThat(complete.standardErrors().energy()).isZero();
    assertThat(copied.values().toMatrix().data())
        .containsExactly(now.toMatrix().data(), within(1e-6));
    assertThat(copied.standardErrors().energy()).isLessThan(1e-3);
  }

  @Test
  void refusesWhatItCannotUse() {
    WienerPredictor predictor = WienerPredictor.on(Graphs.path(4).laplacian());
    Signals past = Fixtures.noise(4, 5, 1);
    double[][] readings = new double[4][5];
    double[][] infinite = {{0}, {Double.POSITIVE_INFINITY}, {0}, {0}};
    Map<String, ThrowingCallable> faults =
        Map.of(
            "NOISE", () -> predictor.noise(-1),
            "do not vary", () -> predictor.train(Signals.of(readings)),
            "Give x (X)", () -> predictor.train(past, past).predict(readings),
            "TRAIN_X", () -> predictor.train(past).predict(past, readings),
            "3 rows", () -> predictor.train(past).predict(new double[3][1]),
            "Infinity", () -> predictor.train(past).predict(infinite));

    faults.forEach(
        (message, fault) ->
            assertThatThrownBy(fault)
                .isInstanceOf(InputException.class)
                .extracting(Advised::text, STRING)
                .contains(message));
  }
}
