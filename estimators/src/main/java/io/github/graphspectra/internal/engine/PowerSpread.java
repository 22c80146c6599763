package io.github.graphspectra.internal.engine;

import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The mean power of x and y at some frequencies, and both parts of their mean cross-power, each
 * split among slices of their columns as {@code x[slice][frequency]}. Without a y, x stands in.
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, never compared, and too large to copy.
public record PowerSpread(
    double[] frequencies, double[][] x, double[][] y, double[][] real, double[][] imaginary) {
  /** Returns the spread of one slice. */
  static PowerSpread of(double[] frequencies, double[] x, double[] y, ComplexVector csd) {
    return new PowerSpread(
        frequencies,
        new double[][] {x},
        new double[][] {y},
        new double[][] {csd.real()},
        new double[][] {csd.imaginary()});
  }

  /** Returns the cross-power of all slices together. */
  public ComplexVector csd() {
    return ComplexVector.of(total(real), total(imaginary));
  }

  /** Returns the spread over other frequencies, to which a linear map takes each part. */
  public PowerSpread onto(double[] others, UnaryOperator<double[][]> map) {
    return new PowerSpread(
        others, map.apply(x), map.apply(y), map.apply(real), map.apply(imaginary));
  }

  /** Returns the periodogram, as {@link Engine#spread} would, on any normal operator. */
  public static PowerSpread periodogram(Eigenbasis basis, List<DenseMatrix> signals, int[] starts) {
    List<ComplexMatrix> all =
        signals.stream().map(ComplexMatrix::of).map(basis::transform).toList();
    double[] frequencies = basis.frequencies.real();
    List<PowerSpread> parts = new ArrayList<>();
    for (int slice = 1; slice < starts.length; slice++) {
      ComplexMatrix x = all.get(0).columnRange(starts[slice - 1], starts[slice]);
      ComplexMatrix y = all.get(all.size() - 1).columnRange(starts[slice - 1], starts[slice]);
      parts.add(
          of(frequencies, mean(basis, x, x).real(), mean(basis, y, y).real(), mean(basis, x, y)));
    }
    return joined(parts, starts);
  }

  private static ComplexVector mean(Eigenbasis basis, ComplexMatrix x, ComplexMatrix y) {
    return new FourierProducts(basis).add(x, y).mean();
  }

  /** Joins the means of each slice, weighing them by their share of the realizations. */
  static PowerSpread joined(List<PowerSpread> parts, int[] starts) {
    double[][][] weighed = new double[4][parts.size()][];
    for (int slice = 0; slice < parts.size(); slice++) {
      PowerSpread part = parts.get(slice);
      double share = (double) (starts[slice + 1] - starts[slice]) / starts[parts.size()];
      double[][] means = {part.x[0], part.y[0], part.real[0], part.imaginary[0]};
      for (int kind = 0; kind < means.length; kind++) {
        weighed[kind][slice] = Arrays.stream(means[kind]).map(mean -> mean * share).toArray();
      }
    }
    return new PowerSpread(
        parts.get(0).frequencies, weighed[0], weighed[1], weighed[2], weighed[3]);
  }

  /** Returns the sum over the slices. */
  public static double[] total(double[][] bySlice) {
    double[] total = new double[bySlice[0].length];
    for (double[] slice : bySlice) {
      for (int i = 0; i < total.length; i++) {
        total[i] += slice[i];
      }
    }
    return total;
  }
}
