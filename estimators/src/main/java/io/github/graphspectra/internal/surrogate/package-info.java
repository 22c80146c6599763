/** Null maps that are drawn from a map's own model. */
@NullMarked
package io.github.graphspectra.internal.surrogate;

import org.jspecify.annotations.NullMarked;
