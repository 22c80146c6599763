package io.github.graphspectra.backend.openblas;

import io.github.graphspectra.matrix.DenseMatrix;
import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReference;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.jspecify.annotations.Nullable;

/**
 * Native memory for the three matrices of a product, kept from one product to the next. Touching
 * fresh pages can cost more than the arithmetic.
 */
final class Workspace implements AutoCloseable {
  /** Soft, so that the memory goes back when it has long been idle or the heap runs short. */
  private static final AtomicReference<@Nullable SoftReference<Workspace>> SPARE =
      new AtomicReference<>();

  static {
    // DoublePointer's own native methods come with OpenBLAS's.
    Loader.load(openblas.class);
  }

  private final DoublePointer memory;
  private long used;

  private Workspace(long capacity) {
    memory = new DoublePointer(capacity);
  }

  /** Returns a workspace for this thread alone, with room for these matrices. */
  static Workspace holding(DenseMatrix... matrices) {
    long needed = 0;
    for (DenseMatrix matrix : matrices) {
      needed += matrix.data().length;
    }
    SoftReference<Workspace> spare = SPARE.getAndSet(null);
    Workspace kept = spare == null ? null : spare.get();
    if (kept != null && kept.memory.capacity() >= needed) {
      return kept;
    }
    if (kept != null) {
      kept.memory.close();
    }
    return new Workspace(needed);
  }

  /** Returns room for a matrix of this size. */
  DoublePointer roomFor(DenseMatrix matrix) {
    DoublePointer start = memory.getPointer(used);
    used += matrix.data().length;
    return start;
  }

  DoublePointer copyOf(DenseMatrix matrix) {
    return roomFor(matrix).put(matrix.data());
  }

  /** Leaves this workspace for the next product, unless another thread has left one. */
  @Override
  public void close() {
    used = 0;
    if (!SPARE.compareAndSet(null, new SoftReference<>(this))) {
      memory.close();
    }
  }
}
