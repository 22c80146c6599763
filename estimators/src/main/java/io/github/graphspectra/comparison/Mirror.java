package io.github.graphspectra.comparison;

/** The axis across which maps may be symmetric, as they are between the hemispheres of a brain. */
public enum Mirror {
  /** Whichever axis alone mirrors coordinates in three dimensions onto themselves, if any does. */
  AUTO,
  /** The first axis. */
  X,
  /** The second axis. */
  Y,
  /** The third axis. */
  Z,
  /** None. */
  NONE
}
