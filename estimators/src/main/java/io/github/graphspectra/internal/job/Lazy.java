package io.github.graphspectra.internal.job;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that the first thread to ask computes for all. A failed attempt is not remembered. */
public final class Lazy<T> {
  private final Supplier<T> computation;
  private volatile @Nullable T value;

  /** Remembers how to compute the value. */
  public Lazy(Supplier<T> computation) {
    this.computation = computation;
  }

  /** Returns the value, computing it if that is still to do. */
  public synchronized T get() {
    T known = value;
    if (known == null) {
      known = computation.get();
      value = known;
    }
    return known;
  }

  /** Starts computing the value on another thread, while this one has other work. */
  @SuppressWarnings("EmptyCatch")
  public void prefetch() {
    if (!isKnown()) {
      Workers.start(
          () -> {
            try {
              get();
            } catch (RuntimeException | OutOfMemoryError e) {
              // Whoever needs the value tries again, and so meets the failure in its usual place.
            }
          });
    }
  }

  /** Returns whether {@link #get} is free. */
  public boolean isKnown() {
    return value != null;
  }
}
