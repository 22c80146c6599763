package io.github.graphspectra.simulation;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.filter.GraphFilter;
import io.github.graphspectra.filter.Kernel;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.nodes.LabelOrder;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.PowerSpectrum;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Two jointly stationary Gaussian processes x = h₁(S) ε₁ and y = h₂(S) ε₂, whose inputs are white
 * with unit variance and have the correlation ρ at each node (Kim and Oh, 2025, "Jointly weakly
 * stationary graph processes"). Their spectra are |h₁|², |h₂|² and ρ h₁ conj(h₂).
 *
 * <p>The defaults are the paper's first example: a Mexican hat, a heat kernel, and ρ = 1. A sample
 * costs two {@link GraphFilter}s, so a large graph needs no eigenvectors. Instances are immutable.
 */
public final class StationaryProcess {
  private final ShiftOperator operator;
  private final Kernel kernelX;
  private final Kernel kernelY;
  private final double correlation;
  private final Solver solver;

  /**
   * Paired realizations of the two processes.
   *
   * @param x the realizations of the first
   * @param y those of the second
   */
  public record Sample(Signals x, Signals y) {}

  private StationaryProcess(
      ShiftOperator operator, Kernel kernelX, Kernel kernelY, double correlation, Solver solver) {
    this.operator = operator;
    this.kernelX = kernelX;
    this.kernelY = kernelY;
    this.correlation = correlation;
    this.solver = solver;
  }

  /** Returns the default pair of processes on a real, normal operator. */
  public static StationaryProcess on(ShiftOperator operator) {
    if (operator.isComplex()) {
      throw new InputException(
          "A process that is stationary for a magnetic Laplacian is complex, and signals are real",
          Remedy.of("choose another operator, if one is normal", Setting.OPERATOR),
          Remedies.SYMMETRIZE);
    }
    return new StationaryProcess(operator, Kernel.mexicanHat(), Kernel.heat(), 1, Solver.AUTO);
  }

  /** Returns these processes with the filters h₁ for x and h₂ for y. */
  public StationaryProcess filters(Kernel x, Kernel y) {
    return new StationaryProcess(operator, x, y, correlation, solver);
  }

  /** Returns these processes with inputs of correlation ρ, so that their coherence is ρ². */
  public StationaryProcess correlation(double rho) {
    if (!(Math.abs(rho) <= 1)) {
      throw new InputException(
          "The correlation is " + rho, Remedy.of("give one from -1 to 1", Setting.CORRELATION));
    }
    return new StationaryProcess(operator, kernelX, kernelY, rho, solver);
  }

  /** Returns these processes with their filters applied by this solver. */
  public StationaryProcess solver(Solver choice) {
    return new StationaryProcess(operator, kernelX, kernelY, correlation, choice);
  }

  /**
   * Draws independent realizations. The noise follows the nodes' labels rather than their order,
   * and a longer sample with the same seed begins with the shorter one.
   */
  public Sample sample(int realizations, long seed) {
    if (realizations < 1) {
      throw new InputException(
          "The number of realizations is " + realizations,
          Remedy.of("give 1 or more", Setting.REALIZATIONS));
    }
    requireRoom(realizations);
    if (!operator.isHermitian()) {
      // A polynomial can filter on any operator, but only a normal one makes that stationary.
      operator.basis();
    }
    DenseMatrix noiseX = DenseMatrix.zeros(operator.size(), realizations);
    DenseMatrix noiseY = DenseMatrix.zeros(operator.size(), realizations);
    draw(noiseX, noiseY, seed);
    return new Sample(
        filter(kernelX).apply(Signals.of(noiseX)), filter(kernelY).apply(Signals.of(noiseY)));
  }

  private void requireRoom(int realizations) {
    double values = (double) operator.size() * realizations;
    String sample = "%s realizations on %s nodes".formatted(realizations, operator.size());
    Remedy fewer = Remedy.of("draw fewer realizations", Setting.REALIZATIONS);
    if (values > Integer.MAX_VALUE) {
      throw new InputException(sample + " are more than a matrix holds", fewer);
    }
    // Two noises and two signals.
    DenseBudget.requireBytes(4 * values * Double.BYTES, sample, fewer);
  }

  private void draw(DenseMatrix noiseX, DenseMatrix noiseY, long seed) {
    int[] ranks = LabelOrder.ranks(operator.labels());
    long[] seeds = new SplittableRandom(seed).longs(noiseX.columns()).toArray();
    double own = Math.sqrt(1 - correlation * correlation);
    Workers.forEach(
        operator.threads(),
        seeds.length,
        column -> {
          SplittableRandom random = new SplittableRandom(seeds[column]);
          double[] shared = gaussians(ranks.length, random);
          double[] extra = gaussians(ranks.length, random);
          for (int node = 0; node < ranks.length; node++) {
            noiseX.set(node, column, shared[ranks[node]]);
            noiseY.set(node, column, correlation * shared[ranks[node]] + own * extra[ranks[node]]);
          }
        });
  }

  private static double[] gaussians(int count, SplittableRandom random) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> random.nextGaussian());
    return values;
  }

  /** Returns the true spectra at every eigenvalue, which takes the Fourier basis. */
  public CrossSpectrum spectrum() {
    return spectrum(
        operator.basis().frequencies(), filter(kernelX).response(), filter(kernelY).response());
  }

  /** Returns the true spectra at real frequencies, such as band centres, with no Fourier basis. */
  public CrossSpectrum spectrum(double[] frequencies) {
    return spectrum(
        ComplexVector.of(frequencies),
        ComplexVector.of(filter(kernelX).response(frequencies)),
        ComplexVector.of(filter(kernelY).response(frequencies)));
  }

  private CrossSpectrum spectrum(ComplexVector frequencies, ComplexVector x, ComplexVector y) {
    double[] shared = new double[frequencies.size()];
    Arrays.fill(shared, correlation);
    return CrossSpectrum.of(
        PowerSpectrum.of(frequencies, x.times(x.conjugate()).real()),
        PowerSpectrum.of(frequencies, y.times(y.conjugate()).real()),
        x.times(y.conjugate()).times(ComplexVector.of(shared)));
  }

  private GraphFilter filter(Kernel kernel) {
    return GraphFilter.on(operator, kernel).solver(solver);
  }
}
