package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.job.ScratchFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Holds features in a scratch file. Each block of the maps that come together lies in one piece,
 * and goes straight into its product.
 */
final class FeatureFile implements AutoCloseable {
  private final FeatureLayout layout;
  private final ScratchFile file;
  private final ThreadLocal<ByteBuffer> buffers =
      ThreadLocal.withInitial(
          () ->
              ByteBuffer.allocateDirect(Channel.BLOCK * Double.BYTES)
                  .order(ByteOrder.nativeOrder()));
  private long end;

  /** Refuses at once if so many maps would not fit on the disk. */
  FeatureFile(FeatureLayout layout, long maps) {
    this.layout = layout;
    file = new ScratchFile(maps * layout.bytes());
  }

  /** Writes some maps, and returns them as they lie there. */
  List<MapFeatures> write(List<MapFeatures> maps) {
    int channels = layout.channels.size();
    long[] starts = new long[channels];
    int[] counts = new int[channels];
    int[][] places = new int[maps.size()][channels];
    for (int channel = 0; channel < channels; channel++) {
      starts[channel] = end;
      for (int map = 0; map < maps.size(); map++) {
        places[map][channel] = maps.get(map).has(channel) ? counts[channel]++ : -1;
      }
      Channel kind = layout.channels.get(channel);
      ByteBuffer block = ByteBuffer.allocate(kind.bytes(kind.rowsFrom(0)) * counts[channel]);
      for (int from = 0; from < kind.length(); from += Channel.BLOCK) {
        block.clear();
        for (MapFeatures map : maps) {
          if (map.has(channel)) {
            block.put(map.block(channel, from));
          }
        }
        file.write(block.flip(), end);
        end += block.limit();
      }
    }
    return IntStream.range(0, maps.size())
        .<MapFeatures>mapToObj(
            map -> new OnDisk(maps.get(map).model(), starts, counts, places[map]))
        .toList();
  }

  @Override
  public void close() {
    file.close();
  }

  /** For each channel: where the panel's starts, how many maps have it, and this one's place. */
  private final class OnDisk implements MapFeatures {
    private final MapModel model;
    private final long[] starts;
    private final int[] counts;
    private final int[] places;

    OnDisk(MapModel model, long[] starts, int[] counts, int[] places) {
      this.model = model;
      this.starts = starts;
      this.counts = counts;
      this.places = places;
    }

    @Override
    public MapModel model() {
      return model;
    }

    @Override
    public boolean has(int channel) {
      return places[channel] >= 0;
    }

    @Override
    public ByteBuffer block(int channel, int from) {
      Channel kind = layout.channels.get(channel);
      int bytes = kind.bytes(kind.rowsFrom(from));
      long before = (long) kind.bytes(from) * counts[channel] + (long) bytes * places[channel];
      ByteBuffer buffer = buffers.get().clear().limit(bytes);
      file.read(buffer, starts[channel] + before);
      return buffer.flip();
    }
  }
}
