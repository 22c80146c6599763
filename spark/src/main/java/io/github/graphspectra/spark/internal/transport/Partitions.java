package io.github.graphspectra.spark.internal.transport;

import java.io.Serializable;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.PartitionCoalescer;
import org.apache.spark.rdd.PartitionGroup;
import org.apache.spark.rdd.RDD;
import scala.Option;

/** What Spark's Java API lacks for working on whole partitions. */
public final class Partitions {
  private Partitions() {}

  /** Returns the rest of an iterator, which is read as the stream is. */
  public static <T> Stream<T> stream(Iterator<T> values) {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(values, Spliterator.ORDERED), false);
  }

  /** Shuffles each value into the partition that its key names, among so many. */
  public static <T> JavaRDD<T> routed(JavaPairRDD<Integer, T> values, int partitions) {
    return values.partitionBy(new HashPartitioner(partitions)).values();
  }

  /**
   * Returns a partition for each group, which reads those of the group one after another. Several
   * groups may name one partition, which is not copied for them as a shuffle would copy it.
   */
  public static <T> JavaRDD<T> gathered(JavaRDD<T> data, int[][] groups) {
    return data.wrapRDD(
        data.rdd().coalesce(groups.length, false, Option.apply(new Grouping(groups)), null));
  }

  private static final class Grouping implements PartitionCoalescer, Serializable {
    private static final long serialVersionUID = 1;

    private final int[][] groups;

    Grouping(int[][] groups) {
      this.groups = groups;
    }

    @Override
    public PartitionGroup[] coalesce(int count, RDD<?> parent) {
      PartitionGroup[] all = new PartitionGroup[groups.length];
      for (int group = 0; group < all.length; group++) {
        all[group] = new PartitionGroup(Option.empty());
        for (int partition : groups[group]) {
          all[group].partitions().addOne(parent.partitions()[partition]);
        }
      }
      return all;
    }
  }
}
