package io.github.graphspectra.io.internal.value;

/** What the values of a file are wanted for, which decides the columns that are taken unasked. */
public enum Purpose {
  /** Realizations of one quantity. */
  SIGNALS,
  /** Maps, each of its own quantity. */
  MAPS,
  /** Maps that are taken out of the others. */
  COVARIATES,
  /** One column that names each node's parcel, sample, subject or group. */
  CATEGORIES,
  /** Coordinates, or windows. */
  POSITIONS
}
