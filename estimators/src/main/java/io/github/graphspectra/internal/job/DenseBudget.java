package io.github.graphspectra.internal.job;

import io.github.graphspectra.InputException;
import java.util.Locale;

/** Refuses a job on N × N matrices that the heap cannot hold, before anything is allocated. */
public final class DenseBudget {
  /** LAPACK counts its workspace of 2N² numbers in a 32-bit integer. */
  private static final int LARGEST_SIZE = 32_000;

  private static final double USABLE_SHARE = 0.9;
  private static final double GIGABYTE = 1 << 30;

  private DenseBudget() {}

  /** Returns whether this many matrices of {@code size} × {@code size} fit at once. */
  public static boolean allows(int size, double matrices) {
    return size <= LARGEST_SIZE && bytes(size, matrices) <= usableBytes();
  }

  /** Throws an {@link InputException} that ends with {@code mend} unless the matrices fit. */
  public static void require(int size, double matrices, String mend) {
    if (allows(size, matrices)) {
      return;
    }
    String limit =
        size > LARGEST_SIZE
            ? "dense matrices are limited to " + LARGEST_SIZE + " rows"
            : String.format(
                Locale.ROOT,
                "Java may use %.2f GB (JAVA_OPTS=-Xmx sets that)",
                usableBytes() / GIGABYTE);
    throw new InputException(
        String.format(
            Locale.ROOT,
            "This job needs %.2f GB for dense matrices of %d x %d, and %s; %s",
            bytes(size, matrices) / GIGABYTE,
            size,
            size,
            limit,
            mend));
  }

  private static double bytes(int size, double matrices) {
    return matrices * size * size * Double.BYTES;
  }

  private static double usableBytes() {
    return USABLE_SHARE * Runtime.getRuntime().maxMemory();
  }
}
