package io.github.graphspectra.io.spi;

import io.github.graphspectra.matrix.DenseMatrix;
import java.util.List;

/**
 * Where the nodes of a file lie.
 *
 * @param form what was taken, in a few words for the summary
 * @param nodes the rows of {@code values}
 * @param values a column for each axis, with NaN where a node has no position
 * @param geographic whether the file says that the axes are longitude and latitude in degrees
 * @param outlines empty, or for each node the rings of its polygons, each as x, y, x, y and so on.
 *     A hole runs the other way round than the ring that it lies in
 */
public record Positions(
    String form,
    NodeSet nodes,
    DenseMatrix values,
    boolean geographic,
    List<List<double[]>> outlines) {
  /** Creates points whose axes share one unit of length. */
  public Positions(String form, NodeSet nodes, DenseMatrix values) {
    this(form, nodes, values, false, List.of());
  }
}
