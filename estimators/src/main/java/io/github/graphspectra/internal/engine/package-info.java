/** Internal: what a function of the operator does to signals, exactly or by polynomials. */
@NullMarked
package io.github.graphspectra.internal.engine;

import org.jspecify.annotations.NullMarked;
