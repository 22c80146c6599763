package io.github.graphspectra.backend.openblas;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.backend.Backend;
import io.github.graphspectra.backend.Transpose;
import io.github.graphspectra.matrix.DenseMatrix;
import io.github.graphspectra.testing.ChildJvm;
import io.github.graphspectra.testing.Slow;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that embeds OpenBLAS keeps control of its exit and of its memory. */
class HostProgramTest {
  private static final Backend BACKEND = new OpenBlasBackend();

  @Slow
  @ParameterizedTest
  @CsvSource({"1, 7", "2, 7", "2, 0"})
  void exitsDuringADecomposition(String threads, int status) throws Exception {
    Map<String, String> environment = Map.of("OPENBLAS_NUM_THREADS", threads);
    try (ChildJvm host = new ChildJvm(List.of(), environment, Exiting.class, "" + status)) {
      host.assertEndsWith(status);
      assertThat(host.readLine()).isEqualTo("The host's own hook got 4.0");
      assertThat(host.readLine()).isNull();
    }
  }

  @Test
  void multipliesOnManyThreadsInASmallHeap() throws Exception {
    try (ChildJvm host = new ChildJvm(List.of("-Xmx64m"), Map.of(), Crowded.class)) {
      host.assertEndsWith(0);
    }
  }

  @Test
  void multipliesBesideLargeDirectBuffers() throws Exception {
    List<String> options = List.of("-Xmx128m", "-XX:MaxDirectMemorySize=1g");
    try (ChildJvm host = new ChildJvm(options, Map.of(), Buffering.class)) {
      host.assertEndsWith(0);
    }
  }

  private static DenseMatrix ones(int rows, int columns) {
    DenseMatrix matrix = DenseMatrix.zeros(rows, columns);
    Arrays.fill(matrix.data(), 1);
    return matrix;
  }

  private static double rowSum(DenseMatrix matrix) {
    return BACKEND.multiply(matrix, Transpose.NO, ones(matrix.rows(), 8), Transpose.NO).get(0, 0);
  }

  static final class Exiting {
    public static void main(String[] args) throws InterruptedException {
      DenseMatrix matrix = DenseMatrix.zeros(5000, 5000);
      SplittableRandom random = new SplittableRandom(1);
      Arrays.setAll(matrix.data(), i -> random.nextDouble());
      Thread worker = new Thread(() -> System.out.println(BACKEND.eigen(matrix).values()[0]));
      worker.setDaemon(true);
      worker.start();
      ChildJvm.awaitCall(worker, "LAPACKE_dsyevd");
      Thread.sleep(500);
      Runnable hook = () -> System.out.println("The host's own hook got " + rowSum(ones(4, 4)));
      Runtime.getRuntime().addShutdownHook(new Thread(hook));
      if (!args[0].equals("0")) {
        System.exit(Integer.parseInt(args[0]));
      }
    }
  }

  static final class Crowded {
    public static void main(String[] args) throws Exception {
      // The copies for even one product are larger than the heap.
      DenseMatrix tall = ones(550_000, 8);
      Callable<Double> product =
          () -> BACKEND.multiply(tall, Transpose.YES, tall, Transpose.NO).get(7, 7);
      ExecutorService threads = Executors.newFixedThreadPool(32);
      List<Future<Double>> sums = threads.invokeAll(Collections.nCopies(32, product));
      threads.shutdown();
      for (Future<Double> sum : sums) {
        assertThat(sum.get()).isEqualTo(tall.rows());
      }
    }
  }

  static final class Buffering {
    public static void main(String[] args) {
      ByteBuffer held = ByteBuffer.allocateDirect(600 << 20);
      assertThat(rowSum(ones(34, 34))).isEqualTo(34);
      assertThat(held.get(0)).isZero();
    }
  }
}
