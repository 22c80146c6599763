package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.job.Workers;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;

/**
 * The {@link PairSums} of every pair from two panels of maps, as dense products. In single
 * precision each thread multiplies blocks of its own, so that none waits while another copies.
 */
final class TileSums {
  private static final double[] ZEROS = {};

  private final FeatureLayout layout;
  private final LinearAlgebra algebra;
  private final List<MapFeatures> ofX;
  private final List<MapFeatures> ofY;
  private final double[][] sums;

  /** Full blocks of either panel that no thread is using. */
  private final Queue<Block> sparesOfX = new ConcurrentLinkedQueue<>();

  private final Queue<Block> sparesOfY = new ConcurrentLinkedQueue<>();

  /** The block of a channel that starts at a row. */
  private record Task(int channel, int from) {}

  /** Sums them on the operator's backend and threads, and reports each block's rows when done. */
  TileSums(
      FeatureLayout layout,
      List<MapFeatures> ofX,
      List<MapFeatures> ofY,
      ShiftOperator operator,
      IntConsumer progress) {
    this.layout = layout;
    this.ofX = ofX;
    this.ofY = ofY;
    algebra = operator.algebra();
    sums = new double[layout.channels.size()][];
    Arrays.fill(sums, ZEROS);
    List<Task> tasks = new ArrayList<>();
    for (int channel = 0; channel < sums.length; channel++) {
      int length = layout.channels.get(channel).length();
      if (!anyHas(ofX, channel) || !anyHas(ofY, channel)) {
        progress.accept(length);
        continue;
      }
      sums[channel] = new double[ofX.size() * ofY.size()];
      if (layout.isSquared(channel)) {
        sums[layout.levels + channel] = new double[sums[channel].length];
      }
      for (int from = 0; from < length; from += Channel.BLOCK) {
        tasks.add(new Task(channel, from));
      }
    }
    Workers.forEach(
        layout.single ? operator.threads() : 1,
        tasks.size(),
        task -> progress.accept(add(tasks.get(task))));
  }

  private static boolean anyHas(List<MapFeatures> maps, int channel) {
    return maps.stream().anyMatch(map -> map.has(channel));
  }

  /** Returns the number of rows. */
  private int add(Task task) {
    Block first = read(ofX, task, sparesOfX);
    // The backend halves the work for a matrix and its own transpose.
    boolean same = ofX.equals(ofY);
    Block second = same ? first : read(ofY, task, sparesOfY);
    List<Block> blocks = same ? List.of(first) : List.of(first, second);
    first.addProducts(second, algebra, sums[task.channel]);
    if (layout.isSquared(task.channel)) {
      blocks.forEach(Block::square);
      first.addProducts(second, algebra, sums[layout.levels + task.channel]);
    }
    for (int side = 0; side < blocks.size() && first.rows() == Channel.BLOCK; side++) {
      (side == 0 ? sparesOfX : sparesOfY).add(blocks.get(side));
    }
    return first.rows();
  }

  private Block read(List<MapFeatures> maps, Task task, Queue<Block> spares) {
    Channel kind = layout.channels.get(task.channel);
    int rows = kind.rowsFrom(task.from);
    Block spare = rows == Channel.BLOCK ? spares.poll() : null;
    Block block = spare == null ? Block.zeros(rows, maps.size(), layout.single) : spare;
    ByteBuffer zeros = Channel.view(new byte[kind.bytes(rows)]);
    for (int column = 0; column < maps.size(); column++) {
      MapFeatures map = maps.get(column);
      block.set(column, kind, map.has(task.channel) ? map.block(task.channel, task.from) : zeros);
    }
    return block;
  }

  PairSums of(int a, int b) {
    double[] own = new double[sums.length];
    for (int channel = 0; channel < own.length; channel++) {
      own[channel] = sums[channel].length == 0 ? 0 : sums[channel][a + b * ofX.size()];
    }
    return new PairSums(own, layout.levels);
  }
}
