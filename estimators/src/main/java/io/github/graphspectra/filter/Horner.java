package io.github.graphspectra.filter;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.SparseMatrix;

/** Applies a polynomial of any operator, normal or not, by one sparse product for each degree. */
final class Horner {
  private Horner() {}

  static ComplexMatrix apply(ShiftOperator operator, double[] coefficients, ComplexMatrix input) {
    boolean complex = operator.isComplex() || !input.isReal();
    ComplexMatrix sum = zeros(input, complex);
    for (int power = coefficients.length - 1; power >= 0; power--) {
      sum = power == coefficients.length - 1 ? sum : shifted(operator, sum);
      sum.real().add(coefficients[power], input.real());
      if (!input.isReal()) {
        sum.imaginary().add(coefficients[power], input.imaginary());
      }
    }
    return sum;
  }

  private static ComplexMatrix shifted(ShiftOperator operator, ComplexMatrix input) {
    ComplexMatrix output = zeros(input, !input.isReal());
    Workers.forEach(
        operator.threads(),
        input.columns(),
        column -> {
          addProduct(output.real(), 1, operator.real(), input.real(), column);
          if (!input.isReal()) {
            addProduct(output.real(), -1, operator.imaginary(), input.imaginary(), column);
            addProduct(output.imaginary(), 1, operator.real(), input.imaginary(), column);
            addProduct(output.imaginary(), 1, operator.imaginary(), input.real(), column);
          }
        });
    return output;
  }

  private static void addProduct(
      DenseMatrix sum, double sign, SparseMatrix shift, DenseMatrix input, int column) {
    double[] product = shift.times(input.column(column));
    for (int node = 0; node < product.length; node++) {
      sum.data()[column * product.length + node] += sign * product[node];
    }
  }

  private static ComplexMatrix zeros(ComplexMatrix shape, boolean complex) {
    DenseMatrix real = DenseMatrix.zeros(shape.rows(), shape.columns());
    return complex ? ComplexMatrix.of(real, real.copy()) : ComplexMatrix.of(real);
  }
}
