package io.github.graphspectra.internal.check;

import io.github.graphspectra.internal.engine.BandTraces;
import io.github.graphspectra.internal.engine.Engine;
import io.github.graphspectra.internal.engine.PowerSpread;
import io.github.graphspectra.internal.engine.Roughness;
import io.github.graphspectra.internal.engine.Shift;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.nodes.Connectivity;
import io.github.graphspectra.internal.nodes.NodeShares;
import io.github.graphspectra.internal.nodes.Parts;
import io.github.graphspectra.internal.rows.BandGrid;
import io.github.graphspectra.internal.rows.CrossRows;
import io.github.graphspectra.internal.rows.ModelCheck;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks the model against how the product of two signals scatters over the graph, which is all the
 * evidence that a few realizations give. The squared products of the nodes, or of 32 parts, sum to
 * about the variance of a correlation. Where that exceeds the model's, the excess is added to each
 * row's.
 *
 * <p>The limits let about 2% of stationary runs fail; docs/uncertainty.md has the measured rates.
 */
public final class RegionCheck {
  private static final int HALVINGS = 5;
  private static final int FEWEST_NODES_IN_A_PART = 4;

  /** A broad band whose correlation has a larger variance holds too few values to be judged. */
  private static final double LARGEST_VARIANCE = 1.0 / 16;

  /** Below these shares of white noise's roughness, a signal is smooth, or is not white. */
  private static final double SMOOTH = 0.25;

  private static final double COLOURED = 0.85;

  /** How many standard deviations the parts may scatter beyond the model; less if smooth. */
  private static final double LIMIT = 2.75;

  private static final double LIMIT_IF_SMOOTH = 1.8;
  private static final double BROAD_LIMIT = 1.1;

  /** A true relation in one region looks like a departure, so it may at most triple a variance. */
  private static final double MOST_INFLATION = 3;

  private static final double TOLERANCE = 1e-6;

  /** A scale with less of a signal's energy would show mostly the filter's error. */
  private static final double RESOLVED = 100 * TOLERANCE * TOLERANCE;

  private static final int MOST_AT_ONCE = 4;

  private final Engine engine;
  private final Shift shift;
  private final BandGrid bands;
  private final BandTraces traces;
  private final BroadBands broad;
  private final Parts parts;
  private final boolean tangled;

  public RegionCheck(Engine engine, Shift shift, Parts parts, BandGrid bands, BandTraces traces) {
    this.engine = engine;
    this.shift = shift;
    this.parts = parts;
    this.bands = bands;
    this.traces = traces;
    broad = new BroadBands(bands, Roughness.of(engine, shift), traces.eigenvalues);
    tangled = Connectivity.isTangled(shift.real());
  }

  /** Cuts a graph into the parts that the check compares. */
  public static Parts partsOf(Shift shift) {
    int halvings =
        31 - Integer.numberOfLeadingZeros(Math.max(2, shift.size() / FEWEST_NODES_IN_A_PART));
    return Parts.byHops(shift.real(), shift.labels(), Math.min(HALVINGS, halvings));
  }

  /** Checks two signals, whose realizations count as so many independent ones. */
  public ModelCheck run(
      Signals x, Signals y, PowerSpread spread, CrossRows cross, double independent) {
    double roughness =
        Math.max(
            broad.relativeRoughness(spread.frequencies(), spread.x()),
            broad.relativeRoughness(spread.frequencies(), spread.y()));
    if (Double.isNaN(roughness)) {
      return ModelCheck.passed(cross.size());
    }
    Inspection inspection = new Inspection(x, y, roughness < SMOOTH);
    for (int scale = 0; scale < broad.scales.count(); scale++) {
      double variance = broad.variance(scale, spread, RESOLVED, independent);
      if (variance < LARGEST_VARIANCE) {
        inspection.judge(scale, variance / independent, Math.sqrt(variance));
      }
    }
    return inspection.verdict(cross, tangled && roughness < COLOURED);
  }

  /** Several realizations filter faster together, but must leave most of the heap to the rest. */
  private int realizationsAtOnce() {
    // For x and for y: each kernel's sum and its result, and the recurrence's own vectors.
    long bytes = 2L * (2 * broad.bank().count() + 4) * shift.size() * Double.BYTES;
    return Runtime.getRuntime().maxMemory() / 3 > MOST_AT_ONCE * bytes ? MOST_AT_ONCE : 1;
  }

  /** The check of one pair of signals. */
  private final class Inspection {
    private final int realizations;
    private final boolean smooth;
    private final List<NodeProducts> products;
    private final BroadPatterns patterns = new BroadPatterns(parts, shift.size());
    private final Set<ModelCheck.Departure> departures = EnumSet.noneOf(ModelCheck.Departure.class);
    private final double[] excess = new double[broad.scales.count()];
    private final double[] relativeExcess = new double[excess.length];
    private final double[] suspected = new double[excess.length];
    private List<String> dominantNodes = List.of();

    Inspection(Signals x, Signals y, boolean smooth) {
      this.smooth = smooth;
      realizations = x.realizationCount();
      products =
          Stream.generate(() -> new NodeProducts(parts, shift.size()))
              .limit(excess.length)
              .toList();
      int atOnce = realizationsAtOnce();
      for (int from = 0; from < realizations; from += atOnce) {
        int to = Math.min(realizations, from + atOnce);
        DenseMatrix both =
            SignalColumns.joined(
                List.of(x.realizations(from, to).toMatrix(), y.realizations(from, to).toMatrix()));
        List<ComplexMatrix> filtered =
            engine.filter(broad.bank(), TOLERANCE, ComplexMatrix.of(both));
        for (int scale = 0; scale < excess.length; scale++) {
          products.get(scale).add(filtered.get(scale).real());
          if (!filtered.get(scale).isReal()) {
            products.get(scale).add(filtered.get(scale).imaginary());
          }
        }
        patterns.add(filtered.get(excess.length).real());
      }
    }

    /**
     * Compares a scale's scatter with the model's variance, whose relative error is {@code noise}.
     */
    void judge(int scale, double model, double noise) {
      NodeProducts.Squares squares = products.get(scale).squares();
      double coherence = Math.pow(squares.correlation(), 2);
      if (squares.ofNodes() / ofRelated(coherence) > model * (1 + 3 * noise)) {
        departures.add(smooth ? ModelCheck.Departure.SLOPES : ModelCheck.Departure.SHARED_VARIANCE);
        NodeShares shares = products.get(scale).shares(shift.labels());
        if (squares.ofNodes() > 4 * model && dominantNodes.isEmpty() && shares.isOnFewNodes()) {
          dominantNodes = shares.leaders(shares.holdingHalf());
        }
      }
      double limit =
          1
              + 3 * noise
              + (smooth ? LIMIT_IF_SMOOTH : LIMIT) * Math.sqrt(2.0 / ((1 << parts.depth()) - 1));
      double ofParts = model * Math.max(Math.pow(1 - coherence, 2), 1e-4);
      if (squares.betweenParts() > limit * ofParts) {
        departures.add(smooth ? ModelCheck.Departure.SLOPES : ModelCheck.Departure.REGIONS);
      }
      suspected[scale] =
          Math.max(
              0,
              Math.max(
                      Math.pow(squares.ofNodes() / ofRelated(coherence) / model, 2),
                      squares.betweenParts() / ofParts)
                  - 1);
      double ceiling = smooth ? 1 : MOST_INFLATION * model;
      excess[scale] =
          Math.max(0, Math.max(squares.ofNodes(), Math.min(squares.ofParts(), ceiling)) - model);
      relativeExcess[scale] = Math.min(excess[scale] / model, MOST_INFLATION * MOST_INFLATION - 1);
    }

    /** Returns by how much a true coherence raises a sum of squared products. */
    private double ofRelated(double coherence) {
      return 1 + (realizations + 1) * coherence;
    }

    ModelCheck verdict(CrossRows cross, boolean blind) {
      double[] corrected = SignalColumns.filled(cross.size(), 1);
      for (int row : IntStream.range(0, cross.size()).filter(cross::isResolved).toArray()) {
        double weight = realizations * traces.squares[row];
        double ofPatterns =
            patterns.variance(
                Math.pow(bands.kernel(row).applyAsDouble(broad.roughness.smoothEnd()), 2),
                weight * cross.x().psd()[row],
                weight * cross.y().psd()[row]);
        if (ofPatterns * cross.degreesOfFreedom(row)
            > BROAD_LIMIT * ofRelated(cross.coherence(row))) {
          departures.add(ModelCheck.Departure.BROAD_PATTERNS);
        }
        // A narrow band's eigenvectors may lie on few nodes, so it is hit harder than a wide one.
        // Haar's patterns hold only about half of the variance that the smoothest would.
        corrected[row] =
            1
                / (Math.sqrt(1 + broad.at(bands.center(row), relativeExcess))
                    + cross.degreesOfFreedom(row)
                        * (broad.at(bands.center(row), excess) + 2 * ofPatterns));
      }
      boolean passed = departures.isEmpty();
      double[] cautious = new double[corrected.length];
      Arrays.setAll(
          cautious,
          row ->
              smooth
                  ? (passed ? corrected[row] : 1) / 2
                  : passed ? 1 / (1 + broad.at(bands.center(row), suspected)) : 1);
      return new ModelCheck(
          departures,
          passed ? SignalColumns.filled(cross.size(), 1) : corrected,
          cautious,
          smooth,
          blind,
          dominantNodes);
    }
  }
}
