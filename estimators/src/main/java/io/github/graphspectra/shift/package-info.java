/** Internal: a shift operator's matrix, on its way from a graph to the solvers. */
@NullMarked
package io.github.graphspectra.shift;

import org.jspecify.annotations.NullMarked;
