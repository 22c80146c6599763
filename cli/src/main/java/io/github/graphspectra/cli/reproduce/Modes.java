package io.github.graphspectra.cli.reproduce;

import io.github.graphspectra.fourier.FourierBasis;
import io.github.graphspectra.fourier.ShiftOperator;
import java.util.Arrays;

/** The eigenpairs of an undirected graph, counted from 1 as in the paper. */
final class Modes {
  private final FourierBasis basis;

  Modes(ShiftOperator operator) {
    basis = operator.basis();
  }

  double frequency(int number) {
    return basis.frequencies().real(number - 1);
  }

  double[] vector(int number) {
    return basis.vectors(number - 1, number).real().data();
  }

  /** Returns a times one eigenvector plus b times another. */
  double[] mix(double a, int first, double b, int second) {
    double[] sum = vector(first);
    double[] other = vector(second);
    Arrays.setAll(sum, node -> a * sum[node] + b * other[node]);
    return sum;
  }

  /** Returns a letter with a subscript, for a figure. */
  static String symbol(String letter, int number) {
    StringBuilder symbol = new StringBuilder(letter);
    Integer.toString(number).chars().forEach(digit -> symbol.append((char) ('₀' + digit - '0')));
    return symbol.toString();
  }
}
