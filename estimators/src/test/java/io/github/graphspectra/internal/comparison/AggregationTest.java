package io.github.graphspectra.internal.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.internal.engine.SignalColumns;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AggregationTest {
  private static final int NODES = 3000;
  private static final int SCALES = 6;

  @Test
  void meansOfCoarseScalesKeepCorrelationsWithinATwentiethOfTheirError() {
    Question question =
        new Question(
            Graphs.sensor(NODES, 2).laplacian(),
            Optional.empty(),
            landmarks -> Optional.empty(),
            new MapSet(List.of(), map -> new double[0]),
            false,
            OptionalInt.of(SCALES),
            Solver.CHEBYSHEV);
    BandFilters filters = new BandFilters(question);
    Random random = new Random(1);
    List<BandValues> noise =
        filters.values(
            Stream.generate(() -> random.doubles(NODES, -1, 1).toArray()).limit(8).toList(), 0);

    List<Optional<Aggregates>> found = Aggregation.of(question.operator(), filters);

    assertThat(found.get(0)).isEmpty();
    assertThat(found.get(SCALES - 1).orElseThrow().count()).isLessThan(NODES / 3);
    for (int scale = SCALES - 2; scale < SCALES; scale++) {
      Aggregates cells = found.get(scale).orElseThrow();
      double error = 1 / Math.sqrt(filters.counts().degreesOfFreedom(scale));
      for (int map = 1; map < noise.size(); map++) {
        double[] x = noise.get(map - 1).values(scale, new double[NODES]);
        double[] y = noise.get(map).values(scale, new double[NODES]);

        assertThat(SignalColumns.dot(cells.valuesAndEnergies(x)[0], cells.valuesAndEnergies(y)[0]))
            .isCloseTo(SignalColumns.correlation(x, y), within(error / 20));
      }
    }
  }
}
