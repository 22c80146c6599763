package io.github.graphspectra.prediction;

import static io.github.graphspectra.backend.Transpose.NO;
import static io.github.graphspectra.backend.Transpose.YES;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.backend.Eigenpairs;
import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.job.DenseBudget;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.Periodogram;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The exact solver. It works on the real parts of the covariance matrices, since on a magnetic
 * Laplacian those of real signals are not functions of the operator.
 */
final class DenseField implements GaussianField {
  /** A variance below this share of the largest is taken for rounding. */
  private static final double ROUNDING = 1e-10;

  private static final int MATRICES_HELD = 12;

  private final ShiftOperator operator;
  private final LinearAlgebra algebra;
  private final double noiseVariance;
  private final DenseMatrix regression;
  private final DenseMatrix precision;
  private final DenseMatrix denoiser;
  private final List<String> warnings;

  DenseField(ShiftOperator operator, Training training, double noiseVariance) {
    int size = operator.size();
    DenseBudget.require(
        size,
        MATRICES_HELD,
        operator.isHermitian() && !operator.isComplex()
            ? Remedies.CHEBYSHEV_SOLVER
            : Remedy.of(
                "drop the directions, so that the Chebyshev solver applies", Setting.SYMMETRIZE));
    this.operator = operator;
    this.noiseVariance = noiseVariance;
    algebra = operator.algebra();
    CrossSpectrum periodogram = training.spectrum(Periodogram.on(operator));
    warnings = Training.warnings(periodogram);
    Pooling pooling = new Pooling(operator.basis().frequencies(), training.freeRealizations());
    double[] psdY = pooling.apply(periodogram.psdY());
    DenseMatrix residual = covariance(ComplexVector.of(psdY));
    if (training.usesX()) {
      DenseMatrix cross = covariance(pooling.apply(periodogram.csd()));
      regression = regression(pooling.apply(periodogram.psdX()), cross);
      residual.add(-1, algebra.multiply(regression, NO, cross, NO));
    } else {
      regression = DenseMatrix.zeros(0, 0);
    }
    residual.scale(training.inflation());
    double floor = ROUNDING * largest(psdY);
    Eigenpairs pairs = eigen(residual);
    precision = mapped(pairs, power -> 1 / (Math.max(power, floor) + noiseVariance));
    denoiser = mapped(pairs, power -> 1 / (1 + noiseVariance / Math.max(power, floor)));
  }

  private DenseMatrix covariance(ComplexVector spectrum) {
    return operator.basis().synthesize(spectrum).real();
  }

  /** Returns Σ_YX Σ_XX⁺. */
  private DenseMatrix regression(double[] psdX, DenseMatrix cross) {
    double floor = ROUNDING * largest(psdX);
    Eigenpairs pairs = eigen(covariance(ComplexVector.of(psdX)));
    return algebra.multiply(cross, YES, mapped(pairs, power -> power > floor ? 1 / power : 0), NO);
  }

  @Override
  public DenseMatrix explained(DenseMatrix x) {
    return algebra.multiply(regression, NO, x, NO);
  }

  @Override
  public Conditional given(DenseMatrix readings) {
    DenseMatrix filled = GapPattern.zeroed(readings);
    DenseMatrix pull = algebra.multiply(precision, NO, filled, NO);
    DenseMatrix variances = DenseMatrix.zeros(readings.rows(), readings.columns());
    List<GapPattern> patterns = GapPattern.of(readings);
    Stage stage = new Stage(operator.progress(), "Filling gaps", patterns.size());
    for (GapPattern gaps : patterns) {
      double[] variance = new double[readings.rows()];
      Arrays.setAll(variance, node -> noiseVariance * denoiser.get(node, node));
      if (!gaps.nodes().isEmpty()) {
        fill(gaps, pull, filled, variance);
      }
      gaps.fill(variances, variance);
      stage.advance(1);
    }
    return new Conditional(algebra.multiply(denoiser, NO, filled, NO), () -> variances, warnings);
  }

  /** Solves for one pattern's missing readings, and adds the variance that their lack causes. */
  private void fill(GapPattern gaps, DenseMatrix pull, DenseMatrix filled, double[] variance) {
    int[] missing = gaps.nodes().stream().toArray();
    int[] columns = gaps.realizations().stream().mapToInt(Integer::intValue).toArray();
    DenseMatrix root =
        scaledVectors(eigen(select(precision, missing, missing)), value -> 1 / Math.sqrt(value));
    DenseMatrix whitened = algebra.multiply(root, YES, select(pull, missing, columns), NO);
    DenseMatrix solved = algebra.multiply(root, NO, whitened, NO);
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < missing.length; i++) {
        filled.set(missing[i], columns[j], -solved.get(i, j));
      }
    }
    int[] affected = noiseVariance > 0 ? IntStream.range(0, variance.length).toArray() : missing;
    DenseMatrix spread = algebra.multiply(select(denoiser, affected, missing), NO, root, NO);
    for (int j = 0; j < missing.length; j++) {
      for (int i = 0; i < affected.length; i++) {
        variance[affected[i]] += spread.get(i, j) * spread.get(i, j);
      }
    }
  }

  /** Decomposes a matrix that is symmetric but for rounding. */
  private Eigenpairs eigen(DenseMatrix matrix) {
    return algebra.eigen(SignalColumns.symmetrized(matrix));
  }

  private DenseMatrix mapped(Eigenpairs pairs, DoubleUnaryOperator function) {
    return algebra.multiply(scaledVectors(pairs, function), NO, pairs.vectors(), YES);
  }

  private static DenseMatrix scaledVectors(Eigenpairs pairs, DoubleUnaryOperator function) {
    DenseMatrix scaled = pairs.vectors().copy();
    scaled.scaleColumns(Arrays.stream(pairs.values()).map(function).toArray());
    return scaled;
  }

  private static DenseMatrix select(DenseMatrix matrix, int[] rows, int[] columns) {
    DenseMatrix part = DenseMatrix.zeros(rows.length, columns.length);
    Arrays.setAll(part.data(), i -> matrix.get(rows[i % rows.length], columns[i / rows.length]));
    return part;
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }
}
