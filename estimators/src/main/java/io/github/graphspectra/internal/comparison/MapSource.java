package io.github.graphspectra.internal.comparison;

import java.util.List;

/** Maps that stay where they are stored, and are read some at a time. */
public interface MapSource {
  /** Returns their names. */
  List<String> names();

  /** Returns the number of nodes. */
  int nodeCount();

  /** Returns about how many values are stored for a map, which may leave out its zeros. */
  int entries(int map);

  /** Reads the maps at some ascending places, in one pass over each file. */
  MapSet read(int[] maps);
}
