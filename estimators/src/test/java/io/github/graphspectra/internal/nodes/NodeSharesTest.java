package io.github.graphspectra.internal.nodes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NodeSharesTest {
  @Test
  void theLargestPositiveSharesAreCountedUpToHalf() {
    assertThat(holdingHalf(0, 0, 0)).isZero();
    assertThat(holdingHalf(1, 1, 1, 1, 1, 1)).isEqualTo(3);
    assertThat(holdingHalf(1, 8, -3, 4, 2, 1)).isEqualTo(1);
    assertThat(holdingHalf(1, 8, -3, 4, 2, 1.5)).isEqualTo(2);
    // 708 + ... + 1000 = 250,222 falls just short of half of 500,500.
    assertThat(holdingHalf(IntStream.rangeClosed(1, 1000).asDoubleStream().toArray()))
        .isEqualTo(294);
  }

  private static int holdingHalf(double... products) {
    return NodeShares.of(products, Collections.nCopies(products.length, "")).holdingHalf();
  }
}
