package io.github.graphspectra.backend.openblas;

import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.matrix.FloatMatrix;
import java.lang.ref.Cleaner;
import java.lang.ref.SoftReference;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;

/**
 * Native memory for the three matrices of a product, kept from one product to the next. Touching
 * fresh pages can cost more than the arithmetic.
 *
 * <p>It comes from {@code malloc}, since JavaCPP's own allocation fails once the process, with all
 * that a host program holds, outgrows a small multiple of the Java heap.
 */
final class Workspace implements AutoCloseable {
  /** Soft, so that the memory goes back when it has long been idle or the heap runs short. */
  private static final Deque<SoftReference<Workspace>> SPARES = new ConcurrentLinkedDeque<>();

  /** More products at once than processors would take more memory, and finish no sooner. */
  private static final Semaphore TURNS = new Semaphore(Runtime.getRuntime().availableProcessors());

  private static final Cleaner CLEANER = Cleaner.create();

  static {
    // Pointer's own native methods come with OpenBLAS's.
    Loader.load(openblas.class);
  }

  private final Pointer memory;
  private final long capacity;
  private final Cleaner.Cleanable release;
  private long used;

  private Workspace(long capacity) {
    Pointer block = Pointer.malloc(capacity);
    if (block == null) {
      throw new OutOfMemoryError("No native memory for a product of " + capacity + " bytes");
    }
    this.capacity = capacity;
    memory = block;
    release = CLEANER.register(this, () -> Pointer.free(block));
  }

  /** Returns a workspace for this thread alone, with room for these matrices. */
  static Workspace holding(DenseMatrix... matrices) {
    long needed = 0;
    for (DenseMatrix matrix : matrices) {
      needed += matrix.data().length;
    }
    return ofBytes(needed * Double.BYTES);
  }

  static Workspace holding(FloatMatrix... matrices) {
    long needed = 0;
    for (FloatMatrix matrix : matrices) {
      needed += matrix.data().length;
    }
    return ofBytes(needed * Float.BYTES);
  }

  private static Workspace ofBytes(long needed) {
    TURNS.acquireUninterruptibly();
    try {
      return withCapacity(needed);
    } catch (RuntimeException | Error e) {
      TURNS.release();
      throw e;
    }
  }

  private static Workspace withCapacity(long needed) {
    SoftReference<Workspace> spare = SPARES.poll();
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

  FloatPointer roomFor(FloatMatrix matrix) {
    FloatPointer start = new FloatPointer(memory).position(used);
    used += matrix.data().length;
    return start;
  }

  FloatPointer copyOf(FloatMatrix matrix) {
    return roomFor(matrix).put(matrix.data());
  }

  /** Leaves this workspace for the next product. */
  @Override
  public void close() {
    used = 0;
    SPARES.push(new SoftReference<>(this));
    TURNS.release();
  }
}
