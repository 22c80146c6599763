package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.job.ScratchFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Keeps panels of features for later tiles: in the heap while there is room, and then in a scratch
 * file. There each block of a panel lies in one piece, and goes straight into its product.
 */
final class FeatureStore implements AutoCloseable {
  private final FeatureLayout layout;
  private final Map<Integer, List<MapFeatures>> panels = new HashMap<>();
  private final boolean[] spilled;
  private final Optional<ScratchFile> file;
  private final ThreadLocal<ByteBuffer> buffers =
      ThreadLocal.withInitial(
          () ->
              ByteBuffer.allocateDirect(Channel.BLOCK * Double.BYTES)
                  .order(ByteOrder.nativeOrder()));
  private long end;

  /**
   * Holds so many maps in the heap, and refuses at once if the others would not fit on the disk.
   */
  FeatureStore(FeatureLayout layout, TilePlan plan, int room) {
    this.layout = layout;
    spilled = new boolean[plan.panels().size()];
    int[] lastUses = plan.lastUses();
    int[] freedAfter = new int[spilled.length];
    long onDisk = 0;
    for (int panel = 0, left = room; panel < spilled.length; panel++) {
      left += freedAfter[panel];
      int maps = lastUses[panel] > panel ? plan.panels().get(panel).maps().length : 0;
      spilled[panel] = maps > left;
      onDisk += spilled[panel] ? maps : 0;
      left -= spilled[panel] ? 0 : maps;
      freedAfter[lastUses[panel]] += spilled[panel] ? 0 : maps;
    }
    file = onDisk == 0 ? Optional.empty() : Optional.of(new ScratchFile(onDisk * layout.bytes()));
  }

  /** Returns whether it holds these very maps, and no copy on the disk. */
  boolean put(int panel, List<MapFeatures> maps) {
    panels.put(panel, spilled[panel] ? written(maps) : maps);
    return !spilled[panel];
  }

  List<MapFeatures> get(int panel) {
    return Objects.requireNonNull(panels.get(panel));
  }

  void remove(int panel) {
    panels.remove(panel);
  }

  private List<MapFeatures> written(List<MapFeatures> maps) {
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
        file.orElseThrow().write(block.flip(), end);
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
    file.ifPresent(ScratchFile::close);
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
      file.orElseThrow().read(buffer, starts[channel] + before);
      return buffer.flip();
    }
  }
}
