package io.github.graphspectra.spark.internal.cli;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.cli.cluster.Cluster;
import java.util.function.Consumer;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilder;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilderFactory;

/** Offers Spark to the command line. */
public final class SparkProvider implements Cluster.Provider {
  /** For the service loader. */
  public SparkProvider() {}

  @Override
  public Cluster of(String master, boolean debug, Consumer<Notice> warnings) {
    String version = org.apache.spark.package$.MODULE$.SPARK_VERSION();
    if (version.matches("[0-3]\\..*")) {
      throw new InputException(
          "This is Spark " + version, Remedy.of("install Spark 4, and set SPARK_HOME to it"));
    }
    if (!debug) {
      silenceLog();
    }
    return new SparkCluster(master, warnings);
  }

  /**
   * Spark logs every step, and each failed task with its stack. It keeps a log that has an
   * appender.
   */
  private static void silenceLog() {
    ConfigurationBuilder<?> log = ConfigurationBuilderFactory.newConfigurationBuilder();
    log.add(log.newAppender("errors", "Console").addAttribute("target", "SYSTEM_ERR"));
    log.add(log.newRootLogger(Level.OFF).add(log.newAppenderRef("errors")));
    Configurator.reconfigure(log.build());
  }
}
