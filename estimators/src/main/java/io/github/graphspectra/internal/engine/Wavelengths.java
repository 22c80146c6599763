package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.nodes.Places;
import io.github.graphspectra.internal.nodes.WeakTies;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * The wavelength of a frequency: the length of the plane wave whose energy has its median there.
 *
 * <p>On a lattice a long wave of wavenumber k has the frequency k²·Σw·d²/2n, for edges of weight w
 * and length d in n dimensions. On an irregular graph the median lies well below that, so waves of
 * a few lengths are laid over the nodes and measured. Longer ones follow the square-root law.
 */
public final class Wavelengths {
  /** The waves, as multiples of the length that the closed form gives the mean frequency. */
  private static final double[] MULTIPLES = {0.7, 1, 2, 4, 8};

  /** An axis along which edges run less than this share of the foremost one's carries no wave. */
  private static final double LEAST_SHARE = 0.25;

  /** An edge is far heavier than the others at this multiple of the typical weight. */
  private static final double HEAVY = 100;

  /**
   * Below this share of the spectrum, only polynomials that start at zero resolve a wave quickly.
   */
  private static final double SHARP = 1e-4;

  private static final int BISECTIONS = 40;

  private final Roughness roughness;

  /** Measured wavelengths, by their roughness. */
  private final TreeMap<Double, Double> measured = new TreeMap<>();

  /** Measures with the Chebyshev engine whichever solver is used, so that both give one answer. */
  public Wavelengths(Engines engines, Places places) {
    Engines tamed = withoutHeavyEdges(engines);
    Engine engine = tamed.chebyshev();
    roughness = Roughness.of(engine, tamed.shift());
    EdgeSpans spans = new EdgeSpans(tamed.shift().real(), places);
    double unit = spans.closedForm(roughness.mean());
    for (int i = 0; i < MULTIPLES.length && unit > 0; i++) {
      double length = MULTIPLES[i] * unit;
      // A wave that hardly fits tells of the graph's outline, and a folded surface bends long ones.
      if (i > 1 && (length > spans.extent() / 2 || (spans.isCurved() && i > 2))) {
        break;
      }
      double median =
          median(
              engine, waves(places, spans, length), roughness.mean() / Math.pow(MULTIPLES[i], 2));
      if (measured.isEmpty() || median < measured.firstKey()) {
        measured.put(median, length * places.unit());
      }
    }
  }

  /**
   * A Laplacian's far heavier edges tie their ends together at any weight, but would swamp the
   * means.
   */
  private static Engines withoutHeavyEdges(Engines engines) {
    Shift shift = engines.shift();
    double cap = HEAVY * new WeakTies(shift.real()).typicalWeight();
    boolean[] heavy = {false};
    shift.real().forEach((i, j, value) -> heavy[0] |= i != j && -value > cap);
    if (!heavy[0] || !shift.startsAtZero() || !shift.hasEqualRowSums()) {
      return engines;
    }
    SparseMatrix.Builder capped = SparseMatrix.builder(shift.size());
    shift
        .real()
        .forEach(
            (i, j, value) -> {
              if (i != j) {
                capped.add(i, j, Math.max(value, -cap)).add(i, i, Math.min(-value, cap));
              }
            });
    return engines.of(
        new Shift(capped.build(), shift.imaginary(), true, true, shift.labels(), List.of()));
  }

  private static DenseMatrix waves(Places places, EdgeSpans spans, double length) {
    List<DenseMatrix> waves = new ArrayList<>();
    for (int axis = 0; axis < places.axisCount(); axis++) {
      if (spans.share(axis) >= LEAST_SHARE) {
        double wavenumber = 2 * Math.PI / length * spans.foreshortening(axis);
        DenseMatrix wave = DenseMatrix.zeros(places.size(), 2);
        for (int node = 0; node < places.size(); node++) {
          wave.set(node, 0, Math.cos(wavenumber * places.get(node, axis)));
          wave.set(node, 1, Math.sin(wavenumber * places.get(node, axis)));
        }
        waves.add(wave);
      }
    }
    return SignalColumns.joined(waves);
  }

  private double median(Engine engine, DenseMatrix waves, double expected) {
    DoubleUnaryOperator kernel =
        frequency -> Math.exp(-Math.pow(roughness.at(frequency) / expected, 2));
    KernelBank bank =
        expected < SHARP * roughness.width() && roughness.smoothEnd() == 0
            ? new KernelBank(
                List.of(kernel), middle -> kernel, Math.sqrt(expected * roughness.width()), true)
            : KernelBank.of(kernel);
    PowerSpread spread = engine.spread(bank, List.of(waves), new int[] {0, waves.columns()});
    double low = expected / 8;
    double high = roughness.width();
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = Math.sqrt(low * high);
      double balance = 0;
      for (int i = 0; i < spread.frequencies().length; i++) {
        double ratio = roughness.at(spread.frequencies()[i]) / middle;
        // A soft step, which polynomials of this degree can follow.
        balance += spread.x()[0][i] * (Math.pow(0.5, Math.pow(ratio, 4)) - 0.5);
      }
      if (balance > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  /** Returns the wavelength of a frequency, or NaN if it has none. */
  public double at(double frequency) {
    double rough = roughness.at(frequency);
    if (measured.isEmpty() || !(rough > 1e-12 * roughness.width())) {
      return Double.NaN;
    }
    Map.Entry<Double, Double> below = measured.lowerEntry(rough);
    Map.Entry<Double, Double> above = measured.ceilingEntry(rough);
    if (below == null || above == null) {
      Map.Entry<Double, Double> end = below == null ? measured.firstEntry() : below;
      return end.getValue() * Math.sqrt(end.getKey() / rough);
    }
    double way = Math.log(rough / below.getKey()) / Math.log(above.getKey() / below.getKey());
    return below.getValue() * Math.pow(above.getValue() / below.getValue(), way);
  }
}
