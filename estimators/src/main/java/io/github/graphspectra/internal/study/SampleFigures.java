package io.github.graphspectra.internal.study;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.comparison.Correlation;
import io.github.graphspectra.internal.comparison.TestedPair;
import io.github.graphspectra.internal.wording.Remedies;
import java.nio.ByteBuffer;
import java.util.Locale;

/** The correlations of every pair in one sample, as floats, in the order of the pairs' slots. */
public final class SampleFigures {
  private final int width;
  private final ByteBuffer figures;

  /** Has room for so many slots, at up to so many scales, or refuses if that exceeds a budget. */
  public SampleFigures(long slots, int scales, double budget) {
    requireRoom(slots, scales, budget);
    width = bytesOfASlot(scales);
    figures = ByteBuffer.allocate((int) slots * width);
  }

  /** Refuses as the constructor would. */
  public static void requireRoom(long slots, int scales, double budget) {
    long bytes = slots * bytesOfASlot(scales);
    Notice refusal =
        Notice.of(
            String.format(Locale.ROOT, "%,d pairs are too many to hold for a sample", slots),
            Remedy.of("choose fewer maps"),
            Remedy.of("compare a few with the rest", Setting.SECOND_MAPS));
    if (bytes > Integer.MAX_VALUE - 8) {
      throw new InputException(refusal);
    }
    if (bytes > budget / 2) {
      throw new InputException(refusal.or(Remedies.LARGER_HEAP));
    }
  }

  /** Returns the bytes of r and its degrees of freedom at each level. */
  public static int bytesOfASlot(int scales) {
    return 2 * (scales + 1) * Float.BYTES;
  }

  /** Notes a pair, with the whole maps first. Any thread may. */
  public void put(int slot, TestedPair tests) {
    for (int level = 0; level <= tests.scaleCount(); level++) {
      Correlation there = level == 0 ? tests.overall() : tests.at(level - 1);
      int at = slot * width + 2 * level * Float.BYTES;
      figures.putFloat(at, (float) there.r()).putFloat(at + Float.BYTES, (float) there.modelled());
    }
  }

  /** Returns them all, and no copy. */
  public byte[] bytes() {
    return figures.array();
  }
}
