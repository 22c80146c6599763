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
  private final ShiftOperator operator;
  private final int height;
  private final int width;
  private final double[][] sums;

  /** Full blocks of either panel that no thread is using. */
  private final Queue<Block> sparesOfX = new ConcurrentLinkedQueue<>();

  private final Queue<Block> sparesOfY = new ConcurrentLinkedQueue<>();

  /** Starts at zero, for panels of so many maps, on the operator's backend and threads. */
  TileSums(FeatureLayout layout, int height, int width, ShiftOperator operator) {
    this.layout = layout;
    this.operator = operator;
    this.height = height;
    this.width = width;
    sums = new double[layout.channels.size()][];
    Arrays.fill(sums, ZEROS);
  }

  /** Adds the products in some blocks, and reports each one's rows when it is done. */
  void add(
      List<FeatureLayout.Rows> blocks,
      List<? extends Channels> ofX,
      List<? extends Channels> ofY,
      IntConsumer progress) {
    List<FeatureLayout.Rows> shared = new ArrayList<>();
    for (FeatureLayout.Rows block : blocks) {
      if (anyHas(ofX, block.channel()) && anyHas(ofY, block.channel())) {
        makeRoom(block.channel());
        shared.add(block);
      } else {
        progress.accept(layout.count(block));
      }
    }
    Workers.forEach(
        layout.single ? operator.threads() : 1,
        shared.size(),
        task -> progress.accept(add(shared.get(task), ofX, ofY)));
  }

  private static boolean anyHas(List<? extends Channels> maps, int channel) {
    return maps.stream().anyMatch(map -> map.has(channel));
  }

  private void makeRoom(int channel) {
    if (sums[channel].length == 0) {
      sums[channel] = new double[height * width];
      if (layout.isSquared(channel)) {
        sums[layout.levels + channel] = new double[height * width];
      }
    }
  }

  /** Returns the number of rows. */
  private int add(
      FeatureLayout.Rows task, List<? extends Channels> ofX, List<? extends Channels> ofY) {
    LinearAlgebra algebra = operator.algebra();
    Block first = read(ofX, task, sparesOfX);
    // The backend halves the work for a matrix and its own transpose.
    boolean same = ofX.equals(ofY);
    Block second = same ? first : read(ofY, task, sparesOfY);
    List<Block> blocks = same ? List.of(first) : List.of(first, second);
    first.addProducts(second, algebra, sums[task.channel()]);
    if (layout.isSquared(task.channel())) {
      blocks.forEach(Block::square);
      first.addProducts(second, algebra, sums[layout.levels + task.channel()]);
    }
    for (int side = 0; side < blocks.size() && first.rows() == Channel.BLOCK; side++) {
      (side == 0 ? sparesOfX : sparesOfY).add(blocks.get(side));
    }
    return first.rows();
  }

  private Block read(List<? extends Channels> maps, FeatureLayout.Rows task, Queue<Block> spares) {
    int channel = task.channel();
    Channel kind = layout.channels.get(channel);
    int rows = layout.count(task);
    Block spare = rows == Channel.BLOCK ? spares.poll() : null;
    Block block = spare == null ? Block.zeros(rows, maps.size(), layout.single) : spare;
    ByteBuffer zeros = Channel.view(new byte[kind.bytes(rows)]);
    for (int column = 0; column < maps.size(); column++) {
      Channels map = maps.get(column);
      block.set(column, kind, map.has(channel) ? map.block(channel, task.from()) : zeros);
    }
    return block;
  }

  PairSums of(int a, int b) {
    double[] own = new double[sums.length];
    for (int channel = 0; channel < own.length; channel++) {
      own[channel] = sums[channel].length == 0 ? 0 : sums[channel][a + b * height];
    }
    return new PairSums(own, layout.levels);
  }
}
