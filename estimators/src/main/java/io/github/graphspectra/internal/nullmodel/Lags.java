package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.internal.nodes.Places;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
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

  private record View(int level, LagGrid grid, boolean fine) {}

  private final List<View> views;
  private final Optional<FineDetail> detail;

  private Lags(List<View> views, Optional<FineDetail> detail) {
    this.views = views;
    this.detail = detail;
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
    List<View> fineViews = new ArrayList<>();
    Map<String, LagGrid> grids = new HashMap<>();
    for (int level = 0; level <= wavelengths.length; level++) {
      boolean known = level < wavelengths.length && !Double.isNaN(wavelengths[level]);
      double wavelength = known ? wavelengths[level] / places.unit() : 0;
      if (!large || !known || wavelength > cells.side()) {
        views.add(new View(level, base, false));
      }
      double wanted =
          Math.min(finest, ModelConstants.LAG_CELLS * Math.pow(resolved / wavelength, axes));
      if (wanted > 2 * ModelConstants.LAG_CELLS) {
        int[] counts = Cells.halvings(places, any -> wanted);
        LagGrid grid =
            grids.computeIfAbsent(
                Arrays.toString(counts),
                key ->
                    new LagGrid(new Cells(places, counts, true), nodes, ModelConstants.FINE_LAGS));
        fineViews.add(new View(level, grid, true));
      }
    }
    // Views of one grid stand together, since they are transformed two at a time.
    fineViews.stream()
        .map(View::grid)
        .distinct()
        .forEach(grid -> fineViews.stream().filter(view -> view.grid == grid).forEach(views::add));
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

  /** Returns the number of features in a view. */
  public int size(int view) {
    return views.get(view).grid.size();
  }

  /** Returns a map's features in each view, or none where they are left out, from its levels. */
  public double[][] features(double[][] levels) {
    boolean fine = detail.isPresent() && detail.get().isIn(levels[levels.length - 1]);
    double[][] features = new double[count()][];
    Arrays.fill(features, LEFT_OUT);
    for (int first = 0; first < count() && (fine || !views.get(first).fine); ) {
      View view = views.get(first);
      boolean two = first + 1 < count() && views.get(first + 1).grid == view.grid;
      double[] other = two ? levels[views.get(first + 1).level] : LEFT_OUT;
      System.arraycopy(
          view.grid.features(levels[view.level], other), 0, features, first, two ? 2 : 1);
      first += two ? 2 : 1;
    }
    return features;
  }
}
