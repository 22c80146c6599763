package io.github.graphspectra.report;

import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.comparison.ScaleRelation;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.report.internal.page.HeatMap;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The maps of the strongest pairs as the rows and columns of a heat map, in clustered order. */
final class PairGrid {
  private static final int MOST_MAPS = 48;
  private static final double LEVEL = 0.05;

  private final ComparisonResult result;
  private final List<String> rows;
  private final List<String> columns;

  /** The ranks of the pairs that have a cell. */
  private final List<Integer> ranks;

  PairGrid(ComparisonResult result) {
    this.result = result;
    Set<String> xs = new LinkedHashSet<>();
    Set<String> ys = result.isWithinOneSet() ? xs : new LinkedHashSet<>();
    for (Relation pair : result.pairs()) {
      if (xs.size() < MOST_MAPS) {
        xs.add(pair.x());
      }
      if (ys.size() < MOST_MAPS) {
        ys.add(pair.y());
      }
    }
    ranks =
        IntStream.range(0, result.pairs().size())
            .filter(rank -> xs.contains(pair(rank).x()) && ys.contains(pair(rank).y()))
            .boxed()
            .toList();
    List<List<HeatMap.HeatCell>> layers = layers(List.copyOf(xs), List.copyOf(ys));
    rows = clustered(List.copyOf(xs), layers, HeatMap.HeatCell::row, HeatMap.HeatCell::column);
    columns =
        result.isWithinOneSet()
            ? rows
            : clustered(List.copyOf(ys), layers, HeatMap.HeatCell::column, HeatMap.HeatCell::row);
  }

  private Relation pair(int rank) {
    return result.pairs().get(rank);
  }

  private List<String> clustered(
      List<String> names,
      List<List<HeatMap.HeatCell>> layers,
      ToIntFunction<HeatMap.HeatCell> own,
      ToIntFunction<HeatMap.HeatCell> other) {
    double[][] profiles = new double[names.size()][layers.size() * MOST_MAPS];
    for (int layer = 0; layer < layers.size(); layer++) {
      for (int map = 0; map < names.size() && result.isWithinOneSet(); map++) {
        profiles[map][layer * MOST_MAPS + map] = 1;
      }
      for (HeatMap.HeatCell cell : layers.get(layer)) {
        profiles[own.applyAsInt(cell)][layer * MOST_MAPS + other.applyAsInt(cell)] =
            Double.isNaN(cell.value()) ? 0 : cell.value();
      }
    }
    return Clustering.order(profiles).stream().map(names::get).toList();
  }

  /** Returns the cells overall, and then at each scale. */
  private List<List<HeatMap.HeatCell>> layers(List<String> xs, List<String> ys) {
    int scales = pair(0).scales().size();
    List<List<HeatMap.HeatCell>> layers =
        Stream.<List<HeatMap.HeatCell>>generate(ArrayList::new).limit(scales + 1L).toList();
    for (int rank : ranks) {
      Relation pair = pair(rank);
      int row = xs.indexOf(pair.x());
      int column = ys.indexOf(pair.y());
      String tag = Integer.toString(rank);
      add(
          layers.get(0),
          new HeatMap.HeatCell(
              row,
              column,
              pair.r(),
              pair.qValue() <= LEVEL,
              tag,
              "q " + Wording.chance(pair.qValue())));
      for (ScaleRelation at : pair.scales()) {
        boolean marked = pair.scaleQValue() <= LEVEL && at.pValue() <= LEVEL / scales;
        String note = Double.isNaN(at.pValue()) ? "no test" : "p " + Wording.chance(at.pValue());
        add(layers.get(at.scale()), new HeatMap.HeatCell(row, column, at.r(), marked, tag, note));
      }
    }
    return layers;
  }

  private void add(List<HeatMap.HeatCell> layer, HeatMap.HeatCell cell) {
    layer.add(cell);
    if (result.isWithinOneSet()) {
      layer.add(
          new HeatMap.HeatCell(
              /* row= */ cell.column(),
              /* column= */ cell.row(),
              cell.value(),
              cell.marked(),
              cell.tag(),
              cell.note()));
    }
  }

  List<Integer> ranks() {
    return ranks;
  }

  HeatMap heatMap(List<String> scaleNames) {
    HeatMap heat =
        new HeatMap(
            "Correlation",
            true,
            rows.stream().map(Wording::shorten).toList(),
            columns.stream().map(Wording::shorten).toList());
    List<List<HeatMap.HeatCell>> layers = layers(rows, columns);
    heat.layer("overall", layers.get(0));
    for (int scale = scaleNames.size(); scale > 0; scale--) {
      heat.layer(scaleNames.get(scale - 1), layers.get(scale));
    }
    return heat;
  }

  String caption() {
    return ("The correlation of %s, overall or at one scale, with like maps together. A dot marks a q-value of at most 0.05;"
            + " at a scale, the pair's q-value for any scale, with a p-value there of at most 0.05 over the number of scales.")
        .formatted(
            ranks.size() == result.longPairCount()
                ? "each pair"
                : "%s pairs among the maps of the strongest".formatted(ranks.size()));
  }
}
