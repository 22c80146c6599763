package io.github.graphspectra.spark.internal.run;

import io.github.graphspectra.spark.internal.transport.Jobs;
import io.github.graphspectra.spark.internal.transport.StoredMap;
import org.apache.spark.api.java.JavaRDD;

/** Has the executors read one set of maps. */
public interface MapFeed {
  /**
   * Returns the maps at some ascending places, each with its place plus an offset as its id.
   *
   * @param budget the bytes that a task may take
   */
  JavaRDD<StoredMap> read(Jobs jobs, int[] maps, int offset, double budget);
}
