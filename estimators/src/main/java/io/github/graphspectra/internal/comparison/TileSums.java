package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** The {@link PairSums} of every pair from two panels of maps, as dense products. */
final class TileSums {
  private static final double[] ZEROS = {};

  /** A thread takes so many columns of a block at a time. */
  private static final int COLUMNS_OF_A_TASK = 64;

  private final FeatureLayout layout;
  private final ShiftOperator operator;
  private final Side first;
  private final Side second;
  private final double[][] sums;

  /** Sums them on the operator's backend and threads, and reports each block's rows when done. */
  TileSums(
      FeatureLayout layout,
      List<MapFeatures> ofX,
      List<MapFeatures> ofY,
      ShiftOperator operator,
      IntConsumer progress) {
    this.layout = layout;
    this.operator = operator;
    first = new Side(ofX);
    // The backend halves the work for a matrix and its own transpose.
    second = ofX.equals(ofY) ? first : new Side(ofY);
    sums = new double[layout.channels.size()][];
    Arrays.fill(sums, ZEROS);
    for (int channel = 0; channel < sums.length; channel++) {
      Channel kind = layout.channels.get(channel);
      boolean needed = first.has(channel) && second.has(channel);
      for (int from = 0; from < kind.length(); from += Channel.BLOCK) {
        Workers.stopIfInterrupted();
        if (needed) {
          add(channel, from);
        }
        progress.accept(kind.rowsFrom(from));
      }
    }
  }

  private void add(int channel, int from) {
    List<Side> sides = first == second ? List.of(first) : List.of(first, second);
    sides.forEach(side -> side.read(channel, from));
    addProducts(channel);
    if (layout.isSquared(channel)) {
      sides.forEach(side -> side.forEachColumn(side.block::square));
      addProducts(layout.levels + channel);
    }
  }

  private void addProducts(int channel) {
    if (sums[channel].length == 0) {
      sums[channel] = new double[first.maps.size() * second.maps.size()];
    }
    first.block.addProducts(second.block, operator.algebra(), sums[channel]);
  }

  PairSums of(int a, int b) {
    double[] own = new double[sums.length];
    for (int channel = 0; channel < own.length; channel++) {
      own[channel] = sums[channel].length == 0 ? 0 : sums[channel][a + b * first.maps.size()];
    }
    return new PairSums(own, layout.levels);
  }

  /** A panel, with the block that is being multiplied. */
  private final class Side {
    private final List<MapFeatures> maps;
    private Block block = Block.zeros(0, 0, false);

    Side(List<MapFeatures> maps) {
      this.maps = maps;
    }

    boolean has(int channel) {
      return maps.stream().anyMatch(map -> map.has(channel));
    }

    void read(int channel, int from) {
      Channel kind = layout.channels.get(channel);
      // Within a channel, the columns of the maps that lack it stay zero.
      if (from == 0 || block.rows() != kind.rowsFrom(from)) {
        block = Block.zeros(kind.rowsFrom(from), maps.size(), layout.single);
      }
      forEachColumn(
          column -> {
            if (maps.get(column).has(channel)) {
              block.set(column, kind, maps.get(column).block(channel, from));
            }
          });
    }

    void forEachColumn(IntConsumer task) {
      Workers.forEach(
          operator.threads(),
          (maps.size() - 1) / COLUMNS_OF_A_TASK + 1,
          part -> {
            int end = Math.min(maps.size(), (part + 1) * COLUMNS_OF_A_TASK);
            for (int column = part * COLUMNS_OF_A_TASK; column < end; column++) {
              task.accept(column);
            }
          });
    }
  }
}
