/** Internal: the times that the names of realizations spell, their order and their spacing. */
@NullMarked
package io.github.graphspectra.io.internal.time;

import org.jspecify.annotations.NullMarked;
