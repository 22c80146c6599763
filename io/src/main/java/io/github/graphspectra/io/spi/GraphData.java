package io.github.graphspectra.io.spi;

import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Optional;

/**
 * A graph as a file states it.
 *
 * @param form what was taken, in a few words for the summary
 * @param nodes the rows of {@code weights}
 * @param weights an adjacency matrix, in which an undirected edge has two entries
 * @param positions where the same nodes lie, if the file says that too
 */
public record GraphData(
    String form, NodeSet nodes, SparseMatrix weights, Optional<Positions> positions) {}
