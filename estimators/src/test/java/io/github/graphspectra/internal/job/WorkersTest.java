package io.github.graphspectra.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void runsEachTaskOnce() {
    int[] runs = new int[1000];
    Workers.forEach(4, runs.length, task -> runs[task]++);
    assertThat(runs).containsOnly(1);
  }

  @Test
  void aFailureReachesTheCaller() {
    RuntimeException failure = new IllegalStateException();
    assertThatThrownBy(
            () ->
                Workers.forEach(
                    4,
                    100,
                    task -> {
                      if (task == 50) {
                        throw failure;
                      }
                    }))
        .isSameAs(failure);
  }
}
