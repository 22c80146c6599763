package io.github.graphspectra.spectrum;

import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The mean power of x and y at some frequencies, split among the {@linkplain TimeSlices slices of
 * time} as {@code x[slice][frequency]}, and their mean cross-power. Without a y, x stands in.
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, never compared, and too large to copy.
record Masses(double[] frequencies, double[][] x, double[][] y, ComplexVector csd) {
  /** Returns the masses of one slice. */
  static Masses of(double[] frequencies, double[] x, double[] y, ComplexVector csd) {
    return new Masses(frequencies, new double[][] {x}, new double[][] {y}, csd);
  }

  /** Returns the periodogram. */
  static Masses exact(FourierBasis basis, TimeSlices slices) {
    ComplexMatrix allX = basis.transform(ComplexMatrix.of(slices.x()));
    ComplexMatrix allY = slices.isPaired() ? basis.transform(ComplexMatrix.of(slices.y())) : allX;
    double[] frequencies = basis.frequencies().real();
    List<Masses> parts = new ArrayList<>();
    for (int slice = 0; slice < slices.count(); slice++) {
      ComplexMatrix x = allX.columnRange(slices.start(slice), slices.start(slice + 1));
      ComplexMatrix y = allY.columnRange(slices.start(slice), slices.start(slice + 1));
      parts.add(
          of(frequencies, mean(basis, x, x).real(), mean(basis, y, y).real(), mean(basis, x, y)));
    }
    return joined(parts, slices);
  }

  private static ComplexVector mean(FourierBasis basis, ComplexMatrix x, ComplexMatrix y) {
    return new FourierProducts(basis).add(x, y).mean();
  }

  /** Joins the means of each slice, weighing them by their share of the realizations. */
  static Masses joined(List<Masses> parts, TimeSlices slices) {
    double[][][] weighed = new double[4][parts.size()][];
    for (int slice = 0; slice < parts.size(); slice++) {
      Masses part = parts.get(slice);
      double share = (double) slices.length(slice) / slices.realizations();
      double[][] means = {part.x[0], part.y[0], part.csd.real(), part.csd.imaginary()};
      for (int kind = 0; kind < means.length; kind++) {
        weighed[kind][slice] = Arrays.stream(means[kind]).map(mean -> mean * share).toArray();
      }
    }
    ComplexVector csd = ComplexVector.of(total(weighed[2]), total(weighed[3]));
    return new Masses(parts.get(0).frequencies, weighed[0], weighed[1], csd);
  }

  /** Returns the sum over the slices. */
  static double[] total(double[][] bySlice) {
    double[] total = new double[bySlice[0].length];
    for (double[] slice : bySlice) {
      for (int i = 0; i < total.length; i++) {
        total[i] += slice[i];
      }
    }
    return total;
  }
}
