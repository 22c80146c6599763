package io.github.graphspectra.internal.chebyshev;

import static io.github.graphspectra.testing.Columns.assertClose;
import static io.github.graphspectra.testing.Fixtures.noise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.internal.chebyshev.ChebyshevOperator.CrossMoments;
import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.testing.ChildJvm;
import io.github.graphspectra.testing.Slow;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The jobs here are large enough for the widest loops, and for threads to share a panel. The same
 * columns, a few at a time, take the scalar loops.
 */
class VectorizationTest {
  private static final ShiftOperator LAPLACIAN = Graphs.sensor(40_000, 1).laplacian();
  private static final ChebyshevOperator SERIAL = onThreads(1);

  /** Of degree 0, 1, 2 and far higher, since the sums take their terms in pairs. */
  private static final List<DoubleUnaryOperator> BANK =
      List.of(f -> 3, f -> f, f -> f * f, f -> Math.exp(-f), f -> Math.cos(8 * f));

  private static ChebyshevOperator onThreads(int threads) {
    return ChebyshevOperator.of(
        LAPLACIAN.real(),
        LAPLACIAN.imaginary(),
        LAPLACIAN.labels(),
        true,
        threads,
        ProgressListener.NONE);
  }

  private static void requireVectors() {
    assumeFalse(Vectorization.describe().matches(".*(narrower|C2).*"));
    assertThat(Vectorization.describe()).startsWith("vector");
  }

  @Slow
  @Test
  void aBankFiltersToTheSameBitsWithAnyLoopsAndThreads() {
    requireVectors();
    ComplexMatrix x = ComplexMatrix.of(noise(LAPLACIAN.size(), 115, 1).toMatrix());
    List<ComplexMatrix> wide = filter(SERIAL, x);
    for (int threads : new int[] {2, 5}) {
      assertSame(filter(onThreads(threads), x), wide, 0);
    }
    assertSame(filter(onThreads(1), x.columnRange(13, 21)), wide, 13);
    assertSame(filter(onThreads(1), x.columnRange(112, 115)), wide, 112);
    double[] tripled = Arrays.stream(x.real().column(114)).map(value -> 3 * value).toArray();
    assertClose(wide.get(0).real().column(114), tripled, 1e-14);
  }

  @Test
  void aFormIsTheColumnTimesItsFilteredSelfWithAnyLoopsAndThreads() {
    requireVectors();
    DenseMatrix x = noise(LAPLACIAN.size(), 67, 3).toMatrix();
    double[] wide = forms(onThreads(2), x);
    assertArrayEquals(Arrays.copyOfRange(wide, 13, 21), forms(onThreads(1), x.columnRange(13, 21)));
    DenseMatrix last = x.columnRange(64, 67);
    DenseMatrix filtered = filter(SERIAL, ComplexMatrix.of(last)).get(3).real();
    double[] expected = new double[last.columns()];
    for (int i = 0; i < last.data().length; i++) {
      expected[i / last.rows()] += last.data()[i] * filtered.data()[i];
    }
    assertArrayEquals(Arrays.copyOfRange(wide, 64, 67), forms(onThreads(3), last));
    assertClose(Arrays.copyOfRange(wide, 64, 67), expected, 1e-9);
  }

  private static double[] forms(ChebyshevOperator operator, DenseMatrix x) {
    return operator
        .forms(BANK.subList(3, 4), new double[] {1e-11}, Double.POSITIVE_INFINITY, x)
        .get(0);
  }

  private static List<ComplexMatrix> filter(ChebyshevOperator operator, ComplexMatrix x) {
    return operator.apply(BANK, 1e-10, Double.POSITIVE_INFINITY, x);
  }

  private static void assertSame(List<ComplexMatrix> part, List<ComplexMatrix> whole, int first) {
    for (int k = 0; k < BANK.size(); k++) {
      DenseMatrix own = part.get(k).real();
      assertArrayEquals(
          whole.get(k).real().columnRange(first, first + own.columns()).data(), own.data());
    }
  }

  @Slow
  @Test
  void momentsAgreeWithAnyLoopsAndDoNotDependOnThreads() {
    requireVectors();
    DenseMatrix x = noise(LAPLACIAN.size(), 12, 1).toMatrix();
    DenseMatrix y = noise(LAPLACIAN.size(), 12, 2).toMatrix();
    y.add(0.5, x);
    CrossMoments wide = moments(SERIAL, x, y);
    CrossMoments threaded = moments(onThreads(3), x, y);
    // Two pairs take the narrowest loops, and four those of eight columns.
    int[] cuts = {0, 2, 4, 8, 12};
    CrossMoments[] parts = new CrossMoments[cuts.length - 1];
    Arrays.setAll(
        parts,
        i ->
            moments(
                SERIAL, x.columnRange(cuts[i], cuts[i + 1]), y.columnRange(cuts[i], cuts[i + 1])));
    for (Function<CrossMoments, Moments> sum :
        List.<Function<CrossMoments, Moments>>of(
            CrossMoments::xx, CrossMoments::yy, CrossMoments::real)) {
      double[] actual = sum.apply(wide).weights();
      double[] expected = new double[actual.length];
      for (int i = 0; i < parts.length; i++) {
        double[] own = sum.apply(parts[i]).weights();
        double share = (double) (cuts[i + 1] - cuts[i]) / x.columns();
        Arrays.setAll(expected, m -> expected[m] + share * own[m]);
      }
      assertClose(actual, expected, 1e-12);
      assertArrayEquals(actual, sum.apply(threaded).weights());
    }
  }

  private static CrossMoments moments(ChebyshevOperator operator, DenseMatrix x, DenseMatrix y) {
    return operator.moments(x, y, interval -> 300);
  }

  @Slow
  @ParameterizedTest
  @CsvSource({
    "--add-modules=jdk.incubator.vector, 'vector, .*|.*narrower.*'",
    "--add-modules=jdk.incubator.vector -Dgraphspectra.vector=false, scalar.*is false",
    "--add-modules=jdk.incubator.vector -XX:TieredStopAtLevel=1, scalar.*C2.*",
    "-Xmx512m, scalar.*without --add-modules.*"
  })
  void aLargeJobRunsWhateverTheJvmOffers(String options, String loops) throws Exception {
    try (ChildJvm program =
        new ChildJvm(List.of(options.split(" ", -1)), Map.of(), Program.class)) {
      program.assertEndsWith(0);
      assertThat(program.readLine()).matches(loops);
    }
  }

  static final class Program {
    public static void main(String[] args) {
      double[] weights = SERIAL.trace(interval -> 450, node -> true, 16, 0).weights();
      assertClose(
          new double[] {Arrays.stream(weights).sum()}, new double[] {LAPLACIAN.size()}, 1e-12);
      System.out.println(Vectorization.describe());
    }
  }
}
