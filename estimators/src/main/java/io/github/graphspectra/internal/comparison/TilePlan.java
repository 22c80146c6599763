package io.github.graphspectra.internal.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The maps in panels, and those pairs of panels, or tiles, that hold a wanted pair. Panels are
 * encoded in their order, and a tile is due once its later panel is.
 */
public record TilePlan(List<Panel> panels, List<Tile> tiles) {
  /** Some maps of one set, by their places in it. */
  @SuppressWarnings("ArrayRecordComponent") // Internal, and never compared or changed.
  public record Panel(MapSet set, int[] maps) {}

  /**
   * The pairs with x from one panel and y from another, or the other way where they are listed so.
   */
  public record Tile(int ofX, int ofY) {
    int due() {
      return Math.max(ofX, ofY);
    }

    int earlier() {
      return Math.min(ofX, ofY);
    }
  }

  /** Puts up to so many maps into a panel. */
  public static TilePlan of(PairList pairs, int width) {
    if (pairs.isOneSet()) {
      List<Panel> all = panels(pairs.first(), pairs.used(pairs.first()), 0, width);
      return new TilePlan(
          all, pairs.listed().isEmpty() ? triangle(all.size()) : holding(pairs, all));
    }
    // The smaller set comes first, so that the larger passes by and is never stored.
    boolean swapped = pairs.second().count() < pairs.first().count();
    MapSet smaller = swapped ? pairs.second() : pairs.first();
    MapSet larger = swapped ? pairs.first() : pairs.second();
    List<Panel> all = new ArrayList<>(panels(smaller, pairs.used(smaller), 0, width));
    int stored = all.size();
    all.addAll(panels(larger, pairs.used(larger), smaller.count() % width, width));
    List<Tile> tiles = new ArrayList<>();
    for (int passing = stored; passing < all.size(); passing++) {
      for (int held = 0; held < stored; held++) {
        tiles.add(swapped ? new Tile(passing, held) : new Tile(held, passing));
      }
    }
    return new TilePlan(all, tiles);
  }

  /** The first panel leaves room for so many maps of the set before, to be filtered with them. */
  private static List<Panel> panels(MapSet set, int[] used, int room, int width) {
    return IntStream.iterate(-room, from -> from < used.length, from -> from + width)
        .mapToObj(
            from ->
                Arrays.copyOfRange(used, Math.max(0, from), Math.min(used.length, from + width)))
        .map(maps -> new Panel(set, maps))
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

  /** Returns what reads each map, in the order of the panels. */
  Stream<Supplier<double[]>> maps() {
    return panels.stream()
        .flatMap(panel -> Arrays.stream(panel.maps).mapToObj(map -> () -> panel.set.values(map)));
  }

  /** Returns, for each panel, the last one with which it shares a tile. */
  int[] lastUses() {
    int[] last = IntStream.range(0, panels.size()).toArray();
    tiles.forEach(tile -> last[tile.earlier()] = Math.max(last[tile.earlier()], tile.due()));
    return last;
  }
}
