/** Internal: which nodes of a graph reach one another. */
@NullMarked
package io.github.graphspectra.connectivity;

import org.jspecify.annotations.NullMarked;
