package io.github.graphspectra.spark.internal.transport;

import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** A broadcast value, which each executor unpacks once for all its tasks. */
public final class Shared<T> implements Serializable {
  private static final long serialVersionUID = 1;

  private final Broadcast<Holder<T>> broadcast;
  private final long bytes;

  Shared(JavaSparkContext context, T value) {
    Parcel<T> parcel = new Parcel<>(value);
    bytes = parcel.bytes();
    broadcast = context.broadcast(new Holder<>(parcel));
  }

  /** Returns the executor's one copy. */
  public T get() {
    return broadcast.value().get();
  }

  /** Returns a copy that no other task has. */
  public T copy() {
    return broadcast.value().parcel.open();
  }

  /** Returns about how many bytes the value takes. */
  public long bytes() {
    return bytes;
  }

  /** Returns those that Spark holds beside it: the broadcast's blocks, and their parcel. */
  public long bytesInTransit() {
    return 2 * bytes;
  }

  void destroy() {
    broadcast.destroy();
  }

  private static final class Holder<T> implements Serializable {
    private static final long serialVersionUID = 1;

    private final Parcel<T> parcel;
    private transient @Nullable T value;

    Holder(Parcel<T> parcel) {
      this.parcel = parcel;
    }

    synchronized T get() {
      if (value == null) {
        value = parcel.open();
      }
      return value;
    }
  }
}
