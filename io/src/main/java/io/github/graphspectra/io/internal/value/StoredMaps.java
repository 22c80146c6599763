package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.InputException;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.spi.MapTable;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Some maps of a {@link MapTable}, loaded in one pass and kept as dense or as sparse as they were.
 */
final class StoredMaps implements RecordValues {
  private static final int[] NO_RECORDS = {};
  private static final double[] NO_VALUES = {};

  private final MapTable table;
  private final int[] maps;
  private final boolean sparse;
  private final boolean transposed;
  private final Source source;
  private final double[][] values;
  private final int[][] records;
  private final int[] counts;
  private final BitSet withGaps = new BitSet();

  /** Loads these maps. If the table is transposed, its rows are the columns of the file. */
  StoredMaps(MapTable table, int[] maps, boolean transposed, Source source) throws IOException {
    this(table, maps, transposed, isSparse(table, maps), source);
  }

  StoredMaps(MapTable table, int[] maps, boolean transposed, boolean sparse, Source source)
      throws IOException {
    this.table = table;
    this.maps = maps;
    this.transposed = transposed;
    this.source = source;
    this.sparse = sparse;
    int size = table.nodes().size();
    Limits.VALUES.check(sparse ? maps.length : (long) size * maps.length, source);
    values = new double[maps.length][];
    records = new int[maps.length][];
    counts = new int[maps.length];
    Arrays.setAll(values, slot -> sparse ? NO_VALUES : new double[size]);
    Arrays.fill(records, NO_RECORDS);
    table.read(maps, this::add);
    for (int slot = 0; sparse && slot < maps.length; slot++) {
      compact(slot);
    }
  }

  static boolean isSparse(MapTable table, int[] maps) {
    // A node lies in one category of a column, however many there are.
    return table.isSparse()
        || Arrays.stream(maps).allMatch(map -> table.names().get(map).contains("="));
  }

  static InputException notFinite(String place, Source source) {
    return source.error(
        place + " is not a finite number. Correct it, or make it NaN if it is missing");
  }

  private void add(int record, int slot, double value) {
    if (Double.isInfinite(value)) {
      throw notFinite(place(record, slot), source);
    }
    if (Double.isNaN(value)) {
      withGaps.set(slot);
    }
    if (!sparse) {
      values[slot][record] += value;
    } else if (value != 0) {
      int count = counts[slot]++;
      if (count == records[slot].length) {
        records[slot] = Arrays.copyOf(records[slot], count + count / 2 + 4);
        values[slot] = Arrays.copyOf(values[slot], records[slot].length);
      }
      records[slot][count] = record;
      values[slot][count] = value;
    }
  }

  /** Returns the bytes that the values take. */
  long bytes() {
    return IntStream.range(0, maps.length)
        .mapToLong(
            slot ->
                (long) Double.BYTES * values[slot].length
                    + (long) Integer.BYTES * records[slot].length)
        .sum();
  }

  /** Sorts the entries of a map by record, and adds up those that share one. */
  private void compact(int slot) {
    if (ascends(records[slot], counts[slot])) {
      records[slot] = Arrays.copyOf(records[slot], counts[slot]);
      values[slot] = Arrays.copyOf(values[slot], counts[slot]);
      return;
    }
    long[] keys = new long[counts[slot]];
    Arrays.setAll(keys, entry -> (long) records[slot][entry] << Integer.SIZE | entry);
    Arrays.sort(keys);
    int[] sorted = new int[keys.length];
    double[] sums = new double[keys.length];
    int count = 0;
    for (long key : keys) {
      int record = (int) (key >> Integer.SIZE);
      count += count > 0 && sorted[count - 1] == record ? 0 : 1;
      sorted[count - 1] = record;
      sums[count - 1] += values[slot][(int) key];
    }
    records[slot] = Arrays.copyOf(sorted, count);
    values[slot] = Arrays.copyOf(sums, count);
  }

  private static boolean ascends(int[] records, int count) {
    int entry = 1;
    while (entry < count && records[entry] > records[entry - 1]) {
      entry++;
    }
    return entry >= count;
  }

  @Override
  public double get(int record, int slot) {
    int entry = sparse ? Arrays.binarySearch(records[slot], record) : record;
    return entry < 0 ? 0 : values[slot][entry];
  }

  @Override
  public double get(int record, int slot, int entry) {
    return values[slot][entry];
  }

  @Override
  public boolean mayHaveGaps(int slot) {
    return withGaps.get(slot);
  }

  @Override
  public Optional<int[]> support(int slot) {
    return sparse ? Optional.of(records[slot]) : Optional.empty();
  }

  @Override
  public String place(int record, int slot) {
    return place(table, record, maps[slot], transposed);
  }

  static String place(MapTable table, int record, int map, boolean transposed) {
    String name = table.names().get(map);
    int row = (transposed ? map : record) + 1;
    int column = (transposed ? record : map) + 1;
    return name.isEmpty()
        ? "row " + row + ", column " + column
        : "row " + (record + 1) + " of " + Wording.quote(name);
  }
}
