package io.github.graphspectra.benchmarks.jmh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Memory bandwidth, with the recurrence's pattern: read two arrays, and write one of them back. */
@State(Scope.Benchmark)
public class BandwidthBenchmark {
  private static final int BLOCKS = 256;
  private static final int BLOCK_LENGTH = 1 << 18;

  /** The bytes that one call moves. */
  public static final double BYTES = 3.0 * Double.BYTES * BLOCKS * BLOCK_LENGTH;

  private final double[] current = new double[BLOCKS * BLOCK_LENGTH];
  private final double[] other = new double[BLOCKS * BLOCK_LENGTH];

  @Setup
  public void touch() {
    Arrays.fill(current, 1);
    Arrays.fill(other, 2);
  }

  @Benchmark
  public void stream() {
    IntStream.range(0, BLOCKS).parallel().forEach(this::update);
  }

  private void update(int block) {
    for (int i = block * BLOCK_LENGTH, end = i + BLOCK_LENGTH; i < end; i++) {
      other[i] = 0.5 * current[i] - other[i];
    }
  }
}
