package io.github.graphspectra.internal.chebyshev;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloatRecurrenceTest {
  private static final int NODES = 9000;
  private static final SparseMatrix RING = Graphs.ring(NODES).laplacian().real();

  /** Each lane has an eigenvector of the ring, whose eigenvalue is 2 − 2cos(angle). */
  private static final Vectors WAVES =
      new Vectors(FloatPanel.WIDTH, false, (row, lane) -> Math.cos(angle(lane) * row));

  private static double angle(int lane) {
    return 2 * Math.PI * (1 + 17 * lane * lane) / NODES;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void polynomialsScaleEachWaveByTheirValueAtItsFrequency(int kept) {
    FloatRecurrence recurrence =
        new PolynomialRecurrence(PackedMatrix.of(RING, 1).mappedTo(new Interval(0, 4)));
    float[][] terms = new float[kept][];
    Arrays.setAll(terms, term -> FloatPanel.allocate(NODES));
    recurrence.load(WAVES, 0, terms[0], 1);
    recurrence.run(terms, 12, 2, (degree, chunk, from, to) -> {});

    for (int lane = 0; lane < FloatPanel.WIDTH; lane++) {
      for (int row = 0; row < NODES; row += 97) {
        assertThat((double) terms[0][FloatPanel.at(recurrence.positions[row]) + lane])
            .isCloseTo(Math.cos(12 * angle(lane)) * WAVES.entries().at(row, lane), within(1e-5));
      }
    }
  }

  @Test
  void onlyAVectorWithFrequenciesOutsideTheIntervalDiverges() {
    FloatRecurrence narrow =
        new PolynomialRecurrence(PackedMatrix.of(RING, 1).mappedTo(new Interval(0, 3.9)));
    ChebyshevSeries heat = narrow.fit(frequency -> Math.exp(-frequency), 1e-6, 1);
    double[] constant = new double[NODES];
    double[] alternating = new double[NODES];
    Arrays.fill(constant, 1);
    Arrays.setAll(alternating, node -> node % 2 - 0.5);

    FloatSums sums =
        new FloatSums(
            narrow, List.of(heat), List.of(constant, alternating), new PanelSpace(NODES), 1);

    assertThat(sums.diverged(0)).isFalse();
    assertThat(sums.diverged(1)).isTrue();
    float[][] values = new float[2][NODES];
    sums.copy(0, values);
    assertThat(values[0][7]).isCloseTo(1, within(2e-6f));
  }
}
