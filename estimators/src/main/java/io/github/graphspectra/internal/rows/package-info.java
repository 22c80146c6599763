/** Internal: the rows of a spectrum as plain data: where each lies, and its figures. */
@NullMarked
package io.github.graphspectra.internal.rows;

import org.jspecify.annotations.NullMarked;
