package io.github.graphspectra.io.internal.value;

import java.util.Optional;

/** The values of a file, by record (one for each node) and slot, with NaN for a gap. */
interface RecordValues {
  double get(int record, int slot);

  /** Returns the same without a search, given the record's place in any {@link #support}. */
  default double get(int record, int slot, int entry) {
    return get(record, slot);
  }

  /** Returns false if a slot is known to hold no NaN. */
  default boolean mayHaveGaps(int slot) {
    return true;
  }

  /** Returns whether a gap is one because it holds the user's no-data value. */
  default boolean isNoData(int record, int slot) {
    return false;
  }

  /** Returns whether these are means of values among which the no-data value was met. */
  default boolean hidesNoData() {
    return false;
  }

  /** Returns where in the file a value stands, such as "line 3, column 2 (a)". */
  String place(int record, int slot);

  /** Returns the values in their file, if they are loaded only on demand. */
  default Optional<DeferredMaps> deferred() {
    return Optional.empty();
  }

  /** Returns the records outside which a slot is 0, if it is kept sparse. */
  default Optional<int[]> support(int slot) {
    return Optional.empty();
  }
}
