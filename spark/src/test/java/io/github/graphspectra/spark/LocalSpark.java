package io.github.graphspectra.spark;

import org.apache.spark.sql.SparkSession;

/** Spark in the tests' JVM, on the loopback address. */
public final class LocalSpark {
  private LocalSpark() {}

  public static SparkSession start(String serializer) {
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.serializer", "org.apache.spark.serializer." + serializer)
        .getOrCreate();
  }
}
