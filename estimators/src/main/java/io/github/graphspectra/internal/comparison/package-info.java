/**
 * Runs a comparison: models the graph, encodes each map once, tests tiles of pairs and ranks them.
 */
@NullMarked
package io.github.graphspectra.internal.comparison;

import org.jspecify.annotations.NullMarked;
