package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.nodes.Places;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The {@linkplain LagGrid grids} on which each level of a map is seen: its scales, and last the
 * whole map. One grid serves a small graph. A large one adds finer grids for its short waves, which
 * are costly, and are left out for a map whose {@link FineDetail} is noise.
 */
public final class Lags {
  /** Those of a graph without places. */
  public static final Lags NONE = new Lags(List.of(), Optional.empty());

  private static final double[] LEFT_OUT = {};

  /** The most cells of a fine grid, with its padding. */
  private static final int LARGEST_TRANSFORM = 1 << 22;

  /** A scale holds waves up to about this multiple of its wavelength. */
  private static final double REACH_OF_A_SCALE = 2;

  /**
   * A level on a grid. It is left out for a map that has no detail as short as its {@code need}.
   */
  private record View(int level, LagGrid grid, double need) {}

  private final List<View> views;
  private final Optional<FineDetail> detail;
  private final int fineScales;

  private Lags(List<View> views, Optional<FineDetail> detail) {
    this.views = views;
    this.detail = detail;
    int whole = views.isEmpty() ? 0 : views.get(views.size() - 1).level;
    fineScales =
        views.stream()
            .filter(view -> view.level < whole && Double.isFinite(view.need))
            .mapToInt(view -> view.level + 1)
            .max()
            .orElse(0);
  }

  /** Lays the grids over the places, for scales of these wavelengths. */
  public static Lags of(Places places, double[] wavelengths) {
    int nodes = places.size();
    Cells cells = new Cells(places, baseCounts(places), true);
    LagGrid base = new LagGrid(cells, nodes, Integer.MAX_VALUE);
    int axes = cells.lengths.length;
    double finest =
        Math.min(LARGEST_TRANSFORM, (double) ModelConstants.FINE_CELLS * nodes) / (1 << axes);
    boolean large = finest > 2 * ModelConstants.LAG_CELLS;
    double resolved = ModelConstants.CELLS_PER_WAVE * cells.side();
    List<View> views = new ArrayList<>();
    Map<String, LagGrid> grids = new HashMap<>();
    DoubleFunction<LagGrid> resolving =
        wavelength -> {
          double wanted =
              Math.min(finest, ModelConstants.LAG_CELLS * Math.pow(resolved / wavelength, axes));
          int[] counts = Cells.halvings(places, any -> wanted);
          return wanted <= 2 * ModelConstants.LAG_CELLS
              ? base
              : grids.computeIfAbsent(
                  Arrays.toString(counts),
                  key ->
                      new LagGrid(
                          new Cells(places, counts, true), nodes, ModelConstants.FINE_LAGS));
        };
    int whole = wavelengths.length;
    for (int scale = 0; scale < whole; scale++) {
      double wavelength = wavelengths[scale] / places.unit();
      if (!large || !(wavelength <= cells.side())) {
        views.add(new View(scale, base, Double.POSITIVE_INFINITY));
      }
      if (wavelength > 0 && resolving.apply(wavelength) != base) {
        views.add(new View(scale, resolving.apply(wavelength), REACH_OF_A_SCALE * wavelength));
      }
    }
    views.add(new View(whole, base, Double.POSITIVE_INFINITY));
    // Each further grid takes the whole map's waves over where the one before would blur them.
    for (double need = resolved;
        resolving.apply(need / 4) != views.get(views.size() - 1).grid;
        need /= 4) {
      views.add(new View(whole, resolving.apply(need / 4), need * 0.99));
    }
    return new Lags(
        views, large ? Optional.of(new FineDetail(places, resolved)) : Optional.empty());
  }

  private static int[] baseCounts(Places places) {
    double nodes = places.size();
    IntToDoubleFunction wanted =
        axes ->
            Math.min(
                ModelConstants.LAG_CELLS,
                Math.max(nodes, nodes * nodes / (1 << axes) / ModelConstants.PAIRS_PER_LAG));
    int[] halved = Cells.halvings(places, wanted);
    double cells =
        wanted.applyAsDouble((int) Arrays.stream(halved).filter(count -> count > 1).count());
    // Powers of two suit the transform. Where cells are few, it matters more that they are even.
    return cells < ModelConstants.LAG_CELLS ? Cells.evened(places, halved, cells) : halved;
  }

  /** Returns the number of views: each is one level on one grid. */
  public int count() {
    return views.size();
  }

  /** Returns the views of a level. */
  public int[] viewsOf(int level) {
    return IntStream.range(0, count()).filter(view -> views.get(view).level == level).toArray();
  }

  /** Returns whether a level is a scale too short for the grid that every map has. */
  public boolean isFine(int level) {
    return level < fineScales;
  }

  /** Returns the number of features in a view. */
  public int size(int view) {
    return views.get(view).grid.size();
  }

  /** Returns the number of a view's lags over that of the pairs of nodes, which is below 1. */
  public double lagsPerPair(int view) {
    return views.get(view).grid.lagsPerPair();
  }

  /** Returns a map's features in each view, or none where they are left out, from its levels. */
  public double[][] features(double[][] levels) {
    double[] map = levels[levels.length - 1];
    return features(levels, detail.map(fine -> fine.shortestIn(map)).orElse(0.0));
  }

  /** Returns them for a map whose detail is at least this short. With 0, none is left out. */
  public double[][] features(double[][] levels, double shortest) {
    double[][] features = new double[count()][];
    Arrays.fill(features, LEFT_OUT);
    // A grid sums two levels at a time.
    IntStream.range(0, count())
        .filter(view -> shortest <= views.get(view).need)
        .boxed()
        .collect(Collectors.groupingBy(view -> views.get(view).grid))
        .forEach(
            (grid, own) -> {
              for (int i = 0; i < own.size(); i += 2) {
                List<Integer> some = own.subList(i, Math.min(i + 2, own.size()));
                double[] second =
                    some.size() == 2 ? levels[views.get(some.get(1)).level] : LEFT_OUT;
                double[][] both = grid.features(levels[views.get(some.get(0)).level], second);
                IntStream.range(0, some.size()).forEach(one -> features[some.get(one)] = both[one]);
              }
            });
    return features;
  }
}
