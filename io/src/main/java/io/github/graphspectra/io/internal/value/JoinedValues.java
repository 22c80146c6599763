package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.internal.wording.Wording;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The records of several files, one file after another. A map that a file lacks has gaps there. */
final class JoinedValues implements RecordValues {
  private final List<Readings> files;
  private final List<String> names;

  /** The first record of each file, and then the number of all. */
  private final int[] starts;

  /** For each file and slot, the file's own map, or -1. */
  private final int[][] maps;

  /** Takes the names of each file's maps, and those of the slots. */
  JoinedValues(List<Readings> files, List<List<String>> ownNames, List<String> names) {
    this.files = files;
    this.names = names;
    starts = new int[files.size() + 1];
    maps = new int[files.size()][];
    for (int file = 0; file < files.size(); file++) {
      starts[file + 1] = starts[file] + files.get(file).recordCount();
      Map<String, Integer> own = new HashMap<>();
      ownNames.get(file).forEach(name -> own.put(name, own.size()));
      maps[file] = names.stream().mapToInt(name -> own.getOrDefault(name, -1)).toArray();
    }
  }

  Matching matching(int nodeCount) {
    int[] records = new int[nodeCount];
    Arrays.fill(records, -1);
    for (int file = files.size() - 1; file >= 0; file--) {
      for (int node = 0; node < nodeCount; node++) {
        if (files.get(file).has(node)) {
          records[node] = starts[file] + files.get(file).record(node);
        }
      }
    }
    return new Matching(records, files.get(0).isLabelled());
  }

  private int fileOf(int record) {
    int found = Arrays.binarySearch(starts, record);
    return found < 0 ? ~found - 1 : found;
  }

  @Override
  public double get(int record, int slot) {
    int file = fileOf(record);
    int map = maps[file][slot];
    return map < 0 ? Double.NaN : files.get(file).ofRecord(record - starts[file], map);
  }

  @Override
  public boolean mayHaveGaps(int slot) {
    return IntStream.range(0, files.size())
        .anyMatch(file -> maps[file][slot] < 0 || files.get(file).mayHaveGaps(maps[file][slot]));
  }

  @Override
  public boolean isNoData(int record, int slot) {
    int file = fileOf(record);
    int map = maps[file][slot];
    return map >= 0 && files.get(file).isNoDataAt(record - starts[file], map);
  }

  @Override
  public boolean hidesNoData() {
    return files.stream().anyMatch(Readings::hidesNoData);
  }

  @Override
  public String place(int record, int slot) {
    int file = fileOf(record);
    String name = files.get(file).source().name();
    return maps[file][slot] < 0
        ? "where " + name + " has no map " + Wording.quote(names.get(slot))
        : files.get(file).place(record - starts[file], maps[file][slot]) + " of " + name;
  }

  @Override
  public Optional<int[]> support(int slot) {
    IntStream.Builder records = IntStream.builder();
    for (int file = 0; file < files.size(); file++) {
      int map = maps[file][slot];
      Optional<int[]> own = map < 0 ? Optional.empty() : files.get(file).support(map);
      if (own.isEmpty()) {
        return own;
      }
      for (int record : own.get()) {
        if (starts[file] + record < starts[file + 1]) {
          records.add(starts[file] + record);
        }
      }
    }
    return Optional.of(records.build().toArray());
  }
}
