package io.github.graphspectra.report.internal.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects layers of coloured cells on named rows and columns. The reader switches between them.
 */
public final class HeatMap {
  private final Map<String, Object> data = new HashMap<>();
  private final List<Object> layers = new ArrayList<>();

  /**
   * One value.
   *
   * @param marked whether it gets a dot
   * @param tag what a click on it picks
   * @param note more for its tooltip
   */
  public record HeatCell(
      int row, int column, double value, boolean marked, String tag, String note) {}

  /** Starts a heat map of a quantity from −1 to 1 if it is signed, and else from 0 to 1. */
  public HeatMap(String quantity, boolean signed, List<String> rows, List<String> columns) {
    data.putAll(
        Map.of(
            "quantity",
            quantity,
            "signed",
            signed,
            "rows",
            rows,
            "columns",
            columns,
            "layers",
            layers));
  }

  /** Names what the rows and the columns are. Such a heat map fills the page's width. */
  public HeatMap axes(String ofRows, String ofColumns) {
    data.put("axes", List.of(ofRows, ofColumns));
    return this;
  }

  /** Adds a layer. */
  public HeatMap layer(String name, List<HeatCell> cells) {
    List<?> packed =
        cells.stream()
            .filter(cell -> !Double.isNaN(cell.value()))
            .map(
                cell ->
                    List.of(
                        cell.row(),
                        cell.column(),
                        Math.round(1000 * cell.value()),
                        cell.marked() ? 1 : 0,
                        cell.tag(),
                        cell.note()))
            .toList();
    layers.add(Map.of("name", name, "cells", packed));
    return this;
  }

  Map<String, Object> data() {
    return data;
  }
}
