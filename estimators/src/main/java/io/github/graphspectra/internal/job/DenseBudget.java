package io.github.graphspectra.internal.job;

import io.github.graphspectra.InputException;
import java.util.Locale;

/** Refuses a job whose matrices the heap cannot hold, before anything is allocated. */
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
    String purpose = "dense matrices of " + size + " x " + size;
    if (size > LARGEST_SIZE) {
      String limit = "dense matrices are limited to " + LARGEST_SIZE + " rows";
      throw refusal(bytes(size, matrices), purpose, limit, mend);
    }
    requireBytes(bytes(size, matrices), purpose, mend);
  }

  /** Throws as {@link #require} does, unless the heap has this many bytes for some purpose. */
  public static void requireBytes(double bytes, String purpose, String mend) {
    if (bytes > usableBytes()) {
      String limit = "Java may use " + gigabytes(usableBytes()) + " (JAVA_OPTS=-Xmx sets that)";
      throw refusal(bytes, purpose, limit, mend);
    }
  }

  private static InputException refusal(double bytes, String purpose, String limit, String mend) {
    return new InputException(
        "This job needs %s for %s, and %s; %s".formatted(gigabytes(bytes), purpose, limit, mend));
  }

  private static String gigabytes(double bytes) {
    return String.format(Locale.ROOT, "%.2f GB", bytes / GIGABYTE);
  }

  private static double bytes(int size, double matrices) {
    return matrices * size * size * Double.BYTES;
  }

  private static double usableBytes() {
    return USABLE_SHARE * Runtime.getRuntime().maxMemory();
  }
}
