/** Internal: the automatic choice between the exact and the Chebyshev solver. */
@NullMarked
package io.github.graphspectra.solver;

import org.jspecify.annotations.NullMarked;
