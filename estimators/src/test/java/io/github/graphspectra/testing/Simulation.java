package io.github.graphspectra.testing;

import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;

/** A seeded source of stationary Gaussian signals, with any colour in frequency and in time. */
public final class Simulation {
  /** Kinds of graph. */
  public enum Network {
    SENSOR,
    GRID,
    BLOCKS;

    private static final Map<String, ShiftOperator> BUILT = new ConcurrentHashMap<>();

    /** Returns the Laplacian on about this many nodes. Tests share it, and so its basis. */
    public ShiftOperator laplacian(int nodes) {
      return BUILT.computeIfAbsent(name() + nodes, key -> build(nodes));
    }

    private ShiftOperator build(int nodes) {
      int side = nodes > 400 ? 25 : 10;
      int block = nodes / 4;
      return switch (this) {
        case SENSOR -> Graphs.sensor(nodes, 1).laplacian();
        case GRID -> Graphs.grid(side, nodes / side).laplacian();
        case BLOCKS ->
            Graphs.stochasticBlock(
                    new int[] {block, block, block, block}, 10.0 / block, 0.5 / block, 1)
                .laplacian();
      };
    }
  }

  /** Powers as functions of t, which runs from 0 to 1 over the real parts of the frequencies. */
  public enum Colour implements DoubleUnaryOperator {
    WHITE,
    HEAT,
    RED,
    HUMP;

    @Override
    public double applyAsDouble(double t) {
      return switch (this) {
        case WHITE -> 1;
        case HEAT -> Math.exp(-10 * t);
        case RED -> 1 / (t + 0.01);
        case HUMP -> 0.01 + Math.exp(-50 * (t - 0.4) * (t - 0.4));
      };
    }
  }

  /** Two signals on one graph. */
  public record Pair(Signals x, Signals y) {}

  private final ShiftOperator operator;
  private final SplittableRandom random;

  /** Starts a simulation on a normal operator. */
  public Simulation(ShiftOperator operator, long seed) {
    this.operator = operator;
    random = new SplittableRandom(seed);
  }

  /** Returns a function of t at each frequency. */
  public double[] at(DoubleUnaryOperator function) {
    double[] frequencies = operator.basis().frequencies().real();
    double low = frequencies[0];
    double range = frequencies[frequencies.length - 1] - low;
    return Arrays.stream(frequencies).map(f -> function.applyAsDouble((f - low) / range)).toArray();
  }

  /** Returns signals of this power, whose successive realizations have the correlation given. */
  public Signals signals(DoubleUnaryOperator power, int realizations, double memory) {
    int nodes = operator.size();
    DenseMatrix white = DenseMatrix.zeros(nodes, realizations);
    double[] values = white.data();
    double fresh = Math.sqrt(1 - memory * memory);
    for (int i = 0; i < values.length; i++) {
      double draw = random.nextGaussian();
      values[i] = i < nodes ? draw : memory * values[i - nodes] + fresh * draw;
    }
    return Signals.of(Colour.WHITE.equals(power) ? white : coloured(white, at(power)));
  }

  /** Returns x and y of this power, with this correlation at every frequency. */
  public Pair pair(DoubleUnaryOperator power, int realizations, double correlation, double memory) {
    Signals x = signals(power, realizations, memory);
    Signals own = signals(power, realizations, memory);
    return new Pair(x, sum(correlation, x, Math.sqrt(1 - correlation * correlation), own));
  }

  /** Returns a·x + b·y. */
  public static Signals sum(double a, Signals x, double b, Signals y) {
    DenseMatrix sum = x.toMatrix();
    sum.scale(a);
    sum.add(b, y.toMatrix());
    return Signals.of(sum);
  }

  private DenseMatrix coloured(DenseMatrix white, double[] power) {
    FourierBasis basis = operator.basis();
    // On a real basis, white noise is as good as its own transform.
    ComplexMatrix coefficients =
        basis.isReal() ? ComplexMatrix.of(white) : basis.transform(ComplexMatrix.of(white));
    for (DenseMatrix part : new DenseMatrix[] {coefficients.real(), coefficients.imaginary()}) {
      Arrays.setAll(part.data(), i -> part.data()[i] * Math.sqrt(power[i % power.length]));
    }
    return basis.inverse(coefficients).real();
  }
}
