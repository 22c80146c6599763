/** Internal: reads the edges of every graph format, and applies one set of rules to them. */
@NullMarked
package io.github.graphspectra.io.internal.edge;

import org.jspecify.annotations.NullMarked;
