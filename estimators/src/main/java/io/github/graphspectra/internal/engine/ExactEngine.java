package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.chebyshev.Interval;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The engine that works from the Fourier basis, which it computes on first use. */
final class ExactEngine implements Engine {
  private final Lazy<Eigenbasis> basis;

  ExactEngine(Lazy<Eigenbasis> basis) {
    this.basis = basis;
  }

  @Override
  public boolean isExact() {
    return true;
  }

  @Override
  public double lowest() {
    return basis.get().frequencies.real(0);
  }

  @Override
  public double highest() {
    return basis.get().frequencies.real(basis.get().frequencies.size() - 1);
  }

  @Override
  public List<ComplexMatrix> filter(KernelBank bank, double tolerance, ComplexMatrix columns) {
    double[] frequencies = basis.get().frequencies.real();
    ComplexMatrix coefficients = basis.get().transform(columns);
    List<ComplexMatrix> filtered = new ArrayList<>();
    for (DoubleUnaryOperator kernel : bank.kernels()) {
      Workers.stopIfInterrupted();
      filtered.add(basis.get().inverse(KernelBank.response(kernel, frequencies), coefficients));
    }
    return filtered;
  }

  @Override
  public PowerSpread spread(KernelBank bank, List<DenseMatrix> signals, int[] starts) {
    return PowerSpread.periodogram(basis.get(), signals, starts);
  }

  @Override
  public double accuracy() {
    return FourierProducts.LEAKAGE;
  }

  @Override
  public BandTraces traces(KernelBank bank, int probes, long seed) {
    double[] frequencies = basis.get().frequencies.real();
    // The Chebyshev engine's interval, so that both blur the density of eigenvalues alike.
    Interval padded = new Interval(lowest(), highest()).padded();
    Interval interval = bank.fromZero() ? new Interval(0, padded.high()) : padded;
    return new BandTraces(
        bank,
        new SpectralDensity(interval, frequencies, SignalColumns.filled(frequencies.length, 1)),
        new SpectralDensity(interval, frequencies, basis.get().constantPower()),
        0,
        Double.POSITIVE_INFINITY);
  }

  @Override
  public Optional<ToDoubleFunction<ScaleKernel>> exactTrace() {
    return Optional.of(kernel -> Arrays.stream(basis.get().frequencies.real()).map(kernel).sum());
  }

  @Override
  public SpectralDensity density(KernelBank bank, IntPredicate nodes, int probes, long seed) {
    ComplexMatrix vectors = basis.get().vectors;
    int[] rows = IntStream.range(0, vectors.rows()).filter(nodes).toArray();
    List<DenseMatrix> parts =
        vectors.isReal() ? List.of(vectors.real()) : List.of(vectors.real(), vectors.imaginary());
    double[] shares = new double[vectors.columns()];
    for (DenseMatrix part : parts) {
      for (int mode = 0; mode < shares.length; mode++) {
        for (int row : rows) {
          shares[mode] += part.get(row, mode) * part.get(row, mode);
        }
      }
    }
    return new SpectralDensity(
        new Interval(lowest(), highest()), basis.get().frequencies.real(), shares);
  }

  @Override
  public double[] circularity(KernelBank bank, long seed) {
    return Circularity.ofBands(basis.get(), bank);
  }
}
