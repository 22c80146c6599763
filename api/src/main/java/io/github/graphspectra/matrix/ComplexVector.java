package io.github.graphspectra.matrix;

import io.github.graphspectra.InputException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** An immutable complex vector, such as a cross-spectrum or a filter's frequency response. */
public final class ComplexVector {
  private final double[] real;
  private final double[] imaginary;

  private ComplexVector(double[] real, double[] imaginary) {
    this.real = real;
    this.imaginary = imaginary;
  }

  /** Returns a real vector. */
  public static ComplexVector of(double[] real) {
    return new ComplexVector(real.clone(), new double[real.length]);
  }

  /** Returns the vector with these two parts. */
  public static ComplexVector of(double[] real, double[] imaginary) {
    if (real.length != imaginary.length) {
      throw new InputException(
          real.length + " real parts do not pair with " + imaginary.length + " imaginary ones");
    }
    return new ComplexVector(real.clone(), imaginary.clone());
  }

  /** Returns the number of entries. */
  public int size() {
    return real.length;
  }

  /** Returns whether every imaginary part is zero or undefined. */
  public boolean isReal() {
    return Arrays.stream(imaginary).noneMatch(value -> Math.abs(value) > 0);
  }

  /** Returns a copy of the real parts. */
  public double[] real() {
    return real.clone();
  }

  /** Returns the real part of one entry. */
  public double real(int index) {
    return real[index];
  }

  /** Returns a copy of the imaginary parts. */
  public double[] imaginary() {
    return imaginary.clone();
  }

  /** Returns the imaginary part of one entry. */
  public double imaginary(int index) {
    return imaginary[index];
  }

  /** Returns the modulus of one entry. */
  public double modulus(int index) {
    return Math.hypot(real[index], imaginary[index]);
  }

  /** Returns the largest modulus of any entry, or 0 if there is none. */
  public double largestModulus() {
    return IntStream.range(0, size()).mapToDouble(this::modulus).max().orElse(0);
  }

  /** Returns the complex conjugate. */
  public ComplexVector conjugate() {
    return new ComplexVector(real, Arrays.stream(imaginary).map(value -> 0 - value).toArray());
  }

  /** Returns the product with another vector, entry by entry. */
  public ComplexVector times(ComplexVector other) {
    if (other.size() != size()) {
      throw new InputException("A vector of " + size() + " meets one of " + other.size());
    }
    ComplexVector product = new ComplexVector(new double[size()], new double[size()]);
    for (int i = 0; i < size(); i++) {
      product.real[i] = real[i] * other.real[i] - imaginary[i] * other.imaginary[i];
      product.imaginary[i] = real[i] * other.imaginary[i] + imaginary[i] * other.real[i];
    }
    return product;
  }
}
