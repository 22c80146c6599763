package io.github.graphspectra.benchmarks.jmh;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.benchmarks.workload.GraphSource;
import io.github.graphspectra.benchmarks.workload.Noise;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.chebyshev.ChebyshevOperator;
import io.github.graphspectra.internal.chebyshev.Moments;
import io.github.graphspectra.matrix.ComplexMatrix;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The Chebyshev solver's inner loops alone, on one thread. The JVM's options decide which. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up method.
public class LoopsBenchmark {
  /** The columns that each benchmark works on. */
  public static final int COLUMNS = 16;

  /** The steps of the recurrence alone. */
  public static final int STEPS = 200;

  private static final int KERNELS = 7;

  @Param("road:100000")
  public String graph;

  private ChebyshevOperator operator;
  private ComplexMatrix signals;
  private List<DoubleUnaryOperator> bank;

  @Setup
  public void prepare() {
    ShiftOperator laplacian = new GraphSource(graph).load().laplacian();
    operator =
        ChebyshevOperator.of(
                laplacian.real(),
                laplacian.imaginary(),
                laplacian.labels(),
                true,
                1,
                ProgressListener.NONE)
            .fromZero();
    signals = ComplexMatrix.of(Noise.of(laplacian.size(), COLUMNS).x().toMatrix());
    bank = IntStream.range(0, KERNELS).mapToObj(this::heat).toList();
  }

  /** Each scale needs about twice the degree of the one before. */
  private DoubleUnaryOperator heat(int scale) {
    double time = Math.pow(4, scale) / operator.spectrum().high();
    return frequency -> Math.exp(-time * frequency);
  }

  @Benchmark
  public Moments recurrence() {
    return operator.trace(interval -> 2 * STEPS, node -> true, COLUMNS, 0);
  }

  @Benchmark
  public List<ComplexMatrix> filterBank() {
    return operator.apply(bank, 1e-8, Double.POSITIVE_INFINITY, signals);
  }
}
