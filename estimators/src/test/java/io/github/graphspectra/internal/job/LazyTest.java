package io.github.graphspectra.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class LazyTest {
  private final Semaphore started = new Semaphore(0);

  @Test
  void aPrefetchedValueComesFromAnotherThread() throws InterruptedException {
    Lazy<Thread> computer =
        new Lazy<>(
            () -> {
              started.release();
              return Thread.currentThread();
            });
    computer.prefetch();
    started.acquire();
    assertThat(computer.get()).isNotSameAs(Thread.currentThread());
  }

  @Test
  void aFailedPrefetchFailsAgainWhereTheValueIsNeeded() throws InterruptedException {
    Lazy<String> failing =
        new Lazy<>(
            () -> {
              started.release();
              throw new IllegalStateException(Thread.currentThread().getName());
            });
    failing.prefetch();
    started.acquire();
    assertThatThrownBy(failing::get).hasMessage(Thread.currentThread().getName());
  }
}
