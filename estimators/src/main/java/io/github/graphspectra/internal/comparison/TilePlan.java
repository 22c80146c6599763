package io.github.graphspectra.internal.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The maps in panels, and those pairs of panels, or tiles, that hold a wanted pair. Panels are
 * encoded in their order, and a tile is due once its later panel is.
 */
record TilePlan(List<Panel> panels, List<Tile> tiles) {
  /** Some maps of one set, by their places in it. */
  @SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
  record Panel(MapSet set, int[] maps) {}

  /**
   * The pairs with x from one panel and y from another, or the other way where they are listed so.
   */
  record Tile(int ofX, int ofY) {
    int due() {
      return Math.max(ofX, ofY);
    }

    int earlier() {
      return Math.min(ofX, ofY);
    }
  }

  static TilePlan of(PairList pairs, int width) {
    List<Panel> first = panels(pairs.first(), pairs.used(pairs.first()), width);
    if (pairs.isOneSet()) {
      return new TilePlan(
          first, pairs.listed().isEmpty() ? triangle(first.size()) : holding(pairs, first));
    }
    // The smaller set comes first, so that the larger passes by and is never stored.
    List<Panel> second = panels(pairs.second(), pairs.used(pairs.second()), width);
    boolean swapped = pairs.second().count() < pairs.first().count();
    List<Panel> all = new ArrayList<>(swapped ? second : first);
    int stored = all.size();
    all.addAll(swapped ? first : second);
    List<Tile> tiles = new ArrayList<>();
    for (int passing = stored; passing < all.size(); passing++) {
      for (int held = 0; held < stored; held++) {
        tiles.add(swapped ? new Tile(passing, held) : new Tile(held, passing));
      }
    }
    return new TilePlan(all, tiles);
  }

  private static List<Panel> panels(MapSet set, int[] used, int width) {
    return IntStream.iterate(0, from -> from < used.length, from -> from + width)
        .mapToObj(
            from ->
                new Panel(set, Arrays.copyOfRange(used, from, Math.min(used.length, from + width))))
        .toList();
  }

  private static List<Tile> triangle(int panels) {
    return IntStream.range(0, panels)
        .boxed()
        .flatMap(
            later -> IntStream.rangeClosed(0, later).mapToObj(earlier -> new Tile(earlier, later)))
        .toList();
  }

  private static List<Tile> holding(PairList pairs, List<Panel> panels) {
    int[] panelOfMap = new int[pairs.first().count()];
    for (int panel = 0; panel < panels.size(); panel++) {
      for (int map : panels.get(panel).maps()) {
        panelOfMap[map] = panel;
      }
    }
    return pairs.listed().stream()
        .map(
            pair ->
                new Tile(
                    panelOfMap[Math.min(pair.x(), pair.y())],
                    panelOfMap[Math.max(pair.x(), pair.y())]))
        .distinct()
        .sorted(Comparator.comparingInt(Tile::due).thenComparingInt(Tile::earlier))
        .toList();
  }

  /** Returns, for each panel, the last one with which it shares a tile. */
  int[] lastUses() {
    int[] last = IntStream.range(0, panels.size()).toArray();
    tiles.forEach(tile -> last[tile.earlier()] = Math.max(last[tile.earlier()], tile.due()));
    return last;
  }
}
