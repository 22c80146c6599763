package io.github.graphspectra.io.internal.value;

/** The values of a file, by record (one for each node) and realization, with NaN for a gap. */
interface RecordValues {
  double get(int record, int realization);

  /** Returns where in the file a value stands, such as "line 3, column 2 (a)". */
  String place(int record, int realization);
}
