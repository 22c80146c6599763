package io.github.graphspectra.backend.openblas;

import static org.bytedeco.openblas.global.openblas.blas_get_num_threads;
import static org.bytedeco.openblas.global.openblas.blas_set_num_threads;

/**
 * Keeps a call on the thread that makes it. OpenBLAS's own threads wait for each other by spinning,
 * which is ten times as slow where other threads or programs want the same cores.
 */
final class OwnThread {
  private static int running;

  /** What a host program set, or −1, which OpenBLAS takes for its default. */
  private static int usualThreads;

  private OwnThread() {}

  /** Runs a call into OpenBLAS, whose count of threads is restored once no such call is left. */
  static void run(Runnable call) {
    ExitGuard.run(
        () -> {
          enter();
          try {
            call.run();
          } finally {
            leave();
          }
        });
  }

  private static synchronized void enter() {
    if (running++ == 0) {
      usualThreads = blas_get_num_threads();
      blas_set_num_threads(1);
    }
  }

  private static synchronized void leave() {
    if (--running == 0) {
      blas_set_num_threads(usualThreads);
    }
  }
}
