package io.github.graphspectra.internal.comparison;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Keeps panels of features for later tiles: in the heap while there is room, then in a file. */
final class FeatureStore implements AutoCloseable {
  private final Map<Integer, List<MapFeatures>> panels = new HashMap<>();
  private final boolean[] spilled;
  private final Optional<FeatureFile> file;

  /**
   * Holds so many maps in the heap, and refuses at once if the others would not fit on the disk.
   */
  FeatureStore(FeatureLayout layout, TilePlan plan, int room) {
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
    file = onDisk == 0 ? Optional.empty() : Optional.of(new FeatureFile(layout, onDisk));
  }

  /** Returns whether it holds these very maps, and no copy on the disk. */
  boolean put(int panel, List<MapFeatures> maps) {
    panels.put(panel, spilled[panel] ? file.orElseThrow().write(maps) : maps);
    return !spilled[panel];
  }

  List<MapFeatures> get(int panel) {
    return Objects.requireNonNull(panels.get(panel));
  }

  void remove(int panel) {
    panels.remove(panel);
  }

  @Override
  public void close() {
    file.ifPresent(FeatureFile::close);
  }
}
