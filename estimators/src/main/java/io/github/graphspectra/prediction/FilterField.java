package io.github.graphspectra.prediction;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Notices;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.prediction.MaskedSolver.Solution;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.WindowedFourier;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** The matrix-free solver: H, Q and W are graph filters, smoothed from a windowed GFT. */
final class FilterField implements GaussianField {
  /** More bands would lengthen every filter, and barely change a prediction. */
  private static final int MOST_BANDS = 24;

  /** No power is taken to be below this share of the largest, which bounds the iterations. */
  private static final double POWER_RANGE = 1e-6;

  /** The error allowed in a filter as a share of its least value, and in a solve. */
  private static final double TOLERANCE = 1e-3;

  private static final int SIMULATIONS = 64;
  private static final int SIMULATIONS_AT_ONCE = 8;

  private final ShiftOperator operator;
  private final double noiseVariance;
  private final long seed;
  private final DoubleUnaryOperator gain;
  private final DoubleUnaryOperator power;
  private final List<String> warnings;

  /** The least and the greatest variance of a reading's Fourier coefficient. */
  private final double least;

  private final double greatest;

  FilterField(ShiftOperator operator, Training training, double noiseVariance, long seed) {
    this.operator = operator;
    this.noiseVariance = noiseVariance;
    this.seed = seed;
    WindowedFourier estimator = WindowedFourier.on(operator).solver(Solver.CHEBYSHEV).seed(seed);
    int bands = Math.min(MOST_BANDS, estimator.bandsFor(training.freeRealizations()).count());
    CrossSpectrum spectrum = training.spectrum(estimator.bands(bands));
    warnings = Training.warnings(spectrum);
    double[] psdX = spectrum.psdX();
    double[] psdY = spectrum.psdY();
    double floor = POWER_RANGE * defined(psdY).max().orElseThrow();
    double[] gains = new double[bands];
    double[] logPowers = new double[bands];
    for (int band = 0; band < bands; band++) {
      double csd = spectrum.csd().real(band);
      boolean usesX = training.usesX() && spectrum.x().isResolved(band);
      gains[band] = Double.isNaN(csd) ? csd : usesX ? csd / psdX[band] : 0;
      double residual = Math.max(psdY[band] - gains[band] * csd, floor);
      logPowers[band] = Math.log(training.inflation() * residual);
    }
    gain = new SmoothSpectrum(spectrum.frequencies(), gains);
    power = new SmoothSpectrum(spectrum.frequencies(), logPowers).andThen(Math::exp);
    least = Math.exp(defined(logPowers).min().orElseThrow()) + noiseVariance;
    greatest = Math.exp(defined(logPowers).max().orElseThrow()) + noiseVariance;
  }

  private static DoubleStream defined(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }

  @Override
  public DenseMatrix explained(DenseMatrix x) {
    return filter(gain, x);
  }

  @Override
  public Conditional given(DenseMatrix readings) {
    DenseMatrix filled = GapPattern.zeroed(readings);
    Solution solution =
        new MaskedSolver(this::precision, entry -> Double.isNaN(readings.data()[entry]))
            .solve(precision(filled), TOLERANCE * Math.sqrt(least / greatest));
    filled.add(-1, solution.values());
    Notices all = Notices.copyOf(warnings);
    if (!solution.converged()) {
      all =
          all.union(
              Notices.from(
                  Notice.of(
                      "The prediction had not settled after %s iterations."
                          .formatted(MaskedSolver.MOST_ITERATIONS),
                      Remedy.of("allow for noise in the readings", Setting.NOISE),
                      Remedies.EXACT_SOLVER)));
    }
    return new Conditional(denoised(filled), () -> variances(readings), all);
  }

  private DenseMatrix variances(DenseMatrix readings) {
    DenseMatrix variances = DenseMatrix.zeros(readings.rows(), readings.columns());
    for (GapPattern gaps : GapPattern.of(readings)) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] variance = new double[readings.rows()];
      for (int done = 0; done < SIMULATIONS; done += SIMULATIONS_AT_ONCE) {
        double[] errors = simulatedErrors(gaps, random).data();
        for (int i = 0; i < errors.length; i++) {
          variance[i % variance.length] += errors[i] * errors[i] / SIMULATIONS;
        }
      }
      gaps.fill(variances, variance);
    }
    return variances;
  }

  /** For white z and z′, W Q_mm⁻¹ (Q^½ z)_m + σW^½ z′ has the covariance of the error. */
  private DenseMatrix simulatedErrors(GapPattern gaps, SplittableRandom random) {
    int nodes = operator.size();
    DenseMatrix rightSide =
        filter(power.andThen(p -> least / Math.sqrt(p + noiseVariance)), white(random));
    DenseMatrix errors =
        denoised(
            new MaskedSolver(this::precision, entry -> gaps.nodes().get(entry % nodes))
                .solve(rightSide, Math.sqrt(TOLERANCE * least / greatest))
                .values());
    if (noiseVariance > 0) {
      errors.add(
          Math.sqrt(noiseVariance),
          filter(power.andThen(this::kept).andThen(Math::sqrt), white(random)));
    }
    return errors;
  }

  private DenseMatrix white(SplittableRandom random) {
    DenseMatrix signs = DenseMatrix.zeros(operator.size(), SIMULATIONS_AT_ONCE);
    Arrays.setAll(signs.data(), i -> random.nextBoolean() ? 1 : -1);
    return signs;
  }

  /** Applies Q, scaled to a peak of about 1 so that no unit of y can overflow the iterations. */
  private DenseMatrix precision(DenseMatrix columns) {
    return filter(power.andThen(p -> least / (p + noiseVariance)), columns);
  }

  private DenseMatrix denoised(DenseMatrix columns) {
    return noiseVariance > 0 ? filter(power.andThen(this::kept), columns) : columns;
  }

  private double kept(double signalPower) {
    return signalPower / (signalPower + noiseVariance);
  }

  private DenseMatrix filter(DoubleUnaryOperator response, DenseMatrix columns) {
    return operator
        .engines()
        .chebyshev()
        .filter(response, TOLERANCE * least / greatest, ComplexMatrix.of(columns))
        .real();
  }
}
