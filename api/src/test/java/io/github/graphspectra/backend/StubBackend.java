package io.github.graphspectra.backend;

import io.github.graphspectra.matrix.DenseMatrix;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A backend that multiplies by plain loops, and whose other behaviour a test dictates. */
class StubBackend implements Backend {
  final AtomicInteger products = new AtomicInteger();
  private final String name;
  private final int priority;
  private final Function<DenseMatrix, Eigenpairs> solver;

  StubBackend(String name, int priority) {
    this(name, priority, matrix -> new Eigenpairs(new double[0], matrix));
  }

  StubBackend(String name, int priority, Function<DenseMatrix, Eigenpairs> solver) {
    this.name = name;
    this.priority = priority;
    this.solver = solver;
  }

  static StubBackend unloadable(String name, int priority) {
    return new StubBackend(name, priority) {
      @Override
      public DenseMatrix multiply(DenseMatrix a, Transpose ta, DenseMatrix b, Transpose tb) {
        products.incrementAndGet();
        throw new UnsatisfiedLinkError("no native code\nsecond line");
      }
    };
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int priority() {
    return priority;
  }

  @Override
  public double eigenSeconds(int size) {
    return priority;
  }

  @Override
  public DenseMatrix multiply(DenseMatrix a, Transpose ta, DenseMatrix b, Transpose tb) {
    products.incrementAndGet();
    DenseMatrix left = ta == Transpose.YES ? a.transposed() : a;
    DenseMatrix right = tb == Transpose.YES ? b.transposed() : b;
    DenseMatrix product = DenseMatrix.zeros(left.rows(), right.columns());
    for (int i = 0; i < left.rows(); i++) {
      for (int j = 0; j < right.columns(); j++) {
        for (int k = 0; k < left.columns(); k++) {
          product.set(i, j, product.get(i, j) + left.get(i, k) * right.get(k, j));
        }
      }
    }
    return product;
  }

  @Override
  public Eigenpairs eigen(DenseMatrix symmetric) {
    return solver.apply(symmetric);
  }
}
