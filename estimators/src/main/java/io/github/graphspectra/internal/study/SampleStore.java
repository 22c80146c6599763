package io.github.graphspectra.internal.study;

import io.github.graphspectra.internal.job.ScratchFile;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The {@link SampleFigures} of some slots in every sample: in the heap if they take little of it,
 * and else in a scratch file.
 */
public final class SampleStore implements AutoCloseable {
  /** Pairs are read back in blocks of about so many bytes. */
  private static final int BLOCK_BYTES = 1 << 24;

  private static final double SHARE_OF_THE_HEAP = 0.1;

  /** The floats of one pair in one sample: r and its degrees of freedom at each level. */
  private final int width;

  private final int samples;
  private final int slots;
  private final Map<Integer, byte[]> inHeap = new HashMap<>();
  private final Optional<ScratchFile> file;

  /** Has room for so many slots, at up to so many scales, within a budget of bytes. */
  public SampleStore(int samples, int slots, int scales, double budget) {
    width = SampleFigures.bytesOfASlot(scales) / Float.BYTES;
    this.samples = samples;
    this.slots = slots;
    long bytes = slots * bytesOfAPair();
    file =
        bytes > SHARE_OF_THE_HEAP * budget ? Optional.of(new ScratchFile(bytes)) : Optional.empty();
  }

  private long bytesOfAPair() {
    return (long) samples * width * Float.BYTES;
  }

  /** Takes over the figures of a sample, as it must those of every other. */
  public void put(int sample, byte[] figures) {
    if (file.isPresent()) {
      file.get().write(ByteBuffer.wrap(figures), startOf(sample));
    } else {
      inHeap.put(sample, figures);
    }
  }

  private long startOf(int sample) {
    return (long) sample * slots * width * Float.BYTES;
  }

  int slots() {
    return slots;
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
    for (int sample = 0; sample < samples; sample++) {
      if (file.isPresent()) {
        file.get().read(part.clear(), startOf(sample) + start);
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
