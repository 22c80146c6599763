package io.github.graphspectra.internal.study;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.comparison.Correlation;
import io.github.graphspectra.internal.comparison.TestedPair;
import io.github.graphspectra.internal.job.ScratchFile;
import io.github.graphspectra.internal.wording.Remedies;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The correlations of every pair in every sample, as floats: in the heap if they take little of it,
 * and else in a scratch file.
 */
public final class SampleStore implements AutoCloseable {
  /** Pairs are read back in blocks of about so many bytes. */
  private static final int BLOCK_BYTES = 1 << 24;

  private static final double SHARE_OF_THE_HEAP = 0.1;

  /** The floats of one pair in one sample: r and its degrees of freedom at each level. */
  private final int width;

  private final int samples;
  private final Map<Integer, ByteBuffer> inHeap = new HashMap<>();
  private final Optional<ScratchFile> file;
  private final ByteBuffer current;
  private final BitSet stored = new BitSet();

  /** Has room for the slots of so many pairs, at up to so many scales, within a budget of bytes. */
  public SampleStore(int samples, long slots, int scales, double budget) {
    width = 2 * (scales + 1);
    long ofSample = slots * width * Float.BYTES;
    if (ofSample > Math.min(Integer.MAX_VALUE - 8, budget / 2)) {
      throw new InputException(
          String.format(Locale.ROOT, "%,d pairs are too many to hold for a sample", slots),
          Remedy.of("choose fewer maps"),
          Remedy.of("compare a few with the rest", Setting.SECOND_MAPS),
          Remedies.LARGER_HEAP);
    }
    this.samples = samples;
    current = ByteBuffer.allocate((int) ofSample);
    file =
        ofSample * samples > SHARE_OF_THE_HEAP * budget
            ? Optional.of(new ScratchFile(ofSample * samples))
            : Optional.empty();
  }

  /** Returns the bytes that the figures of one pair take. */
  public long bytesOfAPair() {
    return (long) samples * width * Float.BYTES;
  }

  /** Notes a pair of the sample in hand, with the whole maps first. Any thread may. */
  public void put(int slot, TestedPair tests) {
    for (int level = 0; level <= tests.scaleCount(); level++) {
      Correlation there = level == 0 ? tests.overall() : tests.at(level - 1);
      int at = (slot * width + 2 * level) * Float.BYTES;
      current.putFloat(at, (float) there.r()).putFloat(at + Float.BYTES, (float) there.modelled());
    }
  }

  /** Keeps the sample in hand under its number. */
  public void finish(int sample) {
    stored.set(sample);
    if (file.isPresent()) {
      file.get().write(current.duplicate(), (long) sample * current.capacity());
    } else {
      inHeap.put(sample, ByteBuffer.wrap(current.array().clone()));
    }
  }

  /** Returns how many slots to read at once. */
  int block() {
    return (int) Math.max(1, BLOCK_BYTES / bytesOfAPair());
  }

  /** Returns the figures of some slots, each with those of one sample after another. */
  float[][] read(int from, int count) {
    float[][] figures = new float[count][samples * width];
    ByteBuffer part = ByteBuffer.allocate(figures.length * width * Float.BYTES);
    int start = from * width * Float.BYTES;
    for (int sample : stored.stream().toArray()) {
      if (file.isPresent()) {
        file.get().read(part.clear(), (long) sample * current.capacity() + start);
      } else {
        part.put(0, Objects.requireNonNull(inHeap.get(sample)), start, part.capacity());
      }
      FloatBuffer floats = part.clear().asFloatBuffer();
      for (float[] ofPair : figures) {
        floats.get(ofPair, sample * width, width);
      }
    }
    return figures;
  }

  @Override
  public void close() {
    file.ifPresent(ScratchFile::close);
  }
}
