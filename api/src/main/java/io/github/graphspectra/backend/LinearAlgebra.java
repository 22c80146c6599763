package io.github.graphspectra.backend;

import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Dense linear algebra that gives the same answers on every backend. */
public final class LinearAlgebra {
  private final Supplier<Backend> backend;

  private LinearAlgebra(Supplier<Backend> backend) {
    this.backend = backend;
  }

  /** Uses the backend that {@code graphspectra.backend} names, else the best one that loads. */
  public static LinearAlgebra preferred() {
    return new LinearAlgebra(() -> Backends.available().get(0));
  }

  /** Uses the backend with this name. */
  public static LinearAlgebra named(String name) {
    return of(
        Backends.available().stream().filter(b -> b.name().equals(name)).findAny().orElseThrow());
  }

  /** Uses this backend. */
  public static LinearAlgebra of(Backend backend) {
    return new LinearAlgebra(() -> backend);
  }

  /** Returns the backend's name, loading it if that is still to do. */
  public String backendName() {
    return backend.get().name();
  }

  /** Returns {@link Backend#eigenSeconds} without loading anything; infinite with no backend. */
  public double eigenSeconds(int size) {
    return backend.get().eigenSeconds(size);
  }

  /** Returns the product of two matrices, each transposed first if asked. */
  public DenseMatrix multiply(
      DenseMatrix a, Transpose transposeA, DenseMatrix b, Transpose transposeB) {
    return backend.get().multiply(a, transposeA, b, transposeB);
  }

  /** Returns the product of two complex matrices, each conjugate-transposed first if asked. */
  public ComplexMatrix multiply(
      ComplexMatrix a, Transpose transposeA, ComplexMatrix b, Transpose transposeB) {
    DenseMatrix real = multiply(a.real(), transposeA, b.real(), transposeB);
    if (a.isReal() && b.isReal()) {
      return ComplexMatrix.of(real);
    }
    double signA = transposeA == Transpose.YES ? -1 : 1;
    double signB = transposeB == Transpose.YES ? -1 : 1;
    DenseMatrix imaginary = DenseMatrix.zeros(real.rows(), real.columns());
    if (!a.isReal()) {
      imaginary.add(signA, multiply(a.imaginary(), transposeA, b.real(), transposeB));
    }
    if (!b.isReal()) {
      imaginary.add(signB, multiply(a.real(), transposeA, b.imaginary(), transposeB));
    }
    if (!a.isReal() && !b.isReal()) {
      real.add(-signA * signB, multiply(a.imaginary(), transposeA, b.imaginary(), transposeB));
    }
    return ComplexMatrix.of(real, imaginary);
  }

  /** Returns the eigenpairs of a symmetric matrix, in ascending order. */
  public Eigenpairs eigen(DenseMatrix symmetric) {
    Eigenpairs raw = backend.get().eigen(symmetric);
    int size = symmetric.rows();
    int[] order =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> raw.values()[i]))
            .mapToInt(i -> i)
            .toArray();
    DenseMatrix vectors = DenseMatrix.zeros(size, size);
    for (int i = 0; i < size; i++) {
      System.arraycopy(raw.vectors().data(), order[i] * size, vectors.data(), i * size, size);
    }
    return new Eigenpairs(Arrays.stream(order).mapToDouble(i -> raw.values()[i]).toArray(), vectors);
  }
}
