/** The sparse Cholesky factorization, and the order of elimination that keeps it sparse. */
@NullMarked
package io.github.graphspectra.internal.sparse;

import org.jspecify.annotations.NullMarked;
