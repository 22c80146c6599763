package io.github.graphspectra.internal.nullmodel;

import io.github.graphspectra.matrix.DenseMatrix;
import java.util.Optional;

/**
 * The covariance exp(−distance/mean distance), between the nodes and some landmarks that stand for
 * them. It is what maps that are smooth in space have in common, whatever the graph's weights.
 */
public sealed interface Geometry permits SpaceGeometry, HopGeometry {
  /** The nodes are handled in blocks of so many, so that no copy of all patterns is needed. */
  int BLOCK = 4096;

  /** Returns whether the landmarks are all the nodes, in their order. */
  boolean landmarksAreNodes();

  /** Returns a node for each landmark, which together are an even sample of all. */
  int[] sample();

  /** Returns the covariance among the landmarks. */
  DenseMatrix amongLandmarks();

  /** Returns that of a block's nodes, in rows, with the landmarks. Each block is asked for once. */
  DenseMatrix withLandmarks(int block);

  /** Returns that between the landmarks and their mirror images, if space has a mirror. */
  default Optional<DenseMatrix> acrossMirror() {
    return Optional.empty();
  }
}
