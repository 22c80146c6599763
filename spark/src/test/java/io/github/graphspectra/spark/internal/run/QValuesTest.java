package io.github.graphspectra.spark.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.ProgressListener;
import io.github.graphspectra.internal.significance.FalseDiscoveries;
import io.github.graphspectra.spark.LocalSpark;
import io.github.graphspectra.spark.internal.transport.Jobs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;

class QValuesTest {
  /** By the definition: the least m·p/rank among the p-values that are no smaller. */
  private static double qValue(double pValue, double[] all) {
    return Arrays.stream(all)
        .filter(other -> other >= pValue)
        .map(other -> other * all.length / Arrays.stream(all).filter(one -> one <= other).count())
        .reduce(1, Math::min);
  }

  private static double[][] part(Random random) {
    int size = random.nextInt(60);
    DoubleStream mixed =
        random.doubles(size).map(p -> p < 0.4 ? 1e-300 : p > 0.9 ? 1 : Math.pow(p, 6));
    return new double[][] {mixed.sorted().toArray(), {}, random.doubles(size).sorted().toArray()};
  }

  @Test
  void equalTheDefinitionInRangesOfAnySizeAndWithTies() {
    Random random = new Random(3);
    List<double[][]> parts = Stream.generate(() -> part(random)).limit(5).toList();
    SparkSession spark = LocalSpark.start("JavaSerializer");
    JavaSparkContext context = new JavaSparkContext(spark.sparkContext());
    try (Jobs jobs = new Jobs(context, ProgressListener.NONE)) {
      for (int range : new int[] {11, 70, QValues.RANGE}) {
        List<List<QValues.Slice>> slices =
            QValues.of(jobs, context.parallelize(parts, parts.size()), range).glom().collect();

        for (int family : new int[] {0, 1, 2}) {
          double[] all =
              parts.stream().flatMapToDouble(part -> Arrays.stream(part[family])).toArray();
          for (int part = 0; part < parts.size(); part++) {
            FalseDiscoveries known = QValues.ofPart(slices.get(part).iterator(), 3).get(family);
            assertThat(known.tests()).isEqualTo(parts.get(part)[family].length);
            for (double pValue : parts.get(part)[family]) {
              double expected = qValue(pValue, all);
              assertThat(known.qValue(pValue)).isCloseTo(expected, within(1e-14 * expected));
            }
          }
        }
      }
    } finally {
      spark.stop();
    }
  }

  @Test
  void ranksPassTheLargestInt() {
    FalseDiscoveries range =
        FalseDiscoveries.inRange(new double[] {0.01}, 2_999_999_999L, 6_000_000_000L, 1);

    assertThat(range.qValue(0.01)).isEqualTo(0.02);
    assertThat(range.qValue(Math.nextUp(0.01))).isEqualTo(0.02);
  }
}
