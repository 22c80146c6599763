package io.github.graphspectra.internal.job;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.internal.wording.Remedies;
import java.util.Locale;

/** Refuses a job whose matrices the heap cannot hold, before anything is allocated. */
public final class DenseBudget {
  /** LAPACK counts its workspace of 2N² numbers in a 32-bit integer. */
  public static final int LARGEST_SIZE = 32_000;

  private static final double USABLE_SHARE = 0.9;

  /** A job that keeps allocating must leave the collector room. */
  private static final double SHARE_OF_A_LONG_JOB = 0.8;

  private static final double GIGABYTE = 1 << 30;

  private DenseBudget() {}

  /** Returns whether this many matrices of {@code size} × {@code size} fit at once. */
  public static boolean allows(int size, double matrices) {
    return size <= LARGEST_SIZE && bytes(size, matrices) <= usableBytes();
  }

  /** Throws an {@link InputException} with these remedies unless the matrices fit. */
  public static void require(int size, double matrices, Remedy... remedies) {
    String purpose = "dense matrices of " + size + " x " + size;
    if (size > LARGEST_SIZE) {
      String limit = "dense matrices are limited to " + LARGEST_SIZE + " rows";
      throw new InputException(refusal(bytes(size, matrices), purpose, limit).or(remedies));
    }
    requireBytes(bytes(size, matrices), purpose, remedies);
  }

  /** Throws as {@link #require} does, unless the heap has this many bytes for some purpose. */
  public static void requireBytes(double bytes, String purpose, Remedy... remedies) {
    if (bytes > usableBytes()) {
      String limit = "Java may use " + gigabytes(usableBytes());
      throw new InputException(
          refusal(bytes, purpose, limit).or(remedies).or(Remedies.LARGER_HEAP));
    }
  }

  /**
   * Returns the bytes that a job may still take. Garbage is collected first only if much is in use.
   */
  public static double spareBytes() {
    if (usedBytes() > usableBytes() / 10) {
      System.gc();
    }
    return SHARE_OF_A_LONG_JOB * Runtime.getRuntime().maxMemory() - usedBytes();
  }

  private static double usedBytes() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static Notice refusal(double bytes, String purpose, String limit) {
    return Notice.of(
        "This job needs %s for %s, and %s".formatted(gigabytes(bytes), purpose, limit));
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
