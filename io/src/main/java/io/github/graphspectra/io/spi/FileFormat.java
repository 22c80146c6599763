package io.github.graphspectra.io.spi;

import io.github.graphspectra.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Reads one kind of file. Implementations are found by {@link java.util.ServiceLoader}, keep no
 * state, and are asked before the built-in readers.
 *
 * <p>A format says what a file holds. Choosing among maps, matching labels, and the rules for
 * asymmetry and missing values are applied afterwards, alike for every format. Where a format
 * returns nothing for a role, the built-in readers try the file.
 */
public interface FileFormat {
  /** Returns whether the file or folder is of this format, judging by its content. */
  boolean recognizes(InputFile file) throws IOException;

  /** Reads the file as a graph. */
  default Optional<GraphData> graph(InputFile file) throws IOException {
    return Optional.empty();
  }

  /** Reads the file as positions. Where this gives nothing, its maps serve as the axes. */
  default Optional<Positions> positions(InputFile file, NodeSet known) throws IOException {
    return Optional.empty();
  }

  /**
   * Lists the maps of the file, and need not load their values yet. The table may depend only on
   * the part of the selector that is taken, since mentions of one part share it.
   *
   * @param known the nodes as the graph's or the coordinates' file gave them, or an empty set
   */
  default Optional<MapTable> maps(InputFile file, NodeSet known) throws IOException {
    return Optional.empty();
  }

  /**
   * Reads the file as each node's parcel, sample or other category: one map of codes, or a map of 1
   * and 0 for each category, named as in "column=category".
   */
  default Optional<MapTable> categories(InputFile file, NodeSet known) throws IOException {
    return maps(file, known);
  }

  /** Returns whether the maps are of parcels whose nodes {@link #categories} gives. */
  default boolean holdsOwnAtlas(InputFile file) throws IOException {
    return false;
  }

  /**
   * Returns the nodes that a file of maps adds to any surfaces, such as voxels below the cortex.
   */
  default Optional<GraphData> ownNodes(InputFile file) throws IOException {
    return Optional.empty();
  }

  /**
   * Returns whether the format finds its own place among the {@linkplain NodeSet#parts parts} of
   * the nodes. Otherwise a file that does not fit them all is offered one part at a time.
   */
  default boolean findsItsParts() {
    return false;
  }

  /** Returns the hemisphere that the file covers. Where it does not say, its name may. */
  default Optional<Hemisphere> hemisphere(InputFile file) throws IOException {
    return Hemisphere.in(file);
  }

  /**
   * Returns the files that a folder stands for, or none if it is read as it is.
   *
   * @param role {@code GRAPH}, {@code COORDINATES}, {@code MAPS} or {@code PARCELS}
   */
  default List<Path> contents(InputFile folder, Setting role) throws IOException {
    return List.of();
  }
}
