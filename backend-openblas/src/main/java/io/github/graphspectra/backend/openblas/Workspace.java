package io.github.graphspectra.backend.openblas;

import io.github.graphspectra.matrix.DenseMatrix;
import java.lang.ref.Cleaner;
import java.lang.ref.SoftReference;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;
import org.jspecify.annotations.Nullable;

/**
 * Native memory for the three matrices of a product, kept from one product to the next. Touching
 * fresh pages can cost more than the arithmetic.
 *
 * <p>It comes from {@code malloc}, since JavaCPP's own allocation fails once the process, with all
 * that a host program holds, outgrows a small multiple of the Java heap.
 */
final class Workspace implements AutoCloseable {
  /** Soft, so that the memory goes back when it has long been idle or the heap runs short. */
  private static final AtomicReference<@Nullable SoftReference<Workspace>> SPARE =
      new AtomicReference<>();

  /** More products at once than processors would take more memory, and finish no sooner. */
  private static final Semaphore TURNS = new Semaphore(Runtime.getRuntime().availableProcessors());

  private static final Cleaner CLEANER = Cleaner.create();

  static {
    // Pointer's own native methods come with OpenBLAS's.
    Loader.load(openblas.class);
  }

  private final DoublePointer memory;
  private final long capacity;
  private final Cleaner.Cleanable release;
  private long used;

  private Workspace(long capacity) {
    Pointer block = Pointer.malloc(capacity * Double.BYTES);
    if (block == null) {
      throw new OutOfMemoryError("No native memory for a product of " + capacity + " numbers");
    }
    this.capacity = capacity;
    memory = new DoublePointer(block);
    release = CLEANER.register(this, () -> Pointer.free(block));
  }

  /** Returns a workspace for this thread alone, with room for these matrices. */
  static Workspace holding(DenseMatrix... matrices) {
    long needed = 0;
    for (DenseMatrix matrix : matrices) {
      needed += matrix.data().length;
    }
    TURNS.acquireUninterruptibly();
    try {
      return withCapacity(needed);
    } catch (RuntimeException | Error e) {
      TURNS.release();
      throw e;
    }
  }

  private static Workspace withCapacity(long needed) {
    SoftReference<Workspace> spare = SPARE.getAndSet(null);
    Workspace kept = spare == null ? null : spare.get();
    if (kept != null && kept.capacity >= needed) {
      return kept;
    }
    if (kept != null) {
      kept.release.clean();
    }
    return new Workspace(needed);
  }

  /** Returns room for a matrix of this size. */
  DoublePointer roomFor(DenseMatrix matrix) {
    DoublePointer start = new DoublePointer(memory).position(used);
    used += matrix.data().length;
    return start;
  }

  DoublePointer copyOf(DenseMatrix matrix) {
    return roomFor(matrix).put(matrix.data());
  }

  /** Leaves this workspace for the next product, unless another thread has left one. */
  @Override
  public void close() {
    TURNS.release();
    used = 0;
    if (!SPARE.compareAndSet(null, new SoftReference<>(this))) {
      release.clean();
    }
  }
}
