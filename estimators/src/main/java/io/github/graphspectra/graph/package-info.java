/** Labelled weighted graphs, and ways to make them. */
@NullMarked
package io.github.graphspectra.graph;

import org.jspecify.annotations.NullMarked;
