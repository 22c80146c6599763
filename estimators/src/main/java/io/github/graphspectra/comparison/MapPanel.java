package io.github.graphspectra.comparison;

import io.github.graphspectra.internal.engine.FilteredColumns;
import io.github.graphspectra.internal.engine.SignalColumns;
import io.github.graphspectra.internal.job.Stage;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.matrix.DenseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Some maps, ready to be multiplied with others: at each scale and last as a whole, each of the
 * norm 1, with the rows cut into the graph's parts.
 */
final class MapPanel {
  private final int[] maps;
  private final DenseMatrix[][] blocks;
  private final List<EnergyProfile> profiles = new ArrayList<>();

  /** Filters some of the maps, {@code chunk} at a time, and counts them on a stage. */
  MapPanel(
      Groundwork ground, EnergyProfiler profiler, Maps from, int[] maps, int chunk, Stage stage) {
    this.maps = maps;
    int scales = ground.scales.count();
    blocks = new DenseMatrix[scales + 1][];
    Arrays.setAll(
        blocks,
        level ->
            Arrays.stream(level < scales ? ground.scaleParts : ground.overallParts)
                .map(nodes -> DenseMatrix.zeros(nodes.length, maps.length))
                .toArray(DenseMatrix[]::new));
    for (int first = 0; first < maps.length; first += chunk) {
      DenseMatrix prepared =
          ground.prepare(
              from, Arrays.copyOfRange(maps, first, Math.min(maps.length, first + chunk)));
      add(ground, profiler, prepared);
      stage.advance(prepared.columns());
    }
  }

  private void add(Groundwork ground, EnergyProfiler profiler, DenseMatrix prepared) {
    int scales = ground.scales.count();
    FilteredColumns filtered = ground.filter(prepared);
    double[][] energies = new double[prepared.columns()][scales + 1];
    double[][] unexplained = new double[prepared.columns()][scales];
    Workers.forEach(
        ground.operator.threads(),
        prepared.columns(),
        map -> {
          for (int band = 0; band < scales; band++) {
            double[] values = filtered.bands().get(band).column(map);
            energies[map][band] = SignalColumns.dot(values, values);
            ground.covariatesAt(band).takeOutOf(values);
            unexplained[map][band] = Standardizer.normalize(values, Groundwork.UNRESOLVED);
            store(values, ground.scaleParts, blocks[band], profiles.size() + map);
          }
          energies[map][scales] = filtered.lastEnergies()[map];
          store(prepared.column(map), ground.overallParts, blocks[scales], profiles.size() + map);
        });
    profiles.addAll(profiler.of(prepared, energies, unexplained));
  }

  private static void store(double[] values, int[][] parts, DenseMatrix[] blocks, int column) {
    for (int part = 0; part < parts.length; part++) {
      int[] nodes = parts[part];
      double[] block = blocks[part].data();
      for (int row = 0; row < nodes.length; row++) {
        block[column * nodes.length + row] = values[nodes[row]];
      }
    }
  }

  int width() {
    return maps.length;
  }

  /** Returns a column's place among its set of maps. */
  int map(int column) {
    return maps[column];
  }

  EnergyProfile profile(int column) {
    return profiles.get(column);
  }

  /**
   * Returns a block for each part of the graph, at a scale or, after the last, of the whole maps.
   */
  DenseMatrix[] blocks(int level) {
    return blocks[level];
  }
}
