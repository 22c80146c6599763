package io.github.graphspectra.benchmarks.jmh;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** Carries a benchmark's figures out of its JVM, as JMH's secondary results. */
public final class FigureProfiler implements InternalProfiler {
  private static final Map<Figure, Double> REPORTED = new ConcurrentHashMap<>();

  static void report(Figure figure, double value) {
    REPORTED.put(figure, value);
  }

  /** Leaves the garbage of a benchmark's set-up out of its peak. */
  static void resetPeakHeap() {
    System.gc();
    heapPools().forEach(MemoryPoolMXBean::resetPeakUsage);
  }

  @Override
  public String getDescription() {
    return "Figures that the benchmark reports";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    REPORTED.clear();
  }

  @Override
  public List<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    report(Figure.PEAK_HEAP, heapPools().mapToDouble(pool -> pool.getPeakUsage().getUsed()).sum());
    return REPORTED.entrySet().stream()
        .map(e -> new ScalarResult(e.getKey().name(), e.getValue(), "", AggregationPolicy.MAX))
        .toList();
  }

  private static Stream<MemoryPoolMXBean> heapPools() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP);
  }
}
