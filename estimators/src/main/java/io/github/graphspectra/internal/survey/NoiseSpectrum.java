package io.github.graphspectra.internal.survey;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.comparison.BandFilters;
import io.github.graphspectra.internal.comparison.BandValues;
import io.github.graphspectra.internal.comparison.Chunking;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.nodes.LabelBits;
import java.util.Arrays;
import java.util.List;

/**
 * The energy that white noise has in each band, node by node: the diagonal of g(L)². It is exact on
 * a small graph, and comes from seeded probes on a large one.
 */
final class NoiseSpectrum {
  private static final int PROBED_ENTRIES = 8_000_000;
  private static final int FEWEST_PROBES = 32;

  /** A probed entry is χ², whose lower tail this multiple of its variance covers to 1 in 1,000. */
  private static final double LOWER_TAIL = 4;

  private final double[][] diagonals;

  /** An entry's variance over its square. */
  private final double scatter;

  NoiseSpectrum(ShiftOperator operator, BandFilters filters, int chunk) {
    int nodes = operator.size();
    int affordable =
        Math.max(FEWEST_PROBES, PROBED_ENTRIES / (nodes + operator.real().entryCount()));
    int probes = Math.min(nodes, affordable);
    long[] keys = LabelBits.keys(operator.labels());
    scatter = probes == nodes ? 0 : 2.0 / probes;
    diagonals = new double[filters.bands()][nodes];
    Chunking.forEach(
        probes,
        chunk,
        some -> {
          List<double[]> columns = Arrays.stream(some).mapToObj(one -> probe(keys, one)).toList();
          List<BandValues> filtered = filters.values(columns, 0);
          Workers.forEach(
              operator.threads(), diagonals.length, band -> add(filtered, band, probes));
          filtered.forEach(BandValues::release);
        });
  }

  /** Returns a single node or random signs, of about the norm 1 and without the mean. */
  private double[] probe(long[] keys, int index) {
    double[] probe = new double[keys.length];
    if (scatter == 0) {
      probe[index] = 1;
    } else {
      long draw = LabelBits.draw(0, index);
      double norm = Math.sqrt(keys.length);
      Arrays.setAll(probe, node -> LabelBits.sign(keys[node], draw) / norm);
    }
    double mean = Arrays.stream(probe).sum() / keys.length;
    Arrays.setAll(probe, node -> probe[node] - mean);
    return probe;
  }

  private void add(List<BandValues> probes, int band, int count) {
    double[] diagonal = diagonals[band];
    double[] values = new double[diagonal.length];
    double weight = (double) diagonal.length / count;
    for (BandValues probe : probes) {
      probe.values(band, values);
      for (int node = 0; node < values.length; node++) {
        diagonal[node] += weight * values[node] * values[node];
      }
    }
  }

  /** Returns the weights that a band gives to pairs of nodes. */
  PairWeights weights(int band, double fourths) {
    return PairWeights.ofBand(diagonals[band], fourths, 1 + scatter);
  }

  /** Returns Σg². */
  double trace(int band) {
    return Arrays.stream(diagonals[band]).sum();
  }

  /**
   * What a map's values would put into a band each by itself.
   *
   * @param error the variance that is allowed for the probes' error in that energy
   */
  record Alone(double energy, double error) {}

  Alone alone(int band, double[] map) {
    double energy = 0;
    double squares = 0;
    for (int node = 0; node < map.length; node++) {
      double own = diagonals[band][node] * map[node] * map[node];
      energy += own;
      squares += own * own;
    }
    return new Alone(energy, LOWER_TAIL * scatter * squares);
  }

  /** Returns the variance of the probes' error in a trace, as a share of one map's. */
  double errorOfTrace() {
    return scatter / 2;
  }
}
