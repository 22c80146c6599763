package io.github.graphspectra.internal.locality;

import io.github.graphspectra.InputException;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.engine.KernelBank;
import io.github.graphspectra.internal.engine.Scales;
import io.github.graphspectra.internal.job.Operands;
import io.github.graphspectra.internal.nodes.NodeShares;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.CrossSpectrum;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Filters x and y down to a range of their spectrum's rows. */
public record RangeFilter(CrossSpectrum spectrum, ShiftOperator operator, Signals x, Signals y) {
  /** What leaks through the filter may be this share of a signal's amplitude in the range. */
  private static final double LEAKAGE = 0.05;

  /** The softness of the window's edges, in steps between bands. Sharper ones cost more. */
  private static final double EDGE_STEPS = 2;

  private static final double FINEST_TOLERANCE = 1e-12;

  /** More realizations than fill this many values are sampled, at even steps. */
  private static final int MOST_VALUES = 2_000_000;

  /** Refuses what the spectrum cannot have come from. */
  public RangeFilter {
    Operands.require(operator.size(), x, y);
    if (!spectrum.hasBands() && spectrum.size() != operator.size()) {
      throw new InputException(
          "The spectrum has %s eigenvalues and the graph has %s nodes; give the operator that it was estimated on"
              .formatted(spectrum.size(), operator.size()));
    }
  }

  /** Returns how the product of x and y in a range is spread over the nodes. */
  public NodeShares shares(RowRange range) {
    return NodeShares.of(apply(range), operator.labels());
  }

  /** Returns the filtered realizations of x and then of y, side by side. */
  private ComplexMatrix apply(RowRange range) {
    if (!spectrum.hasBands()) {
      double[] response = new double[operator.size()];
      range.rows().forEach(row -> response[row] = 1);
      return operator.basis().filter(response, sideBySide());
    }
    KernelBank bank = spectrum.hasScales() ? scales(range) : KernelBank.of(window(range));
    return operator.engines().atHand().filter(bank, tolerance(range), sideBySide()).get(0);
  }

  /** Returns the sum of the range's kernels. */
  private KernelBank scales(RowRange range) {
    double[] centers = spectrum.frequencies();
    return new Scales(centers[centers.length - 1], centers.length - range.first())
        .bank(
            List.of(
                frequency ->
                    range.rows().stream()
                        .mapToDouble(row -> Scales.shape(frequency / centers[row]))
                        .sum()));
  }

  /** Returns a window that is flat over the range, with soft edges unless the spectrum ends. */
  private DoubleUnaryOperator window(RowRange range) {
    double[] centers = spectrum.frequencies();
    int last = centers.length - 1;
    if (last == 0) {
      return frequency -> 1;
    }
    double step = centers[1] - centers[0];
    double low = range.first() == 0 ? Double.NEGATIVE_INFINITY : centers[range.first()] - step / 2;
    double high =
        range.last() == last ? Double.POSITIVE_INFINITY : centers[range.last()] + step / 2;
    NormalDistribution edge = NormalDistribution.of(0, EDGE_STEPS * step);
    return frequency -> edge.probability(frequency - high, frequency - low);
  }

  /** A range that is weak beside the rest of the signals needs a better filter. */
  private double tolerance(RowRange range) {
    double share =
        Math.min(
                spectrum.psdX()[range.peak()] / x.energy(),
                spectrum.psdY()[range.peak()] / y.energy())
            * operator.size();
    return Math.max(FINEST_TOLERANCE, LEAKAGE * Math.sqrt(Math.min(1, share)));
  }

  private ComplexMatrix sideBySide() {
    int nodes = operator.size();
    int count = Math.min(x.realizationCount(), Math.max(1, MOST_VALUES / nodes));
    DenseMatrix both = DenseMatrix.zeros(nodes, 2 * count);
    for (int i = 0; i < count; i++) {
      int realization = (int) ((long) i * x.realizationCount() / count);
      System.arraycopy(x.realization(realization), 0, both.data(), i * nodes, nodes);
      System.arraycopy(y.realization(realization), 0, both.data(), (count + i) * nodes, nodes);
    }
    return ComplexMatrix.of(both);
  }
}
