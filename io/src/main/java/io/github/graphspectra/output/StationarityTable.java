package io.github.graphspectra.output;

import io.github.graphspectra.inference.StationarityLevel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Stationarity levels, written with the columns {@code pair}, {@code level} and {@code p_value}.
 */
public final class StationarityTable extends ResultTable {
  private StationarityTable(List<String> pairs, Map<String, double[]> columns) {
    super(Map.of("pair", pairs), columns);
  }

  /** Returns the table with a row for each level. */
  public static StationarityTable of(List<StationarityLevel> levels) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    columns.put("level", levels.stream().mapToDouble(StationarityLevel::level).toArray());
    columns.put("p_value", levels.stream().mapToDouble(StationarityLevel::pValue).toArray());
    return new StationarityTable(levels.stream().map(StationarityLevel::pair).toList(), columns);
  }
}
