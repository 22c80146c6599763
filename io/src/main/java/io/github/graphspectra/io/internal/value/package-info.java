/** Internal: reads values in any layout and matches them to nodes. */
@NullMarked
package io.github.graphspectra.io.internal.value;

import org.jspecify.annotations.NullMarked;
