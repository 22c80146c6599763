package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.spi.MapTable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some maps of a {@link MapTable} that stay in their file. Pages of them are loaded on demand, and
 * the oldest give way, so the memory does not grow with the file. Not safe to share between
 * threads.
 */
final class DeferredMaps implements RecordValues {
  /** A page costs a pass over the file, so it grows by this factor while maps are read in turn. */
  private static final int READ_AHEAD = 8;

  /** What one pass over the file tells of each slot. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Census(int[] entries, BitSet withGaps) {}

  @SuppressWarnings("ArrayRecordComponent")
  private record Page(int[] slots, StoredMaps values, long bytes) {}

  private final MapTable table;
  private final int[] maps;
  private final boolean transposed;
  private final boolean sparse;
  private final Source source;
  private final long mostBytes;
  private final Lazy<Census> census;
  private final Deque<Page> pages = new ArrayDeque<>();
  private final @Nullable Page[] pageOfSlot;
  private final int[] placeInPage;

  /** Reads nothing yet. If the table is transposed, its rows are the columns of the file. */
  DeferredMaps(MapTable table, int[] maps, boolean transposed, Source source) {
    this(table, maps, transposed, source, Runtime.getRuntime().maxMemory() / 16);
  }

  /** Holds pages of about so many bytes, and one more. */
  DeferredMaps(MapTable table, int[] maps, boolean transposed, Source source, long mostBytes) {
    this.mostBytes = mostBytes;
    this.table = table;
    this.maps = maps;
    this.transposed = transposed;
    this.source = source;
    sparse = StoredMaps.isSparse(table, maps);
    census = new Lazy<>(() -> source.guard(this::count));
    pageOfSlot = new Page[maps.length];
    placeInPage = new int[maps.length];
  }

  private Census count() throws IOException {
    Census counted = new Census(new int[maps.length], new BitSet());
    table.read(
        maps,
        (record, slot, value) -> {
          if (Double.isInfinite(value)) {
            throw StoredMaps.notFinite(place(record, slot), source);
          }
          if (Double.isNaN(value)) {
            counted.withGaps.set(slot);
          }
          counted.entries[slot] += value == 0 ? 0 : 1;
        });
    return counted;
  }

  int entries(int slot) {
    return sparse ? census.get().entries[slot] : table.nodes().size();
  }

  /** Loads some slots as one page, whatever its size, unless they are all at hand. */
  void load(IntStream wanted) {
    int[] slots = wanted.distinct().sorted().toArray();
    if (Arrays.stream(slots).allMatch(slot -> pageOfSlot[slot] != null)) {
      return;
    }
    while (pages.stream().mapToLong(Page::bytes).sum() > mostBytes) {
      Page oldest = pages.remove();
      Arrays.stream(oldest.slots)
          .filter(slot -> oldest.equals(pageOfSlot[slot]))
          .forEach(slot -> pageOfSlot[slot] = null);
    }
    int[] chosen = Arrays.stream(slots).map(slot -> maps[slot]).toArray();
    StoredMaps values =
        source.guard(() -> new StoredMaps(table, chosen, transposed, sparse, source));
    Page page = new Page(slots, values, values.bytes());
    pages.add(page);
    for (int place = 0; place < slots.length; place++) {
      pageOfSlot[slots[place]] = page;
      placeInPage[slots[place]] = place;
    }
  }

  private StoredMaps pageOf(int slot) {
    if (pageOfSlot[slot] == null) {
      load(IntStream.range(slot, endOfPage(slot)));
    }
    return Objects.requireNonNull(pageOfSlot[slot]).values;
  }

  private int endOfPage(int first) {
    Page before = first == 0 ? null : pageOfSlot[first - 1];
    long most = before == null ? 1 : (long) READ_AHEAD * before.slots.length;
    int end = first + 1;
    for (long bytes = 0; end < Math.min(maps.length, first + most) && bytes < mostBytes; end++) {
      bytes += (long) (Double.BYTES + Integer.BYTES) * entries(end);
    }
    return end;
  }

  @Override
  public double get(int record, int slot) {
    return pageOf(slot).get(record, placeInPage[slot]);
  }

  @Override
  public double get(int record, int slot, int entry) {
    return pageOf(slot).get(record, placeInPage[slot], entry);
  }

  @Override
  public boolean mayHaveGaps(int slot) {
    return census.get().withGaps.get(slot);
  }

  @Override
  public Optional<int[]> support(int slot) {
    return sparse ? pageOf(slot).support(placeInPage[slot]) : Optional.empty();
  }

  @Override
  public String place(int record, int slot) {
    return StoredMaps.place(table, record, maps[slot], transposed);
  }

  @Override
  public Optional<DeferredMaps> deferred() {
    return Optional.of(this);
  }
}
