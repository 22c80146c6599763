package io.github.graphspectra.formats.internal.file;

import org.slf4j.LoggerFactory;

/** Our libraries log through SLF4J, which complains on the terminal if the host has no logger. */
public final class LibraryLog {
  private static final String VERBOSITY = "slf4j.internal.verbosity";

  private LibraryLog() {}

  /** Starts SLF4J quietly. It must be called before such a library is first used. */
  public static void prepare() {
    if (System.getProperty(VERBOSITY) == null) {
      System.setProperty(VERBOSITY, "ERROR");
      LoggerFactory.getILoggerFactory();
      System.clearProperty(VERBOSITY);
    }
  }
}
