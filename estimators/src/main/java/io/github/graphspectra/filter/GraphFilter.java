package io.github.graphspectra.filter;

import io.github.graphspectra.InputException;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.internal.engine.Engine;
import io.github.graphspectra.internal.engine.KernelBank;
import io.github.graphspectra.internal.job.Operands;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;

/**
 * The shift-invariant filter h(S) = V diag(h(λ)) Vᴴ of Kim and Oh (2025). Immutable.
 *
 * <p>The exact solver costs the Fourier basis, once, and O(N²) a signal. The Chebyshev solver needs
 * real frequencies and a smooth kernel, follows it to 1e-12 of its peak, and costs O(degree ·
 * edges) a signal. By default the faster is chosen. A {@linkplain Kernel#polynomial polynomial}
 * needs neither: it is applied exactly, by sparse products, on any operator.
 */
public final class GraphFilter {
  static final double TOLERANCE = 1e-12;

  private final ShiftOperator operator;
  private final Kernel kernel;
  private final Solver solver;

  private GraphFilter(ShiftOperator operator, Kernel kernel, Solver solver) {
    this.operator = operator;
    this.kernel = kernel;
    this.solver = solver;
  }

  /** Returns the filter with this kernel on this operator. */
  public static GraphFilter on(ShiftOperator operator, Kernel kernel) {
    return new GraphFilter(operator, kernel, Solver.AUTO);
  }

  /** Sets the solver; the default is {@link Solver#AUTO}. */
  public GraphFilter solver(Solver choice) {
    return new GraphFilter(operator, kernel, choice);
  }

  /** Returns h(S)x for each realization, on a real operator. */
  public Signals apply(Signals signals) {
    if (operator.isComplex()) {
      throw new InputException(
          "A filter on a magnetic Laplacian gives complex values; pass it a ComplexMatrix");
    }
    Operands.require(operator.size(), signals);
    return Signals.of(apply(ComplexMatrix.of(signals.toMatrix())).real())
        .withWarnings(Operands.warnings(operator.warnings(), signals));
  }

  /** Returns h(S)x for one realization, on a real operator. */
  public double[] apply(double[] signal) {
    return apply(Signals.of(signal)).realization(0);
  }

  /** Returns h(S) times each column. */
  public ComplexMatrix apply(ComplexMatrix columns) {
    if (columns.rows() != operator.size()) {
      throw new InputException(
          "The signals have %s rows and the graph has %s nodes; give one row for each node"
              .formatted(columns.rows(), operator.size()));
    }
    if (kernel.isPolynomial()) {
      return Horner.apply(operator, kernel.coefficients(), columns);
    }
    Engine engine =
        operator.engine(
            solver, one -> one.secondsToFilter(bank(one), TOLERANCE, columns.columns()));
    if (!operator.isHermitian()) {
      kernel.requireDefinedAt(operator.basis().frequencies());
    }
    return engine.filter(bank(engine), TOLERANCE, columns).get(0);
  }

  private KernelBank bank(Engine engine) {
    return KernelBank.of(kernel.between(engine.lowest(), engine.highest()));
  }

  /** Returns the kernel localized at a node, counted from 0: Tₙh = Σ h(λₗ) conj(vₗ[n]) vₗ. */
  public ComplexVector localizedAt(int node) {
    if (node < 0 || node >= operator.size()) {
      throw new InputException(
          "There is no node %s; give an index from 0 to %s".formatted(node, operator.size() - 1));
    }
    DenseMatrix impulse = DenseMatrix.zeros(operator.size(), 1);
    impulse.set(node, 0, 1);
    ComplexMatrix atom = apply(ComplexMatrix.of(impulse));
    return ComplexVector.of(atom.real().data(), atom.imaginary().data());
  }

  /** Returns h at every eigenvalue, which takes the Fourier basis. */
  public ComplexVector response() {
    return kernel.at(operator.basis().frequencies());
  }

  /** Returns h at real frequencies, such as band centres. */
  public double[] response(double[] frequencies) {
    return kernel.at(frequencies, operator.lowestFrequency(), operator.highestFrequency());
  }
}
