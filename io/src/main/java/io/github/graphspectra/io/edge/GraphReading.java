package io.github.graphspectra.io.edge;

import io.github.graphspectra.graph.Graph;

/**
 * A graph, and what its signal files may yet settle about it.
 *
 * @param form how the file was read, in words
 * @param numbered whether the file had no labels, so that its nodes were numbered from 1
 * @param mayStartWithHeader whether its first two nodes may really be the names of two columns
 */
public record GraphReading(
    Graph graph, String form, boolean numbered, boolean mayStartWithHeader) {}
