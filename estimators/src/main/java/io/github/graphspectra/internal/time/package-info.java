/** Internal: realizations and series cut and transformed along time. */
@NullMarked
package io.github.graphspectra.internal.time;

import org.jspecify.annotations.NullMarked;
