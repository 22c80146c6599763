package io.github.graphspectra.io;

/** What the times in the names of realizations do to their order. */
public enum RealizationOrder {
  /** They keep the order of the first file. Dates that are not earliest first draw a warning. */
  FILE,

  /** Jumbled times are sorted, so that serial correlation shows. They may be uneven. */
  TIME,

  /**
   * They are even steps in time, as delays need. Each file is sorted, and the files are paired by
   * time over their common span. Gaps, repeated times and unlike intervals are refused. Names that
   * carry no time keep the file's order.
   */
  SERIES
}
